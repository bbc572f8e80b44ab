// Each export has the same story: a visitor opens the app and signs in as ann, whose next event was sent twice.
import { writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { simulate } from "@amplify/simulator"
import { expect, it } from "vitest"
import { linesOf, rowsOf, saved, simulateText } from "./files.js"

const [OPENED, SAVED] = ["2026-03-04T09:30:00.000Z", "2026-03-25T12:00:00.000Z"]
const seconds = (time: string) => Date.parse(time) / 1000
const spaced = (time: string) => time.replace("T", " ").replace("Z", "000")

const twice = (first: object, second: object) => linesOf(second, first, second)

const firebase = (event_name: string, time: string, user_id: string | null) => ({
  event_date: time.slice(0, 10).replaceAll("-", ""),
  event_timestamp: `${seconds(time) * 1e6}`,
  event_name,
  event_params: [{ key: "ga_session_id", value: { int_value: "1" } }],
  event_bundle_sequence_id: "3",
  user_id,
  user_pseudo_id: "ann",
  app_info: { version: "2.1.0" },
})

const snowplowApp = (event_name: string, time: string, user_id: string | null) => ({
  event_id: time,
  event: "unstruct",
  event_name,
  derived_tstamp: time,
  user_id,
  contexts_com_snowplowanalytics_snowplow_client_session_1: [{ userId: "install" }],
  contexts_com_snowplowanalytics_mobile_application_1: [{ version: "2.1.0" }],
})

it.each([
  [
    "PostHog",
    twice(
      {
        uuid: "1",
        event: "opened",
        distinct_id: "device",
        person_id: "ann",
        timestamp: OPENED,
        properties: {},
      },
      {
        uuid: "2",
        event: "saved",
        distinct_id: "ann@example.com",
        person_id: "ann",
        timestamp: SAVED,
        properties: { $app_version: "2.1.0" },
      },
    ),
  ],
  [
    "Amplitude",
    twice(
      {
        $insert_id: "1",
        amplitude_id: 17,
        device_id: "device",
        user_id: null,
        event_type: "opened",
        event_time: spaced(OPENED),
      },
      {
        $insert_id: "2",
        amplitude_id: 17,
        device_id: "device",
        user_id: "ann",
        event_type: "saved",
        event_time: spaced(SAVED),
        version_name: "2.1.0",
      },
    ),
  ],
  [
    "Mixpanel",
    twice(
      {
        event: "opened",
        properties: { time: seconds(OPENED), distinct_id: "$device:d", $device_id: "d", $insert_id: "1" },
      },
      {
        event: "saved",
        properties: {
          time: seconds(SAVED),
          distinct_id: "ann",
          $device_id: "d",
          $user_id: "ann",
          $insert_id: "1",
          $app_version_string: "2.1.0",
        },
      },
    ),
  ],
  [
    "Mixpanel",
    [
      "mp_event_name,distinct_id,mp_device_id,mp_user_id,mp_insert_id,time,mp_app_version_string",
      `opened,$device:d,d,,1,${seconds(OPENED)},`,
      ...Array(2).fill(`saved,ann,d,ann,2,${seconds(SAVED)},2.1.0`),
    ].join("\n"),
  ],
  [
    "Segment",
    twice(
      { messageId: "1", type: "track", event: "opened", anonymousId: "device", timestamp: OPENED },
      {
        messageId: "2",
        type: "track",
        event: "saved",
        anonymousId: "device",
        userId: "ann",
        timestamp: SAVED,
        context: { app: { version: "2.1.0" } },
      },
    ),
  ],
  [
    "Segment",
    [
      "id,anonymous_id,user_id,event,event_text,timestamp,context_app_version",
      `1,device,,x,opened,${spaced(OPENED)},`,
      ...Array(2).fill(`2,device,ann,y,saved,${spaced(SAVED)},2.1.0`),
    ].join("\n"),
  ],
  [
    "RudderStack",
    twice(
      {
        id: "1",
        anonymous_id: "device",
        event: "x",
        event_text: "opened",
        _timestamp: seconds(OPENED) * 1e6,
      },
      {
        id: "2",
        anonymous_id: "device",
        user_id: "ann",
        event: "y",
        event_text: "saved",
        _timestamp: seconds(SAVED) * 1e6,
        context_app_version: "2.1.0",
      },
    ),
  ],
  [
    "RudderStack",
    twice(
      { messageId: "1", rudderId: "r", anonymousId: "device", event: "opened", originalTimestamp: OPENED },
      {
        messageId: "2",
        rudderId: "r",
        anonymousId: "device",
        userId: "ann",
        event: "saved",
        originalTimestamp: SAVED,
        context: { app: { version: "2.1.0" } },
      },
    ),
  ],
  [
    "Snowplow",
    [
      "EVENT_ID,USER_ID,DOMAIN_USERID,EVENT,EVENT_NAME,SE_ACTION,COLLECTOR_TSTAMP,DERIVED_TSTAMP,CONTEXTS_COM_SNOWPLOWANALYTICS_MOBILE_APPLICATION_1",
      `1,,browser,unstruct,opened,,${spaced(SAVED)},${spaced(OPENED)},`,
      ...Array(2).fill(
        `2,ann,browser,struct,event,saved,${spaced(SAVED)},${spaced(SAVED)},"[{""version"":""2.1.0""}]"`,
      ),
    ].join("\n"),
  ],
  ["Snowplow", twice(snowplowApp("opened", OPENED, null), snowplowApp("saved", SAVED, "ann"))],
  [
    "Google Analytics for Firebase",
    twice(firebase("opened", OPENED, null), firebase("saved", SAVED, "account")),
  ],
])("reads an export of %s", async (format, content) => {
  const result = await simulateText(content)
  expect(result).toMatchObject({
    formats: [format],
    users: 1,
    events: 2,
    duplicates: 1,
    skipped: { rows: 0 },
    warnings: [],
  })
  expect(result.assumptions).toContain("A row in another version is an update.")
  expect(await rowsOf(content, "ann")).toEqual([`${OPENED} opened`, `${SAVED} saved`])
})

it("reads Snowplow's entities where BigQuery has a column for each version of a schema", async () => {
  const row = (time: string, schema: string) => ({
    event_id: time,
    event_name: "opened",
    derived_tstamp: time,
    [`contexts_com_snowplowanalytics_snowplow_client_session_${schema}`]: [{ user_id: "install" }],
    contexts_com_snowplowanalytics_mobile_application_1_0_0: [{ version: "2.1.0" }],
  })
  const result = await simulateText(twice(row(OPENED, "1_0_1"), row(SAVED, "1_0_2")))
  expect(result).toMatchObject({ formats: ["Snowplow"], users: 1, events: 2, skipped: { rows: 0 } })
  expect(result.assumptions).toContain("A row in another version is an update.")
})

it("counts equal rows that have no ID, as two purchases may share a day", async () => {
  const result = await simulateText("user,event,time\nann,purchase,2026-03-04\nann,purchase,2026-03-04")
  expect(result).toMatchObject({ events: 2, duplicates: 0 })
})

const postHog = (distinct_id: string, person_id?: string, properties = {}) => ({
  event: "opened",
  timestamp: OPENED,
  distinct_id,
  person_id,
  properties,
})
const mixpanel = (distinct_id: string, $device_id: string) => ({
  event: "opened",
  properties: { time: seconds(OPENED), distinct_id, $device_id },
})
const amplitude = (device_id: string, user_id: string | null, amplitude_id: number, more = {}) => ({
  event_type: "opened",
  event_time: spaced(OPENED),
  device_id,
  user_id,
  amplitude_id,
  ...more,
})

it.each([
  [
    "an Amplitude user's second device, which has another ID until they sign in",
    [amplitude("phone", "ann", 8), amplitude("tablet", null, 9), amplitude("tablet", "ann", 8)],
  ],
  [
    "a PostHog sign-in",
    [postHog("anon"), postHog("ann", undefined, { $anon_distinct_id: "anon" }), postHog("ann")],
  ],
  [
    "two PostHog persons that a sign-in merged",
    [postHog("anon", "1"), postHog("ann", "2", { $anon_distinct_id: "anon" }), postHog("ann", "2")],
  ],
  [
    "one Mixpanel ID on two devices",
    [mixpanel("phone", "phone"), mixpanel("ann", "phone"), mixpanel("ann", "laptop")],
  ],
])("finds one user in %s", async (_, rows) => {
  expect(await simulateText(linesOf(...rows))).toMatchObject({ users: 1, events: 3 })
})

it("gives an anonymous row on a shared device to the user whom Amplitude gave it to", async () => {
  const later = { event_time: spaced(SAVED) }
  const rows = linesOf(
    amplitude("kiosk", "ann", 8),
    amplitude("kiosk", "bob", 9, later),
    amplitude("kiosk", null, 9, { ...later, event_type: "saved" }),
  )
  expect(await rowsOf(rows, "bob")).toEqual([`${SAVED} opened`, `${SAVED} saved`])
})

it("counts an $insert_id again on another device or weeks later, as Amplitude does", async () => {
  const first = { $insert_id: "first-launch" }
  const rows = linesOf(
    amplitude("phone", "ann", 8, first),
    amplitude("phone", "ann", 8, { ...first, event_time: spaced(SAVED) }),
    amplitude("tablet", "bob", 9, first),
  )
  expect(await simulateText(rows)).toMatchObject({ users: 2, events: 3, duplicates: 0 })
})

it("passes over the manifest in a folder of PostHog's", async () => {
  const folder = dirname(saved(linesOf(postHog("ann")), "events-0.jsonl"))
  writeFileSync(join(folder, "2026-03-04-2026-03-05_manifest.json"), '{"files": ["events-0.jsonl"]}')
  expect(await simulate({ files: [folder] })).toMatchObject({ users: 1, events: 1 })
})
