import { Algorithm, Sort } from "asksort/core"

/** What a sort will typically cost, and a ceiling. A round is one batch of up to `concurrency` questions. */
export interface Estimate {
  readonly questions: { readonly expected: number; readonly atMost: number }
  readonly rounds: { readonly expected: number; readonly atMost: number }
}

interface Cost {
  readonly questions: number
  readonly rounds: number
}

/** The simulations stop at about this many questions in all. */
const EFFORT = 60_000

/** A fixed, well-mixed key for an item in a trial. */
const hash = (item: number, trial: number): number => {
  const bits = Math.imul(item + 1, 0x9e3779b1) ^ Math.imul(trial + 1, 0x85ebca6b)
  const mixed = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d)
  return (Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) >>> 0) / 2 ** 32
}

const simulate = (size: number, options: Sort.Options, concurrency: number, trial: number): Cost => {
  // A presorted list is taken to have each item about two places off.
  const keys = Array.from({ length: size }, (_, item) => (options.presorted ? item : 0) + 8 * hash(item, trial))
  let sort = Sort.make(keys, options)
  for (let rounds = 0; ; rounds++) {
    const batch = Sort.questions(sort, concurrency)
    if (batch.length === 0) return { questions: Sort.progress(sort).answered, rounds }
    for (const question of batch) sort = Sort.record(sort, question, question.left <= question.right ? "left" : "right")
  }
}

const summarize = (samples: ReadonlyArray<number>): { mean: number; high: number } => {
  const mean = samples.reduce((sum, sample) => sum + sample) / samples.length
  const variance = samples.reduce((sum, sample) => sum + (sample - mean) ** 2, 0) / samples.length
  return { mean, high: mean + 6 * Math.sqrt(variance) }
}

export const estimate = (size: number, options: Sort.Options, concurrency: number): Estimate => {
  if (!Number.isInteger(size) || size < 0)
    throw new RangeError(`Runner.estimate: the size must be a count, got ${size}`)
  const chosen = Sort.options(Sort.make([], options)).algorithm
  const algorithm = typeof chosen === "string" ? Algorithm.get(chosen) : chosen
  const worstCase = algorithm.worstCase(size, options)
  if (worstCase === 0) return { questions: { expected: 0, atMost: 0 }, rounds: { expected: 0, atMost: 0 } }

  // A large job is simulated in miniature, and scaled up by how the algorithm grows.
  const shrink = (to: number): Sort.Options => ({
    ...options,
    top: options.top && Math.ceil((options.top * to) / size),
    budget: options.budget && Math.min(EFFORT, Math.ceil((options.budget * to) / size))
  })
  const growth = (to: number): number => {
    if (options.presorted && ["parallel-insertion", "insertion", "bubble"].includes(algorithm.name)) return to
    // These two stay close to log2(n!), here by Stirling's formula. Their worst cases swing with the powers of two.
    if (["parallel-insertion", "merge-insertion"].includes(algorithm.name)) return to * Math.log2(to / Math.E)
    return algorithm.name === "quick" ? to * (Math.log2(to) - 2) : algorithm.worstCase(to, shrink(to))
  }
  let sample = size
  while (sample > 100 && (sample > 2000 || growth(sample) > EFFORT / 3)) sample = Math.ceil(sample * 0.8)
  const scale = options.budget ? options.budget / growth(sample) : sample === size ? 1 : growth(size) / growth(sample)

  const costs: Array<Cost> = []
  for (let spent = 0; spent < EFFORT && costs.length < 100; spent += costs.at(-1)!.questions) {
    costs.push(simulate(sample, shrink(sample), concurrency, costs.length))
  }
  const questions = summarize(costs.map((cost) => cost.questions * scale))
  const rounds = summarize(costs.map((cost) => cost.rounds * scale))

  // Only the default asks more when it asks many at once, and only on short lists can that pass its worst case.
  const crowded = concurrency > 1 && algorithm.name === "parallel-insertion"
  const atMost = crowded ? Math.min((size * (size - 1)) / 2, Math.max(worstCase, Math.ceil(questions.high))) : worstCase
  return {
    questions: { expected: Math.min(atMost, Math.round(questions.mean)), atMost },
    rounds: {
      expected: Math.min(worstCase, Math.round(rounds.mean)),
      atMost: concurrency === 1 ? worstCase : Math.min(worstCase, Math.ceil((rounds.high * atMost) / questions.mean))
    }
  }
}
