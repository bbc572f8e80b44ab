// Rows that are no visits, and so no chance to ask.
import type { InputOptions } from "../options.js"
import type { EventCount } from "../result.js"
import { type Database, literal } from "./database.js"

/** Firebase's `app_remove`, Segment's "Application Uninstalled" and the like. */
const UNINSTALL = /^(app_remove|(app(lication)?[ _-]?)?uninstall(ed)?)$/i

export interface EventCounts {
  /** Commonest first. */
  readonly kept: ReadonlyArray<EventCount>
  readonly excluded: ReadonlyArray<EventCount>
}

/** Removes the rows of the events that are to be left out. */
export const excludeEvents = async (
  { query }: Database,
  { exclude = [], keep = [] }: InputOptions,
): Promise<EventCounts> => {
  const counts = await query<EventCount>(
    "SELECT event AS name, count(*)::DOUBLE AS count FROM events GROUP BY ALL ORDER BY count DESC, name",
  )
  const isIn = (list: ReadonlyArray<string>, name: string) => list.some((each) => each.normalize() === name)
  const isExcluded = ({ name }: EventCount) =>
    isIn(exclude, name) || (UNINSTALL.test(name) && !isIn(keep, name))
  const excluded = counts.filter(isExcluded)
  if (excluded.length > 0)
    await query(`DELETE FROM events WHERE event IN (${excluded.map(({ name }) => literal(name)).join()})`)
  return { kept: counts.filter((each) => !isExcluded(each)), excluded }
}
