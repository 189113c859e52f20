import { expect, it } from "vitest"
import * as Sequence from "../../../src/internal/collections/Sequence.ts"
import { generator, range } from "../../support/judging.ts"

const random = generator(1)

it.each([
  ["anywhere", (length) => Math.floor(random() * (length + 1))],
  ["at the front", () => 0],
  ["at the back", (length) => length]
])("behaves as an array through insertions %s and removals", (_, pick) => {
  let sequence = Sequence.empty
  const model = []
  for (const element of range(3000)) {
    const position = pick(model.length)
    sequence = Sequence.insert(sequence, position, element)
    model.splice(position, 0, element)
    if (element % 1000 === 999) for (const gone of model.splice(100, 200)) sequence = Sequence.remove(sequence, gone)
  }
  expect(Sequence.toArray(sequence)).toEqual(model)
  expect(model.map((_, position) => Sequence.at(sequence, position))).toEqual(model)
  expect(model.map((element) => Sequence.positionOf(sequence, element))).toEqual(range(model.length))
  expect(Sequence.positionOf(sequence, 3000)).toBeUndefined()
})
