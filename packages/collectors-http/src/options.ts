import { checkOption } from "@amplify/core/adapter"

/** Where to post, and how. It is all that `httpReporter` takes. */
export interface EndpointOptions {
  readonly url: string
  /** Asked at each try and never stored, so a token can be fresh. */
  readonly headers?: () => Record<string, string> | PromiseLike<Record<string, string>>
  /** Replaces the global `fetch`, for instance to set `credentials`. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>
}

/** What `http` takes. */
export interface HttpOptions extends EndpointOptions {
  /** The app's own facts, such as the screen or the plan. Asked when the user sends, and posted as JSON. */
  readonly context?: () => Readonly<Record<string, unknown>>
  /** Posts the stars, with an empty comment, when the user cancels the comment box. */
  readonly postRatingAlone?: boolean
  /** An earlier URL, under which comments from an older release may still wait. See `docs/upgrading.md`. */
  readonly formerUrl?: string
  /** Adds an optional field for an email address to the comment box. */
  readonly contact?: boolean
}

export const checkOptions = (options: HttpOptions): void => {
  checkOption(/^(https?:\/\/|\/)\S+$/i.test(options?.url), "url", "be an http or https address, or a path")
  for (const name of ["headers", "context"] as const)
    checkOption(
      ["function", "undefined"].includes(typeof options[name]),
      name,
      `be a function that gives the ${name}`,
    )
}
