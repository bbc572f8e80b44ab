import type { AmplifyClient, Decision } from "@amplify/core"
import { useEffect, useState } from "react"
import { useAmplify } from "./context.js"

/** Reads something from the instance, and again at each change. `read` must keep its identity. */
export const useReading = <Value>(
  read: () => Promise<Value>,
  { subscribe }: AmplifyClient,
): Value | undefined => {
  const [reading, setReading] = useState<{ read: typeof read; value: Value }>()
  useEffect(() => {
    let latest = 0
    const refresh = async () => {
      const own = ++latest
      const value = await read()
      if (own === latest) setReading({ read, value })
    }
    // A decision depends on who subscribes, so this comes before the first reading.
    const unsubscribe = subscribe(refresh)
    void refresh()
    return () => {
      latest++
      unsubscribe()
    }
  }, [read, subscribe])
  return reading?.read === read ? reading.value : undefined
}

/** The current decision, kept up to date as history changes; undefined until it is known. It shows and records nothing. */
export const useDecision = (): Decision | undefined => {
  const amplify = useAmplify()
  return useReading(amplify.explain, amplify)
}
