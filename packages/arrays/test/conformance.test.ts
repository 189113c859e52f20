import * as Arrays from "asksort/arrays"
import * as Order from "effect/Order"
import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import {
  ascending,
  byKey,
  firstDifference,
  generator,
  ids,
  keys,
  numberTypes,
  randomBits,
  randoms,
  range,
  rows,
  runs
} from "./support.ts"

const withBuffer = (array, options) => {
  const result = Arrays.mergeSortWithBuffer(array, Array.from(array), options)
  for (let index = 0; index < array.length; index++) array[index] = result[index]
  return array
}

const sorts = { ...Arrays, mergeSortWithBuffer: withBuffer }
const ranged = ["sort", "mergeSort", "mergeSortInPlace", "insertionSort", "selectionSort", "quickSort"]
const unstable = ["selectionSort", "quickSort"]

describe.each([...ranged, "mergeSortWithBuffer"])("%s", (name) => {
  const sort = sorts[name]
  // Long enough to reach the radix sort and the block merge.
  const long = /insertion|selection/.test(name) ? 300 : 5000

  it("agrees with the built-in sort, on ties too if it is stable", () =>
    fc.assert(
      fc.property(keys, (values) => {
        const items = rows(values)
        const expected = items.toSorted(byKey)
        expect(sort(items, { compare: byKey })).toBe(items)
        expect(items.map(({ key }) => key)).toEqual(expected.map(({ key }) => key))
        expect(ids(unstable.includes(name) ? items.toSorted((a, b) => byKey(a, b) || a.id - b.id) : items)).toEqual(
          ids(expected)
        )
      }),
      runs
    ))

  it("orders numbers as typed arrays do", () =>
    fc.assert(
      fc.property(
        fc.array(fc.oneof(fc.double(), fc.constantFrom(0, -0, NaN, Infinity, -Infinity)), {
          maxLength: 60,
          size: "max"
        }),
        (values) => {
          expect(sort([...values])).toEqual([...new Float64Array(values).sort()])
        }
      ),
      runs
    ))

  it("orders bigints, strings and dates", () =>
    fc.assert(
      fc.property(
        fc.oneof(
          ...[fc.bigInt(), fc.string({ unit: "binary" }), fc.date({ noInvalidDate: true })].map((item) =>
            fc.array(item)
          )
        ),
        (values) => {
          expect(sort([...values])).toEqual(values.toSorted(ascending))
        }
      ),
      runs
    ))

  it("puts invalid dates last", () => {
    expect(sort([new Date(NaN), new Date(5), new Date(-5)]).map(Number)).toEqual([-5, 5, NaN])
  })

  it.each([...numberTypes, BigInt64Array, BigUint64Array].map((Type) => [Type.name, Type]))("sorts %s", (_, Type) => {
    for (const length of [0, 1, 37, long]) {
      const array = randomBits(Type, length)
      expect(firstDifference(sort(array.slice()), array.toSorted())).toBe(-1)
      const comparable = array.filter((item) => !Number.isNaN(item) && item !== 0)
      const compare = (a, b) => ascending(b, a)
      expect(firstDifference(sort(comparable.slice(), { compare }), comparable.toSorted(compare))).toBe(-1)
    }
  })

  it("sorts a Buffer, whose slice is no copy", () => {
    const bytes = randomBits(Uint8Array, long)
    const compare = (a, b) => (a % 16) - (b % 16) || a - b
    expect(firstDifference(sort(Buffer.from(bytes), { compare }), bytes.toSorted(compare))).toBe(-1)
  })

  it("takes an Effect Order", () => {
    expect(sort([1, 3, 2], { compare: Order.flip(Order.Number) })).toEqual([3, 2, 1])
  })

  it("keeps the 1 of [1, 0, 0]", () => {
    expect(sort([1, 0, 0])).toEqual([0, 0, 1])
  })

  it.each([
    [[{}]],
    [[2, 1, "0"]],
    [[2, 1, 0n]],
    [[2, 1, undefined]],
    [[2, 1, null]],
    [[true, false]],
    [[new Date(2), 1]]
  ])("refuses %o without compare, and moves nothing", (values) => {
    const array = [...values]
    expect(() => sort(array)).toThrow(TypeError)
    expect(() => sort(array)).toThrow(`${name}: compare is needed`)
    expect(array).toEqual(values)
  })

  it("refuses a comparator in the place of the options, or one that is no function", () => {
    expect(() => sort([2, 1], ascending)).toThrow(/options must be an object/)
    expect(() => sort([2, 1], { compare: "desc" })).toThrow(/compare must be a function/)
  })

  const isPermutation = (array) => firstDifference(Float64Array.from(array).sort(), range(array.length)) === -1
  const shuffled = (length, seed) => ids(rows(randoms(length, seed)).sort(byKey))
  const inputs = fc
    .tuple(fc.oneof(fc.nat(80), fc.constant(long)), fc.nat(), fc.boolean())
    .map(([length, seed, isTyped]) => (isTyped ? Int32Array.from(shuffled(length, seed)) : shuffled(length, seed)))

  it("passes on what compare throws, and keeps every element", () =>
    fc.assert(
      fc.property(inputs, fc.nat(1000), fc.boolean(), (array, moment, isGuessable) => {
        const order = isGuessable ? ascending : (a, b) => (a % 97) - (b % 97)
        let calls = 0
        sort(array.slice(), { compare: (a, b) => (calls++, order(a, b)) })
        fc.pre(calls > 0)
        let left = Math.floor(((calls - 1) * moment) / 1000)
        const error = new Error("no")
        const compare = (a, b) => {
          if (left-- === 0) throw error
          return order(a, b)
        }
        expect(() => sort(array, { compare })).toThrow(error)
        expect(isPermutation(array)).toBe(true)
      }),
      { ...runs, numRuns: 60 }
    ))

  it("ends and keeps every element when compare contradicts itself", () =>
    fc.assert(
      fc.property(inputs, fc.array(fc.constantFrom(-1, 0, 1, NaN, undefined), { minLength: 1 }), (array, answers) => {
        const random = generator(1)
        const members = new Set(array)
        const compare = (a, b) => {
          if (!members.has(a) || !members.has(b)) throw new Error("read outside the array")
          return answers[Math.floor(random() * answers.length)]
        }
        expect(isPermutation(sort(array, { compare }))).toBe(true)
      }),
      { ...runs, numRuns: 60 }
    ))
})

