import * as fc from "fast-check"

export const runs = { seed: 6, numRuns: 100 }

export const numberTypes = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array
]
if ("Float16Array" in globalThis) numberTypes.push(globalThis.Float16Array)

export const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0)
export const byKey = (a, b) => a.key - b.key
export const rows = (keys) => keys.map((key, id) => ({ key, id }))
export const ids = (items) => items.map(({ id }) => id)
export const range = (length) => Array.from({ length }, (_, index) => index)

export const generator = (seed) => () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32
export const randoms = (length, seed = 1) => Array.from({ length }, generator(seed))

/** Every bit pattern is as likely, so floats include NaNs of either sign. */
export const randomBits = (Type, length, seed = 1) =>
  new Type(Uint8Array.from(randoms(length * Type.BYTES_PER_ELEMENT, seed), (unit) => unit * 256).buffer)

export const keys = fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 150, size: "max" })

/** Cheaper than `toEqual` on long arrays: the first index at which they differ, or -1. */
export const firstDifference = (actual, expected) => {
  for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
    if (!Object.is(actual[index], expected[index])) return index
  }
  return -1
}

export const counting = (compare) => {
  const counted = (a, b) => (counted.calls++, compare(a, b))
  counted.calls = 0
  return counted
}

/** The array behind a proxy that adds each write to `tally.writes`. */
export const watched = (array, tally) =>
  new Proxy(array, { set: (target, key, value) => (tally.writes++, Reflect.set(target, key, value)) })
