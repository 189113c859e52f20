import type { VNode } from "preact"
import type { Sort } from "asksort/core"
import { Name } from "../Name.tsx"
import { Rows } from "../Rows.tsx"
import { percent, type Scene } from "../scene.ts"

const signed = (value: number): string => `${value <= -0.05 ? "−" : ""}${Math.abs(value).toFixed(1)}`

/** Each score with a bar of two standard errors either way. */
export const Scores = ({
  scene,
  scores
}: {
  readonly scene: Scene
  readonly scores: ReadonlyArray<Sort.Score>
}): VNode => {
  // A whole number, so that the scale holds still from one step to the next.
  const reach = Math.ceil(scores.reduce((most, { error, score }) => Math.max(most, Math.abs(score) + 2 * error), 1))
  return (
    <div class="part scores">
      <h3>
        Scores{" "}
        <span class="note">
          log-odds from −{reach} to {reach}, with bars of two standard errors
        </span>
      </h3>
      <Rows
        scene={scene}
        label="Scores"
        indices={scores.map(({ index }) => index)}
        empty="The list is empty."
        row={(index, place) => {
          const { error, score } = scores[place]!
          return (
            <>
              <Name scene={scene} index={index} />
              <span class="track">
                <span
                  class="error"
                  style={{ left: percent(reach + score - 2 * error, 2 * reach), width: percent(4 * error, 2 * reach) }}
                />
              </span>
              <span class="figure">
                {signed(score)} ± {(2 * error).toFixed(1)}
              </span>
            </>
          )
        }}
      />
    </div>
  )
}
