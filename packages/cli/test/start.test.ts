import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { expect, it } from "vitest"
import { folder } from "./command.ts"

const script = fileURLToPath(new URL("../../../scripts/start.mjs", import.meta.url))
const start = (args, env) =>
  spawnSync(process.execPath, [script, ...args], { encoding: "utf8", env: { ...process.env, ...env } })

it("ranks the example, and says how to rank one's own list", () => {
  const { status, stderr, stdout } = start([])
  expect(status).toBe(0)
  expect(stdout).toMatch(/^a blink\na heartbeat\n[^]*a fortnight\ntwo weeks\n[^]*a century\n$/)
  expect(stderr).toContain("npm start -- sort")
})

it("resolves paths from where npm was run", () => {
  expect(start(["sort", "mine.txt"], { INIT_CWD: folder({ "mine.txt": "tea\n" }).cwd }).stdout).toBe("tea\n")
})
