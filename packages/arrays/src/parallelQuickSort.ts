import { checkInteger, checkRange } from "./internal/arguments.ts"
import { kindOf, naturalOrder } from "./internal/natural.ts"
import { typedCopy } from "./internal/numeric.ts"
import { findPlatform, sortOnWorkers } from "./internal/parallel/pool.ts"
import { caller, loadOrder } from "./internal/parallel/protocol.ts"
import { depthLimit, quick } from "./internal/quick.ts"
import { isTyped, paste, type Slots, view } from "./internal/slots.ts"
import type { Options, Sortable } from "./types.ts"

export interface ParallelOptions extends Omit<Options<never>, "compare"> {
  /** The URL of a module that exports the comparator, as `default` or as `compare`. Left out, the order is natural. */
  readonly compare?: { readonly href: string } | string | undefined
  /** The most worker threads to use. Defaults to the number of cores. With 1, the calling thread sorts. */
  readonly threads?: number | undefined
}

/** The fewest elements worth starting a thread for. A custom order may be costly, so it gets threads sooner. */
const leastPerThread = { natural: 100_000, custom: 10_000 }
const tasksPerThread = 8

const moduleUrl = (compare: NonNullable<ParallelOptions["compare"]>): string => {
  const href = typeof compare === "string" ? compare : compare?.href
  if (URL.canParse(href)) return href
  throw new TypeError(
    `${caller}: compare must be a module's URL, such as new URL("./order.js", import.meta.url), since a function ` +
      `can't cross threads; got ${typeof compare === "string" ? JSON.stringify(compare) : kindOf(compare)}`
  )
}

/**
 * Sorts on worker threads, not stably, and resolves to `array`. Leave the array alone until then. A typed array
 * on a `SharedArrayBuffer` is sorted where it is. If a worker fails, this rejects and the array has every element.
 */
export const parallelQuickSort = async <T extends Sortable>(array: T, options: ParallelOptions = {}): Promise<T> => {
  const { from, to } = checkRange(caller, array, options)
  const order = options.compare === undefined ? undefined : moduleUrl(options.compare)
  if (order === undefined) naturalOrder<unknown>(caller, array, from, to)
  if (options.threads !== undefined) checkInteger(caller, "threads", options.threads, 1, Number.MAX_SAFE_INTEGER)

  const length = to - from
  const worthwhile = Math.floor(length / leastPerThread[order === undefined ? "natural" : "custom"])
  const platform = worthwhile < 2 ? undefined : await findPlatform()
  const threads = Math.min(worthwhile, options.threads ?? platform?.cores ?? 1)
  if (platform === undefined || threads < 2) {
    quick<unknown>(array, from, to, depthLimit(length), await loadOrder<unknown>(order, array, from, to))
    return array
  }

  const grain = Math.ceil(length / threads / tasksPerThread)
  const numbers = isTyped(array) ? array.subarray(from, to) : typedCopy(array, from, to)
  if (numbers !== undefined) {
    const isShared = numbers.buffer instanceof SharedArrayBuffer
    const shared = isShared ? numbers : view(numbers, new SharedArrayBuffer(numbers.byteLength))
    await sortOnWorkers(platform, threads, { shared, values: undefined, order, grain }, () => {
      if (!isShared) shared.set(numbers)
    })
    if (!isShared) paste<unknown>(shared, array, from)
  } else {
    // Workers compare clones and arrange indices, so the array keeps its own objects.
    const values = (array as Array<unknown>).slice(from, to)
    const shared: Slots<number> = new Uint32Array(new SharedArrayBuffer(4 * length))
    await sortOnWorkers(platform, threads, { shared, values, order, grain }, () => {
      for (let index = 0; index < length; index++) shared[index] = index
    })
    paste<unknown>(
      Array.from(shared, (index) => values[index]),
      array,
      from
    )
  }
  return array
}
