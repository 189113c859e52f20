import * as Effect from "effect/Effect"
import { advance, type Head, type Judgment, Store } from "./Store.ts"

interface Entry {
  head: Head
  readonly items: ReadonlyArray<string>
  readonly judgments: Array<Judgment>
}

export const makeUnsafe = (): Store["Service"] => {
  const byKey = new Map<string, Entry>()
  const byName = new Map<string, Entry>()
  const nameOf = (kind: string, id: string): string => JSON.stringify([kind, id])

  return Store.of({
    create: (kind, { items, ...sort }) =>
      Effect.sync(() => {
        if (byName.has(nameOf(kind, sort.id))) return undefined
        const key = crypto.randomUUID()
        const entry = { head: { ...sort, key, size: items.length, answered: 0, revision: 0 }, items, judgments: [] }
        byKey.set(key, entry)
        byName.set(nameOf(kind, sort.id), entry)
        return key
      }),
    find: (kind, id) => Effect.sync(() => byName.get(nameOf(kind, id))?.head),
    items: (key, indices) =>
      Effect.sync(() => {
        const { items } = byKey.get(key)!
        return new Map(indices?.map((index) => [index, items[index]!]) ?? items.entries())
      }),
    judgments: ({ key, answered }) => Effect.sync(() => byKey.get(key)!.judgments.slice(0, answered)),
    move: (key, from, status) =>
      Effect.sync(() => {
        const entry = byKey.get(key)!
        if (!from.includes(entry.head.status)) return undefined
        return (entry.head = advance(entry.head, { status, remainingAtMost: entry.head.remainingAtMost }, 0))
      }),
    commit: (head, standing, judgments) =>
      Effect.sync(() => {
        const entry = byKey.get(head.key)!
        if (entry.head.revision !== head.revision) return false
        for (const judgment of judgments) entry.judgments.push(judgment)
        entry.head = advance(head, standing, judgments.length)
        return true
      })
  })
}
