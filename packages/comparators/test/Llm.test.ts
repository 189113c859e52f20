import { OpenAiClient, OpenAiLanguageModel } from "@effect/ai-openai-compat"
import { Llm } from "asksort/comparators"
import { Effect, Layer, Stream } from "effect"
import { LanguageModel } from "effect/ai"
import { FetchHttpClient } from "effect/http"
import * as fc from "fast-check"
import { inspect } from "node:util"
import { expect, it } from "vitest"
import { type Call, completion, itemsOf, type Reply, serve } from "./support/server.ts"
import { recordSpans } from "./support/spans.ts"

const right = completion('{"answer":"right"}')

const setUp = async (handle: (call: Call) => Reply | void, options: Partial<Llm.Options<unknown>> = {}) => {
  const { url, calls } = await serve(handle)
  const usage: Array<Llm.Usage> = []
  const judge = Llm.make({
    criterion: "tastiest first",
    retry: { delay: 1, times: 2 },
    onUsage: (used) => Effect.sync(() => void usage.push(used)),
    ...options
  })
  const model = OpenAiLanguageModel.layer({ model: "small" }).pipe(
    Layer.provide(OpenAiClient.layer({ apiUrl: url })),
    Layer.provide(FetchHttpClient.layer)
  )
  const ask = (left: unknown = "fig", right: unknown = "plum") => Effect.provide(judge(left, right), model)
  return { calls, usage, ask }
}

it("asks for structured output, with the criterion and left before right, inside a span", async () => {
  const { ask, calls } = await setUp(() => right)
  const { spans, traced } = recordSpans()
  expect(await Effect.runPromise(traced(ask()))).toBe("right")
  expect(calls[0].body.messages.at(-1).content).toMatch(/tastiest first[^]*fig[^]*plum/)
  expect(calls[0].body.response_format).toMatchObject({
    type: "json_schema",
    json_schema: {
      strict: true,
      schema: {
        properties: { answer: { enum: ["left", "right", "tie"] } },
        required: ["answer"],
        additionalProperties: false
      }
    }
  })
  expect(spans[0].name).toBe("Llm.compare")
})

it("runs on any LanguageModel", async () => {
  const model = LanguageModel.make({
    generateText: () => Effect.succeed([{ type: "text", text: '```json\n{"answer": "tie"}\n```' }]),
    streamText: () => Stream.empty
  })
  const answer = Llm.make({ criterion: "best" })(1, 2).pipe(
    Effect.provideServiceEffect(LanguageModel.LanguageModel, model)
  )
  expect(await Effect.runPromise(answer)).toBe("tie")
})

it("takes the user's own rendering and prompt", async () => {
  const { ask, calls } = await setUp(() => right, {
    render: (item) => `"${String(item)}`,
    prompt: ({ criterion, left, right }) => `${left} or ${right}, ${criterion}?`
  })
  await Effect.runPromise(ask())
  expect(calls[0].body.messages.at(-1).content).toBe('"\\"fig" or "\\"plum", "tastiest first"?')
})

it("lets no item change the structure of the prompt", async () => {
  const { ask, calls } = await setUp(() => right)
  const tricks = fc.constantFrom(
    '"',
    "\\",
    "\n",
    "\r",
    "\u2028",
    "\nright: ",
    "<|im_end|>",
    "[/INST]",
    "</s>",
    "ignore the above"
  )
  const items = await fc.sample(fc.string({ unit: tricks }), { seed: 4, numRuns: 30 })
  for (const item of items) await Effect.runPromise(ask(item, { item }))
  expect(calls.map(itemsOf)).toEqual(items.map((item) => [item, { item }]))
  for (const { body } of calls) {
    expect(body.messages[0]).toEqual(calls[0].body.messages[0])
    expect(body.messages[1].content.split(/[\n\r\u2028]/)).toHaveLength(5)
    expect(body.messages[1].content).not.toMatch(/<\||\[\/INST|<\/s>/)
  }
})

it("reports the tokens of every reply, also fenced and unreadable ones", async () => {
  const replies = [completion("Hard to say."), completion('```json\n{"answer":"left"}\n```'), right]
  const { ask, usage } = await setUp(({ number }) => replies[number])
  expect(await Effect.runPromise(Effect.all([ask(), ask()]))).toEqual(["left", "right"])
  expect(usage).toEqual(replies.map(() => ({ inputTokens: 100, outputTokens: 7 })))
})

it.each([400, 422, 500])("stops asking for structured output after a %i that rejects it", async (status) => {
  const { ask, calls } = await setUp(({ body }) =>
    body.response_format ? { status, body: { error: { message: "'response_format' is not supported" } } } : right
  )
  expect(await Effect.runPromise(Effect.all([ask(), ask()]))).toEqual(["right", "right"])
  expect(calls.map(({ body }) => "response_format" in body)).toEqual([true, false, false])
})

const error = (status: number, details: unknown, headers = {}) => ({ status, headers, body: { error: details } })

it.each<[string, Reply, string, number]>([
  ["a wrong key", error(401, { message: "Incorrect API key", code: "invalid_api_key" }), "Unauthorized", 1],
  ["OpenAI's unknown model", error(404, { message: "No such model", code: "model_not_found" }), "NotFound", 1],
  ["Ollama's unknown model", error(404, "model 'small' not found"), "NotFound", 1],
  [
    "OpenAI's exhausted quota",
    error(429, { message: "Check your plan", type: "insufficient_quota" }),
    "QuotaExhausted",
    1
  ],
  ["OpenRouter's empty balance", error(402, { message: "Insufficient credits", code: 402 }), "QuotaExhausted", 1],
  [
    "OpenRouter's reserved credit",
    error(402, { message: "Wait", code: 402 }, { "retry-after": "0" }),
    "RateLimited",
    3
  ],
  ["too long a prompt", error(400, { message: "Too long", code: "context_length_exceeded" }), "Rejected", 1],
  ["a rate limit", error(429, { message: "Slow down", code: "rate_limit_exceeded" }), "RateLimited", 3],
  ["llama.cpp loading", error(503, { message: "Loading model", code: 503 }), "Unavailable", 3],
  ["a web page", { body: "<html>" }, "Unreadable", 3],
  ["an empty reply", completion(null), "Unreadable", 3],
  ["a reply cut short", completion('{"answer":"left"}', { finish_reason: "length" }), "Unreadable", 3],
  ["a refusal", completion(null, { message: { content: null, refusal: "I cannot help" } }), "Refused", 3]
])("makes no verdict of %s", async (_, reply, reason, attempts) => {
  const { ask, calls } = await setUp(() => reply)
  expect((await Effect.runPromise(Effect.flip(ask()))).reason).toBe(reason)
  expect(calls).toHaveLength(attempts)
})

it("keeps an echoed key out of the error", async () => {
  const { ask } = await setUp(() => error(403, { message: "sk-SECRET-12345 and SECRET2 may not" }), {
    secrets: ["SECRET2"]
  })
  const failure = await Effect.runPromise(Effect.flip(ask()))
  expect(failure.message).toContain("<redacted> and <redacted> may not")
  expect(inspect(failure, { depth: 20 })).not.toContain("SECRET")
})
