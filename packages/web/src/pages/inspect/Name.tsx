import type { VNode } from "preact"
import type { Pair } from "asksort/core"
import { labelOf, type Scene } from "./scene.ts"

/** An item's label on one line. */
export const Name = ({ index, scene }: { readonly scene: Scene; readonly index: number }): VNode => (
  <bdi class="name clip" title={labelOf(scene, index)}>
    {labelOf(scene, index)}
  </bdi>
)

/** Open questions. */
export const Pairs = ({ pairs, scene }: { readonly scene: Scene; readonly pairs: ReadonlyArray<Pair> }): VNode => (
  <ul class="lines pairs" tabIndex={0} aria-label="Open questions">
    {pairs.map(({ leftIndex, rightIndex }, place) => (
      <li key={place}>
        <Name scene={scene} index={leftIndex} /> <span class="note">or</span> <Name scene={scene} index={rightIndex} />
      </li>
    ))}
  </ul>
)
