// The loaded rows, user by user and in time order. Only numbers cross into Node, which is several times faster than text.
import { type Database, literal } from "./database.js"
import { INSTALL, keyOf, USER } from "./events-table.js"

export interface Visitor {
  /** The two halves of the user's key, and their install time if the export has it. */
  startUser(high: number, low: number, installedAt?: number): void
  visit(at: number, event: string, version: string | undefined): void
}

export interface Rows {
  readonly count: number
  readonly period: { readonly from: number; readonly to: number }
  /** Those of all users. */
  readonly eventNames: ReadonlyArray<string>
  readonly hasVersions: boolean
  readonly hasInstalls: boolean
  stream(visitor: Visitor, onProgress: (share: number) => void): Promise<void>
}

/** Numbers a column's values in their order, so that rows of one moment sort the same way however they came. */
const dictionary = async ({ query }: Database, column: string) => {
  await query(`CREATE TABLE ${column}_codes AS SELECT name, (row_number() OVER (ORDER BY name) - 1)::INT AS code
    FROM (SELECT DISTINCT ${column} AS name FROM events WHERE ${column} IS NOT NULL)`)
  return (await query<{ name: string }>(`SELECT name FROM ${column}_codes ORDER BY code`)).map(
    ({ name }) => name,
  )
}

export const rowsIn = async (database: Database, user?: string): Promise<Rows> => {
  const [eventNames, versions] = [await dictionary(database, "event"), await dictionary(database, "version")]
  const key = user === undefined ? undefined : keyOf(literal(user.trim().normalize()))
  // An anonymous ID finds the user whom it became.
  const chosen = key
    ? `WHERE ${USER} IN (SELECT ${USER} FROM events WHERE ${key} IN (user_key, anonymous_key))`
    : ""
  const [totals] = await database.query<{ count: number; from: number; to: number }>(
    `SELECT count(*)::DOUBLE AS count, min(at_ms) AS "from", max(at_ms) AS "to" FROM events ${chosen}`,
  )
  const { count, ...period } = totals!

  await database.query(
    `CREATE TABLE installs AS SELECT ${USER} AS owner, ${INSTALL} AS installed_at FROM events
     WHERE install_ms IS NOT NULL GROUP BY ALL HAVING installed_at IS NOT NULL`,
  )
  const hasInstalls = (await database.query("FROM installs LIMIT 1")).length > 0

  const stream: Rows["stream"] = async (visitor, onProgress) => {
    const result = await database.connection.stream(`
      SELECT (${USER} >> 32)::UINTEGER AS high, (${USER} & 4294967295)::UINTEGER AS low, at_ms,
        event_codes.code AS event_code, coalesce(version_codes.code, -1) AS version_code${hasInstalls ? ", installed_at" : ""}
      FROM events JOIN event_codes ON event = event_codes.name LEFT JOIN version_codes ON version = version_codes.name
      ${hasInstalls ? `LEFT JOIN installs ON ${USER} = owner` : ""} ${chosen} ORDER BY ALL`)
    let [lastHigh, lastLow, done] = [-1, -1, 0]
    for (let chunk = await result.fetchChunk(); chunk?.rowCount; chunk = await result.fetchChunk()) {
      const [highs, lows, times, events, versionCodes, installs] = chunk.getColumns() as Array<Array<number>>
      for (let row = 0; row < chunk.rowCount; row++) {
        const [high, low] = [highs![row]!, lows![row]!]
        if (high !== lastHigh || low !== lastLow)
          visitor.startUser((lastHigh = high), (lastLow = low), installs?.[row] ?? undefined)
        const version = versionCodes![row]!
        visitor.visit(times![row]!, eventNames[events![row]!]!, version < 0 ? undefined : versions[version])
      }
      onProgress((done += chunk.rowCount) / count)
    }
    if (done !== count) throw Error(`DuckDB gave ${done} of ${count} rows`)
  }

  return { count, period, eventNames, hasVersions: versions.length > 0, hasInstalls, stream }
}
