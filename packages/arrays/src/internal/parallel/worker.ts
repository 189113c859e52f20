import type * as Threads from "node:worker_threads"
import type { Compare } from "../../types.ts"
import { partition, quick } from "../quick.ts"
import { radixSort } from "../radix.ts"
import type { TypedArray } from "../slots.ts"
import { type Job, load, loadOrder, type Task } from "./protocol.ts"

const { parentPort, workerData } = (await load("node:worker_threads")) as typeof Threads
const { shared, values, order, grain } = workerData as Job

const compareValues = await loadOrder<unknown>(order, values ?? shared, 0, shared.length)
const compare: Compare<number> = values ? (left, right) => compareValues(values[left], values[right]) : compareValues

const perform = ({ from, to, depth }: Task): Array<Task> => {
  if (to - from <= grain || depth === 0) {
    if (order === undefined && values === undefined) radixSort((shared as TypedArray).subarray(from, to))
    else quick(shared, from, to, depth, compare)
    return []
  }
  const [lessTo, greaterFrom] = partition(shared, from, to, compare)
  return [
    { from, to: lessTo, depth: depth - 1 },
    { from: greaterFrom, to, depth: depth - 1 }
  ]
}

parentPort!.on("message", (task: Task) => parentPort!.postMessage(perform(task)))
