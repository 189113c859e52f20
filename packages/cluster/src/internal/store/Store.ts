import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { Answer, Pair, Sort } from "asksort/core"
import type { DurableSortError } from "../../DurableSortError.ts"

/** A failed or cancelled sort keeps its answers, and can be resumed. */
export type Status = "Running" | "Done" | "Failed" | "Cancelled"

/** What stopped a sort: the error's tag or name, its message, and its `reason` if it has one, as `JudgeError` does. */
export interface Failure {
  readonly name: string
  readonly message: string
  readonly reason?: string
}

export interface Judgment extends Pair {
  readonly answer: Answer
}

/** What never changes after the start. */
export interface Setup extends Pick<Sort.Saved, "algorithm" | "options"> {
  readonly criterion?: string
}

export interface Standing {
  readonly status: Status
  readonly remainingAtMost: number
  readonly failure?: Failure | undefined
}

/** A sort without its items and answers. */
export interface Head extends Standing {
  /** Names the sort inside the cluster. A sort that is deleted and started again gets another. */
  readonly key: string
  readonly id: string
  readonly size: number
  readonly setup: Setup
  readonly answered: number
  /** Rises with every write. A write that does not name the latest one is refused. */
  readonly revision: number
}

export interface NewSort extends Standing {
  readonly id: string
  readonly setup: Setup
  /** Each as JSON text. */
  readonly items: ReadonlyArray<string>
}

type Stored<A> = Effect.Effect<A, DurableSortError>

/** Where durable sorts are kept. `layerPostgres` and `layerMemory` provide it, and its methods are not public. */
export class Store extends Context.Service<
  Store,
  {
    /** The new sort's key, or nothing if the id is taken. */
    readonly create: (kind: string, sort: NewSort) => Stored<string | undefined>
    readonly find: (kind: string, id: string) => Stored<Head | undefined>
    /** Every item in order, or those at `indices`. */
    readonly items: (key: string, indices?: ReadonlyArray<number>) => Stored<ReadonlyMap<number, string>>
    /** The judgments that `head` counts, oldest first. */
    readonly judgments: (head: Head) => Stored<ReadonlyArray<Judgment>>
    /** Gives a sort the status `to` and a new revision, if its status is among `from`. */
    readonly move: (key: string, from: ReadonlyArray<Status>, to: Status) => Stored<Head | undefined>
    /** Appends judgments and sets the standing in one step, unless the sort has been written to since `head`. */
    readonly commit: (head: Head, standing: Standing, judgments: ReadonlyArray<Judgment>) => Stored<boolean>
  }
>()("asksort/cluster/Store") {}

/** The head as a successful commit leaves it. */
export const advance = (head: Head, standing: Standing, added: number): Head => ({
  ...head,
  failure: undefined,
  ...standing,
  answered: head.answered + added,
  revision: head.revision + 1
})
