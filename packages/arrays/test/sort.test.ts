import { sort } from "asksort/arrays"
import * as fc from "fast-check"
import { expect, it } from "vitest"
import { byKey, counting, firstDifference, numberTypes, randoms, range, rows, runs } from "./support.ts"

const size = 6000
const shapes = {
  random: randoms(size).map((unit) => (unit - 0.5) * 1e4),
  sorted: range(size).map((index) => index - 100),
  reversed: range(size).map((index) => 100 - index),
  "reversed with ties": range(size).map((index) => 50 - (index >> 6)),
  equal: range(size).map(() => -7),
  "few distinct": randoms(size).map((unit) => Math.floor(unit * 5) - 2),
  "nearly sorted": randoms(size).map((unit, index) => (unit < 0.01 ? unit * 100 * size : index)),
  "organ pipe": range(size).map((index) => Math.min(index, size - index)),
  "close together": randoms(size).map((unit) => 1e15 + Math.floor(unit * 1e6)),
  "close clusters": randoms(size).map((unit, index) => (index % 300) - 150 + unit * 1e-9),
  special: randoms(size).map((unit) => [0, -0, NaN, -NaN, Infinity, -Infinity, 5e-324, -1][Math.floor(unit * 8)])
}

it.each(Object.entries(shapes))("agrees with the built-in sort on long input: %s", (shape, values) => {
  for (const Type of numberTypes) {
    expect(firstDifference(sort(new Type(values)), new Type(values).sort()), Type.name).toBe(-1)
  }
  expect(firstDifference(sort([...values]), new Float64Array(values).sort())).toBe(-1)
  if (shape === "special") return
  const items = rows(values)
  expect(firstDifference(sort([...items], { compare: byKey }), items.toSorted(byKey))).toBe(-1)
})

it("never keeps a guess that compare doesn't bear out", () => {
  const orders = [
    (a, b) => a - b,
    (a, b) => b - a,
    (a, b) => Math.floor(a) - Math.floor(b),
    (a, b) => Math.floor(b / 2) - Math.floor(a / 2),
    (a, b) => (a === 7) - (b === 7) || a - b,
    (a, b) => Math.abs(a) - Math.abs(b),
    () => 0
  ]
  const oddities = fc.array(fc.tuple(fc.nat(2499), fc.constantFrom(0, -0, 7, 7.5, -3, 2 ** 40, "12", null)))
  return fc.assert(
    fc.property(fc.nat(), oddities, fc.constantFrom(...orders), (seed, odd, compare) => {
      const values = randoms(2500, seed).map((unit) => Math.floor(unit * 1e4))
      for (const [index, value] of odd) values[index] = value
      expect(firstDifference(sort([...values], { compare }), values.toSorted(compare))).toBe(-1)
    }),
    { ...runs, numRuns: 300 }
  )
})

it("calls a plain ascending or descending comparator of numbers about once an element", () => {
  for (const compare of [counting((a, b) => a - b), counting((a, b) => b - a)]) {
    sort([...shapes.random], { compare })
    expect(compare.calls).toBeLessThan(size + 50)
  }
})

it("takes n - 1 comparisons for sorted or reversed input", () => {
  for (const values of [shapes.sorted, shapes.reversed]) {
    const compare = counting(byKey)
    sort(rows(values), { compare })
    expect(compare.calls).toBe(size - 1)
  }
})

it("sorts a view and leaves the rest of its memory alone", () => {
  const whole = new Float64Array(new SharedArrayBuffer(8 * size))
  whole.set(shapes.random)
  const expected = whole.slice()
  expected.subarray(3, -3).sort()
  sort(whole.subarray(3, -3))
  expect(firstDifference(whole, expected)).toBe(-1)
})

it("sorts 64-bit integers that differ only in their low word", () => {
  for (const Type of [BigInt64Array, BigUint64Array]) {
    const array = Type.from(randoms(size), (unit, index) => (BigInt((index % 3) - 1) << 32n) + BigInt(unit * 2 ** 32))
    expect(firstDifference(sort(array.slice()), array.toSorted())).toBe(-1)
  }
})
