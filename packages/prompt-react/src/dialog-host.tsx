// Decides when a provider shows the comment dialog, and whose. It draws nothing itself.
import type { AmplifyClient } from "@amplify/core"
import { hostDialog } from "@amplify/core/presenter"
import { type ComponentType, type ReactNode, useEffect, useMemo, useState, useSyncExternalStore } from "react"
import { useAmplify, useAppearance } from "./context.js"
import type { PromptAppearance } from "./options.js"

/**
 * Draws the dialog from `useDialogView`. It is mounted only while the dialog is up.
 *
 * For Amplify's own packages; apps do not need it.
 */
export type DialogComponent = ComponentType<{ readonly appearance: PromptAppearance }>

interface Offer {
  readonly Dialog: DialogComponent
  readonly appearance: PromptAppearance
}

const makeOffers = () => {
  const byPrompt = new Map<object, Offer>()
  const subscribers = new Set<() => void>()
  return {
    latest: () => [...byPrompt.values()].pop(),
    set: (prompt: object, offer?: Offer) => {
      if (offer) byPrompt.set(prompt, offer)
      else byPrompt.delete(prompt)
      for (const subscriber of [...subscribers]) subscriber()
    },
    subscribe: (onChange: () => void) => {
      subscribers.add(onChange)
      return () => void subscribers.delete(onChange)
    },
  }
}

// Offers are kept by instance, so that they reach whichever of its providers hosts the dialog.
const offersByInstance = new WeakMap<AmplifyClient, ReturnType<typeof makeOffers>>()

const offersFor = (amplify: AmplifyClient) => {
  const offers = offersByInstance.get(amplify) ?? makeOffers()
  offersByInstance.set(amplify, offers)
  return offers
}

/**
 * Lends a mounted prompt's dialog and appearance to the provider, which then has nothing to load.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const useDialogOffer = (Dialog: DialogComponent, props: PromptAppearance): void => {
  const offers = offersFor(useAmplify())
  const appearance = useAppearance(props)
  const [prompt] = useState({})
  useEffect(() => offers.set(prompt, { Dialog, appearance }))
  useEffect(() => () => offers.set(prompt), [offers, prompt])
}

const no = () => false
const nothing = () => undefined
const NO_HOST = { subscribe: () => nothing, isOpen: no }

export const DialogHost = ({ Dialog: OwnDialog }: { readonly Dialog?: DialogComponent }): ReactNode => {
  const amplify = useAmplify()
  const ownAppearance = useAppearance({})
  const offers = offersFor(amplify)
  const hasOffer = useSyncExternalStore(offers.subscribe, () => !!offers.latest(), no)
  const canDraw = hasOffer || !!OwnDialog
  const host = useMemo(() => (canDraw ? hostDialog(amplify) : NO_HOST), [amplify, canDraw])
  const isOpen = useSyncExternalStore(host.subscribe, host.isOpen, no)
  const offer = useSyncExternalStore(offers.subscribe, isOpen ? offers.latest : nothing, nothing)
  const Dialog = offer?.Dialog ?? OwnDialog
  return isOpen && Dialog ? <Dialog appearance={offer?.appearance ?? ownAppearance} /> : null
}
