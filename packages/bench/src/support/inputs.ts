import { Effect, Random } from "effect"

export const range = (size: number): Array<number> => Array.from({ length: size }, (_, index) => index)

export const shuffled = (size: number, seed: number): Array<number> =>
  Effect.runSync(Random.shuffle(range(size)).pipe(Random.withSeed(seed)))

/** `size` seeded numbers from 0 up to 1. */
export const uniform = (size: number, seed: number): Array<number> =>
  Effect.runSync(Effect.replicateEffect(Random.next, size).pipe(Random.withSeed(seed)))

/** log2(n!), below which no sort can average. */
export const limit = (size: number): number => range(size).reduce((sum, index) => sum + Math.log2(index + 1), 0)
