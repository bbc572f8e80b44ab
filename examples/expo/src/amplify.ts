import { type AmplifyClient, createExpoAmplify, Presets, Rules } from "@amplify/expo"

export const amplify: AmplifyClient = createExpoAmplify({
  appStoreId: 1234567890,
  email: "help@example.com",
  namespace: __DEV__ ? "debug" : "default",
  rules: [...Presets.standard, Rules.minCount("goal_reached", 3)],
  // Without this, Android would get the system's sheet, as iOS does.
  overrides: [{ when: { os: "android" }, flow: "open" }],
  onError: console.warn,
})
