import type { StepView } from "../presenter/view.js"

/**
 * The ids of the parts that describe the comment box to a screen reader, in a card whose ids start with `id`.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const describedBy = (
  { subtitle, comment, notice }: Pick<StepView, "subtitle" | "comment" | "notice">,
  id: string,
): string | undefined =>
  [subtitle && `${id}-subtitle`, comment?.error && `${id}-error`, notice?.text && `${id}-disclosure`]
    .filter(Boolean)
    .join(" ") || undefined
