import { mixesSides, type Votes } from "./votes.ts"

/** How a judge errs, on a scale where the items' scores have a standard deviation of 1. */
export interface Judge {
  /** The difference in score that makes one unit of log-odds. */
  noise: number
  /** What being on the left adds to a score. */
  bias: number
  /** The difference in score below which the judge tends to call a tie. */
  margin: number
  /** The share of answers that have nothing to do with the items. */
  lapse: number
  /** How often the judge says right, tie and left, which is taken to be what it says in a lapse. */
  readonly habits: ReadonlyArray<number>
}

/** A normal distribution for each item's score. */
export interface Beliefs {
  readonly mean: Float64Array
  readonly variance: Float64Array
  readonly judge: Judge
}

/** The scale of the logistic curve once it is blurred by an uncertain difference (MacKay's approximation). */
export const blur = ({ noise }: Judge, variance: number): number => Math.sqrt(noise * noise + (Math.PI / 8) * variance)

export const logistic = (x: number): number => 1 / (1 + Math.exp(-x))

/** Derivatives of an answer's log-likelihood. One record is reused, since a fit weighs millions of answers. */
const evidence = { slope: 0.5, curvature: 0.5, noise: 0.5, margin: 0.5, lapse: 0.5 }

const SURE = 20

/** Bradley-Terry with Rao and Kupper's ties, mixed with lapses. */
const weigh = (judge: Judge, sign: number, difference: number, variance: number): typeof evidence => {
  const { noise, bias, margin, lapse } = judge
  const scale = blur(judge, variance)
  // Far out, the curve rounds to 0 or 1, and an upset would have no chance at all.
  const centre = Math.max(-SURE * scale - margin, Math.min(SURE * scale + margin, difference + bias))
  const lead = (centre - margin) / scale
  const reach = (centre + margin) / scale
  const wins = logistic(lead)
  const holds = margin === 0 ? wins : logistic(reach)
  const attentive = sign > 0 ? wins : sign < 0 ? 1 - holds : holds - wins
  const habit = judge.habits[sign + 1]!
  const chance = (1 - lapse) * attentive + lapse * habit + 1e-15
  const unit = (1 - lapse) / (chance * scale)
  const byLead = sign < 0 ? 0 : (sign > 0 ? unit : -unit) * wins * (1 - wins)
  const byReach = sign > 0 ? 0 : (sign < 0 ? -unit : unit) * holds * (1 - holds)
  const slope = byLead + byReach
  evidence.slope = slope
  evidence.curvature = slope * slope - (byLead * (1 - 2 * wins) + byReach * (1 - 2 * holds)) / scale
  evidence.noise = (-(byLead * lead + byReach * reach) * noise * noise) / scale
  evidence.margin = (byReach - byLead) * margin
  evidence.lapse = ((habit - attentive) * lapse) / chance
  return evidence
}

/** The share of a variance that an answer leaves. A surprise could raise it, which would make the fit unstable. */
const shrinkage = (variance: number, curvature: number): number => Math.min(1, Math.max(0.2, 1 - variance * curvature))

/** Takes in one more answer, in place and in constant time. */
export const absorb = ({ mean, variance, judge }: Beliefs, left: number, right: number, sign: number): void => {
  const { slope, curvature } = weigh(judge, sign, mean[left]! - mean[right]!, variance[left]! + variance[right]!)
  mean[left]! += variance[left]! * slope
  mean[right]! -= variance[right]! * slope
  variance[left]! *= shrinkage(variance[left]!, curvature)
  variance[right]! *= shrinkage(variance[right]!, curvature)
}

/** The gradient of the log-likelihood in one of the judge's traits, and the information about that trait. */
class Trend {
  gradient = 0
  information = 0
  add(derivative: number): void {
    this.gradient += derivative
    this.information += derivative * derivative
  }
  /** A Newton step of at most `limit`, from `offset` away from the centre of a normal prior. */
  step(offset: number, deviation: number, limit: number): number {
    const step = (this.gradient - offset / deviation ** 2) / (this.information + 1 / deviation ** 2)
    return Math.max(-limit, Math.min(limit, step))
  }
}

