// What the tests do to an inbox over HTTP.
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { join } from "node:path"
import { ROOT, startProgram } from "@amplify/harness"
import { type Comment, createInbox, type InboxOptions } from "@amplify/inbox"
import { onTestFinished } from "vitest"

export const TOKEN = "a-token-for-tests"
const BEARER = { authorization: `Bearer ${TOKEN}` }

/** A comment with the fields that the first release posts. */
export const feedback = (fields: object = {}) => ({
  id: crypto.randomUUID(),
  comment: "The export is slow",
  rating: 2,
  outlet: "critical",
  namespace: "default",
  createdAt: "2026-01-02T03:04:05.000Z",
  facts: { app: { name: "Notes", id: "notes", versionName: "2.1" }, platform: "web", os: "ios", stores: [] },
  ...fields,
})

export const clientOf = (send: (path: string, init: RequestInit) => Promise<Response>) => {
  const request = (path: string, init: RequestInit = {}) => send(path, { redirect: "manual", ...init })
  const api = (path: string, init?: RequestInit) => request(path, { headers: BEARER, ...init })
  const post = (path: string, body: unknown, headers: Record<string, string> = {}) =>
    request(path, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    })
  /** All that match, over as many pages as it takes. */
  const comments = async (query = "") => {
    const all: Array<Comment> = []
    for (let next = `/api/comments?${query}`; next;) {
      const page = await (await api(next)).json()
      all.push(...page.comments)
      next = page.next
    }
    return all
  }
  const signIn = (token = TOKEN, headers = {}) =>
    request("/sign-in", { method: "POST", headers, body: new URLSearchParams({ token }) })
  return { request, api, post, comments, signIn }
}

export const cookieOf = (response: Response) => ({
  cookie: response.headers.get("set-cookie")!.split(";")[0],
})

/** An inbox that lasts until the test ends. */
export const inboxWith = (options: InboxOptions = {}) => {
  const inbox = createInbox({ database: ":memory:", token: TOKEN, ...options })
  onTestFinished(inbox.dispose)
  return inbox
}

/** Calls an inbox as a Fetch handler. */
export const mounted = (options?: InboxOptions) => {
  const inbox = inboxWith(options)
  return clientOf((path, init) => inbox(new Request(`https://app.example${path}`, init)))
}

/** Serves copies of an inbox on loopback. Its requests go to each in turn. */
export const served = async (options?: InboxOptions, copies = 1) => {
  const start = async () => {
    const server = createServer(inboxWith(options).node)
    await once(server.listen(0, "127.0.0.1"), "listening")
    onTestFinished(() => void server.close().closeAllConnections())
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  }
  const urls = await Promise.all(Array.from({ length: copies }, start))
  let turn = 0
  return { url: urls[0], ...clientOf((path, init) => fetch(urls[turn++ % copies] + path, init)) }
}

/** Runs the command from its sources, after the shell commands in `before`. */
export const runCommand = (flags: Array<string>, { token = TOKEN, before = ":" } = {}) => {
  const command = [process.execPath, "--import=tsx", join(ROOT, "packages/inbox/src/cli.ts"), ...flags]
  const program = startProgram("sh", ["-c", `${before}; exec "$@"`, "sh", ...command], {
    cwd: ROOT,
    env: { AMPLIFY_INBOX_TOKEN: token },
  })
  onTestFinished(async () => {
    program.process.kill("SIGKILL")
    await program.ended
  })
  return program
}

export const startCommand = async (database: string, options?: Parameters<typeof runCommand>[1]) => {
  const program = runCommand(["--port=0", "--rate-limit=0", `--database=${database}`], options)
  const url = await program.url(/listening/)
  return { program, url, ...clientOf((path, init) => fetch(url + path, init)) }
}
