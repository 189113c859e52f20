import { checkArray, resolve } from "./internal/arguments.ts"
import { isTyped, type Slots, typeName } from "./internal/slots.ts"
import type { Compare, Options, Sortable } from "./types.ts"

const caller = "mergeSortWithBuffer"

const overlap = (first: Sortable, second: Sortable): boolean =>
  isTyped(first) && isTyped(second)
    ? first.buffer === second.buffer &&
      first.byteOffset < second.byteOffset + second.byteLength &&
      second.byteOffset < first.byteOffset + first.byteLength
    : first === second

const checkBuffer = (array: Sortable, buffer: Sortable): void => {
  checkArray(caller, "buffer", buffer)
  // A typed array of another type would round or wrap what passes through it.
  const type = isTyped(array) ? typeName(array) : "Array"
  if (isTyped(buffer) && typeName(buffer) !== type) {
    throw new TypeError(`${caller}: buffer (${typeName(buffer)}) must be of the array's type (${type})`)
  }
  if (buffer.length < array.length) {
    throw new RangeError(`${caller}: buffer is too short, with ${buffer.length} elements for ${array.length}`)
  }
  if (overlap(array, buffer)) throw new RangeError(`${caller}: buffer must not overlap the array`)
}

/** Merges each pair of neighbouring runs of `width` elements. */
const pass = <A>(source: Slots<A>, target: Slots<A>, length: number, width: number, compare: Compare<A>): void => {
  for (let next = 0; next < length;) {
    const middle = Math.min(next + width, length)
    const to = Math.min(middle + width, length)
    let left = next
    let right = middle
    while (left < middle && right < to) {
      target[next++] = compare(source[left]!, source[right]!) > 0 ? source[right++]! : source[left++]!
    }
    while (left < middle) target[next++] = source[left++]!
    while (right < to) target[next++] = source[right++]!
  }
}

/**
 * Sorts stably by merging back and forth between `array` and `buffer`, and returns whichever holds the result, in its
 * first `array.length` elements. Allocates nothing, and makes at most n log2 n comparisons.
 */
export const mergeSortWithBuffer = <T extends Sortable>(
  array: T,
  buffer: T,
  options: Pick<Options<T[number]>, "compare"> = {}
): T => {
  const { from, to: length, compare } = resolve<T[number]>(caller, array, options)
  if (from !== 0 || length !== array.length) throw new RangeError(`${caller}: from and to are not supported`)
  checkBuffer(array, buffer)
  let source = array
  try {
    for (let width = 1; width < length; width *= 2) {
      const target = source === array ? buffer : array
      pass(source, target, length, width, compare)
      source = target
    }
  } catch (error) {
    // A pass only reads its source, which therefore still has every element.
    if (source !== array) for (let index = 0; index < length; index++) array[index] = source[index]
    throw error
  }
  return source
}
