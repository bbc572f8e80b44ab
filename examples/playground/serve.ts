import { createServer } from "vite"
import { sourceAliases } from "../../tools/workspace/source-aliases.js"

const { PORT } = process.env
if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) < 65_536)) {
  console.error(`PORT must be a number from 0 to 65535, not "${PORT}"`)
  process.exit(1)
}

const server = await createServer({
  configFile: false,
  root: import.meta.dirname,
  resolve: { alias: sourceAliases },
  server: { host: "127.0.0.1", port: Number(PORT || 5173), strictPort: !!PORT },
  clearScreen: false,
})
await server.listen()
console.log(`The playground is at ${server.resolvedUrls?.local[0]}`)
