import type { Answer } from "asksort/core"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { isAnswer } from "./answer.ts"
import { JudgeError } from "../JudgeError.ts"
import { quote, show } from "./text.ts"

export const maxReplyBytes: number = 4 * 1024 * 1024

export const tooLarge = (who: string): JudgeError =>
  new JudgeError({ reason: "Rejected", message: `${who} sent a reply of more than 4 MiB.` })

export const toJson = (value: unknown): Effect.Effect<string, JudgeError> =>
  Effect.try({
    try: () => JSON.stringify(value) ?? "null",
    catch: (cause) =>
      new JudgeError({
        reason: "Rejected",
        message: `An item cannot be written as JSON: ${quote(cause instanceof Error ? cause.message : show(cause))}`
      })
  })

export const encodeQuestion = (
  id: number,
  criterion: string | undefined,
  left: unknown,
  right: unknown
): Effect.Effect<string, JudgeError> =>
  Effect.map(toJson({ id, criterion: criterion ?? "", left: left ?? null, right: right ?? null }), escapeLineBreaks)

/** JSON allows these three raw, but some readers of lines break on them. */
export const escapeLineBreaks = (json: string): string =>
  json.replace(/[\u0085\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`)

export interface Reply {
  readonly id: unknown
  /** Absent unless the reply is a plain, valid verdict. */
  readonly answer: Answer | undefined
  readonly error: unknown
}

const field = Schema.optionalKey(Schema.Unknown)
const decodeFields = Schema.decodeUnknownOption(
  Schema.fromJsonString(Schema.Struct({ id: field, answer: field, error: field }))
)
export const decodeReply = (text: string): Reply | undefined => {
  const reply = Option.getOrUndefined(decodeFields(text.trim()))
  if (reply === undefined) return undefined
  const answer = !reply.error && isAnswer(reply.answer) ? reply.answer : undefined
  return { id: reply.id, answer, error: reply.error || undefined }
}

export const expected = (id: number): string => `{"id": ${id}, "answer": "left"} (or "right" or "tie")`
