import type * as Precedence from "../../statistics/precedence.ts"
import { loserOf, winnerOf } from "../../statistics/votes.ts"

/** Two items whose order wants more answers. */
export interface Doubt {
  readonly one: number
  readonly other: number
  /** How many answers are missing: 2 if nothing shows the order yet, 1 if that only needs confirming. */
  readonly missing: number
}

/** How many groups it takes to fill the first `top` places. */
export const groupsWithin = (groups: ReadonlyArray<ReadonlyArray<number>>, top: number): number => {
  let count = 0
  for (let places = 0; count < groups.length && places < top; count++) places += groups[count]!.length
  return count
}

/**
 * What stands between an order that fits every judgment and its proof. Each group must have lost twice to the one
 * before it; below the `top`, twice to any group from the last of the top on.
 */
export const doubts = (
  { votes, classOf }: Precedence.Precedence,
  groups: ReadonlyArray<ReadonlyArray<number>>,
  top: number
): Array<Doubt> => {
  const last = groupsWithin(groups, top) - 1
  const placeOf = new Int32Array(votes.size).fill(-1)
  groups.forEach((group, place) => (placeOf[classOf[group[0]!]!] = place))
  const defeats = new Int32Array(groups.length)
  for (let vote = 0; vote < votes.count; vote++) {
    const winner = placeOf[classOf[winnerOf(votes, vote)]!]!
    const loser = placeOf[classOf[loserOf(votes, vote)]!]!
    if (winner >= 0 && winner < loser && winner >= Math.min(loser - 1, last)) defeats[loser]!++
  }
  const found: Array<Doubt> = []
  for (let place = 1; place < groups.length; place++) {
    const missing = 2 - defeats[place]!
    if (missing > 0) found.push({ one: groups[Math.min(place - 1, last)]![0]!, other: groups[place]![0]!, missing })
  }
  return found
}
