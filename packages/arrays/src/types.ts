/** Negative if `left` goes first, positive if `right` does, and anything else for a tie. An Effect `Order` is one. */
export type Compare<A> = (left: A, right: A) => number

/** An array or any typed array. */
export type Sortable =
  | Array<unknown>
  | (ArrayBufferView & { readonly length: number; [index: number]: number | bigint })

export interface Options<A> {
  /** Left out, the order is the natural one of numbers, bigints, strings or dates. */
  readonly compare?: Compare<A> | undefined
  /** The first index to sort. Defaults to 0. */
  readonly from?: number | undefined
  /** The index after the last one to sort. Defaults to the length. */
  readonly to?: number | undefined
}
