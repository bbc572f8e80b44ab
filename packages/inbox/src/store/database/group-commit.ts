// A durable commit costs about the same for one row as for a hundred, so writes that arrive together share one.
import { Deferred, Effect, Exit, Queue, type Scope } from "effect"
import { SqlError } from "effect/sql"
import { StoreError } from "../store-error.js"

const LARGEST_BATCH = 100
/** SQLite blocks the event loop for a whole batch, so one of long texts holds fewer items. */
const MOST_CHARACTERS = 30_000

interface Pending<Item, Answer> {
  readonly item: Item
  readonly answer: Deferred.Deferred<Answer, StoreError>
}

/** Whether the database is out of reach, so that no other row would fare better. */
const isOutage = ({ cause }: StoreError): boolean =>
  cause === undefined ||
  (SqlError.isSqlError(cause) && ["ConnectionError", "LockTimeoutError"].includes(cause.reason._tag))

/**
 * Turns a function that commits many items, and gives an answer for each, into one that commits a single item.
 * An item that cannot be stored fails alone.
 */
export const groupCommit = Effect.fnUntraced(function* <Item, Answer>(
  commit: (items: ReadonlyArray<Item>) => Effect.Effect<ReadonlyArray<Answer>, StoreError>,
  charactersIn: (item: Item) => number = () => 0,
): Effect.fn.Return<(item: Item) => Effect.Effect<Answer, StoreError>, never, Scope.Scope> {
  type Batch = ReadonlyArray<Pending<Item, Answer>>
  const queue = yield* Queue.unbounded<Pending<Item, Answer>>()
  const closed = new StoreError({ message: "The database has been closed" })

  const fail = (batch: Batch, error: StoreError) =>
    Effect.forEach(batch, ({ answer }) => Deferred.fail(answer, error), { discard: true })
  const failWaiting = (error: StoreError) => Effect.flatMap(Queue.clear(queue), (rest) => fail(rest, error))

  /** Answers every item, unless it fails with an outage. */
  const settle = (batch: Batch): Effect.Effect<void, StoreError> =>
    Effect.suspend(() => commit(batch.map(({ item }) => item))).pipe(
      Effect.catchDefect((cause) =>
        Effect.fail(new StoreError({ message: `Cannot store it: ${cause}`, cause })),
      ),
      Effect.matchEffect({
        onSuccess: (answers) =>
          Effect.sync(() =>
            batch.forEach(({ answer }, index) => Deferred.doneUnsafe(answer, Exit.succeed(answers[index]!))),
          ),
        onFailure: (error) => {
          if (isOutage(error)) return Effect.fail(error)
          if (batch.length === 1) return fail(batch, error)
          return Effect.forEach(batch, (one) => Effect.andThen(Effect.yieldNow, settle([one])), {
            discard: true,
          })
        },
      }),
    )

  const takeBatch = Effect.map(Queue.take(queue), (first) => {
    const batch = [first]
    let characters = charactersIn(first.item)
    while (batch.length < LARGEST_BATCH && characters < MOST_CHARACTERS) {
      const next = Queue.takeUnsafe(queue)
      if (!next || Exit.isFailure(next)) break
      batch.push(next.value)
      characters += charactersIn(next.value.item)
    }
    return batch
  })

  const commitNext = Effect.gen(function* () {
    // A turn of the event loop lets in the requests that came during the last commit.
    yield* Effect.yieldNow
    const batch = yield* takeBatch
    yield* settle(batch).pipe(
      // Those who wait behind an outage would otherwise each wait for a time-out of their own.
      Effect.catch((outage) => Effect.andThen(fail(batch, outage), failWaiting(outage))),
      Effect.onInterrupt(() => fail(batch, closed)),
    )
  })

  yield* Effect.addFinalizer(() => Effect.andThen(failWaiting(closed), Queue.shutdown(queue)))
  yield* Effect.forkScoped(Effect.forever(commitNext, { disableYield: true }))

  return (item) =>
    Effect.suspend(() => {
      const answer = Deferred.makeUnsafe<Answer, StoreError>()
      return Queue.offerUnsafe(queue, { item, answer }) ? Deferred.await(answer) : Effect.fail(closed)
    })
})
