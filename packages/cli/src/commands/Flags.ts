import * as Argument from "effect/cli/Argument"
import type * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { Algorithm, Sort } from "asksort/core"
import * as Failure from "../Failure.ts"
import type * as Judge from "../judges/Judge.ts"
import * as Encoding from "../lists/Encoding.ts"
import * as List from "../lists/List.ts"
import * as Format from "../output/Format.ts"

/** The values of a group of flags. */
export type Parsed<Group extends Command.Command.Config> = Command.Command.Config.Infer<Group>

/** A flag that is `undefined` when it is left out. */
export const optional = <A>(flag: Flag.Flag<A>, metavar: string, description: string): Flag.Flag<A | undefined> =>
  flag.pipe(
    Flag.withMetavar(metavar),
    Flag.withDescription(description),
    Flag.optional,
    Flag.map(Option.getOrUndefined)
  )

/** A flag that takes a whole number within bounds. */
export const whole = (name: string, least: number, most: number = Number.MAX_SAFE_INTEGER): Flag.Flag<number> =>
  Flag.String(name).pipe(
    Flag.filter(
      (text) => /^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most,
      () =>
        `a whole number${most < Number.MAX_SAFE_INTEGER ? ` from ${least} to ${most}` : least < 0 ? "" : ` of at least ${least}`}`
    ),
    Flag.map(Number)
  )

/** A flag that takes some text. An empty value is most often an unset shell variable. */
export const text = (name: string): Flag.Flag<string> =>
  Flag.String(name).pipe(
    Flag.filter(
      (value) => value.trim() !== "",
      () => "some text"
    )
  )

/** A flag that is off unless it is given. */
export const toggle = (name: string, description: string): Flag.Flag<boolean> =>
  Flag.Boolean(name).pipe(Flag.withoutNegation, Flag.withDescription(description), Flag.withDefault(false))

/** What to rank. */
export const list = {
  list: Argument.String("LIST").pipe(
    Argument.withDescription("Text (an item a line), CSV, TSV, JSON or JSON Lines; - is standard input")
  ),
  by: text("by").pipe(
    Flag.withMetavar("CRITERION"),
    Flag.withDescription('What puts an item first, such as "most urgent first"'),
    Flag.optional
  ),
  column: optional(text("column"), "NAME", "Show the judge only this column of a table"),
  inputFormat: optional(
    Flag.Literals("input-format", List.formats),
    "FORMAT",
    "The list's format, where its name and content mislead"
  ),
  encoding: optional(
    Flag.String("encoding").pipe(Flag.filter(Encoding.exists, () => "an encoding such as windows-1251 or shift_jis")),
    "NAME",
    "The list's encoding, if not UTF-8, UTF-16 or Windows-1252"
  )
}

/** How to rank it. */
export const how = {
  top: optional(whole("top", 1), "K", "Find only the best K items, in order"),
  budget: optional(whole("budget", 0), "N", "At most N answers in all, for a judge that makes mistakes"),
  presorted: toggle("presorted", "The list's order is a good guess: ask less where it holds"),
  algorithm: optional(Flag.Literals("algorithm", Algorithm.names), "NAME", "How to choose the questions"),
  concurrency: optional(whole("concurrency", 1, 10_000), "N", "Questions that an automatic judge gets at once"),
  seed: optional(whole("seed", -Number.MAX_SAFE_INTEGER), "N", "Seed for the random choice of questions"),
  maxQuestions: optional(whole("max-questions", 0), "N", "Stop after N new answers; run again to continue")
}

/** Where the ranking goes. */
export const output = {
  format: optional(Flag.Literals("format", Format.names), "FORMAT", "Default: by the extension of --output, else text"),
  output: optional(text("output"), "FILE", "Write the ranking to a file, not to standard output")
}

/** The options of the sort, once the core has accepted them. A model errs, so it gets `bradley-terry` by default. */
export const sortOptions = (
  flags: Parsed<typeof how>,
  judge: Judge.Choice | undefined
): Effect.Effect<Sort.Options, Failure.Failure> => {
  const { budget, presorted, seed, top } = flags
  const algorithm = flags.algorithm ?? (judge?.kind === "llm" ? "bradley-terry" : undefined)
  const options: Sort.Options = { algorithm, budget, presorted: presorted || undefined, seed, top }
  return Effect.try({
    try: () => Sort.make([], options),
    catch: (error) => Failure.badInput((error as RangeError).message.replace(/^Sort\.make: option "(\w+)"/, "--$1"))
  }).pipe(Effect.as(options))
}