describe.each(ranged)("%s on a range", (name) => {
  it("sorts the range and nothing else", () =>
    fc.assert(
      fc.property(
        fc.constantFrom(20, /insertion|selection/.test(name) ? 100 : 2500),
        fc.nat(40),
        fc.nat(40),
        fc.constantFrom(Array, Int16Array, Float64Array),
        fc.constantFrom(
          undefined,
          (a, b) => b - a,
          (a, b) => (a % 9) - (b % 9) || a - b
        ),
        (length, from, after, Type, compare) => {
          const to = from + length
          const values = randoms(to + after, from).map((unit) => Math.floor(unit * 500))
          const expected = values.toSpliced(from, length, ...values.slice(from, to).sort(compare ?? ascending))
          expect(firstDifference(sorts[name](Type.from(values), { compare, from, to }), expected)).toBe(-1)
        }
      ),
      { ...runs, numRuns: 40 }
    ))

  it("doesn't mind what lies outside the range", () => {
    expect(sorts[name]([null, 2, 1, {}], { from: 1, to: 3 })).toEqual([null, 1, 2, {}])
  })

  it.each([{ from: -1 }, { from: 4 }, { to: 4 }, { from: 2, to: 1 }, { from: 0.5 }, { to: NaN }, { to: "2" }])(
    "refuses %o before anything moves",
    (options) => {
      const array = [3, 2, 1]
      expect(() => sorts[name](array, options)).toThrow(RangeError)
      expect(array).toEqual([3, 2, 1])
    }
  )

  it.each(["cba", null, new Set([1]), new DataView(new ArrayBuffer(2))])("refuses %o, which is no array", (value) => {
    expect(() => sorts[name](value)).toThrow(`${name}: array must be an array or a typed array`)
  })
})
