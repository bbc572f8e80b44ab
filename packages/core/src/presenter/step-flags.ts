// What has happened within a step that the instance need not know. It is kept by the flow's state, so that a remount finds it.
import type { PromptState } from "../flow/flow.js"

export interface StepFlags {
  readonly isCopied?: boolean
  /** The user pressed "Send" with something in the email field that is no address. */
  readonly isContactRefused?: boolean
}

export type FlaggedState = PromptState & StepFlags

const flagged = new WeakMap<PromptState, FlaggedState>()

export const withFlags = (state: PromptState): FlaggedState => flagged.get(state) ?? state

export const setFlags = (state: PromptState, flags: StepFlags): void =>
  void flagged.set(state, { ...state, ...flags })
