import type { Answer } from "asksort/core"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Queue from "effect/Queue"
import type * as Scope from "effect/Scope"
import { Stdio } from "effect/Stdio"
import * as Stream from "effect/Stream"
import { Terminal, type UserInput } from "effect/Terminal"
import { printable, quote, shorten, show } from "./text.ts"

/** `quit` is q, Esc or the end of input. `interrupt` is Ctrl-C, which raises no signal while keys are being read. */
export type Reply = Answer | "skip" | "undo" | "quit" | "interrupt"

export interface PromptOptions<A> {
  readonly criterion?: string | undefined
  readonly render?: ((item: A) => string) | undefined
}

export interface AskOptions {
  /** A line above the question, such as a progress bar. */
  readonly status?: string | undefined
  /** A line below it, such as why a skip did nothing. */
  readonly notice?: string | undefined
}

export interface Prompt<A> {
  readonly ask: (left: A, right: A, options?: AskOptions) => Effect.Effect<Reply>
}

const actions = [
  { reply: "left", label: "←/1", keys: ["left", "l", "1"] },
  { reply: "right", label: "→/2", keys: ["right", "r", "2"] },
  { reply: "tie", label: "t", keys: ["tie", "t", "="] },
  { reply: "skip", label: "s", keys: ["skip", "s"] },
  { reply: "undo", label: "u", keys: ["undo", "u", "backspace"] },
  { reply: "quit", label: "q", keys: ["quit", "q", "escape"] }
] as const

const replyTo = (key: string): Reply | undefined =>
  actions.find(({ keys }) => keys.some((known) => known === key.toLowerCase()))?.reply

const replyToKey = ({ input, key }: UserInput): Reply | undefined => {
  if (key.ctrl) return key.name === "c" ? "interrupt" : key.name === "d" ? "quit" : undefined
  if (key.meta && key.name !== "escape") return undefined
  return replyTo(key.name === "" ? Option.getOrElse(input, () => "") : key.name)
}

const graphemes = new Intl.Segmenter()
const wide =
  /[\p{Emoji_Presentation}\ufe0f\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3fffd}]/u

/** Breaks text into at most `height` rows, between words where it can. */
const wrap = (text: string, width: number, height: number): Array<string> => {
  const rows: Array<string> = []
  const widthOf = (piece: string): number =>
    Array.from(graphemes.segment(piece)).reduce((sum, { segment }) => sum + (wide.test(segment) ? 2 : 1), 0)
  let row = ""
  let used = 0
  for (const word of shorten(text, width * height * 4).split(/(?<= )/)) {
    const pieces = widthOf(word) > width ? Array.from(graphemes.segment(word), ({ segment }) => segment) : [word]
    for (const piece of pieces) {
      if (used + widthOf(piece) > width) {
        if (rows.length + 1 === height) return [...rows, `${row}…`]
        rows.push(row)
        row = ""
        used = 0
      }
      row += piece
      used += widthOf(piece)
    }
  }
  return [...rows, row]
}

/**
 * Asks on standard error. `nextLine` supplies the input when there is no terminal, and `typedAhead` carries keys from
 * one prompt to the next.
 */
export const open = Effect.fnUntraced(function* <A>(
  options: PromptOptions<A>,
  input: {
    readonly offersEdits: boolean
    readonly nextLine: Effect.Effect<string | undefined>
    readonly typedAhead: Array<UserInput>
  }
): Effect.fn.Return<Prompt<A>, never, Terminal | Stdio | Scope.Scope> {
  const terminal = yield* Terminal
  const stdio = yield* Stdio
  const { criterion, render = show } = options
  const offered = actions.filter(({ reply }) => input.offersEdits || (reply !== "skip" && reply !== "undo"))
  const isOffered = (reply: Reply | undefined): reply is Reply =>
    reply === "interrupt" || offered.some((action) => action.reply === reply)
  const write = (text: string): Effect.Effect<void> => Effect.ignore(Stream.run(Stream.make(text), stdio.stderr()))

  const keys = (yield* stdio.stdinIsTerminal) ? yield* terminal.readInput : undefined
  const redraws = keys !== undefined && (yield* stdio.stderrIsTerminal)
  const help = offered.map(({ label, reply }) => `${label} ${reply}`).join("   ")
  const words = offered.map(({ reply }) => reply).join(", ")

  const readKey = Effect.gen(function* () {
    while (keys !== undefined) {
      if (input.typedAhead.length === 0) input.typedAhead.push(...(yield* Queue.takeAll(keys)))
      const reply = replyToKey(input.typedAhead.shift()!)
      if (isOffered(reply)) return reply
    }
    return "quit"
  }).pipe(Effect.orElseSucceed((): Reply => "quit"))

  const readLine = Effect.gen(function* () {
    while (true) {
      const line = (yield* input.nextLine)?.trim()
      if (line === undefined) return "quit"
      const reply = replyTo(line)
      if (isOffered(reply)) return reply
      if (line !== "") yield* write(`"${quote(line)}" is not an answer. Type one of: ${words}\n`)
    }
  })

  const ask = Effect.fnUntraced(function* (left: A, right: A, { status, notice }: AskOptions = {}) {
    // Terminal measures standard output, and reports 0 when the result is piped.
    const width = Math.max(20, (yield* terminal.columns) || 80) - 2
    const itemHeight = Math.max(1, Math.floor((((yield* terminal.rows) || 24) - 12) / 2))
    const fit = (text: string, indent: number, height: number): Array<string> =>
      redraws ? wrap(printable(text), width - indent, height) : [printable(text)]
    const item = (label: string, value: A): Array<string> =>
      fit(render(value), label.length, itemHeight).map((row, n) => (n === 0 ? label : " ".repeat(label.length)) + row)

    const rows = [
      ...(status === undefined ? [] : fit(status, 0, 1)),
      ...fit(criterion ? `Which goes first? (${criterion})` : "Which goes first?", 0, 3),
      "",
      ...item(keys === undefined ? "  left:  " : "  ← 1  ", left),
      ...(redraws ? [""] : []),
      ...item(keys === undefined ? "  right: " : "  → 2  ", right),
      "",
      ...(notice === undefined ? [] : fit(notice, 0, 2)),
      ...fit(keys === undefined ? `Type one of: ${words}` : help, 0, 2)
    ]
    const frame = `${rows.join("\n")}\n`
    const read: Effect.Effect<Reply> = keys === undefined ? readLine : readKey
    if (!redraws) return yield* Effect.andThen(write(`\n${frame}`), read)
    // With wrapping off, the rows to erase are the rows written, even where the width was misjudged.
    return yield* write(`\x1b[?7l${frame}\x1b[?7h`).pipe(
      Effect.andThen(read),
      Effect.ensuring(write(`\x1b[${rows.length}A\r\x1b[J`))
    )
  })

  return { ask }
})
