import { html as escaping } from "hono/html"
import type { HtmlEscapedString } from "hono/utils/html"

/** HTML that is safe to send. Only `html` makes it. */
export type Markup = HtmlEscapedString

/** What a template can hold. Text is escaped, and `false` and `undefined` leave nothing. */
export type Content = string | number | false | undefined | ReadonlyArray<Content>

/** An escaping template. Hono's gives a promise only if it holds one, which `Content` rules out. */
export const html = escaping as (strings: TemplateStringsArray, ...values: Array<Content>) => Markup

/** A path with a query, without the parameters that are empty. */
export const withQuery = (path: string, parameters: Readonly<Record<string, string | undefined>>): string => {
  const given = Object.entries(parameters).filter((entry): entry is [string, string] => !!entry[1])
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given)}`
}

/** The options of a `<select>`, from pairs of value and label. */
export const options = (choices: ReadonlyArray<readonly [string, string]>, chosen = ""): Content =>
  choices.map(
    ([value, label]) => html`<option value="${value}" ${value === chosen && "selected"}>${label}</option>`,
  )

/** A select for the app's version. The chosen one is offered even if it is no longer among the latest. */
export const versionSelect = (versions: ReadonlyArray<string>, chosen: string | undefined): Markup => {
  const offered = [...new Set([...versions, chosen ?? ""])].filter(Boolean)
  return html`<div class="field">
    <label for="version">Version</label>
    <select id="version" name="version">
      ${options([["", "All versions"], ...offered.map((version) => [version, version] as const)], chosen)}
    </select>
  </div>`
}
