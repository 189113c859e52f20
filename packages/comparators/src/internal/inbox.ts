import type { Answer } from "asksort/core"
import * as Clock from "effect/Clock"
import * as Deferred from "effect/Deferred"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { isAnswer } from "./answer.ts"
import type { Comparator } from "../Comparator.ts"
import { positiveMillis } from "./options.ts"

export interface OpenQuestion<A> {
  readonly id: number
  readonly left: A
  readonly right: A
}

export interface InboxOptions {
  /** How long a taken question is held before it is offered again. Default 5 minutes. */
  readonly lease?: Duration.Input | undefined
}

export interface Inbox<A> {
  /** Opens a question and waits for its answer. Interruption withdraws it. */
  readonly comparator: Comparator<A>
  /** The open questions, taken or not, longest waiting first. */
  readonly open: Effect.Effect<ReadonlyArray<OpenQuestion<A>>>
  /** The open questions now, and after each change. A slow reader gets only the latest. */
  readonly changes: Stream.Stream<ReadonlyArray<OpenQuestion<A>>>
  /** Waits for a question that nobody holds, and holds it for the lease. */
  readonly take: Effect.Effect<OpenQuestion<A>>
  /** Gives a question back unanswered, to the end of the line. */
  readonly release: (id: number) => Effect.Effect<void>
  /** Whether the answer counted: not if the question is no longer open, or the answer is none of the three. */
  readonly answer: (id: number, answer: Answer) => Effect.Effect<boolean>
}

interface Entry<A> {
  readonly question: OpenQuestion<A>
  readonly reply: Deferred.Deferred<Answer>
  heldUntil: number
}

export const makeUnsafe = <A>(options: InboxOptions = {}): Inbox<A> => {
  const lease = positiveMillis("Human.inbox: lease", options.lease ?? "5 minutes")
  const entries = new Map<number, Entry<A>>()
  let lastId = 0
  let nextChange = Deferred.makeUnsafe<void>()

  const announce = (): void => {
    const change = nextChange
    nextChange = Deferred.makeUnsafe()
    Deferred.doneUnsafe(change, Effect.void)
  }
  const close = (id: number): void => {
    if (entries.delete(id)) announce()
  }
  const snapshot = (): ReadonlyArray<OpenQuestion<A>> => Array.from(entries.values(), (entry) => entry.question)

  const take: Inbox<A>["take"] = Effect.flatMap(Clock.currentTimeMillis, (now) => {
    let firstExpiry = Infinity
    for (const entry of entries.values()) {
      if (entry.heldUntil <= now) {
        entry.heldUntil = now + lease
        return Effect.succeed(entry.question)
      }
      firstExpiry = Math.min(firstExpiry, entry.heldUntil)
    }
    return Effect.andThen(Effect.timeoutOption(Deferred.await(nextChange), firstExpiry - now), take)
  })

  return {
    comparator: (left, right) =>
      Effect.acquireUseRelease(
        Effect.sync(() => {
          const entry: Entry<A> = {
            question: { id: ++lastId, left, right },
            reply: Deferred.makeUnsafe(),
            heldUntil: 0
          }
          entries.set(entry.question.id, entry)
          announce()
          return entry
        }),
        (entry) => Deferred.await(entry.reply),
        (entry) => Effect.sync(() => close(entry.question.id))
      ),
    open: Effect.sync(snapshot),
    changes: Stream.unfold(Effect.void, (changed) =>
      Effect.map(changed, () => [snapshot(), Deferred.await(nextChange)] as const)
    ),
    take,
    release: (id) =>
      Effect.sync(() => {
        const entry = entries.get(id)
        if (entry === undefined) return
        entries.delete(id)
        entries.set(id, { ...entry, heldUntil: 0 })
        announce()
      }),
    answer: (id, answer) =>
      Effect.sync(() => {
        const entry = entries.get(id)
        if (entry === undefined || !isAnswer(answer)) return false
        close(id)
        return Deferred.doneUnsafe(entry.reply, Effect.succeed(answer))
      })
  }
}
