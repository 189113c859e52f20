import type { Compare } from "../types.ts"
import { isTyped, type Slots } from "./slots.ts"

const numbers: Compare<number> = (left, right) => {
  if (left < right) return -1
  if (left > right) return 1
  if (left !== right) return Number(Number.isNaN(left)) - Number(Number.isNaN(right))
  return left === 0 ? Number(Object.is(right, -0)) - Number(Object.is(left, -0)) : 0
}

const orders: Readonly<Record<string, Compare<never>>> = {
  number: numbers,
  bigint: (left: bigint, right: bigint) => (left > right ? 1 : left === right ? 0 : -1),
  string: (left: string, right: string) => (left > right ? 1 : left === right ? 0 : -1),
  date: (left: Date, right: Date) => numbers(left.getTime(), right.getTime())
}

export const kindOf = (value: unknown): string =>
  typeof value !== "object" ? typeof value : value instanceof Date ? "date" : value === null ? "null" : "object"

/** The natural order of values like this one. `place` says where it is, for the error. */
export const orderOf = <A>(caller: string, value: A, place: string): Compare<A> => {
  const order = orders[kindOf(value)]
  if (order !== undefined) return order as Compare<A>
  throw new TypeError(
    `${caller}: compare is needed, as ${place} (${kindOf(value)}) is not a number, bigint, string or date`
  )
}

export const checkKind = (caller: string, kind: string, value: unknown, index: number): void => {
  if (kindOf(value) === kind) return
  throw new TypeError(`${caller}: compare is needed to order element ${index} (${kindOf(value)}) against a ${kind}`)
}

/** Looks at the whole range first, so that an element with no place in the order fails before anything moves. */
export const naturalOrder = <A>(caller: string, array: Slots<A>, from: number, to: number): Compare<A> => {
  if (from === to) return () => 0
  const order = orderOf<A>(caller, array[from]!, `element ${from}`)
  const kind = kindOf(array[from])
  if (!isTyped(array)) for (let index = from + 1; index < to; index++) checkKind(caller, kind, array[index], index)
  return order
}
