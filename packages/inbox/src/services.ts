import { Layer } from "effect"
import { forwardingLayer } from "./forwarding/layer.js"
import type { InboxServices } from "./http/app.js"
import { forwardingFromEnvironment, type InboxOptions, variable } from "./options.js"
import { storeLayer } from "./store/layer.js"

/** The store and the forwarding that the options name, or else the environment. */
export const servicesLayer = ({
  database = variable("DATABASE") ?? "inbox.db",
  forwarding = forwardingFromEnvironment(),
  publicUrl,
}: InboxOptions): Layer.Layer<InboxServices, { readonly message: string }> =>
  Layer.provideMerge(forwardingLayer({ ...forwarding, inboxUrl: publicUrl }), storeLayer(database))
