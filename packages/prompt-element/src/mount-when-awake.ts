import type { DormantAmplify } from "@amplify/core/dormant"
import type { MountedPrompt, MountPrompt } from "./mounted-prompt.js"

/** Loads the drawing code once an element's instance is awake. After that, elements mount with no wait. */
export const mountWhenAwake = (load: () => Promise<MountPrompt>): MountPrompt => {
  let loaded: MountPrompt | undefined

  return (host, amplify, properties) => {
    if (loaded) return loaded(host, amplify, properties)
    let prompt: MountedPrompt | undefined
    let isWaiting = true

    const stopWaiting = () => {
      if (isWaiting) unsubscribe()
      isWaiting = false
    }

    const mount = (mountPrompt: MountPrompt) => {
      loaded = mountPrompt
      if (!isWaiting) return
      stopWaiting()
      prompt = mountPrompt(host, amplify, properties)
    }

    // A box that nobody can see would keep every later prompt away. A draft stays stored.
    const abandonBox = () => {
      if (isWaiting && amplify.promptState().openId) void amplify.answer("abandon")
    }

    // Each change in the instance comes here, so a load that has failed is tried again.
    const loadIfAwake = () => {
      if (!(amplify as Partial<DormantAmplify>).isAsleep?.()) load().then(mount, abandonBox)
    }

    const unsubscribe = amplify.subscribe(loadIfAwake)
    loadIfAwake()
    return {
      update: () => prompt?.update(),
      stop: () => {
        stopWaiting()
        prompt?.stop()
      },
    }
  }
}
