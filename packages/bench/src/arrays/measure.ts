// One measurement, in a process of its own: what the engine has seen before changes a sort's speed severalfold.
import { type Compare, parallelQuickSort, quickSort, sort, type Sortable } from "asksort/arrays"
import timsort from "timsort"
import { median } from "../support/report.ts"
import { type Case, cases } from "./cases.ts"

type Contender = (array: Sortable, compare: Compare<unknown> | undefined) => unknown

const rounds = 5

const contenders = (array: Sortable): Record<string, Contender> => ({
  builtIn: (items, compare) => (items as Array<unknown>).sort(compare),
  sort: (items, compare) => sort(items, { compare }),
  // It refuses typed arrays.
  ...(Array.isArray(array) && { timsort: (items, compare) => timsort.sort(items as Array<unknown>, compare) })
})

const copy = (array: Sortable): Sortable => (array as Array<unknown>).slice()

/** Has every contender sort every case and six kinds of typed array, as a long-lived program might have. */
const season = (): void => {
  const typed = [Uint8Array, Int16Array, Int32Array, Uint32Array, Float32Array, Float64Array].flatMap(
    (Type): Array<Case> => {
      const make = (size: number): Sortable =>
        new Type(Array.from({ length: size }, (_, index) => (index * 7919) % 251))
      return [
        { make },
        { make, compare: (a: number, b: number) => b - a },
        { make, compare: (a: number, b: number) => (a % 7) - (b % 7) }
      ]
    }
  )
  for (const size of [8, 300, 5000, 5000]) {
    for (const { make, compare } of [...Object.values(cases), ...typed]) {
      const input = make(size)
      for (const contender of Object.values(contenders(input))) contender(copy(input), compare as Compare<unknown>)
    }
  }
}

const cpuMillis = (): number => {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** The median milliseconds of each contender. They take turns, and must all give the same result. */
const race = async (
  entrants: Record<string, Contender>,
  fresh: (name: string) => Sortable,
  compare: Compare<unknown> | undefined,
  clock: () => number
): Promise<Record<string, number>> => {
  const times = Object.fromEntries(Object.keys(entrants).map((name) => [name, [] as Array<number>]))
  let expected: Sortable | undefined
  for (let round = 0; round < rounds; round++) {
    for (const [name, contender] of Object.entries(entrants)) {
      const array = fresh(name)
      gc!()
      // Let the collector's threads finish, or their time would count as the sort's.
      await new Promise((resolve) => setTimeout(resolve, 30))
      const start = clock()
      await contender(array, compare)
      times[name]!.push(clock() - start)
      const reference = (expected ??= array)
      if (!(array as Array<unknown>).every((item, index) => item === reference[index]))
        throw new Error(`${name} sorted wrongly`)
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, samples]) => [name, median(samples)]))
}

const single = ({ make, compare }: Case): Promise<Record<string, number>> => {
  const input = make(1_000_000)
  return race(contenders(input), () => copy(input), compare as Compare<unknown> | undefined, cpuMillis)
}

const parallel = (isCustom: boolean): Promise<Record<string, number>> => {
  const input = cases["Float64Array: random"]!.make(10_000_000) as Float64Array
  const fresh = (name: string): Sortable => {
    const array = new Float64Array(new (name === "shared" ? SharedArrayBuffer : ArrayBuffer)(input.byteLength))
    array.set(input)
    return array
  }
  const descending = (a: number, b: number): number => b - a
  const module = isCustom ? `data:text/javascript,export default ${String(descending)}` : undefined
  const onTwo: Contender = (array) => parallelQuickSort(array, { compare: module, threads: 2 })
  const entrants: Record<string, Contender> = {
    quickSort: (array, compare) => quickSort(array, { compare }),
    copied: onTwo,
    shared: onTwo,
    sort: (array, compare) => sort(array, { compare })
  }
  return race(entrants, fresh, isCustom ? (descending as Compare<unknown>) : undefined, () => performance.now())
}

const [name = "", variant] = process.argv.slice(2)
if (variant === "seasoned") season()
console.log(JSON.stringify(await (name === "parallel" ? parallel(variant === "custom") : single(cases[name]!))))
