import { Effect, Layer } from "effect"
import { forwardingLayer } from "./forwarding/layer.js"
import { type ConfigError, destinationsOf } from "./forwarding/options.js"
import type { InboxServices } from "./http/app.js"
import { forwardingFromEnvironment, type InboxOptions, variable } from "./options.js"
import { storeLayer } from "./store/layer.js"
import type { StoreError } from "./store/store-error.js"

/** The store and the forwarding that the options name, or else the environment. A wrong destination throws here. */
export const servicesLayer = ({
  database = variable("DATABASE") ?? "inbox.db",
  forwarding = forwardingFromEnvironment(),
  publicUrl,
}: InboxOptions): Layer.Layer<InboxServices, StoreError | ConfigError> => {
  const forwardingOptions = { ...forwarding, inboxUrl: publicUrl }
  Effect.runSync(destinationsOf(forwardingOptions))
  return Layer.provideMerge(forwardingLayer(forwardingOptions), storeLayer(database))
}
