import { generator } from "../random.ts"
import { mixesSides, type Votes } from "./votes.ts"

/** The posterior of the plain Bradley-Terry model, by Laplace's approximation. A tie counts as half a win each. */
export interface Posterior {
  readonly votes: Votes
  /** The most likely scores, in natural log-odds. */
  readonly scores: Float64Array
  /** What being on the left adds to the log-odds. It stays 0 where the votes cannot tell. */
  bias: number
  /** The precision of the scores' normal prior, which is learned too. */
  prior: number
  /** The precision matrix is `prior` plus the Laplacian of the votes under these weights. */
  readonly weights: Float64Array
  readonly diagonal: Float64Array
}

/** The spread of the scores has a log-normal prior around this many units of log-odds. */
const TYPICAL_SPREAD = 1.5
const MAX_SPREAD = 20
const BIAS_PRIOR = 1

const dot = (one: Float64Array, other: Float64Array): number => {
  let sum = 0
  for (let index = 0; index < one.length; index++) sum += one[index]! * other[index]!
  return sum
}

/** Adds each vote's value to its left item, and takes it from its right one. */
const scatter = ({ count, left, right }: Votes, values: Float64Array, sums: Float64Array): Float64Array => {
  for (let vote = 0; vote < count; vote++) {
    sums[left[vote]!]! += values[vote]!
    sums[right[vote]!]! -= values[vote]!
  }
  return sums
}

const multiply = ({ votes, weights, prior }: Posterior, vector: Float64Array, product: Float64Array): Float64Array => {
  const { size, count, left, right } = votes
  for (let item = 0; item < size; item++) product[item] = prior * vector[item]!
  for (let vote = 0; vote < count; vote++) {
    const pull = weights[vote]! * (vector[left[vote]!]! - vector[right[vote]!]!)
    product[left[vote]!]! += pull
    product[right[vote]!]! -= pull
  }
  return product
}

/** The covariance times a vector, by preconditioned conjugate gradients. */
const solve = (posterior: Posterior, target: Float64Array, tolerance: number): Float64Array => {
  const { diagonal } = posterior
  const size = target.length
  const solution = new Float64Array(size)
  const product = new Float64Array(size)
  const residual = target.slice()
  const direction = residual.map((value, item) => value / diagonal[item]!)
  let norm = dot(residual, direction)
  const enough = norm * tolerance ** 2
  for (let round = 0; round < 60 && norm > enough; round++) {
    const length = norm / dot(direction, multiply(posterior, direction, product))
    const before = norm
    norm = 0
    for (let item = 0; item < size; item++) {
      solution[item]! += length * direction[item]!
      residual[item]! -= length * product[item]!
      norm += residual[item]! ** 2 / diagonal[item]!
    }
    for (let item = 0; item < size; item++) {
      direction[item] = residual[item]! / diagonal[item]! + (norm / before) * direction[item]!
    }
  }
  return solution
}

/** Sets the weights for the present scores, and returns by how much each vote beat its expectation. */
const linearize = ({ votes, scores, bias, prior, weights, diagonal }: Posterior): Float64Array => {
  const { count, left, right, sign } = votes
  const surprises = new Float64Array(count)
  diagonal.fill(prior)
  for (let vote = 0; vote < count; vote++) {
    const chance = 1 / (1 + Math.exp(scores[right[vote]!]! - scores[left[vote]!]! - bias))
    surprises[vote] = (sign[vote]! + 1) / 2 - chance
    weights[vote] = chance * (1 - chance)
    diagonal[left[vote]!]! += weights[vote]!
    diagonal[right[vote]!]! += weights[vote]!
  }
  return surprises
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0)

/** About how many scores the votes decide, rather than the prior. */
const freedom = ({ diagonal, prior }: Posterior): number =>
  diagonal.reduce((total, precision) => total + 1 - prior / precision, 0) * (1 - 1 / diagonal.length)

