import { resolve } from "./internal/arguments.ts"
import { insertion, shortRun } from "./internal/insertion.ts"
import { sortByGuess } from "./internal/numeric.ts"
import { pingPong } from "./internal/pingPong.ts"
import { radixSort } from "./internal/radix.ts"
import { isTyped, paste, reverse, type Slots } from "./internal/slots.ts"
import type { Compare, Options, Sortable } from "./types.ts"

/** Deals with a range that is sorted, or strictly descending, and says whether it was. Other input stops it early. */
const settleRun = <A>(array: Array<A>, from: number, to: number, compare: Compare<A>): boolean => {
  const isDescending = compare(array[from]!, array[from + 1]!) > 0
  for (let index = from + 2; index < to; index++) {
    if (compare(array[index - 1]!, array[index]!) > 0 !== isDescending) return false
  }
  if (isDescending && to - from === array.length) array.reverse()
  else if (isDescending) reverse(array, from, to)
  return true
}

const plainCopy = <A>(array: Slots<A>, from: number, to: number): Array<A> =>
  isTyped(array) ? (Array.from(array.subarray(from, to)) as Array<A>) : (array as Array<A>).slice(from, to)

const sortWith = <A>(array: Slots<A>, from: number, to: number, compare: Compare<A>): void => {
  if (to - from <= shortRun) return insertion(array, from, to, compare)
  if (Array.isArray(array) && settleRun<A>(array, from, to, compare)) return
  paste(sortByGuess(array, from, to, compare) ?? pingPong(plainCopy(array, from, to), compare), array, from)
}

/** Sorts stably, in the fastest way for the input: by radix for numbers where it can, and else by merging. */
export const sort = <T extends Sortable>(array: T, options: Options<T[number]> = {}): T => {
  const { from, to, compare } = resolve<T[number]>("sort", array, options)
  const isNatural = options.compare === undefined
  if (isNatural && isTyped(array)) radixSort(array.subarray(from, to))
  // The built-in sort's default order is the natural one of strings, and there it calls no comparator.
  else if (isNatural && typeof array[from] === "string")
    paste(plainCopy(array as Array<string>, from, to).sort(), array, from)
  else sortWith<T[number]>(array, from, to, compare)
  return array
}
