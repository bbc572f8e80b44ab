// Expo apps outside the checkout, from Expo's templates, with Amplify from the tarballs.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { docBlock } from "./readme.js"
import { install, installAmplify, unpackTemplate, writeFiles } from "./scratch-app.js"
import { manifestIn, ROOT, run } from "../workspace/workspace.js"

/** The packages that one of the manual's install commands names. */
const namedBy = (command: string) =>
  docBlock("docs/platforms/expo.md", command).split(`${command} `)[1]!.split("\n")[0]!.split(" ")

/** The example is on the template's SDK, so its versions are those that `expo install` would choose. */
export const EXAMPLE_DEPENDENCIES: Record<string, string> = manifestIn(
  join(ROOT, "examples/expo"),
).dependencies

const TESTING = ["jest@29", "@testing-library/react-native@13"]

export const installExpoApp = (folder: string): void => {
  unpackTemplate("expo-template-default@57.0.28", "package", folder)
  const template = manifestIn(folder)
  writeFiles(folder, {
    "package.json": {
      ...template,
      dependencies: { ...EXAMPLE_DEPENDENCIES, ...template.dependencies },
      jest: { preset: "jest-expo" },
    },
    // The first `expo start` writes this.
    "expo-env.d.ts": '/// <reference types="expo/types" />\n',
  })
  install(folder, ...TESTING, "jest-expo@57", `react-test-renderer@${template.dependencies.react}`)
  installAmplify(folder, ...namedBy("install.js"))
}

const OLDEST_SDK = {
  template: "expo-template-blank-typescript@53.0.42",
  expo: "53.0.27",
  jest: "jest-expo@53.0.14",
}

/** A blank app on the oldest SDK in the peer range. Its native modules are those that `expo install` would choose. */
export const installOldestExpoApp = (folder: string): void => {
  unpackTemplate(OLDEST_SDK.template, "package", folder)
  const template = manifestIn(folder)
  writeFiles(folder, { "package.json": { ...template, jest: { preset: "jest-expo" } } })
  install(folder, `expo@${OLDEST_SDK.expo}`)
  const ofSdk = JSON.parse(readFileSync(join(folder, "node_modules/expo/bundledNativeModules.json"), "utf8"))
  install(
    folder,
    ...namedBy("expo install").map((name) => `${name}@${ofSdk[name]}`),
    ...TESTING,
    OLDEST_SDK.jest,
    `react-test-renderer@${template.dependencies.react}`,
  )
  installAmplify(folder, ...namedBy("install.js"))
}

export const expo = (folder: string, ...values: Array<string>): string =>
  run("npx", ["expo", ...values], folder, { EXPO_OFFLINE: "1", EXPO_NO_TELEMETRY: "1", CI: "1" })
