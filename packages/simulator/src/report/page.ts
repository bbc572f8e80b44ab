// The result as one page that needs no script and no other file.
import { counted, describeRule } from "../simulation/describe-rule.js"
import type { PolicyResult, SimulationResult } from "../result.js"
import { barChart, type Chart, lineChart } from "./charts.js"
import { differences } from "./differences.js"
import {
  assumedRows,
  date,
  NO_FORECAST,
  notices,
  number,
  OBSTACLE_LEGEND,
  ofReturning,
  percent,
  rankedObstacles,
  scope,
  summaryRows,
  whoReturns,
} from "./figures.js"
import { inputLines } from "./input.js"
import { type Markup, markup } from "./markup.js"
import { PAGE_CSS } from "./page-css.js"
import { askedByDay, askedByThreshold, showingsOverTime, usersByShowings } from "./series.js"
import { adviceFor, SETUP, THRESHOLD_COLUMNS, thresholdRows, withoutThreshold } from "./thresholds.js"

const key = ({ name }: PolicyResult, index: number) =>
  markup`<span class="key s${index % 6}"><bdi>${name}</bdi></span>`

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)

const headline = (policy: PolicyResult, index: number, result: SimulationResult) => {
  const { shareAsked, usersAsked, showings, daysUntilFirst, rules } = policy
  const story = daysUntilFirst
    ? `${counted(usersAsked, "user")} would get ${counted(showings, "showing")} in all. Half of them are asked within ${counted(Math.ceil(daysUntilFirst.median), "day")} of their first event.`
    : "Nobody would be asked."
  return markup`<section class="card"><h3>${key(policy, index)}</h3>
    <div class="shares"><div class="headline">${percent(shareAsked)} <small>of all users are asked</small></div>
    <div class="headline">${ofReturning(policy.returningUsersAsked, result)} <small>of returning users</small></div></div><p>${story}</p>
    <details><summary>What it requires</summary><ul>${rules.map((rule) => markup`<li>${capitalised(describeRule(rule))}</li>`)}</ul></details></section>`
}

const row = ([label, ...cells]: Array<string>, isChosen = false) =>
  markup`<tr${isChosen && markup` class="chosen"`}><th scope="row">${label}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`

const byPolicy = ({ policies }: SimulationResult, rows: Array<Array<string>>) => markup`<table>
  <thead><tr><td></td>${policies.map((policy, index) => markup`<th scope="col">${key(policy, index)}</th>`)}</tr></thead>
  <tbody>${rows.map((cells) => row(cells))}</tbody></table>`

const summary = (result: SimulationResult) =>
  markup`<section class="card wide"><h3>${result.policies.length > 1 ? "Side by side" : "Key figures"}</h3>${byPolicy(result, summaryRows(result))}</section>`

const chartCard = (
  { policies }: SimulationResult,
  chart: Chart,
  draw: (chart: Chart) => Markup,
  reading: string,
) =>
  markup`<section class="card"><h3>${chart.title}</h3><p>${reading}</p><div class="legend">${policies.map(key)}</div>${draw(chart)}</section>`

const comparison = (result: SimulationResult) =>
  result.policies.length > 1 &&
  markup`<h2>How the policies differ</h2><div class="cards">${differences(result).map(
    ({ effect, changes }) =>
      markup`<section class="card"><h3>${effect}</h3><ul>${changes.map((line) => markup`<li>${line}</li>`)}</ul></section>`,
  )}</div>`

const notice = (text: string) => markup`<p class="notice">${text}</p>`

const recommendation = (policy: PolicyResult, index: number, result: SimulationResult) => {
  const advice = adviceFor(policy, result)
  return (
    advice &&
    markup`<section class="card answer"><div><h3>${key(policy, index)}</h3>
    <div class="shares"><div class="headline">${number(advice.count)} <small>or more of “<bdi>${result.sweptEvent}</bdi>”</small></div>
    <div class="headline">${percent(advice.shareOfReturningAsked)} <small>of returning users are asked</small></div></div>
    <p>${advice.sentence}</p>${advice.warnings.map(notice)}</div>
    <div><p>${SETUP.save}</p><pre>${advice.policy}</pre><p>${SETUP.use}</p><pre>${SETUP.code}</pre></div></section>`
  )
}

