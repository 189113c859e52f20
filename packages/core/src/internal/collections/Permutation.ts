import * as IntMap from "./IntMap.ts"

/** An immutable arrangement of 0, 1, 2 and so on. Only the positions that were written are stored. */
export type Permutation = IntMap.IntMap<number>

export const identity: Permutation = IntMap.empty

export const at = (self: Permutation, position: number): number => IntMap.get(self, position) ?? position

/** Exchanges the elements at `position` and just after it. */
export const swapWithNext = (self: Permutation, position: number): Permutation =>
  IntMap.set(IntMap.set(self, position, at(self, position + 1)), position + 1, at(self, position))

export const toArray = (self: Permutation, size: number): Array<number> =>
  Array.from({ length: size }, (_, position) => at(self, position))
