// cases.jest.js
import { testApp } from "@amplify/testing"
import "@amplify/testing/jest"
import { rateUs } from "./rate-us.js"

test("never ends it", async () => {
  const app = testApp(rateUs)
  await app.track("purchase", 2)
  await app.prompt()
  await app.answer("never")
  await app.passDays(1000)
  await expect(app).toBeBlockedBy("USER_CHOSE_NEVER")
})
