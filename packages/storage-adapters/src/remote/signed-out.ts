// What the user was asked and answered on this device before signing in.
import { AmplifyError } from "@amplify/core"
import { type AbortableStorage, decodeHistory, HISTORY_PREFIX, type Parcel } from "@amplify/core/adapter"

const PROMPT_EVENT =
  /^(PROMPT_SHOWN|NATIVE_REVIEW_REQUESTED|USER_(CHOSE_(NEVER|LATER)|INDICATED_\w+_OPINION|(GAVE|DECLINED)_\w*FEEDBACK))$/

export const adoptionMarkOf = (historyKey: string): string =>
  historyKey.replace(HISTORY_PREFIX, "amplify/adopted/")

/** Hands those events to `take`, unless an earlier user has had them. They stay in the signed-out history too. */
export const adoptSignedOut = async (
  device: AbortableStorage,
  key: string,
  take: (batch: Parcel) => Promise<unknown>,
  signal: AbortSignal,
): Promise<void> => {
  const text = await device.read(key, signal)
  const history = text === undefined ? undefined : decodeHistory(text)
  if (!history || history instanceof AmplifyError) return

  const mark = adoptionMarkOf(key)
  const upTo = Number((await device.read(mark, signal)) ?? -Infinity)
  const fresh = Object.entries(history.events).flatMap(([event, record]) => {
    const recent = record?.recent.filter((time) => time > upTo) ?? []
    if (!record || recent.length === 0 || !PROMPT_EVENT.test(event)) return []
    return [[event, { ...record, count: recent.length, firstAt: recent[0]!, recent }] as const]
  })
  if (fresh.length === 0) return

  // The same events get the same name, so they count once if the mark cannot be written.
  const sequence = Math.max(...fresh.map(([, { lastAt }]) => lastAt))
  await take({ writer: `signed-out-${history.seed}`, sequence, events: Object.fromEntries(fresh), days: [] })
  await device.update(mark, () => `${sequence}`, signal)
}
