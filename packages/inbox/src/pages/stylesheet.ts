// The assets are strings, so that they survive any bundler that an app puts the inbox through.
import { Hash } from "effect"

export const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#4350d8" d="M4 1h8a3 3 0 0 1 3 3v5a3 3 0 0 1-3 3H8l-4 3v-3a3 3 0 0 1-3-3V4a3 3 0 0 1 3-3"/></svg>`

export const STYLESHEET = `
:root {
  --page: #f5f6f8; --card: #fff; --line: #dfe2e8; --edge: #868d9b; --text: #1b1e26; --muted: #585f6e;
  --accent: #3a46c9; --on-accent: #fff; --middle: #8d96ee; --pale: #d3d7f7; --tint: #eceefc;
  --star: #a86400; --good: #1c7a4a; --bad: #b4261e; --bad-tint: #fdeceb;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #111318; --card: #1a1d24; --line: #2e333e; --edge: #6f7787; --text: #e9ebf0; --muted: #a4abb9;
    --accent: #aeb6ff; --on-accent: #111318; --middle: #6670cf; --pale: #343a63; --tint: #23273f;
    --star: #f5bd4f; --good: #62cf96; --bad: #ff9c94; --bad-tint: #38201f;
  }
}

* { box-sizing: border-box; }
html { scroll-padding-top: 5rem; }
body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; }
h1, h2, p, ul, dl, dd, figure, blockquote, pre { margin: 0; padding: 0; }
h1 { font-size: 1.5rem; line-height: 1.25; }
h2 { font-size: 1.05rem; }
ul { list-style: none; }
a { color: var(--accent); }
code { font: 0.875em ui-monospace, monospace; }
pre { padding: 1rem; overflow-x: auto; border-radius: 0.5rem; background: var(--page); }
blockquote { padding-left: 1rem; border-left: 3px solid var(--line); }
summary { width: fit-content; padding: 0.375rem 0; color: var(--muted); font-size: 0.875rem; cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
main:focus-visible, .pager:focus-visible { outline: none; }

/* The frame */
.top { display: flex; flex-wrap: wrap; align-items: center; gap: 0 1.5rem; padding: 0 max(1rem, 50% - 28rem); border-bottom: 1px solid var(--line); background: var(--card); }
.top form { margin-left: auto; }
.top nav, .tabs { display: flex; flex-wrap: wrap; gap: 0 1.25rem; }
.top nav a, .tabs a { padding: 0.8rem 0 0.7rem; border-bottom: 2px solid transparent; color: var(--muted); font-weight: 500; text-decoration: none; }
.top nav a:hover, .tabs a:hover { color: var(--text); }
.top nav a[aria-current="page"], .tabs a[aria-current="true"] { border-color: var(--accent); color: var(--text); }
.skip { position: absolute; top: -5rem; padding: 0.5rem 1rem; background: var(--card); }
.skip:focus { top: 0.25rem; }
main, .stack, .pair > div { display: flex; flex-direction: column; gap: 0.75rem; min-width: 0; }
main { max-width: 58rem; margin: 0 auto; padding: 1.25rem 1rem 3rem; overflow-wrap: anywhere; }
.narrow { max-width: 28rem; padding-top: 14vh; }
.heading { display: flex; flex-wrap: wrap; align-items: end; justify-content: space-between; gap: 0.75rem; }
.card { padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: 0.75rem; background: var(--card); }
.stack > button { align-self: start; }
.muted, .caption, caption { color: var(--muted); font-size: 0.875rem; }
.lines { white-space: pre-line; }
.nothing { padding: 3rem 1rem; color: var(--muted); text-align: center; }
.banner { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 0.5rem 1rem; padding: 0.5rem 1rem; border-radius: 0.75rem; background: var(--tint); font-size: 0.875rem; }
.failure { border: 1px solid var(--bad); background: var(--bad-tint); }
.notice { position: sticky; top: 0.5rem; z-index: 1; border: 1px solid var(--middle); }
.badge { padding: 0.05rem 0.55rem; border-radius: 1rem; background: var(--tint); color: var(--accent); font-size: 0.75rem; font-weight: 600; text-transform: capitalize; vertical-align: middle; }
.badge.done { background: var(--page); color: var(--good); }
.badge.spam { background: var(--bad-tint); color: var(--bad); }

/* Controls */
button, .button, input, select { min-height: 2.25rem; padding: 0.375rem 0.75rem; border: 1px solid var(--edge); border-radius: 0.5rem; background: var(--card); color: inherit; font: inherit; }
input, select { width: 100%; min-width: 0; height: 2.375rem; }
::placeholder { color: var(--muted); }
button, .button { display: inline-block; flex: none; align-content: center; max-width: 100%; overflow: hidden; border-color: var(--line); font-size: 0.875rem; font-weight: 500; text-decoration: none; cursor: pointer; }
button:hover, .button:hover { border-color: var(--accent); }
.strong { border-color: var(--accent); background: var(--accent); color: var(--on-accent); }
.quiet { border-color: transparent; background: none; color: var(--muted); }
.danger { border-color: var(--bad); color: var(--bad); text-align: start; }
.field label { display: block; margin-bottom: 0.125rem; color: var(--muted); font-size: 0.875rem; }
.search, .actions, .pager, .filters { display: flex; gap: 0.5rem; }
.actions, .filters, .pager { flex-wrap: wrap; align-items: end; }
.filters .field { flex: 1 1 8.5rem; min-width: 0; }
.heading .filters { flex: 0 1 25rem; }
.pager { justify-content: center; }

/* Comments. Boxes with users' text are clipped, since stacked accents can reach far outside their line. */
.tabs { border-bottom: 1px solid var(--line); }
.tabs span { color: var(--muted); font-size: 0.8125rem; font-weight: 400; }
.comment { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.5rem; padding-bottom: 0.75rem; }
.comment header { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }
.comment time { margin-left: auto; color: var(--muted); font-size: 0.875rem; }
.stars { color: var(--star); font-size: 1.125rem; line-height: 1.2; letter-spacing: 0.05em; }
.score { color: var(--muted); font-size: 0.875rem; }
.score b { color: var(--text); font-size: 1rem; }
.text { overflow: hidden; white-space: pre-wrap; unicode-bidi: plaintext; }
.long { max-height: 24rem; overflow-y: auto; }
.facts { display: flex; flex-wrap: wrap; gap: 0.25rem; color: var(--muted); font-size: 0.8125rem; }
.facts li { max-width: 100%; padding: 0.05rem 0.5rem; overflow: hidden; border-radius: 0.375rem; background: var(--page); text-overflow: ellipsis; white-space: nowrap; }
.comment dl { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 3fr); gap: 0.125rem 1rem; font-size: 0.8125rem; }
.comment dt, .comment dd { overflow: hidden; white-space: pre-wrap; }
.comment dt { color: var(--muted); }
.caption { margin-top: 0.5rem; font-weight: 600; }

/* Results */
.headlines { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 0.75rem; color: var(--muted); font-size: 0.875rem; }
.headlines b { display: block; color: var(--text); font-size: 1.875rem; line-height: 1.25; }
.pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0.75rem; }
.pair > div > :last-child { flex: 1; }
table { width: 100%; border-collapse: collapse; font-size: 0.875rem; font-variant-numeric: tabular-nums; }
caption, th { font-weight: 400; text-align: left; }
td { padding-left: 0.75rem; text-align: right; white-space: nowrap; }
.bars th { width: 100%; padding: 0.25rem 0; }
.bars th div { display: grid; grid-template-columns: minmax(0, 8.5rem) minmax(0, 1fr); align-items: center; gap: 0.5rem; }
.scale th { padding: 0.05rem 0; }
.scale th div { grid-template-columns: 1.5rem minmax(0, 1fr); }
.bars svg, .columns { display: block; width: 100%; }
.columns { border-top: 1px dashed var(--line); border-bottom: 1px solid var(--edge); }
.legend, .axis { display: flex; flex-wrap: wrap; gap: 0 1rem; color: var(--muted); font-size: 0.8125rem; }
.legend { margin-bottom: 0.5rem; }
.axis { justify-content: space-between; }
.track { fill: var(--page); }
.pale { fill: var(--pale); }
.middle { fill: var(--middle); }
.accent { fill: var(--accent); }
.good { fill: var(--good); }
.neutral { fill: var(--edge); }
.bad { fill: var(--bad); }
.scrolls { overflow-x: auto; }
.comparison th, .comparison td { padding-block: 0.4rem; border-bottom: 1px solid var(--line); white-space: nowrap; }
.comparison tbody th { max-width: 12rem; overflow: hidden; text-overflow: ellipsis; }
.comparison thead th { color: var(--muted); }
.comparison thead th::first-letter { text-transform: uppercase; }
.comparison thead th + th { padding-left: 0.75rem; text-align: right; }

@media (min-width: 44rem) {
  /* The folded details share a row with the buttons. */
  .comment .actions, .comment details:not([open]) { grid-area: 4 / 1; }
  .comment details:not([open]) { justify-self: end; }
}
@media (max-width: 43.99rem) {
  .headlines { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .pair { grid-template-columns: minmax(0, 1fr); }
  .card { padding-inline: 0.875rem; }
  .tabs { gap: 0 1rem; }
}
@media (max-width: 26rem) {
  .brand { display: none; }
  .comment .actions { gap: 0.25rem; }
  .comment button, .comment .button { padding-inline: 0.5rem; }
  .comment time, .headlines { font-size: 0.8125rem; }
  .stars { font-size: 1rem; letter-spacing: 0; }
  .bars th div { gap: 0.125rem; }
  .stack > .bars th div { grid-template-columns: minmax(0, 1fr); }
}
@media (pointer: coarse) {
  button, .button, input, select { min-height: 2.75rem; }
}
`

/** Changes with the stylesheet, so that no browser keeps an old one after an upgrade. */
export const STYLESHEET_VERSION: string = Math.abs(Hash.string(STYLESHEET)).toString(36)
