import { AbortController } from "abort-controller/dist/abort-controller.js"
import { replayFile } from "../scenarios/src/replay.js"

declare const SCENARIOS: string
declare const print: (text: string) => void

// React Native provides this, from the same package.
Object.assign(globalThis, { AbortController })

replayFile("scenarios", SCENARIOS).then(
  (report) => print(JSON.stringify(report)),
  (cause) => print(`${cause}\n${cause.stack}`),
)
