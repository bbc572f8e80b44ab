// Where the comment box from `open()` is drawn: in an inline prompt that can be seen, or else in a dialog.
// The choice is made once for each call, so that the box never follows the user to another screen.
import type { AmplifyClient } from "../instance/client.js"

/** A mounted prompt or a dialog's host. It is called when the placement may have changed. */
type Redraw = () => void

interface Choice {
  readonly openId: number | undefined
  /** The inline prompts that could take the box when it was asked for, less those that turned out to be unseen. */
  readonly candidates: Set<Redraw>
  /** Those that have measured their place. */
  readonly measured: Set<Redraw>
}

export interface Placement {
  /** The inline prompts that are mounted and not held. */
  readonly prompts: Set<Redraw>
  readonly hosts: Set<Redraw>
  isInDialog(): boolean
  /** Whether the box has gone to the dialog or to another prompt than this one. */
  isElsewhere(prompt: Redraw): boolean
  mustMeasure(prompt: Redraw): boolean
  /** Says whether the box stays with this prompt. It does if it is seen, or has nowhere else to go. */
  settle(prompt: Redraw, isSeen: boolean): boolean
  redrawAll(): void
}

const makePlacement = (amplify: AmplifyClient): Placement => {
  const prompts = new Set<Redraw>()
  const hosts = new Set<Redraw>()
  let last: Choice | undefined

  const choice = (): Choice => {
    const { openId } = amplify.promptState()
    if (!last || last.openId !== openId)
      last = { openId, candidates: new Set(openId ? prompts : []), measured: new Set() }
    return last
  }

  const isInDialog = () => !!choice().openId && choice().candidates.size === 0 && hosts.size > 0
  const redrawAll = () => [...prompts, ...hosts].forEach((redraw) => redraw())

  return {
    prompts,
    hosts,
    isInDialog,
    isElsewhere: (prompt) => {
      const { candidates, measured } = choice()
      const wasUnseen = measured.has(prompt) && !candidates.has(prompt)
      return isInDialog() || (wasUnseen && candidates.size > 0)
    },
    mustMeasure: (prompt) => choice().candidates.has(prompt) && !choice().measured.has(prompt),
    settle: (prompt, isSeen) => {
      const { candidates, measured } = choice()
      measured.add(prompt)
      if (isSeen || (hosts.size === 0 && candidates.size === 1)) return true
      candidates.delete(prompt)
      redrawAll()
      return false
    },
    redrawAll,
  }
}

const placements = new WeakMap<AmplifyClient, Placement>()

/** All renderers of one instance share it. */
export const placementFor = (amplify: AmplifyClient): Placement => {
  const placement = placements.get(amplify) ?? makePlacement(amplify)
  placements.set(amplify, placement)
  return placement
}

/** Something that can show a dialog. Its methods need no `this`. */
export interface DialogHost {
  /** Offers to host the dialog, and calls back when `isOpen` may have changed. It returns a function that ends the offer. */
  readonly subscribe: (onChange: () => void) => () => void
  /** True while the dialog should be up. Of several hosts, the one that subscribed last gets it. */
  readonly isOpen: () => boolean
}

/**
 * Lets a renderer show the comment box from `open()` as a dialog, when no inline prompt can be seen.
 * Draw the dialog's content from `createPresenter(amplify, { inDialog: true })`.
 */
export const hostDialog = (amplify: AmplifyClient): DialogHost => {
  const placement = placementFor(amplify)
  const own = new Set<Redraw>()
  return {
    subscribe: (onChange) => {
      const redraw = () => onChange()
      const unsubscribe = amplify.subscribe(redraw)
      own.add(redraw)
      placement.hosts.add(redraw)
      if (placement.isInDialog()) placement.redrawAll()
      return () => {
        const wasInDialog = placement.isInDialog()
        unsubscribe()
        own.delete(redraw)
        placement.hosts.delete(redraw)
        if (wasInDialog) placement.redrawAll()
      }
    },
    isOpen: () => placement.isInDialog() && own.has([...placement.hosts].pop()!),
  }
}
