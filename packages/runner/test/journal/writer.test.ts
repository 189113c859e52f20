import { Sort } from "asksort/core"
import { Effect, FileSystem, PlatformError, Schema } from "effect"
import * as fs from "node:fs"
import { basename } from "node:path"
import { describe, expect, it } from "vitest"
import * as Journal from "../../src/Journal.ts"
import { judgment, newPath, open, rank, read, refusal, run } from "./support.ts"

const items = ["a", "b", "c", "d"]

const failure = (code: string) =>
  Effect.fail(PlatformError.systemError({ _tag: "Unknown", module: "FileSystem", method: "test", cause: { code } }))

/** The real disk, with a log of calls and faults to switch on. */
const makeDisk = () => {
  const disk = { room: Infinity, broken: [] as Array<string>, calls: [] as Array<string> }
  const wrap = (file: FileSystem.File, path: string): FileSystem.File => {
    const call = (name: string, effect: Effect.Effect<void, PlatformError.PlatformError>) =>
      Effect.suspend(
        () => (disk.calls.push(`${name} ${basename(path)}`), disk.broken.includes(name) ? failure("EIO") : effect)
      )
    return Object.create(file, {
      sync: {
        value: call(
          "sync",
          Effect.suspend(() => file.sync)
        )
      },
      truncate: { value: (size: number) => call("truncate", file.truncate(size)) },
      writeAll: {
        value: (bytes: Uint8Array) =>
          call(
            "write",
            Effect.andThen(
              file.writeAll(bytes.subarray(0, disk.room)),
              bytes.length > disk.room ? failure("ENOSPC") : Effect.void
            )
          )
      }
    })
  }
  const provide = Effect.updateService(FileSystem.FileSystem, (real) => ({
    ...real,
    open: (path, options) => Effect.map(real.open(path, options), (file) => wrap(file, path))
  }))
  return { disk, provide }
}

describe("writing a journal", () => {
  it("syncs a new file and its folder, then takes one write and one sync for each batch", async () => {
    const { disk, provide } = makeDisk()
    await run(
      Effect.gen(function* () {
        const journal = yield* open(newPath(), items)
        expect(disk.calls.splice(0)).toEqual(["write list.asksort", "sync list.asksort", "sync ."])
        yield* journal.save([judgment(0, 1), judgment(1, 2), judgment(2, 3)])
        expect(disk.calls).toEqual(["write list.asksort", "sync list.asksort"])
      }).pipe(provide)
    )
  })

  it("does not open, new or resumed, on a full disk", async () => {
    const { disk, provide } = makeDisk()
    const path = newPath()
    disk.room = 10
    expect((await run(provide(Effect.flip(open(path, items))))).message).toContain("the disk is full")
    await rank(path, items, {}, 2)
    const before = fs.readFileSync(path, "utf8")
    expect((await run(provide(Effect.flip(open(path, items))))).message).toContain("the disk is full")
    expect(fs.readFileSync(path, "utf8")).toBe(before)
  })

  it("does not open in a read-only or missing folder", async () => {
    const path = newPath()
    await rank(path, items, {}, 1)
    const readOnly = Effect.updateService(FileSystem.FileSystem, (real) => ({
      ...real,
      makeDirectory: () => failure("EACCES")
    }))
    expect((await run(readOnly(Effect.flip(open(path, items))))).message).toContain("read-only")
    expect(await refusal(`${path}-missing/journal`, items)).toMatchObject({
      reason: "Io",
      message: expect.stringContaining("no such file or folder")
    })
  })

  it.each([{ room: 70 }, { room: 70, broken: ["truncate"] }, { broken: ["sync"] }])(
    "recovers from a failed write (%j)",
    async (fault) => {
      const { disk, provide } = makeDisk()
      const path = newPath()
      await run(
        Effect.gen(function* () {
          const journal = yield* open(path, items)
          yield* journal.save([judgment(0, 1)])
          Object.assign(disk, fault)
          expect((yield* Effect.flip(journal.save([judgment(0, 2), judgment(0, 3)]))).reason).toBe("Io")
          Object.assign(disk, { room: Infinity, broken: [] })
          yield* journal.save([judgment(2, 3)])
          expect(Sort.history(yield* journal.remove(1))).toHaveLength(3)
        }).pipe(provide)
      )
      expect((await read(path)).history).toMatchObject([{ rightIndex: 1 }, { leftIndex: 2 }, { index: 1 }])
    }
  )

  it("stops when the file has been deleted", async () => {
    const path = newPath()
    const save = Effect.flatMap(open(path, items), (journal) => (fs.rmSync(path), journal.save([judgment(0, 1)])))
    expect((await run(Effect.flip(save))).message).toContain("deleted")
  })

  it("writes nothing once its scope has closed", async () => {
    const [path, other] = [newPath(), newPath()]
    const closed = await run(open(path, items))
    // The next file to be opened is given the same descriptor.
    const error = await run(Effect.andThen(open(other, items), Effect.flip(closed.save([judgment(0, 1)]))))
    expect(error.message).toContain("closed")
    expect([(await read(path)).history, (await read(other)).history]).toEqual([[], []])
  })

  it("keeps concurrent saves whole", async () => {
    const path = newPath()
    const saves = Array.from({ length: 20 }, (_, n) => [judgment(n % 3, 3)])
    await run(Effect.flatMap(open(path, items), (journal) => Effect.forEach(saves, journal.save, { concurrency: 20 })))
    expect((await read(path)).history).toHaveLength(20)
  })

  it("leaves no half of a fork behind", async () => {
    const { disk, provide } = makeDisk()
    const path = newPath()
    disk.room = 50
    const error = await run(
      provide(Effect.flip(Journal.write(path, Schema.String, { sort: Sort.make(items), judge: "" })))
    )
    expect([error.reason, fs.existsSync(path)]).toEqual(["Io", false])
  })
})
