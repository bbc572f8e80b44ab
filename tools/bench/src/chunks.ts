// The weight of an app that is split at each `import()`.
import { gzipSync } from "node:zlib"
import type { Metafile } from "esbuild"

/** Each file is compressed alone, as a server sends it. */
export const gzippedSize = (files: ReadonlyArray<Uint8Array>): number =>
  files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0)

/** The chunks that a page requests at first: its entry, and all that this imports statically. */
export const firstChunks = (outputs: Metafile["outputs"], entry: string): Array<string> => {
  const chunks = new Set([entry])
  for (const chunk of chunks)
    for (const { path, kind, external } of outputs[chunk]!.imports)
      if (kind === "import-statement" && !external) chunks.add(path)
  return [...chunks]
}
