// The custom element: its properties and attributes, and its life in the page.
import type { AmplifyClient } from "@amplify/core"
import { adoptStyles } from "@amplify/core/dom"
import type { MountedPrompt, MountPrompt } from "./mounted-prompt.js"
import type { PromptProperties } from "./options.js"

// The element is itself the card, so the app's classes on it must not show while there is no card.
const ELEMENT_CSS = "amplify-prompt:is([hidden],:empty){display:none!important}"

const isOn = (text: string) => text !== "false"

/** How each simple property is read from text. Vue and Svelte give a template's text to the property itself. */
const FROM_TEXT: Partial<Record<string, (text: string) => unknown>> = {
  stars: (text) => (/^[1-5]$/.test(text) ? { threshold: Number(text) } : isOn(text)),
  later: isOn,
  never: isOn,
  hold: isOn,
  disclosure: isOn,
  thanksMs: (text) => (/^\d+$/.test(text) ? Number(text) : undefined),
}
const ATTRIBUTES = [
  "stars",
  "later",
  "never",
  "hold",
  "thanks-ms",
  "color-scheme",
  "disclosure",
  "privacy-url",
]
/** Those with an attribute come first, in the same order. */
const PROPERTIES = [
  "stars",
  "later",
  "never",
  "hold",
  "thanksMs",
  "colorScheme",
  "disclosure",
  "privacyUrl",
  "text",
  "locale",
  "theme",
  "copy",
  "amplify",
] as const

const checkInstance = (value: unknown) => {
  if (value && !(value as AmplifyClient).onEvent) throw Error("Amplify: amplify must be the instance")
}

/** The class keeps the default instance, because another copy of this code may have defined the element. */
interface PromptClass extends CustomElementConstructor {
  setDefault?(amplify: AmplifyClient): void
}

const makeClass = (mountPrompt: MountPrompt): PromptClass => {
  const connected = new Set<AmplifyPrompt>()
  let defaultAmplify: AmplifyClient | undefined

  class AmplifyPrompt extends HTMLElement {
    static observedAttributes = ATTRIBUTES

    static setDefault(amplify: AmplifyClient) {
      if (amplify === defaultAmplify) return
      defaultAmplify = amplify
      for (const element of connected) if (!element.#properties.amplify) element.#remount()
    }

    static {
      for (const name of PROPERTIES) {
        Object.defineProperty(this.prototype, name, {
          get(this: AmplifyPrompt) {
            return this.#properties[name] ?? (name === "amplify" ? defaultAmplify : undefined)
          },
          set(this: AmplifyPrompt, value: unknown) {
            this.#set(name, value)
          },
        })
      }
    }

    #properties: PromptProperties = {}
    #prompt?: MountedPrompt
    #removeStyles?: () => void

    attributeChangedCallback(attribute: string, _old: string | null, text: string | null) {
      this.#set(PROPERTIES[ATTRIBUTES.indexOf(attribute)]!, text)
    }

    connectedCallback() {
      // A property that was set before the upgrade hides the accessor.
      const own = this as Partial<Record<keyof PromptProperties, unknown>>
      for (const name of PROPERTIES) {
        if (!Object.hasOwn(this, name)) continue
        this.#set(name, own[name])
        delete own[name]
      }
      connected.add(this)
      this.#removeStyles = adoptStyles(this, ELEMENT_CSS)
      this.#remount()
    }

    disconnectedCallback() {
      connected.delete(this)
      this.#removeStyles?.()
      this.#removeStyles = undefined
      this.#remount()
    }

    #set(name: keyof PromptProperties, given: unknown) {
      const value =
        (typeof given === "string" && FROM_TEXT[name] ? FROM_TEXT[name](given) : given) ?? undefined
      if (value === this.#properties[name]) return
      if (name === "amplify") checkInstance(value)
      Object.assign(this.#properties, { [name]: value })
      if (name === "amplify") this.#remount()
      else this.#prompt?.update()
    }

    /** The step belongs to the instance, so an element that has been moved finds it again. */
    #remount() {
      const { amplify = defaultAmplify } = this.#properties
      this.#prompt?.stop()
      this.#prompt = this.#removeStyles && amplify && mountPrompt(this, amplify, this.#properties)
    }
  }

  return AmplifyPrompt
}

/** Defines the element unless it is defined. `amplify` is for the elements that have no instance of their own. */
export const defineElement = (mountPrompt: MountPrompt, amplify?: AmplifyClient): void => {
  if (!globalThis.customElements) return
  checkInstance(amplify)
  if (!customElements.get("amplify-prompt")) customElements.define("amplify-prompt", makeClass(mountPrompt))
  const defined: PromptClass = customElements.get("amplify-prompt")!
  if (amplify) defined.setDefault?.(amplify)
}
