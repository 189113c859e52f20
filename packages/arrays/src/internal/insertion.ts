import type { Compare } from "../types.ts"
import type { Slots } from "./slots.ts"

/** Up to this length, insertion beats dividing further. */
export const shortRun = 10

export const insertion = <A>(array: Slots<A>, from: number, to: number, compare: Compare<A>): void => {
  for (let next = from + 1; next < to; next++) {
    const item = array[next]!
    // Writing the item at each step keeps it in the array whenever `compare` runs.
    for (let index = next; index > from && compare(array[index - 1]!, item) > 0; index--) {
      array[index] = array[index - 1]!
      array[index - 1] = item
    }
  }
}
