/**
 * An immutable, ordered map from small non-negative integers: a radix trie, 32 wide. Effect's `HashMap` has no order,
 * and hashing would be most of what a question costs. `undefined` stands for "absent", so it is never a value.
 */
export interface IntMap<V> {
  readonly root: Node<V> | undefined
  /** How far a key is shifted right to find its slot in the root. */
  readonly shift: number
  readonly size: number
}

type Node<V> = ReadonlyArray<Node<V> | V | undefined>

const BITS = 5
const WIDTH = 1 << BITS
const MASK = WIDTH - 1
const BLANK: Node<never> = Array.from({ length: WIDTH }, () => undefined)

export const empty: IntMap<never> = { root: undefined, shift: 0, size: 0 }

/** Maps each key below `size` to `value(key)`. */
export const makeBy = <V>(size: number, value: (key: number) => V): IntMap<V> => {
  const build = (base: number, shift: number): Node<V> =>
    BLANK.map((_, slot) => {
      const key = base + (slot << shift)
      return key >= size ? undefined : shift === 0 ? value(key) : build(key, shift - BITS)
    })
  let shift = 0
  while (size > WIDTH << shift) shift += BITS
  return size === 0 ? empty : { root: build(0, shift), shift, size }
}

export const get = <V>(self: IntMap<V>, key: number): V | undefined => {
  if (key >>> self.shift > MASK) return undefined
  let node = self.root
  for (let shift = self.shift; shift > 0 && node !== undefined; shift -= BITS) {
    node = node[(key >>> shift) & MASK] as Node<V> | undefined
  }
  return node?.[key & MASK] as V | undefined
}

export const has = <V>(self: IntMap<V>, key: number): boolean => get(self, key) !== undefined

export const set = <V>(self: IntMap<V>, key: number, value: V): IntMap<V> => {
  let { root: old, shift } = self
  for (; key >>> shift > MASK; shift += BITS) {
    if (old !== undefined) old = [old, ...BLANK.slice(1)]
  }
  const root = (old ?? BLANK).slice()
  let node = root
  for (let level = shift; level > 0; level -= BITS) {
    const slot = (key >>> level) & MASK
    node = node[slot] = ((node[slot] as Node<V> | undefined) ?? BLANK).slice()
  }
  const size = node[key & MASK] === undefined ? self.size + 1 : self.size
  node[key & MASK] = value
  return { root, shift, size }
}

export const remove = <V>(self: IntMap<V>, key: number): IntMap<V> =>
  has(self, key) ? { root: without(self.root!, self.shift, key), shift: self.shift, size: self.size - 1 } : self

// Empty nodes are dropped, so that `nextKey` never walks into a dead end.
const without = <V>(node: Node<V>, shift: number, key: number): Node<V> | undefined => {
  const slot = (key >>> shift) & MASK
  const copy = node.slice()
  copy[slot] = shift === 0 ? undefined : without(node[slot] as Node<V>, shift - BITS, key)
  return copy.some((child) => child !== undefined) ? copy : undefined
}

/** The smallest key that is at least `from`. */
export const nextKey = <V>(self: IntMap<V>, from: number): number | undefined =>
  self.root === undefined ? undefined : search(self.root, self.shift, 0, from)

const search = <V>(node: Node<V>, shift: number, base: number, from: number): number | undefined => {
  for (let slot = from > base ? (from - base) >>> shift : 0; slot < WIDTH; slot++) {
    const child = node[slot]
    if (child === undefined) continue
    const start = base + (slot << shift)
    const key = shift === 0 ? start : search(child as Node<V>, shift - BITS, start, from)
    if (key !== undefined) return key
  }
  return undefined
}

/** The keys, ascending. */
export function* keys<V>(self: IntMap<V>): Generator<number> {
  for (let key = nextKey(self, 0); key !== undefined; key = nextKey(self, key + 1)) yield key
}

/** The keys of both maps, ascending. Each map skips to the other's next key, so the smaller one sets the cost. */
export const commonKeys = <V, W>(self: IntMap<V>, that: IntMap<W>): Array<number> => {
  const common: Array<number> = []
  for (let key = nextKey(self, 0); key !== undefined;) {
    const other = nextKey(that, key)
    if (other === undefined) break
    if (other === key) common.push(key)
    key = nextKey(self, Math.max(other, key + 1))
  }
  return common
}
