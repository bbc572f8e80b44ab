import { Context, type Effect } from "effect"
import type { StoreError } from "./store-error.js"

/** A few values that outlive a restart, and that all copies of an inbox share. */
export class Settings extends Context.Service<
  Settings,
  {
    /** Stores the value unless there is one under that name, and gives the one that is stored. */
    getOrSet(name: string, value: string): Effect.Effect<string, StoreError>
  }
>()("@amplify/inbox/Settings") {}
