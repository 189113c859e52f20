const grouped = new Intl.NumberFormat("en-US")

export const number = (n: number): string => grouped.format(n)

/** "1 item", "2 items". */
export const count = (n: number, noun: string): string => `${number(n)} ${noun}${n === 1 ? "" : "s"}`

export const duration = (millis: number): string => {
  if (millis < 1000) return `${millis} ms`
  if (millis < 59_950) return `${(millis / 1000).toFixed(1)} s`
  const seconds = Math.round(millis / 1000)
  return `${number(Math.floor(seconds / 60))} min ${seconds % 60} s`
}
