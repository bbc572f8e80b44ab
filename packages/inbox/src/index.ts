export type { Comment } from "./domain/comment.js"
