import { Algorithm } from "asksort/core"

const walk = (items, position) => ({
  state: { items, position },
  ask: position < items.length ? [[items[position - 1], items[position]]] : []
})

/** A user's own algorithm, which asks about some pairs twice. */
export const gnome = Algorithm.make({
  name: "gnome",
  label: "Gnome sort",
  complexity: "O(n^2)",
  worstCase: (size) => Math.max(0, (size * (size - 1)) / 2),
  start: (size) => walk([...Array(size).keys()], 1),
  advance: ({ items, position }, first, second) =>
    first === items[position - 1]
      ? walk(items, position + 1)
      : walk(items.toSpliced(position - 1, 2, first, second), Math.max(1, position - 1)),
  order: ({ items }) => items
})
