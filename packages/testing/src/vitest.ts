// Importing this adds the matchers to Vitest.
import { expect } from "vitest"
import { type AmplifyMatchers, matchers } from "./matchers.js"

declare module "vitest" {
  interface Assertion {
    toPrompt: AmplifyMatchers["toPrompt"]
    toBeBlockedBy: AmplifyMatchers["toBeBlockedBy"]
  }
}

expect.extend(matchers)
