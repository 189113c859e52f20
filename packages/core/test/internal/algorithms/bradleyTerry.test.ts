import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import { Algorithm, Sort } from "asksort/core"
import {
  ascending,
  limit,
  mean,
  outOfOrder,
  pairKey,
  play,
  range,
  reload,
  shuffle,
  truth
} from "../../support/judging.ts"
import { logistic, rank, scattered, slipping, tau } from "../../support/noise.ts"

const algorithm = "bradley-terry"
const accuracy = (runs, sortOf) => mean(runs, (seed) => tau(Sort.output(sortOf(seed).sort)))
const orderedKey = ({ leftIndex, rightIndex }) => `${leftIndex},${rightIndex}`

/** Gives the same answer whenever it is asked the same question. */
const stubborn = (judge) => {
  const answers = new Map()
  return (question) => {
    if (!answers.has(orderedKey(question))) answers.set(orderedKey(question), judge(question))
    return answers.get(orderedKey(question))
  }
}

describe("accuracy", () => {
  it.each([
    ["shuffled", (seed) => shuffle(100, seed)],
    ["sorted", () => range(100)],
    ["reversed", () => range(100).reverse()]
  ])("reaches a tau of 0.97 on %s input with a judge that is wrong one time in ten", (_, list) => {
    expect(accuracy(6, (seed) => rank(list(seed), slipping(seed), { budget: 1000, seed }))).toBeGreaterThan(0.97)
  })

  it("is exact, well within the budget, with a judge that is never wrong", () => {
    for (const seed of range(5)) {
      const { sort, asked } = rank(shuffle(100, seed), truth, { budget: 1000, seed })
      expect(Sort.output(sort)).toEqual(range(100))
      expect(asked.length).toBeLessThan(850)
    }
  })

  it.each([
    ["is fair", {}],
    ["favours the left", { bias: 1 }],
    ["favours the right", { bias: -1 }],
    ["calls ties", { margin: 1 }]
  ])("reaches a tau of 0.81 with a Bradley-Terry judge that %s", (_, traits) => {
    expect(accuracy(16, (seed) => rank(scattered(50, 2, seed), logistic(seed, traits), { seed }))).toBeGreaterThan(0.81)
  })

  it("keeps tied items together and in input order", () => {
    const lists = fc.array(fc.integer({ min: 0, max: 9 }), { maxLength: 30, size: "max" })
    const property = fc.property(lists, fc.integer({ min: 1, max: 8 }), fc.nat(), (items, width, seed) => {
      const { sort } = [...outOfOrder(Sort.make(items, { algorithm, seed }), { width, seed })].at(-1)
      expect(Sort.ranking(sort).map(({ index }) => index)).toEqual(
        range(items.length).sort((a, b) => items[a] - items[b])
      )
      expect(Sort.groups(sort)).toHaveLength(new Set(items).size)
    })
    return fc.assert(property, { seed: 4, numRuns: 150 })
  })

  it("spends its questions near the top", () => {
    const found = (top) =>
      mean(10, (seed) => {
        const { sort } = rank(shuffle(100, seed), slipping(seed), { budget: 400, top, seed })
        return Sort.output(sort).filter((item, place) => place < 10 && item < 10).length
      })
    expect(found(10)).toBeGreaterThan(Math.max(8.5, found(undefined) + 1))
  })

  it("finds the exact top and stops, with a judge that is never wrong", () => {
    for (const top of [1, 2, 10]) {
      const { sort, asked } = rank(shuffle(100, top), truth, { top })
      expect(Sort.output(sort)).toEqual(range(top))
      expect(asked.length).toBeLessThan(350)
    }
  })
})

describe("the budget", () => {
  it("is twice log2(n!) by default, and nothing for fewer than two items", () => {
    const { worstCase } = Algorithm.get(algorithm)
    expect([0, 1, 2, 3, 100].map((size) => worstCase(size))).toEqual([0, 0, 2, 6, Math.ceil(2 * limit(100))])
    expect([1, 2].map((size) => worstCase(size, { budget: 50 }))).toEqual([0, 50])
  })

  it.each([0, 1, 7, 100])("of %i is spent exactly, counting the questions that are out", (budget) => {
    const trail = [
      ...outOfOrder(Sort.make(scattered(20, 1, 1), { budget }), { judge: logistic(1), width: 16, seed: 1 })
    ]
    expect(trail.flatMap(({ asked }) => asked)).toHaveLength(budget)
  })

  it("can be raised, which goes on as if it had been larger from the start", () => {
    const items = scattered(20, 1, 2)
    const judge = logistic(2)
    const first = play(Sort.make(items, { budget: 60 }), { judge })
    const second = play(Sort.withOptions(reload(first.sort), { budget: 150 }), { judge })
    expect([...first.asked, ...second.asked]).toEqual(
      play(Sort.make(items, { budget: 150 }), { judge: logistic(2) }).asked
    )
  })

  it.each([2, 3, 10])("is not spent on %i items whose order is proved", (size) => {
    expect(rank(shuffle(size, 1), truth, { budget: 5000 }).asked.length).toBeLessThan(14 + 4 * size)
  })

  it("is not spent on a judge that errs but always repeats itself", () => {
    const { asked } = rank(scattered(10, 1, 3), stubborn(logistic(3)), { budget: 5000 })
    expect(new Set(asked.map(orderedKey)).size).toBe(90)
    expect(asked.length).toBeLessThan(140)
  })

  it("is not spent on such a judge after a removal either", () => {
    const start = Sort.remove(Sort.make(scattered(10, 1, 3), { budget: 5000 }), 4)
    expect(play(start, { judge: stubborn(logistic(3)) }).asked.length).toBeLessThan(120)
  })

  it("is spent on a crowd, whose repeated votes still tell", () => {
    expect(rank([0, 0.3, 0.6], logistic(4), { budget: 600 }).asked).toHaveLength(600)
  })

  it("stays closed when a late judgment contradicts a proved order", () => {
    const { sort } = rank(range(10), truth, { budget: 5000 })
    const late = range(40).reduce((sort) => Sort.record(sort, { leftIndex: 9, rightIndex: 0 }, "left"), sort)
    expect([Sort.isDone(late), Sort.isDone(reload(late))]).toEqual([true, true])
  })
})

