import { Answer } from "asksort/core"
import * as Deferred from "effect/Deferred"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Request from "effect/Request"
import * as RequestResolver from "effect/RequestResolver"
import * as Schema from "effect/Schema"
import { JudgeError } from "../JudgeError.ts"
import { wholeNumber } from "./options.ts"

export interface BatchQuestion<A> {
  readonly id: number
  readonly left: A
  readonly right: A
}

export interface BatchReply {
  readonly id: number
  readonly answer: Answer
}

export interface BatchOptions {
  /** The most questions in one call. Default 16. */
  readonly size?: number | undefined
  /** How long a batch that is not full waits for more. Default 10 ms. */
  readonly wait?: Duration.Input | undefined
}

interface Ask<A, E, R> extends Request.Request<Answer, E | JudgeError, R> {
  readonly question: BatchQuestion<A>
  readonly callerLeft: Deferred.Deferred<void>
}

const mostEmptyReplies = 3

export const make = <A, E, R>(
  askMany: (questions: ReadonlyArray<BatchQuestion<A>>) => Effect.Effect<ReadonlyArray<BatchReply>, E, R>,
  options: BatchOptions = {}
): ((left: A, right: A) => Effect.Effect<Answer, E | JudgeError, R>) => {
  type Entry = Request.Entry<Ask<A, E, R>>
  const isReply = Schema.is(Schema.Struct({ id: Schema.Number, answer: Answer }))

  const settle = Effect.fnUntraced(function* (entries: ReadonlyArray<Entry>) {
    // Replies go by id: by position, one dropped reply would shift all the rest onto the wrong questions.
    const missing = new Map(entries.map((entry) => [entry.request.question.id, entry]))
    for (let emptyReplies = 0; missing.size > 0;) {
      const questions = Array.from(missing.values(), (entry) => entry.request.question)
      for (const { id, answer } of (yield* askMany(questions)).filter(isReply)) {
        missing.get(id)?.completeUnsafe(Exit.succeed(answer))
        missing.delete(id)
      }
      if (missing.size === questions.length && ++emptyReplies === mostEmptyReplies) {
        const message = `The judge left ${missing.size} of a batch of ${entries.length} unanswered, ${mostEmptyReplies} times over.`
        return yield* new JudgeError({ reason: "Unreadable", message })
      }
    }
  })

  const resolver = RequestResolver.make<Ask<A, E, R>>((entries) =>
    settle(entries).pipe(
      // A resolver runs on when its callers are interrupted, and this call may be costing money.
      Effect.raceFirst(Effect.forEach(entries, ({ request }) => Deferred.await(request.callerLeft), { discard: true })),
      Effect.provideContext(entries[0].context)
    )
  ).pipe(
    RequestResolver.setDelay(options.wait ?? "10 millis"),
    RequestResolver.batchN(wholeNumber("Comparator.batched: size", options.size ?? 16, 1)),
    RequestResolver.withSpan("Comparator.batched")
  )

  const ask = Request.of<Ask<A, E, R>>()
  let lastId = 0
  return (left, right) =>
    Effect.flatMap(Deferred.make<void>(), (callerLeft) =>
      Effect.request(ask({ question: { id: ++lastId, left, right }, callerLeft }), resolver).pipe(
        Effect.ensuring(Deferred.succeed(callerLeft, undefined))
      )
    )
}
