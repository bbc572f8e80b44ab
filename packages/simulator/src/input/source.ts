// From a file as someone saved it to one that DuckDB reads rightly: Parquet, or UTF-8 with plain line ends.
import { copyFileSync, createReadStream, createWriteStream, readdirSync, statSync } from "node:fs"
import { basename, join, resolve } from "node:path"
import { pipeline as chained, type Readable } from "node:stream"
import { finished, pipeline } from "node:stream/promises"
import { createGunzip } from "node:zlib"
import { inputError } from "../input-error.js"

const HEAD_BYTES = 1 << 19

export interface Source {
  /** As the user wrote it. */
  readonly name: string
  /** What DuckDB is to open. */
  readonly path: string
  readonly isGzipped: boolean
  /** The start of the text, or undefined for Parquet. */
  readonly head?: string
}

/** A folder stands for the files in it, as an unzipped export has hundreds. PostHog's list of them, and an earlier report, are passed over. */
export const filesIn = (paths: ReadonlyArray<string>): Array<string> => {
  const files = paths.flatMap((path) => {
    const found = statSync(path, { throwIfNoEntry: false })
    if (!found) throw inputError(`${path} does not exist`)
    if (found.isFile()) return [path]
    if (!found.isDirectory()) throw inputError(`${path} is not a file. Save it as one first`)
    const inside = readdirSync(path).filter((name) => !/^[._]|manifest\.json$|\.html?$/i.test(name))
    return filesIn(inside.sort().map((name) => join(path, name)))
  })
  return [...new Map(files.map((file) => [resolve(file), file])).values()]
}

/** A fault reaches whoever reads the stream. */
export const bytesOf = (path: string, isGzipped: boolean): Readable =>
  isGzipped ? chained(createReadStream(path), createGunzip(), () => {}) : createReadStream(path)

const headOf = async (path: string, isGzipped: boolean): Promise<Buffer> => {
  const chunks: Array<Buffer> = []
  let length = 0
  for await (const chunk of bytesOf(path, isGzipped)) {
    chunks.push(chunk)
    if ((length += chunk.length) >= HEAD_BYTES) break
  }
  return Buffer.concat(chunks)
}

/** Text with a byte-order mark says what it is, and UTF-16 shows by its zeros. */
const evidentEncoding = (head: Buffer): string | undefined => {
  const [first, second, third] = head
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8"
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le"
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be"
}

export const notUtf8 = (name: string): Error =>
  inputError(`${name} is not UTF-8. Name its encoding, as in --encoding windows-1252, or save it as UTF-8`)

const decoderFor = (encoding: string) => {
  try {
    return new TextDecoder(encoding, { fatal: true })
  } catch {
    throw inputError(`--encoding ${encoding} is not known. Try windows-1252, shift_jis or gbk`)
  }
}

const decode = (name: string, decoder: ReturnType<typeof decoderFor>, bytes: Buffer) => {
  try {
    return decoder.decode(bytes, { stream: true })
  } catch {
    throw decoder.encoding === "utf-8"
      ? notUtf8(name)
      : inputError(`${name} is not valid ${decoder.encoding}`)
  }
}

/** DuckDB takes one kind of line end from a file's start, and fails on any other. */
const hasOddLineEnds = (text: string) =>
  /\r(?!\n|$)/.test(text) || (text.includes("\r\n") && /[^\r]\n/.test(text))

const withPlainLineEnds = (text: string) => text.replace(/\r\n?/g, "\n")

/** Writes a file again as UTF-8 with plain line ends. A CRLF that two chunks share makes an empty line, which is harmless. */
export const rewritten = async (source: Source, folder: string, encoding = "utf-8"): Promise<Source> => {
  const path = join(folder, `text-${Math.random().toString(36).slice(2)}`)
  const decoder = decoderFor(encoding)
  const convert = (bytes: Buffer) => withPlainLineEnds(decode(source.name, decoder, bytes))
  await pipeline(bytesOf(source.path, source.isGzipped).map(convert), createWriteStream(path))
  return { ...source, path, isGzipped: false, head: source.head && withPlainLineEnds(source.head) }
}

/** Rejects if the file is cut off or damaged, where DuckDB would read what it can and say nothing. */
export const checkWhole = async ({ path, isGzipped }: Source): Promise<void> => {
  if (isGzipped) await finished(bytesOf(path, true).resume())
}

/** DuckDB would take these characters for a pattern, and this prefix for an address. */
const safePath = (name: string, folder: string) => {
  if (!/[*?[]/.test(resolve(name))) return resolve(name)
  const copy = join(folder, basename(name).replace(/\W/g, "-"))
  copyFileSync(name, copy)
  return copy
}

export const openSource = async (name: string, folder: string, given?: string): Promise<Source> => {
  const raw = await headOf(name, false)
  const isGzipped = raw[0] === 0x1f && raw[1] === 0x8b
  const bytes = isGzipped ? await headOf(name, true) : raw
  const magic = bytes.toString("latin1", 0, 4)
  const source = { name, path: safePath(name, folder), isGzipped }

  if (magic === "PK\x03\x04")
    throw inputError(`${name} is a ZIP archive or a workbook. Unzip it, or save it as CSV`)
  if (magic === "PAR1") {
    if (!isGzipped) return source
    const path = join(folder, "unzipped.parquet")
    await pipeline(bytesOf(name, true), createWriteStream(path))
    return { name, path, isGzipped: false }
  }
  // Brotli shows only in the name, which a Parquet file may have too, for what is inside it.
  if (magic === "\x28\xb5\x2f\xfd" || name.endsWith(".br"))
    throw inputError(`${name} is compressed with zstd or Brotli. Unpack it first`)

  const evident = evidentEncoding(bytes)
  const encoding = evident ?? given ?? "utf-8"
  const head = decode(name, decoderFor(encoding), bytes)
  const isPlain = !evident && !given && !hasOddLineEnds(head)
  return isPlain ? { ...source, head } : rewritten({ ...source, head }, folder, encoding)
}
