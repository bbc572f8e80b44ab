// What a bundler gets in place of `prompt`. It keeps the drawing code out of an app's first chunk.
import { mountWhenAwake } from "./mount-when-awake.js"
import type { MountPrompt } from "./mounted-prompt.js"

export const mountPrompt: MountPrompt = mountWhenAwake(() =>
  import("./mounted-prompt.js").then((module) => module.mountPrompt),
)
