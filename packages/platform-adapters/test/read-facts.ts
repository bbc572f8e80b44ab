import { type Facts, type PlatformLayer, Rules } from "@amplify/core"
import { testApp } from "@amplify/testing"

/** What a rule sees of a platform. */
export const readFacts = async (device: PlatformLayer) => {
  let seen: Facts | undefined
  const app = testApp({ rules: [Rules.environment("spy", (facts) => !!(seen = facts))] }, { device })
  await app.shouldPrompt()
  return { ...seen, errors: app.errors.map(({ message }) => message) }
}
