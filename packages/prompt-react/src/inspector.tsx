"use client"

import type { Decision, History, Verdict } from "@amplify/core"
import { adoptStyles } from "@amplify/core/dom-prompt"
import { type ReactElement, useLayoutEffect, useRef } from "react"
import { INSPECTOR_CSS } from "./inspector-css.js"
import { Summary } from "./inspector-summary.js"
import { useAmplify } from "./context.js"
import { useDecision, useReading } from "./use-decision.js"

const Verdicts = ({ verdicts }: { readonly verdicts: ReadonlyArray<Verdict> }) => (
  <ul>
    {verdicts.map(({ passed, message, rule, rules }, index) => (
      <li key={index} data-passed={passed} title={rule.rule}>
        <span>
          <b role="img" aria-label={passed ? "passes" : "blocks"}>
            {passed ? "✓" : "✕"}
          </b>
          {message}
        </span>
        {rules && <Verdicts verdicts={rules} />}
      </li>
    ))}
  </ul>
)

const Events = ({ history }: { readonly history: History }) => (
  <table>
    <thead>
      <tr>
        <th>Event</th>
        <th>Count</th>
        <th>Last</th>
      </tr>
    </thead>
    <tbody>
      {Object.entries(history.events).map(([event, record]) => (
        <tr key={event}>
          <th scope="row">{event}</th>
          <td>{record?.count}</td>
          <td title={record?.versionName}>{record && new Date(record.lastAt).toLocaleDateString()}</td>
        </tr>
      ))}
    </tbody>
  </table>
)

const Report = ({ decision, className }: { readonly decision: Decision; readonly className?: string }) => {
  const amplify = useAmplify()
  const history = useReading(amplify.history, amplify)
  const root = useRef<HTMLElement>(null)
  useLayoutEffect(() => adoptStyles(root.current!, INSPECTOR_CSS), [])
  return (
    <section
      ref={root}
      data-amplify-inspector
      aria-label="Amplify inspector"
      lang="en"
      dir="ltr"
      className={className}
    >
      <Summary decision={decision} />
      <Verdicts verdicts={decision.rules} />
      {history && (
        <details>
          <summary>History</summary>
          <Events history={history} />
        </details>
      )}
      <button type="button" onClick={() => void amplify.promptIfReady({ force: true })}>
        Force the prompt
      </button>
      <button type="button" onClick={() => void amplify.reset()}>
        Reset history
      </button>
    </section>
  )
}

/** For development: each rule's verdict, the next eligible date, the history, and buttons to force and reset. */
export const AmplifyInspector = ({ className }: { readonly className?: string }): ReactElement | null => {
  const decision = useDecision()
  return decision ? <Report decision={decision} className={className} /> : null
}
