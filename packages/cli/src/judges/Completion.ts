import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"

export interface Reply {
  readonly status: number
  readonly body: string
}

const maybe = <S extends Schema.Top>(schema: S) => Schema.optional(Schema.NullOr(schema))

const Part = Schema.Struct({ type: Schema.String, text: maybe(Schema.String) })
const Message = Schema.Struct({
  content: maybe(Schema.Union([Schema.String, Schema.Array(Part)])),
  refusal: maybe(Schema.String)
})
const decode = Schema.decodeUnknownOption(
  Schema.fromJsonString(
    Schema.Struct({
      error: maybe(Schema.Unknown),
      usage: maybe(Schema.Struct({ prompt_tokens: maybe(Schema.Int), completion_tokens: maybe(Schema.Int) })),
      choices: maybe(
        Schema.Array(
          Schema.Struct({ error: maybe(Schema.Unknown), finish_reason: maybe(Schema.String), message: maybe(Message) })
        )
      )
    })
  )
)

const statusesByCode: Record<string, number> = {
  invalid_api_key: 401,
  insufficient_quota: 402,
  model_not_found: 404,
  rate_limit_exceeded: 429
}

const statusOf = (error: unknown): number => {
  const code = Predicate.isObject(error) ? error.code : undefined
  const status = Number(Predicate.isString(code) ? (statusesByCode[code] ?? code) : code)
  return Number.isInteger(status) && status >= 400 && status < 600 ? status : 502
}

const textOf = (content: (typeof Message.Type)["content"]): string =>
  Predicate.isString(content)
    ? content
    : (content ?? []).map((part) => (part.type === "text" ? part.text : "")).join("")

/**
 * Brings a chat completion into the strict form that Effect's client decodes. Compatible servers leave out fields such
 * as `created`, and OpenRouter reports late errors inside a 200.
 */
export const normalize = (reply: Reply): Reply => {
  const completion = reply.status < 300 ? Option.getOrUndefined(decode(reply.body)) : undefined
  if (completion === undefined) return reply
  const choice = completion.choices?.[0]
  const error = completion.error || choice?.error || (choice?.finish_reason === "error" && "the model failed midway")
  if (error) return { status: statusOf(error), body: JSON.stringify({ error }) }

  const input = completion.usage?.prompt_tokens ?? 0
  const output = completion.usage?.completion_tokens ?? 0
  const message = { content: textOf(choice?.message?.content), refusal: choice?.message?.refusal ?? null }
  const body = JSON.stringify({
    id: "",
    model: "",
    created: 0,
    choices: [{ index: 0, finish_reason: choice?.finish_reason ?? "stop", message }],
    usage: { prompt_tokens: input, completion_tokens: output, total_tokens: input + output }
  })
  return { status: 200, body }
}
