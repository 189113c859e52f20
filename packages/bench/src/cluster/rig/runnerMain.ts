// A runner process. Its parent passes a RunnerSetup as JSON, and hears of every question if it asks to.
import * as NodeRuntime from "@effect/platform-node-shared/NodeRuntime"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as References from "effect/References"
import type { DurableSort } from "asksort/cluster"
import { Judged, layerMember, Posted } from "./layers.ts"
import type { Asked, RunnerSetup } from "./runners.ts"

const setup = JSON.parse(process.argv[2]!) as RunnerSetup
const waiting = new Map<number, () => void>()
let serial = 0

const permission = (question: Omit<Asked, "serial">): Effect.Effect<void> =>
  Effect.callback((resume) => {
    waiting.set(++serial, () => resume(Effect.void))
    process.send!({ ...question, serial } satisfies Asked)
  })

const comparator: DurableSort.Judge<number> = (left, right, { id }) =>
  Effect.as(setup.watched ? permission({ id, left, right }) : Effect.void, left < right ? "left" : "right")

process.on("message", (allowed: number) => {
  waiting.get(allowed)?.()
  waiting.delete(allowed)
})
process.on("disconnect", () => process.exit(1))

Layer.mergeAll(Judged.layer({ comparator, concurrency: setup.concurrency }), Posted.layer({ lease: "5 seconds" })).pipe(
  Layer.provide(layerMember(setup)),
  Layer.launch,
  Effect.provideService(References.MinimumLogLevel, process.env.CLUSTER_LOG === undefined ? "None" : "Info"),
  Effect.ensuring(Effect.sync(() => process.channel?.unref())),
  NodeRuntime.runMain
)
