import type { CollectorHost } from "@amplify/core"

/** Makes state that the collectors, or the reporters, of one instance share. */
export const perInstance = <State>(make: () => State): ((host: CollectorHost) => State) => {
  // Each call gets a new host, but all of an instance's have the same `update`.
  const states = new WeakMap<CollectorHost["update"], State>()
  return ({ update }) => {
    const state = states.get(update) ?? make()
    states.set(update, state)
    return state
  }
}
