import { spawn } from "node:child_process"
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"

export const bin = fileURLToPath(new URL("../../../dist/bin.js", import.meta.url))
const judgeScript = fileURLToPath(new URL("fixtures/judge.mjs", import.meta.url))

/** Flags for a judge that puts smaller numbers first. See fixtures/judge.mjs for its settings. */
export const judge = (settings = "") => ["--command", `"${process.execPath}" "${judgeScript}" ${settings}`]

/** The numbers below `size`, shuffled, as the lines of a list. */
export const numbers = (size) => Array.from({ length: size }, (_, n) => `${(n * 7919 + 3) % size}\n`).join("")
export const ascending = (size) => Array.from({ length: size }, (_, n) => `${n}\n`).join("")

/** A scratch folder holding these files, in which the built command runs. */
export const folder = (files = {}) => {
  const cwd = mkdtempSync(join(tmpdir(), "asksort-"))
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }))
  const path = (name) => join(cwd, name)
  const write = (name, content) => writeFileSync(path(name), content)
  const read = (name) => readFileSync(path(name), "utf8")
  for (const [name, content] of Object.entries(files)) write(name, content)

  const start = (args, program = [process.execPath, bin]) => {
    const child = spawn(program[0], [...program.slice(1), ...args], { cwd })
    onTestFinished(() => void child.kill("SIGKILL"))
    const seen = { stdout: "", stderr: "" }
    child.stdout.setEncoding("utf8").on("data", (text) => (seen.stdout += text))
    child.stderr.setEncoding("utf8").on("data", (text) => (seen.stderr += text))
    child.stdin.on("error", () => {})
    const ended = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...seen })))
    return { child, seen, ended }
  }
  const run = (args, input = "") => {
    const { child, ended } = start(args)
    child.stdin.end(input)
    return ended
  }
  /** Every question that the judge has been sent. */
  const asked = () =>
    existsSync(path("asked.log"))
      ? read("asked.log")
          .split("\n")
          .slice(0, -1)
          .map((line) => JSON.parse(line))
      : []
  return { cwd, path, read, write, start, run, asked }
}
