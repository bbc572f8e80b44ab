// WebKitGTK through W3C WebDriver. All but loopback goes to a proxy that drops it.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { scratchFolder, serve } from "@amplify/harness"
import { vi } from "vitest"
import { type CleanUp, startDisplay } from "./display.js"
import type { Engine } from "./engines.js"

export const launchWebKit = async (cleanUp: CleanUp): Promise<Engine> => {
  const proxy = await serve(() => undefined)
  cleanUp(proxy.close)
  const home = scratchFolder(cleanUp)
  const env = {
    ...process.env,
    DISPLAY: await startDisplay(cleanUp),
    XDG_CACHE_HOME: home,
    XDG_DATA_HOME: home,
    // Drawing through a software GPU takes most of a core.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  }
  const { url, port, close } = await serve(() => undefined)
  await close()
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" })
  cleanUp(() => void driver.kill())
  await once(driver, "spawn")

  const call = async <A>(method: string, path: string, body?: object): Promise<A> => {
    const response = await fetch(url + path, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw Error(`${path}: ${value.error}: ${value.message}`)
    return value
  }
  await vi.waitFor(() => call("GET", "/status"), { timeout: 30_000 })

  const address = `127.0.0.1:${proxy.port}`
  const { sessionId } = await call<{ sessionId: string }>("POST", "/session", {
    capabilities: {
      alwaysMatch: {
        proxy: { proxyType: "manual", httpProxy: address, sslProxy: address, noProxy: ["127.0.0.1"] },
      },
    },
  })
  const session = `/session/${sessionId}`
  cleanUp(() => call("DELETE", session))
  const post = <A>(path: string, body: object = {}) => call<A>("POST", session + path, body)
  const first = await call<string>("GET", `${session}/window`)

  return {
    open: async (url) => {
      await post("/window", { handle: first })
      // A second tab would stay hidden.
      const { handle } = await post<{ handle: string }>("/window/new", { type: "window" })
      const inWindow = async <A>(path: string, body?: object) => {
        await post("/window", { handle })
        return post<A>(path, body)
      }
      await inWindow("/url", { url })
      return {
        evaluate: (code) => inWindow("/execute/sync", { script: `return (${code})`, args: [] }),
        click: async (value) => {
          const element = await inWindow<object>("/element", { using: "xpath", value })
          await post(`/element/${Object.values(element)[0]}/click`)
        },
        close: async () => {
          await post("/window", { handle })
          await call("DELETE", `${session}/window`)
        },
      }
    },
  }
}
