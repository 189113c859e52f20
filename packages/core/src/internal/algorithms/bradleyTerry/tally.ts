/** How often each pair was asked in each order, and whether the judge repeats itself. */
export class Tally {
  /** How often an item was on the left, less how often on the right. */
  readonly lean: Int32Array
  /** In how many distinct ordered pairs an item was. */
  readonly met: Int32Array
  /** Answers to an ordered pair that had been asked before, and those of them that differed from the one before. */
  repeats = 0
  changes = 0
  /** By left item: its rivals, and for each 4 x the times asked + the last sign + 1. */
  readonly #rivals: Array<Array<number> | undefined>
  readonly #records: Array<Array<number> | undefined>

  constructor(size: number) {
    this.lean = new Int32Array(size)
    this.met = new Int32Array(size)
    this.#rivals = Array.from({ length: size })
    this.#records = Array.from({ length: size })
  }

  add(left: number, right: number, sign: number): void {
    this.lean[left]!++
    this.lean[right]!--
    const rivals = (this.#rivals[left] ??= [])
    const records = (this.#records[left] ??= [])
    const slot = rivals.indexOf(right)
    if (slot < 0) {
      rivals.push(right)
      records.push(4 + sign + 1)
      this.met[left]!++
      this.met[right]!++
    } else {
      this.repeats++
      if ((records[slot]! & 3) !== sign + 1) this.changes++
      records[slot] = (records[slot]! & ~3) + 4 + sign + 1
    }
  }

  times(left: number, right: number): number {
    const slot = this.#rivals[left]?.indexOf(right) ?? -1
    return slot < 0 ? 0 : this.#records[left]![slot]! >> 2
  }

  /** Whether the judge has shown that it gives the same answer every time, as a model at temperature 0 does. */
  get deterministic(): boolean {
    return this.changes === 0 && this.repeats >= 24
  }
}
