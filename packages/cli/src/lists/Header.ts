import * as Words from "../Words.ts"
import * as Item from "../Item.ts"
import type { Note } from "./Reader.ts"
import type { Row } from "./Rows.ts"

const filled = (row: Row): number => row.cells.filter((cell) => cell !== "").length

/** How many cells a row has, up to its last filled one. */
export const extent = (row: Row): number => row.cells.findLastIndex((cell) => cell !== "") + 1

/** Whether a row could name columns: it holds no number, except years. */
export const hasOnlyNames = (row: Row): boolean =>
  row.cells.every((cell) => !Item.isNumber(cell) || /^(?:19|20)\d\d$/.test(cell))

const isComment = (row: Row): boolean => /^#\s*\S/.test(row.cells[0] ?? "")

/** The position of the header among the rows: past a title, export details or a row of group names. */
export const find = (rows: ReadonlyArray<Row>, column: string | undefined): number => {
  const first = rows.slice(0, 50)
  // The later rows are surely part of the table.
  const width = Math.max(...first.slice(first.length >> 1).map(extent))
  const isAbove = (row: Row, header: Row, position: number): boolean =>
    extent(row) < extent(header) &&
    (filled(row) * 2 <= filled(header) || isComment(row) || header.line > (first[position - 1]?.line ?? 0) + 1)
  const guess = first.findIndex(
    (row, position) =>
      extent(row) >= width &&
      filled(row) >= width - 1 &&
      filled(row) > 1 &&
      hasOnlyNames(row) &&
      first.slice(0, position).every((above) => isAbove(above, row, position))
  )
  const names = (row: Row | undefined): boolean =>
    column !== undefined && row !== undefined && Item.findColumn(row.cells, column) !== undefined
  if (names(first[guess])) return guess
  const named = first.findIndex((row, position) => (position === 0 || extent(row) >= width) && names(row))
  return Math.max(0, named === -1 ? guess : named)
}

/** A distinct name for each column, and none for a column that has neither a name nor a value. */
export const names = (header: Row, body: ReadonlyArray<Row>, note: Note): ReadonlyArray<string | undefined> => {
  const taken = new Set(header.cells.map((cell) => cell.trim()))
  const uses = new Map<string, number>()
  const used = new Set<number>()
  for (const { cells } of body) cells.forEach((cell, position) => cell !== "" && used.add(position))
  const renamed: Array<string> = []
  const result = header.cells.map((cell, position) => {
    const typed = cell.trim()
    if (typed === "" && !used.has(position)) return undefined
    const base = typed === "" ? `column ${position + 1}` : typed
    let use = (uses.get(base) ?? 0) + 1
    let name = use === 1 ? base : `${base}_${use}`
    while (name !== typed && taken.has(name)) name = `${base}_${++use}`
    uses.set(base, use)
    taken.add(name)
    if (name !== typed) renamed.push(Words.quote(name))
    return name
  })
  if (renamed.length > 0) {
    note(`line ${header.line}: columns with no name or a repeated one are called ${Words.some(renamed)}.`)
  }
  return result
}
