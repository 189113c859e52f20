import { mergeSort, mergeSortInPlace } from "asksort/arrays"
import { expect, it } from "vitest"
import { ascending, counting, randoms, range, watched } from "./support.ts"

it.each([mergeSort, mergeSortInPlace])("%o takes n - 1 comparisons and no move for sorted input", (sort) => {
  const compare = counting(ascending)
  const tally = { writes: 0 }
  sort(watched(range(1000), tally), { compare })
  expect([compare.calls, tally.writes]).toEqual([999, 0])
})

const allocations = (sort) => {
  const lengths = []
  class Counted extends Float64Array {
    constructor(length) {
      super(length)
      lengths.push(length)
    }
  }
  sort(Counted.from(randoms(1000)), { from: 100, to: 601 })
  return lengths.slice(1)
}

it("mergeSort takes half the range as scratch space, and mergeSortInPlace none", () => {
  expect(allocations(mergeSort)).toEqual([250])
  expect(allocations(mergeSortInPlace)).toEqual([])
})
