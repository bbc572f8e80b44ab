import { randomUUID } from "node:crypto"
import { createInbox } from "@amplify/inbox"
import { createServer, type Plugin } from "vite"
import { sourceAliases } from "../../tools/workspace/source-aliases.js"

const { PORT } = process.env
if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) < 65_536)) {
  console.error(`PORT must be a number from 0 to 65535, not "${PORT}"`)
  process.exit(1)
}

// It keeps nothing after it stops, and forwards nothing whatever the environment says.
const token = randomUUID()
const inbox = createInbox({ basePath: "/inbox", database: ":memory:", token, forwarding: {}, rateLimit: 0 })
const signInPath = `/inbox/sign-in?token=${token}`

const mountInbox: Plugin = {
  name: "inbox",
  configureServer: ({ middlewares }) =>
    void middlewares.use((request, response, next) =>
      /^\/inbox([/?]|$)/.test(request.url ?? "") ? inbox.node(request, response) : next(),
    ),
}

const server = await createServer({
  configFile: false,
  root: import.meta.dirname,
  resolve: { alias: sourceAliases },
  server: { host: "127.0.0.1", port: Number(PORT || 5173), strictPort: !!PORT },
  plugins: [mountInbox],
  define: { "import.meta.env.INBOX_LINK": JSON.stringify(signInPath) },
  clearScreen: false,
})
await server.listen()
const url = server.resolvedUrls?.local[0]
console.log(`The playground is at ${url}`)
console.log(`Sign in to its inbox at ${new URL(signInPath, url)}`)
