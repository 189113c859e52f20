import { Algorithm, Sort } from "asksort/core"
import { Effect, Equal, Schema } from "effect"
import * as fs from "node:fs"
import { describe, expect, it } from "vitest"
import { Journal, Runner } from "../src/index.ts"
import { finish, type Json, judgment, newPath, open, rank, read, refusal, run } from "./journal/support.ts"

const items = ["d", "f", "b", "a", "e", "c"]
const sorted = items.toSorted()

describe("Journal.open", () => {
  it("plugs into the runner, so that a second run asks nothing twice", async () => {
    const path = newPath()
    const asked: Array<string> = []
    const judge = (left: string, right: string) =>
      Effect.sync(() => (asked.push(left + right), left < right ? ("left" as const) : ("right" as const)))
    const once = (maxQuestions: number) =>
      Effect.flatMap(Journal.open(path, Schema.String, { items, judge: "alphabet" }), ({ save, sort }) =>
        Runner.run(sort, judge, { concurrency: 3, maxQuestions, save })
      )
    expect(Sort.isDone(await run(once(4)))).toBe(false)
    const sort = await run(once(100))
    expect(Sort.output(sort)).toEqual(sorted)
    expect(new Set(asked).size).toBe(asked.length)
    expect(Equal.equals((await read(path)).sort, sort)).toBe(true)
  })

  it("writes nothing when nothing has changed", async () => {
    const path = newPath()
    const options = { criterion: "first", meta: { columns: ["x"] }, top: 2, seed: 3 }
    expect((await rank(path, items, options)).resumed).toBe(false)
    const before = fs.readFileSync(path, "utf8")
    expect(await rank(path, items, options)).toMatchObject({ resumed: true, asked: 0 })
    expect(fs.readFileSync(path, "utf8")).toBe(before)
  })

  it.each([
    [{ criterion: "tallest", column: "name" }, 'the criterion "best", but this run has the criterion "tallest"'],
    [{ column: "name" }, "no criterion"],
    [{ criterion: "best", column: "note" }, 'the column "name", but this run has the column "note"'],
    [{ criterion: "best" }, "no column"]
  ])("refuses %j where the journal was made for something else", async (options, message) => {
    const path = newPath()
    await rank(path, items, { criterion: "best", column: "name" })
    fs.appendFileSync(path, '{"left"')
    const before = fs.readFileSync(path, "utf8")
    expect(await refusal(path, items, options)).toMatchObject({
      reason: "Mismatch",
      message: expect.stringContaining(message)
    })
    expect(fs.readFileSync(path, "utf8")).toBe(before)
  })

  it("carries on with another judge and other options, and records them", async () => {
    const path = newPath()
    const first = await rank(path, items, { judge: "one", algorithm: "merge", seed: 7, meta: "old" }, 2)
    const second = await rank(path, items, { judge: "two", top: 2, meta: "new" })
    const contents = await read(path)
    expect(contents.history.map(({ judge }) => judge)).toEqual(["one", "one", ...Array(second.asked).fill("two")])
    expect(contents).toMatchObject({ meta: "new", sort: { id: first.sort.id } })
    expect(contents.history[0]!.millis).toBe(5)
    expect(Sort.options(contents.sort)).toMatchObject({ algorithm: "tournament", top: 2, seed: 7 })
    expect(Sort.output(contents.sort)).toEqual(["a", "b"])
    await rank(path, items)
    expect(Sort.output((await read(path)).sort)).toEqual(sorted)
  })

  it("stores items through their Schema", async () => {
    const path = newPath()
    const Item = Schema.Struct({ at: Schema.Date, size: Schema.BigInt })
    const rows = [1, 2].map((n) => ({ at: new Date(n), size: BigInt(n) }))
    await run(Journal.open(path, Item, { items: rows, judge: "" }))
    const { changes } = await run(Journal.open(path, Item, { items: rows.slice(1), judge: "" }))
    expect(changes.removed).toEqual([rows[0]])
    expect((await run(Effect.flip(Journal.read(path, Schema.String)))).message).toContain("item 0")
  })

  it("takes a user's own algorithm, which a reader must then be given", async () => {
    const path = newPath()
    const algorithm = Algorithm.make({
      name: "as-given",
      label: "As given",
      complexity: "O(1)",
      worstCase: () => 0,
      start: (size) => ({ state: size, ask: [] }),
      advance: (state) => ({ state, ask: [] }),
      order: (size: number) => [...Array(size).keys()]
    })
    await rank(path, items, { algorithm })
    const { sort } = await run(Journal.read(path, Schema.String, { algorithms: [algorithm] }))
    expect(Sort.options(sort).algorithm).toBe(algorithm)
    expect(await run(Effect.flip(Journal.read(path, Schema.String)))).toMatchObject({ reason: "Invalid", line: 1 })
  })

  it("refuses a bad option or item before it creates a file", async () => {
    const path = newPath()
    const deep = Array.from({ length: 201 }).reduce<Json>((inner) => [inner], 1)
    expect(await refusal(path, items, { top: -1 })).toMatchObject({
      reason: "Invalid",
      message: expect.stringContaining("top")
    })
    expect((await refusal(path, ["a", deep])).message).toContain("item 1: nested more than 200")
    expect(fs.existsSync(path)).toBe(false)
  })

  it("writes no line that it could not read back", async () => {
    const path = newPath()
    await run(
      Effect.gen(function* () {
        const { remove, save } = yield* open(path, items)
        const bad = [save([judgment(0, 1), judgment(0, 6)]), save([judgment(1, 1)]), remove(6), remove(0.5)]
        for (const effect of bad) expect((yield* Effect.flip(effect)).reason).toBe("Invalid")
        for (const millis of [NaN, Infinity, -1, 1.6]) yield* save([{ ...judgment(0, 1), millis }])
      })
    )
    expect((await read(path)).history.map(({ millis }) => millis)).toEqual([undefined, undefined, 0, 2])
  })

  it("holds 100,000 items, also when they are reordered and many are alike", async () => {
    const path = newPath()
    const many = Array.from({ length: 100_000 }, (_, n) => (n % 2 === 0 ? "same" : `item ${n}`))
    await run(Effect.flatMap(open(path, many), ({ save }) => save([judgment(1, 99_999)])))
    const { changes, listed, sort } = await run(open(path, [...many.toReversed(), "new"]))
    expect([changes.added, changes.removed, listed[0]]).toEqual([["new"], [], 99_999])
    expect(Sort.history(sort)).toHaveLength(2)
  })
})

