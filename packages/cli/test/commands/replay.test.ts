import * as Schema from "effect/Schema"
import { Sort } from "asksort/core"
import { rmSync } from "node:fs"
import { expect, it } from "vitest"
import { folder, judge, numbers } from "../command.ts"

it("prints what sort printed, in every format, from the journal alone", async () => {
  const { path, run, write } = folder()
  for (const format of ["text", "csv", "json"]) {
    write(
      "list.csv",
      format === "text" ? "name,n,2020\nPlum,3,c\nFig,1,a\n" : "name,n,2020\nPear,1,d\nFig,1,a\nPlum,3,c\n"
    )
    const sorted = await run(["sort", "list.csv", "--format", format, ...judge()])
    rmSync(path("list.csv"))
    expect(sorted.stdout).toContain("Fig")
    expect(await run(["replay", "list.csv.asksort", "--format", format])).toMatchObject({
      status: 0,
      stdout: sorted.stdout
    })
  }
})

it("goes back to an earlier point, and leaves the journal as it is", async () => {
  const { read, run } = folder({ "list.txt": numbers(10) })
  await run(["sort", "list.txt", ...judge()])
  const journal = read("list.txt.asksort")
  const early = await run(["replay", "list.txt.asksort", "--at", "4", "--format", "json"])
  expect(JSON.parse(early.stdout)).toMatchObject({ done: false, answered: 4 })
  expect((await run(["replay", "list.txt.asksort", "--at", "999"])).status).toBe(2)
  expect((await run(["replay", "list.txt.asksort", "--output", "list.txt"])).status).toBe(2)
  expect(read("list.txt.asksort")).toBe(journal)
})

const saved = Schema.encodeSync(Sort.schema(Schema.String))(Sort.answer(Sort.make(["b", "a"]), "right"))

it.each([0, 2])("prints a saved Sort, indented by %i", async (indent) => {
  const { run } = folder({ "sort.json": JSON.stringify(saved, null, indent) })
  expect(await run(["replay", "sort.json"])).toMatchObject({ status: 0, stdout: "a\nb\n" })
})

it.each([
  ["a list", "a\nb\n", /neither a journal nor/],
  ["a bad index", JSON.stringify({ ...saved, ledger: [[0, 9, "left"]] }), /ledger/],
  ["a later version", JSON.stringify({ ...saved, version: 7 }), /version/],
  ["deep nesting", `{"ledger":[],"items":${"[".repeat(50_000)}${"]".repeat(50_000)}}`, /nested/]
])("refuses %s in one line", async (_, content, message) => {
  const { status, stderr } = await folder({ file: content }).run(["replay", "file"])
  expect(status).toBe(2)
  expect(stderr).toMatch(message)
  expect(stderr.trimEnd()).not.toContain("\n")
})

it("reads no device, which might have no end", async () => {
  const result = await folder().run(["replay", "/dev/null"])
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("not a regular file") })
})
