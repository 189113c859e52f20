import * as Cause from "effect/Cause"
import { MessageStorage } from "effect/cluster/MessageStorage"
import type { Sharding } from "effect/cluster/Sharding"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { isSqlError } from "effect/sql/SqlError"
import { Answer, type Question, type Sort } from "asksort/core"
import { DurableSortError } from "../DurableSortError.ts"
import { isUnavailable, mustBe, named, stopped, unavailable } from "./errors.ts"
import * as Kinds from "./kind.ts"
import { pace, patience, patiently } from "./patience.ts"
import { type Failure, type Head, type Status, Store } from "./store/Store.ts"
import { fromQuestionId, toQuestionId } from "./ticket.ts"

/** What `layerMemory` provides, or `layerPostgres` and the layer of Effect's cluster together. */
export type Services = Store | Sharding | MessageStorage

/** How far a durable sort has come. */
export interface Progress extends Sort.Progress {
  readonly status: Status
  /** There while the status is `Failed`. */
  readonly failure?: Failure
}

/** A question to answer from outside. */
export interface OpenQuestion<A> extends Question<A> {
  /** What `answer` takes. It stays valid after the lease has run out, and across takeovers and deploys. */
  readonly questionId: string
  readonly criterion: string | undefined
}

type Call<A> = Effect.Effect<A, DurableSortError, Services>

/** What any process of the cluster can do with the sorts of one kind. */
export interface Client<A> {
  /** Starts a sort. If the id is taken, nothing changes and the result is `false`. */
  readonly start: (id: string, items: Iterable<A>, options?: Kinds.StartOptions) => Call<boolean>
  /** Reads a sort's status and counts, without loading it. */
  readonly progress: (id: string) => Call<Progress>
  /** Waits for the finished sort, through any takeover or outage. Fails if the sort fails or is cancelled. */
  readonly result: (id: string) => Call<Sort.Sort<A>>
  /** Stops a sort and keeps its answers. A finished sort stays finished. */
  readonly cancel: (id: string) => Call<void>
  /** Continues a failed or cancelled sort, and leaves any other as it is. */
  readonly resume: (id: string) => Call<void>
  /** Takes up to `limit` questions (default 1) for the lease. There are none while all are out, or once it is done. */
  readonly take: (id: string, limit?: number) => Call<ReadonlyArray<OpenQuestion<A>>>
  /** Stores an answer. The result is `false` if the question already has one, or the sort is done. */
  readonly answer: (id: string, questionId: string, answer: Answer) => Call<boolean>
  /** The sort so far, as the JSON that `Sort.schema` and `asksort inspect` read. */
  readonly export: (id: string) => Call<Sort.Saved>
}

const maxTaken = 1000
const isAnswer = Schema.is(Answer)

const checkId = (id: string): Effect.Effect<void, DurableSortError> =>
  Kinds.checkName("A sort's id", id, 200) ?? Effect.void

/** The cluster reports a lost database as a defect, and an entity that stops under a call as an interruption. */
const viaCluster = <A, E, R>(call: Effect.Effect<A, E, R>): Effect.Effect<A, DurableSortError, R> =>
  Effect.catchCause(call, (cause) => {
    const error = Cause.squash(cause)
    if (error instanceof DurableSortError) return Effect.fail(error)
    return Cause.hasDies(cause) && !isSqlError(error) ? Effect.die(error) : Effect.fail(unavailable(error))
  })

/** The cluster waits without end for a runner to own the shard. */
const inTime = <A, R>(call: Effect.Effect<A, DurableSortError, R>): Effect.Effect<A, DurableSortError, R> =>
  Effect.timeoutOrElse(call, {
    duration: patience,
    orElse: () => Effect.fail(unavailable(`no reply from a runner and the database within ${patience}`))
  })

/** A change of status and its message land together, so that no sort is left running with nobody told. */
const together = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, DurableSortError, R | MessageStorage> =>
  viaCluster(MessageStorage.use((messages) => messages.withTransaction(effect)))

