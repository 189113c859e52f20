import type { Compare, Options } from "../types.ts"
import { kindOf, naturalOrder } from "./natural.ts"
import { isTyped, type Slots } from "./slots.ts"

export const checkArray = (caller: string, name: string, value: unknown): void => {
  if (Array.isArray(value) || isTyped(value)) return
  throw new TypeError(`${caller}: ${name} must be an array or a typed array, got ${kindOf(value)}`)
}

export const checkFunction = (caller: string, name: string, value: unknown): void => {
  if (typeof value !== "function") throw new TypeError(`${caller}: ${name} must be a function, got ${kindOf(value)}`)
}

export const checkInteger = (caller: string, name: string, value: number, min: number, max: number): void => {
  if (Number.isInteger(value) && value >= min && value <= max) return
  const got = typeof value === "number" ? value : kindOf(value)
  throw new RangeError(`${caller}: ${name} must be an integer from ${min} to ${max}, got ${got}`)
}

export const checkRange = (
  caller: string,
  array: Slots<unknown>,
  options: Omit<Options<never>, "compare">
): { from: number; to: number } => {
  checkArray(caller, "array", array)
  // A comparator passed as to the built-in sort would otherwise be ignored without a word.
  if (kindOf(options) !== "object") {
    throw new TypeError(`${caller}: options must be an object such as { compare }, got ${kindOf(options)}`)
  }
  const { from = 0, to = array.length } = options
  checkInteger(caller, "from", from, 0, array.length)
  checkInteger(caller, "to", to, from, array.length)
  return { from, to }
}

/** Checks a sort's arguments and fills in their defaults. */
export const resolve = <A>(
  caller: string,
  array: Slots<A>,
  options: Options<A>
): { from: number; to: number; compare: Compare<A> } => {
  const { from, to } = checkRange(caller, array, options)
  const { compare = naturalOrder(caller, array, from, to) } = options
  checkFunction(caller, "compare", compare)
  return { from, to, compare }
}
