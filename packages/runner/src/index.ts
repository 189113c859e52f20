export * as Journal from "./Journal.ts"
export * as Runner from "./Runner.ts"
