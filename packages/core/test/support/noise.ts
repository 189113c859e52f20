import { Sort } from "asksort/core"
import { generator, mean, play, range, truth } from "./judging.ts"

/** Normally distributed items. As with `truth`, the smaller one should go first. */
export const scattered = (size, spread, seed) => {
  const random = generator(seed + 5_000_011)
  return range(size).map(() => spread * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()))
}

/** Follows the Bradley-Terry model, with `bias` for the left side, and ties within `margin`. */
export const logistic = (seed, { bias = 0, margin = 0 } = {}) => {
  const random = generator(seed + 7_000_003)
  return ({ left, right }) => {
    const draw = random()
    const perceived = right - left + bias + Math.log(draw / (1 - draw))
    return perceived > margin ? "left" : perceived < -margin ? "right" : "tie"
  }
}

/** Wrong one time in ten, however far apart the items are. */
export const slipping = (seed) => {
  const random = generator(seed + 9_000_011)
  return ({ left, right }) => (random() < 0.1 ? truth({ left: right, right: left }) : truth({ left, right }))
}

export const tau = (output) => {
  const signs = output.flatMap((first, place) => output.slice(place + 1).map((later) => Math.sign(later - first)))
  return mean(signs.length, (pair) => signs[pair])
}

export const rank = (items, judge, options = {}) =>
  play(Sort.make(items, { algorithm: "bradley-terry", ...options }), { judge, width: 8 })

/** A sort of `size` items with these judgments, each as `[leftIndex, rightIndex, answer]`. */
export const judged = (size, judgments, options = {}) =>
  judgments.reduce(
    (sort, [leftIndex, rightIndex, answer]) => Sort.record(sort, { leftIndex, rightIndex }, answer),
    Sort.make(range(size), options)
  )
