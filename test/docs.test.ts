// Runs the manual's examples against the built package. `console.log(x) // => text` must print that text.
import { execFile } from "node:child_process"
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { expect, it, onTestFinished } from "vitest"

const root = fileURLToPath(new URL("..", import.meta.url))
const filesIn = (folder, ending) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)
const read = (path) => readFileSync(join(root, path), "utf8")

const pages = ["README.md", ...filesIn("docs", ".md")]
const examples = [
  ...pages.flatMap((page) =>
    Array.from(read(page).matchAll(/^```ts\n(.*?)^```$/gms), ([, code], index) => [
      `${page}, example ${index + 1}`,
      code
    ])
  ),
  ...filesIn("docs/examples", ".ts").map((path) => [path, read(path)])
]

const squeeze = (text) => text.replace(/\s+/g, " ").trim()

it.each(examples)("%s runs, and prints what it says", async (_, code) => {
  // Inside the repository, "asksort/core" resolves to the package's own exports.
  mkdirSync(join(root, ".cache"), { recursive: true })
  const cwd = mkdtempSync(join(root, ".cache/example-"))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  writeFileSync(join(cwd, "example.ts"), code)
  const { stdout } = await promisify(execFile)(process.execPath, ["example.ts"], {
    cwd,
    env: { ...process.env, FORCE_COLOR: "0" },
    timeout: 50_000
  })
  let rest = squeeze(stdout)
  for (const [, promised] of code.matchAll(/\/\/ => (.*)/g)) {
    expect(rest).toContain(squeeze(promised))
    rest = rest.slice(rest.indexOf(squeeze(promised)) + squeeze(promised).length)
  }
})

it.each(pages)("%s links only to files that exist", (page) => {
  const targets = Array.from(read(page).matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g), ([, target]) => target)
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([])
})
