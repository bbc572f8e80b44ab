// What the Expo example's set-up and prompt add to a minified Android bundle.
import { statSync } from "node:fs"
import { join } from "node:path"
import { expo, writeFiles } from "../../scripts/scratch-app.js"
import { type Figure, format } from "./figure.js"
import { EFFECT_ALONE } from "./sizes.js"

const NATIVE_MODULES = [
  "expo",
  "react-native",
  "react/jsx-runtime",
  "expo-application",
  "expo-store-review",
  "@react-native-async-storage/async-storage",
]

/** `folder` has the Expo example installed. */
export const metro = (folder: string): Figure => {
  const kilobytes = (name: string, code: string) => {
    writeFiles(folder, {
      [`${name}.js`]: `${NATIVE_MODULES.map((module) => `import "${module}"`).join("\n")}\n${code}`,
    })
    const output = join(folder, `${name}.bundle`)
    expo(
      folder,
      "export:embed",
      "--platform=android",
      "--dev=false",
      "--minify=true",
      `--entry-file=${join(folder, `${name}.js`)}`,
      `--bundle-output=${output}`,
    )
    return statSync(output).size / 1000
  }
  const bare = kilobytes("bare", "")
  return {
    measure: "Added to a Metro bundle by the Expo example's set-up",
    value: kilobytes("with-amplify", 'import "./src/amplify"\nimport "@amplify/prompt-react-native"') - bare,
    unit: "kB minified",
    target: 430,
    limit: 430,
    beside: `Effect alone ${format(kilobytes("with-effect", EFFECT_ALONE) - bare)}`,
  }
}
