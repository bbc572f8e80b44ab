import * as Context from "effect/Context"
import type { AmplifyClient } from "./client.js"
import { type AmplifyConfig, checkConfig, checkLayer } from "./config.js"
import { assemble } from "./assembly.js"
import { clientOf } from "./instance.js"
import { makeGuard } from "../runtime/guard.js"
import { makeLayerBuilder } from "../runtime/layer-builder.js"
import { systemTime } from "../runtime/time.js"
import type { PlatformLayer } from "../services/platform.js"
import type { StorageLayer } from "../services/storage.js"

/** What `createAmplify` takes. */
export interface AmplifyOptions extends AmplifyConfig {
  readonly platform: PlatformLayer
  readonly storage: StorageLayer
}

/**
 * Creates an instance and counts a launch. A wrong option throws here; nothing throws later.
 *
 * @example
 * const amplify = createAmplify({
 *   platform: browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
 *   storage: indexedDb(),
 *   positive: [playStore()],
 *   critical: [email({ to: "help@example.com" })],
 * })
 */
export const createAmplify = (options: AmplifyOptions): AmplifyClient => {
  checkLayer(options?.platform, "platform", "browser({ app })")
  checkLayer(options.storage, "storage", "indexedDb()")
  checkConfig(options)
  const { build, release } = makeLayerBuilder()
  const services = { platform: build(options.platform), storage: build(options.storage), release }
  const guard = makeGuard(options, Context.empty(), systemTime)
  return clientOf(assemble(options, guard, services), guard)
}
