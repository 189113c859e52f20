import * as Effect from "effect/Effect"
import * as FileSystem from "effect/FileSystem"
import * as Option from "effect/Option"
import * as Path from "effect/Path"
import { Refusal, type Reply } from "./http.ts"

const types = new Map([
  [".avif", "image/avif"],
  [".bmp", "image/bmp"],
  [".gif", "image/gif"],
  [".jpeg", "image/jpeg"],
  [".jpg", "image/jpeg"],
  [".png", "image/png"],
  [".svg", "image/svg+xml"],
  [".webp", "image/webp"]
])

const maxBytes = 64 * 1024 * 1024

/** An SVG that is opened in a tab of its own runs no script and loads nothing. */
const policy = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'"

/** The pictures that a list names. Requests give a number, never a path. */
export interface Pictures {
  readonly numberOf: (name: string) => number | undefined
  readonly serve: (number: number) => Effect.Effect<Reply, Refusal>
}

/** Keeps those of the names that are image files inside the folder. */
export const find = Effect.fnUntraced(function* (
  folder: string,
  names: Iterable<string>
): Effect.fn.Return<Pictures, never, FileSystem.FileSystem | Path.Path> {
  const fs = yield* FileSystem.FileSystem
  const path = yield* Path.Path
  const root = yield* Effect.orElseSucceed(fs.realPath(folder), () => path.resolve(folder))
  const typeOf = (file: string): string | undefined => types.get(path.extname(file).toLowerCase())
  const isInside = (file: string): boolean => file.startsWith(path.join(root, path.sep))
  const missing = new Refusal({ status: 404, message: "There is no such picture." })

  // Run again for each request, since a file may have become a link in the meantime.
  const locate = Effect.fnUntraced(function* (name: string) {
    const named = path.resolve(root, name)
    // The name is checked before the disk is touched: on Windows, looking at \\host\share\a.png would call that host.
    if (!isInside(named)) return yield* missing
    const file = yield* fs.realPath(named)
    const type = typeOf(file)
    if (type === undefined || !isInside(file)) return yield* missing
    const info = yield* fs.stat(file)
    return info.type === "File" && Number(info.size) <= maxBytes ? { file, type } : yield* missing
  })

  const candidates = [...new Set(names)].filter((name) => typeOf(name) !== undefined && !name.includes("\0"))
  const found = yield* Effect.filter(candidates, (name) => Effect.map(Effect.option(locate(name)), Option.isSome), {
    concurrency: 16
  })
  const numbers = new Map(found.map((name, number) => [name, number]))

  return {
    numberOf: (name) => numbers.get(name),
    serve: Effect.fnUntraced(
      function* (number: number) {
        const name = found[number]
        if (name === undefined) return yield* missing
        const { file, type } = yield* locate(name)
        const headers = {
          "content-type": type,
          "content-security-policy": policy,
          "cache-control": "private, max-age=300"
        }
        return { status: 200, headers, body: yield* fs.readFile(file) }
      },
      Effect.mapError(() => missing)
    )
  }
})
