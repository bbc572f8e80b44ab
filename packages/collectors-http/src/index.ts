export { http } from "./collector.js"
export type { Feedback } from "./comment-outbox.js"
export type { HttpOptions } from "./options.js"
export { httpReporter } from "./reporter.js"
