import type { Answer } from "asksort/core"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { isAnswer } from "./answer.ts"

const decodeObject = Schema.decodeUnknownOption(Schema.fromJsonString(Schema.Struct({ answer: Schema.String })))
const fromJson = (text: string): Answer | undefined => {
  const answer = Option.getOrUndefined(decodeObject(text.trim()))?.answer.trim().toLowerCase()
  return isAnswer(answer) ? answer : undefined
}

const reasoningEnd = /<\/(?:think|thinking|thought|reasoning)>|\[\/THINK\]/i
const reasoningStart = /<(?:think|thinking|thought|reasoning)>|\[THINK\]/i
const mention = /"answer"\s*:\s*"(\w*)"/g

/**
 * The verdict in a model's reply: an object that is the whole reply, fills a code fence or stands on the last lines.
 * One inside reasoning or a sentence may be a draft or a quoted item, and two that differ are no verdict.
 */
export const read = (reply: string): Answer | undefined => {
  const conclusion = fromJson(reply) === undefined ? reply.split(reasoningEnd).at(-1)! : reply
  const mentioned = new Set(Array.from(conclusion.matchAll(mention), (match) => match[1]!.toLowerCase()))
  if (mentioned.size > 1) return undefined
  const whole = fromJson(conclusion)
  if (whole !== undefined || reasoningStart.test(conclusion)) return whole
  const fenced = conclusion.split("```").filter((_, index) => index % 2 === 1)
  const lastLines = conclusion.slice(conclusion.lastIndexOf("\n{") + 1)
  return [...fenced.map((block) => block.replace(/^\w*/, "")), lastLines].map(fromJson).find(isAnswer)
}
