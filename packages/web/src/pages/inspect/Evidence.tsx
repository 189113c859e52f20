import type { VNode } from "preact"
import { useMemo } from "preact/hooks"
import { Icon } from "../common/Icon.tsx"
import { count, number } from "../common/words.ts"
import { Name } from "./Name.tsx"
import { inOrder, labelOf, type Scene } from "./scene.ts"

const relations = ["Goes after", "Ties with", "Goes before"] as const

interface Fact {
  readonly position: number
  readonly other: number
  readonly relation: (typeof relations)[number]
  readonly isContradicted: boolean
}

/** A pivot of quicksort meets every other item. Those nearest to it say the most. */
const maxFacts = 40

const factsAbout = ({ story }: Scene, index: number): ReadonlyArray<Fact> => {
  const contradicted = new Set(story.contradictions.flatMap(({ positions }) => positions))
  return story.events.flatMap((event, position): ReadonlyArray<Fact> => {
    if (event._tag !== "Judgment" || (event.leftIndex !== index && event.rightIndex !== index)) return []
    const [first, second] = inOrder(event)
    const relation = event.answer === "tie" ? "Ties with" : first === index ? "Goes before" : "Goes after"
    return [{ position, relation, other: first === index ? second : first, isContradicted: contradicted.has(position) }]
  })
}

const Facts = ({ index, scene }: { readonly scene: Scene; readonly index: number }): VNode => {
  const { order, position: now, ranks } = scene.moment
  const all = useMemo(() => factsAbout(scene, index), [scene.story, index])
  const facts = all.filter(({ position }) => position < now)
  const places = new Map(order.map((index, place) => [index, place]))
  const placeOf = ({ other }: Fact): number => places.get(other) ?? order.length
  const own = places.get(index)
  const distance = (fact: Fact): number => Math.abs(placeOf(fact) - (own ?? 0))
  const nearest = facts.toSorted((a, b) => distance(a) - distance(b)).slice(0, maxFacts)
  const rank = own === undefined ? undefined : ranks[own]

  return (
    <>
      <p class="note">
        {own === undefined ? "Not in the list" : rank === undefined ? "Not among the best" : `Rank ${number(rank)}`} at
        this step, after {count(facts.length, "judgment")}
        {all.length > facts.length && ` (${number(all.length - facts.length)} still to come)`}.
        {nearest.length < facts.length && ` Here are the ${maxFacts} with the nearest items.`}
      </p>
      {relations.map((relation) => {
        const group = nearest.filter((fact) => fact.relation === relation).sort((a, b) => placeOf(a) - placeOf(b))
        return (
          group.length > 0 && (
            <div key={relation}>
              <h3>{relation}</h3>
              <ul class="links" aria-label={relation}>
                {group.map(({ isContradicted, other, position }) => (
                  <li key={position}>
                    <button aria-current={position + 1 === now} onClick={() => scene.seek(position + 1)}>
                      <Name scene={scene} index={other} />
                      {isContradicted && (
                        <span class="flag" role="img" aria-label="in a contradiction">
                          <Icon name="warning" />
                        </span>
                      )}{" "}
                      <span class="note">step {number(position + 1)}</span>
                    </button>
                  </li>
                ))}
              </ul>
            </div>
          )
        )
      })}
    </>
  )
}

/** The judgments that put the picked item where it is. */
export const Evidence = ({ scene }: { readonly scene: Scene }): VNode => {
  const { pick, picked } = scene
  return (
    <section class="panel evidence" aria-labelledby="evidence">
      <div class="heading">
        <h2 id="evidence" class="clip">
          {picked === undefined ? "Why is it there?" : <bdi>{labelOf(scene, picked)}</bdi>}
        </h2>
        {picked !== undefined && (
          <button class="link" onClick={() => pick(undefined)}>
            Clear
          </button>
        )}
      </div>
      {picked === undefined ? (
        <p class="note">Pick an item in a list or in the picture, to see the judgments that put it in its place.</p>
      ) : (
        <Facts scene={scene} index={picked} />
      )}
    </section>
  )
}
