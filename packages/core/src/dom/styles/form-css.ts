// The styles of the comment box, and of the fallback that takes its place.

export const FORM_CSS: string = `
@layer components.amplify {
  [data-amplify="default"] :is([data-part="comment"], [data-part="fallback"]) ~ [data-part="actions"] {
    max-width: 20em;
  }

  [data-amplify="default"] :is([data-part="comment"], [data-part="fallback"], [data-part="email"]) {
    flex: 100%;
    min-width: 0;
    padding: 10px 12px;
    font: inherit;
    color: inherit;
    background: color-mix(in srgb, var(--_fg) 4%, var(--_bg));
    border: 1px solid var(--_line);
    border-radius: 10px;
    resize: vertical;
    white-space: pre-wrap;
  }

  [data-amplify="default"] [data-part="fallback"] {
    user-select: all;
    -webkit-user-select: all;
    border-style: dashed;
  }

  [data-amplify="default"] [data-part="contact"] {
    display: grid;
    flex: 100%;
    gap: 6px;
    min-width: 0;
  }

  [data-amplify="default"] [data-part="email"] {
    width: 100%;
    min-height: 44px;
  }

  [data-amplify="default"] [data-part="label"] {
    font-size: 0.9em;
  }

  /* No red reads well on every theme's background, so an error stands out by its weight. */
  [data-amplify="default"] [data-part="error"] {
    flex: 100%;
    padding-inline-start: 8px;
    border-inline-start: 3px solid var(--amplify-error-color, #e5484d);
    font-size: 0.9em;
    font-weight: 600;
  }

  [data-amplify="default"] [data-part="comment"] ~ [data-part="error"] {
    margin-top: -6px;
  }

  [data-amplify="default"] [data-part][aria-invalid="true"] {
    border-color: var(--amplify-error-color, #e5484d);
    box-shadow: inset 0 0 0 1px var(--amplify-error-color, #e5484d);
  }

  [data-amplify="default"] [data-part="notice"] {
    flex: 100%;
    font-size: 0.8em;
    color: var(--_soft);
  }

  [data-amplify="default"] [data-part="disclosure"] {
    margin-inline-end: 0.4em;
  }

  [data-amplify="default"] [data-part="privacy"] {
    display: inline-block;
    color: inherit;
  }
}
`
