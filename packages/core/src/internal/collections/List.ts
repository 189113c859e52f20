/** An immutable stack, newest first. */
export type List<A> = { readonly head: A; readonly tail: List<A> } | undefined

export const prepend = <A>(tail: List<A>, head: A): NonNullable<List<A>> => ({ head, tail })

/** The elements, newest first. */
export const toArray = <A>(self: List<A>): Array<A> => {
  const elements: Array<A> = []
  for (let node = self; node !== undefined; node = node.tail) elements.push(node.head)
  return elements
}
