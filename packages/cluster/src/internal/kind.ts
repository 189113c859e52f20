import type { Entity } from "effect/cluster/Entity"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { type Algorithm, Sort } from "asksort/core"
import type { DurableSortError } from "../DurableSortError.ts"
import { invalid, mustBe, unreadable } from "./errors.ts"
import { entityOf, type Rpcs } from "./protocol.ts"
import type { Head, Judgment, NewSort, Standing } from "./store/Store.ts"

/** The sorts that share a name, a type of item and a judge. */
export interface Kind<A> {
  readonly name: string
  readonly item: Schema.Codec<A, unknown>
  readonly algorithms: ReadonlyArray<Algorithm.Algorithm>
  readonly entity: Entity<string, Rpcs>
}

/** The options of `Sort.make`, and what to rank by. */
export interface StartOptions extends Omit<Sort.Options, "id"> {
  /** Handed to whoever judges the sort. */
  readonly criterion?: string | undefined
}

// At three bytes a character, a row still fits the 16 MiB that the PostgreSQL driver accepts.
const maxItemLength = 4_000_000
const maxListLength = 128_000_000
const maxCriterionLength = 100_000

/** PostgreSQL's text holds neither NUL nor half a surrogate pair. */
export const checkName = (what: string, name: unknown, maxLength: number): DurableSortError | undefined =>
  typeof name === "string" && name.length > 0 && name.length <= maxLength && !/\p{Cc}|\p{Cs}/u.test(name)
    ? undefined
    : mustBe(what, `text of 1 to ${maxLength} characters, none of them a control character`, name)

export const make = <A>(
  name: string,
  item: Schema.Codec<A, unknown>,
  algorithms: ReadonlyArray<Algorithm.Algorithm>
): Kind<A> => {
  const fault = checkName("DurableSort.make: the name", name, 100)
  if (fault !== undefined) throw new RangeError(fault.message)
  return { name, item, algorithms, entity: entityOf(name) }
}

export const standingOf = (sort: Sort.Sort<unknown>): Standing =>
  Sort.isDone(sort)
    ? { status: "Done", remainingAtMost: 0 }
    : { status: "Running", remainingAtMost: Sort.progress(sort).remainingAtMost }

/** Checks what a user gave to `start`, and puts it in its stored form. */
export const encode = Effect.fnUntraced(
  function* <A>(
    kind: Kind<A>,
    id: string,
    list: Iterable<A>,
    { criterion, ...sortOptions }: StartOptions
  ): Effect.fn.Return<NewSort, DurableSortError> {
    if (criterion !== undefined && (typeof criterion !== "string" || criterion.length > maxCriterionLength)) {
      return yield* mustBe("The criterion", `text of at most ${maxCriterionLength} characters`, criterion)
    }
    if (typeof list?.[Symbol.iterator] !== "function") return yield* mustBe("The items", "iterable", list)
    const sort = Sort.make(list, sortOptions)
    const schema = Sort.schema(kind.item, kind)
    const { algorithm, options, items: encoded } = yield* Effect.mapError(Schema.encodeEffect(schema)(sort), invalid)
    const items = encoded.map((item) => JSON.stringify(item))
    const tooLong = items.findIndex((item) => item.length > maxItemLength)
    if (tooLong >= 0) return yield* invalid(`Item ${tooLong} takes more than ${maxItemLength} characters as JSON`)
    if (items.reduce((sum, item) => sum + item.length, 0) > maxListLength) {
      return yield* invalid(`The items take more than ${maxListLength} characters as JSON`)
    }
    const setup = { algorithm, options, ...(criterion !== undefined && { criterion }) }
    return { id, setup, items, ...standingOf(sort) }
  },
  // Sort.make throws on a bad option, and JSON on an item that is circular or nested without end.
  Effect.catchDefect((defect) => Effect.fail(invalid(defect)))
)

export const toSaved = (
  { id, setup }: Head,
  items: ReadonlyArray<Schema.Json>,
  judgments: ReadonlyArray<Judgment>
): Sort.Saved => ({
  version: 1,
  id,
  algorithm: setup.algorithm,
  options: setup.options,
  items,
  ledger: judgments.map(({ leftIndex, rightIndex, answer }) => [leftIndex, rightIndex, answer])
})

export const decodeSort = <A>(
  kind: Pick<Kind<A>, "item" | "algorithms">,
  saved: Sort.Saved
): Effect.Effect<Sort.Sort<A>, DurableSortError> =>
  Effect.mapError(Schema.decodeEffect(Sort.schema(kind.item, kind))(saved), (error) => unreadable(saved.id, error))

export const decodeItems = <A>(
  kind: Kind<A>,
  { id }: Head,
  items: ReadonlyMap<number, string>
): Effect.Effect<ReadonlyMap<number, A>, DurableSortError> => {
  const decode = Schema.decodeEffect(Schema.fromJsonString(Schema.toCodecJson(kind.item)))
  return Effect.forEach(items, ([index, text]) =>
    Effect.mapBoth(decode(text), {
      onSuccess: (item) => [index, item] as const,
      onFailure: (error) => unreadable(id, `item ${index}: ${error.message}`)
    })
  ).pipe(Effect.map((entries) => new Map(entries)))
}
