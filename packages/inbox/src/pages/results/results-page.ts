import { npsOf, type ResultCounts, type ResultSummary } from "../../domain/result.js"
import { counted, formatDate, formatNumber, formatShare } from "../format.js"
import { type Frame, framed } from "../layout.js"
import { type Content, html, options, versionSelect } from "../markup.js"
import { type Bar, barTable, timeChart } from "./charts.js"
import { endedIn, meanOf, promptsOf, type Timeline, totalOf } from "./counts.js"

export const PERIODS = ["7", "30", "90", "365", "all"] as const

interface Report {
  readonly period: (typeof PERIODS)[number]
  readonly version: string | undefined
  readonly versions: ReadonlyArray<string>
  readonly summary: ResultSummary
  readonly timeline: Timeline
  readonly isSample: boolean
}

const OUTCOMES = new Map([
  ["review", "Sent to the store"],
  ["feedback", "Gave feedback"],
  ["answered", "Only answered"],
  ["declined", "“No, thanks”"],
  ["later", "“Remind me later”"],
  ["never", "“Don’t ask again”"],
  ["dismissed", "Closed"],
  ["pending", "Left open"],
  ["failed", "Failed"],
])

const signed = (score: number) => (score > 0 ? `+${score}` : `${score}`.replace("-", "−"))

const card = (title: string, ...content: Array<Content>) =>
  html`<section class="card stack">
    <h2>${title}</h2>
    ${content}
  </section>`

const note = (text: string) => html`<p class="muted">${text}</p>`

const headlines = (counts: ResultCounts) => {
  const [prompts, sent, nps] = [promptsOf(counts), endedIn(counts, "review"), npsOf(counts.scores)]
  const figure = (name: string, value: string | undefined, basis: string) =>
    html`<div class="card">
      <dt>${name}</dt>
      <dd><b>${value ?? "–"}</b> ${basis}</dd>
    </div>`
  const share = (name: string, count: number) =>
    figure(name, formatShare(count, prompts), `${formatNumber(count)} of ${counted(prompts, "prompt")}`)
  return html`<dl class="headlines">
    ${share("Answered", counts.answered)} ${share("Sent to the store", sent)}
    ${figure("Average stars", meanOf(counts.ratings)?.toFixed(1), `from ${counted(totalOf(counts.ratings), "rating")}`)}
    ${figure("NPS", nps && signed(nps.score), `from ${counted(nps?.count ?? 0, "score")}`)}
  </dl>`
}

const funnel = (counts: ResultCounts) => {
  const prompts = promptsOf(counts)
  const steps = [
    { label: "Shown", count: prompts },
    { label: "Answered", count: counts.answered },
    { label: "Positive", count: counts.positive },
    { label: "Sent to the store", count: endedIn(counts, "review") },
  ]
  return card(
    "From prompt to store",
    barTable(`Of ${counted(prompts, "prompt")}`, steps, prompts),
    note(
      "No store says whether a user went on to write a review. A survey’s answers count as neither positive nor critical.",
    ),
  )
}

const endings = (counts: ResultCounts) => {
  const bars = Object.entries(counts.outcomes)
    .filter(([outcome]) => outcome !== "requested")
    .map(([outcome, count]) => ({ label: OUTCOMES.get(outcome) ?? outcome, count }))
    .sort((one, other) => other.count - one.count)
  return card(
    "How prompts ended",
    barTable(`Of ${counted(promptsOf(counts), "prompt")}`, bars, promptsOf(counts)),
  )
}

const nativeSheet = (counts: ResultCounts) =>
  endedIn(counts, "requested") > 0 &&
  card(
    "Native review sheet",
    html`<p><b>${counted(endedIn(counts, "requested"), "request")}</b>, not counted as prompts.</p>`,
    note(
      "The system does not say whether it showed its sheet, or what the user did. A request that it rejected counts as a failed prompt.",
    ),
  )

