import * as Effect from "effect/Effect"
import * as References from "effect/References"
import * as Schedule from "effect/Schedule"
import type { Scope } from "effect/Scope"
import { SqlClient } from "effect/sql/SqlClient"
import type { DurableSort } from "asksort/cluster"
import { figure, median } from "../support/report.ts"
import { Judged, layerMember, Posted } from "./rig/layers.ts"
import { type Postgres, throwawayPostgres } from "./rig/postgres.ts"
import { type RunnerOptions, type RunnerProcess, shardsSettled, startRunner } from "./rig/runners.ts"

type Work<A> = Effect.Effect<A, unknown, DurableSort.Services | SqlClient | Scope>

const sorts = 20
const scrambled = (size: number): Array<number> => Array.from({ length: size }, (_, index) => (index * 7919) % size)

const eachSort = <A, E, R>(
  round: string,
  work: (id: string) => Effect.Effect<A, E, R>
): Effect.Effect<Array<A>, E, R> =>
  Effect.forEach(
    Array.from({ length: sorts }, (_, index) => `${round} ${index}`),
    work,
    { concurrency: "unbounded" }
  )

/** Runs `work` as the client of new runners, in a new database. */
const withCluster = Effect.fnUntraced(function* <A>(
  postgres: Postgres,
  runners: ReadonlyArray<Omit<RunnerOptions, "url">>,
  work: (processes: ReadonlyArray<RunnerProcess>) => Work<A>
) {
  const url = yield* postgres.createDatabase
  const processes = yield* Effect.forEach(runners, (options) => startRunner({ ...options, url }))
  return yield* Effect.provide(Effect.andThen(shardsSettled(runners.length), work(processes)), layerMember({ url }))
}, Effect.scoped)

/** The median rate of three rounds, after one to warm up. `work` gives how many answers it stored. */
const perSecond = Effect.fnUntraced(function* (work: (id: string) => Work<number>) {
  const rates: Array<number> = []
  for (const round of ["warm-up", "first", "second", "third"]) {
    const startedAt = performance.now()
    const counts = yield* eachSort(round, work)
    rates.push((1000 * counts.reduce((sum, count) => sum + count)) / (performance.now() - startedAt))
  }
  return median(rates.slice(1))
})

const byComparator = (size: number) =>
  Effect.fnUntraced(function* (id: string) {
    yield* Judged.start(id, scrambled(size))
    yield* Judged.result(id)
    return (yield* Judged.progress(id)).answered
  })

const fromOutside = Effect.fnUntraced(function* (id: string) {
  yield* Posted.start(id, scrambled(50))
  for (let taken = yield* Posted.take(id); taken.length > 0; taken = yield* Posted.take(id)) {
    for (const { questionId, left, right } of taken)
      yield* Posted.answer(id, questionId, left < right ? "left" : "right")
  }
  return (yield* Posted.progress(id)).answered
})

/** The peer: what the same driver and database do with nothing between them. */
const bareInserts = Effect.gen(function* () {
  const sql = yield* SqlClient
  yield* sql`CREATE TABLE bare (id text, position integer, PRIMARY KEY (id, position))`
  const insert = (id: string) =>
    Effect.forEach(scrambled(1000), (position) => sql`INSERT INTO bare VALUES (${id}, ${position})`)
  return yield* perSecond((id) => Effect.map(insert(id), (rows) => rows.length))
})

const throughput = Effect.fnUntraced(function* (postgres: Postgres) {
  const bare = yield* withCluster(postgres, [{ concurrency: 1 }], () => bareInserts)
  console.log(`Answers stored a second, ${sorts} sorts at once. Bare one-row inserts: ${figure(bare)} a second.\n`)
  console.log("| Judge | One runner | Two runners | Two runners ÷ bare inserts |\n| --- | --: | --: | --: |")
  for (const [label, concurrency, work] of [
    ["Comparator, 8 questions at once, 500 items", 8, byComparator(500)],
    ["Comparator, 1 question at a time, 200 items", 1, byComparator(200)],
    ["From outside, `take` and `answer` for each, 50 items", 1, fromOutside]
  ] as const) {
    const one = yield* withCluster(postgres, [{ concurrency }], () => perSecond(work))
    const two = yield* withCluster(postgres, [{ concurrency }, { concurrency }], () => perSecond(work))
    console.log(`| ${label} | ${figure(one)} | ${figure(two)} | ${(two / bare).toFixed(2)} |`)
  }
})

/** Seconds from the kill until the other runner has asked a question of every sort. */
const takeover = (postgres: Postgres): Effect.Effect<number, unknown> => {
  const seen = [new Set<string>(), new Set<string>()] as const
  const watch = (ids: Set<string>): Omit<RunnerOptions, "url"> => ({
    concurrency: 8,
    onAsked: ({ id }, allow) => {
      ids.add(id)
      setTimeout(allow, 200)
    }
  })
  const until = (holds: () => boolean) => Effect.repeat(Effect.void, { until: holds, schedule: Schedule.spaced(10) })
  return withCluster(
    postgres,
    seen.map(watch),
    Effect.fnUntraced(function* (runners) {
      yield* eachSort("takeover", (id) => Judged.start(id, scrambled(1000)))
      yield* until(() => seen[0].size + seen[1].size >= sorts)
      yield* Effect.sleep("2 seconds")
      const victim = seen[0].size >= seen[1].size ? 0 : 1
      const killedAt = performance.now()
      yield* runners[victim]!.signal("SIGKILL")
      yield* until(() => seen[1 - victim]!.size === sorts)
      return (performance.now() - killedAt) / 1000
    })
  )
}

const startAndEnd = Effect.gen(function* () {
  const sql = yield* SqlClient
  yield* byComparator(500)("warm-up")
  const answered = yield* byComparator(3000)("long")
  const tenths = yield* sql<{ millis: number }>`
    SELECT (1000 * extract(epoch FROM max(answered_at) - min(answered_at)) / (count(*) - 1))::float8 AS millis
    FROM asksort_answers JOIN asksort_sorts ON key = sort_key WHERE id = 'long'
    GROUP BY position * 10 / answered ORDER BY position * 10 / answered`
  const [size] = yield* sql<{ bytes: number }>`
    SELECT pg_total_relation_size('asksort_answers')::float8 / count(*) AS bytes FROM asksort_answers`
  const [first, last] = [tenths[0]!.millis, tenths.at(-1)!.millis]
  console.log(`\nOne sort of 3,000 items and ${figure(answered)} answers, one at a time.\n`)
  console.log(
    "| An answer in the first tenth | In the last tenth | Last ÷ first | On disk |\n| --: | --: | --: | --: |"
  )
  console.log(
    `| ${first.toFixed(2)} ms | ${last.toFixed(2)} ms | ${(last / first).toFixed(2)} | ${figure(size!.bytes)} bytes |`
  )
})

/** Measures asksort/cluster on a throwaway PostgreSQL, with a judge that takes no time. */
export const run = (_options: { data?: string }): Promise<void> =>
  Effect.gen(function* () {
    const postgres = yield* throwawayPostgres
    yield* throughput(postgres)
    yield* withCluster(postgres, [{ concurrency: 1 }], () => startAndEnd)
    const seconds = yield* Effect.replicateEffect(
      Effect.suspend(() => takeover(postgres)),
      3
    )
    console.log("\n| Takeover after kill -9, median of 3 | Longest |\n| --: | --: |")
    console.log(`| ${median(seconds).toFixed(1)} s | ${Math.max(...seconds).toFixed(1)} s |`)
  }).pipe(Effect.scoped, Effect.provideService(References.MinimumLogLevel, "Error"), Effect.runPromise)
