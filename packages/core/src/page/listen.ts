/**
 * Listens to a target that may not be there, as on a server. It returns a function that stops it.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const listen = (
  target: Partial<EventTarget> | undefined,
  types: Array<string>,
  listener: (event: never) => void,
): (() => void) => {
  for (const type of types) target?.addEventListener?.(type, listener as EventListener)
  return () => {
    for (const type of types) target?.removeEventListener?.(type, listener as EventListener)
  }
}
