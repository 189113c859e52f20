/** Kendall's tau between a list of numbers and its ascending order. Pairs of equal numbers do not count. */
export const kendallTau = (values: ReadonlyArray<number>): number => {
  let [agreement, pairs] = [0, 0]
  for (let later = 1; later < values.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      const sign = Math.sign(values[later]! - values[earlier]!)
      agreement += sign
      pairs += Math.abs(sign)
    }
  }
  return agreement / pairs
}
