import type { AmplifyConfig } from "@amplify/core"
import { createPresenter } from "@amplify/core/presenter"
import { testApp, testCollector } from "@amplify/testing"
import { expect, it } from "vitest"

const setUp = (config: AmplifyConfig = {}) =>
  testApp({
    flow: "survey",
    rules: [],
    // It has no script, so a call fails the test.
    positive: [testCollector("store")],
    critical: [testCollector("box", true, { kind: "comment", takesRatingAlone: true })],
    reporters: [() => {}],
    ...config,
  })

const rate = (rating: number) => ({ answer: "rate", rating }) as const

it.each([
  [5, 1],
  [5, 5],
  [10, 0],
  [10, 10],
] as const)("on a scale of %i, a score of %i leads to the box and then to thanks", async (scale, rating) => {
  const app = setUp({ scale })
  await app.prompt()
  await app.answer(rate(rating))
  expect([app.state.step, app.results.at(-1)]).toMatchObject([
    "comment",
    { rating, scale, outcome: "answered" },
  ])
  await app.answer({ answer: "send", comment: "Because" })
  expect(app.calls).toEqual([{ collector: "box", outlet: "critical", rating, comment: "Because" }])
  expect(app.events).toEqual(["PROMPT_SHOWN", "USER_GAVE_FEEDBACK", "THANKS_SHOWN"])
  expect(app.results.at(-1)).toMatchObject({ outcome: "feedback" })
  expect(app.results.at(-1)).not.toHaveProperty("opinion")
})

it.each([
  [5, 0],
  [5, 6],
  [10, 11],
  [10, 2.5],
  [10, NaN],
] as const)("on a scale of %i, %d is no answer", async (scale, rating) => {
  const app = setUp({ scale })
  await app.prompt()
  await expect(app.answer(rate(rating))).rejects.toThrow("is no answer")
})

it.each(["primary", "secondary"] as const)(
  "thanks a user who presses %s under an empty box",
  async (button) => {
    const app = setUp({ scale: 10 })
    await app.prompt()
    const presenter = createPresenter(app.amplify)
    const { scores, scoreEnds } = presenter.view()!
    expect([scores?.map(({ label }) => label).join(), scoreEnds]).toEqual([
      "0,1,2,3,4,5,6,7,8,9,10",
      { low: "Not likely", high: "Very likely" },
    ])
    scores![0].press()
    presenter.view()![button]!.press()
    await app.idle()
    expect([app.state.step, app.calls]).toEqual([
      "thanks",
      [{ collector: "box", outlet: "critical", rating: 0 }],
    ])
  },
)

it("opens no link after the score where there is no comment collector", async () => {
  const app = setUp({ critical: [testCollector("mail")] })
  await app.prompt()
  await app.answer(rate(2))
  expect([app.state.step, app.calls]).toEqual(["thanks", []])
})

it("by default needs no collector, and asks again four months after an answer", async () => {
  const app = testApp({ flow: "survey" })
  await app.useForDays(7)
  expect(await app.prompt()).toBe(true)
  await app.answer(rate(4))
  await app.passDays(119)
  expect(await app.shouldPrompt()).toBe(false)
  await app.passDays(1)
  expect(await app.shouldPrompt()).toBe(true)
})

it("refuses another scale", () => {
  expect(() => setUp({ scale: 7 as never })).toThrow("scale must be one of 5, 10")
})
