import { Context, Effect, Layer } from "effect"

const MOST_WARNINGS = 50

/** Advice for whoever runs the inbox. Strangers' requests cause it, so it must not be able to fill a log. */
export class Warnings extends Context.Service<Warnings, { once(message: string): Effect.Effect<void> }>()(
  "@amplify/inbox/Warnings",
) {
  static readonly layer: Layer.Layer<Warnings> = Layer.sync(Warnings, () => {
    const given = new Set<string>()
    return {
      once: (message) =>
        Effect.suspend(() => {
          if (given.has(message) || given.size >= MOST_WARNINGS) return Effect.void
          given.add(message)
          return Effect.logWarning(message)
        }),
    }
  })
}
