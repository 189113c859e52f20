/** What an algorithm needs of an array or a typed array. */
export interface Slots<A> {
  readonly length: number
  [index: number]: A
}

/** Every typed array has these members. One stands for all, as a union of them can't be called or written to. */
export type TypedArray = Float64Array

export const isTyped = (value: unknown): value is TypedArray =>
  ArrayBuffer.isView(value) && Symbol.toStringTag in value && value[Symbol.toStringTag] !== "DataView"

/** The name of the built-in type, also for a subclass such as `Buffer` or an array from another realm. */
export const typeName = (array: TypedArray): string => array[Symbol.toStringTag]

/** A typed array of the same type as `like`, over other memory. */
export const view = (like: TypedArray, memory: ArrayBufferLike): TypedArray =>
  new (Reflect.get(globalThis, typeName(like)) as Float64ArrayConstructor)(memory) as TypedArray

/** A copy of the range, of the same type. `Buffer` has a `slice` of its own, which doesn't copy. */
export const slice = <A>(array: Slots<A>, from: number, to: number): Slots<A> =>
  Reflect.apply((isTyped(array) ? Uint8Array : Array).prototype.slice, array, [from, to]) as Slots<A>

/** Writes all of `source` into `target`, starting at `at`. */
export const paste = <A>(source: Slots<A>, target: Slots<A>, at: number): void => {
  if (isTyped(target)) target.set(source as Slots<number>, at)
  else for (let index = 0; index < source.length; index++) target[at + index] = source[index]!
}

export const swap = <A>(array: Slots<A>, first: number, second: number): void => {
  const item = array[first]!
  array[first] = array[second]!
  array[second] = item
}

export const reverse = <A>(array: Slots<A>, from: number, to: number): void => {
  while (from < --to) swap(array, from++, to)
}

export const midpoint = (from: number, to: number): number => from + ((to - from) >>> 1)
