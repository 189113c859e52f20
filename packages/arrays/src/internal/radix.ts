// One radix sort serves every typed array: it sees an element as one or two 32-bit words, and never as a number.
import { type TypedArray, typeName } from "./slots.ts"

/** Below this length the counting tables cost more than the built-in sort. */
export const radixFrom = 2048

const digitBits = 11
const digits = 1 << digitBits
const signBit = 1 << 31
const littleEndian = (): boolean => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1

interface Layout {
  /** Words in an element. */
  readonly width: number
  /** Which of them is the most significant, and which the least. The same one if there is only one. */
  readonly high: number
  readonly low: number
}

/** Flips the magnitude of negative floats, after which they order as signed integers. Doing it again undoes it. */
const flipNegatives = (words: Int32Array, { width, high, low }: Layout): void => {
  for (let at = 0; at < words.length; at += width) {
    const top = words[at + high]!
    const mask = top >> 31
    words[at + low] = words[at + low]! ^ mask
    words[at + high] = top ^ (mask >>> 1)
  }
}

/** A NaN may have its sign bit set, and must go last all the same. */
const clearNaNSigns = (words: Int32Array, { width, high, low }: Layout): void => {
  const infinity = width === 1 ? 0x7f800000 : 0x7ff00000
  for (let at = 0; at < words.length; at += width) {
    const magnitude = words[at + high]! & ~signBit
    if (magnitude < infinity) continue
    if (magnitude > infinity || (width === 2 && words[at + low] !== 0)) words[at + high] = magnitude
  }
}

/** Whether no element is greater (`direction` 1) or less (-1) than the next. */
const isMonotone = (words: Int32Array, { width, high, low }: Layout, sign: number, direction: number): boolean => {
  for (let at = width; at < words.length; at += width) {
    const rise =
      ((words[at + high]! ^ sign) >>> 0) - ((words[at - width + high]! ^ sign) >>> 0) ||
      (words[at + low]! >>> 0) - (words[at - width + low]! >>> 0)
    if (rise * direction < 0) return false
  }
  return true
}

/** How many elements have each value of each of a word's three digits. One pass counts all three. */
const countDigits = (words: Int32Array, width: number, word: number, sign: number): Int32Array => {
  const counts = new Int32Array(3 * digits)
  for (let at = word; at < words.length; at += width) {
    const key = words[at]! ^ sign
    counts[key & (digits - 1)]!++
    counts[digits + ((key >>> digitBits) & (digits - 1))]!++
    counts[2 * digits + (key >>> (2 * digitBits))]!++
  }
  return counts
}

/** Moves the elements to `target` in the order of one digit. It uses up that digit's `counts`. */
const distribute = (
  source: Int32Array,
  target: Int32Array,
  counts: Int32Array,
  width: number,
  word: number,
  shift: number,
  sign: number
): void => {
  for (let digit = 0, start = 0; digit < digits; digit++) {
    const size = counts[digit]! * width
    counts[digit] = start
    start += size
  }
  const other = width - 1 - word
  for (let at = 0; at < source.length; at += width) {
    const key = source[at + word]!
    const rest = source[at + other]!
    const digit = ((key ^ sign) >>> shift) & (digits - 1)
    const start = counts[digit]!
    counts[digit] = start + width
    target[start + word] = key
    target[start + other] = rest
  }
}

const sortByWord = (words: Int32Array, scratch: Int32Array, width: number, word: number, sign: number): void => {
  const all = countDigits(words, width, word, sign)
  let source = words
  for (let place = 0; place < 3; place++) {
    const counts = all.subarray(place * digits, (place + 1) * digits)
    // A digit that all elements share orders nothing.
    if (counts.includes(words.length / width)) continue
    const target = source === words ? scratch : words
    distribute(source, target, counts, width, word, place * digitBits, sign)
    source = target
  }
  if (source !== words) words.set(source)
}

/**
 * Few elements share a high word as a rule, and then insertion orders them sooner than three more passes would.
 * Gives up, and returns false, once it averages more than four moves an element.
 */
const insertLowWords = (words: Int32Array, { high, low }: Layout): boolean => {
  let credit = digits
  for (let next = 2; next < words.length && credit >= 0; next += 2) {
    credit += 4
    const top = words[next + high]!
    const word = words[next + low]!
    let at = next
    for (; at > 0 && words[at - 2 + high] === top && words[at - 2 + low]! >>> 0 > word >>> 0; at -= 2, credit--) {
      words[at + low] = words[at - 2 + low]!
    }
    words[at + low] = word
  }
  return credit >= 0
}

/** Sorts a whole typed array in natural order. */
export const radixSort = (array: TypedArray): void => {
  const size = array.BYTES_PER_ELEMENT
  const isFloat = typeName(array).startsWith("Float")
  // The counting tables hold word positions as 32-bit integers.
  if (array.length < radixFrom || array.length >= 2 ** 30) return void array.sort()
  if (size < 4) {
    const wide = isFloat ? new Float32Array(array) : new Int32Array(array)
    radixSort(wide as unknown as TypedArray)
    return array.set(wide)
  }

  const width = size / 4
  const high = littleEndian() ? width - 1 : 0
  const layout: Layout = { width, high, low: width - 1 - high }
  const sign = typeName(array).includes("Uint") ? 0 : signBit
  const words = new Int32Array(array.buffer, array.byteOffset, array.length * width)
  // Allocated first, so that running out of memory leaves the array as it was.
  const scratch = new Int32Array(words.length)
  if (isFloat) {
    clearNaNSigns(words, layout)
    flipNegatives(words, layout)
  }
  if (isMonotone(words, layout, sign, -1)) array.reverse()
  else if (!isMonotone(words, layout, sign, 1)) {
    sortByWord(words, scratch, width, high, sign)
    if (width === 2 && !insertLowWords(words, layout)) {
      sortByWord(words, scratch, width, layout.low, 0)
      sortByWord(words, scratch, width, high, sign)
    }
  }
  if (isFloat) flipNegatives(words, layout)
}