describe("questions", () => {
  it("show each item about as often on either side", () => {
    const lean = range(40).fill(0)
    for (const { leftIndex, rightIndex } of rank(range(40), slipping(1)).asked) {
      lean[leftIndex]++
      lean[rightIndex]--
    }
    expect(Math.max(...lean.map(Math.abs))).toBeLessThanOrEqual(4)
  })

  it("come many at once, all different, and a skipped one leads to another", () => {
    const sort = Sort.make(range(100), { algorithm })
    expect(new Set(Sort.questions(sort, 64).map(pairKey)).size).toBe(64)
    const skipped = []
    for (const _ of range(10)) skipped.push(...Sort.questions(Sort.make(range(5), { algorithm }), 1, skipped))
    expect(new Set(skipped.map(pairKey)).size).toBe(10)
  })

  it("depend on the seed", () => {
    const first = (seed) => Sort.questions(Sort.make(range(50), { algorithm, seed }), 8)
    expect(first(1)).toEqual(first(1))
    expect(first(1)).not.toEqual(first(2))
  })

  it("depend on the ledger alone, whichever states and branches were looked at before", () => {
    const { sort } = rank(scattered(40, 2, 5), logistic(5, { margin: 0.3 }))
    const visits = fc.array(fc.tuple(fc.nat(300), fc.constantFrom("left", "right", "tie")), { maxLength: 6 })
    const property = fc.property(visits, (visits) => {
      for (const [events, answer] of visits) {
        const past = Sort.at(sort, events)
        for (const state of [Sort.answer(past, answer), past, Sort.answer(Sort.answer(past, "left"), answer)]) {
          const pending = Sort.questions(state, 3)
          expect(Sort.questions(state, 5, pending)).toEqual(Sort.questions(reload(state), 5, pending))
        }
      }
    })
    return fc.assert(property, { seed: 5, numRuns: 25 })
  })

  it("are the same on the way back through a long ledger", () => {
    const states = [Sort.make(scattered(1000, 2, 7), { algorithm })]
    const judge = logistic(7)
    for (const _ of range(45)) states.push(play(states.at(-1), { judge, width: 20, rounds: 15 }).sort)
    for (const state of states.slice(-6).reverse()) {
      expect(Sort.questions(state, 4)).toEqual(Sort.questions(reload(state), 4))
    }
  })
})

describe("edits", () => {
  it("give an item that is added to a finished list its share of the default budget", () => {
    const { sort } = rank(shuffle(60, 1), slipping(1))
    const added = play(Sort.add(Sort.remove(sort, 0), [20.5]), { judge: truth })
    expect(added.asked).toHaveLength(12)
    expect(added.asked.filter(({ left, right }) => left === 20.5 || right === 20.5).length).toBeGreaterThan(6)
    expect(Math.abs(Sort.output(added.sort).indexOf(20.5) - 21)).toBeLessThan(4)
  })

  it("keep what a removed item showed about the others, and ask no more about it", () => {
    let sort = Sort.make([2, 1, 0], { budget: 30 })
    sort = Sort.record(sort, { leftIndex: 2, rightIndex: 1 }, "left")
    sort = Sort.record(Sort.remove(sort, 1), { leftIndex: 1, rightIndex: 0 }, "left")
    expect(Sort.output(sort)).toEqual([0, 2])
    expect(new Set(play(sort).asked.map(pairKey))).toEqual(new Set(["0,2"]))
  })

  it("leave a list that has shrunk to one item done", () => {
    const sort = Sort.remove(Sort.answer(Sort.make([1, 0], { budget: 9 }), "right"), 1)
    expect(Sort.step(sort)).toEqual({ _tag: "Done", output: [1] })
  })
})

it("repairs the order that an exact algorithm got from a judge that errs", () => {
  const judge = slipping(6)
  const { sort } = play(Sort.make(shuffle(60, 6)), { judge })
  const repaired = play(Sort.withOptions(sort, { budget: 700 }), { judge, width: 8 }).sort
  expect(ascending(Sort.output(repaired))).toEqual(range(60))
  expect(tau(Sort.output(sort))).toBeLessThan(0.85)
  expect(tau(Sort.output(repaired))).toBeGreaterThan(0.95)
})
