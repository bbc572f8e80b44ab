// The charts are laid out in percent and without a viewBox, so they fit any width and their text keeps its size.
import { formatDate, formatNumber, formatShare } from "../format.js"
import { html, type Markup } from "../markup.js"
import { endedIn, promptsOf, type Timeline } from "./counts.js"

const percent = (part: number, whole: number) => `${(whole === 0 ? 0 : (100 * part) / whole).toFixed(2)}%`

export interface Bar {
  readonly label: string
  readonly count: number
  readonly tone?: "good" | "neutral" | "bad"
}

/** A table with a bar in each row, which shows the row's share of `whole`. */
export const barTable = (caption: string, bars: ReadonlyArray<Bar>, whole: number): Markup => {
  const rows = bars.map(
    ({ label, count, tone }) =>
      html`<tr>
        <th scope="row">
          <div>
            <bdi>${label}</bdi>
            <svg aria-hidden="true" height="8">
              <rect class="track" width="100%" height="8" rx="4" />
              <rect class="${tone ?? "accent"}" width="${percent(count, whole)}" height="8" rx="4" />
            </svg>
          </div>
        </th>
        <td>${formatNumber(count)}</td>
        <td class="muted">${formatShare(count, whole)}</td>
      </tr>`,
  )
  return html`<table class="bars">
    <caption>
      ${caption}
    </caption>
    ${rows}
  </table>`
}

/** A column for each span of time, with those who answered and went to the store drawn over all who were asked. */
export const timeChart = ({ unit, spans }: Timeline): Markup => {
  const highest = Math.max(1, ...spans.map(promptsOf))
  const columns = spans.map((span, index) => {
    const part = (tone: string, count: number) =>
      html`<rect
        class="${tone}"
        x="${percent(index + 0.12, spans.length)}"
        width="${percent(0.76, spans.length)}"
        y="${percent(highest - count, highest)}"
        height="${percent(count, highest)}"
      />`
    const [shown, sent] = [promptsOf(span), endedIn(span, "review")]
    const title = `${formatDate(span.day)}: ${shown} shown, ${span.answered} answered, ${sent} sent to the store`
    return html`<g
      ><title>${title}</title>${part("pale", shown)}${part("middle", span.answered)}${part("accent", sent)}</g
    >`
  })
  const key = (tone: string, label: string) =>
    html`<li>
      <svg aria-hidden="true" width="12" height="12">
        <rect class="${tone}" width="12" height="12" rx="3" />
      </svg>
      ${label}
    </li>`
  const ends = [spans[0], spans.at(-1)].map((span) => span && html`<span>${formatDate(span.day)}</span>`)
  return html`<figure>
    <ul class="legend">
      ${key("pale", "Shown")} ${key("middle", "Answered")} ${key("accent", "Sent to the store")}
    </ul>
    <p class="axis">${formatNumber(highest)} a ${unit}</p>
    <svg
      class="columns"
      height="160"
      role="img"
      aria-label="Prompts for each ${unit}. The table below has the figures."
    >
      ${columns}
    </svg>
    <p class="axis">${ends}</p>
  </figure>`
}
