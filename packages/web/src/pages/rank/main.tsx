import { render } from "preact"
import { ignoreRepeats } from "../shared/input.ts"
import { App } from "./App.tsx"

ignoreRepeats()
render(<App />, document.body.appendChild(document.createElement("div")))
