import { checkArray, checkFunction, checkInteger } from "./internal/arguments.ts"
import { checkKind, kindOf, orderOf } from "./internal/natural.ts"
import type { Compare } from "./types.ts"

const search = (caller: string, from: number, to: number, length: number, probe: (index: number) => number): number => {
  checkInteger(caller, "from", from, 0, length)
  checkInteger(caller, "to", to, from - 1, length - 1)
  let found = false
  while (from <= to) {
    // Not a shift, since the indices may pass 2^32.
    const middle = from + Math.floor((to - from) / 2)
    const order = probe(middle)
    if (order < 0) from = middle + 1
    else {
      to = middle - 1
      found = !(order > 0)
    }
  }
  return found ? from : -from - 1
}

/**
 * Searches the indices `from` to `to`, both inclusive. `probe` is negative at an index before the target, positive
 * after it, and 0 at it. Returns the first index that matches, or else -(insertion point) - 1.
 */
export const binarySearchBy = (from: number, to: number, probe: (index: number) => number): number => {
  checkFunction("binarySearchBy", "probe", probe)
  return search("binarySearchBy", from, to, Number.MAX_SAFE_INTEGER + 1, probe)
}

/**
 * Searches a sorted array from `from` to `to`, both inclusive, calling `compare(element, key)`. Returns the first index
 * that matches, or else -(insertion point) - 1.
 */
export const binarySearchFromTo = <A, Key = A>(
  array: ArrayLike<A>,
  key: Key,
  from: number,
  to: number,
  compare?: (element: A, key: Key) => number
): number => {
  const caller = "binarySearchFromTo"
  checkArray(caller, "array", array)
  if (compare !== undefined) {
    checkFunction(caller, "compare", compare)
    return search(caller, from, to, array.length, (index) => compare(array[index]!, key))
  }
  const natural: Compare<unknown> = orderOf<unknown>(caller, key, "the key")
  const kind = kindOf(key)
  return search(caller, from, to, array.length, (index) => {
    checkKind(caller, kind, array[index], index)
    return natural(array[index], key)
  })
}
