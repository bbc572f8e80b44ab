export const hooks = {
  // Imported late: an install loads this file too, on a Node that may be too old for TypeScript.
  beforePacking: async (manifest) => {
    const { isEsmOnly, publishedExports } = await import("./tools/build/published-exports.ts")
    return isEsmOnly(manifest) ? manifest : { ...manifest, exports: publishedExports(manifest.exports) }
  },
}
