// effect.test.ts
import { Amplify } from "@amplify/core"
import { testLayer } from "@amplify/testing"
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { TestClock } from "effect/testing"
import { rateUs } from "./rate-us.js"

it.effect("later waits 60 days", () =>
  Effect.gen(function* () {
    const amplify = yield* Amplify
    yield* amplify.track("purchase")
    yield* amplify.track("purchase")
    yield* amplify.promptIfReady()
    yield* amplify.answer("later")

    yield* TestClock.adjust("59 days")
    expect(yield* amplify.shouldPrompt).toBe(false)
    yield* TestClock.adjust("1 day")
    expect(yield* amplify.shouldPrompt).toBe(true)
  }).pipe(Effect.provide(testLayer(rateUs))),
)
