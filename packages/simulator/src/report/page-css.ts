export const PAGE_CSS = `
:root { color-scheme: light dark; --ink: #1b1f27; --soft: #565e6d; --line: #dfe2e8; --paper: #fff; --ground: #f5f6f8; --note: #fff4d6 }
.s0 { --own: #2563c9 } .s1 { --own: #d9650a } .s2 { --own: #12855b } .s3 { --own: #9a46c4 } .s4 { --own: #c2335b } .s5 { --own: #667085 }
@media (prefers-color-scheme: dark) {
  :root { --ink: #f1f3f7; --soft: #aab2c0; --line: #3a404c; --paper: #20242d; --ground: #14171d; --note: #463a14 }
  .s0 { --own: #74a7ff } .s1 { --own: #ffa057 } .s2 { --own: #55cf9e } .s3 { --own: #cf93ee } .s4 { --own: #ff8fab } .s5 { --own: #aab2c0 }
}
* { box-sizing: border-box }
body { margin: 0; color: var(--ink); background: var(--ground); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
main { max-width: 1080px; margin: auto; padding: 40px 20px 56px }
h1 { margin: 0; font-size: 2rem; line-height: 1.2 }
h2 { margin: 40px 0 4px; font-size: 1.3rem }
h3 { margin: 0; font-size: 1rem }
p { margin: 4px 0 16px; color: var(--soft) }
a { color: inherit }
ul { margin: 8px 0 0; padding-left: 20px }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr)); gap: 16px; margin-top: 16px }
.card { min-width: 0; padding: 20px; border: 1px solid var(--line); border-radius: 12px; background: var(--paper); break-inside: avoid }
.card p { margin: 2px 0 8px; font-size: .92rem }
.wide { overflow-x: auto }
.headline { margin-top: 4px; font-size: 2.4rem; font-weight: 700; line-height: 1.2 }
.shares { display: flex; flex-wrap: wrap; gap: 0 32px; margin-bottom: 8px }
.headline small { display: block; color: var(--soft); font-size: 1rem; font-weight: 400 }
.notice { margin: 8px 0; padding: 10px 14px; border-radius: 8px; color: var(--ink); background: var(--note) }
.key::before { content: ""; display: inline-block; width: 10px; height: 10px; margin-right: 7px; border-radius: 3px; background: var(--own) }
.legend { display: flex; flex-wrap: wrap; gap: 4px 16px; font-size: .88rem }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: 7px 0 7px 12px; border-top: 1px solid var(--line); font-weight: 400; text-align: right; vertical-align: top }
td, thead th { overflow-wrap: normal }
.wide tbody th { overflow-wrap: normal }
th:first-child, .left { padding-left: 0; text-align: left }
thead th, thead td { border: 0; color: var(--soft); font-size: .88rem }
.meter { height: 6px; margin-top: 4px; border-radius: 3px; background: var(--own) }
summary { color: var(--soft); font-size: .92rem; cursor: pointer }
pre { margin: 8px 0 0; padding: 12px; border-radius: 8px; background: var(--ground); font-size: .82rem; white-space: pre-wrap; user-select: all }
@media (min-width: 900px) { .answer:only-child { display: grid; grid-template-columns: 2fr 3fr; gap: 32px } }
.answer p { color: var(--ink); font-size: 1rem }
.answer pre + p { margin-top: 12px }
.chosen > * { font-weight: 700 }
.chart { container-type: inline-size; margin-top: 4px }
.caption { color: var(--soft); font-size: 13px; text-align: center }
.narrow { display: none }
@container (max-width: 400px) { .narrow { display: inline } .roomy { display: none } }
svg { display: block; width: 100%; overflow: visible }
svg text { fill: var(--soft); font-size: 12px }
.grid { stroke: var(--line) }
.line { fill: none; stroke: var(--own); stroke-width: 2.5; stroke-linejoin: round; stroke-linecap: round; vector-effect: non-scaling-stroke }
.target { stroke: var(--ink); stroke-dasharray: 5 4 }
.drop { stroke: var(--own); stroke-width: 1.5 }
.ring { fill: var(--paper); stroke: var(--own); stroke-width: 2.5 }
svg .mark { fill: var(--ink); stroke: var(--paper); stroke-width: 4; paint-order: stroke; font-size: 13px; font-weight: 700 }
.bar, .dot { fill: var(--own) }
@media (max-width: 480px) {
  main { padding: 24px 10px 40px }
  h1 { font-size: 1.6rem }
  .card { padding: 14px 12px }
  table, thead th { font-size: .82rem }
  th, td { padding-left: 6px }
  .sweep td, .sweep th + th { padding-left: 14px }
  .sweep thead th { font-size: .75rem }
}
`
