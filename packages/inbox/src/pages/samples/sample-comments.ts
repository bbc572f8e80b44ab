// Invented comments. They are stored like any other, under a user of their own, by which they are removed.
import { Clock, Effect } from "effect"
import type { Comment, NewComment } from "../../domain/comment.js"
import { Comments } from "../../store/comments.js"

/** No client can claim it, since only `identify` gives a comment its user. */
const SAMPLE_USER = "amplify:sample-data"

/** The newest first. */
export const SAMPLE_VERSIONS = ["2.3-sample", "2.2-sample", "2.1-sample"] as const

const PHONE = { os: "android", osVersion: "16", device: "Google Pixel 9" }
const TABLET = { os: "ios", osVersion: "26.1", device: "Apple iPad Air" }
const LAPTOP = {
  os: "windows",
  device: "Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0",
}

type Sample = Pick<NewComment, "comment" | "rating" | "scale" | "contact" | "context"> & {
  readonly device: object
  readonly locale?: string
  readonly status?: Comment["status"]
}

/** The newest first. */
const SAMPLES: ReadonlyArray<Sample> = [
  {
    comment:
      "Since the update, a note that I edit offline goes back to its old text when I reconnect.\nIt happened twice on the train today.",
    rating: 2,
    contact: "commuter@example.com",
    context: { screen: "/notes/edit", plan: "free", offline: true },
    device: PHONE,
  },
  {
    comment: "The new search is so much faster. Could it look inside attachments too?",
    rating: 9,
    scale: 10,
    device: LAPTOP,
    locale: "en-GB",
  },
  {
    comment: "Die Schrift in der Seitenleiste ist zu klein und lässt sich nicht ändern.",
    rating: 3,
    contact: "tablet@example.com",
    device: TABLET,
    locale: "de-DE",
  },
  {
    comment: "写真を追加するとアプリが落ちます。",
    rating: 1,
    context: { screen: "/notes/attach" },
    device: PHONE,
    locale: "ja-JP",
  },
  { comment: "أتمنى أن أستطيع ترتيب الملاحظات حسب التاريخ.", rating: 4, device: TABLET, locale: "ar-EG" },
  { comment: "Please let me export a whole notebook as one PDF.", device: LAPTOP },
  { comment: "Cheap followers at https://example.com/offer", device: LAPTOP, status: "spam" },
  {
    comment: "Reminders ring an hour late since the clocks changed.",
    rating: 2,
    contact: "reminders@example.com",
    device: PHONE,
    status: "done",
  },
  {
    comment: "Me encanta, pero echo de menos un modo oscuro.",
    rating: 8,
    scale: 10,
    device: TABLET,
    locale: "es-ES",
    status: "done",
  },
]

export const isSample = ({ user }: Comment): boolean => user === SAMPLE_USER

const hasSamples = Effect.gen(function* () {
  const comments = yield* Comments
  for (const appVersion of SAMPLE_VERSIONS) {
    const page = yield* comments.list({ appVersion }, { size: SAMPLES.length })
    if (page.comments.some(isSample)) return true
  }
  return false
})

/** Fills an empty inbox, and leaves any other alone. */
export const addSamples = Effect.gen(function* () {
  const comments = yield* Comments
  if (Object.values(yield* comments.countByStatus).some((count) => count > 0)) return
  const now = yield* Clock.currentTimeMillis
  for (const [age, { device, locale = "en-US", status, ...sample }] of [...SAMPLES.entries()].reverse()) {
    // An ID that was erased is never stored again, so each filling needs new ones.
    const id = `sample-${crypto.randomUUID()}`
    const time = new Date(now - (0.4 + 5 * age ** 2) * 3_600_000).toISOString()
    const appVersion = SAMPLE_VERSIONS[Math.floor((age * SAMPLE_VERSIONS.length) / SAMPLES.length)]
    const comment: NewComment = {
      ...(sample.rating !== undefined && { scale: 5 }),
      ...sample,
      id,
      user: SAMPLE_USER,
      appName: "Sample Notes",
      appVersion,
      createdAt: time,
      receivedAt: time,
      facts: { ...device, locale },
    }
    yield* comments.add(comment, [])
    if (status) yield* comments.setStatus(id, status)
  }
})

export const removeSamples = Effect.flatMap(Comments, (comments) => comments.eraseBy({ user: SAMPLE_USER }))

/** Removes the samples if a real comment has come since, so that no page mixes the two. Says whether they stay. */
export const keepSamplesIfAlone = Effect.gen(function* () {
  if (!(yield* hasSamples)) return false
  const comments = yield* Comments
  // A page that is longer than the samples has a real comment if there is any.
  const page = yield* comments.list({}, { size: SAMPLES.length + 1 })
  const areAlone = page.comments.every(isSample)
  if (!areAlone) yield* removeSamples
  return areAlone
})
