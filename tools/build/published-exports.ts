// A package's `exports` name only its ESM files. Packing adds the conditions that choose between its builds.

/** Vitest itself cannot be required. */
export const ESM_ONLY: ReadonlyArray<string> = ["./vitest"]

/** The inbox runs only on a Node that can require ESM, so it has no CommonJS build. */
export const isEsmOnly = ({ name }: { readonly name: string }): boolean => name === "@amplify/inbox"

/** These work with the app's own Effect services, so their CommonJS build has no copy inside. */
export const ON_THE_APPS_EFFECT: ReadonlyArray<string> = ["./postgres", "./key-value-store"]

const conditionsFor = (esm: string): Record<string, string> => {
  const commonJs = esm.replace(/\.js$/, ".cjs")
  return {
    // A React Native app that has Effect already sets this, to keep one copy.
    "amplify-own-effect": esm,
    "react-native": commonJs,
    // Bundlers and Node can require ESM, and then an app that mixes both forms has one copy.
    module: esm,
    "module-sync": esm,
    require: commonJs,
    default: esm,
  }
}

export const publishedExports = (exports: Record<string, string>): Record<string, string | object> =>
  Object.fromEntries(
    Object.entries(exports).map(([subpath, path]) => [
      subpath,
      path.endsWith(".js") && !ESM_ONLY.includes(subpath) ? conditionsFor(path) : path,
    ]),
  )
