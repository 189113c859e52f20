import { render } from "preact"
import { ignoreRepeats } from "../common/input.ts"
import { App } from "./App.tsx"

ignoreRepeats()
render(<App />, document.body.appendChild(document.createElement("div")))
