/** Characters in an event name, a namespace or a version. */
export const MAX_NAME_LENGTH = 128
/** Distinct events of the app's own in one history. */
export const MAX_EVENTS = 256
/** Times kept for each event, and so the highest count that a window rule can ask about. */
export const MAX_RECENT = 50
/** Days of use kept, and so the highest count that `minActiveDays` can ask for. */
export const MAX_DAYS = 365
/** Writers whose last write a history remembers. */
export const MAX_RECEIPTS = 64
/** Entries in a journal. There are fewer than receipts, so that each is still known as stored when it is removed. */
export const MAX_JOURNAL_ENTRIES = 32
/** Characters in a stored history. The limits above keep a real one under half of this. */
export const MAX_DOCUMENT_LENGTH = 1_000_000
/** Characters of damaged histories that are kept. Past this, only the latest is. */
export const MAX_DAMAGED_LENGTH = 200_000
/** Changes held in memory while storage fails. */
export const MAX_PENDING_CHANGES = 10_000
/** Milliseconds without activity after which coming to the front starts a session. */
export const SESSION_GAP = 1_800_000
/** Levels of `all`, `any` and `not`. */
export const MAX_RULE_DEPTH = 16

export const isName = (name: unknown): name is string =>
  typeof name === "string" && name !== "" && name.length <= MAX_NAME_LENGTH

export const NAME_RULE = `be text of 1 to ${MAX_NAME_LENGTH} characters`
