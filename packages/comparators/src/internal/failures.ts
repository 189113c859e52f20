import * as Duration from "effect/Duration"
import * as Headers from "effect/http/Headers"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { JudgeError } from "../JudgeError.ts"
import type { Quote } from "./text.ts"

/** Who failed, and how to speak of them. */
export interface Source {
  readonly name: string
  readonly quote: Quote
  readonly advice: Partial<Record<JudgeError["reason"], string>>
}

export interface FailedResponse {
  readonly status: number
  readonly headers: Readonly<Record<string, unknown>>
  readonly body: string
}

const commonAdvice: Source["advice"] = {
  QuotaExhausted: "The quota is used up: add credit or raise the spending limit.",
  RateLimited: "Ask fewer questions at once, or try later."
}

export const failure = (
  source: Source,
  reason: JudgeError["reason"],
  what: string,
  retryAfter?: Duration.Duration
): JudgeError => {
  const advice = source.advice[reason] ?? commonAdvice[reason]
  const message = `${source.name} ${what}${/[.!?…]$/.test(what) ? "" : "."}${advice === undefined ? "" : ` ${advice}`}`
  return new JudgeError({ reason, message, ...(retryAfter === undefined ? {} : { retryAfter }) })
}

const Explained = Schema.Struct({ message: Schema.String })
const decodeExplanation = Schema.decodeUnknownOption(
  Schema.fromJsonString(Schema.Union([Schema.Struct({ error: Schema.Union([Schema.String, Explained]) }), Explained]))
)

const explanation = (body: string): string =>
  Option.match(decodeExplanation(body), {
    onNone: () => body,
    onSome: (json) =>
      "message" in json ? json.message : Predicate.isString(json.error) ? json.error : json.error.message
  })

const retryAfterOf = (headers: FailedResponse["headers"], now: number): Duration.Duration | undefined => {
  const millis = Number(headers["retry-after-ms"])
  if (millis > 0) return Duration.millis(millis)
  const header = headers["retry-after"]
  if (!Predicate.isString(header)) return undefined
  // The standard has whole seconds, but servers also send fractions.
  if (/^\d+\.\d+$/.test(header)) return Duration.seconds(Number(header))
  const parsed = Headers.parseRetryAfter(header)
  return Result.isSuccess(parsed) ? Headers.retryAfterDelay(parsed.success, now) : undefined
}

const reasonOf = ({ status, body }: FailedResponse, askedToWait: boolean): JudgeError["reason"] => {
  if (status === 401 || status === 403 || status === 407) return "Unauthorized"
  // OpenRouter sends a 402 with Retry-After when calls in flight have reserved the credit.
  if (status === 402) return askedToWait ? "RateLimited" : "QuotaExhausted"
  if (status === 404) return "NotFound"
  if (status === 429) return /insufficient_quota|credit_balance_exhausted/.test(body) ? "QuotaExhausted" : "RateLimited"
  if (status === 408 || status >= 500) return "Unavailable"
  return /model_not_found|not a valid model/.test(body) ? "NotFound" : "Rejected"
}

export const fromResponse = (source: Source, response: FailedResponse, now: number): JudgeError => {
  const { status, headers, body } = response
  const retryAfter = retryAfterOf(headers, now)
  // What a server says about a wrong key tends to include some of the key.
  const said = status === 401 ? "the key is wrong or missing" : source.quote(explanation(body))
  const detail = status >= 300 && status < 400 ? "a redirect. Use the address that it leads to" : said
  const what = `replied with HTTP ${status}${detail === "" ? "" : `: ${detail}`}`
  return failure(source, reasonOf(response, retryAfter !== undefined), what, retryAfter)
}

/** Names a network failure by its system code alone: the messages around it may hold the URL or a header. */
export const fromNetwork = (source: Source, error: unknown): JudgeError => {
  let code = ""
  for (let depth = 0, cause = error; depth < 8 && Predicate.isObject(cause); depth++) {
    if (Predicate.isString(cause.code) && /^[A-Z_]+$/.test(cause.code)) code = ` (${cause.code})`
    cause = cause.cause
  }
  const what = `could not be reached, or dropped the connection${code}. Check its address, and that it is running`
  return failure(source, "Unavailable", what)
}
