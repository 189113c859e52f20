/** One judge's results: for each method, Kendall's tau at each budget. */
export interface Panel {
  readonly title: string
  readonly curves: ReadonlyArray<{ readonly name: string; readonly taus: ReadonlyArray<number> }>
  /** The tau of `Array.prototype.sort`. */
  readonly baseline: number
}

const COLUMNS = 3
const CELL = { width: 280, height: 220 }
const PLOT = { left: 44, top: 34, width: 216, height: 150 }
const LEGEND_HEIGHT = 56

// The chart has a ground of its own, since a page's theme need not be the system's.
const STYLE = `
svg { font: 13px system-ui, sans-serif; --ground: #fff; --ink: #1f2328; --grid: #d8dee4; --a: #0969da; --b: #bc4c00; --c: #1a7f37 }
@media (prefers-color-scheme: dark) {
  svg { --ground: #0d1117; --ink: #e6edf3; --grid: #30363d; --a: #58a6ff; --b: #f0883e; --c: #56d364 }
}
rect { fill: var(--ground) }
text { fill: var(--ink) }
path { fill: none; stroke-width: 2; stroke-linejoin: round }
.grid { stroke: var(--grid); stroke-width: 1 }
.curve0 { stroke: var(--a); stroke-width: 3 }
.curve1 { stroke: var(--b); stroke-dasharray: 7 3 }
.curve2 { stroke: var(--c); stroke-dasharray: 2 3 }
.baseline { stroke: var(--ink); stroke-width: 1 }
`

type Point = readonly [x: number, y: number]

const path = (style: string, ...points: ReadonlyArray<Point>): string =>
  `<path class="${style}" d="M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}"/>`

const text = ([x, y]: Point, anchor: string, content: string): string =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}">${content}</text>`

const panel = ({ title, curves, baseline }: Panel, budgets: ReadonlyArray<number>): Array<string> => {
  const floor = Math.floor(5 * Math.min(baseline, ...curves.flatMap(({ taus }) => taus))) / 5
  const [least, most] = [budgets[0]!, budgets.at(-1)!]
  const x = (budget: number): number => PLOT.left + (PLOT.width * (budget - least)) / (most - least)
  const y = (tau: number): number => PLOT.top + (PLOT.height * (1 - tau)) / (1 - floor)
  const level = (style: string, tau: number): string => path(style, [x(least), y(tau)], [x(most), y(tau)])
  const ticks = [0, 0.2, 0.4, 0.6, 0.8, 1].filter((tau) => tau >= floor)
  return [
    text([PLOT.left, PLOT.top - 14], "start", `<tspan font-weight="600">${title}</tspan>`),
    ...ticks.flatMap((tau) => [level("grid", tau), text([PLOT.left - 8, y(tau) + 4], "end", tau.toFixed(1))]),
    ...budgets.map((budget) => text([x(budget), y(floor) + 18], "middle", `${budget}`)),
    level("baseline", baseline),
    ...curves.map(({ taus }, curve) =>
      path(`curve${curve}`, ...taus.map((tau, at): Point => [x(budgets[at]!), y(tau)]))
    )
  ]
}

const legendEntry = (style: string, name: string, position: number): string => {
  const x = PLOT.left + 190 * position
  return path(style, [x, 44], [x + 28, 44]) + text([x + 36, 48], "start", name)
}

/** Accuracy against budget as an SVG, a panel for each judge. The budgets are multiples of log2(n!). */
export const chart = (panels: ReadonlyArray<Panel>, budgets: ReadonlyArray<number>): string => {
  const width = COLUMNS * CELL.width
  const height = LEGEND_HEIGHT + Math.ceil(panels.length / COLUMNS) * CELL.height
  const title = "Kendall's tau (up) against the budget, in multiples of log2(n!) questions (across)"
  const { curves } = panels[0]!
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title}</title><style>${STYLE}</style><rect width="${width}" height="${height}" rx="6"/>`,
    text([PLOT.left, 22], "start", title),
    ...curves.map(({ name }, curve) => legendEntry(`curve${curve}`, name, curve)),
    legendEntry("baseline", "Array.prototype.sort", curves.length),
    ...panels.flatMap((each, at) => [
      `<g transform="translate(${(at % COLUMNS) * CELL.width} ${LEGEND_HEIGHT + Math.floor(at / COLUMNS) * CELL.height})">`,
      ...panel(each, budgets),
      "</g>"
    ]),
    "</svg>\n"
  ].join("\n")
}
