// cases.test.ts
import { testApp, testLauncher } from "@amplify/testing"
import "@amplify/testing/vitest"
import { expect, test } from "vitest"
import { rateUs } from "./rate-us.js"

test("asks after the second purchase", async () => {
  const app = testApp(rateUs)
  await app.track("purchase")
  await expect(app).toBeBlockedBy("minCount")
  await app.track("purchase")
  await expect(app).toPrompt()
})

test.each([
  { answer: "later", days: 59, asks: false },
  { answer: "later", days: 60, asks: true },
  { answer: "never", days: 1000, asks: false },
  { answer: "positive", days: 1000, asks: false },
] as const)("$days days after $answer, asks: $asks", async ({ answer, days, asks }) => {
  // Given a user who has been asked
  const app = testApp(rateUs, { launcher: testLauncher(true) })
  await app.track("purchase", 2)
  await app.prompt()
  // When they answer, and time passes
  await app.answer(answer)
  await app.passDays(days)
  await app.restart()
  // Then
  expect(await app.shouldPrompt()).toBe(asks)
})
