import { expect, it } from "vitest"
import * as Item from "../src/Item.ts"

const labels = (items, layout = {}) => items.map(Item.labeller(items, layout))

it("labels a row by the column that names it", () => {
  const rows = [
    { id: "a1", kind: "cake", film: "Alien", note: "tense" },
    { id: "a2", kind: "cake", film: "Brazil", note: "odd" }
  ]
  expect(labels(rows)).toEqual(["Alien", "Brazil"])
  expect(labels(rows, { column: "note" })).toEqual(["tense", "odd"])
  expect(labels(rows.map((row) => ({ ...row, Title: row.film.toUpperCase() })))).toEqual(["ALIEN", "BRAZIL"])
})

it("falls back on a few cells where no column names the row", () => {
  expect(labels([{ a: "1", b: "2", c: "", d: "4", e: "5", f: "6" }])).toEqual(["1, 2, 4, 5"])
})

it("labels other values by their text", () => {
  expect(labels(["tea", 3, null, [1]])).toEqual(["tea", "3", "null", "[1]"])
})
