// The lines of a journal, as docs/formats.md describes them.
import { Answer } from "asksort/core"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"

export const format = "asksort-journal"
export const version = 1

export const maxFileBytes = 2 ** 30
export const maxLineBytes = 2 ** 28
export const maxJudgeLength = 200
export const maxNesting = 200

const isShallow = (value: unknown, levels: number): boolean =>
  !Predicate.isObjectOrArray(value) ||
  (levels > 0 && Object.values(value).every((inner) => isShallow(inner, levels - 1)))

/** A user's value. The limit keeps everything that walks it, `JSON.stringify` included, within the stack. */
export const Value = Schema.Unknown.check(
  Schema.makeFilter((value) => isShallow(value, maxNesting) || `nested more than ${maxNesting} levels deep`)
)

const Index = Schema.Natural

const Settings = Schema.Struct({
  algorithm: Schema.String,
  options: Schema.Struct({
    top: Schema.optional(Schema.Int),
    presorted: Schema.optional(Schema.Boolean),
    budget: Schema.optional(Schema.Int),
    seed: Schema.optional(Schema.Int)
  })
})
export type Settings = typeof Settings.Type

const Header = Schema.Struct({
  format: Schema.Literal(format),
  version: Schema.Literal(version),
  id: Schema.String,
  criterion: Schema.optional(Schema.String),
  column: Schema.optional(Schema.String),
  meta: Schema.optional(Value),
  ...Settings.fields,
  items: Schema.Array(Value)
})
export type Header = typeof Header.Type

const ListChange = Schema.Struct({
  list: Schema.Array(Index),
  added: Schema.Array(Value),
  removed: Schema.Array(Index),
  restored: Schema.Array(Index),
  updated: Schema.Array(Schema.Tuple([Index, Value]))
})
export type ListChange = typeof ListChange.Type

// Each kind of line, under the field that tells it from the others.
const lines = {
  answer: Schema.Struct({
    left: Index,
    right: Index,
    answer: Answer,
    judge: Schema.String,
    millis: Schema.optional(Schema.Natural)
  }),
  add: Schema.Struct({ add: Schema.Array(Value) }),
  remove: Schema.Struct({ remove: Index }),
  undo: Schema.Struct({ undo: Schema.Literal(true) }),
  list: ListChange,
  algorithm: Settings,
  meta: Schema.Struct({ meta: Value })
}
export type Line = (typeof lines)[keyof typeof lines]["Type"]

// A misspelt field is damage, not something to pass over.
const strict = { onExcessProperty: "error" } as const

const decoders = Object.entries(lines).map(([field, schema]) => ({
  field,
  decode: Schema.decodeUnknownSync(schema, strict)
}))

export const decodeHeader: (json: unknown) => Header = Schema.decodeUnknownSync(Header, strict)

export const decodeLine = (json: unknown): Line => {
  const decoder = decoders.find(({ field }) => Predicate.hasProperty(json, field))
  if (decoder === undefined) throw new Error("it is not a kind of line that a journal holds")
  return decoder.decode(json)
}
