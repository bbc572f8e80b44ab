// What the box tells the user about their comment is true.
import { createPresenter } from "@amplify/core/presenter"
import { testCollector } from "@amplify/testing"
import { expect, it } from "vitest"
import { appOnNetwork, type Condition } from "./network.js"

const send = async (condition: Condition, ...settings: Parameters<typeof appOnNetwork>) => {
  const world = appOnNetwork(...settings)
  const { app, network } = world
  await app.prompt()
  await app.answer("critical", "agree", { answer: "edit", comment: "Slow", contact: "ann@example.com" })
  network.condition = condition
  await app.answer("send")
  return { ...world, view: createPresenter(app.amplify, { thanksMs: 3000 }).view }
}

it("posts the address and the showing with the comment", async () => {
  const { app, posts, view } = await send("working", {}, { contact: true })
  expect(posts.comments).toMatchObject([
    { comment: "Slow", contact: "ann@example.com", showingId: app.results[0].id },
  ])
  expect(view()?.title).toBe("Thank you for your feedback!")
})

it("offers to try again after a refusal, and counts the feedback once", async () => {
  const { app, network, posts, view } = await send(403)
  expect([view()?.step, view()?.primary?.label, app.results.at(-1)?.outcome]).toEqual([
    "fallback",
    "Try again",
    "failed",
  ])
  network.condition = "working"
  await app.answer("retry")
  expect([app.state.step, posts.comments.length, app.results.at(-1)?.outcome]).toEqual([
    "thanks",
    1,
    "feedback",
  ])
  expect(app.events.filter((event) => event === "USER_GAVE_FEEDBACK")).toHaveLength(1)
})

it("says that a stored comment has not been sent, and offers the next address, until it has been", async () => {
  const mail = testCollector("mail", undefined, { fallback: () => "help@example.com" })
  const { app, network, view } = await send("offline", { critical: [mail] })
  expect(view()).toMatchObject({
    step: "thanks",
    title: "Thank you! Your comment hasn’t been sent yet.",
    fallback: "help@example.com",
    fade: undefined,
  })
  network.condition = "working"
  await app.pass(60_000)
  expect([view()?.title, view()?.fallback]).toEqual(["Thank you for your feedback!", undefined])
})

it("sends a comment again, unseen, whose sending a restart cut short", async () => {
  const { app, posts } = appOnNetwork()
  await app.prompt()
  await app.answer("critical", "agree", { answer: "edit", comment: "Slow" })
  app.storage.become(({ key }) => (key.endsWith("outbox") ? "hanging" : "working"))
  void app.amplify.answer("send")
  await app.close()
  app.storage.become("working")
  await app.launch()
  await expect.poll(() => posts.results.at(-1)?.outcome).toBe("feedback")
  await app.amplify.open("critical")
  expect([posts.comments, app.state.comment]).toMatchObject([
    [{ comment: "Slow", showingId: app.results[0].id }],
    undefined,
  ])
})
