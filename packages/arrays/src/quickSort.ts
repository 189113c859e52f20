import { resolve } from "./internal/arguments.ts"
import { depthLimit, quick } from "./internal/quick.ts"
import type { Options, Sortable } from "./types.ts"

/** Sorts in place with no buffer, in O(n log n) on any input. Not stable. */
export const quickSort = <T extends Sortable>(array: T, options: Options<T[number]> = {}): T => {
  const { from, to, compare } = resolve<T[number]>("quickSort", array, options)
  quick(array, from, to, depthLimit(to - from), compare)
  return array
}
