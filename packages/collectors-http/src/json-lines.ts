// An outbox is stored as one line of JSON for each entry. A line that cannot be read stays as it is.
import type { CollectorHost } from "@amplify/core"

/** Gives the lines as they were before the change. */
export const updateLines = async (
  host: CollectorHost,
  name: string,
  change: (lines: Array<string>) => Array<string>,
): Promise<Array<string>> => {
  let found: Array<string> = []
  await host.update(name, (text) => {
    found = text?.split("\n") ?? []
    return change(found).join("\n") || undefined
  })
  return found
}

export const parseLine = <Entry>(line: string, isValid: (entry: Entry) => boolean): Entry | undefined => {
  try {
    const entry: Entry = JSON.parse(line)
    return isValid(entry) ? entry : undefined
  } catch {
    return undefined
  }
}
