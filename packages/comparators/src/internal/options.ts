import * as Duration from "effect/Duration"
import * as Option from "effect/Option"

export const wholeNumber = (name: string, value: number, least: number): number => {
  if (Number.isInteger(value) && value >= least) return value
  throw new RangeError(`${name} must be a whole number of at least ${least}, not ${value}`)
}

export const positiveMillis = (name: string, input: Duration.Input): number => {
  const millis = Option.match(Duration.fromInput(input), { onNone: () => 0, onSome: Duration.toMillis })
  if (millis > 0) return millis
  throw new RangeError(`${name} must be a duration above zero, such as "30 seconds"`)
}