export const make = <A>(kind: Kinds.Kind<A>): Client<A> => {
  const entityFor = (key: string) => Effect.map(kind.entity.client, (clientFor) => clientFor(key))

  const find = Effect.fnUntraced(function* (id: string) {
    yield* checkId(id)
    const head = yield* (yield* Store).find(kind.name, id)
    if (head !== undefined) return head
    return yield* new DurableSortError({ reason: "NotFound", message: `${named(id)} is not among "${kind.name}"` })
  })

  /** A sort that is running or done. */
  const findSound = (id: string) =>
    Effect.filterOrFail(find(id), ({ status }) => status === "Running" || status === "Done", stopped)

  const saved = Effect.fnUntraced(function* (head: Head) {
    const store = yield* Store
    const [items, judgments] = [yield* store.items(head.key), yield* store.judgments(head)]
    // Deleted between the reads.
    if (items.size !== head.size || judgments.length !== head.answered)
      return yield* unavailable("the sort is incomplete")
    return Kinds.toSaved(
      head,
      Array.from(items.values(), (text) => JSON.parse(text) as Schema.Json),
      judgments
    )
  })

  const move = (from: ReadonlyArray<Status>, to: Status, message: "Run" | "Stop") =>
    Effect.fnUntraced(function* (id: string) {
      const { key } = yield* find(id)
      const [store, entity] = [yield* Store, yield* entityFor(key)]
      yield* together(
        Effect.flatMap(store.move(key, from, to), (moved) =>
          moved === undefined ? Effect.void : entity[message](undefined, { discard: true })
        )
      )
    }, patiently)

  /** Calls the owner of a sort, and starts over if the sort has changed under the call. */
  const untilSettled = <B>(call: Call<B | null>): Call<B> =>
    inTime(patiently(Effect.repeat(call, { until: (reply): reply is B => reply !== null, schedule: pace }))) as Call<B>

  return {
    start: Effect.fn("DurableSort.start")(function* (id, items, options = {}) {
      yield* checkId(id)
      const sort = yield* Kinds.encode(kind, id, items, options)
      const create = Effect.gen(function* () {
        const key = yield* (yield* Store).create(kind.name, sort)
        if (key !== undefined) yield* (yield* entityFor(key)).Run(undefined, { discard: true })
        return key !== undefined
      })
      return yield* patiently(together(create))
    }),

    progress: Effect.fn("DurableSort.progress")(function* (id) {
      const { status, answered, remainingAtMost, failure } = yield* patiently(find(id))
      const fraction = remainingAtMost === 0 ? 1 : answered / (answered + remainingAtMost)
      return { status, answered, remainingAtMost, fraction, ...(failure && { failure }) }
    }),

    // Polling the store needs no runner, so a sort that is awaited for days still leaves memory.
    result: Effect.fn("DurableSort.result")(function* (id) {
      const json = yield* findSound(id).pipe(
        Effect.withTracerEnabled(false),
        Effect.repeat({ until: ({ status }) => status === "Done", schedule: pace }),
        Effect.flatMap(saved),
        patiently,
        Effect.tapError((error) => (isUnavailable(error) ? Effect.logWarning(error.message) : Effect.void)),
        Effect.retry({ while: isUnavailable })
      )
      return yield* Kinds.decodeSort(kind, json)
    }),

    cancel: Effect.fn("DurableSort.cancel")(move(["Running", "Failed"], "Cancelled", "Stop")),

    resume: Effect.fn("DurableSort.resume")(move(["Failed", "Cancelled"], "Running", "Run")),

    take: Effect.fn("DurableSort.take")(function* (id, limit = 1) {
      if (!Number.isInteger(limit) || limit < 1 || limit > maxTaken) {
        return yield* mustBe("The limit", `an integer from 1 to ${maxTaken}`, limit)
      }
      const { head, tickets } = yield* untilSettled(
        Effect.gen(function* () {
          const head = yield* findSound(id)
          if (head.status === "Done") return { head, tickets: [] }
          const tickets = yield* viaCluster((yield* entityFor(head.key)).Take({ revision: head.revision, limit }))
          return tickets && { head, tickets }
        })
      )
      if (tickets.length === 0) return []
      // Items come from the store, since the cluster's sockets limit the size of a message.
      const indices = tickets.flatMap(({ leftIndex, rightIndex }) => [leftIndex, rightIndex])
      const items = yield* Kinds.decodeItems(kind, head, yield* patiently((yield* Store).items(head.key, indices)))
      return tickets.map((ticket) => ({
        questionId: toQuestionId(head.key, ticket),
        criterion: head.setup.criterion,
        left: items.get(ticket.leftIndex) as A,
        right: items.get(ticket.rightIndex) as A,
        leftIndex: ticket.leftIndex,
        rightIndex: ticket.rightIndex
      }))
    }),

    answer: Effect.fn("DurableSort.answer")(function* (id, questionId, answer) {
      if (!isAnswer(answer)) return yield* mustBe("An answer", '"left", "right" or "tie"', answer)
      const head = yield* findSound(id)
      const ticket = fromQuestionId(head, questionId)
      if (ticket === undefined) return yield* mustBe("The questionId", "one that this sort gave out", questionId)
      if (head.status === "Done") return false
      return yield* viaCluster((yield* entityFor(head.key)).Post({ revision: head.revision, ticket, answer }))
    }, untilSettled),

    export: Effect.fn("DurableSort.export")((id) => patiently(Effect.flatMap(find(id), saved)))
  }
}
