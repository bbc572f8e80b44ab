// What the published packages add to a web bundle: esbuild, minified, gzip -9, React left out.
import { writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { buildSync } from "esbuild"
import { readmeBlock } from "../../apps/readme.js"
import { firstChunks, gzippedSize } from "./chunks.js"
import { type Figure, format } from "./figure.js"

const NOT_COUNTED = [
  "react",
  "react-native",
  "react-native-webview",
  "react-native-store-review",
  "@react-native-async-storage/*",
  "cordova/*",
]

/** The least of Effect that services, layers, a scope and a clock need. */
const EFFECT_ALONE = `
  import * as Clock from "effect/Clock"
  import * as Context from "effect/Context"
  import * as Effect from "effect/Effect"
  import * as Layer from "effect/Layer"
  import * as Scope from "effect/Scope"
  const Now = Context.Service("Now")
  globalThis.now = Effect.runPromise(Layer.buildWithScope(Layer.effect(Now, Clock.currentTimeMillis), Scope.makeUnsafe()))`

const LAZY = `
  import { lazyAmplify } from "@amplify/core/lazy"
  export const amplify = lazyAmplify(() => import("./amplify.js").then((module) => module.amplify))`

const DORMANT = `
  import { dormantAmplify } from "@amplify/core/dormant"
  export const amplify = dormantAmplify(() => import("./amplify.js").then((module) => module.amplify))`

const setUpOf = (example: string) =>
  example.slice(0, example.indexOf("export const Notes")).replace(/^import .*prompt-react"$/m, "")

/** The first example's set-up, with the element in place of React's prompt. */
const withElement = (example: string) => `
  ${setUpOf(example)}
  import { defineAmplifyPrompt } from "@amplify/prompt-element"
  defineAmplifyPrompt()
  document.querySelector("amplify-prompt").amplify = amplify`

const SERVER_CODE = /@effect\/sql|@amplify\/.*\/(server|postgres|file|node)\b|effect\/dist\/(Schema|Stream)/

/** What a page requests at first, when the app is split at each `import()`. */
const firstLoad = (folder: string, contents: string, external: Array<string> = []) => {
  writeFileSync(join(folder, "page.js"), contents)
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: folder,
    entryPoints: ["page.js"],
    outdir: "split",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    external: [...NOT_COUNTED, ...external],
    metafile: true,
    write: false,
    logLevel: "error",
  })
  const requested = firstChunks(metafile.outputs, "split/page.js")
  const inputs = requested.flatMap((chunk) => Object.keys(metafile.outputs[chunk]!.inputs))
  const intruder = inputs.find((input) => /effect\/dist/.test(input))
  if (intruder) throw Error(`${intruder} has reached the first load`)
  const files = outputFiles.filter(({ path }) => requested.includes(`split/${basename(path)}`))
  return gzippedSize(files.map(({ contents }) => contents))
}

/** `folder` has the packages and the peers installed. */
export const sizes = (folder: string): Array<Figure> => {
  const measure = (contents: string, external: Array<string> = [], banned = SERVER_CODE) => {
    const { outputFiles, metafile } = buildSync({
      stdin: { contents, resolveDir: folder, loader: "tsx" },
      bundle: true,
      minify: true,
      format: "esm",
      jsx: "automatic",
      external: [...NOT_COUNTED, ...external],
      metafile: true,
      write: false,
      logLevel: "error",
    })
    const intruder = Object.keys(Object.values(metafile.outputs)[0]!.inputs).find((path) => banned.test(path))
    if (intruder) throw Error(`${intruder} has reached a bundle that must not have it`)
    return gzippedSize([outputFiles[0]!.contents])
  }
  const peer = (name: string, contents = `export * as peer from "${name}"`) =>
    `${name} ${format(measure(contents))}`

  const example = readmeBlock("createAmplify(")
  const own = measure(example, ["effect"])
  const withoutPrompt = measure(example, ["effect", "@amplify/prompt-react"])
  const more = (line: string) => measure(`${example}\n${line}`, ["effect"]) - own

  writeFileSync(join(folder, "amplify.js"), setUpOf(example))
  const provider = 'export { AmplifyProvider } from "@amplify/prompt-react"'
  const prompt = 'export { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react"'
  const element =
    'import { defineAmplifyPrompt } from "@amplify/prompt-element"\ndefineAmplifyPrompt({ amplify })'

  return [
    {
      measure: "The first example, Effect included",
      value: measure(example),
      unit: "B",
      limit: 50_000,
      beside: [
        peer("Effect alone", EFFECT_ALONE),
        peer("@formbricks/react-native"),
        peer("Sentry with feedback", 'export { init, feedbackIntegration } from "@sentry/browser"'),
        peer("PostHog's survey script", 'import "posthog-js/dist/surveys.js"'),
      ].join("; "),
    },
    {
      measure: "The same, Effect left out",
      value: own,
      unit: "B",
      beside: `${peer("cordova-plugin-apprate", 'export * from "cordova-plugin-apprate/www/AppRate.js"')}; ours without the React package ${format(withoutPrompt)}`,
    },
    {
      measure: "The first example with the element, Effect included",
      value: measure(withElement(example)),
      unit: "B",
      limit: 50_000,
    },
    {
      measure: "First load with the lazy entry",
      value: measure(LAZY, ["./amplify.js"], /effect/),
      unit: "B",
      limit: 1000,
      beside: peer("react-native-rating-requestor"),
    },
    {
      measure: "First load with the lazy entry and the provider",
      value: firstLoad(folder, `${LAZY}\n${provider}`),
      unit: "B",
      limit: 2000,
      beside: `with the prompt too ${format(firstLoad(folder, `${LAZY}\n${prompt}`))}`,
    },
    {
      measure: "First load with the dormant entry",
      value: firstLoad(folder, DORMANT),
      unit: "B",
      limit: 2500,
    },
    {
      measure: "First load with the dormant entry, the provider and the prompt",
      value: firstLoad(folder, `${DORMANT}\n${prompt}`),
      unit: "B",
      limit: 4000,
      beside: `with the element instead ${format(firstLoad(folder, `${DORMANT}\n${element}`))}`,
    },
    {
      measure: "Added by remote storage",
      value: more('export * from "@amplify/storage-adapters/remote"'),
      unit: "B",
    },
    { measure: "Added by the policy parser", value: more('export * from "@amplify/core/policy"'), unit: "B" },
    {
      measure: "Added by one language (German)",
      value: more('export * from "@amplify/locales/de"'),
      unit: "B",
    },
  ]
}
