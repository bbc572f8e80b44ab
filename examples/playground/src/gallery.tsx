import { type AmplifyConfig, type Collector, createAmplify, customPlatform, type Locale } from "@amplify/core"
import {
  AmplifyProvider,
  FeedbackPrompt,
  type FeedbackPromptProps,
  type QuestionProps,
} from "@amplify/prompt-react"
import { memory } from "@amplify/storage-adapters/memory"
import { type ReactNode, useState } from "react"

const LOCALES = Object.values(
  import.meta.glob<Record<string, Locale>>("../../../packages/locales/src/languages/*.ts", { eager: true }),
).flatMap((module) => Object.values(module))
const languageName = ({ tag }: Locale) => new Intl.DisplayNames("en", { type: "language" }).of(tag)

const platform = customPlatform({
  facts: () => ({
    app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" },
    platform: "gallery",
    os: "unknown",
    stores: [],
  }),
  open: () => false,
  watch: () => () => {},
})
const pretend: Collector = { name: "pretend", collect: () => true }
const failing: Collector = { name: "failing", collect: () => false, fallback: () => "help@example.com" }
const box: Collector = { ...pretend, kind: "comment" }
const offline: Collector = {
  ...box,
  collect: ({ onStored }) => {
    onStored?.()
    return true
  },
}

const OneLine = ({ title, primary, secondary }: QuestionProps) => (
  <p className="one-line">
    {title} <button onClick={primary?.press}>{primary?.label}</button>{" "}
    <button onClick={secondary?.press}>{secondary?.label}</button>
  </p>
)

interface Exhibit {
  readonly title: string
  readonly props?: FeedbackPromptProps
  readonly config?: AmplifyConfig
}

const EXHIBITS: ReadonlyArray<Exhibit> = [
  { title: "No props" },
  { title: "One brand colour", props: { theme: { background: "#4527c9" } } },
  {
    title: "Warm, round and worded",
    props: {
      theme: {
        foreground: "#4a2506",
        background: "#fff4e0",
        primaryBackground: "#b3400b",
        buttonRadius: 24,
        buttonBorderWidth: 2,
      },
      text: { opinionTitle: "Liking Notes so far?", opinionSubtitle: "It takes two taps." },
      later: false,
      never: false,
    },
  },
  {
    title: "Dark and square",
    props: { colorScheme: "dark", theme: { primaryBackground: "#7ee2b8", buttonRadius: 0 } },
  },
  { title: "Stars, and thanks that fade", props: { stars: true, thanksMs: 2000 } },
  { title: "The open flow", config: { flow: "open" } },
  { title: "A comment box for critics", config: { critical: [box] } },
  { title: "A survey on five stars", config: { flow: "survey", critical: [box] } },
  { title: "A survey from 0 to 10", config: { flow: "survey", scale: 10, critical: [box] } },
  {
    title: "A box with an email field and small print",
    props: { disclosure: true, privacyUrl: "/gallery" },
    config: { flow: "open", critical: [{ ...box, asksForContact: true, maxCommentLength: 200 }] },
  },
  {
    title: "A comment that is refused",
    config: { flow: "open", critical: [{ ...failing, kind: "comment" }] },
  },
  { title: "A comment that is only stored", config: { flow: "open", critical: [offline, failing] } },
  { title: "The feedback button, with the prompt held", props: { hold: true }, config: { critical: [box] } },
  { title: "Every collector fails", config: { positive: [failing], critical: [failing] } },
  { title: "A custom layout", props: { layout: { Question: OneLine } } },
]

const instances = EXHIBITS.map(({ config }) =>
  createAmplify({
    platform,
    storage: memory(),
    alwaysShow: true,
    positive: [pretend],
    critical: [pretend],
    ...config,
  }),
)

export const Gallery = (): ReactNode => {
  const [locale, setLocale] = useState<Locale>()
  return (
    <main>
      <h1>Themes, layouts, flows and languages</h1>
      <p className="lead">
        Each prompt is live, and sends nothing.{" "}
        <select
          aria-label="Language"
          onChange={({ target }) => setLocale(LOCALES.find(({ tag }) => tag === target.value))}
        >
          <option value="en">English</option>
          {LOCALES.map((each) => (
            <option key={each.tag} value={each.tag}>
              {languageName(each)}
            </option>
          ))}
        </select>
      </p>
      <div className="gallery">
        {EXHIBITS.map(({ title, props }, index) => {
          const amplify = instances[index]!
          return (
            <section key={title} aria-label={title}>
              <h2>
                {title}{" "}
                <button onClick={() => amplify.answer("abandon").then(() => amplify.promptIfReady())}>
                  Again
                </button>
              </h2>
              <AmplifyProvider amplify={amplify} locale={locale}>
                <FeedbackPrompt {...props} />
                {props?.hold && <button onClick={() => amplify.open("critical")}>Send feedback</button>}
              </AmplifyProvider>
            </section>
          )
        })}
      </div>
    </main>
  )
}
