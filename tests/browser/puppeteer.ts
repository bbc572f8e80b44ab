// Browsers through Puppeteer, which can drive Firefox and leaves hidden tabs and prerendering as they are.
import { serve } from "@amplify/harness"
import { type Browser, launch } from "puppeteer-core"
import { onTestFinished } from "vitest"
import { findBrowser, LAUNCH } from "./chromium.js"
import type { CleanUp } from "./display.js"

interface Options {
  /** By default the browser closes when the test ends. */
  readonly cleanUp?: CleanUp
}

const closing = (browser: Browser, cleanUp: CleanUp) => (cleanUp(() => browser.close()), browser)

/** With a `display` it is headed. */
export const launchChromium = async (
  args: Array<string> = [],
  { cleanUp = onTestFinished, display }: Options & { readonly display?: string } = {},
): Promise<Browser> =>
  closing(
    await launch({
      ...LAUNCH,
      ...(display && { headless: false, env: { ...process.env, DISPLAY: display } }),
      enableExtensions: true,
      args: [...LAUNCH.args, "--no-sandbox", ...args],
    }),
    cleanUp,
  )

/** All but loopback goes to a proxy that drops it, and no name is looked up. */
export const launchFirefox = async ({
  cleanUp = onTestFinished,
  userDataDir,
}: Options & { readonly userDataDir?: string } = {}): Promise<Browser> => {
  const executablePath = findBrowser("Firefox", "firefox-esr", "firefox")
  const proxy = await serve(() => undefined)
  cleanUp(proxy.close)
  const extraPrefsFirefox = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": proxy.port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": proxy.port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.healthreport.uploadEnabled": false,
    "toolkit.telemetry.enabled": false,
  }
  return closing(
    await launch({ browser: "firefox", executablePath, extraPrefsFirefox, userDataDir }),
    cleanUp,
  )
}
