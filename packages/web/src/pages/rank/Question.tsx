import type { ComponentChildren, VNode } from "preact"
import { useMemo } from "preact/hooks"
import type { Answer } from "asksort/core"
import type { Action, Card, View } from "../../Protocol.ts"
import { address } from "../common/api.ts"
import { useKeys } from "../common/input.ts"
import type { Connection } from "./connection.ts"

interface ChoiceProps {
  readonly side: "left" | "right"
  readonly card: Card
  readonly ticket: number
  readonly chosen: boolean
  readonly onChoose: () => void
}

const sizeOf = ({ label, picture }: Card): string =>
  picture !== undefined || label.length > 160 ? "small" : label.length > 48 ? "medium" : "large"

// The button stays from question to question, and with it the keyboard's focus. Only its face is replaced.
const Choice = ({ card, chosen, onChoose, side, ticket }: ChoiceProps): VNode => (
  <button
    class={`card ${side}${chosen ? " chosen" : ""}`}
    aria-keyshortcuts={side === "left" ? "ArrowLeft" : "ArrowRight"}
    onClick={onChoose}
  >
    <span class="face" key={ticket}>
      {card.picture !== undefined && <img src={address("picture", { number: card.picture })} alt="" />}
      <span class={`label ${sizeOf(card)}`} dir="auto">
        {card.label.trim() === "" ? <i>(blank)</i> : card.label}
      </span>
      {card.fields.length > 0 && (
        <span class="fields">
          {card.fields.map(([name, value]) => (
            <span key={name}>
              <span>{name}</span> <span dir="auto">{value}</span>
            </span>
          ))}
        </span>
      )}
    </span>
    <kbd aria-hidden="true">{side === "left" ? "←" : "→"}</kbd>
  </button>
)

interface Props {
  readonly view: View
  readonly question: NonNullable<View["question"]>
  readonly unsent: Action | undefined
  readonly send: Connection["send"]
  readonly undo: () => void
  readonly children: ComponentChildren
}

export const Question = ({ children, question, send, undo, unsent, view }: Props): VNode => {
  const { ticket } = question
  const shownAt = useMemo(() => performance.now(), [ticket])
  const answer = (answer: Answer) => (): void =>
    void send({ _tag: "Answer", ticket, answer, millis: Math.round(performance.now() - shownAt) })
  const skip = (): void => void send({ _tag: "Skip", ticket })
  const chosen = unsent?._tag === "Answer" ? unsent.answer : undefined

  // The same keys as at the terminal. A key that is held down answers once.
  const bind = (keys: ReadonlyArray<string>, action: () => void) =>
    Object.fromEntries(keys.map((key) => [key, ({ repeat }: KeyboardEvent) => (repeat ? undefined : action())]))
  useKeys({
    ...bind(["arrowleft", "1", "l"], answer("left")),
    ...bind(["arrowright", "2", "r"], answer("right")),
    ...bind(["t", "="], answer("tie")),
    ...bind(["s"], skip)
  })

  return (
    <>
      {children}
      <div class="prompt">
        <h1 dir="auto">{view.criterion ?? "Which of these two?"}</h1>
        <p>Choose the one that goes first.</p>
      </div>
      <div class="cards" role="group" aria-label="The two items" aria-live="polite">
        {(["left", "right"] as const).map((side) => (
          <Choice
            key={side}
            side={side}
            card={question[side]}
            ticket={ticket}
            chosen={chosen === side}
            onChoose={answer(side)}
          />
        ))}
      </div>
      <div class="actions">
        <button class={`button${chosen === "tie" ? " primary" : ""}`} aria-keyshortcuts="T" onClick={answer("tie")}>
          Tie <kbd aria-hidden="true">T</kbd>
        </button>
        <button class="button" aria-keyshortcuts="S" onClick={skip}>
          Skip <kbd aria-hidden="true">S</kbd>
        </button>
        <button class="button" aria-keyshortcuts="U" aria-disabled={!view.canUndo} onClick={undo}>
          Undo <kbd aria-hidden="true">U</kbd>
        </button>
      </div>
    </>
  )
}
