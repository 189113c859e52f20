import * as fc from "fast-check"
import { expect, it } from "vitest"
import * as IntMap from "../../../src/internal/collections/IntMap.ts"
import { ascending, range } from "../../support/judging.ts"

const keys = fc.oneof(fc.nat(70), fc.nat(1100), fc.nat(2 ** 30))

it("behaves as an ordered Map, and leaves earlier versions alone", () =>
  fc.assert(
    fc.property(
      fc.constantFrom(0, 1, 32, 33, 1025),
      fc.array(fc.tuple(keys, fc.boolean()), { size: "medium" }),
      (size, changes) => {
        const versions = [[IntMap.makeBy(size, (key) => -key - 1), new Map(range(size).map((key) => [key, -key - 1]))]]
        for (const [value, [key, keep]] of changes.entries()) {
          const [map, before] = versions.at(-1)
          const model = new Map(before)
          if (keep) model.set(key, value)
          else model.delete(key)
          versions.push([keep ? IntMap.set(map, key, value) : IntMap.remove(map, key), model])
        }
        for (const [map, model] of versions) {
          expect([...IntMap.keys(map)].join()).toBe(ascending([...model.keys()]).join())
          expect(changes.map(([key]) => IntMap.get(map, key))).toEqual(changes.map(([key]) => model.get(key)))
          expect(map.size).toBe(model.size)
        }
      }
    ),
    { seed: 1, numRuns: 40 }
  ))

it("finds the keys that two maps share", () =>
  fc.assert(
    fc.property(fc.uniqueArray(keys, { size: "medium" }), fc.uniqueArray(keys, { size: "medium" }), (these, those) => {
      const mapOf = (list) => list.reduce((map, key) => IntMap.set(map, key, true), IntMap.empty)
      expect(IntMap.commonKeys(mapOf(these), mapOf(those))).toEqual(
        ascending(these.filter((key) => those.includes(key)))
      )
    }),
    { seed: 2, numRuns: 40 }
  ))
