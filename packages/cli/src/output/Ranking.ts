import { Sort } from "asksort/core"
import { Journal } from "asksort/runner"
import * as Item from "../Item.ts"

/** One line of a ranking. `index` is the item's place in the list, from 0. */
export interface Entry {
  readonly rank: number
  readonly index: number
  readonly item: Item.Item
  readonly score?: number
  readonly error?: number
}

/** All that the output formats need. */
export interface Ranking {
  readonly done: boolean
  readonly answered: number
  readonly entries: ReadonlyArray<Entry>
  readonly columns: ReadonlyArray<string> | undefined
  readonly label: (item: Item.Item) => string
}

/** A list's layout, and the sort's index for each of its entries. */
export interface Source extends Item.Layout {
  readonly listed: ReadonlyArray<number>
}

// Further digits are noise, beside errors of a tenth and more.
const round = (value: number): number => Math.round(value * 1e4) / 1e4 + 0

/** The best order that the sort's answers allow. */
export const make = (sort: Sort.Sort<Item.Item>, source: Source): Ranking => {
  const scored = Sort.options(sort).algorithm === "bradley-terry" ? Sort.scores(sort) : []
  const scores = new Map(scored.map(({ error, index, score }) => [index, { score: round(score), error: round(error) }]))
  return {
    done: Sort.isDone(sort),
    answered: Sort.progress(sort).answered,
    entries: Journal.ranking(sort, source.listed).map(({ index, item, position, rank }) => ({
      rank,
      index: position,
      item,
      ...scores.get(index)
    })),
    columns: source.columns,
    label: Item.labeller(Sort.input(sort), source)
  }
}
