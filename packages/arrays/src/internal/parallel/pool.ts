import type * as Threads from "node:worker_threads"
import { depthLimit } from "../quick.ts"
import { caller, type Job, load, type Task } from "./protocol.ts"

export interface Platform {
  readonly Worker: typeof Threads.Worker
  readonly cores: number
}

/** Node's threads, or nothing where there are none, as in a browser. */
export const findPlatform = async (): Promise<Platform | undefined> => {
  if (globalThis.process?.versions?.node === undefined) return undefined
  const { Worker } = (await load("node:worker_threads")) as typeof Threads
  const os = (await load("node:os")) as { availableParallelism: () => number }
  return { Worker, cores: os.availableParallelism() }
}

// Started from a script, since a worker started from a file fails in a process that was given --input-type.
const workerScript = (): string => {
  const file = import.meta.url.endsWith(".ts") ? "worker.ts" : "worker.js"
  return `import(${JSON.stringify(new URL(file, import.meta.url))})`
}

/**
 * Sorts `job.shared` on workers of its own; `fill` writes the elements there while they start. It settles only when
 * they have all ended, so none can write later.
 */
export const sortOnWorkers = async (
  { Worker }: Platform,
  threads: number,
  job: Job,
  fill: () => void
): Promise<void> => {
  const workers: Array<Threads.Worker> = []
  const idle: Array<Threads.Worker> = []
  const busy = new Set<Threads.Worker>()
  const tasks: Array<Task> = [{ from: 0, to: job.shared.length, depth: depthLimit(job.shared.length) }]
  const failures: Array<unknown> = []

  try {
    await new Promise<void>((finish) => {
      // After a failure the busy workers finish their tasks: one stopped in the middle of a swap would lose an element.
      const dispatch = (): void => {
        // The longest last, to be taken first: short tasks at the end keep every worker busy until then.
        tasks.sort((a, b) => a.to - a.from - (b.to - b.from))
        while (failures.length === 0 && tasks.length > 0 && idle.length > 0) {
          const worker = idle.shift()!
          busy.add(worker)
          worker.postMessage(tasks.pop())
        }
        if (busy.size === 0) finish()
      }
      while (workers.length < threads) {
        const worker = new Worker(workerScript(), { eval: true, workerData: job })
        worker.on("message", (remaining: Array<Task>) => {
          tasks.push(...remaining)
          busy.delete(worker)
          idle.push(worker)
          dispatch()
        })
        worker.on("error", (error) => failures.push(error))
        worker.on("exit", (code) => {
          failures.push(new Error(`${caller}: a worker exited early, with code ${code}`))
          busy.delete(worker)
          dispatch()
        })
        workers.push(worker)
        idle.push(worker)
      }
      fill()
      dispatch()
    })
    if (failures.length > 0) throw failures[0]
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()))
  }
}
