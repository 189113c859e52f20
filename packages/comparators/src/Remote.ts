import type * as Effect from "effect/Effect"
import type { HttpClient } from "effect/http/HttpClient"
import type { ChildProcessSpawner } from "effect/process/ChildProcessSpawner"
import type { Scope } from "effect/Scope"
import type { Comparator } from "./Comparator.ts"
import { type CommandOptions, make as makeCommand } from "./internal/command.ts"
import { type HttpOptions, make as makeHttp } from "./internal/http.ts"
import type { JudgeError } from "./JudgeError.ts"

export type { CommandOptions, HttpOptions }

/** A judge behind a URL: one POST a question, with a time-out and retries. A bad option throws a `RangeError`. */
export const http: (options: HttpOptions) => Comparator<unknown, JudgeError, HttpClient> = makeHttp

/** A judge in one long-lived process: a line each way, replies in any order. The process ends with the scope. */
export const command: (
  options: CommandOptions
) => Effect.Effect<Comparator<unknown, JudgeError>, JudgeError, ChildProcessSpawner | Scope> = makeCommand
