/** Where an answer goes: `positive` to a review, `critical` to private feedback. */
export type Outlet = "positive" | "critical"

export const OUTLETS: ReadonlyArray<Outlet> = ["positive", "critical"]
