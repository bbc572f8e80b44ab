// Expo's default template with its own settings, the README's snippet as its home screen, and the example beside it.
import { cpSync, globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder, serveFolder } from "@amplify/harness"
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest"
import { EXAMPLE_DEPENDENCIES, expo, installExpoApp } from "../../tools/apps/expo-app.js"
import { docBlock, readmeBlock } from "../../tools/apps/readme.js"
import { minorOf, writeFiles } from "../../tools/apps/scratch-app.js"
import { ROOT, run } from "../../tools/workspace/workspace.js"
import { newContext, visit } from "../browser/chromium.js"

const folder = scratchFolder(afterAll)
const read = (...path: Array<string>) => readFileSync(join(...path), "utf8")

const sample = (name: string) => docBlock("docs/platforms/expo.md", `// ${name}\n`)

beforeAll(() => {
  installExpoApp(folder)
  cpSync(join(ROOT, "examples/expo/src"), join(folder, "example"), { recursive: true })
  writeFiles(folder, {
    "src/app/index.tsx": readmeBlock("createExpoAmplify("),
    "tests/options.ts": sample("options.ts"),
    "tests/feedback.test.js": sample("feedback.test.js"),
    "tests/screen.test.tsx": read(import.meta.dirname, "expo-app/screen.jest.tsx"),
  })
})

const sourcesIn = (maps: string): Array<string> =>
  globSync(join(folder, maps)).flatMap((map) => JSON.parse(read(map)).sources)

it("has one copy of core, and links the native modules at the versions of its SDK", () => {
  expect(globSync("node_modules/**/@amplify/core/package.json", { cwd: folder })).toHaveLength(1)
  const ofSdk = JSON.parse(read(folder, "node_modules/expo/bundledNativeModules.json"))
  for (const [name, range] of Object.entries(EXAMPLE_DEPENDENCIES)) {
    const { version } = JSON.parse(read(folder, "node_modules", name, "package.json"))
    const wanted = name === "expo" ? version : ofSdk[name]
    // An SDK's modules get patches all the time.
    expect([name, minorOf(range), minorOf(version)]).toEqual([name, minorOf(wanted), minorOf(wanted)])
  }

  const linked = ["resolve", "react-native-config"]
    .map((command) =>
      run("npx", ["expo-modules-autolinking", command, "--platform=android", "--json"], folder),
    )
    .join()
  for (const name of ["expo-application", "expo-store-review", "@react-native-async-storage/async-storage"])
    expect(linked).toContain(`"${name}"`)
})

it("type-checks", () => expect(run("npx", ["tsc", "--noEmit"], folder)).toBe(""))

it("passes its screen tests under jest-expo, with no mock of its own", () => {
  const { numPassedTests, success } = JSON.parse(run("npx", ["jest", "--json", "--runInBand"], folder))
  expect([success, numPassedTests]).toEqual([true, 6])
})

it.each(["android", "ios"])(
  "bundles for %s with AsyncStorage, and no DOM code, server code or second Effect",
  (os) => {
    expo(folder, "export", `--platform=${os}`, "--source-maps", "--no-bytecode", `--output-dir=dist/${os}`)
    const sources = sourcesIn(`dist/${os}/**/*.map`)
    for (const wanted of ["@amplify/expo/dist/index.cjs", "async-storage/src/AsyncStorage.native"])
      expect(sources).toContainEqual(expect.stringContaining(wanted))
    const unwanted = /prompt-react\/dist\/(index|feedback)|@amplify\/.*(server|policy|testing)|effect\/dist\//
    expect(sources.filter((path) => unwanted.test(path))).toEqual([])
    const forWebOrDebugging = /@amplify\/.*\/dist\/(indexed-db|browser|dom|web\/index|inspect\w+)\.c?js/
    expect(sources.filter((path) => forWebOrDebugging.test(path))).toEqual([])
    expect(sources).toContainEqual(expect.stringContaining(`@amplify/expo/dist/web/index.${os}.js`))
  },
)

it("exports a static site with the screen in it, which opens the mail under the app's own name", async () => {
  expo(folder, "export", "--platform=web", "--output-dir=dist/web")
  expect(read(folder, "dist/web/index.html")).toContain("Rate this app")

  const site = await serveFolder(join(folder, "dist/web"))
  onTestFinished(site.close)
  const context = await newContext()
  const mails: Array<string> = []
  context.on("request", (request) => request.url().startsWith("mailto:") && mails.push(request.url()))
  const page = await visit(context, site.url)
  // The button is in the HTML, and works only once React has taken it over.
  await page.waitForFunction(
    "Object.keys(document.querySelector('button')).some((key) => key.startsWith('__reactProps'))",
  )
  // By keyboard, since the template's tab bar floats over the top of the screen.
  await page.getByRole("button", { name: "Send feedback" }).press("Enter")
  const { name } = JSON.parse(read(folder, "app.json")).expo
  await expect
    .poll(() => mails)
    .toEqual([expect.stringContaining(`mailto:help@example.com?subject=${name}%20feedback`)])
})
