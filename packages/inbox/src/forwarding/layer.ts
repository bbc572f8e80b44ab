import { Effect, Layer } from "effect"
import { SqlClient } from "effect/sql"
import type { Comments } from "../store/comments.js"
import { StoreError } from "../store/store-error.js"
import { type Deliveries, makeDeliveries } from "./deliveries.js"
import type { Destination } from "./destination.js"
import { keepExpiring } from "./expiry.js"
import { Forwarding } from "./forwarding.js"
import { type ConfigError, destinationsOf, type ForwardingOptions } from "./options.js"
import { startWorker } from "./worker.js"

export type { ForwardingOptions } from "./options.js"

const listFailing = (deliveries: Deliveries, destinations: ReadonlyArray<Destination>) =>
  deliveries.failing.pipe(
    Effect.map((rows) =>
      destinations.flatMap(({ name, label }) =>
        rows
          .filter((row) => row.name === name)
          .map((row) => ({
            name: label,
            since: new Date(Number(row.failing_since)).toISOString(),
            lastError: row.last_error,
            waiting: Number(row.waiting),
          })),
      ),
    ),
    Effect.mapError((cause) => new StoreError({ message: "Could not read the state of forwarding.", cause })),
  )

/** Forwards comments in the background, until the layer is released. */
export const forwardingLayer = (
  options: ForwardingOptions = {},
): Layer.Layer<Forwarding, ConfigError, Comments | SqlClient.SqlClient> =>
  Layer.effect(
    Forwarding,
    Effect.gen(function* () {
      const destinations = yield* destinationsOf(options)
      const names = destinations.map(({ name }) => name)
      const deliveries = makeDeliveries(yield* SqlClient.SqlClient)
      yield* Effect.forkScoped(keepExpiring(deliveries, names))
      const latches = yield* Effect.forEach(destinations, (each) => startWorker(each, deliveries))

      return Forwarding.of({
        destinations: names,
        wake: Effect.forEach(latches, (latch) => latch.open, { discard: true }),
        failing: names.length === 0 ? Effect.succeed([]) : listFailing(deliveries, destinations),
      })
    }),
  )
