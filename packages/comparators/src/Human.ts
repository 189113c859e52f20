import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import * as Semaphore from "effect/Semaphore"
import { Stdio } from "effect/Stdio"
import * as Stream from "effect/Stream"
import { QuitError, Terminal, type UserInput } from "effect/Terminal"
import type { Comparator } from "./Comparator.ts"
import { type Inbox, type InboxOptions, makeUnsafe as makeInbox } from "./internal/inbox.ts"
import { open, type Prompt, type PromptOptions } from "./internal/terminal.ts"

export type { Inbox, InboxOptions, OpenQuestion } from "./internal/inbox.ts"
export type { AskOptions, Prompt, PromptOptions, Reply } from "./internal/terminal.ts"
export { printable } from "./internal/text.ts"

export interface TerminalOptions<A> extends PromptOptions<A> {
  /** A line above each question, such as a progress bar. */
  readonly status?: (() => string) | undefined
}

class Quit extends QuitError {
  override readonly message = "The person at the terminal quit."
}

/**
 * A person at the terminal, one question at a time: a key for left, right or tie, or a line when input is piped.
 * Quitting fails with `QuitError`. For skip and undo, which change the sort itself, use `prompt`.
 */
export const terminal = <A = unknown>(options: TerminalOptions<A> = {}): Comparator<A, QuitError, Terminal | Stdio> => {
  const screen = Semaphore.makeUnsafe(1)
  const typedAhead: Array<UserInput> = []
  return Effect.fn("Human.terminal")(
    function* (left: A, right: A) {
      const nextLine = Effect.orElseSucceed((yield* Terminal).readLine, () => undefined)
      const { ask } = yield* open(options, { offersEdits: false, nextLine, typedAhead })
      const reply = yield* ask(left, right, { status: options.status?.() })
      return reply === "left" || reply === "right" || reply === "tie" ? reply : yield* new Quit({})
    },
    Effect.scoped,
    (effect) => screen.withPermits(1)(effect)
  )
}

/** The same screen with skip and undo, for a loop of your own. It holds the keyboard until the scope closes. */
export const prompt = Effect.fnUntraced(function* <A = unknown>(
  options: PromptOptions<A> = {}
): Effect.fn.Return<Prompt<A>, never, Terminal | Stdio | Scope> {
  const stdio = yield* Stdio
  if (yield* stdio.stdinIsTerminal) {
    return yield* open(options, { offersEdits: true, nextLine: Effect.undefined, typedAhead: [] })
  }
  // Pulled on demand, unlike Terminal.readLine, so that endless input such as `yes left` cannot fill the memory.
  const pull = yield* stdio.stdin.pipe(Stream.decodeText(), Stream.splitLines, Stream.rechunk(1), Stream.toPull)
  const nextLine = Effect.match(pull, { onSuccess: ([line]) => line, onFailure: () => undefined })
  return yield* open(options, { offersEdits: true, nextLine, typedAhead: [] })
})

/** Open questions for any user interface to answer, in any order. */
export const inbox = <A = unknown>(options?: InboxOptions): Effect.Effect<Inbox<A>> =>
  Effect.sync(() => makeInbox<A>(options))
