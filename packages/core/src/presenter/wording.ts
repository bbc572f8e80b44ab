// The strings of a prompt, from English, the locale and the app's own text.
import { ENGLISH, type Wording } from "./english.js"
import type { PromptText } from "./locale.js"
import type { StepContent, StepView } from "./view.js"

/** Wording with one title for every fallback keeps it, and is not mixed with another language. */
const entriesOf = (text: Partial<PromptText> = {}) =>
  Object.entries({
    ...text,
    fallbackLinkTitle: text?.fallbackLinkTitle ?? text?.fallbackTitle,
    fallbackAddressTitle: text?.fallbackAddressTitle ?? text?.fallbackTitle,
  }).filter(([, value]) => value !== undefined && value !== null)

export const wordingOf = ({ locale, text }: StepContent): Wording => ({
  ...ENGLISH,
  ...Object.fromEntries([...entriesOf(locale?.text), ...entriesOf(text)]),
})

/** Without a locale, the app's own text is taken to be in the page's language, and so gets no tag. */
export const languageOf = (view: StepView, { locale, text }: StepContent): Pick<StepView, "lang" | "dir"> => {
  if (locale) return { lang: locale.tag, dir: locale.dir ?? "ltr" }
  const { title, subtitle, primary, secondary, exits } = view
  const shown = [title, subtitle, ...[primary, secondary, ...exits].map((action) => action?.label)]
  const hasOwnText = entriesOf(text).some(([, string]) => shown.includes(string))
  return hasOwnText ? {} : { lang: "en", dir: "ltr" }
}
