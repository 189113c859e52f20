import { describe, expect, it } from "@effect/vitest"
import { Comparator, JudgeError } from "asksort/comparators"
import { Clock, Deferred, Duration, Effect, Exit, Fiber, Order } from "effect"
import { TestClock } from "effect/testing"

const ascending = Comparator.fromOrder(Order.Number)
const always = (answer) => () => Effect.succeed(answer)
const failing = (reason, more = {}) => Effect.fail(new JudgeError({ reason, message: "No.", ...more }))
const threeAnswers = (judge) => Effect.all([judge(1, 2), judge(2, 1), judge(1, 1)])

/** A judge that notes when it was called. */
const watched = (judge) => {
  const times: Array<number> = []
  const ask = (left, right) => Effect.flatMap(Clock.currentTimeMillis, (now) => judge(left, right, times.push(now)))
  return { ask: ask as Comparator.Comparator<unknown, JudgeError>, times }
}

const inTime = <A, E>(effect: Effect.Effect<A, E>) =>
  Effect.gen(function* () {
    const fiber = yield* Effect.forkChild(effect)
    yield* TestClock.adjust("1 hour")
    return yield* Fiber.join(fiber)
  })

describe("fromOrder", () => {
  it.effect("puts the smaller item first", () =>
    Effect.gen(function* () {
      expect(yield* threeAnswers(ascending)).toEqual(["left", "right", "tie"])
    })
  )

  it("never reads NaN as a tie", () => {
    expect(Exit.hasDies(Effect.runSyncExit(Comparator.fromOrder(() => NaN)(1, 2)))).toBe(true)
  })
})

describe("fromPromise", () => {
  it.effect.each([
    [-0.5, "left"],
    [Infinity, "right"],
    [-0, "tie"],
    ["right", "right"]
  ] as const)("reads %j", ([result, answer]) =>
    Effect.gen(function* () {
      expect(yield* Comparator.fromPromise(async () => result)(1, 2)).toBe(answer)
    })
  )

  it.effect.each([NaN, undefined, null, true, "1", "LEFT", {}, 1n])("makes a typed error of junk %#", (junk) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(Comparator.fromPromise(async () => junk as never)(1, 2))
      expect(error).toMatchObject({ _tag: "JudgeError", reason: "Unreadable" })
    })
  )

  it.effect("keeps what was thrown as the cause", () =>
    Effect.gen(function* () {
      const cause = new Error("no luck")
      const error = yield* Effect.flip(Comparator.fromPromise(() => Promise.reject(cause))(1, 2))
      expect(error.cause).toBe(cause)
      expect(error.message).toContain("no luck")
    })
  )

  it.effect("aborts the signal on interruption", () =>
    Effect.gen(function* () {
      let signal
      const judge = Comparator.fromPromise((_left, _right, given) => new Promise(() => (signal = given)))
      const fiber = yield* Effect.forkChild(judge(1, 2), { startImmediately: true })
      expect(signal.aborted).toBe(false)
      yield* Fiber.interrupt(fiber)
      expect(signal.aborted).toBe(true)
    })
  )
})

