import type { Progress } from "../options.js"

const STAGES = { reading: "Reading", sorting: "Sorting", replaying: "Replaying" }

export interface ProgressLine {
  update(progress: Progress): void
  end(): void
}

/** Shows nothing for a short run. A terminal gets one line that changes, and a log a line now and then. */
export const progressLine = (stream: NodeJS.WriteStream): ProgressLine => {
  const start = Date.now()
  let latest: Progress = { stage: "reading" }
  const show = () => {
    const share = latest.share === undefined ? "" : ` ${Math.floor(latest.share * 100)}%`
    const line = `${STAGES[latest.stage]}${share} (${Math.round((Date.now() - start) / 1000)} s)`
    stream.write(stream.isTTY ? `\r\x1b[K${line}` : `${line}\n`)
  }
  const timer = setInterval(show, stream.isTTY ? 1000 : 5000)
  return {
    update: (progress) => {
      latest = progress
    },
    end: () => {
      clearInterval(timer)
      if (stream.isTTY) stream.write("\r\x1b[K")
    },
  }
}
