import type { Outlet } from "../base/outlet.js"
import type { Decision } from "../rules/decision.js"
import type { EventName } from "../base/events.js"
import type { Answer, AnswerDetails, Collection, PromptState } from "../flow/flow.js"
import type { History } from "../history/history.js"
import type { OpenOptions, PromptListener, PromptOptions } from "../prompting/options.js"

/** An Amplify instance. Its methods need no `this`, and none of them throws, rejects or hangs. */
export interface AmplifyClient {
  /** Counts an event. It returns at once; the write follows. */
  readonly track: (event: EventName) => void
  /** Counts a crash that the platform cannot see, such as one caught by a React error boundary. */
  readonly reportCrash: () => void
  /** Whether the rules allow a prompt now. It shows and records nothing. */
  readonly shouldPrompt: () => Promise<boolean>
  /** The decision, with each rule's verdict, and the `obstacle` if the rules allow a prompt that cannot show. */
  readonly explain: () => Promise<Decision>
  /** Starts the flow if the rules allow it and the app is in front. It is also true if a prompt is open already. */
  readonly promptIfReady: (options?: PromptOptions) => Promise<boolean>
  /** The running flow. */
  readonly promptState: () => PromptState
  /** Moves the flow on. Call it straight from the click. It settles when the collectors have. */
  readonly answer: (answer: Answer, details?: AnswerDetails) => Promise<void>
  /** Runs an outlet's collectors whatever the rules say, as for "Rate this app" on a settings screen. */
  readonly open: (outlet: Outlet, details?: OpenOptions) => Promise<Collection>
  /** Calls back when the flow, the history or a mounted prompt's status changes. It returns a function that stops it. */
  readonly subscribe: (onChange: () => void) => () => void
  /** Listens to the events of every prompt. It returns a function that stops it. */
  readonly onEvent: (listener: PromptListener) => () => void
  /** The stored history, or undefined if it cannot be read. */
  readonly history: () => Promise<History | undefined>
  /** Forgets this namespace's history, answers included, and hands waiting comments to `onError`. It says whether that was stored. */
  readonly reset: () => Promise<boolean>
  /** Waits until all that was tracked is stored. It is false if storage failed. */
  readonly flush: () => Promise<boolean>
  /**
   * Flushes, and removes every handler that the instance installed. With `erase`, it also removes all that this
   * namespace has stored on the device, and hands waiting comments to `onError`.
   */
  readonly dispose: (options?: { readonly erase?: boolean }) => Promise<void>
}
