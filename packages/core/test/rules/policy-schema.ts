// The source of `policy.schema.json`. `vitest -u` writes the file.
import { STORES } from "../../src/base/facts.js"
import { MAX_NAME_LENGTH } from "../../src/base/limits.js"
import { FIELDS } from "../../src/rules/rule.js"
import { highestCount } from "../../src/rules/validation.js"

const name = { type: "string", minLength: 1, maxLength: MAX_NAME_LENGTH }
const list = { type: "array", items: { $ref: "#/definitions/rule" } }

const fieldsOf = (kind: string) => ({
  event: name,
  since: name,
  name,
  count: { type: "integer", minimum: 1, maximum: highestCount(kind) },
  days: { type: "number", exclusiveMinimum: 0 },
  percent: { type: "number", minimum: 0, maximum: 100 },
  store: { enum: STORES },
  outlet: { enum: ["positive", "critical"] },
  rules: { ...list, minItems: 1 },
})

const exactly = (properties: object, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
})

const kinds = Object.entries({
  ...FIELDS,
  standardDefaults: [],
  classicDefaults: [],
  surveyDefaults: [],
}).filter(([kind]) => kind !== "custom")

export const policySchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Amplify policy",
  anyOf: [exactly({ $schema: { type: "string" }, rules: list }, ["rules"]), list],
  definitions: {
    rule: {
      anyOf: kinds.map(([kind, fields]) =>
        exactly({
          rule: { const: kind },
          ...Object.fromEntries(fields.map((field) => [field, fieldsOf(kind)[field]])),
        }),
      ),
    },
  },
}
