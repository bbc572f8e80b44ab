import { amazonAppstore, appStore, nativeReview } from "@amplify/collectors-stores"
import { Rules } from "@amplify/core"
import { testConfig } from "@amplify/expo/testing"
import { testApp, testCollector, testDevice, testLauncher } from "@amplify/testing"
import { expect, it } from "vitest"
import type { ExpoAmplifyOptions } from "../src/options.js"

type Device = Parameters<typeof testDevice>[0]

const USUAL = { appStoreId: 123, email: "help@example.com" }
const IOS: Device = { platform: "expo", os: "ios", installSource: "apple", stores: ["apple"] }
const ANDROID: Device = { platform: "expo" }
const AMAZON: Device = { platform: "expo", installSource: "amazon", stores: ["amazon"] }
const WEB: Device = { platform: "browser", os: "windows" }

const APPLE_LINK = "itms-apps://apps.apple.com/app/id123?action=write-review"
const PLAY_LINK = "market://details?id=com.example.app"
const SHEET = { collector: "native", outlet: "positive" }

const appOn = (device: Device, options: ExpoAmplifyOptions = USUAL) =>
  testApp(testConfig({ rules: [], ...options }), { device: testDevice(device), launcher: testLauncher(true) })

const opened = async (app: ReturnType<typeof appOn>, outlet: "positive" | "critical") => {
  await app.launch()
  await app.amplify.open(outlet)
  return app.launcher.calls
}

it.each([
  ["iOS", IOS, APPLE_LINK],
  ["Android", ANDROID, PLAY_LINK],
])("on %s, it requests the sheet and keeps the link for open()", async (_, device, link) => {
  const app = appOn(device)
  await app.prompt()
  expect(app.calls).toEqual([SHEET])
  expect(await opened(app, "positive")).toEqual([link])
  expect(await opened(appOn(device), "critical")).toEqual([expect.stringMatching(/^mailto:help@example/)])
})

it("needs no option for the sheet, and reports an open() with nowhere to go", async () => {
  const app = appOn(IOS, {})
  await app.prompt()
  expect(app.calls).toEqual([SHEET])
  expect(await opened(app, "positive")).toEqual([])
  expect(await opened(app, "critical")).toEqual([])
  expect(app.errors.map(({ code }) => code)).toEqual(["collector", "collector"])
})

it.each([
  ["the web", WEB],
  ["another store's build", AMAZON],
])("does not ask on %s, which has no sheet", async (_, device) => {
  expect(await appOn(device).prompt()).toBe(false)
})

it("offers Play on the web only when it knows the package", async () => {
  expect(await opened(appOn(WEB), "positive")).toEqual([])
  expect(await opened(appOn(WEB, { androidPackage: "com.example.notes" }), "positive")).toEqual([
    "https://play.google.com/store/apps/details?id=com.example.notes",
  ])
})

it("the open flow leads to the link, and not to the sheet", async () => {
  const app = appOn(IOS, { ...USUAL, flow: "open" })
  await app.prompt()
  await app.answer("positive")
  expect(app.calls).toEqual([{ collector: "apple", outlet: "positive" }, { link: APPLE_LINK }])
})

it("the opinion flow works on Android when iOS has another", async () => {
  const options: ExpoAmplifyOptions = {
    ...USUAL,
    flow: "opinion",
    overrides: [{ when: { os: "ios" }, flow: "silent" }],
  }
  const [android, ios] = [appOn(ANDROID, options), appOn(IOS, options)]
  await android.prompt()
  await android.answer("positive", "agree")
  expect(android.launcher.calls).toEqual([PLAY_LINK])
  await ios.prompt()
  expect(ios.calls).toEqual([SHEET])
  expect(await opened(ios, "positive")).toEqual([APPLE_LINK])
})

it("an app's own collectors come after the sheet, and before the link and the mail that it names", () => {
  const own = [testCollector("own", true)]
  const { positive, critical } = testConfig({ ...USUAL, positive: own, critical: own })
  expect(positive?.map(({ name }) => name)).toEqual(["native", "own", "apple"])
  expect(critical?.map(({ name }) => name)).toEqual(["own", "email"])
})

