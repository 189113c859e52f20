import * as Effect from "effect/Effect"
import * as Migrator from "effect/sql/Migrator"
import { SqlClient } from "effect/sql/SqlClient"
import { DurableSortError } from "../../DurableSortError.ts"
import { unavailable } from "../errors.ts"

const table = "asksort_migrations"

/** A released migration never changes. JSON is kept as text, because jsonb refuses NUL and reorders keys. */
const migrations = {
  "1_create_tables": Effect.gen(function* () {
    const sql = yield* SqlClient
    yield* sql`
      CREATE TABLE asksort_sorts (
        key uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        kind text NOT NULL,
        id text NOT NULL,
        size integer NOT NULL,
        setup text NOT NULL,
        status text NOT NULL CHECK (status IN ('Running', 'Done', 'Failed', 'Cancelled')),
        failure text,
        answered integer NOT NULL DEFAULT 0,
        remaining double precision NOT NULL,
        revision bigint NOT NULL DEFAULT 0,
        started_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now(),
        UNIQUE (kind, id)
      )`
    yield* sql`
      CREATE TABLE asksort_items (
        sort_key uuid NOT NULL REFERENCES asksort_sorts ON DELETE CASCADE,
        index integer NOT NULL,
        item text NOT NULL,
        PRIMARY KEY (sort_key, index)
      )`
    yield* sql`
      CREATE TABLE asksort_answers (
        sort_key uuid NOT NULL REFERENCES asksort_sorts ON DELETE CASCADE,
        position integer NOT NULL,
        left_index integer NOT NULL,
        right_index integer NOT NULL,
        answer text NOT NULL CHECK (answer IN ('left', 'right', 'tie')),
        answered_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (sort_key, position)
      )`
  })
}

const version = Object.keys(migrations).length

/** Brings the tables up to this release's version, and refuses those of a later one. */
export const migrate: Effect.Effect<void, DurableSortError, SqlClient> = Effect.gen(function* () {
  const sql = (yield* SqlClient).withoutTransforms()
  const stored = Effect.gen(function* () {
    if ((yield* sql`SELECT 1 WHERE to_regclass(${table}) IS NOT NULL`).length === 0) return 0
    const [row] = yield* sql<{ latest: number | null }>`SELECT max(migration_id) AS latest FROM ${sql(table)}`
    return row?.latest ?? 0
  })
  // Looking first lets a role that may not alter tables start, once they are up to date.
  if ((yield* stored) < version) yield* Migrator.make({})({ loader: Migrator.fromRecord(migrations), table })
  const found = yield* stored
  if (found <= version) return
  return yield* new DurableSortError({
    reason: "NewerVersion",
    message: `The asksort tables are at version ${found}, and this asksort reads up to version ${version}. Upgrade it.`
  })
}).pipe(Effect.catchTag(["SqlError", "MigrationError"], unavailable))
