// Comments that are not delivered yet, as one line of JSON each. A line that cannot be read stays as it is.
import type { CollectorHost, Facts, Outlet } from "@amplify/core"

const MAX_WAITING = 20

/** What the endpoint receives. */
export interface Feedback {
  /** The same for every try, and also sent as `Idempotency-Key`. */
  readonly id: string
  readonly comment: string
  readonly rating?: number
  readonly outlet: Outlet
  readonly namespace: string
  /** When the user sent it, in ISO 8601. */
  readonly createdAt: string
  readonly facts: Facts
}

export interface Letter {
  readonly feedback: Feedback
  /** The server's Retry-After, which must hold across a restart. */
  readonly notBefore?: number
}

export interface Outbox {
  list(): Promise<Array<Letter>>
  /** Adds the letter, or replaces the one with its ID. */
  put(letter: Letter): Promise<void>
  remove(letter: Letter): Promise<void>
}

const read = (line: string): Letter | undefined => {
  try {
    const letter: Letter = JSON.parse(line)
    return typeof letter.feedback.id === "string" ? letter : undefined
  } catch {
    return undefined
  }
}

export const outboxFor = (host: CollectorHost, url: string): Outbox => {
  const update = (change: (lines: Array<string>) => Array<string>) =>
    host.update(
      `outbox/${encodeURIComponent(url)}`,
      (text) => change(text?.split("\n") ?? []).join("\n") || undefined,
    )
  const without = (lines: Array<string>, { feedback }: Letter) =>
    lines.filter((line) => read(line)?.feedback.id !== feedback.id)

  return {
    list: async () => {
      let letters: Array<Letter | undefined> = []
      await update((lines) => ((letters = lines.map(read)), lines))
      if (letters.includes(undefined)) host.report("a stored comment is damaged, and was left where it is")
      return letters.flatMap((letter) => letter ?? [])
    },
    put: (letter) =>
      update((lines) => {
        const others = without(lines, letter)
        if (others.length >= MAX_WAITING) throw Error(`${MAX_WAITING} comments are waiting already`)
        return [...others, JSON.stringify(letter)]
      }),
    remove: (letter) => update((lines) => without(lines, letter)),
  }
}
