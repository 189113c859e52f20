import * as Effect from "effect/Effect"
import { SqlClient } from "effect/sql/SqlClient"
import { unavailable } from "../errors.ts"
import { migrate } from "./migrations.ts"
import { type Failure, type Head, type Judgment, type Setup, Store } from "./Store.ts"

interface Row extends Omit<Head, "setup" | "failure"> {
  readonly setup: string
  readonly failure: string | null
}

const toHead = ([row]: ReadonlyArray<Row>): Head | undefined =>
  row && {
    ...row,
    setup: JSON.parse(row.setup) as Setup,
    failure: row.failure === null ? undefined : (JSON.parse(row.failure) as Failure)
  }

const orUnavailable = Effect.mapError(unavailable)

/** Each method is one statement, so it is atomic, and holds no lock while a process waits or is frozen. */
export const make = Effect.gen(function* () {
  yield* migrate
  const sql = (yield* SqlClient).withoutTransforms()
  const head = sql.literal(`
    key::text, id, size, setup, status, failure, answered, remaining AS "remainingAtMost", revision::float8`)
  // Lists travel as JSON, so that a statement has the same few parameters however long they are.
  const json = (value: unknown) => sql`${JSON.stringify(value)}::text::json`
  const uuid = (key: string) => sql`${key}::text::uuid`

  return Store.of({
    create: (kind, { id, setup, items, status, remainingAtMost }) =>
      sql<{ key: string }>`
        WITH sort AS (
          INSERT INTO asksort_sorts (kind, id, size, setup, status, remaining)
          VALUES (${kind}, ${id}, ${items.length}, ${JSON.stringify(setup)}, ${status}, ${remainingAtMost})
          ON CONFLICT (kind, id) DO NOTHING
          RETURNING key
        ), items AS (
          INSERT INTO asksort_items (sort_key, index, item)
          SELECT key, number - 1, item
          FROM sort, json_array_elements_text(${json(items)}) WITH ORDINALITY AS list (item, number)
        )
        SELECT key::text FROM sort`.pipe(
        Effect.map(([row]) => row?.key),
        orUnavailable
      ),

    find: (kind, id) =>
      sql<Row>`SELECT ${head} FROM asksort_sorts WHERE kind = ${kind} AND id = ${id}`.pipe(
        Effect.map(toHead),
        orUnavailable
      ),

    items: (key, indices) => {
      const wanted = indices && sql`index = ANY (ARRAY(SELECT json_array_elements_text(${json(indices)})::integer))`
      return sql<{ index: number; item: string }>`
        SELECT index, item FROM asksort_items
        WHERE sort_key = ${uuid(key)} AND ${wanted ?? sql`true`}
        ORDER BY index`.pipe(
        Effect.map((rows) => new Map(rows.map(({ index, item }) => [index, item]))),
        orUnavailable
      )
    },

    judgments: ({ key, answered }) =>
      sql<Judgment>`
        SELECT left_index AS "leftIndex", right_index AS "rightIndex", answer FROM asksort_answers
        WHERE sort_key = ${uuid(key)} AND position < ${answered}
        ORDER BY position`.pipe(orUnavailable),

    move: (key, from, to) =>
      sql<Row>`
        UPDATE asksort_sorts SET status = ${to}, failure = NULL, revision = revision + 1, updated_at = now()
        WHERE key = ${uuid(key)} AND ${sql.in("status", from)}
        RETURNING ${head}`.pipe(Effect.map(toHead), orUnavailable),

    commit: ({ key, revision, answered }, { status, remainingAtMost, failure }, judgments) =>
      sql`
        WITH sort AS (
          UPDATE asksort_sorts
          SET status = ${status}, failure = ${failure === undefined ? null : JSON.stringify(failure)},
            answered = ${answered + judgments.length}, remaining = ${remainingAtMost},
            revision = revision + 1, updated_at = now()
          WHERE key = ${uuid(key)} AND revision = ${revision}
          RETURNING key
        ), answers AS (
          INSERT INTO asksort_answers (sort_key, position, left_index, right_index, answer)
          SELECT key, ${answered} + number - 1, (judgment->>0)::integer, (judgment->>1)::integer, judgment->>2
          FROM sort, json_array_elements(${json(judgments.map((it) => [it.leftIndex, it.rightIndex, it.answer]))})
            WITH ORDINALITY AS list (judgment, number)
        )
        SELECT 1 FROM sort`.pipe(
        Effect.map((rows) => rows.length > 0),
        orUnavailable
      )
  })
})
