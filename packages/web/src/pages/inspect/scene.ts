import type { Sort } from "asksort/core"
import type { Moment, Story } from "./model.ts"

export type Judgment = Extract<Sort.Event<number>, { readonly _tag: "Judgment" }>

/** What every panel of the debugger is given. */
export interface Scene {
  readonly story: Story
  readonly moment: Moment
  /** The index of the item that is being followed. */
  readonly picked: number | undefined
  readonly pick: (index: number | undefined) => void
  readonly seek: (position: number) => void
}

/** The judgment that led to this moment, if one did. */
export const judgmentOf = ({ moment, story }: Scene): Judgment | undefined => {
  const event = story.events[moment.position - 1]
  return event?._tag === "Judgment" ? event : undefined
}

export const labelOf = ({ story }: Scene, index: number): string => story.labels[index]?.trim() || "(blank)"

/** The classes that colour an item by its part in this moment. */
export const rolesOf = (scene: Scene, index: number): string => {
  const judgment = judgmentOf(scene)
  const side = index === judgment?.leftIndex ? "left" : index === judgment?.rightIndex ? "right" : ""
  return index === scene.picked ? `${side} picked` : side
}

/** The items of a judgment in the order that it gave them. */
export const inOrder = ({ answer, leftIndex, rightIndex }: Judgment): readonly [first: number, second: number] =>
  answer === "right" ? [rightIndex, leftIndex] : [leftIndex, rightIndex]

export const percent = (part: number, whole: number): string => `${whole === 0 ? 0 : (100 * part) / whole}%`
