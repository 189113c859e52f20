// These run inside the page, so each must stand alone.

/** Moves the timeline on every frame, from end to end `sweeps` times. Counts the states that the panels get to show. */
export const drag = async ({
  frames,
  sweeps
}: {
  readonly frames: number
  readonly sweeps: number
}): Promise<{ readonly intervals: ReadonlyArray<number>; readonly updates: number }> => {
  const slider = document.querySelector<HTMLInputElement>("input[type=range]")!
  const heading = document.querySelector("#step")!
  const intervals: Array<number> = []
  let updates = 0
  let shown = heading.textContent
  let before = await new Promise(requestAnimationFrame)
  for (let frame = 1; frame <= frames; frame++) {
    if (sweeps > 0) {
      slider.valueAsNumber = Number(slider.max) * Math.abs(1 - (((frame * sweeps) / frames) % 2))
      slider.dispatchEvent(new Event("input"))
    }
    const now = await new Promise(requestAnimationFrame)
    intervals.push(now - before)
    before = now
    if (heading.textContent !== shown) updates++
    shown = heading.textContent
  }
  return { intervals, updates }
}

/** Jumps to each share of the timeline, and gives the milliseconds until the frame that shows it. */
export const jump = async (shares: ReadonlyArray<number>): Promise<ReadonlyArray<number>> => {
  const slider = document.querySelector<HTMLInputElement>("input[type=range]")!
  const heading = document.querySelector("#step")!
  const delays: Array<number> = []
  for (const share of shares) {
    const position = 1 + Math.floor(share * Number(slider.max))
    const start = performance.now()
    slider.valueAsNumber = position
    slider.dispatchEvent(new Event("input"))
    while (heading.textContent !== `Step ${position.toLocaleString("en-US")}`) await new Promise(requestAnimationFrame)
    delays.push(performance.now() - start)
  }
  return delays
}
