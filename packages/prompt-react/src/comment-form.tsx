// The comment box, with the email field and the small print that may come with it.
import { describedBy } from "@amplify/core/dom-prompt"
import type { StepField } from "@amplify/core/presenter"
import type { ChangeEvent, ReactNode } from "react"
import type { PromptView } from "./use-prompt-view.js"

const fieldProps = ({ value, change, error }: StepField, busy: boolean) => ({
  value,
  readOnly: busy,
  "aria-invalid": error ? true : undefined,
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => change(event.target.value),
})

const errorOf = ({ error }: StepField, id: string) =>
  error && (
    <div data-part="error" id={id} role="alert">
      {error}
    </div>
  )

export const CommentForm = ({ view, id }: { readonly view: PromptView; readonly id: string }): ReactNode => {
  const { title, comment, contact, notice, busy } = view
  if (!comment) return null
  return (
    <>
      <textarea
        data-part="comment"
        aria-label={title}
        aria-describedby={describedBy(view, id)}
        dir={comment.value ? "auto" : undefined}
        rows={3}
        {...fieldProps(comment, busy)}
      />
      {errorOf(comment, `${id}-error`)}
      {contact && (
        <div data-part="contact">
          <label data-part="label" htmlFor={`${id}-email`}>
            {contact.label}
          </label>
          <input
            data-part="email"
            id={`${id}-email`}
            inputMode="email"
            autoComplete="email"
            autoCapitalize="none"
            spellCheck={false}
            dir="ltr"
            aria-describedby={contact.error && `${id}-email-error`}
            {...fieldProps(contact, busy)}
          />
          {errorOf(contact, `${id}-email-error`)}
        </div>
      )}
      {notice && (
        <div data-part="notice">
          {notice.text && (
            <span data-part="disclosure" id={`${id}-disclosure`}>
              {notice.text}
            </span>
          )}
          {notice.link && (
            <a data-part="privacy" href={notice.link.url} target="_blank" rel="noreferrer">
              {notice.link.label}
            </a>
          )}
        </div>
      )}
    </>
  )
}
