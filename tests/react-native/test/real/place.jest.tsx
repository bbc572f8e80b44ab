import { WINDOW } from "@amplify/native-doubles"
import { expect, it } from "@jest/globals"
import { fireEvent, screen } from "@testing-library/react-native"
import { install, pass, SECOND, settle } from "../../src/app.js"
import { views } from "../../src/views.js"

const question = () => screen.queryByText("Enjoying the app?")
const installDue = () => install(async () => ({ rules: [] }))
const moveViews = (to: { x?: number; y?: number }) => (views.frame = { ...views.frame, ...to })

const measurementsIn = async (milliseconds: number) => {
  const before = views.measurements
  await pass(milliseconds)
  return views.measurements - before
}

it("a long list's footer counts nothing until it is scrolled to, and then stays", async () => {
  moveViews({ y: 4000 })
  const app = await installDue()({}, ({ FeedbackPrompt, FlatList, View }) => (
    <FlatList data={[1, 2, 3]} renderItem={() => <View />} ListFooterComponent={<FeedbackPrompt />} />
  ))
  await pass(10 * SECOND)
  expect([question(), await app.count("PROMPT_SHOWN")]).toEqual([null, 0])

  moveViews({ y: WINDOW.height - 1 })
  await pass(SECOND)
  expect(await app.count("PROMPT_SHOWN")).toBe(1)
  moveViews({ y: 4000 })
  expect(await measurementsIn(10 * SECOND)).toBe(0)
  expect(question()).toBeOnTheScreen()
})

it.each([{ y: -1 }, { y: WINDOW.height }, { x: WINDOW.width }, { x: -WINDOW.width }])(
  "a place at %j counts nothing until a layout brings it in",
  async (place) => {
    moveViews(place)
    const app = await installDue()()
    expect(await app.count("PROMPT_SHOWN")).toBe(0)
    moveViews({ x: 0, y: 0 })
    await fireEvent(screen.getByTestId("amplify-probe"), "layout")
    await settle()
    expect(question()).toBeOnTheScreen()
  },
)

it("a place in display: none counts nothing until it is displayed", async () => {
  const app = await installDue()({}, ({ FeedbackPrompt, View }) => (
    <View style={{ display: "none" }}>
      <FeedbackPrompt />
    </View>
  ))
  await pass(10 * SECOND)
  expect(await app.count("PROMPT_SHOWN")).toBe(0)
  await app.show(({ FeedbackPrompt, View }) => (
    <View>
      <FeedbackPrompt />
    </View>
  ))
  await pass(SECOND)
  expect(await app.count("PROMPT_SHOWN")).toBe(1)
})

it("a covered screen that holds its prompt counts nothing until it has the focus", async () => {
  const app = await installDue()({}, ({ FeedbackPrompt }) => <FeedbackPrompt hold />)
  await pass(10 * SECOND)
  expect([views.measurements, await app.count("PROMPT_SHOWN")]).toEqual([0, 0])
  await app.show(({ FeedbackPrompt }) => <FeedbackPrompt hold={false} />)
  expect(question()).toBeOnTheScreen()
})

it("measures once a second while it is due and unseen, but not when away or unmounted", async () => {
  moveViews({ y: 4000 })
  const app = await installDue()()
  expect(await measurementsIn(10 * SECOND)).toBe(10)
  await app.moveTo("background")
  expect(await measurementsIn(10 * SECOND)).toBe(0)
  await app.moveTo("active")
  expect(await measurementsIn(10 * SECOND)).toBe(10)
  await app.show(() => null)
  expect(await measurementsIn(10 * SECOND)).toBe(0)
})

it("draws and measures nothing while the rules say no", async () => {
  await install(async () => ({}))()
  await pass(10 * SECOND)
  expect([screen.toJSON(), views.measurements]).toEqual([null, 0])
})
