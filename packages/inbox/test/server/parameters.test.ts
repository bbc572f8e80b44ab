import { expect, it } from "vitest"
import { feedback, mounted } from "./client.js"

it.each([
  ["GET", "comments?limit=500", "`limit` must be a whole number from 1 to 200."],
  ["GET", "comments?rating=x", "`rating` must be a whole number from 0 to 10."],
  ["GET", "comments?status=new", "`status` must be open, done, spam or all."],
  ["GET", "results?to=2026-02-30", "`to` must be a day such as 2026-12-31."],
  ["GET", "comments?email=a@example.com", "`email` is not a parameter of this route."],
  ["GET", "comments.csv?constructor=", "`constructor` is not a parameter of this route."],
  ["GET", "results?user=ann", "`user` is not a parameter of this route."],
  ["GET", "comments?contact=", "`contact` must not be empty."],
  ["DELETE", "comments?user=a&user=b", "`user` must be given only once."],
  ["DELETE", "comments?user=a&contact=b", "Give either `user` or `contact`, and nothing else."],
  ["DELETE", "comments/a?dryRun=1", "`dryRun` is not a parameter of this route."],
  ["PATCH", "comments/a", "`status` in the body must be open, done or spam."],
])("says what is wrong with %s %s", async (method, path, error) => {
  const reply = await mounted().api(`/api/${path}`, { method, body: method === "PATCH" ? "{}" : undefined })
  expect([reply.status, await reply.json()]).toEqual([400, { error }])
})

it("names the wrong parameter of a page", async () => {
  expect(await (await mounted().api("/results?period=x")).text()).toContain(
    "`period` is missing or not valid.",
  )
})

it("lists the comments of one user", async () => {
  const { post, comments } = mounted({ identify: (request) => request.headers.get("x-user") })
  for (const id of ["ann b", "ann+b"]) await post("/feedback", feedback({ id }), { "x-user": id })
  expect(await comments("user=ann+b")).toMatchObject([{ id: "ann b" }])
  expect(await comments("user=ann%2Bb")).toMatchObject([{ id: "ann+b" }])
})
