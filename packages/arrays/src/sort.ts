import { resolve } from "./internal/arguments.ts"
import { insertion, shortRun } from "./internal/insertion.ts"
import { sortByGuess } from "./internal/numeric.ts"
import { pingPong } from "./internal/pingPong.ts"
import { radixSort } from "./internal/radix.ts"
import { isTyped, paste, reverse, type Slots } from "./internal/slots.ts"
import type { Compare, Options, Sortable } from "./types.ts"

/** Deals with a range that is sorted, or strictly descending, and says whether it was. Other input stops it early. */
const settleRun = <A>(array: Slots<A>, from: number, to: number, compare: Compare<A>): boolean => {
  const isDescending = compare(array[from]!, array[from + 1]!) > 0
  for (let index = from + 2; index < to; index++) {
    if (compare(array[index - 1]!, array[index]!) > 0 !== isDescending) return false
  }
  if (isDescending) reverse(array, from, to)
  return true
}

const sortedCopy = <A>(array: Slots<A>, from: number, to: number, compare: Compare<A>): Slots<A> =>
  sortByGuess(array, from, to, compare) ??
  pingPong(
    (isTyped(array) ? Array.from(array.subarray(from, to)) : (array as Array<A>).slice(from, to)) as Array<A>,
    compare
  )

/** Sorts stably, in the fastest way for the input: by radix for numbers where it can, and else by merging. */
export const sort = <T extends Sortable>(array: T, options: Options<T[number]> = {}): T => {
  const { from, to, compare } = resolve<T[number]>("sort", array, options)
  if (options.compare === undefined && isTyped(array)) radixSort(array.subarray(from, to))
  else if (to - from <= shortRun) insertion(array, from, to, compare)
  else if (!settleRun(array, from, to, compare)) paste(sortedCopy<T[number]>(array, from, to, compare), array, from)
  return array
}
