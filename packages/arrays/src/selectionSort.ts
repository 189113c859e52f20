import { checkFunction, resolve } from "./internal/arguments.ts"
import { type Slots, swap } from "./internal/slots.ts"
import type { Options, Sortable } from "./types.ts"

const selection = <A>(caller: string, array: Slots<A>, options: Options<A>): void => {
  const { from, to, compare } = resolve(caller, array, options)
  for (let next = from; next < to - 1; next++) {
    let least = next
    for (let index = next + 1; index < to; index++) if (compare(array[least]!, array[index]!) > 0) least = index
    if (least !== next) swap(array, next, least)
  }
}

/** Sorts in place with at most n - 1 swaps. Quadratic, and not stable. */
export const selectionSort = <T extends Sortable>(array: T, options: Options<T[number]> = {}): T => {
  selection<T[number]>("selectionSort", array, options)
  return array
}

/** The items of any iterable in a new array, sorted as by `selectionSort`. */
export const selectionSorted = <A>(iterable: Iterable<A>, options: Pick<Options<A>, "compare"> = {}): Array<A> => {
  checkFunction("selectionSorted", "iterable[Symbol.iterator]", iterable?.[Symbol.iterator])
  const array = [...iterable]
  selection("selectionSorted", array, options)
  return array
}