it("an override asks where there is no sheet", async () => {
  const app = appOn(AMAZON, {
    installSource: "amazon",
    overrides: [{ when: { installSource: "amazon" }, flow: "open", positive: [amazonAppstore()] }],
  })
  await app.prompt()
  await app.answer("positive")
  expect(app.launcher.calls).toEqual(["amzn://apps/android?p=com.example.app"])
})

it.each<[ExpoAmplifyOptions, RegExp]>([
  [{ ...USUAL, flow: "opinion" }, /appStoreId must not be used in the opinion flow.*overrides/],
  [{ ...USUAL, overrides: [{ when: { platform: "expo" }, flow: "opinion" }] }, /appStoreId must not/],
  [{ flow: "opinion", positive: [appStore({ id: 1 })] }, /appStore\(\) must not/],
  [
    { flow: "open", positive: [nativeReview({ requestReview: async () => {} })] },
    /nativeReview\(\) must not/,
  ],
  [{ appStoreId: "com.example.notes" }, /^Amplify: appStoreId must be the number/],
  [{ email: "help" }, /^Amplify: email must be an address/],
  [{ androidPackage: "notes" }, /^Amplify: androidPackage must/],
  [{ positive: "play" as never }, /positive must be a list/],
  [{ overrides: [{}] as never }, /overrides must be a list/],
  [{ emial: "help@example.com" } as never, /"emial"/],
])("refuses %j", (options, message) => expect(() => appOn(IOS, options)).toThrow(message))

it.each([
  [{ appstoreID: 1 }, 'the option "appstoreID" must be spelt appStoreId'],
  [{ overrides: [{ when: { platform: "web" } }] }, 'the web as { platform: "browser" }'],
])("names the fix for the slip %j", (options, message) => {
  expect(() => testConfig(options as never)).toThrow(message)
})

it.each([
  ["iOS", IOS, APPLE_LINK],
  ["Android", ANDROID, PLAY_LINK],
])("a survey on %s reports its score, and only open() leads to the store", async (_, device, link) => {
  const app = appOn(device, { ...USUAL, flow: "survey", scale: 10, reporters: [() => {}] })
  await app.prompt()
  expect(app.state).toMatchObject({ step: "survey", scale: 10 })
  await app.answer({ answer: "rate", rating: 10 })
  expect([app.state.step, app.calls, app.errors]).toEqual(["thanks", [], []])
  expect(app.results.at(-1)).toMatchObject({ flow: "survey", rating: 10, scale: 10, outcome: "answered" })
  await app.amplify.open("positive")
  expect(app.launcher.calls).toEqual([link])
})

it("an override can give the web a survey, while phones keep the sheet", async () => {
  const overrides = [{ when: { platform: "browser" }, flow: "survey", scale: 10 }] as const
  const [web, phone] = [appOn(WEB, { ...USUAL, overrides }), appOn(IOS, { ...USUAL, overrides })]
  await web.prompt()
  await phone.prompt()
  expect([web.state.step, web.state.scale, phone.calls]).toEqual(["survey", 10, [SHEET]])
})

it("takes installSource from the options, so a build for Amazon gets no sheet from Play", async () => {
  const app = appOn(ANDROID, { installSource: "amazon" })
  expect([await app.prompt(), app.calls]).toEqual([false, []])

  const overrides = [
    { when: { installSource: "amazon" }, flow: "open", positive: [amazonAppstore()] },
  ] as const
  const asking = appOn(ANDROID, { installSource: "amazon", overrides })
  await asking.prompt()
  await asking.answer("positive")
  expect(asking.launcher.calls).toEqual([expect.stringMatching(/^amzn:/)])
})

it("prefers the install source of the test's device", async () => {
  const app = appOn({ ...ANDROID, installSource: "play" }, { installSource: "amazon" })
  await app.prompt()
  expect(app.calls).toEqual([SHEET])
})

it.each(["windows", "android"] as const)("asks on the web on %s only with androidPackage", async (os) => {
  const options: ExpoAmplifyOptions = {
    ...USUAL,
    // The standard rules have this one.
    rules: [Rules.collectorAvailable("positive")],
    overrides: [{ when: { platform: "browser" }, flow: "open" }],
  }
  expect(await appOn({ ...WEB, os }, options).shouldPrompt()).toBe(false)
  expect(await appOn({ ...WEB, os }, { ...options, androidPackage: "com.example.notes" }).prompt()).toBe(true)
})
