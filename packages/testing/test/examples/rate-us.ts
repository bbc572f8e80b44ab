// rate-us.ts
import { playStore } from "@amplify/collectors-play"
import { type AmplifyConfig, Rules } from "@amplify/core"

export const rateUs: AmplifyConfig = {
  flow: "open",
  rules: [Rules.minCount("purchase", 2), Rules.maxCount("USER_GAVE_POSITIVE_FEEDBACK", 1)],
  positive: [playStore()],
}
