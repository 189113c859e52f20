import * as Schema from "effect/Schema"

/** A call on a durable sort failed. `message` is fit to print, and `reason` tells the kinds of failure apart. */
export class DurableSortError extends Schema.TaggedError<DurableSortError>()("DurableSortError", {
  reason: Schema.Literals(["NotFound", "Invalid", "Cancelled", "Failed", "Unreadable", "Unavailable", "NewerVersion"]),
  message: Schema.String,
  /** With `Failed`, the sort's `failure`. With `Unavailable`, the error of the database or the cluster. */
  cause: Schema.optional(Schema.Defect())
}) {}
