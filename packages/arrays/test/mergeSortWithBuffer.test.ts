import { mergeSortWithBuffer } from "asksort/arrays"
import { expect, it } from "vitest"
import { ascending, counting, range, watched } from "./support.ts"

it("returns whichever array holds the result, and leaves the rest of a long buffer alone", () => {
  const [array, buffer] = [[4, 3, 2, 1], range(5)]
  expect(mergeSortWithBuffer(array, buffer)).toBe(array)
  expect(array).toEqual([1, 2, 3, 4])
  expect(mergeSortWithBuffer([9, 8], buffer)).toBe(buffer)
  expect([buffer[0], buffer[1], buffer[4]]).toEqual([8, 9, 4])
})

// Splits sorted values so that the two greatest are on opposite sides of each merge, which then runs to its end.
const worstCase = (values) => {
  if (values.length < 2) return values
  const split = 2 ** Math.ceil(Math.log2(values.length) - 1)
  return [...worstCase([...values.slice(0, split - 1), values.at(-1)]), ...worstCase(values.slice(split - 1, -1))]
}

it("makes at most n log2 n comparisons and n ceil(log2 n) moves on its worst input", () => {
  for (const length of [...range(140).slice(1), 1023, 1024, 1025, 1026, 1100]) {
    const compare = counting(ascending)
    const tally = { writes: 0 }
    mergeSortWithBuffer(watched(worstCase(range(length)), tally), watched(range(length), tally), { compare })
    expect(compare.calls).toBeLessThanOrEqual(length * Math.log2(length))
    expect(tally.writes).toBe(length * Math.ceil(Math.log2(length)))
  }
})

it("refuses a buffer that is short, overlaps or would alter the elements", () => {
  const memory = Float64Array.of(4, 3, 2, 1, 0, 0, 0, 0)
  const array = memory.subarray(0, 4)
  const plain = [2, 1]
  expect(() => mergeSortWithBuffer(array, new Float64Array(3))).toThrow(RangeError)
  expect(() => mergeSortWithBuffer(array, memory.subarray(3))).toThrow(/must not overlap/)
  expect(() => mergeSortWithBuffer(plain, plain)).toThrow(/must not overlap/)
  expect(() => mergeSortWithBuffer(array, new Int32Array(4))).toThrow(TypeError)
  expect(() => mergeSortWithBuffer(plain, new Int32Array(4))).toThrow(TypeError)
  expect([...memory]).toEqual([4, 3, 2, 1, 0, 0, 0, 0])
  expect([...mergeSortWithBuffer(array, memory.subarray(4))]).toEqual([1, 2, 3, 4])
})

it("refuses a range, which it would otherwise ignore", () => {
  expect(() => mergeSortWithBuffer([3, 2, 1], [0, 0, 0], { from: 1 })).toThrow(RangeError)
})
