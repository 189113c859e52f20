import { prefersStillness } from "../common/motion.ts"

export interface Drawing {
  /** The items from left to right. */
  readonly order: ReadonlyArray<number>
  /** By index, from 0 to 1. */
  readonly heights: Float32Array
  /** Items to draw in a colour, which is named by its CSS property. Later ones go on top. */
  readonly accents: ReadonlyArray<{ readonly indices: Iterable<number>; readonly colour: string; readonly pin?: true }>
}

export interface Bars {
  readonly draw: (drawing: Drawing) => void
  readonly stop: () => void
}

/** A bar covers about two thirds of its remaining way in this time. */
const glideMillis = 70
const pinRadius = 4

/** Draws an order as bars that glide to their places. */
export const attach = (canvas: HTMLCanvasElement): Bars => {
  const context = canvas.getContext("2d")!
  const scheme = matchMedia("(prefers-color-scheme: dark)")
  const colours = new Map<string, string>()
  let drawing: Drawing = { order: [], heights: new Float32Array(), accents: [] }
  /** Where each item's bar is now, in places, or -1 if it has none. */
  let places = new Float32Array()
  let [width, height] = [0, 0]
  let frame: number | undefined
  let before = 0

  const use = (colour: string): void => {
    if (!colours.has(colour)) colours.set(colour, getComputedStyle(canvas).getPropertyValue(colour))
    context.fillStyle = colours.get(colour)!
  }

  const glide = (millis: number): boolean => {
    const share = prefersStillness() ? 1 : 1 - Math.exp(-millis / glideMillis)
    const nearEnough = (0.25 * drawing.order.length) / width
    let moving = false
    drawing.order.forEach((index, place) => {
      const gap = (place - places[index]!) * (1 - share)
      moving ||= Math.abs(gap) > nearEnough
      places[index] = Math.abs(gap) > nearEnough ? place - gap : place
    })
    return moving
  }

  const paint = (now: number): void => {
    frame = glide(Math.max(0, now - before)) ? requestAnimationFrame(paint) : undefined
    before = now
    const { accents, heights, order } = drawing
    const scale = devicePixelRatio
    const pitch = width / Math.max(1, order.length)
    const thickness = pitch > 4 ? Math.min(pitch * 0.78, 56) : pitch
    const bar = (index: number, isPinned: boolean): void => {
      const place = places[index] ?? -1
      if (place < 0) return
      const x = (place + 0.5) * pitch
      const tall = 4 + heights[index]! * (height - 4 - 4 * pinRadius)
      if (pitch > 4) {
        context.beginPath()
        context.roundRect(x - thickness / 2, height - tall, thickness, tall, [4, 4, 0, 0])
        context.fill()
      } else if (isPinned) context.fillRect(x - 1, height - tall, 2, tall)
      else {
        // Whole device pixels, or the seams between thin bars would shimmer.
        const from = Math.round((x - pitch / 2) * scale)
        context.fillRect(
          from / scale,
          height - tall,
          Math.max(1, Math.round((x + pitch / 2) * scale) - from) / scale,
          tall
        )
      }
      if (!isPinned) return
      context.beginPath()
      context.arc(Math.max(pinRadius, Math.min(x, width - pinRadius)), height - tall - 2 * pinRadius, pinRadius, 0, 7)
      context.fill()
    }
    context.setTransform(scale, 0, 0, scale, 0, 0)
    context.clearRect(0, 0, width, height)
    use("--bar")
    for (const index of order) bar(index, false)
    for (const { colour, indices, pin = false } of accents) {
      use(colour)
      for (const index of indices) bar(index, pin)
    }
  }

  const wake = (): void => {
    if (frame !== undefined) return
    before = performance.now()
    frame = requestAnimationFrame(paint)
  }
  const recolour = (): void => {
    colours.clear()
    wake()
  }
  const observer = new ResizeObserver(([entry]) => {
    ;({ width, height } = entry!.contentRect)
    canvas.width = Math.round(width * devicePixelRatio)
    canvas.height = Math.round(height * devicePixelRatio)
    wake()
  })
  observer.observe(canvas)
  scheme.addEventListener("change", recolour)

  return {
    draw: (next) => {
      drawing = next
      const old = places
      places = new Float32Array(next.heights.length).fill(-1)
      next.order.forEach((index, place) => (places[index] = (old[index] ?? -1) < 0 ? place : old[index]!))
      wake()
    },
    stop: () => {
      observer.disconnect()
      scheme.removeEventListener("change", recolour)
      if (frame !== undefined) cancelAnimationFrame(frame)
    }
  }
}
