import { type ChildProcess, spawn } from "node:child_process"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { type BuildOptions, buildSync } from "esbuild"

export const ROOT: string = join(import.meta.dirname, "../../..")

/** A new folder outside the checkout. `later` is given its removal, as a test runner's hook takes it. */
export const scratchFolder = (later: (remove: () => void) => void): string => {
  const folder = mkdtempSync(join(tmpdir(), "amplify-"))
  later(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Bundles a file with the packages' sources into one script. */
export const bundle = (entry: string, options: BuildOptions = {}): string =>
  buildSync({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    write: false,
    tsconfig: join(ROOT, "tsconfig.json"),
    logLevel: "error",
    ...options,
  }).outputFiles![0]!.text

export interface Program {
  readonly process: ChildProcess
  /** What it has printed so far. */
  readonly lines: ReadonlyArray<string>
  /** The first line that matches, whenever it is printed. It rejects if the program ends first. */
  line(pattern: RegExp): Promise<string>
  /** The URL in the first line that matches. By default that is a line with an address on loopback. */
  url(pattern?: RegExp): Promise<string>
  readonly ended: Promise<{ readonly code: number | null; readonly errors: string }>
}

export const startProgram = (
  command: string,
  values: ReadonlyArray<string>,
  options: { cwd?: string; env?: Record<string, string>; detached?: boolean } = {},
): Program => {
  const child = spawn(command, values, { ...options, env: { ...process.env, ...options.env } })
  const lines: Array<string> = []
  let errors = ""
  const reader = createInterface(child.stdout).on("line", (line) => lines.push(line))
  child.stderr.on("data", (chunk) => (errors += chunk))
  const ended: Program["ended"] = new Promise((resolve) =>
    child.on("close", (code) => resolve({ code, errors })),
  )
  const line: Program["line"] = (pattern) =>
    new Promise((resolve, reject) => {
      const look = (text: string) => pattern.test(text) && resolve(text)
      lines.forEach(look)
      reader.on("line", look)
      void ended.then(() =>
        reject(Error(`It ended without printing ${pattern}:\n${lines.join("\n")}\n${errors}`)),
      )
    })
  return {
    process: child,
    lines,
    ended,
    line,
    url: async (pattern = /http:\/\/127\.0\.0\.1:\d+/) => /http:\S+/.exec(await line(pattern))![0],
  }
}
