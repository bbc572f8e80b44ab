// One comment, in the list and on the page that confirms its deletion.
import { restorePluses } from "../../domain/address.js"
import type { Comment, Status } from "../../domain/comment.js"
import { formatAge, formatTime } from "../format.js"
import { type Content, html, type Markup, withQuery } from "../markup.js"
import { isSample } from "../samples/sample-comments.js"
import { deviceOf, languageOf } from "./device.js"
import { type Place, tabOf } from "./place.js"
import { replyLink } from "./reply-link.js"

const MOVES: Record<Status, ReadonlyArray<readonly [Status, string]>> = {
  open: [
    ["done", "Done"],
    ["spam", "Spam"],
  ],
  done: [
    ["open", "Reopen"],
    ["spam", "Spam"],
  ],
  spam: [["open", "Not spam"]],
}

const ratingView = ({ rating, scale }: Comment): Content => {
  if (rating === undefined) return undefined
  if (scale === 10) return html`<span class="score">Score <b>${rating}</b>/10</span>`
  const stars = [1, 2, 3, 4, 5].map((star) => (star <= rating ? "★" : "☆"))
  return html`<span class="stars" role="img" aria-label="${rating} of 5 stars">${stars}</span>`
}

/** The user's words. A long comment scrolls in its box, which a keyboard must then be able to reach. */
export const commentText = ({ comment }: Comment): Markup => {
  if (!comment) return html`<p class="muted">No comment was written.</p>`
  const isLong = comment.length > 1200 || comment.split("\n").length > 16
  return isLong
    ? html`<p class="text long" dir="auto" tabindex="0">${comment}</p>`
    : html`<p class="text" dir="auto">${comment}</p>`
}

const fact = (name: string, value: string | false | undefined): Content =>
  value && html`<li>${name && `${name} `}<bdi>${value}</bdi></li>`

/** The user and the address, each as a link to all of that person's comments. */
const authorFacts = (comment: Comment, basePath: string): Content => {
  const { user, contact } = comment
  const link = (author: Place, text: string) =>
    html`<a href="${withQuery(`${basePath}/`, { status: "all", ...author })}"><bdi>${text}</bdi></a>`
  // A link to "ann b@example.com" would be read as one to "ann+b@example.com".
  const canLink = contact && restorePluses(contact) === contact
  return [
    user && !isSample(comment) && html`<li>User ${link({ user }, user)}</li>`,
    canLink ? html`<li>${link({ contact }, contact)}</li>` : fact("", contact),
  ]
}

const fields = (title: string, record: Readonly<Record<string, unknown>> = {}): Content => {
  const rows = Object.entries(record)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) =>
        html`<dt dir="auto">${name}</dt>
          <dd dir="auto">${typeof value === "string" ? value : JSON.stringify(value)}</dd>`,
    )
  return (
    rows.length > 0 &&
    html`<p class="caption">${title}</p>
      <dl>${rows}</dl>`
  )
}

export const commentView = (
  comment: Comment,
  { basePath, place, now }: { readonly basePath: string; readonly place: Place; readonly now: number },
  position: number,
): Markup => {
  const { id, status, receivedAt, createdAt, facts, outlet, namespace, showingId } = comment
  const target = { ...place, id, at: `${position}` }
  const reply = replyLink(comment)
  const moves = MOVES[status].map(
    ([mark, label]) =>
      html`<form method="post" action="${withQuery(`${basePath}/comments/status`, { ...target, mark })}">
        <button>${label}</button>
      </form>`,
  )
  return html`<article
    class="card comment"
    id="at-${position}"
    tabindex="-1"
    aria-label="Comment ${position + 1}"
  >
    <header>
      ${ratingView(comment)} ${isSample(comment) && html`<span class="badge">Sample</span>`}
      ${tabOf(place) === "all" && html`<span class="badge ${status}">${status}</span>`}
      <time datetime="${receivedAt}" title="${formatTime(receivedAt)}">${formatAge(receivedAt, now)}</time>
    </header>
    ${commentText(comment)}
    <ul class="facts">
      ${fact("Version", comment.appVersion)} ${fact("", deviceOf(facts))} ${fact("", languageOf(facts))}
      ${authorFacts(comment, basePath)}
    </ul>
    <div class="actions">
      ${moves} ${reply && html`<a class="button" href="${reply}">Reply</a>`}
      <a class="button quiet" href="${withQuery(`${basePath}/comments/delete`, target)}">Delete…</a>
    </div>
    <details>
      <summary>Details</summary>
      ${fields("Context", comment.context)} ${fields("App and device", facts)}
      ${fields("Comment", { id, receivedAt, createdAt, outlet, namespace, showingId })}
    </details>
  </article>`
}
