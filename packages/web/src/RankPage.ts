/** The page on which a person ranks a list. */
import * as Effect from "effect/Effect"
import type * as FileSystem from "effect/FileSystem"
import type * as Path from "effect/Path"
import type * as Scope from "effect/Scope"
import { type Answer, type Pair, Sort } from "asksort/core"
import * as Assets from "./internal/assets.ts"
import * as Desk from "./internal/desk.ts"
import * as Http from "./internal/http.ts"
import * as Pictures from "./internal/pictures.ts"
import * as Server from "./internal/server.ts"
import { Letter, Visitor } from "./Protocol.ts"

/** Where changes are kept. Each effect is safe once it succeeds, and has changed nothing if it fails. */
export interface Ledger<A, E> {
  readonly save: (
    answers: ReadonlyArray<{ readonly question: Pair; readonly answer: Answer; readonly millis: number }>
  ) => Effect.Effect<void, E>
  readonly add: (sort: Sort.Sort<A>, items: ReadonlyArray<A>) => Effect.Effect<Sort.Sort<A>, E>
  readonly remove: (sort: Sort.Sort<A>, index: number) => Effect.Effect<Sort.Sort<A>, E>
  readonly undo: (sort: Sort.Sort<A>) => Effect.Effect<Sort.Sort<A>, E>
}

/** Between items and text. */
export interface Presenter<A> {
  readonly label: (item: A) => string
  /** What else the judge may see of an item. */
  readonly fields: (item: A) => ReadonlyArray<readonly [name: string, value: string]>
  /** The texts in an item that might name a picture. */
  readonly texts: (item: A) => ReadonlyArray<string>
  /** The item for a line that is typed on the page. */
  readonly parse: (line: string) => A
  /** The ranking as a download. */
  readonly file: (sort: Sort.Sort<A>, format: "csv" | "json") => string
}

export interface Options<A, E> {
  /** The folder of the built pages. */
  readonly assets: string
  /** Default: any free port. */
  readonly port?: number | undefined
  readonly sort: Sort.Sort<A>
  /** The sort's index for each entry of the list. Only these entries may name pictures. */
  readonly listed: ReadonlyArray<number>
  /** The list's name, and the folder that its pictures must be in. */
  readonly name: string
  readonly folder: string
  readonly criterion: string | undefined
  /** Where the answers are saved, to tell the person. */
  readonly journal: string | undefined
  readonly maxQuestions?: number | undefined
  readonly ledger: Ledger<A, E>
  readonly presenter: Presenter<A>
  /** Runs after each change that leaves no question open, before the page shows it. */
  readonly onDone: (sort: Sort.Sort<A>) => Effect.Effect<void>
}

export interface Outcome<A> {
  readonly sort: Sort.Sort<A>
  /** The answers given in this run, less those taken back. */
  readonly questions: number
}

export interface RankPage<A> {
  /** The address to open, with its token. */
  readonly url: string
  readonly current: Effect.Effect<Outcome<A>>
  /** Waits until the person finishes or stops, closes the last tab of a finished ranking, or reaches `maxQuestions`. */
  readonly closed: Effect.Effect<Outcome<A>>
}

/** Serves the page until the scope closes. */
export const serve = Effect.fnUntraced(function* <A, E extends { readonly message: string }>(
  options: Options<A, E>
): Effect.fn.Return<RankPage<A>, Server.ListenError, FileSystem.FileSystem | Path.Path | Scope.Scope> {
  const items = Sort.input(options.sort)
  const pictures = yield* Pictures.find(
    options.folder,
    options.listed.flatMap((index) => options.presenter.texts(items[index] as A))
  )
  const desk = Desk.make(options, pictures)
  const routes: Http.Routes = {
    ...(yield* Assets.routes(options.assets, "rank")),
    "GET /picture": ({ query }) => pictures.serve(Number(query["number"])),
    "GET /view": Effect.fnUntraced(function* (request) {
      const view = yield* desk.view(yield* Http.query(request, Visitor))
      return view === undefined ? Http.nothing : Http.json(view)
    }),
    "POST /act": Effect.fnUntraced(function* (request) {
      const acted = desk.act(yield* Http.query(request, Visitor), yield* Http.body(request, Letter))
      return Http.json(yield* Effect.mapError(acted, ({ message }) => new Http.Refusal({ status: 500, message })))
    }),
    "POST /leave": (request) => Http.query(request, Visitor).pipe(Effect.flatMap(desk.leave), Effect.as(Http.nothing))
  }
  const url = yield* Server.serve(routes, options.port ?? 0)
  yield* desk.closeIfDeserted.pipe(Effect.delay("500 millis"), Effect.forever, Effect.forkScoped)
  return { url, current: desk.current, closed: Effect.andThen(desk.closed, desk.current) }
})
