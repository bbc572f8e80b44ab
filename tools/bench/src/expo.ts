// What the README's Expo example adds to Expo's default template.
import { globSync, statSync } from "node:fs"
import { join } from "node:path"
import { expo } from "../../apps/expo-app.js"
import { readmeBlock } from "../../apps/readme.js"
import { writeFiles } from "../../apps/scratch-app.js"
import type { Figure } from "./figure.js"

/** The same screen without Amplify. It imports the native modules, so that they are not counted. */
const WITHOUT_AMPLIFY = `
  import "@react-native-async-storage/async-storage"
  import "expo-application"
  import "expo-constants"
  import "expo-store-review"
  import { Button } from "react-native"
  export default () => <Button title="Send feedback" />`

/** With source maps, Hermes leaves the debug information out of the bytecode, as it does for Gradle. */
const bytecodeSize = (folder: string, homeScreen: string) => {
  writeFiles(folder, { "src/app/index.tsx": homeScreen })
  expo(folder, "export", "--platform=android", "--source-maps")
  return statSync(globSync(join(folder, "dist/**/*.hbc"))[0]!).size
}

/** `folder` has the Expo app installed. */
export const expoApp = (folder: string): Array<Figure> => [
  {
    measure: "Hermes bytecode added to Expo's default template, without debug information",
    value:
      (bytecodeSize(folder, readmeBlock("createExpoAmplify(")) - bytecodeSize(folder, WITHOUT_AMPLIFY)) /
      1000,
    unit: "kB",
  },
]
