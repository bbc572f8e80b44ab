import { playStore } from "@amplify/collectors-play"
import {
  amazonAppstore,
  appStore,
  chromeWebStore,
  edgeAddons,
  firefoxAddons,
  galaxyStore,
  huaweiAppGallery,
  microsoftStore,
  nativeReview,
  reviewUrl,
} from "@amplify/collectors-stores"
import { testApp, testDevice, testLauncher } from "@amplify/testing"
import { describe, expect, it } from "vitest"

const [CHROME, EDGE] = ["c".repeat(32), "e".repeat(32)]
const EVERY_STORE = [
  chromeWebStore({ id: CHROME }),
  edgeAddons({ id: EDGE }),
  firefoxAddons({ slug: "notes" }),
  amazonAppstore(),
  galaxyStore(),
  huaweiAppGallery({ appId: "C100" }),
  appStore({ id: "id123" }),
  microsoftStore({ id: "9ABC" }),
  playStore(),
]

it.each([
  [
    { installSource: "amazon" },
    "amzn://apps/android?p=com.example.app",
    "https://www.amazon.com/gp/mas/dl/android?p=com.example.app",
  ],
  [
    { installSource: "samsung" },
    "samsungapps://AppRating/com.example.app",
    "https://apps.samsung.com/appquery/AppRating.as?appId=com.example.app",
  ],
  [
    { installSource: "huawei" },
    "appmarket://details?id=com.example.app",
    "https://appgallery.huawei.com/app/C100",
  ],
  [
    { installSource: "play" },
    "market://details?id=com.example.app",
    "https://play.google.com/store/apps/details?id=com.example.app",
  ],
  [
    { os: "ios", installSource: "apple" },
    "itms-apps://apps.apple.com/app/id123?action=write-review",
    "https://apps.apple.com/app/id123?action=write-review",
  ],
  [
    { os: "macos", installSource: "apple" },
    "macappstore://apps.apple.com/app/id123?action=write-review",
    "https://apps.apple.com/app/id123?action=write-review",
  ],
  [
    { os: "windows", installSource: "microsoft" },
    "ms-windows-store://review/?ProductId=9ABC",
    "https://apps.microsoft.com/detail/9ABC",
  ],
  [
    { os: "windows", installSource: "chrome", app: { id: CHROME } },
    `https://chromewebstore.google.com/detail/${CHROME}/reviews`,
  ],
  [
    { os: "windows", installSource: "edge", app: { id: EDGE } },
    `https://microsoftedge.microsoft.com/addons/detail/${EDGE}`,
  ],
  [{ os: "linux", installSource: "firefox" }, "https://addons.mozilla.org/firefox/addon/notes/"],
] as const)("one configuration reaches the right store for %j", async (facts, ...links) => {
  const app = testApp(
    { rules: [], flow: "open", positive: EVERY_STORE },
    { device: testDevice(facts), launcher: testLauncher(false) },
  )
  await app.prompt()
  await app.answer("positive")
  expect([app.launcher.calls, app.state.fallback]).toEqual([links, links.at(-1)])
})

it.each([
  () => appStore({ id: "com.example.app" }),
  () => microsoftStore({ id: "a&b" }),
  () => chromeWebStore({ id: "notes" }),
  () => firefoxAddons({ slug: "" }),
  () => huaweiAppGallery({ appId: "100" }),
  () => reviewUrl({ url: "javascript:alert(1)" }),
  () => nativeReview({} as never),
])("refuses bad option %#", (make) => expect(make).toThrow(/^Amplify: \S+ must be/))

describe("store rules", () => {
  const sheet = (risk?: object) => nativeReview({ requestReview: async () => {} }, risk)

  it.each([
    [
      "opinion",
      (risk?: object) => appStore({ id: 1, ...risk }),
      /appStore\(\) must not be used in the opinion flow.*5\.6\.1.*"open" or "silent"/,
    ],
    ["opinion", (risk?: object) => microsoftStore({ id: "9A", ...risk }), /whatever the user's opinion/],
    ["opinion", (risk?: object) => reviewUrl({ url: "https://apps.apple.com/app/id1", ...risk }), /5\.6\.1/],
    ["opinion", sheet, /before the native review sheet. Set flow to "silent"/],
    ["open", sheet, /before the native review sheet/],
  ] as const)(
    "stop pairing %# at creation, in an override too, unless the risk is accepted",
    (flow, make, message) => {
      expect(() => testApp({ flow, positive: [make()] })).toThrow(message)
      expect(() => testApp({ flow, overrides: [{ when: { os: "ios" }, positive: [make()] }] })).toThrow(
        message,
      )
      expect(() => testApp({ flow, positive: [make({ acceptStoreRisk: true })] })).not.toThrow()
    },
  )
})

describe("beside a survey", () => {
  it.each([
    ["ios", appStore({ id: 123 })],
    ["windows", microsoftStore({ id: "9ABC" })],
    ["ios", reviewUrl({ url: "https://apps.apple.com/app/id123" })],
  ] as const)("a link on %s serves only open()", async (os, link) => {
    const app = testApp(
      { flow: "survey", rules: [], positive: [link] },
      { device: testDevice({ os, stores: [] }), launcher: testLauncher(true) },
    )
    await app.prompt()
    await app.amplify.answer("rate", { rating: 5 })
    expect([app.state.step, app.launcher.calls]).toEqual(["thanks", []])
    await app.amplify.open("positive")
    expect(app.launcher.calls).toHaveLength(1)
  })

  it("the native sheet is refused", () => {
    const positive = [nativeReview({ requestReview: async () => {} })]
    expect(() => testApp({ flow: "survey", positive })).toThrow(/survey flow.*native review sheet/)
  })
})
