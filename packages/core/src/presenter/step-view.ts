// From the flow's state to what a renderer draws.
import type { FlaggedState } from "./step-flags.js"
import { STEP_PARTS } from "./step-parts.js"
import type { StepContent, StepControls, StepView } from "./view.js"
import { languageOf, wordingOf } from "./wording.js"

export const viewOf = (
  state: FlaggedState,
  content: StepContent,
  controls: StepControls,
): StepView | undefined => {
  const { step, busy = false } = state
  if (step === "hidden") return undefined
  const text = wordingOf(content)
  const view = {
    step,
    busy,
    title: text[`${step}Title`],
    subtitle: text[`${step}Subtitle`],
    exits: [],
    ...STEP_PARTS[step]({ state, text, content, controls }),
  }
  return { ...view, ...languageOf(view, content) }
}
