import { type Answer, type Question, Sort } from "asksort/core"
import { range } from "../support/inputs.ts"
import type { Sorter } from "../support/peers.ts"
import { mean } from "../support/report.ts"

export interface Cost {
  readonly questions: number
  readonly rounds: number
}

/** Sorts the items with `width` questions at once at most, and says what that took. */
export type Contender = (items: Array<number>, width: number, seed: number) => Cost | Promise<Cost>

const truth = ({ left, right }: Question<number>): Answer => (left < right ? "left" : left > right ? "right" : "tie")

const verify = (items: Array<number>, output: ReadonlyArray<number>, top?: number): void => {
  if (
    output.join() !==
    items
      .toSorted((a, b) => a - b)
      .slice(0, top)
      .join()
  )
    throw new Error("A sort gave a wrong order")
}

export const finish = (sort: Sort.Sort<number>, width: number): Cost & { sort: Sort.Sort<number> } => {
  for (let rounds = 0, questions = 0; ; rounds++) {
    const batch = Sort.questions(sort, width)
    if (batch.length === 0) return { sort, questions, rounds }
    questions += batch.length
    for (const question of batch) sort = Sort.record(sort, question, truth(question))
  }
}

export const ours =
  (options: Sort.Options): Contender =>
  (items, width, seed) => {
    const { sort, ...cost } = finish(Sort.make(items, { ...options, seed }), width)
    verify(items, Sort.output(sort), options.top)
    return cost
  }

/** Holds a peer's questions until it has nothing more to ask, then answers up to `width` of them as one round. */
export const peer =
  (sorter: Sorter): Contender =>
  async (items, width) => {
    const held: Array<() => void> = []
    let [questions, rounds] = [0, 0]
    const release = (): void => {
      rounds++
      for (const answer of held.splice(0, width)) answer()
      if (held.length > 0) setImmediate(release)
    }
    const compare = (a: number, b: number): Promise<number> =>
      new Promise((resolve) => {
        questions++
        if (held.push(() => resolve(a - b)) === 1) setImmediate(release)
      })
    verify(items, await sorter(items, compare))
    return { questions, rounds }
  }

export const builtIn: Contender = (items) => {
  let questions = 0
  items.toSorted((a, b) => (questions++, a - b))
  return { questions, rounds: questions }
}

export const average = async (
  contender: Contender,
  list: (seed: number) => Array<number>,
  width: number,
  runs: number
): Promise<Cost> => {
  const costs: Array<Cost> = []
  for (const seed of range(runs)) costs.push(await contender(list(seed), width, seed))
  return { questions: mean(costs.map((cost) => cost.questions)), rounds: mean(costs.map((cost) => cost.rounds)) }
}
