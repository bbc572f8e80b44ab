// For packages that extend Amplify: storages that understand a history, platforms and store collectors.
export { checkOption } from "./error.js"
export { decodeHistory, encodeHistory, HISTORY_PREFIX } from "./history-codec.js"
export { emptyHistory, withClockRepaired } from "./history.js"
export { mergeParcel, type Parcel } from "./merge.js"
export { checkApp } from "./platform.js"
export { storeCollector } from "./store-collector.js"
