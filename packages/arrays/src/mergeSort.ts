import { resolve } from "./internal/arguments.ts"
import { insertion, shortRun } from "./internal/insertion.ts"
import { midpoint, slice, type Slots } from "./internal/slots.ts"
import type { Compare, Options, Sortable } from "./types.ts"

const merge = <A>(
  array: Slots<A>,
  scratch: Slots<A>,
  from: number,
  middle: number,
  to: number,
  compare: Compare<A>
): void => {
  const length = middle - from
  for (let index = 0; index < length; index++) scratch[index] = array[from + index]!
  let left = 0
  let right = middle
  let next = from
  try {
    while (left < length && right < to) {
      array[next] = compare(scratch[left]!, array[right]!) > 0 ? array[right++]! : scratch[left++]!
      next++
    }
  } finally {
    // The gap is always as long as what remains in scratch, so this also makes the array whole if `compare` throws.
    while (left < length) array[next++] = scratch[left++]!
  }
}

const sortRange = <A>(array: Slots<A>, scratch: Slots<A>, from: number, to: number, compare: Compare<A>): void => {
  if (to - from <= shortRun) return insertion(array, from, to, compare)
  const middle = midpoint(from, to)
  sortRange(array, scratch, from, middle, compare)
  sortRange(array, scratch, middle, to, compare)
  if (compare(array[middle - 1]!, array[middle]!) > 0) merge(array, scratch, from, middle, to, compare)
}

/** Sorts stably, with half the range as scratch space. O(n log n), and linear on sorted input. */
export const mergeSort = <T extends Sortable>(array: T, options: Options<T[number]> = {}): T => {
  const { from, to, compare } = resolve<T[number]>("mergeSort", array, options)
  sortRange(array, slice<T[number]>(array, from, midpoint(from, to)), from, to, compare)
  return array
}
