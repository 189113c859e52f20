import * as TestRunner from "effect/cluster/TestRunner"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type * as Schema from "effect/Schema"
import type { SqlClient } from "effect/sql/SqlClient"
import type { Algorithm } from "asksort/core"
import type { DurableSortError } from "./DurableSortError.ts"
import * as ByComparator from "./internal/byComparator.ts"
import * as Clients from "./internal/client.ts"
import { mustBe } from "./internal/errors.ts"
import * as FromOutside from "./internal/fromOutside.ts"
import * as Kinds from "./internal/kind.ts"
import * as Memory from "./internal/store/memory.ts"
import * as Postgres from "./internal/store/postgres.ts"
import { Store } from "./internal/store/Store.ts"

export type { Judge } from "./internal/byComparator.ts"
export type { OpenQuestion, Progress, Services } from "./internal/client.ts"
export type { StartOptions } from "./internal/kind.ts"
export type { Failure, Status, Store } from "./internal/store/Store.ts"

/** Who judges the sorts of a kind: a comparator on the runners or, without one, whoever calls `take` and `answer`. */
export type RunnerOptions<A, R = never> =
  | {
      readonly comparator: ByComparator.Judge<A, R>
      /** How many questions of each sort are out at once. The default is 8. */
      readonly concurrency?: number | undefined
    }
  | {
      readonly comparator?: undefined
      /** How long a taken question is held before it is offered again. The default is 5 minutes. */
      readonly lease?: Duration.Input | undefined
    }

/** A kind of durable sort, with the calls that start, judge and read its sorts by their ids. */
export interface DurableSort<A> extends Clients.Client<A> {
  /** Runs the sorts of this kind. Every runner of the cluster needs it, and a client-only process does not. */
  readonly layer: <R = never>(
    options?: RunnerOptions<A, R>
  ) => Layer.Layer<never, DurableSortError, Clients.Services | R>
}

const register = Effect.fnUntraced(function* <A, R>(kind: Kinds.Kind<A>, options: RunnerOptions<A, R>) {
  if (options.comparator === undefined) {
    const lease = Option.match(Duration.fromInput(options.lease ?? "5 minutes"), {
      onNone: () => 0,
      onSome: Duration.toMillis
    })
    if (lease > 0 && lease < Infinity) return kind.entity.toLayer(yield* FromOutside.makeHandlers(kind, lease))
    return yield* mustBe('The option "lease"', 'a finite duration above zero, such as "5 minutes"', options.lease)
  }
  const { comparator, concurrency = 8 } = options
  if (!Number.isInteger(concurrency) || concurrency < 1) {
    return yield* mustBe('The option "concurrency"', "an integer of at least 1", concurrency)
  }
  return kind.entity.toLayer(ByComparator.handlers(kind, comparator, concurrency), { concurrency: "unbounded" })
})

/** Defines a kind of sort. The name is stored with its sorts, so keep it. List your own `algorithms` to use them. */
export const make = <A>(
  name: string,
  item: Schema.Codec<A, unknown>,
  options?: { readonly algorithms?: ReadonlyArray<Algorithm.Algorithm> | undefined }
): DurableSort<A> => {
  const kind = Kinds.make(name, item, options?.algorithms ?? [])
  return { ...Clients.make(kind), layer: (options = {}) => Layer.unwrap(register(kind, options)) }
}

/** Keeps sorts in PostgreSQL, and creates or migrates their tables. Give the cluster the same `SqlClient`. */
export const layerPostgres: Layer.Layer<Store, DurableSortError, SqlClient> = Layer.effect(Store, Postgres.make)

/** A whole cluster in this process, with no database or socket. Its sorts end with it. */
export const layerMemory: Layer.Layer<Clients.Services> = Layer.merge(
  Layer.sync(Store, Memory.makeUnsafe),
  TestRunner.layer
)
