import type { Comment } from "../../domain/comment.js"
import { type Frame, framed } from "../layout.js"
import { type Content, html, withQuery } from "../markup.js"
import { isSample } from "../samples/sample-comments.js"
import { commentText } from "./comment-view.js"
import type { Place } from "./place.js"

/** Asks before a comment, or all of its author's, is deleted. */
export const deletePage = (frame: Frame, comment: Comment, place: Place, at = "0"): string => {
  const { id, contact } = comment
  const user = !isSample(comment) && comment.user
  const choice = (label: Content, by?: "user" | "contact") =>
    html`<form
      method="post"
      action="${withQuery(`${frame.basePath}/comments/delete`, { ...place, id, at, by })}"
    >
      <button class="danger">${label}</button>
    </form>`
  return framed(
    frame,
    "Delete",
    html`<div class="card stack">
      <h1>Delete this comment?</h1>
      <blockquote>${commentText(comment)}</blockquote>
      <p>This cannot be undone. Copies that were forwarded, exported or backed up are not deleted.</p>
      <div class="actions">
        <a class="button" href="${withQuery(`${frame.basePath}/`, place)}#at-${at}">Cancel</a>
        ${choice("Delete this comment")}
      </div>
      ${(user || contact) && html`<h2>Or delete all that this person wrote</h2>`}
      ${user && choice(html`Delete all comments of user <bdi>${user}</bdi>`, "user")}
      ${contact && choice(html`Delete all comments from <bdi>${contact}</bdi>`, "contact")}
    </div>`,
  )
}
