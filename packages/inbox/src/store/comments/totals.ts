// The number of comments for each status and version. It changes in the same transaction as the comments.
import { Effect } from "effect"
import type { SqlClient } from "effect/sql"
import type { Status } from "../../domain/comment.js"
import type { Integer, Work } from "../database/database.js"
import { valuesOf } from "../database/values.js"

const MOST_VERSIONS = 50

/** A comment that comes or goes. */
export interface Change {
  readonly by: 1 | -1
  readonly position: number
  readonly status: Status
  readonly appVersion?: string | undefined
}

export const changeTotals = Effect.fnUntraced(function* (
  sql: SqlClient.SqlClient,
  changes: ReadonlyArray<Change>,
) {
  const statuses = new Map<Status, number>()
  const versions = new Map<string, { total: number; latest: number }>()
  for (const { by, position, status, appVersion } of changes) {
    statuses.set(status, (statuses.get(status) ?? 0) + by)
    if (!appVersion) continue
    const { total = 0, latest = 0 } = versions.get(appVersion) ?? {}
    versions.set(appVersion, { total: total + by, latest: Math.max(latest, position) })
  }

  yield* sql`
    INSERT INTO amplify_comment_statuses AS old ${valuesOf(
      sql,
      [...statuses].map(([status, total]) => ({ status, total })),
    )}
    ON CONFLICT (status) DO UPDATE SET total = old.total + excluded.total`
  if (versions.size === 0) return

  const rows = [...versions].map(([version, counts]) => ({ app_version: version, ...counts }))
  yield* sql`
    INSERT INTO amplify_comment_versions AS old ${valuesOf(sql, rows)}
    ON CONFLICT (app_version) DO UPDATE SET
      total = old.total + excluded.total,
      latest = CASE WHEN excluded.latest > old.latest THEN excluded.latest ELSE old.latest END`
  if (rows.some(({ total }) => total < 0))
    yield* sql`DELETE FROM amplify_comment_versions WHERE total = 0 AND ${sql.in("app_version", [...versions.keys()])}`
})

export const totalsByStatus = (sql: SqlClient.SqlClient): Work<Record<Status, number>> =>
  Effect.map(sql<{ status: Status; total: Integer }>`SELECT * FROM amplify_comment_statuses`, (rows) => {
    const totals = { open: 0, done: 0, spam: 0 }
    for (const { status, total } of rows) totals[status] = Number(total)
    return totals
  })

export const latestVersions = (sql: SqlClient.SqlClient): Work<ReadonlyArray<string>> =>
  Effect.map(
    sql<{ app_version: string }>`
      SELECT app_version FROM amplify_comment_versions ORDER BY latest DESC LIMIT ${MOST_VERSIONS}`,
    (rows) => rows.map((row) => row.app_version),
  )
