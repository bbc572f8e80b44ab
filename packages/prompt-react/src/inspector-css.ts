export const INSPECTOR_CSS = `
:where([data-amplify-inspector]) {
  --_ink: #1b1f27; --_soft: #565e6d; --_paper: #fff; --_line: #dfe2e8; --_pass: #12703f; --_block: #b3261e;
  box-sizing: border-box; padding: 16px; border: 1px solid var(--_line); border-radius: 14px;
  color: var(--_ink); background: var(--_paper); font-size: .875rem; line-height: 1.45; overflow-wrap: anywhere;
}
@media (prefers-color-scheme: dark) {
  :where([data-amplify-inspector]) {
    --_ink: #f1f3f7; --_soft: #aab2c0; --_paper: #20242d; --_line: #3a404c; --_pass: #6fd69c; --_block: #ff9c94;
  }
}
[data-amplify-inspector] {
  p, ul { margin: 0; padding: 0; list-style: none }
  > ul { margin: 10px 0 }
  ul ul { margin-inline-start: 22px }
  li { padding: 2px 0 }
  li > span { display: flex; gap: 8px }
  b { flex: none; color: var(--_block) }
  [data-passed=true] > span > b, [data-passed=true] > b { color: var(--_pass) }
  > p > b { font-size: 1.15em }
  small, thead { font-size: inherit; color: var(--_soft) }
  summary { padding: 6px 0; font-weight: 600; cursor: pointer }
  table { width: 100%; border-collapse: collapse }
  th, td { padding: 4px 8px 4px 0; border-top: 1px solid var(--_line); font-weight: 400; text-align: start }
  td, thead th { white-space: nowrap }
  button {
    min-height: 36px; margin: 8px 8px 0 0; padding: 0 12px; border: 1px solid var(--_line); border-radius: 8px;
    font: inherit; color: inherit; background: none; cursor: pointer;
  }
}`
