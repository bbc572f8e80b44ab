export { createInbox, type Inbox } from "./create-inbox.js"
export type { Comment } from "./domain/comment.js"
export type { InboxOptions } from "./options.js"

// For an Effect app, which can replace any of the services.
export { Forwarding } from "./forwarding/forwarding.js"
export { forwardingLayer } from "./forwarding/layer.js"
export { InboxApp, inboxLayer } from "./http/app.js"
export { Comments } from "./store/comments.js"
export { storeLayer } from "./store/layer.js"
export { Results } from "./store/results.js"
export { Settings } from "./store/settings.js"
export { StoreError } from "./store/store-error.js"
