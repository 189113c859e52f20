import * as Chain from "../../chain/chain.ts"
import * as IntMap from "../../collections/IntMap.ts"
import * as List from "../../collections/List.ts"
import * as Drift from "./drift.ts"

export interface Lanes {
  readonly chain: Chain.Chain
  readonly drift: Drift.Drift
  /** How many items the guessed order covers. */
  readonly size: number
  /** How many questions can be out at once. */
  readonly width: number
  readonly busy: ReadonlySet<number> | undefined
}

const stretchFor = (size: number): number => Math.max(4, Math.round(Math.sqrt(size)))

/** Lanes pay once enough items are placed to show that few stray beyond their own stretch. */
export const areWorthwhile = ({ scatter }: Drift.Drift, placed: number, size: number): boolean =>
  scatter < Math.min(placed / 8, stretchFor(size) / 3)

/** How many items search the chain at once. They would crowd into the same gaps if the landings were not scattered. */
export const window = (drift: Drift.Drift, placed: number, size: number): number =>
  areWorthwhile(drift, placed, size) ? 1 : Math.max(1, drift.scatter / 2)

/**
 * In a nearly sorted list only the next item has anything to ask of the chain. Spare slots go to the stretches further
 * on instead, each sorted by insertion on its own. When the chain gets there, those answers place most of it for free.
 */
export const questions = (lanes: Lanes, limit: number): Array<readonly [number, number]> => {
  const stretch = stretchFor(lanes.size)
  const first = (Math.floor(IntMap.nextKey(lanes.chain.waiting, 0)! / stretch) + 1) * stretch
  const end = Math.min(lanes.size, first + 2 * lanes.width * stretch)
  const occupied = new Set(Array.from(lanes.busy ?? [], (group) => group - (group % stretch)))
  const pairs: Array<readonly [number, number]> = []
  for (let start = first; start < end && pairs.length < limit; start += stretch) {
    const pair = occupied.has(start) ? undefined : nextInStretch(lanes, start, Math.min(end, start + stretch))
    if (pair !== undefined && Chain.compare(lanes.chain, pair[0], pair[1]) === undefined) pairs.push(pair)
  }
  return pairs
}

/** Retraces the stretch's insertions from the links between its items, up to the first that is unfinished. */
const nextInStretch = ({ chain, drift }: Lanes, start: number, end: number): readonly [number, number] | undefined => {
  const sorted: Array<number> = []
  const positions = (links: List.List<number>): Array<number> =>
    List.toArray(links)
      .map((item) => sorted.indexOf(Chain.groupOf(chain, item)))
      .filter((position) => position >= 0)
  for (let group = start; group < end; group++) {
    if (!IntMap.has(chain.waiting, group)) continue
    const span = IntMap.get(chain.spans, group)
    const from = Math.max(-1, ...positions(span?.earlier)) + 1
    const to = Math.min(sorted.length, ...positions(span?.later))
    if (from < to) return [sorted[Drift.pivot(drift, from, to, sorted.length)]!, group]
    sorted.splice(from, 0, group)
  }
  return undefined
}
