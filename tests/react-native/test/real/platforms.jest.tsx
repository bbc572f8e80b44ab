import { email } from "@amplify/collectors-email"
import { playStore } from "@amplify/collectors-play"
import { createAmplify, type Facts, type PlatformLayer, Rules } from "@amplify/core"
import type { Phone } from "@amplify/native-doubles"
import { capacitor } from "@amplify/platform-adapters/capacitor"
import { expo } from "@amplify/platform-adapters/expo"
import { reactNative } from "@amplify/platform-adapters/react-native"
import { testApp, testDevice, testStorage } from "@amplify/testing"
import { describe, expect, it, jest } from "@jest/globals"
import { OS, startProcess, startWebView } from "../../src/phone.js"

const [INSTALLED, UPDATED] = [Date.UTC(2025, 5), Date.UTC(2025, 9)]

const only = (os: typeof OS, define: () => void) => {
  if (OS === os) define()
}

const readFacts = async (device: PlatformLayer) => {
  let seen: Facts | undefined
  const app = testApp({ rules: [Rules.environment("spy", (facts) => !!(seen = facts))] }, { device })
  await app.shouldPrompt()
  return { ...seen, errors: app.errors.map(({ message }) => message) }
}

const onReactNative =
  (make: (host: object) => PlatformLayer) =>
  (phone: Partial<Phone> = {}, options = {}) => {
    const { opened, moveTo } = startProcess({}, phone)
    const { AppState, DeviceEventEmitter, Dimensions, Linking, Platform } = jest.requireActual("react-native")
    const subscriptions = () => DeviceEventEmitter.listenerCount("appStateDidChange")
    const reactNativesOwn = subscriptions()
    return {
      host: { opened, countListeners: () => subscriptions() - reactNativesOwn },
      platform: make({
        AppState,
        Dimensions,
        Linking,
        Platform: phone.os === "web" ? { OS: "web" } : Platform,
        ...options,
      }),
      setActive: (is: boolean) => moveTo(is ? "active" : "background"),
    }
  }

const capacitorPlugins = () => ({
  Capacitor: jest.requireActual("@capacitor/core").Capacitor,
  App: jest.requireActual("@capacitor/app").App,
  AppLauncher: jest.requireActual("@capacitor/app-launcher").AppLauncher,
  Device: jest.requireActual("@capacitor/device").Device,
})

const PLATFORMS = {
  expo: onReactNative((host) => expo({ ...host, Application: jest.requireActual("expo-application") })),
  reactNative: onReactNative((host) =>
    reactNative({ ...host, DeviceInfo: jest.requireActual("react-native-device-info").default }),
  ),
  capacitor: (phone: Partial<Phone> = {}, options = {}) => {
    const host = startWebView(phone)
    return { host, platform: capacitor({ ...capacitorPlugins(), ...options }), setActive: host.setActive }
  },
}

const appOn = (platform: PlatformLayer) =>
  testApp(
    { rules: [], positive: [playStore()], critical: [email({ to: "help@example.com" })] },
    { device: platform, launcher: platform, lifecycle: platform },
  )

