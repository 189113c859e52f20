import * as OpenAiClient from "@effect/ai-openai-compat/OpenAiClient"
import * as OpenAiLanguageModel from "@effect/ai-openai-compat/OpenAiLanguageModel"
import * as Effect from "effect/Effect"
import * as HttpClient from "effect/http/HttpClient"
import type { HttpClientError } from "effect/http/HttpClientError"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import * as HttpClientResponse from "effect/http/HttpClientResponse"
import * as Stream from "effect/Stream"
import { unescape } from "node:querystring"
import * as Completion from "./Completion.ts"
import type { LlmSettings } from "./Settings.ts"

const maxReplyBytes = 4 * 1024 * 1024

const mend = (
  response: HttpClientResponse.HttpClientResponse
): Effect.Effect<HttpClientResponse.HttpClientResponse> => {
  const reply = ({ status, body }: Completion.Reply): HttpClientResponse.HttpClientResponse =>
    HttpClientResponse.fromWeb(
      response.request,
      new Response(body === "" ? null : body, { status, headers: response.headers })
    )
  const broken = (error: HttpClientError): Stream.Stream<never, Completion.Reply> =>
    error.reason._tag === "EmptyBodyError" || response.status >= 300
      ? Stream.empty
      : Stream.fail({ status: 502, body: "the connection dropped in the middle of the reply" })
  return response.stream.pipe(
    Stream.catch(broken),
    Stream.limitBytes(maxReplyBytes, () => Stream.fail({ status: 413, body: "its reply is larger than 4 MiB" })),
    Stream.decodeText(),
    Stream.mkString,
    Effect.match({
      onFailure: reply,
      onSuccess: (body) => reply(Completion.normalize({ status: response.status, body }))
    })
  )
}

/** The model behind an OpenAI-compatible server, and the values that no message about it may show. */
export const make = Effect.fnUntraced(function* ({ model, url, headers, key }: LlmSettings) {
  const [user, password] = [unescape(url.username), unescape(url.password)]
  const basic = user === "" && password === "" ? undefined : Buffer.from(`${user}:${password}`).toString("base64")
  const authorization = basic !== undefined ? `Basic ${basic}` : key !== undefined ? `Bearer ${key}` : undefined

  const client = yield* OpenAiClient.make({
    // People often paste the whole endpoint.
    apiUrl: url.origin + url.pathname.replace(/(\/chat\/completions)?\/*$/, ""),
    transformClient: (client) =>
      client.pipe(
        HttpClient.mapRequest((request) =>
          request.pipe(
            HttpClientRequest.setHeaders({ authorization }),
            HttpClientRequest.setHeaders(headers),
            HttpClientRequest.appendUrlParams(url.searchParams)
          )
        ),
        HttpClient.withScope,
        HttpClient.transformResponse((response) => Effect.scoped(Effect.flatMap(response, mend)))
      )
  })
  return {
    model: yield* Effect.provideService(OpenAiLanguageModel.make({ model }), OpenAiClient.OpenAiClient, client),
    secrets: [key ?? "", basic ?? "", user, password, ...url.searchParams.values(), ...Object.values(headers)]
  }
})
