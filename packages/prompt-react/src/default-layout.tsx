import { CROSS_PATH, STAR_PATH } from "@amplify/core/dom-prompt"
import { type ReactNode, useId } from "react"
import { CommentForm } from "./comment-form.js"
import type { PromptAction } from "./options.js"
import type { PromptView } from "./use-prompt-view.js"

/** With an icon, the label is for screen readers. */
const button = (part: string, { label, press, disabled }: PromptAction, icon?: string, key?: number) => (
  <button
    key={key}
    type="button"
    data-part={part}
    aria-label={icon && label}
    aria-disabled={disabled}
    onClick={press}
  >
    {icon ? (
      <svg viewBox="0 0 24 24" aria-hidden>
        <path d={icon} />
      </svg>
    ) : (
      label
    )}
  </button>
)

const Scale = ({ view: { scores, scoreEnds }, id }: { readonly view: PromptView; readonly id: string }) => {
  if (!scores) return null
  const ends: Record<number, string> = { 0: `${id}-low`, [scores.length - 1]: `${id}-high` }
  return (
    <div data-part="scale">
      <div data-part="scores">
        <div data-part="low" id={`${id}-low`}>
          {scoreEnds?.low}
        </div>
        {scores.map(({ label, press }, index) => (
          <button key={index} type="button" data-part="score" aria-describedby={ends[index]} onClick={press}>
            {label}
          </button>
        ))}
        <div data-part="high" id={`${id}-high`}>
          {scoreEnds?.high}
        </div>
      </div>
    </div>
  )
}

export const DefaultLayout = ({ view }: { readonly view: PromptView }): ReactNode => {
  const { title, subtitle, close, fallback, stars, primary, secondary, exits } = view
  const id = useId()
  return (
    <>
      <div data-part="text">
        <div data-part="title">{title}</div>
        {subtitle && (
          <div data-part="subtitle" id={`${id}-subtitle`}>
            {subtitle}
          </div>
        )}
      </div>
      {close && button("close", close, CROSS_PATH)}
      <CommentForm view={view} id={id} />
      {fallback && (
        <div data-part="fallback" dir="auto">
          {fallback}
        </div>
      )}
      {stars && (
        <div data-part="stars">{stars.map((star, index) => button("star", star, STAR_PATH, index))}</div>
      )}
      <Scale view={view} id={id} />
      {(primary || secondary) && (
        <div data-part="actions">
          {primary && button("primary", primary)}
          {secondary && button("secondary", secondary)}
        </div>
      )}
      {exits.length > 0 && (
        <div data-part="exits">{exits.map((exit, index) => button("exit", exit, undefined, index))}</div>
      )}
    </>
  )
}
