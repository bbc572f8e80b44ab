#!/usr/bin/env node
import { existsSync, statSync, writeFileSync } from "node:fs"
import { dirname, resolve } from "node:path"
import { AmplifyError } from "@amplify/core"
import { type Command, commandFrom, USAGE } from "./command/arguments.js"
import { progressLine } from "./command/progress.js"
import { inputError } from "./input-error.js"
import { notices } from "./report/figures.js"
import { pageReport } from "./report/page.js"
import { harmless, terminalReport } from "./report/terminal.js"
import { targetWarnings } from "./report/thresholds.js"
import { simulate } from "./simulate.js"

/** Checked before the run, which may take minutes. */
const checkPagePath = (html: string, files: ReadonlyArray<string>) => {
  if (!existsSync(dirname(html))) throw inputError(`--html ${html}: its folder does not exist`)
  const isInput =
    files.some((file) => resolve(file) === resolve(html)) ||
    /\.(csv|tsv|jsonl?|ndjson|parquet|gz)$/i.test(html)
  if (isInput || statSync(html, { throwIfNoEntry: false })?.isDirectory())
    throw inputError(`--html must name the page to write, such as report.html, and not ${html}`)
}

const writePage = (path: string, page: string) => {
  try {
    writeFileSync(path, page)
  } catch (cause) {
    throw inputError(`${path} cannot be written: ${(cause as Error).message}`, cause)
  }
}

const fail = (message: string) => {
  process.stderr.write(`amplify-simulate: ${harmless(message.replace(/^Amplify: /, ""))}\n`)
  process.exitCode = 1
}

const run = async ({ options, html, json }: Command) => {
  if (html !== undefined) checkPagePath(html, options.files)
  const progress = progressLine(process.stderr)
  const result = await simulate({ ...options, onProgress: progress.update }).finally(progress.end)
  if (html !== undefined) writePage(html, pageReport(result))
  if (!json)
    return void process.stdout.write(`${terminalReport(result)}${html ? `\nWrote ${harmless(html)}\n` : ""}`)
  // These escapes are JSON's too.
  process.stdout.write(`${JSON.stringify(result, undefined, 2).split("\n").map(harmless).join("\n")}\n`)
  for (const notice of [...notices(result), ...targetWarnings(result)])
    process.stderr.write(`! ${harmless(notice)}\n`)
}

// An exit, unlike the signal's default, removes the temporary copy of the data.
// SIGHUP comes when the terminal is closed.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"]) process.on(signal, () => process.exit(130))

// A reader such as `head` may leave before the end, which is no fault.
process.stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
  if (code !== "EPIPE") fail(`The output cannot be written: ${message}`)
})
// There is nowhere left to report this.
process.stderr.on("error", () => {})

try {
  const command = commandFrom(process.argv.slice(2))
  if (command) await run(command)
  else process.stdout.write(USAGE)
} catch (error) {
  if (!(error instanceof AmplifyError)) throw error
  fail(error.message)
}
