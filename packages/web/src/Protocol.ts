/** What the pages and their server say to each other. They ship together, so none of it is a public format. */
import * as Schema from "effect/Schema"
import { Answer, type Sort } from "asksort/core"

/** An item as a page shows it. */
export interface Card {
  readonly index: number
  readonly label: string
  readonly fields: ReadonlyArray<readonly [name: string, value: string]>
  /** The number under which the server has the item's picture. */
  readonly picture: number | undefined
}

export interface Row extends Omit<Card, "fields"> {
  readonly rank: number
  readonly tied: boolean
}

/** All that one tab of the ranking page shows. */
export interface View {
  /** Grows with every change, from whichever tab. */
  readonly revision: number
  readonly name: string
  readonly criterion: string | undefined
  readonly journal: string | undefined
  /** Why the command has ended, once it has. */
  readonly closed: "finish" | "limit" | undefined
  readonly done: boolean
  /** The ticket stands for one showing of the question, and is good for one answer. */
  readonly question: { readonly ticket: number; readonly left: Card; readonly right: Card } | undefined
  readonly progress: Sort.Progress
  readonly size: number
  readonly canUndo: boolean
  /** The first rows of the `ranked` that there are. */
  readonly rows: ReadonlyArray<Row>
  readonly ranked: number
  readonly notice: string
  /** Sent along, so that a download still works once the server has gone. */
  readonly files: { readonly csv: string; readonly json: string } | undefined
}

const Id = Schema.String.check(Schema.isMaxLength(64))
const Count = Schema.FiniteFromString.check(Schema.isInt(), Schema.isGreaterThanOrEqualTo(0))

/** Who is asking. `tab` outlives a reload, and `visit` does not. */
export const Visitor = Schema.Struct({ tab: Id, visit: Id, rows: Count, since: Schema.optionalKey(Count) })
export type Visitor = typeof Visitor.Type

export const Action = Schema.Union([
  Schema.TaggedStruct("Answer", { ticket: Schema.Natural, answer: Answer, millis: Schema.Natural }),
  Schema.TaggedStruct("Skip", { ticket: Schema.Natural }),
  Schema.TaggedStruct("Undo", { revision: Schema.Natural }),
  Schema.TaggedStruct("Add", { text: Schema.String }),
  Schema.TaggedStruct("Remove", { index: Schema.Natural }),
  Schema.TaggedStruct("Finish", {})
])
export type Action = typeof Action.Type

/** An action may be sent any number of times under one `id`, and is carried out once. */
export const Letter = Schema.Struct({ id: Id, action: Action })
export type Letter = typeof Letter.Type

/** A journal as the debugger gets it. Algorithms never look at items, so each item is its own index. */
export interface Source {
  readonly revision: number
  readonly name: string
  readonly criterion: string | undefined
  readonly sort: Sort.Saved
  readonly labels: ReadonlyArray<string>
  /** These two run parallel to the ledger. */
  readonly judges: ReadonlyArray<string | null>
  readonly millis: ReadonlyArray<number | null>
}

/** Another answer for a past judgment. It names the pair too, since a live journal's history can change. */
export const Change = Schema.Struct({
  position: Schema.Natural,
  leftIndex: Schema.Natural,
  rightIndex: Schema.Natural,
  answer: Answer
})
export type Change = typeof Change.Type

export const Branch = Schema.Struct({
  name: Schema.String.check(Schema.isMaxLength(200)),
  changes: Schema.Array(Change).check(Schema.isMinLength(1), Schema.isMaxLength(100))
})
export type Branch = typeof Branch.Type
