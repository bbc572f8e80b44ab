// Ties what a device holds for a user to one account on the server.
//
// The server names each account with an opaque owner. A device keeps the first that it hears for a user and
// sends it with every request, and the server refuses the request if someone else is signed in by then.
import { AmplifyError } from "@amplify/core"
import type { AbortableStorage } from "@amplify/core/adapter"

/** The user of the instance that was created last on this device. */
const LATEST_USER = "amplify/remote-user"

export const prefixFor = (user: string): string => `amplify/remote/${encodeURIComponent(user)}/`

const ownerKey = (user: string) => `${prefixFor(user)}owner`

const unlessDamaged = (owner: string | undefined) => (/^\w{24}$/.test(`${owner}`) ? owner : undefined)

export interface Identity {
  /** Undefined until a server has named one. Those of the first release never do. */
  owner(signal: AbortSignal): Promise<string | undefined>
  /** Keeps the owner that a reply names, or rejects if that may be another user's. */
  accept(owner: string, signal: AbortSignal): Promise<void>
  /** Whether no other user has signed in on this device since. */
  isLatest(signal: AbortSignal): Promise<boolean>
  mismatch(): AmplifyError
}

export const identityOf = (user: string, device: AbortableStorage, lifetime: AbortSignal): Identity => {
  let known: string | undefined

  // Only at creation does the app vouch for its user. If this write fails, it is not made good later.
  const announced = device.update(LATEST_USER, () => user, lifetime).catch(() => {})
  const latestUser = (signal: AbortSignal) => announced.then(() => device.read(LATEST_USER, signal))

  const owner: Identity["owner"] = async (signal) =>
    (known ??= unlessDamaged(await device.read(ownerKey(user), signal)))

  const mismatch = () =>
    new AmplifyError(
      "identity",
      "Another user is signed in than this instance was made for. What it holds waits for its own user",
    )

  /** A user who has since made way for another may take only an owner that is known not to be the other's. */
  const mayAcceptOwner = async (named: string, signal: AbortSignal) => {
    const latest = (await latestUser(signal)) ?? user
    if (latest === user) return true
    const theirs = unlessDamaged(await device.read(ownerKey(latest), signal))
    return theirs !== undefined && theirs !== named
  }

  return {
    owner,
    mismatch,
    isLatest: async (signal) => (await latestUser(signal)) === user,
    accept: async (named, signal) => {
      if ((await owner(signal)) === undefined && (await mayAcceptOwner(named, signal)))
        await device.update(ownerKey(user), (kept) => unlessDamaged(kept) ?? named, signal)
      if ((await owner(signal)) !== named) throw mismatch()
    },
  }
}
