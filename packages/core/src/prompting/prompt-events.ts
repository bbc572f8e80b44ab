// The events of a flow, on their way to the history and to the app's listeners.
import type { PromptEvent } from "../base/events.js"
import type { Tracker } from "../recording/tracker.js"
import type { Guard } from "../runtime/guard.js"
import { makeListeners } from "../runtime/listeners.js"
import type { PromptListener } from "./options.js"

export interface PromptEvents {
  /** Records the events, and then tells the instance's listeners and the prompt's own. */
  publish(events: ReadonlyArray<PromptEvent>, ownListener?: PromptListener): void
  /** Tells the listeners of events that are recorded already. */
  notify(events: ReadonlyArray<PromptEvent>, ownListener?: PromptListener): void
  /** Returns a function that removes the listener. */
  readonly addListener: (listener: PromptListener) => () => void
}

export const makePromptEvents = (guard: Guard, tracker: Tracker): PromptEvents => {
  const listeners = makeListeners<[PromptEvent]>(guard)

  const notify: PromptEvents["notify"] = (events, ownListener) => {
    for (const event of events) {
      guard.log(event)
      listeners.notify(event)
      guard.call("listener", "A listener", () => ownListener?.(event))
    }
  }

  return {
    publish: (events, ownListener) => {
      tracker.recordNow(events)
      notify(events, ownListener)
    },
    notify,
    addListener: listeners.add,
  }
}
