// Usage: app-server PORT
import { createAmplifyServer } from "@amplify/core/server"
import { postgres } from "@amplify/storage-adapters/postgres"
import { serve } from "../../tools/harness/src/serve.js"

const server = createAmplifyServer({
  app: { name: "Notes", id: "com.example.notes", versionName: "1" },
  storage: postgres({ url: process.env.DATABASE_URL!, table: "crowd" }),
  onError: console.error,
})
const { url } = await serve(
  server.handler({ identify: ({ headers }) => headers.get("authorization") }),
  Number(process.argv[2]),
)
console.log(url)
