import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Sort } from "asksort/core"
import { Journal } from "asksort/runner"
import * as Failure from "./Failure.ts"
import * as Item from "./Item.ts"
import type { List } from "./lists/List.ts"
import type * as Ranking from "./output/Ranking.ts"
import * as Screen from "./output/Screen.ts"
import * as Words from "./Words.ts"

/** A list being ranked, with or without a journal: all that a way of judging needs. */
export interface Session extends Ranking.Source {
  /** The sort as it stood when the session opened. */
  readonly sort: Sort.Sort<Item.Item>
  readonly criterion: string | undefined
  /** Returns once the answers are safe. */
  readonly save: (answers: Answers) => Effect.Effect<void, Failure.Failure>
  /** These two edit the given, latest, sort. */
  readonly add: (
    sort: Sort.Sort<Item.Item>,
    items: ReadonlyArray<Item.Item>
  ) => Effect.Effect<Sort.Sort<Item.Item>, Failure.Failure>
  readonly remove: (sort: Sort.Sort<Item.Item>, index: number) => Effect.Effect<Sort.Sort<Item.Item>, Failure.Failure>
  /** Takes back the last answer of the given, latest, sort. */
  readonly undo: (sort: Sort.Sort<Item.Item>) => Effect.Effect<Sort.Sort<Item.Item>, Failure.Failure>
}

type Answers = Parameters<Journal.Journal<Item.Item>["save"]>[0]

export interface Options {
  readonly list: List
  readonly sortOptions: Sort.Options
  readonly criterion: string | undefined
  /** The name under which answers are recorded. */
  readonly judge: string
  readonly journal: string | undefined
}

/** What the command keeps in a journal so that the journal alone can be printed. */
export const Meta = Schema.Struct({ columns: Schema.optionalKey(Schema.Array(Schema.String)) })

/** A journal's error, with its exit status. */
const journalFailure = ({ message, reason }: Journal.JournalError): Failure.Failure =>
  reason === "Io" || reason === "Locked"
    ? Failure.failed(message)
    : Failure.badInput(
        reason === "Mismatch"
          ? `${message.replace(/ Go back to that, or use another journal\.$/, "")}\nUse the same --by and --column, or start anew with --journal FILE.`
          : message
      )

const news = (journal: Journal.Journal<Item.Item>, path: string, list: List): ReadonlyArray<string> => {
  if (!journal.resumed) return list.items.length > 1 ? [`Saving answers to ${path}.`] : []
  const label = Item.labeller(list.items, list)
  const change = (items: ReadonlyArray<Item.Item>, what: string): ReadonlyArray<string> =>
    items.length === 0
      ? []
      : [
          `${Words.count(items.length, "item")} ${what}: ${Words.some(
            items.map((item) => Words.quote(label(item))),
            5
          )}.`
        ]
  const { added, keptIn, keptOut, removed, restored, updated } = journal.changes
  return [
    `Continuing from ${path}, with ${Words.count(Sort.progress(journal.sort).answered, "answer")}.`,
    ...(journal.cutLine ? ["Its last line was cut short, and is dropped."] : []),
    ...change(added, "added"),
    ...change(removed, "removed"),
    ...change(restored, "back in the list, answers kept"),
    ...change(updated, "edited outside the judged column, answers kept"),
    ...change(keptIn, "added by hand, and kept"),
    ...change(keptOut, "removed by hand, and left out")
  ]
}

/** Starts or resumes the ranking of a list, and says what changed since the last run. */
export const open = Effect.fnUntraced(function* ({ criterion, journal: path, judge, list, sortOptions }: Options) {
  const { column, columns, items } = list
  if (path === undefined) {
    return {
      sort: Sort.make(items, sortOptions),
      listed: items.map((_, index) => index),
      column,
      columns,
      criterion,
      save: () => Effect.void,
      add: (sort, added) => Effect.succeed(Sort.add(sort, added)),
      remove: (sort, index) => Effect.succeed(Sort.remove(sort, index)),
      undo: (sort) => Effect.succeed(Sort.undo(sort))
    } satisfies Session as Session
  }
  const meta: typeof Meta.Type = columns === undefined ? {} : { columns }
  const journal = yield* Journal.open(path, Schema.Json, {
    ...sortOptions,
    items,
    judge,
    criterion,
    column,
    meta
  }).pipe(Effect.mapError(journalFailure))
  yield* Screen.say(...news(journal, path, list))
  return {
    sort: journal.sort,
    listed: journal.listed,
    column,
    columns,
    criterion,
    save: (answers) => Effect.mapError(journal.save(answers), journalFailure),
    add: (_, added) => Effect.mapError(journal.add(added), journalFailure),
    remove: (_, index) => Effect.mapError(journal.remove(index), journalFailure),
    undo: () => Effect.mapError(journal.undo, journalFailure)
  } satisfies Session as Session
})
