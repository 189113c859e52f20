import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Failure from "../Failure.ts"
import * as Judge from "../judges/Judge.ts"
import * as ListFile from "../lists/ListFile.ts"
import * as Flags from "./Flags.ts"

/** What `sort` and `estimate` share: the judge, the options and the list. Nothing is started or written. */
export const read = Effect.fnUntraced(function* (
  flags: Flags.Parsed<typeof Flags.list & typeof Flags.how> & Judge.Flags
) {
  const judge = Option.getOrUndefined(
    yield* Effect.mapError(Judge.choose(flags), ({ message }) => Failure.badInput(message))
  )
  const sortOptions = yield* Flags.sortOptions(flags, judge)
  const { column, encoding, inputFormat: format } = flags
  const list = yield* ListFile.read(flags.list, { column, encoding, format })
  return { judge, list, sortOptions }
})
