import { Effect, FileSystem } from "effect"
import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { dirname, join, relative } from "node:path"
import { createInterface } from "node:readline"
import { fileURLToPath } from "node:url"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { judgment, newPath, open, rank, read, refusal, run } from "./support.ts"

const items = ["a", "b", "c"]
const script = fileURLToPath(new URL("holder.ts", import.meta.url))
const onLinux = process.platform === "linux"

const start = async (path: string, launcher: ReadonlyArray<string> = []) => {
  const [command, ...args] = [...launcher, process.execPath, script, path]
  const child = spawn(command!, args, { stdio: ["pipe", "pipe", "inherit"] })
  onTestFinished(() => void child.kill("SIGKILL"))
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  const pid = Number((await lines.next()).value.split(" ")[1])
  return {
    pid,
    take: async () => (child.stdin.write("go"), (await lines.next()).value),
    kill: () => (child.kill("SIGKILL"), once(child, "exit"))
  }
}

const abandon = async (path: string) => {
  const holder = await start(path)
  expect(await holder.take()).toBe("held")
  await holder.kill()
  return join(`${path}.lock`, fs.readdirSync(`${path}.lock`)[0]!)
}

// As on macOS and Windows.
const withoutProc = Effect.updateService(FileSystem.FileSystem, (real) => ({
  ...real,
  readFileString: (path: string) => real.readFileString(path.replace("/proc/", "/no-proc/"))
}))

describe("a journal's lock", () => {
  it("refuses a second process by every spelling of the path, and still lets it read", async () => {
    const path = newPath()
    await rank(path, items)
    const holder = await start(fs.realpathSync(path))
    expect(await holder.take()).toBe("held")
    const folder = dirname(path)
    fs.symlinkSync(path, join(folder, "link"))
    fs.symlinkSync(folder, join(folder, "here"))
    for (const spelling of [path, relative(".", path), `${folder}/link`, `${folder}/here/./list.asksort`]) {
      expect(await refusal(spelling, items)).toMatchObject({
        reason: "Locked",
        message: expect.stringContaining(`pid ${holder.pid}`)
      })
    }
    expect((await read(path)).history).not.toHaveLength(0)
  })

  it("covers a journal created through a link whose target did not exist", async () => {
    const path = newPath()
    fs.symlinkSync(path, `${path}-link`)
    const error = await run(Effect.andThen(open(`${path}-link`, items), Effect.flip(open(path, items))))
    expect(error.reason).toBe("Locked")
  })

  it("leaves nothing behind", async () => {
    const path = newPath()
    await rank(path, items)
    await refusal(path, items, { criterion: "another" })
    expect(fs.readdirSync(dirname(path))).toEqual(["list.asksort"])
  })

  it("is let go as soon as opening fails", async () => {
    const path = newPath()
    await rank(path, items)
    const retry = Effect.catch(open(path, items, { criterion: "another" }), () => open(path, items))
    expect((await run(retry)).resumed).toBe(true)
  })

  it("is taken over at once from a killed process", async () => {
    const path = newPath()
    await abandon(path)
    expect((await rank(path, items)).output).toEqual(items)
    expect(fs.existsSync(`${path}.lock`)).toBe(false)
  })

  it.runIf(onLinux)("is taken over from a zombie", async () => {
    const path = newPath()
    // `sleep` never collects the child that it inherits from the shell.
    const holder = await start(path, ["sh", "-c", 'exec 3<&0; "$@" <&3 & exec sleep 60', "sh"])
    expect(await holder.take()).toBe("held")
    process.kill(holder.pid, "SIGKILL")
    await vi.waitFor(() => expect(fs.readFileSync(`/proc/${holder.pid}/stat`, "utf8")).toContain(") Z "), 20_000)
    expect((await rank(path, items)).output).toEqual(items)
  })

  it.runIf(onLinux)("is taken over when another process has the dead one's id", async () => {
    const path = newPath()
    const claim = await abandon(path)
    fs.renameSync(claim, claim.replace(/\.lock\/\d+/, `.lock/${process.pid}`))
    expect((await rank(path, items)).output).toEqual(items)
  })

  it("goes to exactly one of the processes that find it stale together", async () => {
    const path = newPath()
    await abandon(path)
    const takers = await Promise.all([start(path), start(path), start(path)])
    const outcomes: Array<string> = await Promise.all(takers.map((taker) => taker.take()))
    expect(outcomes.sort()).toEqual(["Locked", "Locked", "held"])
  })

  it("goes to exactly one of many takers in lockstep", async () => {
    for (let round = 0; round < 10; round++) {
      const path = newPath()
      const takers = Array.from({ length: 6 }, () => Effect.isSuccess(open(path, items)))
      expect((await run(Effect.all(takers, { concurrency: "unbounded" }))).filter(Boolean)).toHaveLength(1)
    }
  })

  it("from another machine or container holds while it is refreshed, and then lapses", async () => {
    const path = newPath()
    const claim = `${path}.lock/1-1-elsewhere-1`
    fs.mkdirSync(dirname(claim))
    fs.writeFileSync(claim, "")
    expect((await refusal(path, items)).message).toContain("lapses within 10 seconds")
    const past = new Date(Date.now() - 11_000)
    fs.utimesSync(claim, past, past)
    expect((await rank(path, items)).output).toEqual(items)
  })

  it("is refreshed by its holder", async () => {
    const path = newPath()
    expect(await (await start(path)).take()).toBe("held")
    const claim = join(`${path}.lock`, fs.readdirSync(`${path}.lock`)[0]!)
    fs.utimesSync(claim, 1, 1)
    await vi.waitFor(() => expect(fs.statSync(claim).mtimeMs).toBeGreaterThan(1000), 30_000)
  })

  it("works without /proc", async () => {
    const path = newPath()
    const claim = await abandon(path)
    fs.renameSync(claim, claim.replace(/-\d*-\w*-(\w+)$/, "---$1"))
    const error = await run(withoutProc(Effect.andThen(open(path, items), Effect.flip(open(path, items)))))
    expect(error.reason).toBe("Locked")
  })

  it("is backed by a check that stops a second writer through a hard link", async () => {
    const path = newPath()
    await run(
      Effect.gen(function* () {
        const first = yield* open(path, items)
        fs.linkSync(path, `${path}-twin`)
        const second = yield* open(`${path}-twin`, items)
        yield* first.save([judgment(0, 1)])
        expect((yield* Effect.flip(second.save([judgment(1, 2)]))).message).toContain("something else has changed")
      })
    )
    expect((await read(path)).history).toHaveLength(1)
  })
})
