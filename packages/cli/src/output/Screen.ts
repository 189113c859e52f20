import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { Human } from "asksort/comparators"
import * as Failure from "../Failure.ts"

/** Keeps a closed pipe from crashing the process: each write deals with its own failure. */
export const tolerateClosedPipes = (): void => {
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {})
}

const write = (stream: NodeJS.WriteStream, text: string): Effect.Effect<void, Error> =>
  Effect.callback((resume) => void stream.write(text, (error) => resume(error ? Effect.fail(error) : Effect.void)))

/** Writes to standard error as it is. A run goes on even if nobody reads its messages. */
export const draw = (text: string): Effect.Effect<void> => Effect.ignore(write(process.stderr, text))

/** Prints lines on standard error, with their control characters made visible. */
export const say = (...lines: ReadonlyArray<string>): Effect.Effect<void> =>
  draw(lines.map((line) => `${Human.printable(line)}\n`).join(""))

/** Prints a result on standard output. A reader that has left, such as `head`, is no failure. */
export const print = (text: string): Effect.Effect<void, Failure.Failure> =>
  Effect.catch(write(process.stdout, text), (error) =>
    Predicate.hasProperty(error, "code") && (error.code === "EPIPE" || error.code === "ECONNRESET")
      ? Effect.void
      : Effect.fail(Failure.failed(`Cannot write to standard output: ${error.message}`))
  )
