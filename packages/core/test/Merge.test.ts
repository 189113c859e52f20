import { Equal, Option, Schema } from "effect"
import { expect, it } from "vitest"
import { Merge } from "asksort/core"

const start = Merge.make({ fromIndex: 2, middleIndex: 3, toIndex: 7 })
const cursors = (merge) => [merge.leftPartitionIndex, merge.rightPartitionIndex, merge.outputIndex]
const decode = Schema.decodeUnknownSync(Merge.schema)
const encode = Schema.encodeSync(Merge.schema)

it("moves the winning side's cursor, and records the move", () => {
  const merge = start.pipe(Merge.answer("right"), Merge.answer("tie"))
  expect([cursors(start), cursors(merge)]).toEqual([
    [2, 4, 2],
    [3, 5, 4]
  ])
  expect(merge.output).toEqual([
    { inputIndex: 4, outputIndex: 2 },
    { inputIndex: 2, outputIndex: 3 }
  ])
  expect([merge.id, merge.arePartitionIndicesInBounds, Merge.step(merge)]).toEqual([start.id, true, Option.none()])
})

it("finishes with the rest of one side when the other runs out", () => {
  const merge = ["left", "right", "left"].reduce(Merge.answer, start)
  expect(merge.arePartitionIndicesInBounds).toBe(false)
  expect(Option.getOrThrow(Merge.step(merge)).map(({ inputIndex }) => inputIndex)).toEqual([2, 4, 3, 5, 6])
  expect(Merge.answer(merge, "right")).toBe(merge)
})

it("never takes a bad answer for the left", () => {
  expect(() => Merge.answer(start, "Right")).toThrow('Merge.answer: "answer" must be')
})

it("comes back from JSON equal", () => {
  const merge = ["right", "left"].reduce(Merge.answer, start)
  expect(Equal.equals(decode(JSON.parse(JSON.stringify(encode(merge)))), merge)).toBe(true)
  expect(Equal.equals(["left", "right"].reduce(Merge.answer, start), merge)).toBe(false)
})

it("refuses bounds out of order, and answers past its end", () => {
  expect(() => Merge.make({ fromIndex: 3, middleIndex: 2, toIndex: 7 })).toThrow(RangeError)
  expect(() => decode({ ...encode(start), toIndex: 1e12 })).toThrow(/toIndex/)
  expect(() => decode({ ...encode(start), answers: ["left", "left", "left"] })).toThrow('["answers"][2]')
})