const stars = ({ ratings }: ResultCounts) => {
  const bars = [5, 4, 3, 2, 1].map((stars) => ({ label: counted(stars, "star"), count: ratings[stars] ?? 0 }))
  const total = totalOf(ratings)
  return total > 0 && card("Stars", barTable(`Of ${counted(total, "rating")}`, bars, total))
}

const scores = ({ scores }: ResultCounts) => {
  const bars = [10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0].map((score): Bar => ({
    label: `${score}`,
    count: scores[score] ?? 0,
    tone: score >= 9 ? "good" : score >= 7 ? "neutral" : "bad",
  }))
  const total = totalOf(scores)
  return (
    total > 0 &&
    card(
      "Scores",
      html`<div class="scale">${barTable(`Of ${counted(total, "score")}`, bars, total)}</div>`,
      note("The Net Promoter Score (NPS) is the share of 9 and 10, less the share of 0 to 6."),
    )
  )
}

const COLUMNS = [
  "Prompts",
  "Answered",
  "Sent to the store",
  "Gave feedback",
  "Stars",
  "NPS",
  "Sheet requests",
]

const comparison = (by: string, rows: ReadonlyArray<readonly [string, ResultCounts]>) => {
  const cell = (value: string | undefined, count: number) =>
    html`<td>${value ?? "–"} <span class="muted">(${formatNumber(count)})</span></td>`
  const row = ([name, counts]: readonly [string, ResultCounts]) => {
    const [prompts, nps] = [promptsOf(counts), npsOf(counts.scores)]
    const shares = [counts.answered, endedIn(counts, "review"), endedIn(counts, "feedback")]
    return html`<tr>
      <th scope="row"><bdi>${name}</bdi></th>
      <td>${formatNumber(prompts)}</td>
      ${shares.map((count) => cell(formatShare(count, prompts), count))}
      ${cell(meanOf(counts.ratings)?.toFixed(1), totalOf(counts.ratings))}
      ${cell(nps && signed(nps.score), nps?.count ?? 0)}
      <td>${formatNumber(endedIn(counts, "requested"))}</td>
    </tr>`
  }
  return html`<div class="scrolls" role="region" aria-label="Results by ${by}" tabindex="0">
    <table class="comparison">
      <thead>
        <tr>
          ${[by, ...COLUMNS].map((name) => html`<th scope="col">${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(row)}
      </tbody>
    </table>
  </div>`
}

const figures = ({ summary, timeline }: Report): Content => [
  headlines(summary),
  card(
    "Over time",
    timeChart(timeline),
    html`<details>
      <summary>Show as a table</summary>
      ${comparison(timeline.unit, timeline.spans.map((span) => [formatDate(span.day), span] as const).reverse())}
    </details>`,
  ),
  html`<div class="pair">
    <div>${funnel(summary)} ${stars(summary)} ${nativeSheet(summary)}</div>
    <div>${endings(summary)} ${scores(summary)}</div>
  </div>`,
  card(
    "By version",
    comparison(
      "version",
      summary.versions.map((counts) => [counts.appVersion || "Unknown", counts] as const),
    ),
    note("The count behind each figure is in brackets."),
  ),
]

const NOTHING = html`<p class="nothing">
  There are no results for this period. An app sends them with <code>httpReporter</code>.
</p>`

export const resultsPage = (frame: Frame, report: Report): string => {
  const periods = PERIODS.map((days) => [days, days === "all" ? "All time" : `Last ${days} days`] as const)
  return framed(
    frame,
    "Results",
    html`<div class="heading">
        <h1>Results ${report.isSample && html`<span class="badge">Sample</span>`}</h1>
        <form class="filters" action="${frame.basePath}/results">
          <div class="field">
            <label for="period">Period</label>
            <select id="period" name="period">
              ${options(periods, report.period)}
            </select>
          </div>
          ${versionSelect(report.versions, report.version)}
          <button>Apply</button>
        </form>
      </div>
      ${report.summary.shown === 0 ? NOTHING : figures(report)}`,
  )
}
