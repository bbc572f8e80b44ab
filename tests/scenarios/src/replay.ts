// Replays scenarios with the test driver. It uses nothing of Node, so that it also runs on Hermes.
import type { Outlet } from "@amplify/core"
import { parsePolicy } from "@amplify/core/policy"
import { describeDecision, testApp, testCollector } from "@amplify/testing"
import { parseScenario, type Scenario, type Step } from "./scenario.js"

const COVERED_EVENTS = /^(PROMPT_|THANKS_|USER_(INDICATED|GAVE|DECLINED)_)/

const messageOf = (cause: unknown) => (cause instanceof Error ? cause.message : `${cause}`)

const expectEqual = (what: string, actual: unknown, expected: unknown, detail = "") => {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)]
  if (got !== wanted) throw Error(`${what} should be ${wanted}, but is ${got}${detail}`)
}

const replay = async ({ rules, alwaysShow, thanks, collectors, steps }: Scenario): Promise<void> => {
  const chain = (outlet: Outlet) =>
    (collectors?.[outlet] ?? [true]).map((succeeds, index) => testCollector(`${outlet}:${index}`, succeeds))
  const app = testApp({
    rules: parsePolicy(rules),
    alwaysShow,
    positive: chain("positive"),
    critical: chain("critical"),
  })

  const take = async (step: Step) => {
    if (!Number.isFinite(step.at)) throw Error('"at" must be epoch milliseconds')
    await app.clock.set(step.at)
    switch (step.do) {
      case "launch": {
        const { versionName, versionCode, stores, installedAt, updatedAt } = step
        app.device.set({ app: { versionName, versionCode }, stores, installedAt, updatedAt })
        return app.launch()
      }
      case "track":
        return app.track(step.event)
      case "crash":
        return app.crash()
      case "check": {
        const decision = await app.explain()
        const detail = `\n${describeDecision(decision)}`
        expectEqual("shouldPrompt()", await app.shouldPrompt(), step.expect, detail)
        return step.eligibleAt === undefined
          ? undefined
          : expectEqual("eligibleAt", decision.eligibleAt ?? null, step.eligibleAt, detail)
      }
      case "prompt": {
        const [heard, called] = [app.events.length, app.calls.length]
        if (await app.prompt({ thanks })) await app.answer(...step.answers)
        await app.amplify.answer("abandon")
        const tried = app.calls.slice(called).flatMap((call) => ("collector" in call ? call.collector : []))
        expectEqual(
          "the events",
          app.events.slice(heard).filter((event) => COVERED_EVENTS.test(event)),
          step.expect.events,
        )
        return expectEqual("the collectors tried", tried, step.expect.tried)
      }
      default:
        throw Error('"do" must be launch, track, crash, check or prompt')
    }
  }

  for (const [index, step] of steps.entries()) {
    try {
      await take(step)
      // A chain may fail by script. Any other fault could make a "don't ask" right for the wrong reason.
      const fault = app.errors.find(({ code }) => code !== "collector")
      if (fault) throw fault
    } catch (cause) {
      throw Error(`step ${index + 1} (${step?.do}): ${messageOf(cause)}`, { cause })
    }
  }
  await app.close()
}

export interface Report {
  readonly passed: number
  /** One message for each failing scenario, with its line, ID and step. */
  readonly failures: ReadonlyArray<string>
}

export const replayFile = async (name: string, text: string): Promise<Report> => {
  const failures: Array<string> = []
  let passed = 0
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === "") continue
    let label = `${name}:${index + 1}`
    try {
      const scenario = parseScenario(line.trim())
      label += ` ${scenario.id}`
      await replay(scenario)
      passed++
    } catch (cause) {
      failures.push(`${label}: ${messageOf(cause)}`)
    }
  }
  return {
    passed,
    failures: passed + failures.length > 0 ? failures : [`${name}: there is no scenario in it`],
  }
}
