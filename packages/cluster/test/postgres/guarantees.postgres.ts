import { Effect } from "effect"
import { guarantees } from "../guarantees.ts"
import { freePort, layerMember, lockSeconds, usePostgres } from "./support.ts"

const postgres = usePostgres()

guarantees(
  Effect.gen(function* () {
    return layerMember({ url: yield* postgres.createDatabase, port: yield* freePort, lockSeconds })
  })
)
