import * as Schema from "effect/Schema"

/** The side that goes first in the output, or `"tie"` for neither. */
export type Answer = "left" | "right" | "tie"

/** The Schema of an `Answer`. */
export const Answer: Schema.Literals<readonly ["left", "right", "tie"]> = Schema.Literals(["left", "right", "tie"])

/** Two items, named by their indices in the input. */
export interface Pair {
  readonly leftIndex: number
  readonly rightIndex: number
}

/** Which of these two items goes first? */
export interface Question<A> extends Pair {
  readonly left: A
  readonly right: A
}

/** What a sort needs next: an answer, or nothing more. */
export type Step<A> =
  | { readonly _tag: "Compare"; readonly question: Question<A> }
  | { readonly _tag: "Done"; readonly output: ReadonlyArray<A> }
