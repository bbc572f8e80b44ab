import { Data } from "effect"
import { HttpServerResponse } from "effect/http"

/** A request that the inbox does not carry out. Its message is for the sender. */
export class Refusal extends Data.TaggedError("Refusal")<{
  readonly status: number
  readonly message: string
  readonly headers?: Readonly<Record<string, string>>
}> {
  get response(): HttpServerResponse.HttpServerResponse {
    const { status, headers, message } = this
    return HttpServerResponse.jsonUnsafe({ error: message }, { status, headers })
  }
}
