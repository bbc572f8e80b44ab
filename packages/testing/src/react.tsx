import { AmplifyProvider, type PromptAppearance } from "@amplify/prompt-react/hooks"
import * as React from "react"
import { stages, type TestApp } from "./app.js"

/**
 * Makes a `wrapper` for Testing Library that provides the app's instance, and the new one after a
 * restart. The app's steps then run inside React's `act`.
 *
 * @example
 * render(<Checkout />, { wrapper: amplifyWrapper(app) })
 */
export const amplifyWrapper = (
  app: TestApp,
  appearance?: PromptAppearance,
): React.ComponentType<{ readonly children?: React.ReactNode }> => {
  const stage = stages.get(app)
  if (!stage) throw TypeError("Pass the result of testApp() to amplifyWrapper()")
  stage.around = async (step) =>
    (globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT ? React.act(step) : step()

  // Between a close and the next launch, the last instance stays on screen.
  let launch = { amplify: app.amplify, number: 0 }
  stage.onLaunch.add(() => (launch = { amplify: app.amplify, number: launch.number + 1 }))
  const subscribe = (listener: () => void) => {
    stage.onLaunch.add(listener)
    return () => void stage.onLaunch.delete(listener)
  }

  return function AmplifyWrapper({ children }) {
    const { amplify, number } = React.useSyncExternalStore(subscribe, () => launch)
    return (
      <AmplifyProvider key={number} {...appearance} amplify={amplify}>
        {children}
      </AmplifyProvider>
    )
  }
}
