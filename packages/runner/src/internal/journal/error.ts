import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type { PlatformError } from "effect/PlatformError"
import * as Predicate from "effect/Predicate"

/** Why a journal could not be read or written. `message` is one line, fit to show to a user. */
export class JournalError extends Data.TaggedError("JournalError")<{
  readonly reason:
    | "Damaged"
    | "Exists"
    | "Invalid"
    | "Io"
    | "Locked"
    | "Mismatch"
    | "NewerVersion"
    | "NotAJournal"
    | "NotFound"
    | "TooLarge"
  readonly path: string
  readonly message: string
  /** The line at fault, counted from 1. */
  readonly line?: number
  readonly cause?: unknown
}> {}

/** The message of something thrown, on one short line: a Schema error may quote a whole item. */
export const describe = (cause: unknown): string => {
  const text = (Predicate.isError(cause) ? cause.message : String(cause)).replace(/\s+/g, " ")
  return text.length > 300 ? `${text.slice(0, 200)} … ${text.slice(-80)}` : text
}

export const damaged = (path: string, line: number, cause: unknown): JournalError =>
  new JournalError({
    reason: "Damaged",
    path,
    line,
    cause,
    message: `The journal ${path} is damaged at line ${line}: ${describe(cause)}. It was left as it is. Mend that line or, if it held an answer, delete it.`
  })

/** Runs code that throws on a bad option, item or index from the caller. */
export const validate = <A>(path: string, run: () => A): Effect.Effect<A, JournalError> =>
  Effect.try({
    try: run,
    catch: (cause) =>
      new JournalError({
        reason: "Invalid",
        path,
        cause,
        message: `Cannot use the journal ${path}: ${describe(cause)}`
      })
  })

const explanations: Readonly<Record<string, string>> = {
  EACCES: "permission denied; the file or its folder is read-only or private",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file has reached the largest size that the system allows",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full (no space left)",
  ENOTDIR: "part of its path is not a folder",
  EPERM: "permission denied; the file or its folder is read-only or private",
  EROFS: "the file system is read-only"
}

/** Puts a failure of the file system in a user's words. */
export const explainIo =
  (action: "read" | "write" | "lock", path: string) =>
  <A, R>(self: Effect.Effect<A, JournalError | PlatformError, R>): Effect.Effect<A, JournalError, R> =>
    Effect.catchTag(self, "PlatformError", (error) => {
      const cause = error.reason.cause ?? error
      const code = Predicate.hasProperty(cause, "code") ? String(cause.code) : ""
      return new JournalError({
        reason: action === "read" && error.reason._tag === "NotFound" ? "NotFound" : "Io",
        path,
        cause: error,
        message: `Cannot ${action} the journal ${path}: ${explanations[code] ?? describe(cause)}.`
      })
    })
