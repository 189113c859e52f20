// Effect's own Node server is in a package that makes npm install a Redis client, so this adapts node:http directly.
import * as Cause from "effect/Cause"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as FiberSet from "effect/FiberSet"
import type * as Scope from "effect/Scope"
import { Buffer } from "node:buffer"
import { randomBytes, timingSafeEqual } from "node:crypto"
import type { IncomingMessage, Server, ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import { content, Refusal, type Reply, type Routes } from "./http.ts"

/** The server could not start. */
export class ListenError extends Data.TaggedError("ListenError")<{ readonly message: string }> {}

const host = "127.0.0.1"
const maxBodyBytes = 256 * 1024

const safeguards = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; worker-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store"
}

const forbid = (message: string): Refusal => new Refusal({ status: 403, message })

/** Lets in only this machine's own pages: `Host` stops DNS rebinding, `Origin` other sites, the token other users. */
const admit = Effect.fnUntraced(function* ({ headers, socket, url: target = "" }: IncomingMessage, token: string) {
  const own = [host, "localhost"].map((name) => new URL(`http://${name}:${socket.localPort ?? 0}`))
  const site = own.find((url) => url.host === headers.host?.toLowerCase())
  if (site === undefined || !target.startsWith("/"))
    return yield* forbid("This server answers only to its own address.")
  if (headers.origin !== undefined && headers.origin !== site.origin) {
    return yield* forbid("This server answers only to its own pages.")
  }
  const url = new URL(site.origin + target)
  const given = Buffer.from(url.searchParams.get("token") ?? "")
  if (given.length !== token.length || !timingSafeEqual(given, Buffer.from(token))) {
    return yield* forbid("Open the whole address that asksort printed, with its token. Each run prints a new one.")
  }
  return url
})

const readBody = (request: IncomingMessage): Effect.Effect<string, Refusal> =>
  Effect.callback((resume) => {
    const chunks: Array<Buffer> = []
    let size = 0
    request.on("data", (chunk: Buffer) => {
      if ((size += chunk.length) <= maxBodyBytes) return void chunks.push(chunk)
      resume(Effect.fail(new Refusal({ status: 413, message: `That is over the limit of ${maxBodyBytes / 1024} KB.` })))
    })
    request.on("end", () => resume(Effect.succeed(Buffer.concat(chunks).toString())))
    request.on("error", () => resume(Effect.fail(new Refusal({ status: 400, message: "The request broke off." }))))
  })

const send = (response: ServerResponse, { body, headers, status }: Reply): Effect.Effect<void> =>
  Effect.callback((resume) => {
    if (response.destroyed) return resume(Effect.void)
    response.once("close", () => resume(Effect.void))
    response.writeHead(status, { ...safeguards, ...headers }).end(body)
  })

const plain = (status: number, message: string): Reply => content("text/plain; charset=utf-8", message, status)

const causes: Record<string, string> = { EADDRINUSE: "it is in use", EACCES: "permission denied" }

const listen = (server: Server, port: number): Effect.Effect<number, ListenError> =>
  Effect.callback((resume) => {
    server.on("error", ({ code = "", message }: NodeJS.ErrnoException) =>
      resume(Effect.fail(new ListenError({ message: `Cannot listen on port ${port}: ${causes[code] ?? message}.` })))
    )
    server.listen(port, host, () => resume(Effect.succeed((server.address() as AddressInfo).port)))
  })

/** Serves the routes on loopback until the scope closes, and gives the address, token included. Port 0 is any port. */
export const serve = Effect.fnUntraced(function* <R>(
  routes: Routes<R>,
  port: number
): Effect.fn.Return<string, ListenError, R | Scope.Scope> {
  const token = randomBytes(16).toString("hex")
  const replyTo = Effect.fnUntraced(
    function* (request: IncomingMessage) {
      const url = yield* admit(request, token)
      const handler = routes[`${request.method === "HEAD" ? "GET" : request.method} ${url.pathname}`]
      if (handler === undefined) return plain(404, "There is no such page.")
      return yield* handler({ query: Object.fromEntries(url.searchParams), body: yield* readBody(request) })
    },
    Effect.catch(({ message, status }) => Effect.succeed(plain(status, message))),
    Effect.catchDefect((defect) =>
      Effect.succeed(plain(500, `This is a bug in asksort; please report it. ${Cause.pretty(Cause.die(defect))}`))
    )
  )

  const exchanges = yield* FiberSet.make()
  const fork = yield* FiberSet.runtime(exchanges)<R>()
  // Loaded late, since it would slow the start of every other command.
  const { createServer } = yield* Effect.promise(() => import("node:http"))
  const server = createServer((request, response) => {
    fork(Effect.flatMap(replyTo(request), (reply) => send(response, reply)))
  })
  const actual = yield* Effect.acquireRelease(listen(server, port), () =>
    // The reply to the action that ended the run is still on its way.
    Effect.sync(() => server.close()).pipe(
      Effect.andThen(Effect.timeoutOption(FiberSet.awaitEmpty(exchanges), "2 seconds")),
      Effect.andThen(Effect.sync(() => server.closeAllConnections()))
    )
  )
  return `http://${host}:${actual}/?token=${token}`
})
