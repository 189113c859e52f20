import { expect, it } from "@effect/vitest"
import { Effect, Fiber, References } from "effect"
import { Sort } from "asksort/core"
import { judgeAll, shuffled, sorted, truth, until, waitFor } from "../support.ts"
import { Judged, layerMember, lockSeconds, Posted, shardsSettled, startRunner, usePostgres } from "./support.ts"

const postgres = usePostgres()
const size = 50
const concurrency = 4
const ids = sorted(20).map((index) => `sort ${index}`)
const each = (effectFor) => Effect.forEach(ids, effectFor, { concurrency: "unbounded" })
const pairOf = ({ left, right }) => `${left} ${right}`
const storedPairs = ({ items, ledger }) => ledger.map(([left, right]) => `${items[left]} ${items[right]}`)

/**
 * Two runner processes, with this one as their client. Every question of their comparator is recorded in `asked`. A
 * sort gets `allowance` answers and then waits for `proceed`, so that it cannot finish before the fault, at any speed.
 */
const test = (title, body) =>
  it.live(title, () =>
    Effect.gen(function* () {
      const url = yield* postgres.createDatabase
      const asked = []
      const counts = new Map()
      const held = []
      let allowance = 120
      const addRunner = (name) =>
        startRunner({
          url,
          lockSeconds,
          concurrency,
          onAsked: (question, allow) => {
            asked.push({ ...question, runner: name })
            counts.set(question.id, (counts.get(question.id) ?? 0) + 1)
            if (counts.get(question.id) <= allowance) allow()
            else held.push({ runner: name, allow })
          }
        })
      const proceed = Effect.sync(() => {
        allowance = Infinity
        for (const { allow } of held.splice(0)) allow()
      })
      const runners = { first: yield* addRunner("first"), second: yield* addRunner("second") }
      yield* shardsSettled(2).pipe(
        Effect.andThen(Effect.gen(() => body({ ...runners, addRunner, asked, held, proceed }))),
        Effect.provide(layerMember({ url, lockSeconds }))
      )
    }).pipe(Effect.provideService(References.MinimumLogLevel, "Error"))
  )

/** Starts every sort, and gives the fiber that awaits and checks their results. */
const startAll = Effect.fnUntraced(function* (kind) {
  yield* each((id, seed) => kind.start(id, shuffled(size, seed)))
  return yield* each(kind.result).pipe(
    Effect.map((sorts) => expect(sorts.map(Sort.output)).toEqual(ids.map(() => sorted(size)))),
    Effect.forkChild
  )
})

const busiest = (asked) =>
  asked.filter(({ runner }) => runner === "first").length * 2 > asked.length ? "first" : "second"

/** The questions of a sort, less any of its very last that its finishing made moot. */
const needed = (asked, saved) =>
  asked
    .filter(({ id }) => id === saved.id)
    .map(pairOf)
    .filter((pair, position, all) => position < all.length - concurrency || storedPairs(saved).includes(pair))

/** Nothing stored before a fault is lost or asked again, and only as many questions as can be in flight are wasted. */
const expectLittleRepeated = Effect.fnUntraced(function* (asked, before, faults = 1) {
  for (const [index, after] of (yield* each(Judged.export)).entries()) {
    const questions = needed(asked, after)
    const repeats = questions.filter((pair, position) => questions.indexOf(pair) !== position)
    expect(after.ledger.slice(0, before[index].ledger.length)).toEqual(before[index].ledger)
    expect(new Set(storedPairs(after)).size).toBe(after.ledger.length)
    expect(repeats.filter((pair) => storedPairs(before[index]).includes(pair))).toEqual([])
    expect(questions.length - after.ledger.length).toBeLessThanOrEqual(faults * concurrency)
  }
})

test("finishes 20 sorts of 50 after a kill -9, and repeats only what was in flight", function* (cluster) {
  const { asked, proceed } = cluster
  const results = yield* startAll(Judged)
  yield* waitFor(() => asked.length >= 1000 && new Set(asked.map(({ id }) => id)).size === ids.length)
  const victim = busiest(asked)
  const before = yield* each(Judged.export)
  yield* cluster[victim].signal("SIGKILL")
  yield* proceed
  yield* Fiber.join(results)

  yield* expectLittleRepeated(asked, before)
  const orphans = new Set(asked.filter(({ runner }) => runner === victim).map(({ id }) => id))
  for (const saved of yield* each(Judged.export)) {
    expect(asked.findLast(({ id }) => id === saved.id).runner).not.toBe(victim)
    if (!orphans.has(saved.id)) expect(needed(asked, saved)).toHaveLength(saved.ledger.length)
  }
})

