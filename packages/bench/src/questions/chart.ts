import { figure } from "../support/report.ts"
import type { Cost } from "./measure.ts"

export interface Point extends Cost {
  readonly name: string
  readonly isPeer: boolean
}

const [LEFT, RIGHT, TOP, BOTTOM] = [70, 530, 50, 400]
const x = (rounds: number): number =>
  Math.round(LEFT + ((RIGHT - LEFT) * Math.log(rounds / 200)) / Math.log(14_000 / 200))
const y = (questions: number): number => Math.round(BOTTOM - ((BOTTOM - TOP) * (questions - 8300)) / (11_300 - 8300))

const text = (left: number, top: number, content: string, attributes: string = ""): string =>
  `<text x="${left}" y="${top}" ${attributes}>${content}</text>`
const line = (x1: number, y1: number, x2: number, y2: number, attributes: string = 'stroke="#e3e6ea"'): string =>
  `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" ${attributes}/>`

const mark = (point: Point, labelX: number, labelY: number): string => {
  const color = point.isPeer ? "#57606a" : "#0b5cd5"
  const [left, top] = [x(point.rounds), y(point.questions)]
  return [
    line(left, top, labelX - 4, labelY - 4, `stroke="${color}" stroke-opacity="0.4"`),
    `<circle cx="${left}" cy="${top}" r="4.5" fill="${color}" stroke="#fff"/>`,
    text(labelX, labelY, point.name, `fill="${color}"`)
  ].join("")
}

/** Questions against rounds, as SVG. */
export const chart = (points: ReadonlyArray<Point>, limit: Cost): string => {
  // The sorts that ask one question at a time bunch up, so their labels are stacked in the margin.
  let lowestFree = BOTTOM
  const marks = points
    .toSorted((a, b) => a.questions - b.questions)
    .map((point) => {
      if (point.rounds < 1000) return mark(point, x(point.rounds) + 18, y(point.questions) - 12)
      const labelY = Math.min(lowestFree, y(point.questions) + 20)
      lowestFree = labelY - 18
      return mark(point, RIGHT + 16, labelY)
    })
  const dashed = 'stroke="#1a7f37" stroke-dasharray="4 4"'
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 456" font-family="system-ui, sans-serif" font-size="13" fill="#24292f">',
    '<rect width="720" height="456" rx="8" fill="#fff"/>',
    text(
      16,
      28,
      "Questions against rounds: 1,000 items, up to 32 at once (asksort in blue)",
      'font-weight="600" font-size="15"'
    ),
    ...[8500, 9000, 9500, 10_000, 10_500, 11_000].map(
      (tick) => line(LEFT, y(tick), RIGHT, y(tick)) + text(LEFT - 8, y(tick) + 4, figure(tick), 'text-anchor="end"')
    ),
    ...[300, 1000, 3000, 10_000].map(
      (tick) => line(x(tick), TOP, x(tick), BOTTOM) + text(x(tick), BOTTOM + 18, figure(tick), 'text-anchor="middle"')
    ),
    text((LEFT + RIGHT) / 2, BOTTOM + 42, "rounds (logarithmic)", 'text-anchor="middle"'),
    line(x(limit.rounds), TOP, x(limit.rounds), y(limit.questions), dashed),
    line(x(limit.rounds), y(limit.questions), RIGHT, y(limit.questions), dashed),
    text(x(1100), y(limit.questions) + 19, "the limit, log2(n!)", 'fill="#1a7f37"'),
    ...marks,
    "</svg>\n"
  ].join("\n")
}
