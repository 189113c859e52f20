// `npm start` ranks the example list. `npm start -- ARGS` is the command itself.
import { fileURLToPath } from "node:url"

if (process.argv.length > 2) {
  // npm moves to the project's root, but paths are meant from where the user stands.
  process.chdir(process.env.INIT_CWD ?? ".")
} else {
  process.chdir(fileURLToPath(new URL("../docs/examples", import.meta.url)))
  process.argv.push("sort", "spans.txt", "--by", "shortest first", "--command", "node spans-judge.mjs", "--no-journal")
  console.error("Ranking docs/examples/spans.txt, shortest first. The judge is docs/examples/spans-judge.mjs.\n")
  process.on("exit", (status) => {
    if (status !== 0) return
    console.error(`
To rank your own list (an item a line, or CSV or JSON), answering at the keyboard:
  npm start -- sort my-list.txt --by "best first"
For a language model, a service or your own program as the judge:
  npm start -- sort --help`)
  })
}

await import("../dist/bin.js")
