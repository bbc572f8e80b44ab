// Runs a command with DATABASE_URL set to a new PostgreSQL on loopback, and removes that afterwards.
// It offers TLS with a self-signed certificate for 127.0.0.1, whose path is in DATABASE_CERTIFICATE.
import { spawnSync } from "node:child_process"
import { once } from "node:events"
import { chownSync, globSync, mkdtempSync, rmSync } from "node:fs"
import { type AddressInfo, createServer } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { run } from "./workspace.js"

// Debian keeps the server's programs off PATH.
const programs =
  globSync("/usr/lib/postgresql/*/bin/initdb")
    .at(-1)
    ?.replace(/initdb$/, "") ?? ""
const folder = mkdtempSync(join(tmpdir(), "amplify-postgres-"))

// PostgreSQL refuses to run as root.
const isRoot = process.getuid?.() === 0
if (isRoot) chownSync(folder, Number(run("id", ["-u", "postgres"])), 0)
const postgres = (program: string, ...values: Array<string>) =>
  isRoot
    ? run("runuser", ["-u", "postgres", "--", programs + program, "-D", folder, ...values], folder)
    : run(programs + program, ["-D", folder, ...values], folder)

const probe = createServer().listen(0, "127.0.0.1")
await once(probe, "listening")
const { port } = probe.address() as AddressInfo
probe.close()

postgres("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync")
const [certificate, key] = [join(folder, "server.crt"), join(folder, "server.key")]
run("openssl", [
  ..."req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=amplify".split(" "),
  ...["-addext", "subjectAltName=IP:127.0.0.1", "-out", certificate, "-keyout", key],
])
if (isRoot) run("chown", ["postgres", certificate, key])
postgres(
  "pg_ctl",
  "start",
  "--wait",
  "-l",
  join(folder, "log"),
  "-o",
  `-h 127.0.0.1 -p ${port} -k ${folder} -c ssl=on`,
)
try {
  const [command = "", ...values] = process.argv.slice(2)
  const env = {
    ...process.env,
    DATABASE_URL: `postgres://postgres@127.0.0.1:${port}/postgres`,
    DATABASE_CERTIFICATE: certificate,
  }
  process.exitCode = spawnSync(command, values, { env, stdio: "inherit" }).status ?? 1
} finally {
  postgres("pg_ctl", "stop", "--mode=immediate")
  rmSync(folder, { recursive: true })
}
