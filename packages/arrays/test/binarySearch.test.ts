import { binarySearchBy, binarySearchFromTo } from "asksort/arrays"
import * as fc from "fast-check"
import { expect, it } from "vitest"
import { ascending, keys, runs } from "./support.ts"

it("finds the first match, or else the insertion point, within inclusive bounds", () =>
  fc.assert(
    fc.property(keys, fc.integer({ min: -22, max: 22 }), fc.nat(), fc.nat(), (values, key, start, length) => {
      const array = values.toSorted(ascending)
      const from = start % (array.length + 1)
      const to = from - 1 + (length % (array.length - from + 1))
      const point = from + array.slice(from, to + 1).filter((value) => value < key).length
      const expected = point <= to && array[point] === key ? point : -point - 1
      expect(binarySearchFromTo(array, key, from, to)).toBe(expected)
      expect(binarySearchFromTo(BigInt64Array.from(array, BigInt), BigInt(key), from, to)).toBe(expected)
      expect(binarySearchBy(from, to, (index) => array[index] - key)).toBe(expected)
    }),
    { ...runs, numRuns: 500 }
  ))

it("tells -0 from 0, and finds NaN", () => {
  const array = Float64Array.of(-1, -0, 0, Infinity, NaN)
  expect([...array].map((key) => binarySearchFromTo(array, key, 0, 4))).toEqual([0, 1, 2, 3, 4])
})

it("gives compare the element and then the key", () => {
  expect(binarySearchFromTo([{ id: 2 }, { id: 5 }], 5, 0, 1, (row, id) => row.id - id)).toBe(1)
})

it("searches indices beyond 2^32", () => {
  expect(binarySearchBy(0, Number.MAX_SAFE_INTEGER, (index) => index - (2 ** 52 + 1))).toBe(2 ** 52 + 1)
})

it("refuses a bad range, and what has no natural order", () => {
  for (const [from, to] of [
    [0, 3],
    [-1, 2],
    [2, 0],
    [0.5, 2],
    [0, undefined]
  ]) {
    expect(() => binarySearchFromTo([1, 2, 3], 2, from, to)).toThrow(RangeError)
  }
  expect(() => binarySearchBy(0, Infinity, () => 0)).toThrow(RangeError)
  expect(() => binarySearchFromTo([1, 2, 3], "2", 0, 2)).toThrow(TypeError)
  expect(() => binarySearchFromTo([{}], {}, 0, 0)).toThrow(TypeError)
})
