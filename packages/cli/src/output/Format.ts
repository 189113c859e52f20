import type { Json } from "effect/Schema"
import { Human } from "asksort/comparators"
import * as Item from "../Item.ts"
import type { Entry, Ranking } from "./Ranking.ts"

/** The formats in which a ranking is written. */
export const names = ["text", "csv", "json"] as const
export type Name = (typeof names)[number]

const text = (ranking: Ranking, forTerminal: boolean): string => {
  const width = String(ranking.entries.at(-1)?.rank ?? "").length
  const line = ({ item, rank }: Entry): string =>
    `${forTerminal ? `${String(rank).padStart(width)}. ` : ""}${Human.printable(ranking.label(item))}\n`
  return ranking.entries.map(line).join("")
}

// Spreadsheets look past leading space, and some take the full-width signs too.
const formula = /^[\t\r]|^\s*[=+\-@＝＋－＠]/

/** A cell that a spreadsheet would run gets an apostrophe, which marks it as text. */
const defuse = (cell: string): string => (formula.test(cell) && !Item.isNumber(cell) ? `'${cell}` : cell)

// Semicolons and tabs are quoted too, since a spreadsheet in another locale would start a cell there.
const quote = (cell: string): string => (/[",;\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)

const csv = ({ columns: known, entries }: Ranking, forTerminal: boolean): string => {
  const items = entries.map(({ item }) => item)
  const columns = Item.columns(items, known)
  const hasBareItems = columns.length === 0 || !items.every(Item.isRow)
  const hasScores = entries.some(({ score }) => score !== undefined)
  const taken = new Set(columns.map((name) => name.toLowerCase()))
  const fresh = (name: string, use: number = 1): string => {
    const candidate = use === 1 ? name : `${name}_${use}`
    return taken.has(candidate) ? fresh(name, use + 1) : candidate
  }
  const row = (cells: ReadonlyArray<Json | undefined>): string => {
    const texts = cells.map((cell) => defuse(Item.text(cell ?? undefined)))
    return `${texts.map((cell) => quote(forTerminal ? Human.printable(cell) : cell)).join(",")}\n`
  }
  const header = row([
    fresh("rank"),
    ...(hasBareItems ? [fresh("item")] : []),
    ...columns,
    ...(hasScores ? [fresh("score"), fresh("error")] : [])
  ])
  const body = entries.map(({ error, item, rank, score }) =>
    row([
      rank,
      ...(hasBareItems ? [Item.isRow(item) ? "" : item] : []),
      ...columns.map((column) => Item.cell(item, column)),
      ...(hasScores ? [score, error] : [])
    ])
  )
  return header + body.join("")
}

const json = ({ answered, done, entries }: Ranking): string => {
  const lines = entries.map((entry) => `\n  ${JSON.stringify(entry)}`)
  // JSON.stringify leaves these controls raw, and a terminal would obey them.
  return `{"done":${done},"answered":${answered},"ranking":[${lines.join(",")}${lines.length > 0 ? "\n" : ""}]}\n`.replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`
  )
}

/** A ranking as a file's text. For a terminal, text is numbered, and CSV has its control characters made visible. */
export const render = (ranking: Ranking, format: Name, forTerminal: boolean = false): string =>
  format === "json" ? json(ranking) : (format === "csv" ? csv : text)(ranking, forTerminal)
