import type { AmplifyClient } from "../instance/client.js"
import { deferAmplify } from "./deferred.js"

/**
 * Stands in for an instance until the app is idle, then loads it. Calls made until then are kept in
 * order. If loading fails, `onError` hears of it and the answer is "don't ask".
 *
 * @example
 * export const amplify = lazyAmplify(() => import("./amplify").then((module) => module.amplify))
 */
export const lazyAmplify = (
  load: () => PromiseLike<AmplifyClient>,
  options: { readonly onError?: (cause: unknown) => void; readonly timeoutMs?: number } = {},
): AmplifyClient => {
  const { client, loadWhenIdle } = deferAmplify(load, options)
  void loadWhenIdle()
  return client
}
