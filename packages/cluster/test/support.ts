import { Effect, Schedule } from "effect"

export const sorted = (size) => Array.from({ length: size }, (_, index) => index)

/** The numbers below `size`, in an order that depends on `seed`. */
export const shuffled = (size, seed = 1) =>
  sorted(size).sort((a, b) => Math.sin((a + 1) * (seed + 1) * 12.9898) - Math.sin((b + 1) * (seed + 1) * 12.9898))

export const truth = ({ left, right }) => (left < right ? "left" : left > right ? "right" : "tie")

export const byValue = (left, right) => Effect.succeed(truth({ left, right }))

export const until = (effect, holds) => Effect.repeat(effect, { until: holds, schedule: Schedule.spaced("10 millis") })

export const waitFor = (holds) => until(Effect.void, holds)

/** Takes and answers questions until the sort is done. `onStored` hears of each acknowledged answer. */
export const judgeAll = Effect.fnUntraced(function* (kind, id, onStored = (_question) => {}) {
  while ((yield* kind.progress(id)).status === "Running") {
    const questions = yield* kind.take(id, 4)
    if (questions.length === 0) yield* Effect.sleep("50 millis")
    for (const question of questions) {
      if (yield* kind.answer(id, question.questionId, truth(question))) onStored(question)
    }
  }
})
