// Lines that are too long for DuckDB, which would drop the longest of them and say nothing.
import { createWriteStream } from "node:fs"
import { join } from "node:path"
import { pipeline } from "node:stream/promises"
import { bytesOf, type Source } from "./source.js"

export const MAX_LINE_BYTES = 8_000_000
export const TOO_LONG = "is too long (over 8 MB)"

/** The offsets of a line's first byte and of its line end. */
export type Range = readonly [start: number, end: number]

const [LF, CR] = [10, 13]

/** A chunk is far shorter than the limit, so only its first and last line ends matter. */
export const longLinesIn = async ({ path, isGzipped }: Source): Promise<Array<Range>> => {
  const ranges: Array<Range> = []
  let [start, offset] = [0, 0]
  const endLine = (end: number) => end - start > MAX_LINE_BYTES && ranges.push([start, end])
  for await (const chunk of bytesOf(path, isGzipped) as AsyncIterable<Buffer>) {
    const lineEnd = chunk.includes(LF) ? LF : CR
    if (chunk.includes(lineEnd)) {
      endLine(offset + chunk.indexOf(lineEnd))
      start = offset + chunk.lastIndexOf(lineEnd) + 1
    }
    offset += chunk.length
  }
  endLine(offset)
  return ranges
}

/** A copy in which those lines are empty, so that the others keep their numbers. */
export const without = async (
  source: Source,
  ranges: ReadonlyArray<Range>,
  folder: string,
): Promise<Source> => {
  const path = join(folder, "short-lines")
  let offset = 0
  const cut = (chunk: Buffer) => {
    const from = offset
    offset += chunk.length
    const within = (position: number) => Math.max(position - from, 0)
    // From the last, so that the earlier offsets still hold.
    return ranges
      .filter(([start, end]) => start < offset && end > from)
      .reduceRight(
        (bytes, [start, end]) =>
          Buffer.concat([bytes.subarray(0, within(start)), bytes.subarray(within(end))]),
        chunk,
      )
  }
  await pipeline(bytesOf(source.path, source.isGzipped).map(cut), createWriteStream(path))
  return { ...source, path, isGzipped: false }
}
