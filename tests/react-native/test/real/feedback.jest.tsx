// The feedback button, drafts, the survey and the parts of the comment box.
import type { HttpOptions } from "@amplify/collectors-http"
import type { AmplifyConfig, ShowingResult } from "@amplify/core"
import { WINDOW } from "@amplify/native-doubles"
import { expect, it, jest } from "@jest/globals"
import { act, fireEvent, screen, within } from "@testing-library/react-native"
import { install, pass, press, SECOND, settle } from "../../src/app.js"
import { OS } from "../../src/phone.js"
import { views } from "../../src/views.js"

const reactNative = () => jest.requireActual<typeof import("react-native")>("react-native")
const dialog = () => screen.queryByTestId("amplify-dialog")
const card = () => screen.queryByTestId("amplify-comment")
const inputs = () => screen.container.queryAll(({ props }) => "onChangeText" in props)
const box = () => inputs()[0]!

/** An app whose endpoint answers with `network.status`, or is offline without one. */
const appWith = (config: Partial<AmplifyConfig> = {}, options: Partial<HttpOptions> = {}) => {
  const network: { status?: number } = { status: 204 }
  const posts: Array<object> = []
  const errors: Array<string> = []
  const fetch: HttpOptions["fetch"] = async (_, { body }) => {
    if (!network.status) throw TypeError("Network request failed")
    if (network.status === 204) posts.push(JSON.parse(`${body}`))
    return new Response(null, { status: network.status })
  }
  const start = install(async () => {
    const { http } = await import("@amplify/collectors-http")
    return {
      rules: [],
      critical: [http({ url: "http://localhost/feedback", fetch, ...options })],
      onError: ({ message }) => errors.push(message),
      ...config,
    }
  })
  const launch = async (firstScreen?: Parameters<typeof start>[1]) => {
    const app = await start({}, firstScreen)
    const open = async () => {
      await act(() => void app.amplify.open("critical"))
      await settle()
    }
    return { ...app, open }
  }
  return { launch, network, posts, errors }
}

const NEVER_DUE = { rules: [{ rule: "minCount", event: "never_tracked", count: 1 }] } as const

it("a button in Settings brings the box up over Settings while Home is held, in Home's words", async () => {
  const { launch, posts } = appWith(NEVER_DUE)
  const app = await launch(({ FeedbackPrompt }) => (
    <FeedbackPrompt hold text={{ commentSend: "Off it goes" }} />
  ))
  await app.open()
  expect(within(dialog()!).getByTestId("amplify-comment")).toBeOnTheScreen()
  views.focused = undefined
  await fireEvent(dialog()!, "show")
  expect(views.focused === box()).toBe(true)
  await fireEvent.changeText(box(), "Slow")
  await press("Off it goes")
  expect(posts).toMatchObject([{ comment: "Slow" }])
  await press("Close")
  await app.show(({ FeedbackPrompt }) => <FeedbackPrompt />)
  expect(screen.toJSON()).toBeNull()
})

it("with no prompt mounted the provider shows the box, the back button cancels, and the sheet comes later", async () => {
  const requestReview = jest.fn(async () => {})
  const { nativeReview } = await import("@amplify/collectors-stores")
  const { launch } = appWith({ flow: "silent", positive: [nativeReview({ requestReview })] })
  const app = await launch(() => null)
  await app.open()
  await fireEvent(dialog()!, "requestClose")
  await settle()
  expect([dialog(), app.amplify.promptState().step]).toEqual([null, "hidden"])
  await app.show(({ FeedbackPrompt }) => <FeedbackPrompt />)
  await pass(60 * SECOND)
  expect(requestReview).toHaveBeenCalledTimes(1)
})

it("the dialog makes room for the keyboard", async () => {
  const app = await appWith(NEVER_DUE).launch(() => null)
  await app.open()
  const backdrop = () => dialog()!.queryAll(({ props }) => "onAccessibilityEscape" in props)[0]!
  await fireEvent(backdrop(), "layout", {
    persist: () => {},
    nativeEvent: { layout: { x: 0, y: 0, ...WINDOW } },
  })
  const endCoordinates = { screenX: 0, screenY: WINDOW.height - 300, width: WINDOW.width, height: 300 }
  const event = OS === "ios" ? "keyboardWillShow" : "keyboardDidShow"
  await act(() => reactNative().DeviceEventEmitter.emit(event, { endCoordinates }))
  await settle()
  expect(backdrop()).toHaveStyle({ paddingBottom: 300 })
})

it("a prompt that can be seen keeps the box, and focuses it at each open()", async () => {
  const app = await appWith(NEVER_DUE).launch()
  for (let call = 0; call < 2; call++) {
    views.focused = undefined
    await app.open()
    expect([dialog(), views.focused === box()]).toEqual([null, true])
  }
})

