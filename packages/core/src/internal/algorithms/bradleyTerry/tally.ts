import type { Judgment } from "../../engine.ts"
import { signOf } from "../../statistics/votes.ts"

/** A meeting is one number, to save memory: the right item's index, then the last answer, then the times asked. */
const ANSWER = 2 ** 20
const TIME = 4 * ANSWER

/** A judge that errs one time in ten gives the same answer this often in a row less than once in a hundred sorts. */
const CONVINCING_REPEATS = 24

/** How often each pair was asked in each order, and whether the judge repeats itself. */
export class Tally {
  /** How often an item was on the left, less how often on the right. */
  readonly lean: Int32Array
  /** How many ordered pairs of an item and another in the list were never asked. */
  readonly unasked: Int32Array
  readonly #listed: Uint8Array
  readonly #meetings: Array<Array<number> | undefined>
  /** Answers to an ordered pair that had been asked before, and those of them that differed from the last. */
  #repeats = 0
  #changes = 0

  constructor(size: number, indices: ReadonlyArray<number>) {
    this.lean = new Int32Array(size)
    this.unasked = new Int32Array(size).fill(2 * (indices.length - 1))
    this.#listed = new Uint8Array(size)
    this.#meetings = Array.from({ length: size })
    for (const index of indices) this.#listed[index] = 1
  }

  add(judgment: Judgment): this {
    const { leftIndex: left, rightIndex: right } = judgment
    const answer = signOf(judgment) + 1
    const meetings = (this.#meetings[left] ??= [])
    const slot = slotOf(meetings, right)
    const previous = meetings[slot] ?? 0
    meetings[slot] = right + answer * ANSWER + (Math.floor(previous / TIME) + 1) * TIME
    this.lean[left]!++
    this.lean[right]!--
    if (previous === 0) {
      this.unasked[left]! -= this.#listed[right]!
      this.unasked[right]! -= this.#listed[left]!
    } else {
      this.#repeats++
      if (previous % TIME !== right + answer * ANSWER) this.#changes++
    }
    return this
  }

  times(left: number, right: number): number {
    const meetings = this.#meetings[left]
    return meetings === undefined ? 0 : Math.floor((meetings[slotOf(meetings, right)] ?? 0) / TIME)
  }

  /** What asking the very same question again is worth: 1 with a crowd, and 0 with a model at temperature 0. */
  get fickleness(): number {
    if (this.#changes === 0 && this.#repeats >= CONVINCING_REPEATS) return 0
    return Math.min(1, (5 * (this.#changes + 0.5)) / (this.#repeats + 3))
  }
}

const slotOf = (meetings: ReadonlyArray<number>, right: number): number => {
  let slot = 0
  while (slot < meetings.length && (meetings[slot]! & (ANSWER - 1)) !== right) slot++
  return slot
}
