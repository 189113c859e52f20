import * as Schema from "effect/Schema"
import { Sort } from "asksort/core"

/** Answers by the alphabet until no question is left. */
export const finish = (start) => {
  let sort = start
  for (let step; (step = Sort.step(sort))._tag === "Compare";) {
    sort = Sort.answer(sort, step.question.left < step.question.right ? "left" : "right")
  }
  return sort
}

export const encode = Schema.encodeSync(Sort.schema(Schema.Json))
export const saved = (sort) => JSON.stringify(encode(sort))
