// For Amplify's own packages; apps do not need it. It serves storages that understand a history, platforms and store collectors.
export { checkApp, checkOption } from "./base/checks.js"
export { withClockRepaired } from "./history/clock.js"
export { decodeHistory, encodeHistory, HISTORY_PREFIX } from "./history/codec.js"
export { emptyHistory } from "./history/history.js"
export { mergeParcel, type Parcel } from "./history/merge.js"
export { configIn, type ConfigNeeds } from "./instance/effect-config.js"
export { storeCollector } from "./services/store-collector.js"
export { type AbortableStorage, storageOver } from "./services/storage-over.js"
