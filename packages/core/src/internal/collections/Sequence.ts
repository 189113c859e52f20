import type { Mutable } from "effect/Types"
import * as IntMap from "./IntMap.ts"

/**
 * An immutable list of distinct integers that finds the element at a position and the position of an element, both in
 * logarithmic time. It is a counted B-tree whose nodes name each other by id, since immutable nodes cannot point both
 * down and up.
 */
export interface Sequence {
  readonly nodes: IntMap.IntMap<Node>
  readonly leafOf: IntMap.IntMap<number>
  readonly root: number
}

interface Node {
  readonly parent: number | undefined
  /** Elements in a leaf, node ids in a branch. */
  readonly children: ReadonlyArray<number>
  /** How many elements lie under each child. A leaf has none. */
  readonly counts: ReadonlyArray<number> | undefined
}

type Draft = Mutable<Sequence>

const CAPACITY = 32

export const empty: Sequence = {
  nodes: IntMap.makeBy(1, () => ({ parent: undefined, children: [], counts: undefined })),
  leafOf: IntMap.empty,
  root: 0
}

const nodeAt = (self: Sequence, id: number): Node => IntMap.get(self.nodes, id)!

export const size = (self: Sequence): number => self.leafOf.size

export const has = (self: Sequence, element: number): boolean => IntMap.has(self.leafOf, element)

export const at = (self: Sequence, position: number): number => {
  let node = nodeAt(self, self.root)
  while (node.counts !== undefined) {
    let slot = 0
    while (position >= node.counts[slot]!) position -= node.counts[slot++]!
    node = nodeAt(self, node.children[slot]!)
  }
  return node.children[position]!
}

export const positionOf = (self: Sequence, element: number): number | undefined => {
  let id = IntMap.get(self.leafOf, element)
  if (id === undefined) return undefined
  let node = nodeAt(self, id)
  let position = node.children.indexOf(element)
  while (node.parent !== undefined) {
    const parent = nodeAt(self, node.parent)
    for (let slot = 0; parent.children[slot] !== id; slot++) position += parent.counts![slot]!
    id = node.parent
    node = parent
  }
  return position
}

export const insert = (self: Sequence, position: number, element: number): Sequence => {
  let id = self.root
  let node = nodeAt(self, id)
  while (node.counts !== undefined) {
    let slot = 0
    while (position > node.counts[slot]!) position -= node.counts[slot++]!
    id = node.children[slot]!
    node = nodeAt(self, id)
  }
  const draft: Draft = { nodes: self.nodes, leafOf: IntMap.set(self.leafOf, element, id), root: self.root }
  rewriteLeaf(draft, id, node.children.toSpliced(position, 0, element))
  splitIfFull(draft, id)
  return draft
}

/** Nodes are never merged: a sequence stays as deep as its insertions made it. */
export const remove = (self: Sequence, element: number): Sequence => {
  const id = IntMap.get(self.leafOf, element)!
  const { children } = nodeAt(self, id)
  const draft: Draft = { nodes: self.nodes, leafOf: IntMap.remove(self.leafOf, element), root: self.root }
  rewriteLeaf(draft, id, children.toSpliced(children.indexOf(element), 1))
  return draft
}

export const toArray = (self: Sequence): Array<number> => {
  const under = (id: number): ReadonlyArray<number> => {
    const { children, counts } = nodeAt(self, id)
    return counts === undefined ? children : children.flatMap(under)
  }
  return [...under(self.root)]
}

const write = (draft: Draft, id: number, node: Node): void => {
  draft.nodes = IntMap.set(draft.nodes, id, node)
}

const rewriteLeaf = (draft: Draft, id: number, elements: ReadonlyArray<number>): void => {
  let node = nodeAt(draft, id)
  const growth = elements.length - node.children.length
  write(draft, id, { parent: node.parent, children: elements, counts: undefined })
  while (node.parent !== undefined) {
    const { parent, children, counts } = nodeAt(draft, node.parent)
    const grown = counts!.slice()
    grown[children.indexOf(id)]! += growth
    id = node.parent
    node = { parent, children, counts: grown }
    write(draft, id, node)
  }
}

const countOf = (node: Node): number => node.counts?.reduce((sum, count) => sum + count) ?? node.children.length

const splitIfFull = (draft: Draft, id: number): void => {
  const node = nodeAt(draft, id)
  if (node.children.length <= CAPACITY) return
  if (node.parent === undefined) {
    draft.root = draft.nodes.size
    write(draft, draft.root, { parent: undefined, children: [id], counts: [countOf(node)] })
  }
  const parent = node.parent ?? draft.root
  const half = (from: number, to?: number): Node => ({
    parent,
    children: node.children.slice(from, to),
    counts: node.counts?.slice(from, to)
  })
  const [kept, moved] = [half(0, CAPACITY / 2), half(CAPACITY / 2)]
  const sibling = draft.nodes.size
  write(draft, id, kept)
  write(draft, sibling, moved)
  for (const child of moved.children) {
    if (node.counts === undefined) draft.leafOf = IntMap.set(draft.leafOf, child, sibling)
    else write(draft, child, { ...nodeAt(draft, child), parent: sibling })
  }
  const above = nodeAt(draft, parent)
  const slot = above.children.indexOf(id)
  write(draft, parent, {
    parent: above.parent,
    children: above.children.toSpliced(slot + 1, 0, sibling),
    counts: above.counts!.toSpliced(slot, 1, countOf(kept), countOf(moved))
  })
  splitIfFull(draft, parent)
}
