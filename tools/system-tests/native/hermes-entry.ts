import { replayFile } from "../../scenarios/src/replay.js"

declare const SCENARIOS: string
declare const print: (text: string) => void

replayFile("scenarios", SCENARIOS).then(
  (report) => print(JSON.stringify(report)),
  (cause) => print(`${cause}\n${cause.stack}`),
)
