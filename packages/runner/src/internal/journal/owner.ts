// Who holds a lock, and whether they are still alive.
import * as Effect from "effect/Effect"
import * as FileSystem from "effect/FileSystem"
import * as Predicate from "effect/Predicate"

export interface Owner {
  readonly pid: number
  /** When the process started, which tells it from a later one with its id. Empty without Linux's /proc. */
  readonly started: string
  /** The boot and the container in which `pid` has a meaning. Empty without /proc. */
  readonly place: string
}

// Effect has no service for these two, and a browser has neither.
const host = globalThis as { process?: { pid?: number; kill?(pid: number, signal: 0): unknown } }

const isGone = (pid: number): boolean => {
  try {
    host.process?.kill?.(pid, 0) // Signal 0 only asks whether the process exists.
    return false
  } catch (error) {
    return Predicate.hasProperty(error, "code") && error.code === "ESRCH"
  }
}

// See proc_pid_stat(5). The second field is the program's name, which may hold spaces and brackets.
const status = Effect.fnUntraced(function* (pid: number | "self") {
  const fs = yield* FileSystem.FileSystem
  const text = yield* fs.readFileString(`/proc/${pid}/stat`)
  const fields = text.slice(text.lastIndexOf(")") + 2).split(" ")
  return { pid: Number.parseInt(text), isZombie: fields[0] === "Z" || fields[0] === "X", started: fields[19] ?? "" }
})

export const self: Effect.Effect<Owner, never, FileSystem.FileSystem> = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const { pid, started } = yield* status("self")
  const boot = yield* fs.readFileString("/proc/sys/kernel/random/boot_id")
  const namespace = yield* fs.readLink("/proc/self/ns/pid")
  return { pid, started, place: boot.slice(0, 8) + namespace.replace(/\D/g, "") }
}).pipe(Effect.orElseSucceed(() => ({ pid: host.process?.pid ?? 0, started: "", place: "" })))

/** "unknown" for a process on another machine or in another container, or one that may merely have the owner's id. */
export const liveness = (
  owner: Owner,
  observer: Owner
): Effect.Effect<"alive" | "dead" | "unknown", never, FileSystem.FileSystem> =>
  owner.place !== observer.place
    ? Effect.succeed("unknown")
    : Effect.match(status(owner.pid), {
        onSuccess: ({ isZombie, started }) => {
          if (isZombie) return "dead"
          if (owner.started === "") return "unknown"
          return started === owner.started ? "alive" : "dead"
        },
        onFailure: () => (isGone(owner.pid) ? "dead" : "unknown")
      })
