import { Array } from "effect"
import type { SqlClient, Statement } from "effect/sql"

/** The columns and values of an INSERT of one row or more. */
export const valuesOf = (
  sql: SqlClient.SqlClient,
  rows: ReadonlyArray<Record<string, unknown>>,
): Statement.RecordInsertHelper => {
  if (!Array.isReadonlyArrayNonEmpty(rows)) throw RangeError("An INSERT needs a row")
  return sql.insert(rows)
}
