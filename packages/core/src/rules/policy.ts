// Rules as JSON, for a remote-config service or a file.
import { AmplifyError } from "../base/error.js"
import { STORES } from "../base/facts.js"
import { MAX_DOCUMENT_LENGTH, MAX_RULE_DEPTH } from "../base/limits.js"
import { nearestName } from "./nearest-name.js"
import { Presets } from "./presets.js"
import { FIELDS, type Rule } from "./rule.js"
import { checkRule } from "./validation.js"

const PRESETS = new Map([
  ["standardDefaults", Presets.standard],
  ["classicDefaults", Presets.classic],
  ["surveyDefaults", Presets.survey],
])

const NUMBER_FIELDS = ["count", "days", "percent"]
const TOO_LONG = `must be at most ${MAX_DOCUMENT_LENGTH} characters`
const NOT_UTF8 = "has bytes that are not UTF-8: save it as UTF-8"

const refuse = (path: string, problem: string, cause?: unknown): never => {
  throw new AmplifyError("config", `Amplify: ${path} ${problem}`, cause)
}

const checkName = (name: string, valid: ReadonlyArray<string>, path: string, what: string): void => {
  if (valid.includes(name)) return
  const shown = name.slice(0, 60)
  refuse(path, `has the unknown ${what} "${shown}". Did you mean "${nearestName(shown, valid)}"?`)
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value)

/** A remote-config console readily quotes a number, and "must be from 0 to 100" would not explain "10". */
const checkReadRule = (rule: Rule, path: string, depth: number): void => {
  try {
    checkRule(rule, path, depth)
  } catch (error) {
    const { message } = error as AmplifyError
    const isQuotedNumber = Object.entries(rule).some(
      ([field, value]) =>
        NUMBER_FIELDS.includes(field) && typeof value === "string" && message.includes(`${path}.${field} `),
    )
    throw isQuotedNumber ? new AmplifyError("config", `${message}, but is text, not a number`) : error
  }
}

const readRule = (value: unknown, path: string, depth: number): ReadonlyArray<Rule> => {
  if (!isObject(value)) return refuse(path, 'must be an object such as { "rule": "minSessions", "count": 3 }')
  const { rule: kind } = value
  if (typeof kind !== "string") {
    for (const field of Object.keys(value))
      checkName(field, ["rule", ...Object.values(FIELDS).flat()], path, "field")
    return refuse(`${path}.rule`, "must be the name of a rule")
  }
  if (kind === "custom") refuse(path, "is a custom rule, which JSON cannot hold: add it in code")
  checkName(
    kind,
    [...Object.keys(FIELDS).filter((name) => name !== "custom"), ...PRESETS.keys()],
    path,
    "rule",
  )

  const preset = PRESETS.get(kind)
  const fields = ["rule", ...(preset ? [] : FIELDS[kind as Rule["rule"]])]
  for (const field of Object.keys(value)) checkName(field, fields, path, "field")
  if (typeof value.store === "string") checkName(value.store, STORES, `${path}.store`, "store")
  // Inside `any` or `not`, a preset's rules must still stand or fall together.
  if (preset) return depth === 0 ? preset : [{ rule: "all", rules: preset }]

  const read = (field: string) =>
    field === "rules" ? readRules(value.rules, `${path}.rules`, depth + 1) : value[field]
  const rule = Object.fromEntries(fields.map((field) => [field, read(field)])) as Rule
  checkReadRule(rule, path, depth)
  return [rule]
}

const readRules = (value: unknown, path: string, depth: number): Array<Rule> => {
  if (!Array.isArray(value)) return refuse(path, "must be a list of rules")
  if (depth > MAX_RULE_DEPTH) refuse(path, `must be nested at most ${MAX_RULE_DEPTH} deep`)
  return value.flatMap((rule, index) => readRule(rule, `${path}[${index}]`, depth))
}

const decodeUtf16 = (bytes: DataView, isLittleEndian: boolean): string => {
  if (bytes.byteLength % 2 === 1) refuse("the policy", "is UTF-16 that is cut short")
  let text = ""
  for (let at = 0; at < bytes.byteLength; at += 2)
    text += String.fromCharCode(bytes.getUint16(at, isLittleEndian))
  return text
}

const decodeUtf8 = (bytes: DataView): string => {
  let escaped = ""
  for (let at = 0; at < bytes.byteLength; at++)
    escaped += `%${bytes.getUint8(at).toString(16).padStart(2, "0")}`
  try {
    return decodeURIComponent(escaped)
  } catch {
    return refuse("the policy", NOT_UTF8)
  }
}

/** Without `TextDecoder`, which Hermes lacks. */
const decode = ({ buffer, byteOffset, byteLength }: ArrayBufferView): string => {
  // No character takes more than three bytes for each unit of its length.
  if (byteLength > 3 * MAX_DOCUMENT_LENGTH) refuse("the policy", TOO_LONG)
  const bytes = new DataView(buffer, byteOffset, byteLength)
  if (byteLength < 2) return decodeUtf8(bytes)
  // JSON starts with an ASCII character, so UTF-16 shows even without its byte-order mark.
  for (const isLittleEndian of [true, false]) {
    const first = bytes.getUint16(0, isLittleEndian)
    if (first === 0xfeff || first < 0x80) return decodeUtf16(bytes, isLittleEndian)
  }
  return decodeUtf8(bytes)
}

const readJson = (text: string): unknown => {
  if (text.length > MAX_DOCUMENT_LENGTH) refuse("the policy", TOO_LONG)
  if (text.includes("\0")) refuse("the policy", "looks like UTF-16: save it as UTF-8")
  // A wrong event name is no error to any later check: its rule would just never count anything.
  if (text.includes("\uFFFD")) refuse("the policy", NOT_UTF8)
  try {
    return JSON.parse(text.trim())
  } catch (cause) {
    return refuse("the policy", "is not JSON", cause)
  }
}

/**
 * Reads a policy, as text, bytes or parsed: `{ "rules": [...] }`, or the list alone. It throws an
 * `AmplifyError` with the path of the first mistake.
 *
 * @example
 * createAmplify({ platform, storage, rules: () => parsePolicy(remoteConfig.getString("amplify")) })
 */
export const parsePolicy = (policy: unknown): ReadonlyArray<Rule> => {
  const given = ArrayBuffer.isView(policy) ? decode(policy) : policy
  const value = typeof given === "string" ? readJson(given) : given
  if (!isObject(value)) return readRules(value, "rules", 0)
  for (const field of Object.keys(value)) checkName(field, ["rules", "$schema"], "the policy", "field")
  return readRules(value.rules, "rules", 0)
}

/** Writes rules as a policy. It throws for a custom rule, which has no JSON form. */
export const printPolicy = (rules: ReadonlyArray<Rule>): string =>
  `${JSON.stringify({ rules: parsePolicy(rules) }, undefined, 2)}\n`
