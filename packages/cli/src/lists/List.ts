import * as Result from "effect/Result"
import * as Item from "../Item.ts"
import * as Words from "../Words.ts"
import * as Encoding from "./Encoding.ts"
import * as JsonList from "./JsonList.ts"
import * as Reader from "./Reader.ts"
import * as Table from "./Table.ts"
import * as TextList from "./TextList.ts"

/** The formats that a list may have. */
export const formats = ["text", "csv", "tsv", "json", "jsonl"] as const
export type Format = (typeof formats)[number]

/** A list that has been read. `column` is spelled as in the list. */
export interface List extends Item.Layout {
  readonly items: ReadonlyArray<Item.Item>
  /** What was skipped, changed or guessed on the way. */
  readonly notes: ReadonlyArray<string>
}

export interface Options {
  /** The file's name, for its extension. */
  readonly name: string
  readonly column?: string | undefined
  readonly format?: Format | undefined
  readonly encoding?: string | undefined
}

// A list copied from a chat comes with its code fence. The fence's line stays, to keep the numbering.
const unfence = (text: string): string => {
  const opening = /^```\w*[ \t]*(?=\n)/.exec(text)?.[0]
  return opening !== undefined && text.trimEnd().endsWith("\n```") ? text.trimEnd().slice(opening.length, -3) : text
}

/** JSON and JSON Lines are often saved under each other's name, so the content decides. */
const jsonFormat = (text: string, named: Format | undefined): Format => {
  const [first = "", second] = Array.from(
    Reader.filledLines(text.slice(0, 2 * Reader.limits.itemSize)),
    (l) => l.text
  ).filter((line) => !line.startsWith("//"))
  if (JsonList.isValue(first)) {
    if (second !== undefined) return "jsonl"
    return first.startsWith("[") || named === "json" || (named === undefined && /^\{"[^"]*":\s*\[/.test(first))
      ? "json"
      : "jsonl"
  }
  if (first === "[" || first === "{") return "json"
  return named ?? (first.startsWith("{") ? "jsonl" : "json")
}

const detect = (text: string, { name, column }: Options, note: Reader.Note): Format => {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase()
  if (extension === "csv") return "csv"
  if (extension === "tsv" || extension === "tab") return "tsv"
  if (extension === "json") return jsonFormat(text, "json")
  if (extension === "jsonl" || extension === "ndjson") return jsonFormat(text, "jsonl")
  const isText = extension === "txt" || extension === "md"
  const startsAsJson = /^\s*(?:\{\s*"|\[\s*(?:["{]|\[\s*["\d]|-?[\d.]+\s*,))/.test(text)
  if ((startsAsJson && !isText) || (/^\s*\[/.test(text) && JsonList.isValue(text))) return jsonFormat(text, undefined)
  if (column !== undefined) return startsAsJson ? jsonFormat(text, undefined) : "csv"
  // A spreadsheet's "Unicode Text" is a .txt file with tabs.
  if (!Table.isTable(text, isText ? "\t" : ",;\t")) return "text"
  note("it is read as a table under a header. For an item a line, use --input-format text.")
  return "csv"
}

const read = (text: string, options: Options, note: Reader.Note): Reader.Contents => {
  if (text.trim() === "") return { items: [], lines: [] }
  switch (options.format ?? detect(text, options, note)) {
    case "text":
      return TextList.read(text, note)
    case "csv":
      return Table.read(text, ",", options.column, note)
    case "tsv":
      return Table.read(text, "\t", options.column, note)
    case "json":
      return JsonList.read(text, note)
    case "jsonl":
      return JsonList.readLines(text, note)
  }
}

const checkSizes = ({ items, lines }: Reader.Contents): void => {
  if (items.length > Reader.limits.items) throw Reader.tooManyItems()
  let total = 0
  for (const [index, item] of items.entries()) {
    const size = JSON.stringify(item).length
    if (size > Reader.limits.itemSize) throw Reader.itemTooLarge(lines[index] ?? 1)
    if ((total += size) > Reader.limits.totalSize) throw Reader.itemsTooLarge()
  }
}

const resolveColumn = ({ items, lines, columns }: Reader.Contents, wanted: string, note: Reader.Note): string => {
  const names = Item.columns(items, columns)
  if (items.length === 0 && names.length === 0) return wanted
  const column = Item.findColumn(names, wanted)
  if (column === undefined) {
    const real =
      names.length === 0 ? "Its items have no columns" : `Its columns are ${Words.some(names.map(Words.quote), 60)}`
    throw new Reader.ListError({ message: `there is no column ${Words.quote(wanted)}. ${real}.` })
  }
  const empty = lines.filter((_, index) => (Item.cell(items[index] ?? null, column) ?? "") === "")
  if (empty.length > 0) note(`the column ${Words.quote(column)} is empty on ${Words.lines(empty)}.`)
  return column
}

const noteDuplicates = ({ items, lines }: Reader.Contents, column: string | undefined, note: Reader.Note): void => {
  const seen = new Set<string>()
  const repeats = lines.filter((_, index) => {
    const before = seen.size
    return seen.add(JSON.stringify(Item.judged(items[index] ?? null, column))).size === before
  })
  if (repeats.length === 0) return
  note(`${Words.count(repeats.length, "duplicate")} on ${Words.lines(repeats)}; each stays a separate item.`)
}

/** Reads a list in any format and encoding. */
export const parse = (bytes: Uint8Array, options: Options): Result.Result<List, Reader.ListError> => {
  const notes: Array<string> = []
  const note: Reader.Note = (message) => void notes.push(message)
  try {
    const contents = read(unfence(Encoding.decode(bytes, options.encoding, note)), options, note)
    checkSizes(contents)
    const column = options.column === undefined ? undefined : resolveColumn(contents, options.column, note)
    noteDuplicates(contents, column, note)
    if (contents.items.length === 0) note("the list has no items.")
    return Result.succeed({ items: contents.items, columns: contents.columns, column, notes })
  } catch (error) {
    if (!(error instanceof Reader.ListError)) throw error
    // A wrong guess on the way may be the real cause.
    const guess = notes.find((message) => /--encoding|--input-format/.test(message))
    return Result.fail(
      guess === undefined ? error : new Reader.ListError({ message: `${error.message}\nNote: ${guess}` })
    )
  }
}
