import type { ComponentChildren, VNode } from "preact"
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks"
import { useSlide } from "../shared/motion.ts"
import { rolesOf, type Scene } from "./scene.ts"

interface Props {
  readonly scene: Scene
  readonly label: string
  /** The item that each row is about. No item comes twice. */
  readonly indices: ReadonlyArray<number>
  readonly row: (index: number, place: number) => ComponentChildren
  /** The row to keep in sight. Default: that of the picked item. */
  readonly follow?: number | undefined
  readonly empty: string
}

const rowHeight = 28

/** A list in which an item can be picked, by pointer or arrow keys. Only the rows in sight exist. */
export const Rows = (props: Props): VNode =>
  props.indices.length === 0 ? <p class="rows note empty">{props.empty}</p> : <Listbox {...props} />

const Listbox = ({ follow, indices, label, row, scene }: Props): VNode => {
  const id = useId()
  const box = useRef<HTMLDivElement>(null)
  const content = useRef<HTMLDivElement>(null)
  const [top, setTop] = useState(0)
  const [height, setHeight] = useState(0)
  useSlide(content)
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setHeight(entry!.contentRect.height))
    observer.observe(box.current!)
    return () => observer.disconnect()
  }, [])

  const picked = scene.picked === undefined ? -1 : indices.indexOf(scene.picked)
  const wanted = follow ?? picked
  useLayoutEffect(() => {
    const y = wanted * rowHeight
    if (wanted < 0 || height === 0 || (y >= top && y + rowHeight <= top + height)) return
    box.current!.scrollTop = y - (height - rowHeight) / 2
    setTop(box.current!.scrollTop)
  }, [wanted, height])

  const inSight = Math.ceil(height / rowHeight)
  const first = Math.max(0, Math.min(Math.floor(top / rowHeight), indices.length - inSight) - 2)
  const shown = indices.slice(first, first + inSight + 5)

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: inSight, PageUp: -inSight }[event.key]
    if (event.key === "Escape") scene.pick(undefined)
    if (step === undefined) return
    event.preventDefault()
    const next = picked < 0 ? Math.ceil(top / rowHeight) : picked + step
    scene.pick(indices[Math.max(0, Math.min(next, indices.length - 1))])
  }

  return (
    <div
      ref={box}
      class="rows"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={picked >= first && picked < first + shown.length ? `${id}-${scene.picked}` : undefined}
      onScroll={({ currentTarget }) => setTop(currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div ref={content} style={{ height: `${indices.length * rowHeight}px` }}>
        {shown.map((index, offset) => (
          <div
            key={index}
            id={`${id}-${index}`}
            class={`row ${rolesOf(scene, index)}`}
            role="option"
            aria-selected={index === scene.picked}
            aria-posinset={first + offset + 1}
            aria-setsize={indices.length}
            data-place={first + offset}
            style={{ top: `${(first + offset) * rowHeight}px`, height: `${rowHeight}px` }}
            onClick={() => scene.pick(index === scene.picked ? undefined : index)}
          >
            {row(index, first + offset)}
          </div>
        ))}
      </div>
    </div>
  )
}
