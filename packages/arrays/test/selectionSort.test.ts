import { selectionSort, selectionSorted } from "asksort/arrays"
import { expect, it } from "vitest"
import { randoms, watched } from "./support.ts"

it("selectionSort makes at most n - 1 swaps", () => {
  const tally = { writes: 0 }
  selectionSort(watched(randoms(100), tally))
  expect(tally.writes).toBeLessThanOrEqual(2 * 99)
})

it("selectionSorted gives a sorted copy of any iterable", () => {
  const array = Object.freeze([1, 0, 0])
  expect(selectionSorted(array)).toEqual([0, 0, 1])
  expect(selectionSorted(array.values())).toEqual([0, 0, 1])
  expect(selectionSorted("cab")).toEqual(["a", "b", "c"])
  expect(selectionSorted(BigInt64Array.of(2n, -1n))).toEqual([-1n, 2n])
  expect(selectionSorted(new Set([1, 3, 2]), { compare: (a, b) => b - a })).toEqual([3, 2, 1])
  expect(() => selectionSorted(7)).toThrow(TypeError)
})
