// Importing this adds the matchers to Jest's global `expect`.
import { type AmplifyMatchers, matchers } from "./matchers.js"

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Jest declares its matchers in one.
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- To merge, it needs Jest's own parameter.
    interface Matchers<R> {
      toPrompt: AmplifyMatchers["toPrompt"]
      toBeBlockedBy: AmplifyMatchers["toBeBlockedBy"]
    }
  }
}

declare const expect: { extend(added: typeof matchers): void }

expect.extend(matchers)
