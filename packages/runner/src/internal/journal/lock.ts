// The lock is a folder beside the journal. A taker puts a claim in it, an empty file named after its process, and holds
// the lock once it sees no other live claim. Of two takers at least one sees the other, and no name is ever used twice,
// so clearing away a dead claim can never take a live one with it.
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as FileSystem from "effect/FileSystem"
import * as Option from "effect/Option"
import type { PlatformError } from "effect/PlatformError"
import type * as Scope from "effect/Scope"
import { explainIo, JournalError } from "./error.ts"
import * as Owner from "./owner.ts"

// Where the system can't say whether an owner lives, its claim's modification time does.
const heartbeatMillis = 2_000
const silenceMillis = 10_000

interface Claim extends Owner.Owner {
  readonly name: string
  readonly isCertain: boolean
}

const isNotFound = (error: PlatformError): boolean => error.reason._tag === "NotFound"

/** The live claims in the folder other than `mine`. Dead ones are cleared away. */
const rivals = Effect.fnUntraced(function* (folder: string, me: Owner.Owner, mine: string) {
  const fs = yield* FileSystem.FileSystem
  const names = yield* fs.readDirectory(folder).pipe(Effect.catchIf(isNotFound, () => Effect.succeed([])))
  const now = yield* Clock.currentTimeMillis
  const live: Array<Claim> = []
  for (const name of names) {
    const [, pid, started = "", place = ""] = /^(\d+)-(\d*)-(\w*)-\w+$/.exec(name) ?? []
    if (pid === undefined || name === mine) continue
    const owner = { pid: Number(pid), started, place }
    const isFresh = fs.stat(`${folder}/${name}`).pipe(
      Effect.map(({ mtime }) => Option.exists(mtime, (time) => Math.abs(now - time.getTime()) < silenceMillis)),
      Effect.catchIf(isNotFound, () => Effect.succeed(false))
    )
    const state = yield* Owner.liveness(owner, me)
    if (state === "alive" || (state === "unknown" && (yield* isFresh))) {
      live.push({ ...owner, name, isCertain: state === "alive" })
    } else yield* Effect.ignore(fs.remove(`${folder}/${name}`))
  }
  return live
})

const refuse = (path: string, { isCertain, pid }: Claim): JournalError =>
  new JournalError({
    reason: "Locked",
    path,
    message:
      `The journal ${path} is in use by another process (pid ${pid}). Let it finish, or stop it.` +
      (isCertain ? "" : ` If it has just died, its lock lapses within ${silenceMillis / 1000} seconds.`)
  })

/** Holds the journal's lock until the scope closes. `path` is its name in messages. */
export const lock = (
  path: string,
  realPath: string
): Effect.Effect<void, JournalError, FileSystem.FileSystem | Scope.Scope> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const me = yield* Owner.self
    const folder = `${realPath}.lock`
    // Not Effect's Random, which the caller may have seeded.
    const mine = [me.pid, me.started, me.place, crypto.getRandomValues(new Uint32Array(1))[0]].join("-")
    const claim = `${folder}/${mine}`

    const [holder] = yield* rivals(folder, me, mine)
    if (holder !== undefined) return yield* refuse(path, holder)

    yield* Effect.acquireRelease(
      fs.makeDirectory(folder).pipe(
        Effect.catchReason("PlatformError", "AlreadyExists", () => Effect.void),
        Effect.andThen(fs.writeFile(claim, new Uint8Array(), { flag: "wx" })),
        // The last holder may remove the folder between those two steps.
        Effect.retry({ while: isNotFound, times: 10 })
      ),
      // The folder goes only if it is empty.
      () => Effect.ignore(Effect.andThen(fs.remove(claim), fs.remove(folder)))
    )

    // When takers arrive together, the first by name waits for the others to withdraw.
    for (let waits = 0; ; waits++) {
      const others = yield* rivals(folder, me, mine)
      if (others[0] === undefined) break
      if (waits === 100 || others.some(({ name }) => name < mine)) return yield* refuse(path, others[0])
      yield* Effect.sleep(10)
    }

    yield* Clock.currentTimeMillis.pipe(
      Effect.flatMap((now) => fs.utimes(claim, new Date(now), new Date(now))),
      Effect.ignore,
      Effect.delay(heartbeatMillis),
      Effect.forever,
      Effect.interruptible,
      Effect.forkScoped
    )
  }).pipe(explainIo("lock", path))
