// A process that takes the lock on a path when its input says so, reports the outcome, and stays until that input ends.
import * as NodeFileSystem from "@effect/platform-node-shared/NodeFileSystem"
import * as Effect from "effect/Effect"
import { once } from "node:events"
import { lock } from "../../src/internal/journal/lock.ts"

const path = process.argv[2]!
const ended = once(process.stdin, "end")
console.log(`ready ${process.pid}`)
await once(process.stdin, "data")
await lock(path, path).pipe(
  Effect.andThen(Effect.promise(() => (console.log("held"), ended))),
  Effect.scoped,
  Effect.catch((error) => Effect.sync(() => console.log(error.reason))),
  Effect.provide(NodeFileSystem.layer),
  Effect.runPromise
)
