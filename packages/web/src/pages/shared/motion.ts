import type { RefObject } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"

const stillness = matchMedia("(prefers-reduced-motion: reduce)")

export const prefersStillness = (): boolean => stillness.matches

/** Slides each child of the list that has changed its `data-place` in from the row where it was. */
export const useSlide = (list: RefObject<HTMLElement | null>): void => {
  const last = useRef({ places: new WeakMap<Element, number>(), time: 0 })
  useLayoutEffect(() => {
    const { places, time } = last.current
    // In a fast scrub the rows would be forever on their way, and unreadable.
    const isCalm = performance.now() - time > 90 && !prefersStillness()
    for (const row of list.current?.children ?? []) {
      const place = Number(row.getAttribute("data-place"))
      const distance = (places.get(row) ?? place) - place
      places.set(row, place)
      if (!distance) continue
      last.current.time = performance.now()
      if (isCalm) row.animate({ translate: [`0 ${distance * 100}%`, "0 0"] }, { duration: 260, easing: "ease-out" })
    }
  })
}
