// BCP 47 matching. Hermes lacks `Intl.Locale`, and the few aliases that matter here fit in a table.
import type { Locale } from "@amplify/core"

/** Older or broader codes that devices still report. */
const ALIASES = new Map([
  ["iw", "he"],
  ["in", "id"],
  ["no", "nb"],
  ["nn", "nb"],
  ["tl", "fil"],
])

const TRADITIONAL_REGIONS = ["tw", "hk", "mo"]
/** Portuguese without a region is Brazil's; these regions write as Portugal does. */
const EUROPEAN_PORTUGUESE = ["ao", "cv", "gw", "mo", "mz", "st", "tl"]
/** The script of a language that is written in several, where a tag names none. */
const USUAL_SCRIPTS = new Map([
  ["zh", "hans"],
  ["sr", "cyrl"],
  ["hi", "deva"],
])

const parse = (tag: string) => {
  // POSIX adds ".UTF-8" or "@euro", Java writes "zh_TW_#Hant", and a one-letter subtag starts extensions.
  const [first = "", ...rest] = tag
    .trim()
    .toLowerCase()
    .replace(/[.@].*|[-_]\w[-_].*/, "")
    .split(/[-_#]+/)
  const language = ALIASES.get(first) ?? first
  const region = rest.find((subtag) => /^([a-z]{2}|\d{3})$/.test(subtag))
  const implied =
    language === "zh" && TRADITIONAL_REGIONS.includes(region ?? "") ? "hant" : USUAL_SCRIPTS.get(language)
  return {
    language,
    script: implied && (rest.find((subtag) => /^[a-z]{4}$/.test(subtag)) ?? implied),
    region: language === "pt" && EUROPEAN_PORTUGUESE.includes(region ?? "") ? "pt" : region,
  }
}

/**
 * Picks the translation for the user's languages, best first. A string that it lacks comes from its
 * nearest relative, and then from English. It is undefined where English fits best.
 *
 * @example
 * <FeedbackPrompt locale={matchLocale(navigator.languages, [de, fr, zhHant])} />
 */
export const matchLocale = (
  preferred: string | ReadonlyArray<string> | null | undefined,
  available: ReadonlyArray<Locale>,
): Locale | undefined => {
  for (const tag of [preferred ?? []].flat()) {
    const wanted = parse(tag)
    const distance = (locale: Locale) => {
      const { region } = parse(locale.tag)
      return region === wanted.region ? 0 : region ? 2 : 1
    }
    const relatives = available
      .filter((locale) => {
        const { language, script } = parse(locale.tag)
        return language === wanted.language && script === wanted.script
      })
      .sort((a, b) => distance(a) - distance(b))
    const [nearest] = relatives
    if (nearest)
      return { ...nearest, text: relatives.reduce((text, locale) => ({ ...locale.text, ...text }), {}) }
    if (wanted.language === "en") return undefined
  }
  return undefined
}
