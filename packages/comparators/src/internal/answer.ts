import { Answer } from "asksort/core"
import * as Schema from "effect/Schema"

export const isAnswer: (value: unknown) => value is Answer = Schema.is(Answer)
