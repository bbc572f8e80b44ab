import { createHash } from "node:crypto"
import type { Comment } from "../domain/comment.js"

/** The same for every try. It is a hash, because the client chooses a comment's ID and this goes in a header. */
export const messageIdOf = ({ id }: Comment): string =>
  `msg_${createHash("sha256").update(id).digest("hex").slice(0, 32)}`
