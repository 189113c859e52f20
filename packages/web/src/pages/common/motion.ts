import type { RefObject } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"

const stillness = matchMedia("(prefers-reduced-motion: reduce)")

export const prefersStillness = (): boolean => stillness.matches

/** Slides each row in from where its item was. The list's children show `indices`, from the place `first` on. */
export const useSlide = (
  list: RefObject<HTMLElement | null>,
  indices: ReadonlyArray<number>,
  first: number = 0
): void => {
  const places = useRef(new Map<number, number>())
  const movedAt = useRef(-Infinity)
  useLayoutEffect(() => {
    // In a fast scrub the rows would be forever on their way, and unreadable.
    const isCalm = performance.now() - movedAt.current > 200 && !prefersStillness()
    for (const [offset, index] of indices.entries()) {
      const distance = (places.current.get(index) ?? first + offset) - first - offset
      if (distance === 0) continue
      movedAt.current = performance.now()
      if (!isCalm) break
      list.current?.children[offset]?.animate(
        { translate: [`0 ${distance * 100}%`, "0 0"] },
        { duration: 200, easing: "ease-out" }
      )
    }
    places.current = new Map(indices.map((index, offset) => [index, first + offset]))
  })
}
