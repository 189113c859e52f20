import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { expect, it } from "vitest"

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

it("infers items, errors and requirements for a strict TypeScript user", { timeout: 120_000 }, () => {
  const tsc = path("../../../node_modules/typescript/bin/tsc")
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", path("types")], { encoding: "utf8" })
  expect([stdout, status]).toEqual(["", 0])
})
