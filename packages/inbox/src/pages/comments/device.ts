// A comment's facts in a few readable words. Any client can post them, so none is sure to be a string.
import type { Comment } from "../../domain/comment.js"

const SYSTEMS = new Map([
  ["android", "Android"],
  ["ios", "iOS"],
  ["macos", "macOS"],
  ["windows", "Windows"],
  ["linux", "Linux"],
])

/** In this order, since a browser also names those that it descends from. */
const BROWSERS: ReadonlyArray<readonly [string, RegExp]> = [
  ["Electron", /Electron\/(\d+)/],
  ["Edge", /Edg(?:A|iOS)?\/(\d+)/],
  ["Opera", /OPR\/(\d+)/],
  ["Samsung Internet", /SamsungBrowser\/(\d+)/],
  ["Firefox", /(?:Firefox|FxiOS)\/(\d+)/],
  ["Chrome", /(?:Chrome|CriOS)\/(\d+)/],
  ["Safari", /Version\/(\d+)/],
]

const LANGUAGES = new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard" })

const textOf = (fact: unknown) => (typeof fact === "string" ? fact : "")

const browserOf = (userAgent: string) => {
  for (const [name, pattern] of BROWSERS) {
    const version = pattern.exec(userAgent)?.[1]
    if (version) return `${name} ${version}`
  }
  return "Web view"
}

/** Such as "Firefox 140, Windows" or "Google Pixel 9, Android 16". It is empty if nothing is known. */
export const deviceOf = (facts: Comment["facts"]): string => {
  const device = textOf(facts.device)
  const system = SYSTEMS.get(textOf(facts.os))
  return [
    device.startsWith("Mozilla/") ? browserOf(device) : device,
    system && `${system} ${textOf(facts.osVersion)}`.trim(),
  ]
    .filter(Boolean)
    .join(", ")
}

/** The device's language by its English name, or as it was posted if it is no language tag. */
export const languageOf = (facts: Comment["facts"]): string => {
  const locale = textOf(facts.locale)
  try {
    return LANGUAGES.of(locale.replaceAll("_", "-")) ?? locale
  } catch {
    return locale
  }
}