describe.each(Object.entries(PLATFORMS))("%s", (_, on) => {
  only("android", () => {
    it("knows the app, the device and the stores that it may see on Android", async () => {
      expect(
        await readFacts(on({ handles: ["market", "amzn"], declares: ["market"] }).platform),
      ).toMatchObject({
        app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0", versionCode: "42" },
        os: "android",
        osVersion: "16",
        device: "Google Pixel 9",
        stores: ["play"],
        errors: [],
      })
    })

    it.each(["HUAWEI", "vivo", "HONOR"])(
      "does not take market:// for Play on a phone by %s",
      async (maker) => {
        const phone = { maker, handles: ["market", "https"], declares: ["market"] }
        expect((await readFacts(on(phone).platform)).stores).toEqual([])
        expect((await readFacts(on(phone, { installSource: "play" }).platform)).stores).toEqual(["play"])
        const { host, platform } = on(phone)
        const app = appOn(platform)
        await app.prompt()
        await app.answer("positive", "agree")
        expect(host.opened).toEqual(["https://play.google.com/store/apps/details?id=com.example.notes"])
      },
    )

    it("does not take market:// for Play beside AppGallery", async () => {
      const schemes = ["market", "appmarket"]
      expect((await readFacts(on({ handles: schemes, declares: schemes }).platform)).stores).toEqual([
        "huawei",
      ])
    })
  })

  only("ios", () => {
    it("keeps a dotted build on iOS, and makes no call that iOS rejects", async () => {
      expect(await readFacts(on({ build: "10.14.1" }).platform)).toMatchObject({
        app: { versionCode: "10.14.1" },
        installSource: "apple",
        errors: [],
      })
    })
  })

  it("is a browser on the web, where it needs the app's facts", async () => {
    expect(() => on({ os: "web" })).toThrow("app.name must be")
    expect(await readFacts(on({ os: "web" }, { app: testDevice().facts().app }).platform)).toMatchObject({
      platform: "browser",
      errors: [],
    })
  })

  only("android", () => {
    it.each([
      [["market", "https"], ["market://details?id=com.example.notes"], "thanks"],
      [["https"], ["https://play.google.com/store/apps/details?id=com.example.notes"], "thanks"],
      [[], [], "fallback"],
    ])("with apps for %j, opens %j", async (handles, opened, step) => {
      const { host, platform } = on({ handles })
      const app = appOn(platform)
      await app.prompt()
      await app.answer("positive", "agree")
      expect([host.opened, app.state.step]).toEqual([opened, step])
      expect(app.errors.map(({ code }) => code)).toEqual(step === "fallback" ? ["collector"] : [])
    })
  })

  it("takes web.app on the web alone", async () => {
    const web = { app: { name: "Notes online", id: "notes.example.com", versionName: "7" } }
    expect((await readFacts(on({ os: "web" }, { web }).platform)).app).toEqual(web.app)
    expect((await readFacts(on({}, { web }).platform)).app).toMatchObject({
      id: "com.example.notes",
      versionName: "2.1.0",
    })
  })

  it("leaves out an odd build number of the device's, but throws for one of the developer's", async () => {
    const { app, errors } = await readFacts(on({ build: "mock" }).platform)
    expect([app, errors]).toEqual([
      { name: "Notes", id: "com.example.notes", versionName: "2.1.0" },
      ["A probe failed: versionCode"],
    ])
    expect(() => on({}, { app: { versionCode: "mock" } })).toThrow("app.versionCode must be")
    expect(() => on({}, { app: { id: "" } })).toThrow("app.id must be")
  })

  it("takes an over-the-air update for a new version, when app names it", async () => {
    const storage = testStorage()
    const rules = [Rules.versionNameChanged("asked")]
    const running = (versionName: string) =>
      testApp({ rules }, { storage, device: on({}, { app: { versionName } }).platform })
    const before = running("2.1.0+1")
    await before.track("asked")
    expect(await before.shouldPrompt()).toBe(false)
    await before.close()
    const after = running("2.1.0+2")
    expect(await after.shouldPrompt()).toBe(true)
    expect((await after.amplify.history())?.events.APP_UPDATED?.count).toBe(1)
  })

  it("opens the mail app, though a probe would say no", async () => {
    const { host, platform } = on({ handles: ["mailto"], declares: [] })
    const app = appOn(platform)
    await app.prompt()
    await app.answer("critical", "agree")
    expect(host.opened).toEqual([expect.stringMatching(/^mailto:help@example.com\?/)])
  })

  only("android", () => {
    it("starts, and tells onError, when a store probe throws", async () => {
      const fail = () => {
        throw Error("no package manager")
      }
      const { errors, os } = await readFacts(
        on({}, { Linking: { canOpenURL: fail }, AppLauncher: { canOpenUrl: fail } }).platform,
      )
      expect([os, errors[0]]).toEqual(["android", "A probe failed: no package manager"])
    })
  })

  it("starts a session on coming back, and stops listening at dispose", async () => {
    const { host, platform, setActive } = on()
    const app = appOn(platform)
    await app.launch()
    setActive(false)
    await app.passDays(1)
    setActive(true)
    expect((await app.amplify.history())?.events.APP_SESSION_STARTED?.count).toBe(2)
    expect(host.countListeners()).toBe(1)
    await app.close()
    await jest.advanceTimersByTimeAsync(0)
    expect(host.countListeners()).toBe(0)
  })
})

describe.each(["expo", "reactNative"] as const)("%s", (name) => {
  it("takes the times that the system knows", async () => {
    const app = appOn(PLATFORMS[name]({ installedAt: INSTALLED, updatedAt: UPDATED }).platform)
    await app.launch()
    expect(await app.amplify.history()).toMatchObject({
      installedAt: INSTALLED,
      updatedAt: OS === "android" ? UPDATED : app.clock.now(),
    })
  })
})