describe("combining judges", () => {
  it.effect("mapInput and flip change what is compared, and the direction", () =>
    Effect.gen(function* () {
      expect(yield* Comparator.mapInput(ascending, (word: string) => word.length)("b", "aa")).toBe("left")
      expect(yield* threeAnswers(Comparator.flip(ascending))).toEqual(["right", "left", "tie"])
    })
  )

  it.effect("tieBreak asks the second judge only about ties", () =>
    Effect.gen(function* () {
      const second = watched(always("right"))
      expect(yield* threeAnswers(Comparator.tieBreak(second.ask)(ascending))).toEqual(["left", "right", "right"])
      expect(second.times).toHaveLength(1)
    })
  )

  it.effect("bothWays keeps agreement, and makes a tie of any disagreement", () =>
    Effect.gen(function* () {
      expect(yield* threeAnswers(Comparator.bothWays(ascending))).toEqual(["left", "right", "tie"])
      expect(yield* Comparator.bothWays(always("left"))(1, 2)).toBe("tie")
      expect(yield* Comparator.bothWays((left) => Effect.succeed(left === 1 ? "left" : "tie"))(1, 2)).toBe("tie")
    })
  )

  it.effect("majority needs more than half of the votes, and counts no failure", () =>
    Effect.gen(function* () {
      const vote = (...votes) => Comparator.majority(votes.map(always))(1, 2)
      expect(yield* vote("left", "right", "right")).toBe("right")
      expect(yield* vote("left", "right")).toBe("tie")
      expect(yield* vote("left", "tie", "tie")).toBe("tie")
      const error = yield* Effect.flip(Comparator.majority([ascending, () => failing("Timeout")])(1, 2))
      expect(error.reason).toBe("Timeout")
      expect(() => Comparator.majority([])).toThrow(RangeError)
    })
  )

  it.effect("escalate pays the dear judge only when the cheap one is unsure", () =>
    Effect.gen(function* () {
      const dear = watched(always("right"))
      expect(yield* Comparator.escalate(ascending, dear.ask)(1, 2)).toBe("left")
      expect((yield* Effect.flip(Comparator.escalate(() => failing("Unauthorized"), dear.ask)(1, 2))).reason).toBe(
        "Unauthorized"
      )
      expect(dear.times).toHaveLength(0)
      for (const unsure of [always("left"), always("tie"), () => failing("Refused")]) {
        expect(yield* Comparator.escalate(unsure, dear.ask)(1, 2)).toBe("right")
      }
    })
  )

  it.effect("cached asks once about equal items, and forgets failures", () =>
    Effect.gen(function* () {
      const judge = watched((_left, _right, call) =>
        call === 1 ? failing("Timeout") : Effect.delay(Effect.succeed("left"), 5)
      )
      const ask = yield* Comparator.cached(judge.ask)
      yield* Effect.flip(ask({ a: 1 }, 2))
      yield* inTime(Effect.all([ask({ a: 1 }, 2), ask({ a: 1 }, 2)], { concurrency: 2 }))
      expect(yield* ask({ a: 1 }, 2)).toBe("left")
      expect(judge.times).toHaveLength(2)
      yield* inTime(ask(2, { a: 1 }))
      expect(judge.times).toHaveLength(3)
    })
  )

  it.effect("rateLimit never lets more than the limit into one window", () =>
    Effect.gen(function* () {
      const judge = watched(ascending)
      const ask = Comparator.rateLimit(judge.ask, { limit: 2, per: "1 second" })
      yield* inTime(Effect.forEach([1, 2, 3, 4, 5], (n) => ask(n, 0), { concurrency: "unbounded" }))
      expect(judge.times).toEqual([0, 0, 1000, 1000, 2000])
    })
  )

  it.effect("timeout fails a slow call", () =>
    Effect.gen(function* () {
      const error = yield* inTime(Effect.flip(Comparator.timeout(() => Effect.never, "3 seconds")(1, 2)))
      expect(error).toMatchObject({ reason: "Timeout", message: expect.stringContaining("3s") })
    })
  )
})

