import { type CommentPage, type Status, STATUSES } from "../../domain/comment.js"
import { formatNumber } from "../format.js"
import { type Frame, framed } from "../layout.js"
import { html, options, versionSelect, withQuery } from "../markup.js"
import { commentView } from "./comment-view.js"
import { type Notice, noticeView } from "./notice.js"
import { exportLink, type Place, tabOf } from "./place.js"

interface Listing {
  readonly place: Place
  readonly notice: Notice
  readonly page: CommentPage
  readonly counts: Readonly<Record<Status, number>>
  readonly versions: ReadonlyArray<string>
  readonly now: number
}

const TABS = [
  ["open", "Open"],
  ["done", "Done"],
  ["spam", "Spam"],
  ["all", "All"],
] as const
const RATINGS = Array.from({ length: 11 }, (_, rating) => [`${rating}`, `${rating}`] as const)

const filtersIn = ({ version, rating, from, to, contact, user }: Place) =>
  [version, rating, from, to, contact, user].filter(Boolean).length
const isNarrowed = (place: Place) => !!place.q || filtersIn(place) > 0

const tabs = (basePath: string, { place, counts }: Listing) => {
  const totals = { ...counts, all: STATUSES.reduce((sum, status) => sum + counts[status], 0) }
  const links = TABS.map(
    ([status, label]) =>
      html`<a
        href="${withQuery(`${basePath}/`, { ...place, status, cursor: undefined })}"
        aria-current="${String(status === tabOf(place))}"
        >${label} <span>${formatNumber(totals[status])}</span></a
      >`,
  )
  return html`<nav class="tabs" aria-label="Status">${links}</nav>`
}

const searchForm = (basePath: string, { place, versions }: Listing) => {
  const filters = filtersIn(place)
  const dayField = (name: "from" | "to", label: string) =>
    html`<div class="field">
      <label for="${name}">${label}</label>
      <input id="${name}" name="${name}" type="date" max="9999-12-31" value="${place[name]}" />
    </div>`
  const textField = (name: "contact" | "user", label: string) =>
    html`<div class="field">
      <label for="${name}">${label}</label>
      <input id="${name}" name="${name}" autocapitalize="none" spellcheck="false" value="${place[name]}" />
    </div>`
  return html`<form role="search" action="${basePath}/">
    <input type="hidden" name="status" value="${tabOf(place)}" />
    <div class="search">
      <input
        type="search"
        name="q"
        value="${place.q}"
        dir="auto"
        aria-label="Search comments"
        placeholder="Search comments"
      />
      <button>Search</button>
      ${
        isNarrowed(place) &&
        html`<a class="button quiet" href="${withQuery(`${basePath}/`, { status: place.status })}">Clear</a>`
      }
    </div>
    <details ${filters > 0 && "open"}>
      <summary>Filters${filters > 0 && ` (${filters})`}</summary>
      <div class="filters">
        ${versionSelect(versions, place.version)}
        <div class="field">
          <label for="rating">Stars or score</label>
          <select id="rating" name="rating">
            ${options([["", "Any"], ...RATINGS], place.rating)}
          </select>
        </div>
        ${dayField("from", "From (UTC)")} ${dayField("to", "To (UTC)")}
        ${textField("contact", "Email address")} ${textField("user", "User ID")}
        <button>Apply</button>
      </div>
    </details>
  </form>`
}

const whyEmpty = ({ place, page }: Listing) => {
  if (page.cursor) return "Nothing matches so far. Older comments have not been searched yet."
  if (place.cursor) return "There are no more comments."
  const kind = tabOf(place) === "all" ? "comments" : `${tabOf(place)} comments`
  return isNarrowed(place) ? `No ${kind} match.` : `There are no ${kind}.`
}

const pager = (basePath: string, { place, page }: Listing) => {
  const link = (change: Place, label: string) =>
    html`<a class="button" href="${withQuery(`${basePath}/`, { ...place, ...change })}">${label}</a>`
  const mayBeInOtherTab = isNarrowed(place) && tabOf(place) !== "all" && !page.cursor
  // After an action on the last comment of a page, the reader comes back to this position.
  return html`<div class="pager" id="at-${page.comments.length}" tabindex="-1">
    ${place.cursor && link({ cursor: undefined }, "Newest")}
    ${page.cursor && link({ cursor: page.cursor }, page.comments.length > 0 ? "Older" : "Search older comments")}
    ${mayBeInOtherTab && link({ status: "all", cursor: undefined }, "Look in all comments")}
  </div>`
}

export const listPage = (frame: Frame, listing: Listing): string => {
  const { basePath } = frame
  const { place, notice, page, now } = listing
  return framed(
    frame,
    "Comments",
    html`<div class="heading">
        <h1>Comments</h1>
        <a class="button" href="${exportLink(basePath, place)}" download>Export CSV</a>
      </div>
      ${tabs(basePath, listing)} ${searchForm(basePath, listing)} ${noticeView(basePath, place, notice)}
      ${page.comments.map((comment, position) => commentView(comment, { basePath, place, now }, position))}
      ${page.comments.length === 0 && html`<p class="nothing">${whyEmpty(listing)}</p>`}
      ${pager(basePath, listing)}`,
  )
}
