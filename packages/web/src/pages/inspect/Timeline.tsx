import type { VNode } from "preact"
import { useEffect, useMemo, useRef, useState } from "preact/hooks"
import { Icon, type IconName } from "../common/Icon.tsx"
import { useKeys } from "../common/input.ts"
import { number } from "../common/words.ts"
import type { Story } from "./model.ts"

interface Props {
  readonly story: Story
  readonly position: number
  readonly seek: (position: number) => void
}

/** In steps a second. */
const speeds = [1, 3, 10, 30, 100, 300, 1000]
const markSlots = 500

/** A tick for each edit, contradicting answer and changed answer. Those that would overlap are drawn once. */
const Marks = ({ story: { contradictions, events, whatIf } }: Pick<Props, "story">): VNode => {
  const ticks = (positions: ReadonlyArray<number>): string =>
    [...new Set(positions.map((position) => Math.round((markSlots * (position + 1)) / events.length)))]
      .map((slot) => `M${slot} 0v1`)
      .join("")
  return (
    <svg viewBox={`0 0 ${markSlots} 1`} preserveAspectRatio="none" aria-hidden="true">
      <path class="edit" d={ticks(events.flatMap(({ _tag }, position) => (_tag === "Judgment" ? [] : [position])))} />
      <path
        class="conflict"
        d={ticks(contradictions.map(({ positions }) => positions.reduce((a, b) => Math.max(a, b))))}
      />
      <path class="changed" d={ticks(whatIf?.changes.map(({ position }) => position) ?? [])} />
    </svg>
  )
}

export const Timeline = ({ position, seek, story }: Props): VNode => {
  const { length } = story.events
  const [direction, setDirection] = useState<-1 | 0 | 1>(0)
  // At first, the speed that plays it all in about half a minute.
  const [speed, setSpeed] = useState(() => speeds.find((speed) => speed * 40 >= length) ?? 1000)
  const latest = useRef({ length, position, seek })
  latest.current = { length, position, seek }

  useEffect(() => {
    if (direction === 0) return undefined
    let owed = 1
    let before: number | undefined
    let frame = requestAnimationFrame(function advance(now) {
      const { length, position, seek } = latest.current
      // Capped, or a tab that was hidden would leap ahead.
      owed += (Math.min(now - (before ?? now), 250) * speed) / 1000
      before = now
      const next = position + direction * Math.floor(owed)
      owed %= 1
      if (next !== position) seek(next)
      if (direction > 0 ? next >= length : next <= 0) setDirection(0)
      else frame = requestAnimationFrame(advance)
    })
    return () => cancelAnimationFrame(frame)
  }, [direction, speed])

  const go = (to: number): void => {
    setDirection(0)
    seek(to)
  }
  const play = (way: -1 | 1): void => {
    if (direction === way) return setDirection(0)
    if (position === (way > 0 ? length : 0)) seek(way > 0 ? 0 : length)
    setDirection(way)
  }
  useKeys({
    arrowleft: ({ shiftKey }) => go(position - (shiftKey ? 10 : 1)),
    arrowright: ({ shiftKey }) => go(position + (shiftKey ? 10 : 1)),
    home: () => go(0),
    end: () => go(length),
    " ": ({ shiftKey }) => play(direction || (shiftKey ? -1 : 1))
  })

  const control = (icon: IconName, label: string, keys: string, onClick: () => void, look = "quiet"): VNode => (
    <button class={`button ${look}`} aria-label={label} title={`${label} (${keys})`} onClick={onClick}>
      <Icon name={icon} />
    </button>
  )
  const marks = useMemo(() => <Marks story={story} />, [story])

  return (
    <section class="panel timeline" aria-label="Timeline">
      <div class="transport">
        {control("start", "Go to the start", "Home", () => go(0))}
        {control("back", "Step back", "←", () => go(position - 1))}
        {direction < 0
          ? control("pause", "Pause", "Space", () => play(-1), "")
          : control("rewind", "Play backwards", "Shift+Space", () => play(-1), "")}
        {direction > 0
          ? control("pause", "Pause", "Space", () => play(1), "primary")
          : control("play", "Play", "Space", () => play(1), "primary")}
        {control("forward", "Step forward", "→", () => go(position + 1))}
        {control("end", "Go to the end", "End", () => go(length))}
      </div>
      <div class="scrubber" style={{ "--done": length === 0 ? 0 : position / length }}>
        {marks}
        <input
          type="range"
          aria-label="Position"
          aria-valuetext={`Step ${number(position)} of ${number(length)}`}
          min={0}
          max={length}
          value={position}
          onInput={({ currentTarget }) => go(currentTarget.valueAsNumber)}
        />
      </div>
      <p class="counter" style={{ minWidth: `${2 * number(length).length + 2}ch` }}>
        <strong>{number(position)}</strong> / {number(length)}
      </p>
      <select
        class="field"
        aria-label="Speed, in steps a second"
        value={speed}
        onChange={({ currentTarget }) => setSpeed(Number(currentTarget.value))}
      >
        {speeds.map((speed) => (
          <option key={speed} value={speed}>
            {number(speed)}/s
          </option>
        ))}
      </select>
    </section>
  )
}
