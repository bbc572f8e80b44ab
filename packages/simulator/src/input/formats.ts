// The exports that are recognised, by their columns. Where a role lists several, a row's first value counts.

export interface Format {
  readonly name: string
  /** Whether the columns tell this format from the others. `has` ignores case and punctuation. */
  isShownBy(has: (name: string) => boolean, names: ReadonlyArray<string>): boolean
  readonly user: ReadonlyArray<string>
  /** A row without a user belongs to whoever else has its anonymous ID, or else to that ID. */
  readonly anonymous?: ReadonlyArray<string>
  /** What stands before an anonymous ID, and is no part of it. */
  readonly anonymousPrefix?: string
  /** An anonymous ID that this row's user had before. All rows with that ID are theirs. */
  readonly former?: ReadonlyArray<string>
  /** A row that is still nobody's belongs to the first user who signed in on this. */
  readonly device?: ReadonlyArray<string>
  readonly event: ReadonlyArray<string>
  readonly time: ReadonlyArray<string>
  readonly version?: ReadonlyArray<string>
  /** When the user installed the app, or first came. */
  readonly install?: ReadonlyArray<string>
  /** Columns of this format that look like a role's, and are known not to be. */
  readonly unused?: ReadonlyArray<string>
  /** Of the rows that have one value here, only the earliest counts. */
  readonly id?: ReadonlyArray<string>
  /** The ID holds only among rows with the same user, event and time. */
  readonly isIdLocal?: boolean
}

const anyOf =
  (...marks: Array<string>): Format["isShownBy"] =>
  (has) =>
    marks.some(has)

const SEGMENT: Format = {
  name: "Segment",
  isShownBy: anyOf("anonymousId", "messageId", "event_text"),
  user: ["userId"],
  anonymous: ["anonymousId"],
  // A warehouse has the name as it was tracked in `event_text`. In the raw JSON, a page or a screen has only a type.
  event: ["event_text", "event", "type"],
  time: ["timestamp"],
  version: ["context.app.version", "context_app_version"],
  id: ["messageId", "id"],
}

/**
 * Snowplow keeps each kind of entity as a list, in a column that is named after its schema. The name ends with
 * the schema's major version or, from the older loader for BigQuery, with the whole version.
 */
const snowplowEntity = (schema: string, versions: ReadonlyArray<string>, fields: ReadonlyArray<string>) =>
  versions.flatMap((version) =>
    fields.map((field) => `contexts_com_snowplowanalytics_${schema}_${version}.0.${field}`),
  )

export const FORMATS: ReadonlyArray<Format> = [
  {
    // BigQuery's export, in microseconds. The pseudonymous ID is one install, as a history is.
    name: "Google Analytics for Firebase",
    isShownBy: anyOf("user_pseudo_id"),
    user: ["user_pseudo_id", "user_id"],
    event: ["event_name"],
    time: ["event_timestamp"],
    version: ["app_info.version"],
    install: ["user_first_touch_timestamp"],
    unused: ["event_date"],
    id: ["event_bundle_sequence_id", "batch_event_index"],
    isIdLocal: true,
  },
  {
    name: "Amplitude",
    // Many home-made tables have an `event_type` too, often as the category of an `event_name`.
    isShownBy: (has) =>
      has("amplitude_id") ||
      (has("event_type") && ["event_time", "$insert_id"].some(has) && !["event", "event_name"].some(has)),
    user: ["user_id"],
    anonymous: ["amplitude_id", "device_id"],
    // A known user's new device has an `amplitude_id` of its own until they sign in, and the export never mends that.
    device: ["device_id"],
    event: ["event_type"],
    time: ["event_time"],
    version: ["version_name"],
    install: ["user_creation_time"],
    // An app may use one `$insert_id` again, on another device or a week later.
    id: ["uuid", "$insert_id"],
    isIdLocal: true,
  },
  {
    name: "Snowplow",
    isShownBy: anyOf("derived_tstamp", "collector_tstamp", "domain_userid"),
    user: ["user_id"],
    // A browser's ID is a column, and an app's is in the session entity.
    anonymous: [
      "domain_userid",
      ...snowplowEntity("snowplow_client_session", ["1", "1_0_2", "1_0_1", "1_0_0"], ["userId", "user_id"]),
    ],
    // `event` is only the kind, such as "struct", and every structured event has the same `event_name`.
    event: ["se_action", "event_name", "event"],
    // The derived time is corrected for the device's clock.
    time: ["derived_tstamp", "collector_tstamp"],
    version: snowplowEntity("mobile_application", ["1", "1_0_0"], ["version"]),
    id: ["event_id"],
  },
  {
    // It has Segment's fields. A data lake writes `_timestamp`, and an event as it was sent has only the device's time.
    ...SEGMENT,
    name: "RudderStack",
    isShownBy: (has, names) =>
      has("rudderId") ||
      has("context_destination_type") ||
      (has("event_text") && names.includes("_timestamp")),
    time: ["timestamp", "originalTimestamp"],
  },
  SEGMENT,
  {
    name: "PostHog",
    isShownBy: anyOf("distinct_id", "person_id"),
    user: ["person_id"],
    anonymous: ["distinct_id"],
    // An event keeps the person that it had before a sign-in merged the two.
    former: ["properties.$anon_distinct_id"],
    event: ["event"],
    time: ["timestamp"],
    version: ["properties.$app_version"],
    unused: ["created_at"],
    id: ["uuid", "id"],
  },
  {
    // The raw export is in seconds, or milliseconds if asked, and keeps the duplicates that reports hide.
    // The older pipelines write `mp_` for `$`.
    name: "Mixpanel",
    isShownBy: anyOf("properties.distinct_id", "distinct_id"),
    user: ["properties.$user_id", "$user_id", "mp_user_id"],
    anonymous: ["properties.distinct_id", "distinct_id"],
    anonymousPrefix: "$device:",
    former: ["properties.$device_id", "$device_id", "mp_device_id"],
    event: ["mp_event_name", "event", "event_name"],
    time: ["properties.time", "time"],
    version: [
      "properties.$app_version_string",
      "$app_version_string",
      "mp_app_version_string",
      "app_version",
    ],
    id: ["properties.$insert_id", "$insert_id", "mp_insert_id"],
    isIdLocal: true,
  },
]

/** Any other table. Here a role's columns are rivals, likeliest first, and only one is read. */
export const PLAIN: Format = {
  name: "user, event, time",
  isShownBy: () => true,
  user: ["user", "user_id", "uid", "customer_id", "visitor_id", "client_id", "device_id"],
  event: ["event", "event_name", "event_action", "action", "event_type"],
  time: [
    "time",
    "timestamp",
    "event_time",
    "event_timestamp",
    "occurred_at",
    "datetime",
    "ts",
    "created_at",
    "date",
    "event_date",
  ],
  version: ["version", "app_version"],
  install: ["installed_at", "install_time", "install_date"],
}
