// The merge sort behind `sort`. It spends memory for speed, and it sees plain arrays only: once the engine has seen
// typed arrays here too, every element access takes its slow path, for the rest of the process.
import type { Compare } from "../types.ts"
import { midpoint } from "./slots.ts"

/** Up to this many objects stay in the processor's cache while they merge. */
const cached = 2048
const block = 32

/**
 * Merges from both ends at once, choosing by arithmetic: on random input a branch is mispredicted every other time.
 * The halves must differ in length by at most one. Returns false if `compare` contradicted itself and the ends missed.
 */
const mergeBothEnds = <A>(
  source: Array<A>,
  target: Array<A>,
  from: number,
  middle: number,
  to: number,
  compare: Compare<A>
): boolean => {
  let left = from
  let right = middle
  let leftLast = middle - 1
  let rightLast = to - 1
  for (let front = from, back = to - 1; front < middle; front++, back--) {
    const takeRight = +(compare(source[left]!, source[right]!) > 0)
    const takeLeft = +(compare(source[leftLast]!, source[rightLast]!) > 0)
    target[front] = source[left + ((right - left) & -takeRight)]!
    target[back] = source[rightLast + ((leftLast - rightLast) & -takeLeft)]!
    left += 1 - takeRight
    right += takeRight
    leftLast -= takeLeft
    rightLast -= 1 - takeLeft
  }
  if ((to - from) % 2 === 1) target[middle] = source[left <= leftLast ? left++ : right++]!
  return left === leftLast + 1
}

/** Merges with branches, which let the processor fetch ahead, and moves a whole block on one comparison if it can. */
const mergeBlocks = <A>(
  source: Array<A>,
  target: Array<A>,
  from: number,
  middle: number,
  to: number,
  compare: Compare<A>
): void => {
  let left = from
  let right = middle
  let next = from
  while (left < middle && right < to) {
    const leftEnd = Math.min(left + block, middle)
    const rightEnd = Math.min(right + block, to)
    if (!(compare(source[leftEnd - 1]!, source[right]!) > 0)) while (left < leftEnd) target[next++] = source[left++]!
    else if (compare(source[left]!, source[rightEnd - 1]!) > 0)
      while (right < rightEnd) target[next++] = source[right++]!
    else {
      while (left < leftEnd && right < rightEnd) {
        target[next++] = compare(source[left]!, source[right]!) > 0 ? source[right++]! : source[left++]!
      }
    }
  }
  while (left < middle) target[next++] = source[left++]!
  while (right < to) target[next++] = source[right++]!
}

/** Sorts a range that both arrays hold, into `target`. Returns true if it was sorted already, and so is in both. */
const sortInto = <A>(source: Array<A>, target: Array<A>, from: number, to: number, compare: Compare<A>): boolean => {
  if (to - from < 2) return true
  if (to - from === 2) {
    const isSwapped = +(compare(source[from]!, source[from + 1]!) > 0)
    target[from] = source[from + isSwapped]!
    target[from + 1] = source[from + 1 - isSwapped]!
    return isSwapped === 0
  }
  const middle = midpoint(from, to)
  const leftWasSorted = sortInto(target, source, from, middle, compare)
  const rightWasSorted = sortInto(target, source, middle, to, compare)
  if (leftWasSorted && rightWasSorted && !(compare(source[middle - 1]!, source[middle]!) > 0)) return true
  const isNear = to - from <= cached || typeof source[from] === "number"
  if (!(isNear && mergeBothEnds(source, target, from, middle, to, compare)))
    mergeBlocks(source, target, from, middle, to, compare)
  return false
}

/** Sorts `items` stably. If `compare` throws, `items` may lack some, so it must be a copy. */
export const pingPong = <A>(items: Array<A>, compare: Compare<A>): Array<A> => {
  sortInto(items.slice(), items, 0, items.length, compare)
  return items
}
