import { rmSync, symlinkSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { Sort } from "asksort/core"
import { call, folder, fruit, lines, tab } from "./support/command.ts"
import { saved } from "./support/sorts.ts"

const files = { "list.txt": lines(fruit), "sort.json": saved(Sort.make(fruit)) }

describe.each([
  { args: ["sort", "list.txt", "--web"], script: "/rank.js", post: "/act" },
  { args: ["inspect", "sort.json"], script: "/worker.js", post: "/branch" }
])("the server of $args.0", ({ args, post, script }) => {
  it("prints a loopback address with a fresh token to standard error, and serves a page under a strict policy", async () => {
    const [one, other] = await Promise.all([folder(files).serve(...args), folder(files).serve(...args)])
    expect(one.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{32}$/)
    expect(new URL(one.url).search).not.toBe(new URL(other.url).search)
    expect(one.seen.stdout).toBe("")
    const { headers, status } = await call(one.url, "/")
    expect(status).toBe(200)
    expect(headers["content-security-policy"]).toMatch(/^default-src 'none';.*frame-ancestors 'none'$/)
    expect(headers["content-security-policy"]).not.toMatch(/unsafe|\*|data:|http/)
    expect(headers["set-cookie"]).toBeUndefined()
  })

  it("refuses a request without the token, or with a foreign Host or Origin", async () => {
    const { url } = await folder(files).serve(...args)
    const { host, origin, port } = new URL(url)
    const status = async (path, options) => (await call(url, path, options)).status
    for (const path of ["/", script, "/view", "/source", "/picture"]) {
      for (const query of ["?", "?token=", `?token=${"0".repeat(32)}`, `?token=${"%C3%A9".repeat(32)}`]) {
        expect(await status(path + query)).toBe(403)
      }
    }
    for (const headers of [
      { host: `example.test:${port}` },
      { host: `${host}.example.test` },
      { host: "127.0.0.1" },
      { origin: "http://example.test" },
      { origin: "http://127.0.0.1" },
      { origin: "null" }
    ]) {
      expect([await status("/", { headers }), await status(post, { headers, body: {} })]).toEqual([403, 403])
    }
    expect(await status(script, { headers: { origin } })).toBe(200)
    expect(await status("/", { headers: { host: `localhost:${port}` } })).toBe(200)
  })

  it("serves no file by its name, and survives bodies that are malformed or too large", async () => {
    const { url } = await folder(files).serve(...args)
    for (const path of ["/list.txt", "/sort.json", "/../bin.js", "/%2e%2e/bin.js", "//list.txt", "/constructor"]) {
      expect((await call(url, path)).status).toBe(404)
    }
    const { params } = tab(url)
    for (const body of ["", "{", "null", "[".repeat(100_000), { id: "1", action: { _tag: "Remove", index: -1 } }]) {
      expect((await call(url, post, { params, body })).status).toBe(400)
    }
    const headers = { connection: "keep-alive" }
    expect((await call(url, post, { params, headers, body: "x".repeat(300_000) })).status).toBe(413)
    expect((await call(url, "/")).status).toBe(200)
  })

  it("says so when its port is taken", async () => {
    const { port } = new URL((await folder(files).serve(...args)).url)
    const { status, stderr } = await folder(files).run([...args, "--port", port])
    expect(status).toBe(1)
    expect(stderr).toContain(`Cannot listen on port ${port}: it is in use.`)
  })
})

describe("pictures", () => {
  const setUp = async (names, ...flags) => {
    const place = folder({
      "outside.png": "outside",
      "album-2/near.png": "near",
      "album/list.txt": lines(names),
      "album/table.csv": "name,photo\nAda,a.png\nBo,more/b.SVG\n",
      "album/a.png": "a",
      "album/more/b.SVG": "<svg/>",
      "album/unlisted.png": "unlisted",
      "album/notes.txt": "notes",
      "album/folder.png/file": ""
    })
    symlinkSync("../outside.png", place.path("album/link.png"))
    symlinkSync("notes.txt", place.path("album/notes.png"))
    symlinkSync("..", place.path("album/up"))
    const { ended, url } = await place.serve(
      "sort",
      names.length === 0 ? "album/table.csv" : "album/list.txt",
      "--web",
      ...flags
    )
    const get = (number) => call(url, "/picture", { params: { number } })
    const served = async () => {
      const replies = await Promise.all([-1, 0, 1, 2, 3, 4, "length", "a.png"].map(get))
      return replies.filter(({ status }) => status === 200).map(({ text }) => text)
    }
    return { ...place, ended, url, served }
  }

  it("are only the image files that the list names inside its own folder", async () => {
    const escapes = ["../outside.png", "../album-2/near.png", "link.png", "up/outside.png"]
    const { served } = await setUp([
      "a.png",
      "more/b.SVG",
      ...escapes,
      "notes.txt",
      "notes.png",
      "folder.png",
      "no.png"
    ])
    expect(await served()).toEqual(["a", "<svg/>"])
  })

  it("may be named by any cell that the judge sees", async () => {
    expect(await (await setUp([])).served()).toEqual(["a", "<svg/>"])
    expect(await (await setUp([], "--column", "name")).served()).toEqual([])
  })

  it("never come from an item added on the page, in this run or the next", async () => {
    const { ended, serve, served, url } = await setUp(["a.png", "plain"])
    const picturesAt = async (url) => (await tab(url).view()).rows.filter((row) => row.picture !== undefined)
    await tab(url).act({ _tag: "Add", text: "unlisted.png" })
    expect(await served()).toEqual(["a"])
    expect(await picturesAt(url)).toMatchObject([{ label: "a.png" }])
    await tab(url).act({ _tag: "Finish" })
    await ended
    const next = await serve("sort", "album/list.txt", "--web")
    expect((await tab(next.url).view()).size).toBe(3)
    expect(await picturesAt(next.url)).toMatchObject([{ label: "a.png" }])
  })

  it("stop being served once the file has become a link to elsewhere", async () => {
    const { path, served } = await setUp(["a.png", "plain"])
    rmSync(path("album/a.png"))
    symlinkSync("../outside.png", path("album/a.png"))
    expect(await served()).toEqual([])
  })
})
