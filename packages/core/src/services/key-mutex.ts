// A mutex for each key, so that its updates run one at a time within a JavaScript context.

/** A call that never settles must not keep every later answer from being stored. */
const LONGEST_HOLD_MS = 10_000

const lastHolders = new WeakMap<object, Map<string, Promise<void>>>()

/** Runs `work` once earlier work on the key has ended. `isHeld` becomes false when it has taken too long. */
export const withKeyMutex = (
  owner: object,
  key: string,
  work: (isHeld: () => boolean) => Promise<void>,
): Promise<void> => {
  const holders = lastHolders.get(owner) ?? new Map<string, Promise<void>>()
  const previous = holders.get(key)
  let release!: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  lastHolders.set(owner, holders.set(key, released))

  const acquire = () => {
    let isHeld = true
    const end = () => {
      isHeld = false
      clearTimeout(timer)
      if (holders.get(key) === released) holders.delete(key)
      release()
    }
    const timer = setTimeout(end, LONGEST_HOLD_MS)
    return work(() => isHeld).finally(end)
  }
  return previous ? previous.then(acquire) : acquire()
}
