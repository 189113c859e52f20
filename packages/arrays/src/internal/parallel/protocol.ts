import type { Compare } from "../../types.ts"
import { naturalOrder } from "../natural.ts"
import type { Slots } from "../slots.ts"

/** What every worker is given when it starts. */
export interface Job {
  /** A typed array on shared memory. With `values`, it holds indices into them. */
  readonly shared: Slots<number>
  readonly values: ReadonlyArray<unknown> | undefined
  /** The URL of the module with the order, or none for natural order. */
  readonly order: string | undefined
  /** A range up to this length is sorted by one worker. A longer one is partitioned, and its parts handed out. */
  readonly grain: number
}

/** A range to sort. The worker replies with the tasks that remain of it. */
export interface Task {
  readonly from: number
  readonly to: number
  readonly depth: number
}

export const caller = "parallelQuickSort"

/** An import that bundlers leave alone. */
export const load = (specifier: string): Promise<unknown> =>
  import(/* webpackIgnore: true */ /* @vite-ignore */ specifier)

export const loadOrder = async <A>(
  order: string | undefined,
  array: Slots<A>,
  from: number,
  to: number
): Promise<Compare<A>> => {
  if (order === undefined) return naturalOrder(caller, array, from, to)
  const module = (await load(order)) as { readonly default?: unknown; readonly compare?: unknown }
  const compare = [module.default, module.compare].find((exported) => typeof exported === "function")
  if (compare === undefined) throw new TypeError(`${caller}: ${order} must export a function, as default or as compare`)
  return compare as Compare<A>
}
