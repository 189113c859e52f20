import * as ShardingConfig from "effect/cluster/ShardingConfig"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { Scope } from "effect/Scope"
import { SqlClient } from "effect/sql/SqlClient"
import { fork } from "node:child_process"
import type { Member } from "./layers.ts"
import { exited, freePort } from "./processes.ts"

export interface RunnerSetup extends Member {
  readonly concurrency: number
  readonly watched: boolean
}

export interface Asked {
  readonly serial: number
  readonly id: string
  readonly left: number
  readonly right: number
}

export interface RunnerOptions extends Omit<RunnerSetup, "port" | "watched"> {
  /** Sees each question of the runner's comparator, which answers once `allow` is called. */
  readonly onAsked?: (question: Asked, allow: () => void) => void
}

export interface RunnerProcess {
  readonly signal: (signal: NodeJS.Signals) => Effect.Effect<void>
  readonly exited: Effect.Effect<void>
}

export const startRunner = Effect.fnUntraced(function* ({
  onAsked,
  ...options
}: RunnerOptions): Effect.fn.Return<RunnerProcess, never, Scope> {
  const setup: RunnerSetup = { ...options, port: yield* freePort, watched: onAsked !== undefined }
  const child = yield* Effect.acquireRelease(
    Effect.sync(() => fork(new URL("runnerMain.ts", import.meta.url), [JSON.stringify(setup)], { execArgv: [] })),
    (child) =>
      Effect.andThen(
        Effect.sync(() => child.kill("SIGKILL")),
        exited(child)
      )
  )
  // The callback swallows the error of a send to a runner that has been killed.
  child.on("message", (question: Asked) => onAsked?.(question, () => child.send(question.serial, () => {})))
  return { signal: (signal) => Effect.sync(() => void child.kill(signal)), exited: exited(child) }
})

/** Waits until exactly this many runners hold every shard between them. */
export const shardsSettled = Effect.fnUntraced(function* (runners: number) {
  const sql = yield* SqlClient
  yield* sql<{ holders: number; shards: number }>`
    SELECT count(DISTINCT pid)::integer AS holders, count(*)::integer AS shards
    FROM pg_locks JOIN pg_database ON pg_database.oid = database
    WHERE locktype = 'advisory' AND granted AND datname = current_database()`.pipe(
    Effect.repeat({
      until: ([row]) => row?.holders === runners && row.shards === ShardingConfig.defaults.shardsPerGroup,
      schedule: Schedule.spaced("100 millis")
    })
  )
})
