import * as Clock from "effect/Clock"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as HttpClient from "effect/http/HttpClient"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import type * as HttpClientResponse from "effect/http/HttpClientResponse"
import type * as Redacted from "effect/Redacted"
import * as Stream from "effect/Stream"
import * as Comparator from "../Comparator.ts"
import type { JudgeError } from "../JudgeError.ts"
import { failure, fromNetwork, fromResponse, type Source } from "./failures.ts"
import { printable, quoter, reveal } from "./text.ts"
import * as wire from "./wire.ts"

export interface HttpOptions {
  /** Where to POST each question. A user name and password in it are sent as basic authentication. */
  readonly url: string | URL
  readonly criterion?: string | undefined
  /** Sent with every question. No error or span holds their values. */
  readonly headers?: Readonly<Record<string, string | Redacted.Redacted>> | undefined
  /** For each attempt. Default 1 minute. */
  readonly timeout?: Duration.Input | undefined
  readonly retry?: Comparator.RetryOptions | undefined
}

const unescape = (text: string): string =>
  new URLSearchParams(`v=${text.replace(/[+&]/g, encodeURIComponent)}`).get("v")!

const prepare = (options: HttpOptions): { request: HttpClientRequest.HttpClientRequest; source: Source } => {
  const url = URL.canParse(options.url) ? new URL(options.url) : undefined
  if (url === undefined || !/^https?:$/.test(url.protocol)) {
    throw new RangeError("Remote.http: url must be an address that starts with http:// or https://")
  }
  const headers = Object.entries(options.headers ?? {}).map(([name, value]) => [name, reveal(value).trim()] as const)
  for (const [name, value] of headers) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw new RangeError("Remote.http: headers has a name that HTTP forbids")
    if (/[^\t -~]/.test(value)) throw new RangeError(`Remote.http: the header ${printable(name)} must be plain ASCII`)
  }

  const [user, password] = [unescape(url.username), unescape(url.password)]
  url.username = url.password = url.hash = ""
  const bare = HttpClientRequest.post(url.href, { acceptJson: true })
  const signed = user === "" && password === "" ? bare : HttpClientRequest.basicAuth(bare, user, password)
  const secrets = [
    user,
    password,
    signed.headers.authorization ?? "",
    url.search.slice(1),
    ...url.searchParams.values(),
    ...headers.map(([, value]) => value)
  ]
  return {
    request: HttpClientRequest.setHeaders(signed, headers),
    source: {
      name: `The judge at ${url.origin}`,
      quote: quoter(secrets),
      advice: { Unauthorized: "Check the authentication headers.", NotFound: "Check the path of the URL." }
    }
  }
}

const readBody = (source: Source, response: HttpClientResponse.HttpClientResponse): Effect.Effect<string, JudgeError> =>
  response.stream.pipe(
    Stream.catch((error) =>
      error.reason._tag === "EmptyBodyError" ? Stream.empty : Stream.fail(fromNetwork(source, error))
    ),
    Stream.limitBytes(wire.maxReplyBytes, () => Stream.fail(wire.tooLarge(source.name))),
    Stream.decodeText(),
    Stream.mkString
  )

export const make = (options: HttpOptions): Comparator.Comparator<unknown, JudgeError, HttpClient.HttpClient> => {
  const { request, source } = prepare(options)
  let lastId = 0

  const attempt = Effect.fnUntraced(
    function* (left: unknown, right: unknown) {
      const id = ++lastId
      const question = yield* wire.encodeQuestion(id, options.criterion, left, right)
      const client = HttpClient.withScope(yield* HttpClient.HttpClient)
      const response = yield* client
        .execute(HttpClientRequest.bodyText(request, question, "application/json"))
        .pipe(Effect.mapError((error) => fromNetwork(source, error)))
      const { status, headers } = response
      yield* Effect.annotateCurrentSpan("http.response.status_code", status)
      if (status < 200 || status >= 300) {
        const body = yield* Effect.orElseSucceed(readBody(source, response), () => "")
        return yield* fromResponse(source, { status, headers, body }, yield* Clock.currentTimeMillis)
      }

      const body = yield* readBody(source, response)
      const reply = wire.decodeReply(body)
      if (reply?.answer !== undefined && (reply.id ?? id) === id) return reply.answer
      return yield* reply?.error === undefined
        ? failure(source, "Unreadable", `replied '${source.quote(body)}', not ${wire.expected(id)}`)
        : failure(source, "Failed", `reported an error: ${source.quote(JSON.stringify(reply.error))}`)
    },
    Effect.scoped,
    // The client's own span would record the URL's query and the headers.
    Effect.provideService(HttpClient.TracerDisabledWhen, () => true)
  )

  const ask = Comparator.retry(Comparator.timeout(attempt, options.timeout ?? "1 minute"), options.retry)
  return (left, right) => Effect.withSpan(ask(left, right), "Remote.http", { kind: "client" })
}
