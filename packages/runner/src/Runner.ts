import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { Comparator } from "asksort/comparators"
import { type Answer, Sort } from "asksort/core"
import * as Estimates from "./internal/estimate.ts"
import type { Event } from "./internal/events.ts"
import type { RunError } from "./internal/failure.ts"
import { limitsOf, oneByOne, open, type Options } from "./internal/loop.ts"

export type { Estimate } from "./internal/estimate.ts"
export type { Answered, Asked, Done, Event } from "./internal/events.ts"
export { RunError } from "./internal/failure.ts"
export type { Options } from "./internal/loop.ts"

/** Runs a sort as a stream of what happens. Leaving the stream cancels the calls in flight. */
export const steps = <A, E, R, E2 = never, R2 = never>(
  sort: Sort.Sort<A>,
  comparator: Comparator.Comparator<NoInfer<A>, E, R>,
  options: Options<NoInfer<A>, E2, R2> = {}
): Stream.Stream<Event<A>, RunError<A, E | E2>, R | R2> =>
  Stream.unwrap(Effect.map(open(sort, comparator, options), (pull) => Stream.fromPull(Effect.succeed(pull))))

/** Runs a sort to its end, or to `maxQuestions`, and returns its last state. */
export const run = <A, E, R, E2 = never, R2 = never>(
  sort: Sort.Sort<A>,
  comparator: Comparator.Comparator<NoInfer<A>, E, R>,
  options: Options<NoInfer<A>, E2, R2> = {}
): Effect.Effect<Sort.Sort<A>, RunError<A, E | E2>, R | R2> =>
  Effect.suspend((): Effect.Effect<Sort.Sort<A>, RunError<A, E | E2>, R | R2> => {
    const { concurrency, maxQuestions } = limitsOf(options)
    return concurrency === 1 && options.save === undefined
      ? oneByOne(sort, comparator, maxQuestions)
      : Stream.runFold(
          steps(sort, comparator, options),
          () => sort,
          (_, event) => event.sort
        )
  })

/** Sorts items with a comparator. */
export const sort = <A, E, R, E2 = never, R2 = never>(
  items: Iterable<A>,
  comparator: Comparator.Comparator<NoInfer<A>, E, R>,
  options: Sort.Options & Options<NoInfer<A>, E2, R2> = {}
): Effect.Effect<ReadonlyArray<A>, RunError<A, E | E2>, R | R2> => {
  // An iterator can be read only once, and the effect may be run again, as by a retry.
  let start: Sort.Sort<A> | undefined
  return Effect.suspend(() => Effect.map(run((start ??= Sort.make(items, options)), comparator, options), Sort.output))
}

/** A judge as a plain function. A number reads as in `Array.prototype.sort`. */
export type PromiseJudge<A> = (left: A, right: A, signal: AbortSignal) => Answer | number | PromiseLike<Answer | number>

/** How to run a sort without Effect. `signal` cancels it. */
export interface PromiseOptions extends Pick<Options, "concurrency" | "maxQuestions"> {
  readonly signal?: AbortSignal | undefined
}

/** `run` for plain promises. It rejects with a `RunError` whose `cause` is what the judge threw. */
export const runPromise = <A>(
  sort: Sort.Sort<A>,
  judge: PromiseJudge<NoInfer<A>>,
  { signal, ...options }: PromiseOptions = {}
): Promise<Sort.Sort<A>> => {
  const ask = Comparator.fromPromise(judge)
  // Aborting fails the questions rather than interrupting the run, so that the caller gets the answers back.
  // They share one listener, since Node warns of a leak at eleven.
  const aborted = Deferred.makeUnsafe<never, unknown>()
  const abort = (): void => void Deferred.doneUnsafe(aborted, Effect.fail(signal?.reason))
  signal?.addEventListener("abort", abort)
  const comparator = (left: A, right: A): Effect.Effect<Answer, unknown> => {
    if (signal?.aborted) return Effect.fail(signal.reason)
    const answer = Effect.mapError(ask(left, right), (error) => (error.reason === "Failed" ? error.cause : error))
    return signal === undefined ? answer : Effect.raceFirst(Deferred.await(aborted), answer)
  }
  return Effect.runPromise(run(sort, comparator, options)).finally(() => signal?.removeEventListener("abort", abort))
}

/** `sort` for plain promises. */
export const sortPromise = async <A>(
  items: Iterable<A>,
  judge: PromiseJudge<NoInfer<A>>,
  options: Sort.Options & PromiseOptions = {}
): Promise<ReadonlyArray<A>> => Sort.output(await runPromise(Sort.make(items, options), judge, options))

/**
 * What a sort of `size` items will cost, from seeded simulations with a judge that never errs or ties. One question at
 * a time, `atMost` is the exact worst case; with more, it rests on the simulations too.
 */
export const estimate = (size: number, options: Sort.Options & Pick<Options, "concurrency"> = {}): Estimates.Estimate =>
  Estimates.estimate(size, options, limitsOf(options).concurrency)
