"use client"

import type { History, Verdict } from "@amplify/core"
import { adoptStyles } from "@amplify/core/dom-prompt"
import { type ReactElement, useLayoutEffect, useRef } from "react"
import { INSPECTOR_CSS } from "./inspector-css.js"
import { useAmplify } from "./context.js"
import { type Inspection, useInspection } from "./inspection.js"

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

const Report = ({
  inspection,
  className,
}: {
  readonly inspection: Inspection
  readonly className?: string
}) => {
  const amplify = useAmplify()
  const { isAsking, headline, outlook, verdicts, history } = inspection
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
      <p data-passed={isAsking}>
        <b>{headline}</b>
      </p>
      <small>{outlook}</small>
      <Verdicts verdicts={verdicts} />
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
  const inspection = useInspection()
  return inspection ? <Report inspection={inspection} className={className} /> : null
}
