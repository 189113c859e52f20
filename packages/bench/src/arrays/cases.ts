import type { Compare, Sortable } from "asksort/arrays"

export interface Case {
  readonly make: (size: number) => Sortable
  readonly compare?: Compare<never>
}

// A generator of its own keeps Effect, and what it would teach the engine, out of the measured process.
let state = 1
const random = (): number => {
  state ^= state << 13
  state ^= state >>> 17
  state ^= state << 5
  return (state >>> 0) / 2 ** 32
}

/** Each gives numbers from 0 up to 1. */
const shapes = {
  random: () => random() + random() / 2 ** 32,
  sorted: (index: number, size: number) => index / size,
  reversed: (index: number, size: number) => 1 - (index + 1) / size,
  "16 distinct": () => Math.floor(random() * 16) / 16,
  "1% out of place": (index: number, size: number) => (random() < 0.01 ? random() : index / size)
}

const list = <A>(size: number, item: (index: number) => A): Array<A> => {
  const items: Array<A> = []
  for (let index = 0; index < size; index++) items.push(item(index))
  return items
}

const integer = (unit: number): number => ((unit - 0.5) * 2e9) | 0

export interface Row {
  readonly id: number
  readonly key: number
}

const kinds = (next: (index: number, size: number) => number): Record<string, Case> => ({
  "floats, a - b": { make: (size) => list(size, (i) => next(i, size)), compare: (a: number, b: number) => a - b },
  "objects by a key": {
    make: (size) => list(size, (id): Row => ({ id, key: integer(next(id, size)) })),
    compare: (a: Row, b: Row) => a.key - b.key
  },
  Int32Array: { make: (size) => new Int32Array(size).map((_, i) => integer(next(i, size))) },
  Float64Array: { make: (size) => new Float64Array(size).map((_, i) => (next(i, size) - 0.5) * 1e6) }
})

export const cases: Record<string, Case> = {
  "integers, a - b: random": {
    make: (size) => list(size, () => integer(random())),
    compare: (a: number, b: number) => a - b
  },
  // No radix sort can guess these two, so they show the merge sort.
  "integers by magnitude: random": {
    make: (size) => list(size, () => integer(random())),
    compare: (a: number, b: number) => Math.abs(a) - Math.abs(b)
  },
  "floats by magnitude: random": {
    make: (size) => list(size, () => shapes.random() - 0.5),
    compare: (a: number, b: number) => Math.abs(a) - Math.abs(b)
  },
  "strings: random": {
    make: (size) => list(size, () => Math.floor(random() * 2 ** 32).toString(36)),
    compare: (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0)
  },
  ...Object.fromEntries(
    Object.entries(shapes).flatMap(([shape, next]) =>
      Object.entries(kinds(next)).map(([kind, entry]) => [`${kind}: ${shape}`, entry])
    )
  )
}
