import { scratchFolder, serve } from "@amplify/harness"
import { expect, it, onTestFinished } from "vitest"
import { newDatabasePath } from "../database-path.js"
import { feedback, mounted, runCommand, startCommand } from "./client.js"
import { loadUntil } from "./http-suite.js"

const idsIn = async (database: string) => (await mounted({ database }).comments()).map(({ id }) => id)

it("makes a token on its first run, keeps it, and prints a link that signs in", async () => {
  const database = newDatabasePath()
  const tokenOfRun = async () => {
    const { program, url } = await startCommand(database, { token: "" })
    const link = new URL((await program.line(/^Sign in/)).replace("Sign in: ", ""))
    expect(url).toMatch("http://127.0.0.1:")
    expect((await fetch(link, { redirect: "manual" })).status).toBe(303)
    program.process.kill("SIGINT")
    expect(await program.ended).toEqual({ code: 0, errors: "" })
    return link.searchParams.get("token")
  }
  const token = await tokenOfRun()
  expect([token?.length, await tokenOfRun()]).toEqual([43, token])
})

it("says in one line why it cannot start", async () => {
  const taken = await serve(() => undefined)
  onTestFinished(taken.close)
  const folder = scratchFolder(onTestFinished)
  const cases: Array<[Array<string>, string]> = [
    [["--prot=1"], "--prot"],
    [["--rate-limit=many"], "--rate-limit must be"],
    [[`--port=${taken.port}`, "--database=:memory:"], `Port ${taken.port} is in use`],
    [["--port=0", `--database=${folder}`], folder],
  ]
  for (const [flags, cause] of cases) {
    const { code, errors } = await runCommand(flags).ended
    expect([code, errors.split("\n")]).toEqual([1, [expect.stringContaining(cause), ""]])
  }
})

it("answers every comment that it stores when it is stopped under load", async () => {
  const database = newDatabasePath()
  const inbox = await startCommand(database)
  const acknowledged = await loadUntil(inbox, "SIGTERM")
  expect(await inbox.program.ended).toEqual({ code: 0, errors: "" })
  expect((await idsIn(database)).sort()).toEqual(acknowledged.sort())
})

it("answers 503 when its files cannot grow, and loses nothing that it acknowledged", async () => {
  const database = newDatabasePath()
  const { post, program } = await startCommand(database, { before: "ulimit -f 4096" })
  const acknowledged: Array<string> = []
  const postUntilRefused = async () => {
    for (;;) {
      const sent = feedback({ comment: "A private word. ".repeat(500) })
      const { status } = await post("/feedback", sent)
      if (status !== 204) return status
      acknowledged.push(sent.id)
    }
  }
  expect(await Promise.all(Array.from({ length: 10 }, postUntilRefused))).toEqual(Array(10).fill(503))
  program.process.kill("SIGKILL")
  const { errors } = await program.ended
  expect(errors).toMatch(/Error: /)
  expect(errors).not.toMatch(/private|127\.0\.0\.1/)
  expect(acknowledged.length).toBeGreaterThan(10)
  expect(await idsIn(database)).toEqual(expect.arrayContaining(acknowledged))
})
