import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder, serve, startProgram } from "@amplify/harness"
import { onTestFinished } from "vitest"

/** Starts PgBouncer in transaction mode on loopback until the test ends, and gives its URL for the database. */
export const pgBouncerFor = async (databaseUrl: string, ...settings: Array<string>): Promise<string> => {
  const url = new URL(databaseUrl)
  const reserved = await serve(() => undefined)
  await reserved.close()
  const config = join(scratchFolder(onTestFinished), "pgbouncer.ini")
  const lines = [
    "[databases]",
    `* = host=${url.hostname} port=${url.port} user=${url.username}`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${reserved.port}`,
    "unix_socket_dir =",
    "auth_type = any",
    "pool_mode = transaction",
    "default_pool_size = 3",
    // It refuses to run as root.
    ...(process.getuid?.() === 0 ? ["user = postgres"] : []),
    ...settings,
  ]
  writeFileSync(config, `${lines.join("\n")}\n`)
  // It logs to stderr, and Debian keeps it off a user's PATH.
  const program = startProgram("sh", ["-c", 'exec pgbouncer "$0" 2>&1', config], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  })
  onTestFinished(async () => {
    program.process.kill("SIGKILL")
    await program.ended
  })
  await program.line(/process up/)
  url.port = `${reserved.port}`
  return url.href
}