const answer = (result: SimulationResult) =>
  result.target !== undefined &&
  markup`<h2>The threshold for your target of ${percent(result.target)}</h2>
    <div class="cards">${result.policies.map((policy, index) => recommendation(policy, index, result))}</div>`

const thresholdTable = (policy: PolicyResult, index: number, result: SimulationResult) => {
  const rows = thresholdRows(policy, result).map((cells, at) =>
    row(cells, policy.sweep?.[at]?.count === policy.nearest?.count),
  )
  return markup`<section class="card wide"><h3>${key(policy, index)}</h3>
    <table class="sweep"><thead><tr>${THRESHOLD_COLUMNS.map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead><tbody>${rows}</tbody></table></section>`
}

const thresholds = (result: SimulationResult) => {
  const { policies, sweptEvent, target } = result
  if (sweptEvent === undefined) return false
  const reading = `Each policy, with one more rule: the event has happened at least this often.${target ? ` The dashed line is your target of ${percent(target)}, and a ring marks the nearest count.` : ""}`
  return markup`<h2>Each threshold for “<bdi>${sweptEvent}</bdi>”</h2>
    <div class="cards">${chartCard(result, askedByThreshold(result), lineChart, reading)}</div>
    <div class="cards">${policies.map((policy, index) => thresholdTable(policy, index, result))}</div>`
}

const obstacles = (policy: PolicyResult, index: number) => {
  const neverAsked = policy.usersByShowings[0] ?? 0
  const rows = rankedObstacles(policy).map(
    ({ description, users, onlyFor }) => markup`<tr><th scope="row">${capitalised(description)}
      <div class="meter s${index % 6}" style="width: ${((onlyFor / neverAsked) * 100).toFixed(1)}%"></div></th>
      <td>${number(onlyFor)}</td><td>${number(users)}</td></tr>`,
  )
  return markup`<section class="card"><h3>${key(policy, index)}</h3><p>Never asked: ${counted(neverAsked, "user")}.</p>
    ${neverAsked > 0 && markup`<table><thead><tr><th>Rule</th><th>Removing it adds</th><th>In the way</th></tr></thead><tbody>${rows}</tbody></table>`}</section>`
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
  const assumed = assumedRows(result)
  const isSwept = result.sweptEvent !== undefined
  const suffix = isSwept ? ", without the threshold" : ""
  const why = policies[0]?.life
    ? markup`<h2>This user's life</h2><div class="cards">${policies.map(life)}</div>`
    : markup`<h2>Why the others are never asked${suffix}</h2>
      <p>${OBSTACLE_LEGEND.join(" ")}</p>
      <div class="cards">${policies.map(obstacles)}</div>`

  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Who would be asked for feedback</title><style>${{ html: PAGE_CSS }}</style></head>
<body><main><h1>Who would be asked for feedback</h1>
<p>A replay of ${scope(result)}. A showing is one time that a user is asked. ${whoReturns(result)} Check <a href="#input">what was read</a> before you rely on the figures.</p>
${notices(result).map(notice)}
${answer(result)}${thresholds(result)}
<h2>The result${suffix}</h2>${isSwept && markup`<p>${withoutThreshold(result)}</p>`}
<div class="cards">${policies.map((policy, index) => headline(policy, index, result))}</div>
${comparison(result)}
<h2>In detail${suffix}</h2>
<div class="cards">${summary(result)}
${chartCard(result, askedByDay(result), lineChart, "The share of all users who have been asked by each day.")}
${chartCard(result, usersByShowings(result), barChart, "The number of users who get one showing, two, and so on.")}
${chartCard(result, showingsOverTime(result), lineChart, "The line starts low because every user looks new when the export begins. If a long export ends partway through a week or month, that last one is not drawn.")}</div>
${why}
<h2 id="input">What was read</h2><ul>${inputLines(result).map((line) => markup`<li style="overflow-wrap: anywhere">${line}</li>`)}</ul>
<h2>What this assumes</h2><ul>${assumptions.map((line) => markup`<li>${line}</li>`)}</ul>
${assumed.length > 0 && markup`<div class="cards"><section class="card wide"><h3>Answers that you assumed</h3><p>${NO_FORECAST}</p>${byPolicy(result, assumed)}</section></div>`}
</main></body></html>
`.html
}
