// What an instance lends to its collectors and reporters: storage, waits and a way to report.
import * as Effect from "effect/Effect"
import { AmplifyError, type ErrorCode } from "../base/error.js"
import { collectorKey } from "../history/codec.js"
import type { CollectorHost } from "../services/collector.js"
import type { StorageService } from "../services/storage.js"
import type { Guard, Guarded } from "../runtime/guard.js"

export interface CollectorHosts {
  /** What the host is told of goes to `onError` under this code and subject. */
  make(code: ErrorCode, subject: string): CollectorHost
  /** The names under which anything has been read or stored. */
  readonly usedNames: ReadonlySet<string>
  /** Ends every wait, and lets no other begin. */
  endWaits(): void
}

export const makeCollectorHosts = (
  guard: Guard,
  storage: Guarded<StorageService>,
  namespace: string,
  markWaiting: (name: string, isWaiting: boolean) => void,
): CollectorHosts => {
  const sleepers = new Set<() => void>()
  const usedNames = new Set<string>()
  let isAlive = true

  const sleep: CollectorHost["sleep"] = (milliseconds, until) =>
    new Promise((resolve) => {
      const wake = () => {
        sleepers.delete(wake)
        stopTimer()
        resolve(isAlive)
      }
      const stopTimer = guard.after(milliseconds, wake, true)
      sleepers.add(wake)
      until?.then(wake, wake)
      if (!isAlive) wake()
    })

  const inStorage = <A>(use: (backend: StorageService) => Effect.Effect<A, unknown>) =>
    guard.promise(guard.run("storage", "Storage", Effect.flatMap(storage, use)))

  const update: CollectorHost["update"] = async (name, change) => {
    let isEmpty = false
    usedNames.add(name)
    await inStorage((backend) =>
      backend.update(collectorKey(namespace, name), (before) => {
        const after = change(before)
        isEmpty = after === undefined
        // The page may end between the write and its confirmation.
        if (!isEmpty) markWaiting(`collectors/${name}`, true)
        return after
      }),
    )
    if (isEmpty) markWaiting(`collectors/${name}`, false)
  }

  return {
    make: (code, subject) => ({
      namespace,
      now: guard.now,
      sleep,
      update,
      confirmOwner: () =>
        inStorage((backend) => backend.confirmOwner?.(namespace) ?? Effect.succeed(undefined)),
      report: (cause) => guard.report(new AmplifyError(code, `${subject} failed`, cause)),
    }),
    usedNames,
    endWaits: () => {
      isAlive = false
      for (const wake of sleepers) wake()
    },
  }
}
