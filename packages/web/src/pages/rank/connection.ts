import type { Action, Letter, View } from "../../Protocol.ts"
import { address, type Params, request, sleep } from "../common/api.ts"

export interface State {
  readonly view: View | undefined
  /** The action that the server has not confirmed yet. No other is taken until it has. */
  readonly unsent: Letter | undefined
  readonly gone: boolean
  /** Why the last action was turned down. */
  readonly refusal: string | undefined
}

export interface Connection {
  /** Keeps trying until the server replies, and says whether it took the action. */
  readonly send: (action: Action) => Promise<boolean>
  readonly showMore: () => void
}

export const initial: State = { view: undefined, unsent: undefined, gone: false, refusal: undefined }

const pollMillis = 1000
const rowsAtOnce = 200
const newId = (): string => crypto.randomUUID()

/** What a tab hands to itself across a reload. */
interface Keepsake {
  readonly tab: string
  readonly unsent?: Letter | undefined
}

// It is in storage only between one page's end and the next one's start, so a duplicated tab becomes a tab of its own.
const keepsakeKey = address("asksort")

const swapKeepsake = (next?: Keepsake): Keepsake | undefined => {
  try {
    const stored = sessionStorage.getItem(keepsakeKey)
    if (next === undefined) sessionStorage.removeItem(keepsakeKey)
    else sessionStorage.setItem(keepsakeKey, JSON.stringify(next))
    return stored === null ? undefined : (JSON.parse(stored) as Keepsake)
  } catch {
    // With storage switched off, a reload is a new tab, and gets the question that the old one let go.
    return undefined
  }
}

/** Keeps this tab in step with the server. It polls, since a browser allows only six open streams to one host. */
export const connect = (onChange: (state: State) => void): Connection => {
  const { tab, unsent } = swapKeepsake() ?? { tab: newId() }
  let state = initial
  let visit = newId()
  let rows = rowsAtOnce

  const visitor = (): Params => ({ tab, visit, rows })
  const update = (change: Partial<State>): void => onChange((state = { ...state, ...change }))
  /** Replies can overtake each other. */
  const newest = (view: View | undefined): View | undefined =>
    view !== undefined && view.revision >= (state.view?.revision ?? 0) ? view : state.view

  const deliver = async (letter: Letter): Promise<boolean> => {
    update({ unsent: letter, refusal: undefined })
    for (;;) {
      const response = await request<View>("act", visitor(), letter)
      if (response._tag !== "Gone") {
        const outcome = response._tag === "Ok" ? { view: newest(response.value) } : { refusal: response.message }
        update({ ...outcome, unsent: undefined, gone: false })
        return response._tag === "Ok"
      }
      update({ gone: true })
      await sleep(pollMillis)
    }
  }

  const refresh = async (since: number | undefined): Promise<void> => {
    const response = await request<View>("view", { ...visitor(), ...(since !== undefined && { since }) })
    // The reply to the letter will say more, and until then the page must stay on its question.
    if (state.unsent !== undefined || state.view?.closed !== undefined) return
    if (response._tag !== "Ok") update({ gone: true })
    else if (response.value !== undefined || state.gone) update({ view: newest(response.value), gone: false })
  }

  const follow = async (): Promise<void> => {
    if (unsent !== undefined) await deliver(unsent)
    while (state.view?.closed === undefined) {
      if (state.unsent === undefined) await refresh(state.view?.revision)
      await sleep(pollMillis)
    }
  }

  addEventListener("pagehide", () => {
    swapKeepsake({ tab, unsent: state.unsent })
    fetch(address("leave", visitor()), { method: "POST", keepalive: true }).catch(() => {})
  })
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return
    swapKeepsake()
    visit = newId()
  })
  void follow()

  return {
    send: async (action) => state.unsent === undefined && deliver({ id: newId(), action }),
    showMore: () => {
      rows *= 5
      void refresh(undefined)
    }
  }
}
