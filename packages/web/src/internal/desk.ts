import * as Clock from "effect/Clock"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Semaphore from "effect/Semaphore"
import { type Answer, type Pair, Sort } from "asksort/core"
import type { Action, Letter, View, Visitor } from "../Protocol.ts"
import type { Options, Outcome } from "../RankPage.ts"
import type { Pictures } from "./pictures.ts"
import { type Seat, Seats } from "./seats.ts"
import { clip, viewer } from "./view.ts"

/** The one place where the tabs' actions meet the sort, one at a time. */
export interface Desk<A, E> {
  /** What the tab is to show, unless it shows that already. */
  readonly view: (visitor: Visitor) => Effect.Effect<View | undefined>
  /** The view comes only once the action is saved. A failure changes nothing. */
  readonly act: (visitor: Visitor, letter: Letter) => Effect.Effect<View, E>
  readonly leave: (visitor: Visitor) => Effect.Effect<void>
  /** Ends a finished run whose tabs are all closed. */
  readonly closeIfDeserted: Effect.Effect<void>
  readonly current: Effect.Effect<Outcome<A>>
  readonly closed: Effect.Effect<void>
}

/** A tab sends one letter at a time, so the latest few are all that can come again. */
const rememberedLetters = 1000

/** The event that an undo took out. It need not be the last, since changes to the list's file stay. */
const takenBack = <A>(before: Sort.Sort<A>, after: Sort.Sort<A>): Sort.Event<A> | undefined => {
  const kept = Sort.history(after)
  return Sort.history(before).find((event, position) => !Equal.equals(event, kept[position]))
}

export const make = <A, E>(options: Options<A, E>, pictures: Pictures): Desk<A, E> => {
  const { ledger, maxQuestions = Infinity, onDone, presenter } = options
  const render = viewer(options, pictures)
  const seats = new Seats()
  const letters = new Set<string>()
  const turn = Semaphore.makeUnsafe(1)
  const ended = Deferred.makeUnsafe<void>()
  let { sort } = options
  let revision = 0
  let questions = 0
  let closed: View["closed"]

  const close = (reason: View["closed"]): void => {
    closed ??= reason
    Deferred.doneUnsafe(ended, Effect.void)
  }
  const moveTo = (next: Sort.Sort<A>, answered?: Pair): void => {
    sort = next
    seats.withdraw(sort, answered)
  }
  const quote = (item: A): string => `“${clip(presenter.label(item), 60)}”`
  const some = (items: ReadonlyArray<A>): string =>
    items.length === 1 ? quote(items[0] as A) : `${items.length} items`

  // Each action gives the notice for its tab.
  const answer = Effect.fnUntraced(function* (question: Pair, answer: Answer, millis: number) {
    yield* ledger.save([{ question, answer, millis }])
    questions++
    moveTo(Sort.record(sort, question, answer), question)
    return ""
  })

  const undo = Effect.fnUntraced(function* (seat: Seat) {
    const before = sort
    moveTo(yield* ledger.undo(before))
    const event = takenBack(before, sort)
    if (event === undefined) return "Nothing to undo."
    if (event._tag === "Add") return `Undone: ${some(event.items)} taken out again.`
    if (event._tag === "Remove") return `Undone: ${quote(Sort.input(sort)[event.index] as A)} is back.`
    questions = Math.max(0, questions - 1)
    seat.skipped = []
    const listed = Sort.indices(sort)
    if (listed.includes(event.leftIndex) && listed.includes(event.rightIndex) && !Sort.isDone(sort)) {
      seats.show(seat, event)
    }
    return "The last answer is undone."
  })

  const add = Effect.fnUntraced(function* (text: string) {
    const lines = text.split(/[\r\n]+/).map((line) => line.trim())
    const items = lines.filter((line) => line !== "").map(presenter.parse)
    if (items.length === 0) return "Type the item to add."
    moveTo(yield* ledger.add(sort, items))
    return `Added ${some(items)}.`
  })

  const remove = Effect.fnUntraced(function* (index: number) {
    if (!Sort.indices(sort).includes(index)) return "That item is no longer in the list."
    moveTo(yield* ledger.remove(sort, index))
    return `Removed ${quote(Sort.input(sort)[index] as A)}. Undo brings it back.`
  })

  const perform = (seat: Seat, action: Action): Effect.Effect<string, E> => {
    const { question, ticket } = seat
    switch (action._tag) {
      case "Answer":
        return question !== undefined && ticket === action.ticket
          ? answer(question, action.answer, action.millis)
          : Effect.succeed("That question was already settled, so this answer was not counted.")
      case "Skip":
        if (question === undefined || ticket !== action.ticket) return Effect.succeed("")
        seat.skipped = [...seat.skipped, question]
        seats.show(seat, undefined)
        return Effect.succeed("Skipped.")
      case "Undo":
        return action.revision === revision
          ? undo(seat)
          : Effect.succeed("The ranking has just changed in another tab, so nothing was undone.")
      case "Add":
        return add(action.text)
      case "Remove":
        return remove(action.index)
      case "Finish":
        close("finish")
        return Effect.succeed("")
    }
  }

  const open = Effect.fnUntraced(function* (seat: Seat, { action, id }: Letter) {
    const before = sort
    seat.notice = yield* perform(seat, action)
    revision++
    letters.add(id)
    if (letters.size > rememberedLetters) letters.delete(letters.values().next().value!)
    if (sort === before) return
    if (Sort.isDone(sort)) yield* onDone(sort)
    else if (questions >= maxQuestions) close("limit")
  })

  const show = (seat: Seat, visitor: Visitor, now: number): View => {
    if (seat.question === undefined) seats.deal(seat, sort, now)
    return render({ sort, revision, closed }, seat, visitor.rows)
  }

  const inTurn = <B, E2>(run: (now: number) => Effect.Effect<B, E2>): Effect.Effect<B, E2> =>
    turn.withPermit(Effect.uninterruptible(Effect.flatMap(Clock.currentTimeMillis, run)))

  return {
    view: (visitor) =>
      inTurn((now) => {
        const seat = seats.take(visitor, now)
        return Effect.succeed(visitor.since === revision && seat.ticket > 0 ? undefined : show(seat, visitor, now))
      }),
    act: (visitor, letter) =>
      inTurn((now) => {
        const seat = seats.take(visitor, now)
        const isNew = closed === undefined && !letters.has(letter.id)
        return Effect.map(isNew ? open(seat, letter) : Effect.void, () => show(seat, visitor, now))
      }),
    leave: (visitor) => inTurn((now) => Effect.sync(() => seats.leave(visitor, now))),
    closeIfDeserted: inTurn((now) =>
      Effect.sync(() => {
        if (seats.areDeserted(now) && Sort.isDone(sort)) close("finish")
      })
    ),
    current: inTurn(() => Effect.succeed({ sort, questions })),
    closed: Deferred.await(ended)
  }
}
