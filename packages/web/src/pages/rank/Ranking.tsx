import type { VNode } from "preact"
import { useRef, useState } from "preact/hooks"
import type { View } from "../../Protocol.ts"
import { address } from "../common/api.ts"
import { Icon } from "../common/Icon.tsx"
import { useSlide } from "../common/motion.ts"
import { count, number } from "../common/words.ts"
import type { Connection } from "./connection.ts"

/** A text area and not an input, so that pasted lines stay lines and become an item each. */
const AddForm = ({ send }: Pick<Connection, "send">): VNode => {
  const [text, setText] = useState("")
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault()
    if (text.trim() === "" || !(await send({ _tag: "Add", text }))) return
    // The next item may be half typed by now.
    setText((now) => (now.startsWith(text) ? now.slice(text.length) : now))
  }
  return (
    <form class="add" onSubmit={(event) => void submit(event)}>
      <textarea
        class="field"
        rows={1}
        maxLength={40_000}
        aria-label="Add an item"
        placeholder="Add an item"
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key === "Enter" && !event.shiftKey && !event.isComposing) void submit(event)
          if (event.key === "Escape") event.currentTarget.blur()
        }}
      />
      <button class="button">Add</button>
    </form>
  )
}

export const Ranking = ({ send, showMore, view }: Connection & { readonly view: View }): VNode => {
  const { closed, done, question, ranked, rows, size } = view
  const list = useRef<HTMLOListElement>(null)
  useSlide(
    list,
    rows.map(({ index }) => index)
  )

  const remove = async (index: number, button: HTMLElement): Promise<void> => {
    const row = button.closest("li")
    const neighbour = (row?.nextElementSibling ?? row?.previousElementSibling)?.querySelector("button")
    if (await send({ _tag: "Remove", index })) setTimeout(() => neighbour?.focus({ preventScroll: true }))
  }
  const sideOf = (index: number): string =>
    index === question?.left.index ? "left" : index === question?.right.index ? "right" : ""

  return (
    <section class="panel ranking" aria-labelledby="ranking">
      <div class="heading">
        <h2 id="ranking">{done ? "Result" : "Ranking so far"}</h2>
        <span class="note">
          {ranked < size && `best ${number(ranked)} of `}
          {count(size, "item")}
        </span>
      </div>
      {closed === undefined && <AddForm send={send} />}
      <ol ref={list}>
        {rows.map(({ index, label, picture, rank, tied }) => (
          <li key={index} class={sideOf(index)}>
            <span class="rank">{number(rank)}</span>
            {picture !== undefined && <img src={address("picture", { number: picture })} alt="" loading="lazy" />}
            <span class="name" dir="auto">
              {label}
            </span>
            {tied && <span class="chip">tie</span>}
            {closed === undefined && (
              <button
                class="remove"
                aria-label={`Remove ${label}`}
                title="Remove"
                onClick={({ currentTarget }) => void remove(index, currentTarget)}
              >
                <Icon name="close" />
              </button>
            )}
          </li>
        ))}
      </ol>
      {rows.length < ranked &&
        (closed === undefined ? (
          <button class="button quiet" onClick={showMore}>
            Show more
          </button>
        ) : (
          <p class="note">The downloads hold all {count(ranked, "item")}.</p>
        ))}
    </section>
  )
}
