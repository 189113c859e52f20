// Shared by the debugger and its server, so that the branch that is saved is the branch that was shown.
import { Sort } from "asksort/core"
import type { Change } from "../Protocol.ts"

/** Whether the history still has the judgment that the change is about. */
export const fits = <A>(history: ReadonlyArray<Sort.Event<A>>, change: Change): boolean => {
  const event = history[change.position]
  return event?._tag === "Judgment" && event.leftIndex === change.leftIndex && event.rightIndex === change.rightIndex
}

export const branch = <A>(sort: Sort.Sort<A>, changes: ReadonlyArray<Change>): Sort.Sort<A> =>
  changes.reduce((forked, { answer, position }) => Sort.fork(forked, position, answer), sort)
