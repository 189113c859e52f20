import { type Pair, Sort } from "asksort/core"
import type { Visitor } from "../Protocol.ts"

/** One tab's place at the sort. */
export interface Seat {
  question: Pair | undefined
  ticket: number
  skipped: ReadonlyArray<Pair>
  notice: string
  /** Until this time the tab counts as open, and others keep off its question. */
  openUntil: number
  /** The visit that has said goodbye. A request of its that arrives later does not reopen the seat. */
  farewell: string | undefined
}

/** Outlasts the minute to which browsers slow a hidden tab's timers. It matters only for a tab that crashes. */
const leaseMillis = 90_000
/** Time for a reload to come back. */
const graceMillis = 5_000
const maxSeats = 100

const isSamePair = (one: Pair, other: Pair): boolean =>
  (one.leftIndex === other.leftIndex && one.rightIndex === other.rightIndex) ||
  (one.leftIndex === other.rightIndex && one.rightIndex === other.leftIndex)

/** Deals a sort's open questions to the tabs. */
export class Seats {
  /** The longest unseen comes first. */
  readonly #byTab = new Map<string, Seat>()
  #tickets = 0

  /** The tab's seat, which is new if need be. */
  take({ tab, visit }: Visitor, now: number): Seat {
    const seat = this.#byTab.get(tab) ?? {
      question: undefined,
      ticket: 0,
      skipped: [],
      notice: "",
      openUntil: now,
      farewell: undefined
    }
    this.#byTab.delete(tab)
    this.#byTab.set(tab, seat)
    if (this.#byTab.size > maxSeats) this.#byTab.delete(this.#byTab.keys().next().value!)
    if (seat.farewell !== visit) seat.openUntil = now + leaseMillis
    return seat
  }

  /** Frees the tab's question for others. The seat remembers it, for a reload. */
  leave({ tab, visit }: Visitor, now: number): void {
    const seat = this.#byTab.get(tab)
    if (seat !== undefined) Object.assign(seat, { openUntil: now, farewell: visit })
  }

  /** Whether there have been tabs, and all are closed for good. */
  areDeserted(now: number): boolean {
    return this.#byTab.size > 0 && [...this.#byTab.values()].every(({ openUntil }) => openUntil + graceMillis <= now)
  }

  show(seat: Seat, question: Pair | undefined): void {
    seat.question = question && { leftIndex: question.leftIndex, rightIndex: question.rightIndex }
    seat.ticket = ++this.#tickets
  }

  /** Finds a question that no other tab shows. Failing that it shares one, so that no tab ever waits for another. */
  deal<A>(seat: Seat, sort: Sort.Sort<A>, now: number): void {
    const held = [...this.#byTab.values()].flatMap((other) =>
      other !== seat && other.openUntil > now && other.question !== undefined ? [other.question] : []
    )
    const avoiding = (pairs: ReadonlyArray<Pair>): Pair | undefined => Sort.questions(sort, 1, pairs)[0]
    const unskipped = avoiding([...held, ...seat.skipped]) ?? avoiding(seat.skipped)
    const question = unskipped ?? avoiding(held) ?? avoiding([])
    if (unskipped === undefined && question !== undefined) {
      seat.skipped = []
      seat.notice = "No other question is open, so this is one that you skipped."
    }
    this.show(seat, question)
  }

  /** Takes away the questions that have just been `answered`, or that the sort has no more use for. */
  withdraw<A>(sort: Sort.Sort<A>, answered?: Pair): void {
    const listed = new Set(Sort.isDone(sort) ? [] : Sort.indices(sort))
    const stands = (pair: Pair): boolean =>
      listed.has(pair.leftIndex) && listed.has(pair.rightIndex) && !(answered && isSamePair(pair, answered))
    for (const seat of this.#byTab.values()) {
      seat.skipped = seat.skipped.filter(stands)
      if (seat.question === undefined || stands(seat.question)) continue
      this.show(seat, undefined)
      seat.notice = "Another tab settled the question that was here."
    }
  }
}
