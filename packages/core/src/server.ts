export type { HandlerOptions } from "./server/handler.js"
export { type AmplifyServer, createAmplifyServer, type ServerOptions } from "./server/server.js"

// For `@amplify/simulator`; apps do not need these.
export { isBuiltIn } from "./base/events.js"
export { makeReplay, type Replay, type ReplayedUser, type ReplayOptions } from "./replay/replay.js"
export { nearestName } from "./rules/nearest-name.js"
