import { Effect, Exit, Scope } from "effect"
import { afterAll, beforeAll } from "vitest"
import { throwawayPostgres } from "../../../bench/src/cluster/rig/postgres.ts"

export * from "../../../bench/src/cluster/rig/layers.ts"
export * from "../../../bench/src/cluster/rig/processes.ts"
export * from "../../../bench/src/cluster/rig/runners.ts"

/** Long enough that a busy machine does not pass for a dead one. */
export const lockSeconds = 12

/** One server for all the tests of a file. */
export const usePostgres = () => {
  const scope = Scope.makeUnsafe()
  const server = {}
  beforeAll(async () => void Object.assign(server, await Effect.runPromise(Scope.provide(throwawayPostgres, scope))))
  afterAll(() => Effect.runPromise(Scope.close(scope, Exit.void)))
  return server
}