it.each([2580, WINDOW.height - 20])("a prompt at y = %i hands the box to the dialog", async (y) => {
  views.frame = { ...views.frame, y, height: 200 }
  const app = await appWith(NEVER_DUE).launch()
  await app.open()
  expect(within(dialog()!).getByTestId("amplify-comment") === card()).toBe(true)
})

it("half a comment and its stars outlive a restart, with no new showing and no keyboard", async () => {
  const { launch, posts } = appWith()
  const start = () => launch(({ FeedbackPrompt }) => <FeedbackPrompt stars />)
  await start()
  await press("2 of 5 stars")
  await press("Send feedback")
  await fireEvent.changeText(box(), "It is sl")
  await pass(2 * SECOND)
  const app = await start()
  expect([box().props.value, box().props.autoFocus, await app.count("PROMPT_SHOWN")]).toEqual([
    "It is sl",
    false,
    1,
  ])
  await press("Send")
  expect(posts).toMatchObject([{ comment: "It is sl", rating: 2 }])
})

it("offline, the thanks say that the comment waits, and nobody is told of a wrong URL", async () => {
  const { launch, network, posts, errors } = appWith(NEVER_DUE)
  network.status = undefined
  await (await launch()).open()
  await fireEvent.changeText(box(), "Slow")
  await press("Send")
  expect(screen.getByText("Thank you! Your comment hasn’t been sent yet.")).toBeOnTheScreen()
  network.status = 204
  await pass(5 * SECOND)
  expect([posts.length, errors]).toEqual([1, []])
})

it("a refused comment can be tried again", async () => {
  const { launch, network, posts } = appWith(NEVER_DUE)
  network.status = 403
  await (await launch(() => null)).open()
  await fireEvent.changeText(box(), "Slow")
  await press("Send")
  network.status = 204
  await press("Try again")
  expect(posts).toMatchObject([{ comment: "Slow" }])
  expect(within(dialog()!).getByText("Thank you for your feedback!")).toBeOnTheScreen()
})

it("the box takes an address, announces a slip in it, and links to the privacy page", async () => {
  const { launch, posts } = appWith(NEVER_DUE, { contact: true })
  const privacyUrl = "https://localhost/privacy"
  const app = await launch(({ FeedbackPrompt }) => <FeedbackPrompt disclosure privacyUrl={privacyUrl} />)
  const announce = jest.spyOn(reactNative().AccessibilityInfo, "announceForAccessibilityWithOptions")
  await app.open()
  expect(screen.getByText(/are sent with your comment/)).toBeOnTheScreen()
  await fireEvent.press(screen.getByRole("link", { name: "Privacy policy" }))
  expect(app.native.opened).toEqual([privacyUrl])

  const address = () => screen.getByLabelText(/^Email/)
  const slip = "That doesn’t look like an email address."
  await fireEvent.changeText(box(), "Slow")
  await fireEvent.changeText(address(), "ann@")
  await press("Send")
  expect(screen.getByRole("alert", { name: slip })).toHaveProp("accessibilityLiveRegion", "assertive")
  expect(address()).toHaveProp("accessibilityHint", slip)
  expect(announce.mock.calls.some(([text]) => text === slip)).toBe(OS === "ios")
  await fireEvent.changeText(address(), "ann@example.com")
  await press("Send")
  expect(posts).toMatchObject([{ comment: "Slow", contact: "ann@example.com" }])
})

it.each([
  [5, "5 of 5 stars", 5],
  [10, "0", 0],
] as const)(
  "a survey up to %i reports the score at once, and then takes a comment",
  async (scale, name, rating) => {
    const results: Array<ShowingResult> = []
    const { launch, posts } = appWith({
      flow: "survey",
      scale,
      reporters: [(result) => void results.push(result)],
    })
    await launch()
    expect(screen.queryAllByText(/^(0 – Not|10 – Very) likely$/)).toHaveLength(scale === 10 ? 2 : 0)
    await press(name)
    expect(results.at(-1)).toMatchObject({ rating, scale })
    await fireEvent.changeText(box(), "Because")
    await press("Send")
    expect(posts).toMatchObject([{ comment: "Because", rating, scale, showingId: results[0]?.id }])
  },
)

it.each([
  [undefined, { alignSelf: "stretch" } as const],
  [{ margin: 16 }, { alignSelf: "stretch" } as const],
  [{ maxWidth: 400 }, { width: "100%" } as const],
])(
  "in a centring column, a card with the style %j does not take its width from its text",
  async (style, width) => {
    await appWith().launch(({ FeedbackPrompt, View }) => (
      <View style={{ alignItems: "center" }}>
        <FeedbackPrompt style={style} />
      </View>
    ))
    expect(screen.getByTestId("amplify-opinion")).toHaveStyle(width)
    await press("Not really")
    expect(screen.getByTestId("amplify-critical")).toHaveStyle(width)
  },
)
