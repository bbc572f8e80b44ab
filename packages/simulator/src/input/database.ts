// A DuckDB that lives in a temporary folder for one run, and cannot reach the network.
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { type DuckDBConnection, DuckDBInstance } from "@duckdb/node-api"
import { inputError } from "../input-error.js"

/** Beyond this it works from the folder. It leaves Node room within 1.5 GB. */
const MEMORY_LIMIT = "700MB"

export interface Database {
  readonly connection: DuckDBConnection
  readonly folder: string
  /** Runs SQL, and gives its rows. Cast a count to DOUBLE, or it arrives as a bigint. */
  query<Row>(sql: string): Promise<Array<Row>>
}

export const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`

export const identifier = (name: string): string => `"${name.replaceAll('"', '""')}"`

/** Whether a write failed for lack of room, in Node's words or DuckDB's. */
export const isDiskFull = (cause: unknown): boolean =>
  /no space left on device|not enough space on the disk|quota exceeded|file too large|max_temp_directory_size/i.test(
    `${cause}`,
  )

const unusableFolder = (why: string, cause: unknown) =>
  inputError(`The temporary folder ${tmpdir()} ${why}. Set TMPDIR to another folder`, cause)

const makeFolder = () => {
  try {
    return mkdtempSync(join(tmpdir(), "amplify-simulate-"))
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    if (isDiskFull(cause)) throw unusableFolder("is full", cause)
    throw unusableFolder(code === "ENOENT" ? "does not exist" : `cannot be written to (${code})`, cause)
  }
}

const openIn = async <A>(folder: string, work: (database: Database) => Promise<A>): Promise<A> => {
  const instance = await DuckDBInstance.create(join(folder, "events.duckdb"), {
    autoinstall_known_extensions: "false",
    autoload_known_extensions: "false",
    memory_limit: MEMORY_LIMIT,
  })
  const connection = await instance.connect()
  const query = async <Row>(sql: string) =>
    (await connection.runAndReadAll(sql)).getRowObjectsJS() as Array<Row>
  try {
    await query("SET TimeZone = 'UTC'")
    return await work({ connection, folder, query })
  } finally {
    connection.closeSync()
    instance.closeSync()
  }
}

export const withDatabase = async <A>(work: (database: Database) => Promise<A>): Promise<A> => {
  const folder = makeFolder()
  // The folder holds users' data, so it goes even if the process is ended early.
  const remove = () => rmSync(folder, { recursive: true, force: true })
  process.once("exit", remove)
  try {
    return await openIn(folder, work)
  } catch (cause) {
    throw isDiskFull(cause) ? unusableFolder("is full", cause) : cause
  } finally {
    process.off("exit", remove)
    remove()
  }
}
