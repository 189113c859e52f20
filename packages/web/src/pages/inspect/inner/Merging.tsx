import type { VNode } from "preact"
import { number } from "../../common/words.ts"
import type { Inner } from "../model.ts"
import { Name } from "../Name.tsx"
import { Rows } from "../Rows.tsx"
import { percent, type Scene } from "../scene.ts"

type Props = Extract<Inner, { readonly _tag: "Merge" }> & { readonly scene: Scene }

/** More partitions than this are too thin to draw apart. */
const maxDividers = 128

/** The whole list, cut into the partitions that are merged already, those being merged, and those still to come. */
const Strip = ({ list: { length }, merge, partitionSize }: Props): VNode => {
  const stretch = (name: string, from: number, to: number, size: number = to - from): VNode => (
    <span
      class={name}
      style={{
        left: percent(from, length),
        width: percent(to - from, length),
        "--every": percent(length / size > maxDividers ? to - from : size, to - from)
      }}
    />
  )
  return (
    <div class="strip" aria-hidden="true">
      {stretch("merged", 0, merge?.fromIndex ?? length, merge === undefined ? length : 2 * partitionSize)}
      {merge && (
        <>
          {stretch("waiting", merge.toIndex, length, partitionSize)}
          {stretch("left", merge.fromIndex, merge.middleIndex + 1)}
          {stretch("right", merge.middleIndex + 1, merge.toIndex)}
          <i class="left" style={{ left: percent(merge.left + 0.5, length) }} />
          <i class="right" style={{ left: percent(merge.right + 0.5, length) }} />
        </>
      )}
    </div>
  )
}

/** The two partitions with their cursors, and the moves that are made when the merge ends. Places count from 0. */
export const Merging = (props: Props): VNode => {
  const { list, merge, partitionSize, scene } = props
  const partition = (title: string, from: number, to: number, cursor: number): VNode => (
    <div class="part">
      <h3>
        {title} <span class="note">cursor at {cursor}</span>
      </h3>
      <Rows
        scene={scene}
        label={title}
        indices={list.slice(from, to)}
        follow={cursor - from}
        empty="Empty."
        row={(index, place) => (
          <>
            <span class="rank">{from + place}</span>
            <span class={from + place < cursor ? "name taken" : "name"}>
              <Name scene={scene} index={index} />
            </span>
            {from + place === cursor && <span class="chip cursor">cursor</span>}
          </>
        )}
      />
    </div>
  )
  return (
    <>
      <p class="note">
        {merge === undefined
          ? "One partition covers the list, so nothing is left to merge."
          : `Merging partitions of ${number(partitionSize)}: places ${merge.fromIndex} to ${merge.toIndex - 1}.`}
      </p>
      <Strip {...props} />
      {merge && (
        <div class="parts merging">
          {partition("Left partition", merge.fromIndex, merge.middleIndex + 1, merge.left)}
          {partition("Right partition", merge.middleIndex + 1, merge.toIndex, merge.right)}
          <div class="part">
            <h3>
              Pending transactions <span class="note">{number(merge.transactions.length)}</span>
            </h3>
            <Rows
              scene={scene}
              label="Pending transactions"
              indices={merge.transactions.map(({ inputIndex }) => list[inputIndex]!)}
              follow={merge.transactions.length - 1}
              empty="None yet in this merge."
              row={(index, place) => (
                <>
                  <Name scene={scene} index={index} />
                  <span class="shift">
                    {merge.transactions[place]!.inputIndex} → {merge.transactions[place]!.outputIndex}
                  </span>
                </>
              )}
            />
          </div>
        </div>
      )}
    </>
  )
}
