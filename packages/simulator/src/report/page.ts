// The result as one page that needs no script and no other file.
import { counted, describeRule } from "../simulation/describe-rule.js"
import type { PolicyResult, SimulationResult } from "../result.js"
import { barChart, type Chart, lineChart } from "./charts.js"
import { date, notices, number, percent, scope, summaryRows } from "./figures.js"
import { type Markup, markup } from "./markup.js"
import { PAGE_CSS } from "./page-css.js"
import { askedByDay, showingsOverTime, usersByShowings } from "./series.js"

const key = ({ name }: PolicyResult, index: number) =>
  markup`<span class="key s${index % 6}"><bdi>${name}</bdi></span>`

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)

const headline = (policy: PolicyResult, index: number) => {
  const { shareAsked, usersAsked, showings, daysUntilFirst, rules } = policy
  const story = daysUntilFirst
    ? `${counted(usersAsked, "user")} would get ${counted(showings, "showing")} in all. Half of them are asked within ${counted(Math.ceil(daysUntilFirst.median), "day")} of their first event.`
    : "Nobody would be asked."
  return markup`<section class="card"><h3>${key(policy, index)}</h3>
    <div class="headline">${percent(shareAsked)} <small>of users are asked</small></div><p>${story}</p>
    <details><summary>What it requires</summary><ul>${rules.map((rule) => markup`<li>${capitalised(describeRule(rule))}</li>`)}</ul></details></section>`
}

const summary = (result: SimulationResult) => markup`<section class="card wide"><h3>Side by side</h3><table>
  <thead><tr><td></td>${result.policies.map((policy, index) => markup`<th scope="col">${key(policy, index)}</th>`)}</tr></thead>
  <tbody>${summaryRows(result).map(([label, ...cells]) => markup`<tr><th scope="row">${label}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></section>`

const chartCard = (
  { policies }: SimulationResult,
  chart: Chart,
  draw: (chart: Chart) => Markup,
  reading: string,
) =>
  markup`<section class="card"><h3>${chart.title}</h3><p>${reading}</p><div class="legend">${policies.map(key)}</div>${draw(chart)}</section>`

const obstacles = (policy: PolicyResult, index: number) => {
  const neverAsked = policy.usersByShowings[0] ?? 0
  const rows = policy.obstacles.map(
    ({ description, users, onlyFor }) => markup`<tr><th scope="row">${capitalised(description)}
      <div class="meter s${index % 6}" style="width: ${((users / neverAsked) * 100).toFixed(1)}%"></div></th>
      <td>${number(users)}</td><td>${number(onlyFor)}</td></tr>`,
  )
  return markup`<section class="card"><h3>${key(policy, index)}</h3><p>Never asked: ${counted(neverAsked, "user")}.</p>
    ${neverAsked > 0 && markup`<table><thead><tr><th>Requirement</th><th>In the way</th><th>The only one</th></tr></thead><tbody>${rows}</tbody></table>`}</section>`
}

const life = (
  policy: PolicyResult,
  index: number,
) => markup`<section class="card"><h3>${key(policy, index)}</h3><table><tbody>
  ${policy.life?.map(
    ({
      at,
      event,
      isAsked,
      answer,
      blockers,
    }) => markup`<tr><th scope="row">${date(at)}</th><td class="left"><bdi>${event}</bdi></td>
      <td>${isAsked ? markup`<b>Asked${answer && `, answers ${answer}`}</b>` : `Needs ${blockers.map(({ description }) => description).join("; ")}`}</td></tr>`,
  )}</tbody></table></section>`

export const pageReport = (result: SimulationResult): string => {
  const { policies, assumptions } = result
  const why = policies[0]?.life
    ? markup`<h2>This user's life</h2><div class="cards">${policies.map(life)}</div>`
    : markup`<h2>Why the others are never asked</h2>
      <p>“In the way” counts the users who missed a requirement when they came closest. “The only one” counts those who would be asked without it.</p>
      <div class="cards">${policies.map(obstacles)}</div>`

  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Who would be asked for feedback</title><style>${{ html: PAGE_CSS }}</style></head>
<body><main><h1>Who would be asked for feedback</h1>
<p>A replay of ${scope(result)}. A showing is one time that a user is asked.</p>
${notices(result).map((notice) => markup`<p class="notice">${notice}</p>`)}
<h2>The result</h2><div class="cards">${policies.map(headline)}</div>
<div class="cards">${summary(result)}
${chartCard(result, askedByDay(result), lineChart, "The share of all users who have been asked by each day.")}
${chartCard(result, usersByShowings(result), barChart, "The number of users who get one showing, two, and so on.")}
${chartCard(result, showingsOverTime(result), lineChart, "It starts low because everyone looks new when the export begins. An unfinished end is left out.")}</div>
${why}
<h2>What this assumes</h2><ul>${assumptions.map((line) => markup`<li>${line}</li>`)}</ul>
</main></body></html>
`.html
}
