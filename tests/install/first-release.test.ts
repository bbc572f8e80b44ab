// Today's devices and servers, mixed with those of the first release, whose code comes from the repository's history.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { bundle, ROOT, scratchFolder, serve } from "@amplify/harness"
import { afterAll, expect, it, onTestFinished } from "vitest"
import { unpackRelease } from "../../tools/apps/release.js"

const folder = scratchFolder(afterAll)
const entry = join(folder, "entry.ts")
writeFileSync(
  entry,
  `export { createAmplifyServer } from "@amplify/core/server"
   export { remote } from "@amplify/storage-adapters/remote"
   export { testApp, testDevice, testStorage } from "@amplify/testing"`,
)

const load = (name: string, root: string) => {
  const options = {
    platform: "node" as const,
    tsconfig: join(root, "tsconfig.base.json"),
    nodePaths: [join(ROOT, "node_modules")],
  }
  writeFileSync(join(folder, `${name}.mjs`), bundle(entry, options))
  return import(join(folder, `${name}.mjs`))
}
const releases = {
  first: await load("first", unpackRelease(join(folder, "release"))),
  today: await load("today", ROOT),
}

it.each(["first", "today"] as const)(
  "devices of both releases share one user on the server of the %s",
  async (name) => {
    const { createAmplifyServer, testDevice, testStorage } = releases[name]
    const server = createAmplifyServer({ app: testDevice().facts().app, storage: testStorage() })
    const { url, close } = await serve(server.handler({ identify: () => "ann" }))
    onTestFinished(close)
    const [older, newer] = Object.values(releases).map(({ remote, testApp, testStorage }) =>
      testApp({ rules: [] }, { storage: remote({ url, user: "ann@example.com", device: testStorage() }) }),
    )

    for (const app of [older, newer, older, newer]) await app.useForDays(1).then(() => app.track("save"))
    await newer.prompt()
    await newer.answer("never")
    expect([await older.shouldPrompt(), await newer.shouldPrompt(), older.errors, newer.errors]).toEqual([
      false,
      false,
      [],
      [],
    ])
    expect((await server.history("ann")).events.save.count).toBe(4)
  },
)
