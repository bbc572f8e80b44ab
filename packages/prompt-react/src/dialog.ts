// The dialog is drawn outside React's tree, which needs no portal and so no dependency on react-dom.
import { type OpenDialog, showDialog } from "@amplify/core/dom-prompt"
import { useEffect, useRef } from "react"
import { useAmplify } from "./context.js"
import type { DialogComponent } from "./dialog-host.js"

export const Dialog: DialogComponent = ({ appearance }) => {
  const amplify = useAmplify()
  const dialog = useRef<OpenDialog>(undefined)
  useEffect(
    () => () => {
      dialog.current?.close()
      dialog.current = undefined
    },
    [amplify],
  )
  useEffect(() => {
    if (dialog.current) dialog.current.update(appearance)
    else dialog.current = showDialog(amplify, appearance)
  }, [amplify, appearance])
  return null
}
