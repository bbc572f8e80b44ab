// What a dormant stand-in and the engine tell each other, through localStorage. `docs/history-format.md` lists the keys.
//
// Each note has a key of its own and never changes, so the engine can remove one while other tabs add more.
import type { App } from "../base/facts.js"
import type { Requirement } from "../rules/requirements.js"

/** Something that happened while the engine was asleep. */
export interface Note {
  readonly kind: "launch" | "foreground" | "background" | "event" | "use"
  readonly at: number
  readonly event?: string
  /** The page's version, if the stand-in was told it. */
  readonly app?: Version
  /** Names the page. */
  readonly writer: string
  /** Rises with each note of any page. */
  readonly order: number
}

export type Version = Pick<App, "versionName" | "versionCode">

/** The engine's word on when to wake it. */
export interface WakeCondition {
  /** When it was written. */
  readonly at: number
  /** All must be met before a prompt is possible. */
  readonly requirements: ReadonlyArray<Requirement>
  /** The history's last activity, from which the next session is told. */
  readonly activeAt?: number
  /** The version name of both the engine and the history, if they agreed. */
  readonly versionName?: string
}

/** Whose notes these are. */
export interface Owner {
  readonly namespace?: string
  readonly user?: string
}

/** No method throws. Where localStorage is missing or refuses, nothing is read and `write` gives false. */
export interface Notebook {
  /** Tells this notebook from every other. */
  readonly prefix: string
  /** It gives nothing for a value that is absent or cannot be read. */
  read<Value>(name: string): Value | null | undefined
  /** Without a value, it removes the name. */
  write(name: string, value?: unknown): boolean
  /** The names that begin so. */
  names(start: string): Array<string>
}

export const NOTES = "note/"
export const LAST_ORDER = "order"
export const WAKE_CONDITION = "wake"
/** Under this stands a time for each outbox or draft that is not empty. */
export const WAITING = "waiting/"

export const nameOf = ({ order, writer }: Note): string => `${NOTES}${order}/${writer}`

/** A server may have a localStorage too, but all its users would share it. */
const inLocalStorage = <A>(act: (area: Storage) => A): A | undefined => {
  try {
    return globalThis.document && act(localStorage)
  } catch {
    // A sandboxed frame may not even name it, and it can be full.
  }
}

export const notebookOf = ({ namespace = "default", user = "" }: Owner): Notebook => {
  const prefix = `amplify/dormant/${JSON.stringify([namespace, user])}/`
  return {
    prefix,
    read: (name) => inLocalStorage((area) => JSON.parse(area.getItem(prefix + name)!)),
    write: (name, value) =>
      !!inLocalStorage((area) => {
        if (value === undefined) area.removeItem(prefix + name)
        else area.setItem(prefix + name, JSON.stringify(value))
        return true
      }),
    names: (start) =>
      inLocalStorage((area) =>
        Object.keys(area)
          .filter((key) => key.startsWith(prefix + start))
          .map((key) => key.slice(prefix.length)),
      ) ?? [],
  }
}

/** Removes the notes, and all else that is in the notebook. */
export const eraseNotebook = (notebook: Notebook): void => {
  for (const name of notebook.names("")) notebook.write(name)
}

/** The notes that can be read, oldest first. */
export const notesIn = (notebook: Notebook): Array<Note> =>
  notebook
    .names(NOTES)
    .flatMap((name) => notebook.read<Note>(name) ?? [])
    .sort((a, b) => a.order - b.order)

/** Gives a function that adds a note for one page, and says whether that worked. */
export const noteWriter = (
  notebook: Notebook,
  writer: string,
  app?: Version,
): ((kind: Note["kind"], event?: string) => boolean) => {
  let order = 0
  return (kind, event) => {
    order = Math.max(order, Number(notebook.read(LAST_ORDER)) || 0) + 1
    const note = { kind, at: Date.now(), event, app, writer, order }
    return notebook.write(LAST_ORDER, order) && notebook.write(nameOf(note), note)
  }
}

/** Has every stand-in load the engine, until the condition is written again. */
export const voidWakeCondition = (notebook: Notebook): void =>
  void notebook.write(WAKE_CONDITION, { at: 0, requirements: [] })
