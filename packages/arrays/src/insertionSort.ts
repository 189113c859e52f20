import { resolve } from "./internal/arguments.ts"
import { insertion } from "./internal/insertion.ts"
import type { Options, Sortable } from "./types.ts"

/** Sorts in place, stably. Quadratic, but linear on input that is nearly sorted. */
export const insertionSort = <T extends Sortable>(array: T, options: Options<T[number]> = {}): T => {
  const { from, to, compare } = resolve<T[number]>("insertionSort", array, options)
  insertion(array, from, to, compare)
  return array
}
