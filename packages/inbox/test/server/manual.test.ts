// What the manual tells a reader to paste.
import { execFileSync, spawnSync } from "node:child_process"
import { readdirSync, readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { ROOT, scratchFolder } from "@amplify/harness"
import { expect, it, onTestFinished } from "vitest"
import { html } from "../../src/pages/markup.js"
import { feedback, mounted } from "./client.js"

const firstSample = (page: string, language: string) =>
  readFileSync(join(ROOT, "docs", page), "utf8")
    .split(`\`\`\`${language}\n`)[1]!
    .split("\n```")[0]!

it("shows the manual's type-checked set-up in an empty inbox, at the public URL", async () => {
  const page = await (await mounted({ publicUrl: "http://127.0.0.1:8787/" }).api("/")).text()
  expect(page).toContain(String(html`${firstSample("inbox.md", "tsx")}`))
})

const hasSqlite3 = spawnSync("sqlite3", ["-version"]).status === 0

it.runIf(hasSqlite3)(
  "backs up a running inbox again and again, to files that only their owner can read",
  async () => {
    const folder = scratchFolder(onTestFinished)
    const [database, backups] = [join(folder, "inbox.db"), join(folder, "backups")]
    await mounted({ database }).post("/feedback", feedback({ id: "kept" }))
    const backUp = () =>
      execFileSync("sh", ["-c", firstSample("inbox-data.md", "sh"), "sh", database, backups])
    backUp()
    backUp()
    const files = readdirSync(backups).map((name) => join(backups, name))
    expect(files.map((file) => statSync(file).mode & 0o777)).toEqual([0o600, 0o600])
    expect(await mounted({ database: files[1] }).comments()).toMatchObject([{ id: "kept" }])
  },
)
