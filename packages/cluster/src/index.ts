export * as DurableSort from "./DurableSort.ts"
export { DurableSortError } from "./DurableSortError.ts"
