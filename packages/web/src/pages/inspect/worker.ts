import * as Model from "./model.ts"

const answer = Model.make()

addEventListener("message", ({ data }: MessageEvent<Model.Query>) => postMessage(answer(data)))
