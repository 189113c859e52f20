import * as Formatter from "effect/Formatter"
import * as Predicate from "effect/Predicate"
import { DurableSortError } from "../DurableSortError.ts"
import type { Failure, Head } from "./store/Store.ts"

const maxLength = 2000

const textOf = (error: unknown, field: string): string | undefined =>
  Predicate.hasProperty(error, field) && Predicate.isString(error[field]) && error[field] !== ""
    ? error[field].slice(0, maxLength)
    : undefined

const messageOf = (error: unknown): string =>
  textOf(error, "message") ?? (Predicate.isString(error) ? error : Formatter.format(error)).slice(0, maxLength)

/** What is kept of an error. Its other fields stay out of the database, since they may hold credentials. */
export const failureOf = (error: unknown): Failure => {
  const reason = textOf(error, "reason")
  const name = textOf(error, "_tag") ?? textOf(error, "name") ?? "Error"
  return { name, message: messageOf(error), ...(reason !== undefined && { reason }) }
}

export const named = (id: string): string => `The sort ${JSON.stringify(id)}`

export const invalid = (error: unknown): DurableSortError =>
  new DurableSortError({ reason: "Invalid", message: messageOf(error) })

export const mustBe = (what: string, expected: string, actual: unknown): DurableSortError =>
  invalid(`${what} must be ${expected}, got ${Formatter.format(actual).slice(0, 250)}`)

export const unreadable = (id: string, error: unknown): DurableSortError =>
  new DurableSortError({ reason: "Unreadable", message: `${named(id)} cannot be read: ${messageOf(error)}` })

/** The driver's own message says only that a query failed. The server's, at the end of the chain, says why. */
const rootOf = (error: unknown, depth = 8): unknown =>
  depth > 0 && Predicate.hasProperty(error, "cause") && textOf(error.cause, "message") !== undefined
    ? rootOf(error.cause, depth - 1)
    : error

export const unavailable = (cause: unknown): DurableSortError =>
  new DurableSortError({
    reason: "Unavailable",
    message: `The cluster is unavailable: ${messageOf(rootOf(cause))}`,
    cause
  })

export const isUnavailable = (error: unknown): error is DurableSortError =>
  error instanceof DurableSortError && error.reason === "Unavailable"

/** Why a sort that is neither running nor done has stopped. */
export const stopped = ({ id, failure }: Head): DurableSortError =>
  failure === undefined
    ? new DurableSortError({ reason: "Cancelled", message: `${named(id)} was cancelled` })
    : new DurableSortError({ reason: "Failed", message: `${named(id)} failed: ${failure.message}`, cause: failure })
