// A device may send fields that the server does not know. What the handler stores must stay readable.
import { emptyHistory, encodeHistory } from "@amplify/core/adapter"
import { createAmplifyServer } from "@amplify/core/server"
import { postgres } from "@amplify/storage-adapters/postgres"
import { expect, it, onTestFinished, vi } from "vitest"
import { createDatabase } from "./databases.js"

const url = await createDatabase()

const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth)
const shortNumbers = (count: number) => `[${Array(count).fill("1e20").join()}]`

it.each([
  ["nested 999 deep", 200, undefined, nested(999)],
  ["nested 1,000 deep", 422, undefined, nested(1000)],
  ["nested 5,000 deep", 422, undefined, nested(5000)],
  ["of 950 kB that grows past the default limit", 413, undefined, shortNumbers(190_000)],
  ["that grows past the app's own limit", 413, 2000, shortNumbers(200)],
  ["that grows past what a history can hold", 422, 10_000_000, shortNumbers(190_000)],
])("answers an extra field %s with %i", async (name, status, maxBytes, extra) => {
  const onError = vi.fn()
  const server = createAmplifyServer({
    app: { name: "Notes", id: "com.example.notes", versionName: "1" },
    storage: postgres({ url }),
    timeoutMs: 60_000,
    onError,
  })
  onTestFinished(server.dispose)
  const handler = server.handler({ identify: () => name, maxBytes })
  const call = (init?: RequestInit) => handler(new Request("http://localhost/?namespace=default", init))

  const history = encodeHistory(emptyHistory(7)).replace(/\}$/, `,"extra":${extra}}`)
  const response = await call({ method: "PUT", body: JSON.stringify({ revision: null, history }) })
  expect(response.status).toBe(status)
  expect(await (await call()).json()).toMatchObject({ history: status === 200 ? history : null })
  expect(onError).not.toHaveBeenCalled()
})
