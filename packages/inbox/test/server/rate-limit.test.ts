import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { TestClock } from "effect/testing"
import { makeRateLimit } from "../../src/http/rate-limit.js"

it.effect("holds a bounded number of clients, by forgetting the earliest", () =>
  Effect.gen(function* () {
    const limit = makeRateLimit(1)
    for (let client = 0; client <= 100_000; client++) yield* limit.take(`${client}`)
    expect(yield* Effect.isSuccess(limit.take("99999"))).toBe(false)
    expect(yield* Effect.isSuccess(limit.take("0"))).toBe(true)
  }),
)

it.effect("keeps nobody waiting for a clock that was set back", () =>
  Effect.gen(function* () {
    const limit = makeRateLimit(1)
    yield* TestClock.setTime(3_600_000)
    yield* limit.take("client")
    yield* TestClock.setTime(0)
    expect(yield* Effect.isSuccess(limit.take("client"))).toBe(true)
  }),
)
