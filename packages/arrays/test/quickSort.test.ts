import { quickSort } from "asksort/arrays"
import { expect, it } from "vitest"
import { ascending, counting, randoms, range } from "./support.ts"

const size = 20_000
const nLogN = size * Math.log2(size)

// McIlroy, "A Killer Adversary for Quicksort" (1999): values are fixed as late as can be, and the pivot's is low.
it("stays O(n log n) against McIlroy's adversary", () => {
  const values = range(size).fill(Infinity)
  let fixed = 0
  let candidate = 0
  const compare = counting((a, b) => {
    if (values[a] === Infinity && values[b] === Infinity) values[a === candidate ? a : b] = fixed++
    if (values[a] === Infinity) candidate = a
    else if (values[b] === Infinity) candidate = b
    return ascending(values[a], values[b])
  })
  const sorted = quickSort(range(size), { compare }).map((index) => values[index])
  expect(sorted).toEqual(values.toSorted(ascending))
  expect(compare.calls).toBeLessThan(4 * nLogN)
})

it.each([
  ["random", randoms(size), 1.2 * nLogN],
  ["sorted", range(size), 1.2 * nLogN],
  ["reversed", range(size).reverse(), 1.2 * nLogN],
  ["organ pipe", range(size).map((index) => Math.min(index, size - index)), 1.2 * nLogN],
  ["three distinct", range(size).map((index) => index % 3), 2.1 * size]
])("finds good pivots in %s input", (_, values, limit) => {
  const compare = counting(ascending)
  quickSort(values, { compare })
  expect(compare.calls).toBeLessThan(limit)
})
