import { type Buckets, buckets, loserOf, tieClasses, type Votes, winnerOf } from "./votes.ts"

/** Judgments that no order can satisfy together. */
export interface Conflict {
  readonly indices: ReadonlyArray<number>
  readonly votes: ReadonlyArray<number>
}

/** Calls `visit` with the votes on each pair that has any. */
export const eachPair = (votes: Votes, visit: (pair: ReadonlyArray<number>) => void): void => {
  const { size, count, left, right } = votes
  const { first, next } = buckets(size, count, (vote) => Math.min(left[vote]!, right[vote]!))
  for (let item = 0; item < size; item++) {
    const pairs = new Map<number, Array<number>>()
    for (let vote = first[item]!; vote >= 0; vote = next[vote]!) {
      const rival = left[vote]! + right[vote]! - item
      if (pairs.get(rival)?.push(vote) === undefined) pairs.set(rival, [vote])
    }
    pairs.forEach((pair) => visit(pair))
  }
}

const verdictOf = (votes: Votes, vote: number): number => (votes.sign[vote] === 0 ? -1 : winnerOf(votes, vote))

/** Whether the votes on one pair differ, be it only between a tie and a win. */
export const isReversed = (votes: Votes, pair: ReadonlyArray<number>): boolean =>
  pair.some((vote) => verdictOf(votes, vote) !== verdictOf(votes, pair[0]!))

/** The earliest of a pair's votes that has its most common verdict. */
const majority = (votes: Votes, pair: ReadonlyArray<number>): number => {
  const counts = new Map<number, number>()
  const support = (vote: number): number => counts.get(verdictOf(votes, vote)) ?? 0
  for (const vote of pair) counts.set(verdictOf(votes, vote), support(vote) + 1)
  return pair.reduce((best, vote) => (support(vote) > support(best) ? vote : best))
}

/** An arc leads from a winner to a loser. Arc `2 * vote` is the vote itself, and a tie also has the next, backwards. */
interface Graph {
  readonly votes: Votes
  readonly arcs: Buckets
  readonly heads: Int32Array
  /** The votes that stand for their pair, and are in no cycle yet. */
  readonly free: Uint8Array
}

/** Tarjan's strongly connected components, with a stack of its own. Every cycle lies within one. */
const components = ({ votes, arcs, heads }: Graph): Int32Array => {
  const cursor = arcs.first.slice()
  const entered = new Int32Array(votes.size)
  const lowest = new Int32Array(votes.size)
  const component = new Int32Array(votes.size).fill(-1)
  const open: Array<number> = []
  for (let root = 0, clock = 0; root < votes.size; root++) {
    for (const path = entered[root] === 0 ? [root] : []; path.length > 0;) {
      const item = path.at(-1)!
      if (entered[item] === 0) {
        entered[item] = lowest[item] = ++clock
        open.push(item)
      }
      const arc = cursor[item]!
      if (arc < 0) {
        path.pop()
        if (lowest[item] === entered[item]) while (component[item]! < 0) component[open.pop()!] = item
        continue
      }
      const head = heads[arc]!
      if (entered[head] === 0) path.push(head)
      else {
        if (component[head]! < 0) lowest[item] = Math.min(lowest[item]!, lowest[head]!)
        cursor[item] = arcs.next[arc]!
      }
    }
  }
  return component
}

/** Cycles that share no vote, the shortest first. Each search is breadth-first, and together they take linear time. */
const cycles = (graph: Graph, suspects: ReadonlyArray<number>): Array<Conflict> => {
  const { votes, arcs, heads, free } = graph
  const component = components(graph)
  const reachedIn = new Int32Array(votes.size).fill(-1)
  const reachedBy = new Int32Array(votes.size)
  let searches = 0
  let effort = 0

  const close = (vote: number, limit: number): Conflict | undefined => {
    const [winner, loser] = [winnerOf(votes, vote), loserOf(votes, vote)]
    const search = searches++
    const deadline = effort + limit
    const queue = [loser]
    reachedIn[loser] = search
    for (const item of queue) {
      for (let arc = arcs.first[item]!; arc >= 0; arc = arcs.next[arc]!) {
        if (++effort > deadline) return undefined
        const head = heads[arc]!
        if (!free[arc >> 1] || reachedIn[head] === search || component[head] !== component[loser]) continue
        reachedIn[head] = search
        reachedBy[head] = arc
        queue.push(head)
        if (head !== winner) continue
        const path: Array<number> = []
        for (let at = winner; at !== loser; at = heads[reachedBy[at]! ^ 1]!) path.push(reachedBy[at]!)
        const cycle = [2 * vote, ...path.reverse()]
        return { indices: cycle.map((link) => heads[link ^ 1]!), votes: cycle.map((link) => link >> 1) }
      }
    }
    return undefined
  }

  const found: Array<Conflict> = []
  const allowance = 1_000_000 + 16 * votes.count
  // Quick searches go first, so that a few long ones cannot use up the allowance.
  for (const limit of [256, Infinity]) {
    effort = 0
    for (const vote of suspects) {
      if (effort > allowance) break
      if (!free[vote] || component[votes.left[vote]!] !== component[votes.right[vote]!]) continue
      const cycle = close(vote, limit)
      if (cycle === undefined) continue
      for (const link of cycle.votes) free[link] = 0
      found.push(cycle)
    }
  }
  return found.sort((one, other) => one.votes.length - other.votes.length)
}

/**
 * Reversed pairs, then cycles among the pairs' majority verdicts. Every cycle has a win that goes against the order of `places`, or
 * else lies among tied items, so only such wins are searched from.
 */
export const conflicts = (votes: Votes, places: Int32Array): Array<Conflict> => {
  const reversals: Array<Conflict> = []
  const free = new Uint8Array(votes.count)
  eachPair(votes, (pair) => {
    const first = pair[0]!
    if (isReversed(votes, pair))
      reversals.push({ indices: [winnerOf(votes, first), loserOf(votes, first)], votes: pair })
    free[pair.length === 1 ? first : majority(votes, pair)] = 1
  })
  const heads = new Int32Array(2 * votes.count).map((_, arc) => (arc % 2 === 0 ? loserOf : winnerOf)(votes, arc >> 1))
  const arcs = buckets(votes.size, 2 * votes.count, (arc) =>
    free[arc >> 1] && (arc % 2 === 0 || votes.sign[arc >> 1] === 0) ? heads[arc ^ 1]! : -1
  )
  const classOf = tieClasses(votes)
  const suspects: Array<number> = []
  votes.sign.forEach((sign, vote) => {
    const [winner, loser] = [classOf[winnerOf(votes, vote)]!, classOf[loserOf(votes, vote)]!]
    if (sign !== 0 && places[winner]! >= places[loser]!) suspects.push(vote)
  })
  reversals.sort((one, other) => one.votes[0]! - other.votes[0]!)
  return [...reversals, ...cycles({ votes, arcs, heads, free }, suspects)]
}
