// Every later release must open these files. Nothing here depends on which questions an algorithm asks.
// For a new algorithm, add its files with fixtures/write.mjs.
import { Algorithm, Sort } from "asksort/core"
import { Equal, Schema } from "effect"
import { copyFileSync, readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { describe, expect, it } from "vitest"
import * as Journal from "../src/Journal.ts"
import { newPath, run } from "./journal/support.ts"

const Row = Schema.Struct({ name: Schema.String, size: Schema.String })
type Row = typeof Row.Type

const rows = (text: string) => text.split(" ").map((word) => ({ name: word.slice(0, -1), size: word.at(-1)! }))
const input = rows("fig3 açaí1 melon8 plum4 lime4 柿5 pear7 grape2 jackfruit9 currant0")
const ranked = rows("currant0 açaí1 fig3 plum4 lime4 柿5 pear7 jackfruit9")
const listed = [6, 0, 1, 2, 3, 4, 5, 8]
const extra: Record<string, Sort.Options> = {
  tournament: { top: 3 },
  "bradley-terry": { budget: 60 },
  "parallel-insertion": { presorted: true }
}

const truth = (left: Row, right: Row) => (left.size === right.size ? "tie" : left.size < right.size ? "left" : "right")

describe.each(Algorithm.names)("version 1 of %s", (algorithm) => {
  const path = fileURLToPath(new URL(`fixtures/v1/${algorithm}`, import.meta.url))
  const json = () => JSON.parse(readFileSync(`${path}.json`, "utf8"))
  const saved = () => Schema.decodeUnknownSync(Sort.schema(Row))(json())

  it("opens as a saved sort, with its items, options and answers", () => {
    const sort = saved()
    expect(Sort.input(sort)).toEqual(input)
    expect(Sort.indices(sort)).toEqual([0, 1, 3, 4, 5, 6, 8, 9])
    expect(Sort.options(sort)).toEqual({ id: `fruit-${algorithm}`, algorithm, seed: 7, ...extra[algorithm] })
    const judgments = Sort.history(sort).filter((event) => event._tag === "Judgment")
    expect(judgments).toHaveLength(7)
    expect(json().ledger.filter(Array.isArray)).toEqual(
      judgments.map(({ leftIndex, rightIndex }) => [
        leftIndex,
        rightIndex,
        truth(input[leftIndex]!, input[rightIndex]!)
      ])
    )
  })

  it("can be finished", () => {
    let sort = saved()
    for (let step; (step = Sort.step(sort))._tag === "Compare";) {
      sort = Sort.answer(sort, truth(step.question.left, step.question.right))
    }
    // An estimate promises no exact order.
    if (algorithm === "bradley-terry") expect(new Set(Sort.output(sort))).toEqual(new Set(ranked))
    else expect(Sort.output(sort)).toEqual(ranked.slice(0, extra[algorithm]?.top))
  })

  it("opens as a journal of the same sort, and is continued with no change", async () => {
    const contents = await run(Journal.read(`${path}.asksort`, Row))
    const description = { criterion: "smallest first", column: "name", meta: { columns: ["name", "size"] } }
    expect(Equal.equals(contents.sort, saved())).toBe(true)
    expect(contents).toMatchObject({ ...description, listed, cutLine: false })
    expect(contents.history.flatMap(({ judge, millis }) => (judge ? `${judge} ${millis}` : []))).toEqual([
      ...Array(4).fill("person 250"),
      ...Array(3).fill("model 250")
    ])

    const copy = newPath()
    copyFileSync(`${path}.asksort`, copy)
    const options = { ...description, ...extra[algorithm], algorithm, judge: "test" }
    const journal = await run(Journal.open(copy, Row, { ...options, items: listed.map((index) => input[index]!) }))
    expect(Equal.equals(journal.sort, saved())).toBe(true)
    expect(journal.changes).toMatchObject({ added: [], removed: [], keptIn: rows("currant0"), keptOut: rows("melon8") })
  })
})
