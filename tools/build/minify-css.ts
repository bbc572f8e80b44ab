import { readFileSync } from "node:fs"
import { type Plugin, transformSync } from "esbuild"

/** A stylesheet with no substitution and no escape in it. */
const PLAIN_STYLESHEET = /(?<=_CSS(?:: string)? = )`([^`$\\]*)`/g

/** Takes the spaces and comments out of the stylesheets in `*-css.ts`. To an app's minifier they are only strings. */
export const minifyCss: Plugin = {
  name: "minify-css",
  setup: (build) =>
    build.onLoad({ filter: /-css\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(PLAIN_STYLESHEET, (_, css: string) =>
        JSON.stringify(transformSync(css, { loader: "css", minifyWhitespace: true }).code.trim()),
      ),
    })),
}
