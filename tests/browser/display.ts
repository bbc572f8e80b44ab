// A screen for browsers that cannot run without one.
import { spawn } from "node:child_process"
import { once } from "node:events"

/** Takes what must be undone when the test, or the group of tests, ends. */
export type CleanUp = (undo: () => Promise<void> | void) => void

/** Starts Xvfb, and gives the value for `DISPLAY`. */
export const startDisplay = async (cleanUp: CleanUp): Promise<string> => {
  const server = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x800x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  })
  cleanUp(() => void server.kill())
  await once(server, "spawn")
  const [number] = await once(server.stdout, "data")
  return `:${`${number}`.trim()}`
}
