import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { isUnavailable } from "./errors.ts"

/** Soon at first, and then twice a second. */
export const pace = Schedule.min([Schedule.exponential("10 millis", 1.3), Schedule.spaced("500 millis")])

/** Long enough for a database to restart, or for a takeover under Effect's default settings. */
export const patience = "1 minute"

/** Sits out an outage. The effect must be safe to repeat, since a write can land and its reply be lost. */
export const patiently = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.retry(effect, {
    while: (error: E): boolean => isUnavailable(error),
    schedule: Schedule.max([pace, Schedule.during(patience)])
  })
