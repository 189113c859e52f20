import * as Schema from "effect/Schema"

/**
 * Names a question by its pair and by how often that pair had been judged before, which bradley-terry does on purpose.
 * The stored answers alone tell whether it is still open, so it holds across a takeover and a change of algorithm.
 */
export const Ticket = Schema.Struct({ leftIndex: Schema.Int, rightIndex: Schema.Int, repeat: Schema.Int })
export type Ticket = typeof Ticket.Type

export const toQuestionId = (key: string, { leftIndex, rightIndex, repeat }: Ticket): string =>
  `${key}.${leftIndex}.${rightIndex}.${repeat}`

/** Nothing, unless the id names two items of this very sort. */
export const fromQuestionId = (sort: { key: string; size: number }, questionId: unknown): Ticket | undefined => {
  const match = typeof questionId === "string" && /^([\da-f-]{36})\.(\d{1,9})\.(\d{1,9})\.(\d{1,9})$/.exec(questionId)
  if (!match || match[1] !== sort.key) return undefined
  const [leftIndex, rightIndex, repeat] = [Number(match[2]), Number(match[3]), Number(match[4])]
  const isPair = leftIndex !== rightIndex && Math.max(leftIndex, rightIndex) < sort.size
  return isPair ? { leftIndex, rightIndex, repeat } : undefined
}
