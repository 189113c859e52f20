import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { Scope } from "effect/Scope"
import { execFile, execFileSync, spawn } from "node:child_process"
import { randomUUID } from "node:crypto"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"
import { promisify } from "node:util"
import { exited, freePort } from "./processes.ts"

/** A PostgreSQL server on loopback that lasts as long as its scope. */
export interface Postgres {
  /** Creates an empty database, and gives its URL. */
  readonly createDatabase: Effect.Effect<string>
  /** Runs a tool such as psql, and gives its output. */
  readonly tool: (name: string, ...args: Array<string>) => Effect.Effect<string>
  /** `immediate` is a crash: the next start recovers from the write-ahead log. */
  readonly stop: (mode: "fast" | "immediate") => Effect.Effect<void>
  readonly start: Effect.Effect<void>
}

const findBinaries = (): string => {
  const debian = "/usr/lib/postgresql"
  const versions = fs.existsSync(debian) ? fs.readdirSync(debian).sort((a, b) => Number(b) - Number(a)) : []
  const folders = [
    ...versions.map((version) => join(debian, version, "bin")),
    ...(process.env.PATH ?? "").split(delimiter)
  ]
  const found = folders.find((folder) => fs.existsSync(join(folder, "initdb")))
  if (found !== undefined) return found
  throw new Error(
    `No initdb under ${debian} or on PATH. Install PostgreSQL, on Debian with: apt-get install postgresql`
  )
}

/** PostgreSQL refuses to run as root. */
const findOwner = (): { uid: number; gid: number } | undefined => {
  const idOf = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }))
  return process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined
}

/** Cleans up when its input closes, which also happens if this process is killed. */
const janitor = `cat; "$0" stop -D "$1/data" -m immediate; rm -rf "$1"`

export const throwawayPostgres: Effect.Effect<Postgres, never, Scope> = Effect.gen(function* () {
  const binaries = findBinaries()
  const owner = findOwner()
  // Root's own temporary folder may be closed to other users.
  const folder = fs.mkdtempSync(join(owner === undefined ? tmpdir() : "/tmp", "asksort-postgres-"))
  const data = join(folder, "data")
  const log = join(folder, "log")
  const password = randomUUID()
  fs.writeFileSync(join(folder, "password"), password)
  if (owner !== undefined) {
    for (const path of [folder, join(folder, "password")]) fs.chownSync(path, owner.uid, owner.gid)
  }
  const asOwner = { ...owner, cwd: "/", env: { PATH: process.env.PATH, LC_ALL: "C" } }

  yield* Effect.acquireRelease(
    Effect.sync(() =>
      spawn("sh", ["-c", janitor, join(binaries, "pg_ctl"), folder], {
        ...asOwner,
        detached: true,
        stdio: ["pipe", "ignore", "ignore"]
      })
    ),
    (child) =>
      Effect.andThen(
        Effect.sync(() => child.stdin.end()),
        exited(child)
      )
  )

  const run = (name: string, args: Array<string>, options: object) =>
    Effect.promise(
      async () => (await promisify(execFile)(join(binaries, name), args, { ...options, encoding: "utf8" })).stdout
    )
  const tool: Postgres["tool"] = (name, ...args) => run(name, args, {})
  yield* run(
    "initdb",
    ["-D", data, "-U", "asksort", "-E", "UTF8", "-A", "scram-sha-256", "--no-sync", `--pwfile=${folder}/password`],
    asOwner
  )

  const port = yield* freePort
  const urlOf = (database: string): string => `postgres://asksort:${password}@127.0.0.1:${port}/${database}`
  let serverExited: Effect.Effect<void> = Effect.void

  const start = Effect.suspend(() => {
    const output = fs.openSync(log, "a")
    const args = ["-D", data, "-h", "127.0.0.1", "-p", String(port), "-k", ""]
    serverExited = exited(spawn(join(binaries, "postgres"), args, { ...asOwner, stdio: ["ignore", output, output] }))
    fs.closeSync(output)
    const ready = Effect.retry(
      Effect.sandbox(tool("pg_isready", "-d", urlOf("postgres"))),
      Schedule.spaced("100 millis")
    )
    const failed = Effect.flatMap(serverExited, () =>
      Effect.die(new Error(`PostgreSQL stopped:\n${fs.readFileSync(log, "utf8")}`))
    )
    return Effect.asVoid(Effect.raceFirst(Effect.orDie(ready), failed))
  })
  yield* start

  let databases = 0
  return {
    createDatabase: Effect.suspend(() => {
      const name = `asksort_${++databases}`
      return Effect.as(tool("psql", "-X", "-d", urlOf("postgres"), "-c", `CREATE DATABASE ${name}`), urlOf(name))
    }),
    tool,
    stop: (mode) => Effect.flatMap(run("pg_ctl", ["stop", "-D", data, "-m", mode], asOwner), () => serverExited),
    start
  }
})
