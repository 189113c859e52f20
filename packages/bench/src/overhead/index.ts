import { execFileSync } from "node:child_process"
import { setTimeout } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { Effect, Order, Schema } from "effect"
import { mergeInsertionSort } from "merge-insertion"
import { Comparator } from "asksort/comparators"
import { Sort } from "asksort/core"
import { Runner } from "asksort/runner"
import { range, shuffled, uniform } from "../support/inputs.ts"
import { peers } from "../support/peers.ts"
import { figure, median, table } from "../support/report.ts"

const byValue = Comparator.fromOrder(Order.Number)

const millis = async (work: () => unknown): Promise<number> => {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** Each job's median time. The jobs take turns, so that a noisy moment hits them alike. */
const race = async (jobs: ReadonlyArray<() => unknown>, runs: number): Promise<Array<number>> => {
  const samples = jobs.map((): Array<number> => [])
  for (let run = 0; run < runs; run++)
    for (const [index, job] of jobs.entries()) samples[index]!.push(await millis(job))
  return samples.map(median)
}

const besideThePeers = async (items: Array<number>): Promise<void> => {
  const instant = async (a: number, b: number): Promise<number> => a - b
  const jobs: Record<string, () => unknown> = {
    "npm merge-insertion": () => mergeInsertionSort(items, async ([a, b]) => (a > b ? 0 : 1)),
    "`Runner.sort`": () => Effect.runPromise(Runner.sort(items, byValue)),
    "`Runner.sort`, 32 at once": () => Effect.runPromise(Runner.sort(items, byValue, { concurrency: 32 })),
    "npm async-merge-sort": () => peers["async-merge-sort"](items, instant),
    "npm aqsort": () => peers.aqsort(items, instant),
    "Array.prototype.sort": () => items.toSorted((a, b) => a - b)
  }
  const times = await race(Object.values(jobs), 7)
  table(
    ["10,000 numbers, instant judge", "ms", "x npm merge-insertion"],
    Object.keys(jobs).map((name, index) => [name, figure(times[index]!), figure(times[index]! / times[0]!, 2)])
  )
}

const growth = async (): Promise<Array<string>> => {
  const questions = [0, 0]
  const jobs = [shuffled(10_000, 1), shuffled(100_000, 1)].map((items, index) => async () => {
    questions[index] = Sort.progress(await Effect.runPromise(Runner.run(Sort.make(items), byValue))).answered
  })
  const [small, large] = (await race(jobs, 3)).map((time, index) => (1000 * time) / questions[index]!) as [
    number,
    number
  ]
  return [
    "A question at 100,000 items, against 10,000",
    `${figure(large / small, 2)} x (${figure(large, 1)} and ${figure(small, 1)} µs)`
  ]
}

const unevenDelays = async (): Promise<Array<string>> => {
  const draws = uniform(20_000, 1)
  let busy = 0
  const judge = async (left: number, right: number): Promise<number> => {
    const delay = draws.pop()! < 0.05 ? 100 : 10
    busy += delay
    await setTimeout(delay)
    return left - right
  }
  const wall = await millis(() => Runner.sortPromise(shuffled(1000, 1), judge, { concurrency: 32 }))
  return ["Wall time with uneven delays, against the judge's total / 32", `${figure(wall / (busy / 32), 2)} x`]
}

const savedState = async (items: Array<number>): Promise<Array<Array<string>>> => {
  const schema = Schema.fromJsonString(Sort.schema(Schema.Number))
  const sort = await Effect.runPromise(Runner.run(Sort.make(items), byValue))
  const json = Schema.encodeSync(schema)(sort)
  // A state is worked out when it is first read, so each measurement reads it.
  const [decoding] = await race([() => Sort.step(Schema.decodeSync(schema)(json))], 5)
  const { answered } = Sort.progress(sort)
  const jumps = await race(
    range(100).map((percent) => () => Sort.step(Sort.at(sort, Math.floor((answered * percent) / 100)))),
    1
  )
  return [
    ["Decoding and replaying 10,000 items", `${figure(decoding!)} ms`],
    [
      "`Sort.at` there, median and slowest of 100",
      `${figure(median(jumps), 1)} and ${figure(Math.max(...jumps), 1)} ms`
    ]
  ]
}

const memory = (): Array<string> => {
  const megabytes = execFileSync(process.execPath, [fileURLToPath(new URL("large.ts", import.meta.url))], {
    encoding: "utf8"
  })
  return ["Peak resident memory of a process that sorts 100,000 items", `${figure(Number(megabytes))} MB`]
}

/** Measures what asksort itself costs in time and memory. */
export const run = async (): Promise<void> => {
  const items = shuffled(10_000, 1)
  await besideThePeers(items)
  table(["Measure", "Result"], [await unevenDelays(), ...(await savedState(items)), await growth(), memory()])
}
