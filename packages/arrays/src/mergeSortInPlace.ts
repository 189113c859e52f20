import { resolve } from "./internal/arguments.ts"
import { insertion, shortRun } from "./internal/insertion.ts"
import { midpoint, reverse, type Slots } from "./internal/slots.ts"
import type { Compare, Options, Sortable } from "./types.ts"

/** Kim and Kutzner's SymMerge. Each call halves the range whatever `compare` says, so it always ends. */
const merge = <A>(array: Slots<A>, from: number, middle: number, to: number, compare: Compare<A>): void => {
  if (from === middle || middle === to || !(compare(array[middle - 1]!, array[middle]!) > 0)) return

  // Find how much of the left run's end belongs in the second half of the range.
  const half = midpoint(from, to)
  const mirror = half + middle
  let start = Math.max(from, mirror - to)
  let limit = Math.min(middle, half)
  while (start < limit) {
    const probe = midpoint(start, limit)
    if (compare(array[probe]!, array[mirror - probe - 1]!) > 0) limit = probe
    else start = probe + 1
  }
  const end = mirror - start

  if (start < middle && middle < end) {
    reverse(array, start, middle)
    reverse(array, middle, end)
    reverse(array, start, end)
  }
  merge(array, from, start, half, compare)
  merge(array, half, end, to, compare)
}

const sortRange = <A>(array: Slots<A>, from: number, to: number, compare: Compare<A>): void => {
  if (to - from <= shortRun) return insertion(array, from, to, compare)
  const middle = midpoint(from, to)
  sortRange(array, from, middle, compare)
  sortRange(array, middle, to, compare)
  merge(array, from, middle, to, compare)
}

/** Sorts stably with no buffer: O(n log n) comparisons and O(n log² n) moves, and linear on sorted input. */
export const mergeSortInPlace = <T extends Sortable>(array: T, options: Options<T[number]> = {}): T => {
  const { from, to, compare } = resolve<T[number]>("mergeSortInPlace", array, options)
  sortRange(array, from, to, compare)
  return array
}
