import { expect, it } from "@effect/vitest"
import { Effect, Fiber, Layer, References, Schema } from "effect"
import { SqlClient } from "effect/sql"
import { fileURLToPath } from "node:url"
import { DurableSort } from "asksort/cluster"
import { Sort } from "asksort/core"
import { byValue, judgeAll, shuffled, sorted, truth, waitFor } from "../support.ts"
import { freePort, Judged, layerDatabase, layerMember, lockSeconds, Posted, usePostgres } from "./support.ts"

const postgres = usePostgres()

const test = (title, body) =>
  it.live(title, () =>
    Effect.gen(function* () {
      const url = yield* postgres.createDatabase
      const member = layerMember({ url, port: yield* freePort, lockSeconds })
      yield* body({
        url,
        psql: (...args) => postgres.tool("psql", "-XAtq", "-v", "ON_ERROR_STOP=1", "-d", url, ...args),
        migrate: Effect.provide(Effect.void, Layer.provide(DurableSort.layerPostgres, layerDatabase(url))),
        deploy: (runners, run) => Effect.provide(Effect.gen(run), Layer.provideMerge(runners, member))
      })
    }).pipe(Effect.provideService(References.MinimumLogLevel, "None"))
  )

test("opens a database of version 1, and continues each of its sorts", function* ({ psql, deploy }) {
  yield* psql("-f", fileURLToPath(new URL("../fixtures/version1.sql", import.meta.url)))
  const [Words, Votes] = ["words", "votes"].map((name) => DurableSort.make(name, Schema.String))
  const order = ["apple", "fig\0", "it's", "lime", "pear", "é"]
  const ledger = [
    [2, 4, "right"],
    [2, 3, "left"],
    [0, 2, "right"]
  ]

  yield* deploy(Layer.merge(Words.layer({ comparator: byValue }), Votes.layer()), function* () {
    expect(Sort.output(yield* Words.result("done"))).toEqual(["apple", "fig\0"])
    expect(Sort.output(yield* Words.result("running"))).toEqual(order)
    expect(yield* Words.progress("failed")).toMatchObject({ status: "Failed", failure: { reason: "QuotaExhausted" } })
    expect(yield* Words.progress("cancelled")).toMatchObject({ status: "Cancelled", answered: 3 })
    for (const id of ["running", "failed", "cancelled"]) {
      yield* Words.resume(id)
      expect(Sort.output(yield* Words.result(id))).toEqual(order)
      expect((yield* Words.export(id)).ledger.slice(0, 3)).toEqual(ledger)
    }

    expect(yield* Votes.answer("open", "18de7638-3425-4609-be88-4b89d8a8a96c.2.3.0", "left")).toBe(false)
    expect(yield* Votes.answer("open", "18de7638-3425-4609-be88-4b89d8a8a96c.0.2.0", "right")).toBe(true)
    yield* judgeAll(Votes, "open", ({ criterion }) => expect(criterion).toBe("alphabetical"))
    expect(Sort.output(yield* Votes.result("open"))).toEqual(order)
  })
})

test("migrates once when several processes start together", function* ({ psql, migrate }) {
  yield* Effect.all([migrate, migrate, migrate, migrate], { concurrency: "unbounded" })
  expect(yield* psql("-c", "SELECT migration_id FROM asksort_migrations")).toBe("1\n")
})

test("refuses the tables of a later release by their version", function* ({ psql, migrate }) {
  yield* migrate
  yield* psql("-c", "INSERT INTO asksort_migrations (migration_id, name) VALUES (99, 'later')")
  const error = yield* Effect.flip(migrate)
  expect([error.reason, error.message]).toEqual(["NewerVersion", expect.stringMatching(/at version 99.*version 1\b/)])
})

test("gives the server's reason when it cannot create its tables", function* ({ psql, migrate }) {
  yield* psql("-c", "CREATE TABLE asksort_items (mine text)")
  const error = yield* Effect.flip(migrate)
  expect([error.reason, error.message]).toEqual([
    "Unavailable",
    expect.stringMatching(/"asksort_items" already exists/)
  ])
})

test("appends an answer, and rewrites no item and no earlier answer", function* ({ psql, deploy }) {
  // A row gets a new xmin whenever it is written.
  const rows = psql(
    "-c",
    "SELECT xmin, * FROM asksort_items",
    "-c",
    "SELECT xmin, * FROM asksort_answers ORDER BY position"
  )
  yield* deploy(Posted.layer(), function* () {
    yield* Posted.start("a", shuffled(20))
    const [question] = yield* Posted.take("a")
    yield* Posted.answer("a", question.questionId, truth(question))
    const before = yield* rows
    yield* judgeAll(Posted, "a")
    const after = yield* rows
    expect(after.slice(0, before.length)).toBe(before)
    expect(after.trim().split("\n")).toHaveLength(20 + (yield* Posted.progress("a")).answered)
  })
})

test("forgets a sort whose row is deleted, and frees its id", function* ({ psql, deploy }) {
  yield* deploy(Posted.layer(), function* () {
    yield* Posted.start("a", [2, 1])
    const [old] = yield* Posted.take("a")
    yield* psql("-c", "DELETE FROM asksort_sorts")
    expect(yield* psql("-c", "SELECT count(*) FROM asksort_items")).toBe("0\n")
    expect((yield* Effect.flip(Posted.result("a"))).reason).toBe("NotFound")
    yield* Posted.start("a", [7, 8])
    expect((yield* Effect.flip(Posted.answer("a", old.questionId, "right"))).reason).toBe("Invalid")
    yield* judgeAll(Posted, "a")
    expect(Sort.output(yield* Posted.result("a"))).toEqual([7, 8])
  })
})

test("starts a sort within the caller's transaction, or not at all", function* ({ psql, deploy }) {
  yield* deploy(Judged.layer({ comparator: byValue }), function* () {
    const sql = yield* SqlClient.SqlClient
    yield* Effect.flip(sql.withTransaction(Effect.andThen(Judged.start("a", [2, 1]), Effect.fail("rolled back"))))
    expect(yield* psql("-c", "SELECT count(*) FROM asksort_sorts", "-c", "SELECT count(*) FROM cluster_messages")).toBe(
      "0\n0\n"
    )
    yield* sql.withTransaction(Judged.start("a", [4, 3]))
    expect(Sort.output(yield* Judged.result("a"))).toEqual([3, 4])
  })
})

test("carries out the calls that were made while the database was down", function* ({ deploy }) {
  let asked = false
  const comparator = (left, right, { id }) => (id === "old" ? ((asked = true), Effect.never) : byValue(left, right))
  yield* deploy(Judged.layer({ comparator }), function* () {
    yield* Judged.start("old", [2, 1])
    yield* waitFor(() => asked)
    yield* postgres.stop("fast")
    const calls = [Judged.start("new", shuffled(9)), Judged.cancel("old"), Judged.export("old")]
    const waiting = yield* Effect.forkChild(Effect.all(calls, { concurrency: "unbounded" }))
    yield* Effect.andThen(Effect.sleep("1 second"), postgres.start)
    expect(yield* Fiber.join(waiting)).toMatchObject([true, undefined, { items: [2, 1] }])
    expect((yield* Judged.progress("old")).status).toBe("Cancelled")
    expect(Sort.output(yield* Judged.result("new"))).toEqual(sorted(9))
  })
})