only("android", () => {
  it.each([
    ["com.android.vending", "play"],
    ["com.amazon.venezia", "amazon"],
    ["com.amazon.mShop.android", "amazon"],
    ["com.sec.android.app.samsungapps", "samsung"],
    ["com.huawei.appmarket", "huawei"],
    ["com.google.android.packageinstaller", undefined],
  ])("takes the installer %s for %s, with no probe declared", async (installer, store) => {
    expect(await readFacts(PLATFORMS.reactNative({ installer }).platform)).toMatchObject({
      installSource: store,
      stores: store ? [store] : [],
    })
  })
})

it("in Expo Go, says so and opens mail but not Expo Go's listing", async () => {
  const appId = OS === "ios" ? "host.exp.Exponent" : "host.exp.exponent"
  const { host, platform } = PLATFORMS.expo({ appId, handles: ["market", "https", "mailto"] })
  const app = appOn(platform)
  await app.launch()
  expect(app.errors[0]?.message).toContain("this is Expo Go")
  await app.amplify.open("positive")
  await app.amplify.open("critical")
  expect(host.opened).toEqual([expect.stringMatching(/^mailto:/)])
})

describe("a Capacitor launch", () => {
  const launchWith = async (getState: (() => Promise<{ isActive: boolean }>) | undefined) => {
    const { setActive } = startWebView({}, getState)
    const plugins = capacitorPlugins()
    const { getInfo, addListener } = plugins.App
    const app = appOn(capacitor(getState ? plugins : { ...plugins, App: { getInfo, addListener } }))
    await app.launch()
    return { app, setActive }
  }

  it("in the background is no session and starts no prompt, until the user comes", async () => {
    const { app, setActive } = await launchWith(async () => ({ isActive: false }))
    expect(await app.prompt()).toBe(false)
    expect((await app.amplify.history())?.events.APP_SESSION_STARTED).toBeUndefined()
    setActive(true)
    expect(await app.prompt()).toBe(true)
  })

  it.each([
    ["says so", async () => ({ isActive: true })],
    ["fails", () => Promise.reject(Error("not implemented"))],
    ["is missing", undefined],
  ])("is in front when getState %s", async (_, getState) => {
    const { app } = await launchWith(getState)
    expect(await app.prompt()).toBe(true)
  })

  it("starts nothing before the answer, and believes a change over a late one", async () => {
    let answer = (state: { isActive: boolean }): void => void state
    const { app, setActive } = await launchWith(() => new Promise((resolve) => (answer = resolve)))
    expect(await app.prompt()).toBe(false)
    setActive(true)
    answer({ isActive: false })
    await app.idle()
    expect(await app.prompt()).toBe(true)
  })
})

describe("a fatal error in React Native", () => {
  const soon = (work: Promise<unknown>) => Promise.all([work, jest.advanceTimersByTimeAsync(50)])
  const start = async () => {
    const storage = testStorage()
    const previous = jest.fn(() => [...storage.contents.values()].join().includes("APP_CRASHED"))
    const { platform } = PLATFORMS.expo()
    const { ErrorUtils } = globalThis
    ErrorUtils.setGlobalHandler(previous)
    const amplify = createAmplify({ platform, storage, onError: () => {} })
    await soon(amplify.flush())
    return { storage, previous, ErrorUtils, amplify }
  }
  const error = Error("boom")

  it("is stored before the previous handler runs, once", async () => {
    const { previous, ErrorUtils, amplify } = await start()
    ErrorUtils.getGlobalHandler()(error, true)
    await jest.advanceTimersByTimeAsync(50)
    await soon(amplify.dispose())
    expect([previous.mock.calls, previous.mock.results[0]?.value]).toEqual([[[error, true]], true])
    expect(ErrorUtils.getGlobalHandler()).toBe(previous)
  })

  it("reaches the previous handler after a second, once, if storage hangs", async () => {
    const { previous, ErrorUtils, storage } = await start()
    storage.become("hanging")
    ErrorUtils.getGlobalHandler()(error, true)
    await jest.advanceTimersByTimeAsync(1000)
    expect(previous).toHaveBeenCalledTimes(1)
    await jest.runAllTimersAsync()
    expect(previous).toHaveBeenCalledTimes(1)
  })

  it("is not counted when it is not fatal, or comes after dispose through a later handler", async () => {
    const { previous, ErrorUtils, amplify } = await start()
    const ours = ErrorUtils.getGlobalHandler()
    ours(error, false)
    const later = jest.fn(ours)
    ErrorUtils.setGlobalHandler(later)
    await soon(amplify.dispose())
    ErrorUtils.getGlobalHandler()(error, true)
    expect([later.mock.calls.length, previous.mock.results.map(({ value }) => value)]).toEqual([
      1,
      [false, false],
    ])
  })
})
