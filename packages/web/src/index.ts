export * as InspectPage from "./InspectPage.ts"
export { ListenError } from "./internal/server.ts"
export * as RankPage from "./RankPage.ts"
