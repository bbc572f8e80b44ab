// mount-prompt.ts
import type { AmplifyClient } from "@amplify/core"
import { createPresenter, type StepAction } from "@amplify/core/presenter"

const element = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: object) =>
  Object.assign(document.createElement(tag), properties)

const button = (action?: StepAction) =>
  action
    ? [element("button", { textContent: action.label, disabled: action.disabled, onclick: action.press })]
    : []

/** Draws the prompt into `place`. It returns a function that unmounts it. */
export const mountPrompt = (amplify: AmplifyClient, place: HTMLElement) => {
  const presenter = createPresenter(amplify, { thanksMs: 3000 })
  const box = element("textarea", { oninput: () => presenter.view()?.comment?.change(box.value) })
  const [title, buttons] = [element("p", {}), element("p", {})]

  return presenter.subscribe(() => {
    const view = presenter.view()
    if (!view) return place.replaceChildren()
    title.textContent = `${view.title} ${view.fallback ?? ""}`
    place.ariaBusy = `${view.busy}`
    box.hidden = !view.comment
    box.value = view.comment?.value ?? ""
    const ratings = view.stars ?? view.scores ?? []
    const actions = [...ratings, view.primary, view.secondary, ...view.exits, view.close]
    buttons.replaceChildren(...actions.flatMap(button))
    // Putting the box in again would take the focus from it.
    if (!box.isConnected) place.replaceChildren(title, box, buttons)
  })
}
