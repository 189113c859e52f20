import { type Comparator, JudgeError, Llm, Remote } from "asksort/comparators"
import { LanguageModel } from "effect/ai/LanguageModel"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import { HttpClient } from "effect/http/HttpClient"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type { ChildProcessSpawner } from "effect/process/ChildProcessSpawner"
import type { Scope } from "effect/Scope"
import * as OpenAi from "./OpenAi.ts"
import { type FlagError, type Flags, read, type Settings } from "./Settings.ts"

export { FlagError, type Flags, flags } from "./Settings.ts"

export interface Stats {
  readonly retries: number
  readonly inputTokens: number
  readonly outputTokens: number
  /** Why the last attempt failed, until an answer arrives. */
  readonly lastRetry: string | undefined
}

/** An automatic judge at work. Time-outs and retries are built in. */
export interface Judge {
  readonly comparator: Comparator.Comparator<unknown, JudgeError>
  readonly stats: () => Stats
}

/** The automatic judge that the flags name, not yet started. */
export interface Choice {
  readonly kind: Settings["kind"]
  /** Holds no secret, so it may go into the journal. */
  readonly name: string
  readonly concurrency: number
  readonly open: (criterion: string | undefined) => Effect.Effect<Judge, JudgeError, Scope | ChildProcessSpawner>
}

/** A program shares this machine, and often answers one line at a time anyway. */
const defaultConcurrency = { llm: 8, url: 8, command: 4 }

// Following a redirect would hand the headers to whichever host it names.
const httpClient = HttpClient.pipe(
  Effect.provide(
    Layer.provide(FetchHttpClient.layer, Layer.succeed(FetchHttpClient.RequestInit, { redirect: "manual" }))
  )
)

/** The program and its script. Other words of a command line may be keys, and so may any quoted part. */
const nameCommand = (command: string): string => {
  const [, program = "", rest = ""] =
    /^\s*(?:\w+=[^\s"'\\$`]*\s+)*["']?([\w./\\:~-]+)["']?(\s.*)?$/s.exec(command) ?? []
  const script = /^\s+["']?([\w./\\:~-]+\.(?:[cm]?[jt]s|py|rb|sh|pl|php|R|jl|lua|awk))["']?(?:\s|$)/.exec(rest)?.[1]
  return ["command", program, script ?? ""]
    .map((path) => path.replace(/.*[/\\]/, ""))
    .join(" ")
    .trim()
}

const nameOf = (settings: Settings): string => {
  switch (settings.kind) {
    case "llm":
      return `llm ${settings.model}`
    case "url":
      return `url ${settings.url.origin}`
    case "command":
      return nameCommand(settings.command)
  }
}

const open = Effect.fnUntraced(function* (
  settings: Settings,
  criterion: string | undefined
): Effect.fn.Return<Judge, JudgeError, Scope | ChildProcessSpawner> {
  let stats: Stats = { retries: 0, inputTokens: 0, outputTokens: 0, lastRetry: undefined }
  const update = (change: () => Partial<Stats>): Effect.Effect<void> =>
    Effect.sync(() => {
      stats = { ...stats, ...change() }
    })
  const onRetry = (error: unknown, wait: Duration.Duration): Effect.Effect<void> =>
    update(() => ({
      retries: stats.retries + 1,
      lastRetry: `${error instanceof JudgeError ? error.message : ""} (waiting ${Math.ceil(Duration.toSeconds(wait))} s)`
    }))
  const onUsage = ({ inputTokens, outputTokens }: Llm.Usage): Effect.Effect<void> =>
    update(() => ({ inputTokens: stats.inputTokens + inputTokens, outputTokens: stats.outputTokens + outputTokens }))
  const judge = (ask: Judge["comparator"]): Judge => ({
    comparator: (left, right) =>
      ask(left, right).pipe(Effect.tap(update(() => ({ lastRetry: undefined }))), Effect.mapError(nameTheFlags)),
    stats: () => stats
  })

  const { timeout } = settings
  switch (settings.kind) {
    case "command":
      return judge(yield* Remote.command({ command: settings.command, secrets: settings.secrets, criterion, timeout }))
    case "url": {
      const ask = Remote.http({ url: settings.url, headers: settings.headers, criterion, timeout, retry: { onRetry } })
      const client = yield* httpClient
      return judge((left, right) => Effect.provideService(ask(left, right), HttpClient, client))
    }
    case "llm": {
      const { model, secrets } = yield* Effect.provideServiceEffect(OpenAi.make(settings), HttpClient, httpClient)
      const ask = Llm.make({ criterion: criterion ?? "", secrets, timeout, retry: { onRetry }, onUsage })
      return judge((left, right) => Effect.provideService(ask(left, right), LanguageModel, model))
    }
  }
})

// The library's advice speaks of options; here the user has flags.
const flagNames = [
  ["raise the timeout", "raise --timeout"],
  ["Check the API key", "Check the key in OPENAI_API_KEY"],
  ["the model's name, and the base URL", "the model's name after --llm, and --base-url"],
  ["Check the authentication headers", "Check the key given with --header"],
  ["Ask fewer questions at once", "Lower --concurrency"]
] as const

const nameTheFlags = ({ reason, message }: JudgeError): JudgeError =>
  new JudgeError({ reason, message: flagNames.reduce((text, [from, to]) => text.replace(from, to), message) })

/** Checks the judge's flags, and starts nothing. `None` means that a person is to judge. */
export const choose = (flags: Flags): Effect.Effect<Option.Option<Choice>, FlagError> =>
  Effect.map(
    read(flags),
    Option.map((settings) => ({
      kind: settings.kind,
      name: nameOf(settings),
      concurrency: defaultConcurrency[settings.kind],
      open: (criterion) => open(settings, criterion)
    }))
  )
