import * as ClusterSchema from "effect/cluster/ClusterSchema"
import * as Entity from "effect/cluster/Entity"
import * as Rpc from "effect/rpc/Rpc"
import * as Schema from "effect/Schema"
import { Answer } from "asksort/core"
import { DurableSortError } from "../DurableSortError.ts"
import { Ticket } from "./ticket.ts"

// Run and Stop wait in Effect's message tables, so their names and payloads are part of the stored format.

/** Stays unanswered until the sort stops, so the cluster delivers it again to each new owner of the shard. */
const Run = Rpc.make("Run").annotate(ClusterSchema.Persisted, true).annotate(ClusterSchema.InterruptOnTermination, true)

/** Tells the owner of a cancelled sort to give up its calls in flight. */
const Stop = Rpc.make("Stop").annotate(ClusterSchema.Persisted, true)

// In these two, `revision` is what the caller saw in the store, and a reply of null means: look there again.

const Take = Rpc.make("Take", {
  payload: { revision: Schema.Int, limit: Schema.Int },
  success: Schema.NullOr(Schema.Array(Ticket)),
  error: DurableSortError
})

const Post = Rpc.make("Post", {
  payload: { revision: Schema.Int, ticket: Ticket, answer: Answer },
  success: Schema.NullOr(Schema.Boolean),
  error: DurableSortError
})

export type Rpcs = typeof Run | typeof Stop | typeof Take | typeof Post

/** The entities of one kind of sort. Each is addressed by its sort's key. */
export const entityOf = (kind: string): Entity.Entity<string, Rpcs> =>
  Entity.make(`asksort/${kind}` as string, [Run, Stop, Take, Post])
