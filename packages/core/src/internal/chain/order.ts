import * as IntMap from "../collections/IntMap.ts"
import * as List from "../collections/List.ts"
import * as Sequence from "../collections/Sequence.ts"
import { type Chain, groupOf, spanOf } from "./chain.ts"

/**
 * Every group with an estimate of where it belongs, which agrees with all that the chain knows. The gap before position
 * p is the interval from p to p + 1. An unplaced group goes to the middle of its span, shifted by how many groups are
 * known to lie on either side of it; with `inOrder`, it goes to the end, in the order of the names.
 */
export const estimates = (self: Chain, inOrder: boolean): Array<{ group: number; estimate: number }> => {
  const ahead = depths(self, "later", inOrder ? (group) => group : () => 0)
  const behind = depths(self, "earlier", () => 0)
  const placed = Sequence.toArray(self.sequence).map((group, position) => ({ group, estimate: position + 1 }))
  const unplaced = Array.from(IntMap.keys(self.waiting), (group) => {
    const { from, to } = spanOf(self, group)
    const before = (ahead.get(group) ?? (inOrder ? group : 0)) + 1
    const after = (behind.get(group) ?? 0) + 1
    return {
      group,
      estimate: inOrder ? to + before / (before + 1) : from + ((to + 1 - from) * before) / (before + after)
    }
  })
  return [...placed, ...unplaced]
}

/** The longest path to each group along one kind of link, by Kahn's method. It stops at a cycle. */
const depths = (self: Chain, along: "earlier" | "later", least: (group: number) => number): Map<number, number> => {
  const groups = [...IntMap.keys(self.spans)]
  const targets = (group: number): Array<number> =>
    List.toArray(IntMap.get(self.spans, group)![along])
      .map((item) => groupOf(self, item))
      .filter((target) => target !== group && IntMap.has(self.spans, target))
  const unvisited = new Map<number, number>()
  for (const target of groups.flatMap(targets)) unvisited.set(target, (unvisited.get(target) ?? 0) + 1)
  const depth = new Map(groups.map((group) => [group, least(group)]))
  const ready = groups.filter((group) => !unvisited.has(group))
  for (const group of ready) {
    for (const target of targets(group)) {
      depth.set(target, Math.max(depth.get(target)!, depth.get(group)! + 1))
      unvisited.set(target, unvisited.get(target)! - 1)
      if (unvisited.get(target) === 0) ready.push(target)
    }
  }
  return depth
}