/** Judges every sort from this process, and causes `fault` part way, with a question of each sort taken before it. */
const judgeThrough = Effect.fnUntraced(function* (fault) {
  const results = yield* startAll(Posted)
  const early = (yield* each((id) => Posted.take(id))).flat()
  const acknowledged = new Map(ids.map((id) => [id, []]))
  const judgeSome = Effect.fnUntraced(function* (id) {
    while (acknowledged.get(id).length < 100) {
      const [question] = yield* until(Posted.take(id), (taken) => taken.length > 0)
      yield* Posted.answer(id, question.questionId, truth(question))
      acknowledged.get(id).push(question)
    }
  })
  const judges = yield* Effect.forkChild(each(judgeSome))
  yield* waitFor(() => [...acknowledged.values()].flat().length >= 500)
  yield* fault
  yield* each((id, index) => Posted.answer(id, early[index].questionId, truth(early[index])))
  yield* Fiber.join(judges)
  yield* each((id) => judgeAll(Posted, id, (question) => acknowledged.get(id).push(question)))
  yield* Fiber.join(results)

  for (const [index, saved] of (yield* each(Posted.export)).entries()) {
    const stored = storedPairs(saved)
    expect(stored).toEqual(expect.arrayContaining([early[index], ...acknowledged.get(saved.id)].map(pairOf)))
    expect(new Set(stored).size).toBe(stored.length)
  }
})

test("loses no acknowledged answer from outside to a kill -9, nor one to a question from before it", function* ({
  first
}) {
  yield* judgeThrough(first.signal("SIGKILL"))
})

const restart = (mode) => Effect.all([postgres.stop(mode), Effect.sleep("2 seconds"), postgres.start])

for (const [mode, event] of [
  ["fast", "restarts"],
  ["immediate", "crashes"]
]) {
  test(`finishes 20 sorts, awaited all along, when the database ${event}`, function* ({ asked, proceed }) {
    const results = yield* startAll(Judged)
    yield* waitFor(() => asked.length >= 1000)
    const before = yield* each(Judged.export)
    yield* restart(mode)
    yield* proceed
    yield* Fiber.join(results)
    // The runners come back one after the other, so a sort may change hands twice.
    yield* expectLittleRepeated(asked, before, 2)
  })
}

test("loses no acknowledged answer from outside when the database crashes", function* () {
  yield* judgeThrough(restart("immediate"))
})

test("stores nothing from a runner that was frozen, lost its shards and woke up", function* (cluster) {
  const { asked, held, proceed } = cluster
  const results = yield* startAll(Judged)
  yield* until(each(Judged.progress), (all) => all.every(({ answered }) => answered === 120))
  const victim = busiest(asked)
  const orphans = new Set(asked.filter(({ runner }) => runner === victim).map(({ id }) => id))
  const frozenAt = asked.length
  yield* cluster[victim].signal("SIGSTOP")
  // Its answers wait in its pipe, to be the first thing it sees.
  for (const { runner, allow } of held) if (runner === victim) allow()
  yield* waitFor(() => [...orphans].every((id) => asked.slice(frozenAt).some((question) => question.id === id)))
  const before = yield* each(Judged.export)
  yield* cluster[victim].signal("SIGCONT")
  yield* shardsSettled(2)
  expect(yield* each(Judged.export)).toEqual(before)
  yield* proceed
  yield* Fiber.join(results)
})

test("hands its sorts over in a rolling deploy", function* ({ first, second, addRunner, asked, proceed }) {
  const results = yield* startAll(Judged)
  yield* waitFor(() => asked.length >= 1000)
  const before = yield* each(Judged.export)
  yield* Effect.all([first.signal("SIGTERM"), first.exited, addRunner("third"), shardsSettled(2)])
  yield* Effect.all([second.signal("SIGTERM"), second.exited, proceed])
  yield* Fiber.join(results)
  yield* expectLittleRepeated(asked, before, 3)
})
