import { createRequire } from "node:module"
import { promisify } from "node:util"
import { mergeInsertionSort } from "merge-insertion"

/** Sorts distinct or tied numbers, learning their order only through `compare`. */
export type Sorter = (
  items: Array<number>,
  compare: (a: number, b: number) => Promise<number>
) => Promise<ReadonlyArray<number>>

type Callback<A> = (error: unknown, result: A) => void
type CallbackSort = (
  items: Array<number>,
  compare: (a: number, b: number, done: Callback<number>) => void,
  done: Callback<Array<number>>
) => void

const fromCallbacks = (name: string): Sorter => {
  const sort = promisify(createRequire(import.meta.url)(name) as CallbackSort)
  return (items, compare) =>
    sort([...items], (a, b, done) => void compare(a, b).then((order) => done(null, Math.sign(order))))
}

export const peers = {
  // It refuses duplicates, so it gets the indices.
  "merge-insertion": async (items, compare) => {
    const order = await mergeInsertionSort([...items.keys()], async ([a, b]) =>
      ((await compare(items[a]!, items[b]!)) || a - b) > 0 ? 0 : 1
    )
    return order.map((index) => items[index]!)
  },
  "async-merge-sort": fromCallbacks("async-merge-sort"),
  aqsort: fromCallbacks("aqsort")
} satisfies Record<string, Sorter>