describe("retry", () => {
  it.effect("backs off with jitter, and gives up after eight retries", () =>
    Effect.gen(function* () {
      const judge = watched(() => failing("Unavailable"))
      const error = yield* inTime(Effect.flip(Comparator.retry(judge.ask)(1, 2)))
      expect(error.message).toBe("No. Gave up after 9 attempts.")
      const ratios = [250, 500, 1000, 2000, 4000, 8000, 8000, 8000].map(
        (planned, n) => (judge.times[n + 1] - judge.times[n]) / planned
      )
      expect(ratios.every((ratio) => ratio > 0.74 && ratio < 1.26)).toBe(true)
      expect(new Set(ratios).size).toBeGreaterThan(1)
    })
  )

  it.effect.each([
    ["Unauthorized", {}, 1],
    ["QuotaExhausted", {}, 1],
    ["RateLimited", { retryAfter: Duration.hours(6) }, 1],
    ["RateLimited", { retryAfter: Duration.seconds(1) }, 9],
    ["Timeout", {}, 4]
  ] as const)("bounds its attempts: %j", ([reason, more, attempts]) =>
    Effect.gen(function* () {
      const judge = watched(() => failing(reason, more))
      expect((yield* inTime(Effect.flip(Comparator.retry(judge.ask)(1, 2)))).reason).toBe(reason)
      expect(judge.times).toHaveLength(attempts)
    })
  )

  it.effect("pauses every call for Retry-After", () =>
    Effect.gen(function* () {
      const judge = watched((left, right, call) =>
        call === 1 ? failing("RateLimited", { retryAfter: Duration.seconds(20) }) : ascending(left, right)
      )
      const ask = Comparator.retry(judge.ask)
      yield* inTime(Effect.all([ask(1, 2), Effect.delay(ask(3, 4), 10)], { concurrency: 2 }))
      expect(judge.times.map((time) => Math.floor(time / 1000))).toEqual([0, 20, 20])
    })
  )

  it.effect("does not give up on a question that keeps losing the race for a rate limit", () =>
    Effect.gen(function* () {
      let lastSecond = -1
      const oneASecond = () =>
        Effect.flatMap(Clock.currentTimeMillis, (now) => {
          if (Math.floor(now / 1000) === lastSecond) return failing("RateLimited", { retryAfter: Duration.seconds(1) })
          lastSecond = Math.floor(now / 1000)
          return ascending(1, 2)
        })
      const ask = Comparator.retry(oneASecond)
      const all = Effect.forEach(Array.from({ length: 30 }), () => ask(1, 2), { concurrency: "unbounded" })
      expect(yield* inTime(all)).toEqual(Array(30).fill("left"))
    })
  )
})

describe("batched", () => {
  const verdicts = (questions) =>
    questions.map(({ id, left, right }) => ({ id, answer: left < right ? "left" : "right" }))
  const askAll = (ask) => Effect.forEach([1, 5, 2, 6, 3], (n) => ask(n, 4), { concurrency: "unbounded" })

  it.effect("gathers concurrent questions, up to the size", () =>
    Effect.gen(function* () {
      const sizes: Array<number> = []
      const ask = Comparator.batched(
        (questions) => Effect.sync(() => (sizes.push(questions.length), verdicts(questions).reverse())),
        { size: 3 }
      )
      expect(yield* inTime(askAll(ask))).toEqual(["left", "right", "left", "right", "left"])
      expect(sizes).toEqual([3, 2])
    })
  )

  it.effect("asks again only what is missing or unreadable", () =>
    Effect.gen(function* () {
      const asked: Array<unknown> = []
      const ask = Comparator.batched((questions) =>
        Effect.sync(() => {
          asked.push(questions.map(({ left }) => left))
          const [a, , c, d, e] = verdicts(questions)
          return asked.length === 1 ? [a, c, { id: d.id, answer: "both" }, e] : verdicts(questions)
        })
      )
      expect(yield* inTime(askAll(ask))).toEqual(["left", "right", "left", "right", "left"])
      expect(asked).toEqual([
        [1, 5, 2, 6, 3],
        [5, 6]
      ])
    })
  )

  it.effect("fails when nothing comes back", () =>
    Effect.gen(function* () {
      const error = yield* inTime(Effect.flip(Comparator.batched(() => Effect.succeed([]))(1, 2)))
      expect(error.reason).toBe("Unreadable")
    })
  )

  it.effect("cancels the call when all its callers have gone", () =>
    Effect.gen(function* () {
      const cancelled = yield* Deferred.make<string>()
      const ask = Comparator.batched(() => Effect.onInterrupt(Effect.never, () => Deferred.succeed(cancelled, "yes")))
      const fiber = yield* Effect.forkChild(askAll(ask))
      yield* TestClock.adjust("1 second")
      yield* Fiber.interrupt(fiber)
      expect(yield* Deferred.await(cancelled)).toBe("yes")
    })
  )
})
