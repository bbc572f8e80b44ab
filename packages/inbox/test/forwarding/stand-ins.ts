// Loopback servers in place of the services. The chats refuse what their documentation says they refuse.
import { serve } from "@amplify/harness"
import { onTestFinished } from "vitest"

export interface SlackMessage {
  readonly text: string
  readonly blocks: ReadonlyArray<{
    text?: { type: string; text: string }
    elements?: Array<{ text: string }>
  }>
}

type Reply = Response | undefined

/** Keeps every request. `url` has a secret in its path, as the real ones do. */
export const endpoint = async <Body>(reply: (body: Body, request: Request) => Reply | Promise<Reply>) => {
  const requests: Array<{ body: Body; text: string; headers: Record<string, string> }> = []
  const accepted: Array<Body> = []
  const server = await serve(async (request) => {
    const text = await request.text()
    const body = JSON.parse(text) as Body
    requests.push({ body, text, headers: Object.fromEntries(request.headers) })
    const response = await reply(body, request)
    if (response?.ok) accepted.push(body)
    return response
  })
  onTestFinished(server.close)
  return { url: `${server.url}/hooks/t0p-s3cret`, requests, accepted, close: server.close }
}

export const status = (code: number, headers?: Record<string, string>, body?: string): Response =>
  new Response(body, { status: code, headers })

export const slackStandIn = (now: () => number) => {
  let last = -Infinity
  return endpoint<SlackMessage>(({ text, blocks }) => {
    if (now() - last < 1000) return status(429, { "retry-after": "1" }, "rate_limited")
    last = now()
    const texts = blocks.flatMap((block) => block.elements ?? block.text ?? [])
    const fits = texts.every(({ text }) => text.length > 0 && text.length <= 3000)
    return fits && text.length <= 40_000 && blocks.length <= 50
      ? status(200, {}, "ok")
      : status(400, {}, "invalid_blocks")
  })
}

export const discordStandIn = () =>
  endpoint<{ content: string }>(({ content }, { url }) => {
    if (new URL(url).searchParams.get("wait") !== "true") return status(500)
    return content.length > 0 && content.length <= 2000
      ? Response.json({ id: "1" })
      : Response.json({ code: 50035, message: "Invalid Form Body" }, { status: 400 })
  })
