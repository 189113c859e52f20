import * as Effect from "effect/Effect"
import * as FileSystem from "effect/FileSystem"
import * as Stdio from "effect/Stdio"
import * as Stream from "effect/Stream"
import { Buffer } from "node:buffer"
import * as Failure from "../Failure.ts"
import * as Screen from "../output/Screen.ts"
import * as List from "./List.ts"
import { limits } from "./Reader.ts"

/** Reads the list in a file, or on standard input for `-`, and prints its notes. */
export const read = Effect.fnUntraced(function* (path: string, options: Omit<List.Options, "name">) {
  const name = path === "-" ? "standard input" : path
  const refuse = (fault: string): Failure.Failure => Failure.badInput(`Cannot read ${name}: ${fault}`)
  if (/\.(?:xls[xmb]?|ods|numbers)$/i.test(path)) {
    return yield* refuse("it is a spreadsheet. Save it as CSV and give asksort that file.")
  }
  // The shell's completion offers it beside the list, and it would read as JSON Lines.
  if (path.endsWith(".asksort")) {
    return yield* refuse(
      "it is a journal, not a list. To continue, name the list again; to print it, use asksort replay."
    )
  }
  const stdio = yield* Stdio.Stdio
  const fs = yield* FileSystem.FileSystem
  if (path === "-" && (yield* stdio.stdinIsTerminal)) yield* Screen.say("Type an item a line, then Ctrl-D.")

  // Counted as it arrives, since a pipe has no size and may have no end.
  const chunks: Array<Uint8Array> = []
  let size = 0
  yield* (path === "-" ? stdio.stdin : fs.stream(path)).pipe(
    Stream.mapError((error) => refuse(`${Failure.why(error)}.`)),
    Stream.runForEach((chunk) =>
      (size += chunk.length) > limits.bytes
        ? Effect.fail(refuse(`it is larger than ${limits.bytes / 2 ** 20} MB, which is the limit.`))
        : Effect.sync(() => chunks.push(chunk))
    )
  )
  const list = yield* Effect.fromResult(List.parse(Buffer.concat(chunks), { ...options, name: path })).pipe(
    Effect.mapError((error) => refuse(error.message))
  )
  for (const note of list.notes) yield* Screen.say(`Note on ${name}: ${note}`)
  return list
})
