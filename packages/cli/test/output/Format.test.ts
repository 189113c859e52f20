import { parse } from "csv-parse/sync"
import * as fc from "fast-check"
import { expect, it } from "vitest"
import * as Item from "../../src/Item.ts"
import * as Format from "../../src/output/Format.ts"

const ranking = (items, columns) => ({
  done: true,
  answered: 1,
  entries: items.map((item, index) => ({ rank: index + 1, index, item })),
  columns,
  label: Item.labeller(items, { columns })
})
const awkward = fc.string({ unit: fc.constantFrom(...'a1 ,;"\n\r\t=+-@\x1b\x07\x7f\x9b\u202e'.split("")) })
const seeded = { seed: 5, numRuns: 300 }

it("writes every column in its order, after the rank", () => {
  const rows = [{ name: "Pie, warm", 2020: "007", Rank: "9" }]
  expect(Format.render(ranking(rows, ["name", "2020", "Rank"]), "csv")).toBe(
    'rank_2,name,2020,Rank\n1,"Pie, warm",007,9\n'
  )
})

it("writes the fields of uneven JSON items, and bare values under item", () => {
  expect(Format.render(ranking([{ a: 1 }, { b: [2], a: null }, "c"]), "csv")).toBe(
    "rank,item,a,b\n1,,1,\n2,,,[2]\n3,c,,\n"
  )
})

it("keeps formulas as text and negative numbers as numbers, in the header too", () => {
  const cells = ["=1+1", "+cmd", "-2+3", "@SUM(A1)", " =1", "\t1", "-3", "-0.5", "-1e-3", "-4,5", "-5%"]
  const rows = parse(Format.render(ranking(cells.map((cell) => ({ "=h": cell }))), "csv"))
  expect(rows.map((row) => row[1])).toEqual(["'=h", ...cells.slice(0, 6).map((cell) => `'${cell}`), ...cells.slice(6)])
})

it("writes CSV that reads back as the items, but for the apostrophe", async () => {
  await fc.assert(
    fc.property(fc.array(awkward), (items) => {
      const cells = parse(Format.render(ranking(items), "csv"), { record_delimiter: "\n" })
        .slice(1)
        .map((row) => row[1])
      expect(cells.map((cell) => cell.replace(/^'/, ""))).toEqual(items)
      expect(cells.filter((cell) => /^\s*[=@]/.test(cell))).toEqual([])
    }),
    seeded
  )
})

it("lets no control character reach a terminal, and loses none in JSON", async () => {
  await fc.assert(
    fc.property(fc.array(awkward), (items) => {
      for (const format of Format.names) {
        expect(Format.render(ranking(items), format, true).replace(/[\n\t]/g, "")).not.toMatch(/[\p{Cc}\u202e]/u)
      }
      expect(Format.render(ranking(items), "text").split("\n")).toHaveLength(items.length + 1)
      expect(JSON.parse(Format.render(ranking(items), "json")).ranking.map(({ item }) => item)).toEqual(items)
    }),
    seeded
  )
})

it("numbers text for a terminal only", () => {
  expect(Format.render(ranking(["a", "b"]), "text")).toBe("a\nb\n")
  expect(Format.render(ranking(["a", "b"]), "text", true)).toBe("1. a\n2. b\n")
})
