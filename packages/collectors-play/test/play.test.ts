import { playStore } from "@amplify/collectors-play"
import { testApp, testDevice, testLauncher } from "@amplify/testing"
import { expect, it } from "vitest"

const APP = "market://details?id=com.example.app"
const WEB = "https://play.google.com/store/apps/details?id=com.example.app"

const linksOn = async (facts: Parameters<typeof testDevice>[0], collector = playStore()) => {
  const app = testApp({ positive: [collector] }, { device: testDevice(facts), launcher: testLauncher(false) })
  await app.launch()
  await app.amplify.open("positive")
  return app.launcher.calls
}

it.each([
  ["a phone", {}, [APP, WEB]],
  ["a phone that hides its stores", { stores: [] }, [APP, WEB]],
  ["a Trusted Web Activity", { platform: "browser" }, [APP, WEB]],
  ["a phone's browser", { platform: "browser", stores: [] }, [WEB]],
  ["a desktop browser", { platform: "browser", os: "windows" }, [WEB]],
  ["iOS", { os: "ios" }, []],
  ["a copy from Amazon", { installSource: "amazon", stores: ["amazon", "play"] }, []],
  ["a Fire tablet", { stores: ["amazon"] }, []],
] as const)("tries the right links on %s", async (_, facts, links) =>
  expect(await linksOn(facts)).toEqual(links),
)

it("takes another package name for a debug build", async () => {
  expect(
    await linksOn({ app: { id: "com.example.app.debug" } }, playStore({ packageName: "com.example.app" })),
  ).toEqual([APP, WEB])
  expect(() => playStore({ packageName: "Notes&x=1" })).toThrow("packageName must be like")
})

it("keeps an app's ID inside the query", async () => {
  expect((await linksOn({ app: { id: "a&b#c" } }))[0]).toBe("market://details?id=a%26b%23c")
})

it("opens nothing twice when the store never answers, and leaves the link to copy", async () => {
  const app = testApp({ rules: [], positive: [playStore()] }, { launcher: testLauncher(["hang"]) })
  await app.prompt()
  await app.answer("positive", "agree")
  expect([app.launcher.calls, app.state.fallback]).toEqual([[APP], WEB])
})
