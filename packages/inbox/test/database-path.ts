import { join } from "node:path"
import { scratchFolder } from "@amplify/harness"
import { onTestFinished } from "vitest"

/** A place for a SQLite file, alone in a folder that lasts until the test ends. */
export const newDatabasePath = (): string => join(scratchFolder(onTestFinished), "inbox.db")
