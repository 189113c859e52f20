import { describe, expect, it } from "@effect/vitest"
import { Human } from "asksort/comparators"
import { Cause, Effect, Fiber, Layer, Option, Queue, Sink, Stdio, Stream, Terminal } from "effect"
import { TestClock } from "effect/testing"

/** A terminal on which `keys` were typed, or a pipe that holds `lines`. */
const desk = ({ keys, lines = [] }: { keys?: Array<string>; lines?: Array<string> }) => {
  const screen = { text: "" }
  const press = (name: string): Terminal.UserInput => ({
    input: Option.some(name),
    key: { name: name === "=" ? "" : name.replace("^", ""), ctrl: name.startsWith("^"), meta: false, shift: false }
  })
  const terminal = Terminal.make({
    columns: Effect.succeed(40),
    rows: Effect.succeed(24),
    size: Effect.die("unused"),
    display: () => Effect.die("standard output is for results"),
    readLine: Effect.suspend(() => (lines.length > 0 ? Effect.succeed(lines.shift()!) : new Terminal.QuitError({}))),
    readInput: Effect.gen(function* () {
      const queue = yield* Queue.make<Terminal.UserInput, Cause.Done>()
      yield* Queue.offerAll(queue, keys!.splice(0).map(press))
      yield* Queue.end(queue)
      return queue
    })
  })
  const stdio = Stdio.layerTest({
    stdinIsTerminal: Effect.succeed(keys !== undefined),
    stderrIsTerminal: Effect.succeed(keys !== undefined),
    stdin: Stream.encodeText(Stream.make(lines.join("\r\n"))),
    stderr: () => Sink.forEach((text) => Effect.sync(() => (screen.text += String(text))))
  })
  return { screen, provide: Effect.provide(Layer.merge(stdio, Layer.succeed(Terminal.Terminal, terminal))) }
}

const replies = (count: number, left = "apple") =>
  Effect.flatMap(Human.prompt({ criterion: "tastiest first" }), ({ ask }) =>
    Effect.replicateEffect(ask(left, "pear", { status: "3 left", notice: "Undone." }), count)
  )

describe("prompt", () => {
  it.effect("has a single key for each reply, and ignores the others", () =>
    Effect.gen(function* () {
      const { provide, screen } = desk({ keys: ["left", "x", "2", "=", "^l", "s", "u", "q", "^c"] })
      expect(yield* provide(replies(8))).toEqual(["left", "right", "tie", "skip", "undo", "quit", "interrupt", "quit"])
      for (const text of ["tastiest first", "apple", "pear", "3 left", "Undone.", "skip"]) {
        expect(screen.text).toContain(text)
      }
    })
  )

  it.effect("reads a line at a time from a pipe, and never takes junk for an answer", () =>
    Effect.gen(function* () {
      const { provide, screen } = desk({ lines: [" Left ", "lift", "", "r", "skip"] })
      expect(yield* provide(replies(4))).toEqual(["left", "right", "skip", "quit"])
      expect(screen.text).toContain('"lift" is not an answer')
      expect(screen.text).not.toContain("\x1b")
    })
  )

  it.effect("spells out control characters", () =>
    Effect.gen(function* () {
      const { provide, screen } = desk({ lines: ["l"] })
      yield* provide(replies(1, "a\x1b[2J\x9b\r\u202eb"))
      expect(screen.text).toContain("a\\u001b[2J\\u009b\\r\\u202eb")
    })
  )

  it.effect("fits a long item on the screen, and erases as many rows as it wrote", () =>
    Effect.gen(function* () {
      const { provide, screen } = desk({ keys: ["l"] })
      yield* provide(replies(1, "word ".repeat(5000)))
      const rows = screen.text.split("\n")
      expect(rows.length).toBeLessThanOrEqual(24)
      expect(Math.max(...rows.map((row) => row.length))).toBeLessThanOrEqual(40)
      expect(rows.at(-1)).toContain(`\x1b[${rows.length - 1}A`)
    })
  )
})

describe("terminal", () => {
  it.effect.each([{ keys: ["1", "s", "2", "t", "q"] }, { lines: ["left", "skip", "right", "tie"] }])(
    "answers concurrent questions in turn, and fails on quitting: %j",
    (input) =>
      Effect.gen(function* () {
        const { provide } = desk(input)
        const person = Human.terminal()
        const answers = Effect.forEach([1, 2, 3], (n) => person(n, 0), { concurrency: 3 })
        expect(yield* provide(answers)).toEqual(["left", "right", "tie"])
        expect(Terminal.isQuitError(yield* provide(Effect.flip(person(1, 2))))).toBe(true)
      })
  )
})

describe("inbox", () => {
  const twoOpen = Effect.gen(function* () {
    const inbox = yield* Human.inbox<string>({ lease: "1 minute" })
    const first = yield* Effect.forkChild(inbox.comparator("a", "b"), { startImmediately: true })
    const second = yield* Effect.forkChild(inbox.comparator("c", "d"), { startImmediately: true })
    return { inbox, first, second }
  })

  it.effect("takes answers in any order, each only once", () =>
    Effect.gen(function* () {
      const { inbox, second } = yield* twoOpen
      expect(yield* inbox.answer(2, "maybe" as never)).toBe(false)
      expect([yield* inbox.answer(2, "right"), yield* inbox.answer(2, "left")]).toEqual([true, false])
      expect(yield* Fiber.join(second)).toBe("right")
      expect(yield* inbox.open).toEqual([{ id: 1, left: "a", right: "b" }])
    })
  )

  it.effect("gives takers different questions, and offers one again after its lease", () =>
    Effect.gen(function* () {
      const { inbox } = yield* twoOpen
      expect([(yield* inbox.take).id, (yield* inbox.take).id]).toEqual([1, 2])
      const third = yield* Effect.forkChild(inbox.take)
      yield* TestClock.adjust("59 seconds")
      expect(third.pollUnsafe()).toBeUndefined()
      yield* TestClock.adjust("1 second")
      expect((yield* Fiber.join(third)).id).toBe(1)
    })
  )

  it.effect("sends a released question to the end of the line", () =>
    Effect.gen(function* () {
      const { inbox } = yield* twoOpen
      yield* inbox.release((yield* inbox.take).id)
      expect([(yield* inbox.take).id, (yield* inbox.take).id]).toEqual([2, 1])
    })
  )

  it.live("wakes a waiting taker", () =>
    Effect.gen(function* () {
      const inbox = yield* Human.inbox()
      yield* Effect.forkChild(
        Effect.flatMap(inbox.take, ({ id }) => inbox.answer(id, "tie")),
        { startImmediately: true }
      )
      expect(yield* inbox.comparator(1, 2)).toBe("tie")
    })
  )

  it.effect("withdraws an interrupted question, and tells those who watch", () =>
    Effect.gen(function* () {
      const { inbox, first } = yield* twoOpen
      const next = yield* Stream.toPull(Stream.map(inbox.changes, (open) => open.map(({ id }) => id)))
      expect(yield* next).toEqual([[1, 2]])
      yield* Fiber.interrupt(first)
      expect(yield* next).toEqual([[2]])
    })
  )
})
