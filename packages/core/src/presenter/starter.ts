// When a mounted prompt starts.
import type { AmplifyClient } from "../instance/client.js"
import type { StartOptions } from "../prompting/options.js"

export interface Starter {
  /** Starts the flow if it should. Calls that come during a check make one more check. */
  check(): void
  /** Notes that the user has been asked, by this prompt or in any other way. */
  noteAsked(): void
  hasAsked(): boolean
  /** True while the prompt would start, if only its place could be seen. */
  isDue(): boolean
}

interface Prompt {
  /** False while it is held or unmounted. */
  isActive(): boolean
  isVisible(): boolean
  hasThanks(): boolean
  wantsStars(): boolean
  onChecked(): void
}

export const makeStarter = (amplify: AmplifyClient, prompt: Prompt): Starter => {
  let mounted: AbortController | undefined
  // Having asked, a mounted prompt asks again only after the rules have said no in between.
  let hasAsked = false
  let isDue = false
  let isChecking = false
  let isOutdated = false

  const checkOnce = async ({ signal }: AbortController) => {
    if (amplify.promptState().step !== "hidden") hasAsked = true
    else if (hasAsked && (await amplify.shouldPrompt())) return false
    else hasAsked = amplify.promptState().step !== "hidden"

    let isUnseen = false
    const mount = { signal, isVisible: prompt.isVisible, onUnseen: () => (isUnseen = true) }
    const options: StartOptions = { thanks: prompt.hasThanks(), wantsStars: prompt.wantsStars(), mount }
    await amplify.promptIfReady(options)
    return isUnseen
  }

  const checkUntilCurrent = async () => {
    isChecking = true
    while (isOutdated) {
      isOutdated = false
      isDue = !!mounted && (await checkOnce(mounted))
      prompt.onChecked()
    }
    isChecking = false
  }

  return {
    check: () => {
      if (prompt.isActive()) mounted ??= new AbortController()
      else {
        mounted?.abort()
        mounted = undefined
      }
      isOutdated = true
      if (!isChecking) void checkUntilCurrent()
    },
    noteAsked: () => {
      hasAsked = true
    },
    hasAsked: () => hasAsked,
    isDue: () => isDue && !!mounted,
  }
}