type Trait = "noise" | "bias" | "margin" | "lapse"

/** Weighs each answer anew against what all the others say. `sites` holds what it last added to its two items. */
const sweep = (votes: Votes, { mean, variance, judge }: Beliefs, sites: Float64Array): Record<Trait, Trend> => {
  const trends = { noise: new Trend(), bias: new Trend(), margin: new Trend(), lapse: new Trend() }
  for (let vote = 0, site = 0; vote < votes.count; vote++, site += 4) {
    const left = votes.left[vote]!
    const right = votes.right[vote]!
    const leftPrecision = 1 / variance[left]!
    const rightPrecision = 1 / variance[right]!
    const leftVariance = 1 / Math.max(1, leftPrecision - sites[site]!)
    const rightVariance = 1 / Math.max(1, rightPrecision - sites[site + 1]!)
    const leftMean = (mean[left]! * leftPrecision - sites[site + 2]!) * leftVariance
    const rightMean = (mean[right]! * rightPrecision - sites[site + 3]!) * rightVariance
    const { slope, curvature, noise, margin, lapse } = weigh(
      judge,
      votes.sign[vote]!,
      leftMean - rightMean,
      leftVariance + rightVariance
    )
    mean[left] = leftMean + leftVariance * slope
    mean[right] = rightMean - rightVariance * slope
    variance[left] = leftVariance * shrinkage(leftVariance, curvature)
    variance[right] = rightVariance * shrinkage(rightVariance, curvature)
    sites[site] = 1 / variance[left] - 1 / leftVariance
    sites[site + 1] = 1 / variance[right] - 1 / rightVariance
    sites[site + 2] = mean[left] / variance[left] - leftMean / leftVariance
    sites[site + 3] = mean[right] / variance[right] - rightMean / rightVariance
    trends.noise.add(noise)
    trends.bias.add(slope)
    trends.margin.add(margin)
    trends.lapse.add(lapse)
  }
  return trends
}

/** The centres of the priors on a judge's traits. */
const typical = { noise: 0.45, margin: 0.2, lapse: 0.04 }
const MAX_LAPSE = 0.6

/** What a fit may assume of the judge. */
export interface Assumptions {
  readonly lapses: boolean
  readonly minNoise: number
}

const learn = (judge: Judge, trends: Record<Trait, Trend>, minNoise: number, mixed: boolean): void => {
  const moved = (trait: keyof typeof typical, deviation: number): number =>
    judge[trait] && judge[trait] * Math.exp(trends[trait].step(Math.log(judge[trait] / typical[trait]), deviation, 0.7))
  judge.noise = Math.max(minNoise, moved("noise", 1))
  judge.lapse = Math.min(MAX_LAPSE, moved("lapse", 1))
  judge.margin = moved("margin", 2)
  if (mixed) judge.bias += trends.bias.step(judge.bias, 0.2, 0.3)
}

/** Beliefs, and how much the votes say about the logarithm of the judge's noise. */
export interface Fit extends Beliefs {
  readonly noiseInformation: number
}

/** Learns the scores and the judge's traits together, by expectation propagation (Minka, 2001). */
export const fit = (votes: Votes, sweeps: number, assumptions: Assumptions = { lapses: true, minNoise: 0 }): Fit => {
  const said = [10, 0.1, 10]
  for (const sign of votes.sign) said[sign + 1]!++
  const judge: Judge = {
    noise: typical.noise,
    bias: 0,
    margin: votes.sign.includes(0) ? typical.margin : 0,
    lapse: assumptions.lapses ? typical.lapse : 0,
    habits: said.map((times) => times / (said[0]! + said[1]! + said[2]!))
  }
  const beliefs = { mean: new Float64Array(votes.size), variance: new Float64Array(votes.size).fill(1), judge }
  const sites = new Float64Array(4 * votes.count)
  const mixed = mixesSides(votes)
  let trends = sweep(votes, beliefs, sites)
  for (let round = 1; round < sweeps; round++) {
    trends = sweep(votes, beliefs, sites)
    learn(judge, trends, assumptions.minNoise, mixed)
  }
  return { ...beliefs, noiseInformation: trends.noise.information }
}
