// The frame around a card in a dialog. It is in no layer, so that it beats the host's rules for `dialog`.

export const DIALOG_CSS: string = `
[data-amplify-dialog] {
  all: revert;
  /* Near the top, a phone's keyboard does not cover it. */
  --_top: clamp(12px, 20vh - 110px, 120px);
  width: 30rem;
  max-width: calc(100% - 24px);
  max-height: calc(100% - var(--_top) - 12px);
  margin: var(--_top) auto auto;
  padding: 0;
  border: 0;
  border-radius: 14px;
  background: none;
  overscroll-behavior: contain;
  /* Some libraries turn these off on the body while their own dialog is open. */
  pointer-events: auto;
}

[data-amplify-dialog]::backdrop {
  background: #0008;
}

@media print {
  [data-amplify-dialog] {
    display: none;
  }
}
`
