// An assembled instance. Apps see it through one of two faces: the client, or the `Amplify` service.
import type * as Effect from "effect/Effect"
import type { History } from "../history/history.js"
import type { TakesOver } from "../notes/handover.js"
import type { TakeAnswer } from "../prompting/answer.js"
import type { Open } from "../prompting/open.js"
import type { Start } from "../prompting/start.js"
import type { Decision } from "../rules/decision.js"
import type { Guard } from "../runtime/guard.js"
import type { AmplifyClient } from "./client.js"

type PlainMethods = "track" | "reportCrash" | "promptState" | "subscribe" | "onEvent" | "dispose"

/** The members of `AmplifyClient`, with effects in place of its promises. */
export interface Instance extends Pick<AmplifyClient, PlainMethods>, TakesOver {
  readonly shouldPrompt: Effect.Effect<boolean>
  readonly explain: Effect.Effect<Decision>
  readonly promptIfReady: Start
  readonly answer: TakeAnswer
  readonly open: Open
  readonly history: Effect.Effect<History | undefined>
  readonly reset: Effect.Effect<boolean>
  readonly flush: Effect.Effect<boolean>
}

export const clientOf = (instance: Instance, { promise }: Guard): AmplifyClient => ({
  ...instance,
  shouldPrompt: () => promise(instance.shouldPrompt),
  explain: () => promise(instance.explain),
  promptIfReady: (options) => promise(instance.promptIfReady(options)),
  answer: (answer, details) => promise(instance.answer(answer, details)),
  open: (outlet, options) => promise(instance.open(outlet, options)),
  history: () => promise(instance.history),
  reset: () => promise(instance.reset),
  flush: () => promise(instance.flush),
})
