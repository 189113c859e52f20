import type { VNode } from "preact"
import { useMemo, useState } from "preact/hooks"
import type { View } from "../../Protocol.ts"
import { useKeys } from "../common/input.ts"
import { Alert, Masthead } from "../common/Masthead.tsx"
import { count, number } from "../common/words.ts"
import { connect, initial, type State } from "./connection.ts"
import { Question } from "./Question.tsx"
import { Ranking } from "./Ranking.tsx"
import { Result } from "./Result.tsx"

const Progress = ({ view: { journal, progress } }: { readonly view: View }): VNode => {
  const answered = `${number(progress.answered)} answered`
  const left = `at most ${count(progress.remainingAtMost, "question")} left`
  return (
    <div class="progress">
      <div
        role="progressbar"
        aria-label="Progress"
        aria-valuenow={Math.floor(progress.fraction * 100)}
        aria-valuetext={`${answered}, ${left}`}
      >
        <div style={{ width: `${progress.fraction * 100}%` }} />
      </div>
      <p class="heading note">
        <span>
          {answered}
          {progress.answered > 0 && journal !== undefined && " and saved"}
        </span>
        <span>{left}</span>
      </p>
    </div>
  )
}

const Trouble = ({ gone, refusal, unsent, view }: State): VNode | null => {
  if (refusal !== undefined) return <Alert>That was not saved, so try it again. {refusal}</Alert>
  if (!gone) return null
  return (
    <Alert>
      <strong>The server is gone: asksort has stopped, or cannot be reached.</strong>{" "}
      {unsent !== undefined &&
        `This page keeps your last ${unsent.action._tag === "Answer" ? "answer" : "action"}, and sends it as soon as it can. `}
      {view?.journal !== undefined &&
        `${unsent === undefined ? "Your" : "The earlier"} answers are saved in ${view.journal}. ` +
          "If it has stopped, run the same command again and open the new address: it asks what is still unanswered."}
    </Alert>
  )
}

export const App = (): VNode => {
  const [state, setState] = useState(initial)
  const { send, showMore } = useMemo(() => connect(setState), [])
  const { unsent, view } = state
  const question = view?.question

  const undo = (): void => {
    if (view?.canUndo && view.closed === undefined) void send({ _tag: "Undo", revision: view.revision })
  }
  const undoOnce = ({ repeat }: KeyboardEvent): void => (repeat ? undefined : undo())
  useKeys({ u: undoOnce, backspace: undoOnce })

  return (
    <div class="page">
      <Masthead name={view?.name}>
        {question !== undefined && (
          <button class="button quiet" onClick={() => void send({ _tag: "Finish" })}>
            Stop for now
          </button>
        )}
      </Masthead>
      <main class={question === undefined ? "ended" : "asking"} aria-busy={unsent !== undefined && !state.gone}>
        <div class="stage">
          {view !== undefined &&
            (question === undefined ? (
              <Result view={view} send={send} undo={undo} />
            ) : (
              <Question view={view} question={question} unsent={unsent?.action} send={send} undo={undo}>
                <Progress view={view} />
              </Question>
            ))}
          <Trouble {...state} />
          <p class="notice" role="status">
            {!state.gone && state.refusal === undefined && view?.notice}
          </p>
        </div>
        {view !== undefined && <Ranking view={view} send={send} showMore={showMore} />}
      </main>
    </div>
  )
}
