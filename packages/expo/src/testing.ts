import type { AmplifyConfig, Facts, Store } from "@amplify/core"
import { withAmendedFacts } from "@amplify/core/adapter"
import { configFor } from "./config.js"
import type { ExpoAmplifyOptions } from "./options.js"

/** As in the app, the web has no install source, and the installer's store counts as on the device. */
const installedFrom = (facts: Facts, installSource?: Store): Facts =>
  !installSource || facts.installSource || facts.platform === "browser"
    ? facts
    : { ...facts, installSource, stores: [...new Set([...facts.stores, installSource])] }

/**
 * The configuration that `createExpoAmplify` makes of these options, for `@amplify/testing`. Its review
 * sheet accepts every request, and it loads no native module. `installSource` applies unless the test's
 * device has its own.
 *
 * @example
 * const app = testApp(testConfig(options))
 */
export const testConfig = (options: ExpoAmplifyOptions = {}): AmplifyConfig =>
  withAmendedFacts(configFor(options, { requestReview: () => Promise.resolve() }), (facts) =>
    installedFrom(facts, options.installSource),
  )