describe("undo", () => {
  it("brings back the same question, in this run and the next, and stops at the start", async () => {
    const path = newPath()
    const one = await rank(path, items, {}, 1)
    await rank(path, items, {}, 1)
    const undo = Effect.flatMap(open(path, items), (journal) => journal.undo)
    expect(Sort.step(await run(undo))).toEqual(Sort.step(one.sort))
    expect(Sort.step((await read(path)).sort)).toEqual(Sort.step(one.sort))
    expect(Sort.history(await run(undo))).toEqual([])
    const before = fs.readFileSync(path, "utf8")
    expect(Sort.history(await run(undo))).toEqual([])
    expect(fs.readFileSync(path, "utf8")).toBe(before)
  })

  it("takes back edits made by hand, but passes over a change of the list", async () => {
    const path = newPath()
    await rank(path, items, {}, 2)
    await run(
      Effect.gen(function* () {
        const journal = yield* open(path, [...items, "g"])
        yield* journal.add(["h"])
        yield* journal.remove(0)
        const tags = Effect.map(journal.undo, (sort) => Sort.history(sort).map(({ _tag }) => _tag))
        expect(yield* tags).toEqual(["Judgment", "Judgment", "Add", "Add"])
        expect(yield* tags).toEqual(["Judgment", "Judgment", "Add"])
        expect(yield* tags).toEqual(["Judgment", "Add"])
        expect((yield* finish(journal, yield* journal.undo)).output).toEqual([...sorted, "g"])
      })
    )
    expect(Sort.output((await read(path)).sort)).toEqual([...sorted, "g"])
  })
})

describe("Journal.write", () => {
  it("saves a fork that can be continued, with the judges of its unchanged answers", async () => {
    const [path, forkPath] = [newPath(), newPath()]
    const options = { criterion: "first", meta: [1] }
    const list = ["g", ...items.slice(1)]
    await rank(path, items, options)
    await run(Effect.flatMap(open(path, list, options), (journal) => journal.remove(6)))
    const original = await read(path)
    const sort = Sort.fork(original.sort, 1, "tie")
    await run(Journal.write(forkPath, Schema.Json, { ...original, sort, judge: "what if" }))
    const fork = await read(forkPath)
    expect(Equal.equals(fork.sort, sort)).toBe(true)
    expect(fork).toMatchObject({ ...options, listed: original.listed })
    expect(fork.history[1]).toMatchObject({ answer: "tie", judge: "what if", millis: undefined })
    expect(fork.history.toSpliced(1, 1)).toEqual(original.history.toSpliced(1, 1))
    expect((await rank(forkPath, list, options)).changes).toMatchObject({ added: [], removed: [], keptOut: ["g"] })
  })

  it("saves any sort, and never over a file", async () => {
    const path = newPath()
    const sort = Sort.answer(Sort.remove(Sort.add(Sort.make(items), ["g"]), 0), "left")
    const write = Journal.write(path, Schema.String, { sort, judge: "import" })
    await run(write)
    expect((await run(Effect.flip(write))).reason).toBe("Exists")
    expect(Equal.equals((await read(path)).sort, sort)).toBe(true)
  })
})
