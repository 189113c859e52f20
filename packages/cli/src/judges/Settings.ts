import * as Flag from "effect/cli/Flag"
import * as Config from "effect/Config"
import * as Data from "effect/Data"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

const optionalText = (name: string, metavar: string, description: string): Flag.Flag<Option.Option<string>> =>
  Flag.String(name).pipe(Flag.withMetavar(metavar), Flag.withDescription(description), Flag.optional)

export const flags = {
  llm: optionalText("llm", "MODEL", "Let a language model judge, with the key in OPENAI_API_KEY"),
  baseUrl: optionalText("base-url", "URL", "An OpenAI-compatible server for --llm, such as http://localhost:11434/v1"),
  url: optionalText("url", "URL", "Let an HTTP service judge: one POST a question"),
  command: optionalText("command", "CMD", "Let a program judge: one line of JSON each way"),
  header: Flag.String("header").pipe(
    Flag.withMetavar("HEADER"),
    Flag.withDescription('"Name: value", sent with each request of --url or --llm; may be repeated'),
    Flag.atLeast(0)
  ),
  timeout: optionalText("timeout", "SECONDS", "How long to wait for one answer (default 60; 120 with --llm)")
}

export interface Flags {
  readonly llm: Option.Option<string>
  readonly baseUrl: Option.Option<string>
  readonly url: Option.Option<string>
  readonly command: Option.Option<string>
  readonly header: ReadonlyArray<string>
  readonly timeout: Option.Option<string>
  readonly by: Option.Option<string>
}

/** Bad usage. Its message never repeats a value, which may be a key. */
export class FlagError extends Data.TaggedError("FlagError")<{ readonly message: string }> {}

interface Endpoint {
  readonly url: URL
  readonly headers: Readonly<Record<string, string>>
}

export interface LlmSettings extends Endpoint {
  readonly kind: "llm"
  readonly model: string
  readonly key: string | undefined
}

export type Settings = { readonly timeout: Duration.Duration | undefined } & (
  | LlmSettings
  | ({ readonly kind: "url" } & Endpoint)
  | { readonly kind: "command"; readonly command: string; readonly secrets: ReadonlyArray<string> }
)

const refuse = (message: string): Effect.Effect<never, FlagError> => Effect.fail(new FlagError({ message }))

const environment = (name: string): Effect.Effect<string | undefined> =>
  Config.String(name).pipe(
    Effect.map((value) => value.trim() || undefined),
    Effect.orElseSucceed(() => undefined)
  )

const readUrl = (name: string, text: string): Effect.Effect<URL, FlagError> =>
  /^https?:\/\//i.test(text) && URL.canParse(text)
    ? Effect.succeed(new URL(text))
    : refuse(`${name} must be an address that starts with http:// or https://`)

const readHeader = (text: string): Effect.Effect<readonly [string, string], FlagError> => {
  const [, name, value] = /^([\w!#$%&'*+.^`|~-]+):([\t -~]*)$/.exec(text.trim()) ?? []
  return name === undefined || value === undefined
    ? refuse('--header must be one line of plain ASCII, in the form "Name: value"')
    : Effect.succeed([name, value.trim()])
}

const readTimeout = (text: string): Effect.Effect<Duration.Duration, FlagError> =>
  Number(text) >= 0.001 && Number(text) <= 86_400
    ? Effect.succeed(Duration.seconds(Number(text)))
    : refuse("--timeout must be a number of seconds above 0, and at most 86400")

/** Checks the flags and the environment. `None` means that they name no automatic judge. */
export const read = Effect.fnUntraced(function* (given: Flags): Effect.fn.Return<Option.Option<Settings>, FlagError> {
  const judges = (["llm", "url", "command"] as const).flatMap((kind) =>
    Option.toArray(given[kind]).map((value) => ({ kind, value }))
  )
  if (judges.length > 1)
    return yield* refuse(`Choose one judge, not ${judges.map(({ kind }) => `--${kind}`).join(" and ")}.`)
  const [judge] = judges
  if (Option.isSome(given.baseUrl) && judge?.kind !== "llm") return yield* refuse("--base-url needs --llm MODEL.")
  if (given.header.length > 0 && (judge === undefined || judge.kind === "command")) {
    return yield* refuse("--header needs --url or --llm.")
  }
  if (judge === undefined) {
    return Option.isSome(given.timeout) ? yield* refuse("--timeout needs --llm, --url or --command.") : Option.none()
  }

  const { kind, value } = judge
  if (value.trim() === "") return yield* refuse(`--${kind} is empty.`)
  const timeout = Option.isSome(given.timeout) ? yield* readTimeout(given.timeout.value) : undefined
  const headers = Object.fromEntries(yield* Effect.forEach(given.header, readHeader))
  const key = yield* environment("OPENAI_API_KEY")
  if (kind === "command") return Option.some({ kind, command: value, secrets: key === undefined ? [] : [key], timeout })
  if (kind === "url") return Option.some({ kind, url: yield* readUrl("--url", value), headers, timeout })

  if (!Option.exists(given.by, (criterion) => criterion.trim() !== "")) {
    return yield* refuse('--llm needs to know what goes first: add a criterion, such as --by "most urgent first".')
  }
  if (key !== undefined && /[^!-~]/.test(key)) {
    return yield* refuse("OPENAI_API_KEY holds a space or another character that no key has. Copy it again.")
  }
  const base = Option.getOrUndefined(given.baseUrl) ?? (yield* environment("OPENAI_BASE_URL"))
  if (base === undefined && key === undefined) {
    return yield* refuse("Set OPENAI_API_KEY, or name a local server, such as --base-url http://localhost:11434/v1")
  }
  const url = yield* readUrl(
    Option.isSome(given.baseUrl) ? "--base-url" : "OPENAI_BASE_URL",
    base ?? "https://api.openai.com/v1"
  )
  return Option.some({ kind, model: value, url, headers, key, timeout })
})
