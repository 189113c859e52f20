import type { ComponentChildren, VNode } from "preact"
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks"
import { useSlide } from "../common/motion.ts"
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
  const scrolled = useRef(0)
  const [, redraw] = useState(0)
  const [height, setHeight] = useState(0)
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setHeight(entry!.contentRect.height))
    observer.observe(box.current!)
    return () => observer.disconnect()
  }, [])

  const picked = scene.picked === undefined ? -1 : indices.indexOf(scene.picked)
  const wanted = follow ?? picked
  // Worked out before the rows are, so that following a row does not render them twice.
  const jump = useMemo(() => {
    const y = wanted * rowHeight
    if (wanted < 0 || height === 0 || (y >= scrolled.current && y + rowHeight <= scrolled.current + height)) return
    scrolled.current = Math.max(0, Math.min(y - (height - rowHeight) / 2, indices.length * rowHeight - height))
    return { top: scrolled.current }
  }, [wanted, height])
  useLayoutEffect(() => jump && box.current!.scrollTo(jump), [jump])
  const top = scrolled.current

  const inSight = Math.ceil(height / rowHeight)
  const first = Math.max(0, Math.min(Math.floor(top / rowHeight), indices.length - inSight) - 2)
  const shown = indices.slice(first, first + inSight + 4)
  useSlide(content, shown, first)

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
      onScroll={({ currentTarget: { scrollTop } }) => {
        if (Math.abs(scrollTop - scrolled.current) < 1) return
        scrolled.current = scrollTop
        redraw((count) => count + 1)
      }}
      onKeyDown={onKeyDown}
    >
      <div ref={content} style={{ height: `${indices.length * rowHeight}px` }}>
        {shown.map((index, offset) => (
          <div
            // By slot and not by item: in a scrub, changing a row's text is far cheaper than making a new row.
            key={offset}
            id={`${id}-${index}`}
            class={`row ${rolesOf(scene, index)}`}
            role="option"
            aria-selected={index === scene.picked}
            aria-posinset={first + offset + 1}
            aria-setsize={indices.length}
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
