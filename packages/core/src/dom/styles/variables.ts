import type { StepView } from "../../presenter/view.js"
import type { PromptTheme } from "../../presenter/theme.js"

/**
 * The CSS variables that give a card its theme and its fade.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const cardVariables = (
  theme: PromptTheme,
  fade: StepView["fade"],
): Record<string, string | undefined> => ({
  ...Object.fromEntries(
    Object.entries(theme).map(([name, value]) => [
      `--amplify-${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
      typeof value === "number" ? `${value}px` : value,
    ]),
  ),
  "--_fade": fade && `amplify-fade ${fade.forMs}ms ${fade.afterMs}ms forwards`,
})
