import { type Feedback, http, type HttpOptions, httpReporter } from "@amplify/collectors-http"
import type { AmplifyConfig, ShowingResult } from "@amplify/core"
import { testApp } from "@amplify/testing"

export type Condition = "working" | "offline" | "losing replies" | number

/** An app with both endpoints. `posts` has every body that reached one, in order. */
export const appOnNetwork = (config: AmplifyConfig = {}, options: Partial<HttpOptions> = {}) => {
  const network = { condition: "working" as Condition }
  const posts = { comments: [] as Array<Feedback>, results: [] as Array<ShowingResult> }
  const fetch: HttpOptions["fetch"] = async (url, { body }) => {
    const { condition } = network
    if (typeof condition === "number") return new Response(null, { status: condition })
    if (condition !== "offline")
      posts[url === "/feedback" ? "comments" : "results"].push(JSON.parse(`${body}`))
    if (condition !== "working") throw TypeError("Network request failed")
    return new Response(null, { status: 204 })
  }
  const app = testApp({
    rules: [],
    reporters: [httpReporter({ url: "/results", fetch })],
    ...config,
    critical: [http({ url: "/feedback", fetch, ...options }), ...(config.critical ?? [])],
  })
  const waiting = (name: string) =>
    app.storage.contents.get(`amplify/collectors/default/${name}`)?.split("\n") ?? []
  return { app, network, posts, waiting }
}
