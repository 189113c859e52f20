import type { Compare } from "../types.ts"
import { radixFrom, radixSort } from "./radix.ts"
import { isTyped, slice, type Slots, type TypedArray } from "./slots.ts"

/** The range as a new typed array, if it holds only numbers or is part of a typed array. */
export const typedCopy = (array: Slots<unknown>, from: number, to: number): TypedArray | undefined => {
  if (isTyped(array)) return slice(array, from, to) as TypedArray
  let isInt32 = true
  for (let index = from; index < to; index++) {
    const item = array[index]
    if (typeof item !== "number") return undefined
    isInt32 &&= Object.is(item | 0, item)
  }
  const numbers = slice(array, from, to) as Slots<number>
  return (isInt32 ? new Int32Array(numbers) : new Float64Array(numbers)) as TypedArray
}

const samples = 32

/** 1 if `compare` puts a few pairs in ascending order, -1 if in descending order, else 0. */
const guessDirection = <A>(array: Slots<A>, from: number, to: number, compare: Compare<A>): number => {
  const step = Math.floor((to - from) / samples) - 1
  let direction = 0
  for (let index = from; index + step < to; index += step) {
    const left = array[index]!
    const right = array[index + step]!
    if (left === right) continue
    const order = compare(left, right)
    const seen = (order > 0 ? 1 : order < 0 ? -1 : 0) * (left > right ? 1 : -1)
    if (seen === 0 || seen === -direction) return 0
    direction = seen
  }
  return direction || 1
}

/**
 * Most comparators of numbers mean ascending or descending order, and a radix sort finds those without calling them.
 * The guess is kept only if `compare` puts each distinct value strictly after the one before, which proves that it is
 * the one stable result. That takes n calls, where a merge sort takes n log n.
 */
export const sortByGuess = <A>(
  array: Slots<A>,
  from: number,
  to: number,
  compare: Compare<A>
): Slots<A> | undefined => {
  if (to - from < radixFrom || !(isTyped(array) || typeof array[from] === "number")) return undefined
  const direction = guessDirection(array, from, to, compare)
  const copy = direction === 0 ? undefined : typedCopy(array, from, to)
  if (copy === undefined) return undefined
  radixSort(copy)
  if (direction < 0) copy.reverse()
  const guess = copy as Slots<unknown> as Slots<A>
  for (let index = 1, previous = guess[0]!; index < guess.length; index++) {
    const item = guess[index]!
    if (!Object.is(item, previous) && !(compare(item, previous) > 0)) return undefined
    previous = item
  }
  return guess
}
