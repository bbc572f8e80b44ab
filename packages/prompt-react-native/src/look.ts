// Completes a theme as the DOM prompt's CSS does.
import type { PromptTheme } from "@amplify/prompt-react/hooks"
import { processColor } from "react-native"

export type Look = Required<PromptTheme> & {
  readonly soft: string
  readonly line: string
  readonly edge: string
  readonly error: string
}

const DEFAULTS = { light: ["#1b1f27", "#ffffff"], dark: ["#f1f3f7", "#20242d"] } as const

const ERROR_COLOURS = { light: "#b3261e", dark: "#ffb4ab" } as const

const channels = (colour: string): Array<number> => {
  const argb = Number(processColor(colour) ?? 0)
  return [16, 8, 0].map((shift) => (argb >> shift) & 255)
}

/** Black or white, whichever reads better on the colour. */
const against = (colour: string | undefined): string | undefined => {
  if (colour === undefined) return undefined
  const [red = 0, green = 0, blue = 0] = channels(colour).map(
    (channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4,
  )
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? "#000000" : "#ffffff"
}

export const lookFor = (theme: PromptTheme, scheme: "light" | "dark"): Look => {
  const [ink, paper] = DEFAULTS[scheme]
  const foreground = theme.foreground ?? against(theme.background) ?? ink
  const background = theme.background ?? against(theme.foreground) ?? paper
  const mix = (share: number) => {
    const under = channels(background)
    return `rgb(${channels(foreground).map((over, index) => Math.round(over * share + under[index]! * (1 - share)))})`
  }
  // A brand's colours may have no contrast to spare, so only the default ones are softened.
  const isBranded = theme.foreground || theme.background
  const soft = isBranded ? foreground : mix(0.8)
  const line = mix(0.45)
  return {
    foreground,
    background,
    soft,
    line,
    edge: mix(0.16),
    error: isBranded ? foreground : ERROR_COLOURS[scheme],
    titleColor: foreground,
    subtitleColor: soft,
    primaryText: against(theme.primaryBackground) ?? background,
    primaryBackground: foreground,
    primaryBorder: theme.primaryBackground ?? foreground,
    secondaryText: against(theme.secondaryBackground) ?? foreground,
    secondaryBackground: "transparent",
    secondaryBorder: theme.secondaryBackground ?? line,
    fontSize: 16,
    buttonBorderWidth: 1,
    buttonRadius: 10,
    ...theme,
  }
}
