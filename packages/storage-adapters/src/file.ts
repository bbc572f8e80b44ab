import { createHash } from "node:crypto"
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { Storage, type StorageLayer, type TextChange } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { isHeld, isMissing, tryLocked } from "./file-lock.js"

/** Longer than a stale claim can last. */
const LOCK_TIMEOUT_MS = 5000

/** Each attempt writes a new file, which gives a scanner more to do. */
const HELD_WAIT_MS = 25

/** Readable, yet distinct for keys that differ only in case or in what a file name cannot hold. */
const fileName = (key: string): string => {
  const hash = createHash("sha256").update(key).digest("hex").slice(0, 16)
  return `${key.replace(/\W+/g, "-").slice(0, 80)}.${hash}.json`
}

const readText = (path: string): string | undefined => {
  try {
    return readFileSync(path, "utf8")
  } catch (cause) {
    if (isMissing(cause)) return undefined
    throw cause
  }
}

/**
 * Keeps each history in a file. Updates are atomic between processes and survive a kill at any moment.
 * The locked part is synchronous, so that a crash handler never finds its own process holding the lock.
 */
export const file = (options: { readonly directory: string }): StorageLayer => {
  checkOption(
    options?.directory && typeof options.directory === "string",
    "directory",
    "be a path: file({ directory })",
  )
  const directory = resolve(options.directory)
  const locks = join(directory, ".lock")
  const pathOf = (key: string) => join(directory, fileName(key))

  const commit = (path: string, change: TextChange, claim: string) => {
    const before = readText(path)
    const after = change(before)
    if (after === before) return
    if (after === undefined) return statSync(claim) && rmSync(path, { force: true })
    // "r+" fails if the claim was taken for stale, where "w" would make it anew.
    writeFileSync(claim, after, { flag: "r+", flush: true })
    renameSync(claim, path)
  }

  /** Tries until the update is made, and yields how long to wait after each miss. */
  function* attempts(key: string, change: TextChange): Generator<number> {
    const deadline = performance.now() + LOCK_TIMEOUT_MS
    while (true) {
      try {
        if (tryLocked(locks, (claim) => commit(pathOf(key), change, claim))) return
      } catch (cause) {
        const isRefusedRename = isHeld(cause) && (cause as NodeJS.ErrnoException).syscall === "rename"
        if (!isRefusedRename || performance.now() > deadline) throw cause
        yield HELD_WAIT_MS
        continue
      }
      if (performance.now() > deadline)
        throw Error(`other processes kept ${locks} busy for ${LOCK_TIMEOUT_MS} ms`)
      yield Math.random() * 8
    }
  }

  return Layer.succeed(Storage, {
    name: "file",
    read: (key) => Effect.try({ try: () => readText(pathOf(key)), catch: (cause) => cause }),
    update: (key, change) =>
      Effect.tryPromise({
        try: async (signal) => {
          for (const wait of attempts(key, change)) await sleep(wait, undefined, { signal })
        },
        catch: (cause) => cause,
      }),
    updateSync: (key, change) => {
      for (const wait of attempts(key, change))
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait)
    },
  })
}
