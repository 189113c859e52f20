import * as NodeFileSystem from "@effect/platform-node-shared/NodeFileSystem"
import { Sort } from "asksort/core"
import { Effect, type FileSystem, Schema, type Scope } from "effect"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { onTestFinished } from "vitest"
import * as Journal from "../../src/Journal.ts"

export type Json = Schema.Json
export type Open = Journal.Journal<Json>
export type Options = Partial<Journal.Options<Json>>

export const run = <A, E>(effect: Effect.Effect<A, E, FileSystem.FileSystem | Scope.Scope>) =>
  Effect.runPromise(effect.pipe(Effect.scoped, Effect.provide(NodeFileSystem.layer)))

/** A path in a folder of its own, which goes when the test ends. */
export const newPath = () => {
  const folder = mkdtempSync(join(tmpdir(), "asksort-"))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, "list.asksort")
}

export const open = (path: string, items: ReadonlyArray<Json>, options: Options = {}) =>
  Journal.open(path, Schema.Json, { items, judge: "test", ...options })

export const read = (path: string) => run(Journal.read(path, Schema.Json))

export const refusal = (path: string, items: ReadonlyArray<Json>, options: Options = {}) =>
  run(Effect.flip(open(path, items, options)))

export const judgment = (leftIndex: number, rightIndex: number) =>
  ({ question: { leftIndex, rightIndex }, answer: "left", millis: 1 }) as const

const label = (item: Json) => (typeof item === "object" ? (item as { name: string }).name : String(item))

/** Answers by the first character of each item, or of its `name`. */
export const finish = (journal: Open, start = journal.sort, limit = Infinity) =>
  Effect.gen(function* () {
    let sort = start
    let asked = 0
    for (let step; asked < limit && (step = Sort.step(sort))._tag === "Compare"; asked++) {
      const { question } = step
      const [left, right] = [label(question.left)[0]!, label(question.right)[0]!]
      const answer = left === right ? "tie" : left < right ? "left" : "right"
      yield* journal.save([{ question, answer, millis: 5 }])
      sort = Sort.record(sort, question, answer)
    }
    return { ...journal, sort, asked, ranking: Journal.ranking(sort, journal.listed), output: Sort.output(sort) }
  })

/** One run of a program: open, answer, close. */
export const rank = (path: string, items: ReadonlyArray<Json>, options: Options = {}, limit = Infinity) =>
  run(Effect.flatMap(open(path, items, options), (journal) => finish(journal, journal.sort, limit)))
