import { useLayoutEffect, useRef } from "preact/hooks"

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches("textarea, select, input:not([type=range])")

/** Page-wide keys, by the lower case of `event.key`. They rest while the person types, or holds Ctrl, Alt or Meta. */
export const useKeys = (keys: Readonly<Record<string, ((event: KeyboardEvent) => void) | undefined>>): void => {
  const latest = useRef(keys)
  latest.current = keys
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey || isTyping(event.target)) return
      // The space bar belongs to a button that has the focus.
      if (event.key === " " && event.target instanceof HTMLButtonElement) return
      const action = latest.current[event.key.toLowerCase()]
      if (action === undefined) return
      event.preventDefault()
      action(event)
    }
    addEventListener("keydown", listener)
    return () => removeEventListener("keydown", listener)
  }, [])
}

/** Swallows the second click of a double click and the repeats of a held Enter, which would land on the next question. */
export const ignoreRepeats = (): void => {
  const swallow = (event: Event): void => {
    event.preventDefault()
    event.stopPropagation()
  }
  addEventListener("click", (event) => event.detail > 1 && swallow(event), { capture: true })
  addEventListener("keydown", (event) => event.repeat && event.key === "Enter" && swallow(event), { capture: true })
}
