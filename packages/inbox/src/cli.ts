#!/usr/bin/env node
// This file imports nothing of the inbox until it knows that Node is new enough to load it.
import { setFlagsFromString } from "node:v8"

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number)

if (major < 22 || (major === 22 && minor < 19)) {
  process.stderr.write(
    `amplify-inbox needs Node 22.19 or later, and this is Node ${process.versions.node}.\n`,
  )
  process.exitCode = 1
} else {
  // Node calls its SQLite experimental, which nobody who runs the command can do anything about.
  const printers = process.listeners("warning")
  process.removeAllListeners("warning").on("warning", (warning) => {
    const isAboutSqlite = warning.name === "ExperimentalWarning" && warning.message.includes("SQLite")
    if (!isAboutSqlite) for (const print of printers) print(warning)
  })
  // On a machine with memory to spare, V8 lets hundreds of megabytes of garbage gather during an export.
  setFlagsFromString("--semi-space-growth-factor=1")
  setFlagsFromString("--heap-growing-percent=20")
  void import("./command/main.js").then(({ main }) => main(process.argv.slice(2)))
}
