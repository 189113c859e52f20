import { Option } from "effect"
import { expect, it } from "vitest"
import { MergeSort, Sort } from "asksort/core"
import { play } from "./support/judging.ts"

const start = Sort.make([5, 2, 4, 1, 3], { algorithm: "merge" })
const after = (rounds) => MergeSort.inspect(play(start, { rounds }).sort)

it("merges bottom-up, and changes its output only when a merge ends", () => {
  const rows = [0, 1, 2, 3, 4, 5]
    .map(after)
    .map((view) => [view.partitionSize, view.currentIndex, view.output.join(""), view.outputAfterTransactions.join("")])
  expect(rows).toEqual([
    [1, 0, "52413", "52413"],
    [1, 2, "25413", "25413"],
    [2, 0, "25143", "25143"],
    [2, 0, "25143", "12543"],
    [2, 0, "25143", "12543"],
    [4, 0, "12453", "12453"]
  ])
  expect(Option.getOrThrow(after(3).ongoingMerge)).toMatchObject({
    fromIndex: 0,
    middleIndex: 1,
    toIndex: 4,
    rightPartitionIndex: 3
  })
})

it("has no ongoing merge once its partitions cover the list", () => {
  const sorted = [1, 2, 3, 4, 5]
  expect(after(Infinity)).toMatchObject({
    partitionSize: 8,
    ongoingMerge: Option.none(),
    output: sorted,
    outputAfterTransactions: sorted
  })
})

it("refuses a sort of another algorithm", () => {
  expect(() => MergeSort.inspect(Sort.make([1]))).toThrow(/must be merge/)
})
