import type { VNode } from "preact"
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks"
import { count } from "../common/words.ts"
import { attach, type Bars } from "./bars.ts"
import { judgmentOf, labelOf, type Scene } from "./scene.ts"

/** The order as bars. Each is as tall as its item ranks at the end, so a finished sort is a staircase. */
export const Picture = ({ scene }: { readonly scene: Scene }): VNode => {
  const { moment, pick, picked, story } = scene
  // The list of a merge sort changes only when a merge ends, and the picture would stand still in between.
  const order = moment.inner._tag === "Merge" ? moment.inner.afterTransactions : moment.order
  const isForked = story.whatIf?.changes.some(({ position }) => position < moment.position) ?? false
  const canvas = useRef<HTMLCanvasElement>(null)
  const bars = useRef<Bars | undefined>(undefined)
  const [pointer, setPointer] = useState<number | undefined>(undefined)
  const heights = useMemo(() => {
    const heights = new Float32Array(story.labels.length)
    story.ending.forEach((index, place) => (heights[index] = 1 - place / story.ending.length))
    return heights
  }, [story])

  useLayoutEffect(() => {
    bars.current = attach(canvas.current!)
    return bars.current.stop
  }, [])
  useLayoutEffect(() => {
    const judgment = judgmentOf(scene)
    const only = (index: number | undefined): Array<number> => (index === undefined ? [] : [index])
    bars.current?.draw({
      order,
      heights,
      accents: [
        { colour: "--branch", indices: isForked ? story.whatIf!.moves.map(({ index }) => index) : [] },
        { colour: "--left", indices: only(judgment?.leftIndex), pin: true },
        { colour: "--right-mark", indices: only(judgment?.rightIndex), pin: true },
        { colour: "--ink", indices: only(picked), pin: true }
      ]
    })
  }, [scene])

  const shareAt = ({ offsetX }: MouseEvent): number => offsetX / canvas.current!.clientWidth
  const itemAt = (share: number): number | undefined => order[Math.floor(share * order.length)]
  const legend = story.done ? "Taller bars end up higher" : "Taller bars lead so far"
  const pointed = pointer === undefined ? undefined : itemAt(pointer)

  return (
    <section class="panel picture" aria-labelledby="picture">
      <div class="heading">
        <h2 id="picture">Taking shape</h2>
        <bdi class="note clip">{pointed === undefined ? legend : labelOf(scene, pointed)}</bdi>
      </div>
      <div class="canvas">
        <canvas
          ref={canvas}
          role="img"
          aria-label={`The order of ${count(order.length, "item")} as bars.`}
          onPointerMove={(event) => setPointer(shareAt(event))}
          onPointerLeave={() => setPointer(undefined)}
          onClick={(event) => pick(itemAt(shareAt(event)))}
        />
      </div>
      <p class="heading note" aria-hidden="true">
        <span>first</span>
        {isForked ? (
          <span class="moved">ends up elsewhere in the branch</span>
        ) : (
          moment.inner._tag === "Merge" && <span>with the pending moves made</span>
        )}
        <span>last</span>
      </p>
    </section>
  )
}
