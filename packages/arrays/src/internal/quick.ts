// After Bentley and McIlroy, "Engineering a Sort Function" (1993), with a heapsort where pivots keep failing.
// Elements move only by swaps, so the array is whole at whichever comparison a sort or its thread stops.
import type { Compare } from "../types.ts"
import { insertion, shortRun } from "./insertion.ts"
import { midpoint, type Slots, swap } from "./slots.ts"

const nintherAbove = 40

const median = <A>(array: Slots<A>, a: number, b: number, c: number, compare: Compare<A>): number => {
  const rising = compare(array[a]!, array[b]!) < 0
  if (compare(array[b]!, array[c]!) < 0 === rising) return b
  return compare(array[a]!, array[c]!) < 0 === rising ? c : a
}

const choosePivot = <A>(array: Slots<A>, from: number, to: number, compare: Compare<A>): number => {
  const middle = midpoint(from, to)
  const last = to - 1
  const step = (to - from) >>> 3
  // Not the very ends: partitioning an ordered range leaves its greatest element first.
  if (to - from <= nintherAbove) return median(array, from + step, middle, last - step, compare)
  return median(
    array,
    median(array, from, from + step, from + 2 * step, compare),
    median(array, middle - step, middle, middle + step, compare),
    median(array, last - 2 * step, last - step, last, compare),
    compare
  )
}

const swapBlocks = <A>(array: Slots<A>, first: number, second: number, length: number): void => {
  for (let index = 0; index < length; index++) swap(array, first + index, second + index)
}

/** Arranges the range as less, equal and greater than a pivot, and returns the bounds of the equal part. */
export const partition = <A>(array: Slots<A>, from: number, to: number, compare: Compare<A>): [number, number] => {
  swap(array, from, choosePivot(array, from, to, compare))
  const pivot = array[from]!
  // Equal elements gather at the two ends, and move to the middle afterwards.
  let lessFrom = from + 1
  let greaterTo = to
  let low = lessFrom
  let high = greaterTo
  for (;;) {
    for (; low < high; low++) {
      const order = compare(array[low]!, pivot)
      if (order > 0) break
      if (!(order < 0)) swap(array, lessFrom++, low)
    }
    for (; high - 1 > low; high--) {
      const order = compare(array[high - 1]!, pivot)
      if (order < 0) break
      if (!(order > 0)) swap(array, high - 1, --greaterTo)
    }
    if (high - 1 <= low) break
    swap(array, low++, --high)
  }
  const less = low - lessFrom
  const greater = greaterTo - low
  const front = Math.min(lessFrom - from, less)
  const back = Math.min(to - greaterTo, greater)
  swapBlocks(array, from, low - front, front)
  swapBlocks(array, low, to - back, back)
  return [from + less, to - greater]
}

const heapSort = <A>(array: Slots<A>, from: number, to: number, compare: Compare<A>): void => {
  const sink = (parent: number, size: number): void => {
    for (let child = 2 * parent + 1; child < size; parent = child, child = 2 * parent + 1) {
      if (child + 1 < size && compare(array[from + child]!, array[from + child + 1]!) < 0) child++
      if (!(compare(array[from + parent]!, array[from + child]!) < 0)) return
      swap(array, from + parent, from + child)
    }
  }
  for (let parent = (to - from) >>> 1; parent > 0; parent--) sink(parent - 1, to - from)
  for (let size = to - from - 1; size > 0; size--) {
    swap(array, from, from + size)
    sink(0, size)
  }
}

/** How many partitions deep a sort may go before it gives up on pivots. */
export const depthLimit = (length: number): number => 2 * (31 - Math.clz32(length))

export const quick = <A>(array: Slots<A>, from: number, to: number, depth: number, compare: Compare<A>): void => {
  if (to - from <= shortRun) return insertion(array, from, to, compare)
  if (depth === 0) return heapSort(array, from, to, compare)
  const equal = partition(array, from, to, compare)
  quick(array, from, equal[0], depth - 1, compare)
  quick(array, equal[1], to, depth - 1, compare)
}