/** Newton's method for the scores, in turn with MacKay's update for their spread. */
export const fit = (votes: Votes): Posterior => {
  const scores = new Float64Array(votes.size)
  const posterior: Posterior = {
    votes,
    scores,
    bias: 0,
    prior: TYPICAL_SPREAD ** -2,
    weights: new Float64Array(votes.count),
    diagonal: new Float64Array(votes.size)
  }
  const mixed = mixesSides(votes)
  for (let round = 0, moved = Infinity; round < 25 && moved > 0.005; round++) {
    const gradient = scatter(
      votes,
      linearize(posterior),
      scores.map((score) => -posterior.prior * score)
    )
    const step = solve(posterior, gradient, 0.05)
    moved = step.reduce((most, change) => Math.max(most, Math.abs(change)), 0)
    // A full step can overshoot where the likelihood is flat.
    step.forEach((change, item) => (scores[item]! += change * Math.min(1, 3 / moved)))
    if (mixed) {
      const surprise = sum(linearize(posterior)) - BIAS_PRIOR * posterior.bias
      const change = Math.max(-1, Math.min(1, surprise / (sum(posterior.weights) + BIAS_PRIOR)))
      posterior.bias += change
      moved = Math.max(moved, Math.abs(change))
    }
    if (round === 0 || round > 20) continue
    const excess = -Math.log(posterior.prior * TYPICAL_SPREAD ** 2) / 2
    const learned = (Math.max(0, freedom(posterior) + excess) + 2) / (dot(scores, scores) + 2 / posterior.prior)
    posterior.prior = Math.max(MAX_SPREAD ** -2, learned)
  }
  linearize(posterior)
  return posterior
}

/** The standard error of the bias, allowing for what the scores could explain instead. */
export const biasError = (posterior: Posterior): number => {
  const { votes, weights } = posterior
  const coupling = scatter(votes, weights, new Float64Array(votes.size))
  return 1 / Math.sqrt(BIAS_PRIOR + Math.max(0, sum(weights) - dot(coupling, solve(posterior, coupling, 0.01))))
}

const centred = (values: Float64Array): Float64Array => {
  const mean = sum(values) / values.length
  return values.map((value) => value - mean)
}

const exactVariances = (posterior: Posterior): Float64Array =>
  posterior.scores.map((_, item, scores) => {
    const contrast = centred(scores.map((_, other) => (other === item ? 1 : 0)))
    return dot(contrast, solve(posterior, contrast, 0.001))
  })

/** An item's variance given all the others is known exactly, so only what they add to it is sampled. */
const sampledVariances = (posterior: Posterior, samples: number): Float64Array => {
  const { votes, weights, diagonal, prior } = posterior
  const random = generator(0)
  const jolt = (size: number): number => (random() < 0.5 ? size : -size)
  const roots = weights.map(Math.sqrt)
  const variances = diagonal.map((precision) => 1 / precision)
  for (let sample = 0; sample < samples; sample++) {
    const force = scatter(votes, roots.map(jolt), centred(diagonal.map(() => jolt(Math.sqrt(prior)))))
    const draw = solve(posterior, force, 0.02)
    multiply(posterior, draw, force).forEach((pull, item) => {
      variances[item]! += (draw[item]! - pull / diagonal[item]!) ** 2 / samples
    })
  }
  return variances
}

/** The variance of each score about the mean of all, with what the uncertain spread adds to it. */
export const variances = (posterior: Posterior): Float64Array => {
  const { votes, scores, prior, diagonal } = posterior
  const known = votes.size <= 50 ? exactVariances(posterior) : sampledVariances(posterior, 16)
  // How the scores follow the logarithm of the spread, and how sharply the votes decide that.
  const drift = solve(posterior, scores, 0.01).map((value) => 2 * prior * value)
  const wobble = known.reduce((total, variance) => total + prior * variance * (1 - prior * variance), 0)
  const sharpness = 2 * prior * (dot(scores, scores) - dot(scores, drift) / 2) - 2 * wobble
  void diagonal
  return known.map((variance, item) => variance + drift[item]! ** 2 / (1 + Math.max(0, sharpness)))
}
