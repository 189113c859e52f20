import type { Algorithm } from "./algorithm.ts"
import { bradleyTerry } from "./algorithms/bradleyTerry/bradleyTerry.ts"
import { bubble } from "./algorithms/bubble.ts"
import { insertion } from "./algorithms/insertion.ts"
import { merge } from "./algorithms/merge.ts"
import { mergeInsertion } from "./algorithms/mergeInsertion.ts"
import { parallelInsertion } from "./algorithms/parallelInsertion.ts"
import { quick } from "./algorithms/quick.ts"
import { selection } from "./algorithms/selection.ts"
import { tournament } from "./algorithms/tournament.ts"

const registry = {
  "parallel-insertion": parallelInsertion,
  "merge-insertion": mergeInsertion,
  tournament,
  "bradley-terry": bradleyTerry,
  merge,
  insertion,
  selection,
  quick,
  bubble
} satisfies Record<string, Algorithm>

/** The name of a built-in algorithm. */
export type Name = keyof typeof registry

/** The names of the built-in algorithms, the default first. */
export const names: ReadonlyArray<Name> = Object.keys(registry) as Array<Name>

export const find = (name: string): Algorithm | undefined =>
  Object.hasOwn(registry, name) ? registry[name as Name] : undefined
