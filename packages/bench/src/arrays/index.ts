import { build } from "esbuild"
import { execFileSync } from "node:child_process"
import { existsSync } from "node:fs"
import { loadavg } from "node:os"
import { basename, delimiter, join } from "node:path"
import { fileURLToPath } from "node:url"
import { figure, table } from "../support/report.ts"
import { cases } from "./cases.ts"

const here = fileURLToPath(new URL(".", import.meta.url))

/** The machine's own Node, which npm hides behind the pinned one, and then the pinned one, by version. */
const findNodes = (): Map<string, string> => {
  const own = (process.env.PATH ?? "")
    .split(delimiter)
    .filter((directory) => !directory.includes("node_modules"))
    .map((directory) => join(directory, basename(process.execPath)))
    .find((path) => existsSync(path))
  const paths = own === undefined ? [process.execPath] : [own, process.execPath]
  return new Map(
    paths.map((path) => [execFileSync(path, ["-p", "process.versions.node"], { encoding: "utf8" }).trim(), path])
  )
}

/** Node 20 can't run TypeScript. The package stays outside the bundle, so what is measured is what is shipped. */
const compile = async (): Promise<string> => {
  const { outputFiles } = await build({
    entryPoints: [join(here, "measure.ts")],
    bundle: true,
    external: ["asksort/arrays", "timsort"],
    format: "esm",
    platform: "node",
    target: "node20",
    write: false
  })
  return outputFiles[0]!.text
}

const millis = (value: number): string => figure(value, value < 10 ? 1 : 0)
const ratio = (peer: number | undefined, ours: number): string => (peer === undefined ? "" : figure(peer / ours, 2))

export const run = async (): Promise<void> => {
  const script = await compile()
  const nodes = findNodes()
  const measure = (node: string, ...args: Array<string>): Record<string, number> =>
    JSON.parse(
      execFileSync(node, ["--expose-gc", "--input-type=module", "-", ...args], {
        cwd: here,
        input: script,
        encoding: "utf8"
      })
    ) as Record<string, number>

  for (const [version, node] of nodes) {
    console.log(`## sort, a million elements, Node ${version}\n`)
    console.log(
      "Median CPU time, and how many times as fast as each peer: in a fresh process, then in a seasoned one.\n"
    )
    const columns = ["ms", "x built-in", "x timsort"]
    table(
      ["Input", ...columns, ...columns.map((column) => `seasoned: ${column}`)],
      Object.keys(cases).map((name) => [
        name,
        ...["fresh", "seasoned"].flatMap((history) => {
          const { sort, builtIn, timsort } = measure(node, name, history)
          return [millis(sort!), ratio(builtIn, sort!), ratio(timsort, sort!)]
        })
      ])
    )
  }

  console.log("## parallelQuickSort, ten million floats, two threads\n")
  console.log(`Median wall time, which needs two idle cores. The load average is ${figure(loadavg()[0]!, 1)}.\n`)
  table(
    ["Node", "Order", "quickSort ms", "parallel ms", "x quickSort", "shared already: ms", "x quickSort", "sort ms"],
    [...nodes].flatMap(([version, node]) =>
      ["natural", "custom"].map((order) => {
        const { quickSort, copied, shared, sort } = measure(node, "parallel", order)
        return [
          version,
          order,
          millis(quickSort!),
          millis(copied!),
          ratio(quickSort, copied!),
          millis(shared!),
          ratio(quickSort, shared!),
          millis(sort!)
        ]
      })
    )
  )
}
