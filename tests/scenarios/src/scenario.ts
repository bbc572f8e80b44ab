// The scenario format. `../README.md` describes it.
import type { Answer, Outlet, Store } from "@amplify/core"

export type Step = { readonly at: number } & (
  | {
      readonly do: "launch"
      readonly versionName: string
      readonly versionCode: number
      readonly stores: ReadonlyArray<Store>
      readonly installedAt?: number
      readonly updatedAt?: number
    }
  | { readonly do: "track"; readonly event: string }
  | { readonly do: "crash" }
  | { readonly do: "check"; readonly expect: boolean; readonly eligibleAt?: number }
  | {
      readonly do: "prompt"
      readonly answers: ReadonlyArray<Answer>
      readonly expect: { readonly events: ReadonlyArray<string>; readonly tried: ReadonlyArray<string> }
    }
)

export interface Scenario {
  readonly id: string
  readonly rules: unknown
  readonly alwaysShow?: boolean
  readonly thanks?: boolean
  readonly collectors?: Partial<Record<Outlet, ReadonlyArray<boolean>>>
  readonly steps: ReadonlyArray<Step>
}

export const parseScenario = (line: string): Scenario => {
  if (line.includes("\uFFFD")) throw Error("the line is not UTF-8")
  const scenario: Partial<Scenario> | null = JSON.parse(line)
  if (typeof scenario?.id !== "string") throw Error('a scenario needs an "id"')
  if (!Array.isArray(scenario.steps) || scenario.steps.length === 0)
    throw Error(`${scenario.id} needs a list of "steps"`)
  return scenario as Scenario
}
