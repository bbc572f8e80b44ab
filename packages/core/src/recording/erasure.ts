// Removes all that a namespace has left on the device. `docs/privacy.md` lists it.
import * as Effect from "effect/Effect"
import { collectorKey, journalPrefix, storageKey } from "../history/codec.js"
import { eraseNotebook, notebookOf } from "../notes/notebook.js"
import type { Guard, Guarded } from "../runtime/guard.js"
import { eraseKeys, type StorageService } from "../services/storage.js"

/** The outboxes of `http` and `httpReporter` go even if the app no longer has those. */
const KNOWN_OUTBOXES = ["outbox", "results"]

/** `collectorNames` are those under which the instance's collectors and reporters have stored. */
export const eraseNamespace = (
  guard: Guard,
  storage: StorageService,
  namespace: string,
  collectorNames: Iterable<string>,
): Guarded<void> => {
  const draftKey = storageKey("draft", namespace)
  const keys = [
    storageKey("history", namespace),
    storageKey("damaged", namespace),
    draftKey,
    ...[...new Set([...KNOWN_OUTBOXES, ...collectorNames])].map((name) => collectorKey(namespace, name)),
  ]

  const eraseBesideStorage = Effect.sync(() => {
    const { journal, user } = storage
    const entries = journal?.entries(journalPrefix(namespace)) ?? []
    for (const key of [draftKey, ...entries.map(([key]) => key)]) journal?.set(key, undefined)
    eraseNotebook(notebookOf({ namespace, user }))
  })

  return guard.run(
    "storage",
    "Erasing",
    Effect.andThen(eraseBesideStorage, () => eraseKeys(storage, keys, namespace)),
  )
}
