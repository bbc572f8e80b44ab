import { Presets } from "@amplify/core"
import { assumptionsFor, warningsFor } from "./caveats.js"
import { checkOptions } from "./check-options.js"
import { unusedColumn } from "./input/column-errors.js"
import { withDatabase } from "./input/database.js"
import { load, type Loaded } from "./input/load.js"
import { rowsIn, type Visitor } from "./input/rows.js"
import { runPolicy } from "./simulation/policy-run.js"
import { checkSweptEvent } from "./simulation/check-sweep.js"
import { nearestThreshold } from "./simulation/nearest.js"
import { countReturning } from "./simulation/returning.js"
import type { SimulateOptions } from "./options.js"
import { inputError } from "./input-error.js"
import type { SimulationResult } from "./result.js"

const nothingToReplay = (
  { user, files }: SimulateOptions,
  { input, skipped: { rows, first } }: Pick<Loaded, "input" | "skipped">,
) => {
  if (user !== undefined) return inputError(`No row belongs to the user "${user}"`)
  if (input.excluded.length > 0)
    return inputError(
      `No row is left without the excluded events: ${input.excluded.map(({ name }) => name).join(", ")}`,
    )
  const names = files.join(", ")
  if (!first) return inputError(`${names} ${files.length === 1 ? "has" : "have"} column names but no rows`)
  return inputError(
    `There is no row with a user, an event and a time in ${names}: all ${rows} were skipped, the first because ${first.reason} (${first.text})`,
  )
}

/**
 * Replays an analytics export under each policy. It rejects with an `AmplifyError` that names the cause
 * if an option is wrong or a file cannot be read.
 *
 * @example
 * const { policies } = await simulate({ files: ["events.csv"], policies: [{ name: "stricter", rules }] })
 */
export const simulate = async (options: SimulateOptions): Promise<SimulationResult> => {
  checkOptions(options)
  const { onProgress = () => {} } = options
  const preset = options.flow === "survey" ? "survey" : "standard"
  const policies = options.policies?.length ? options.policies : [{ name: preset, rules: Presets[preset] }]
  // A wrong rule is told before the files are read, which may take minutes.
  for (const policy of policies) runPolicy(policy, options, [], countReturning())

  return withDatabase(async (database) => {
    const { headers, isShort, ...loaded } = await load(database, options, (share) =>
      onProgress({ stage: "reading", share: share || undefined }),
    )
    onProgress({ stage: "sorting" })
    const rows = await rowsIn(database, options.user)
    if (rows.count === 0) throw nothingToReplay(options, loaded)
    const { version, install } = options.columns ?? {}
    if (version && !rows.hasVersions) throw unusedColumn(headers, "version", version)
    if (install && !rows.hasInstalls) throw unusedColumn(headers, "install", install)

    checkSweptEvent(options, rows.eventNames)

    const returning = countReturning()
    const runs = policies.map((policy) => runPolicy(policy, options, rows.eventNames, returning))
    let users = 0
    const everyRun: Visitor = {
      startUser: (high, low, installedAt) => {
        users++
        for (const run of runs) run.startUser(high, low, installedAt)
        // The runs have now closed the last user, for which they had to know whether that user returned.
        returning.startUser()
      },
      visit: (at, event, version) => {
        returning.visit(at)
        for (const run of runs) run.visit(at, event, version)
      },
    }
    await rows.stream(everyRun, (share) => onProgress({ stage: "replaying", share }))

    const returningUsers = returning.users()
    return {
      users,
      returningUsers,
      events: rows.count,
      policies: runs
        .map((run) => run.finish())
        .map((policy) => ({
          ...policy,
          nearest: nearestThreshold(policy, options, { returningUsers, isShort }),
        })),
      sweptEvent: options.sweep?.event,
      target: options.target,
      period: rows.period,
      ...loaded,
      warnings: [...loaded.warnings, ...warningsFor(policies, options, rows)],
      assumptions: assumptionsFor(options, rows),
    }
  })
}
