// The default layout's styles. `:where` keeps them weaker than any rule with the app's own class.

const ROOT = ":where([data-amplify])"
const CARD = ":where([data-amplify=default])"

const part = (...names: Array<string>) => `${CARD} :is(${names.map((name) => `[data-part=${name}]`)})`

/** Black or white, whichever reads better on a theme colour. It is invalid, and so skipped, if that colour is not set. */
const against = (colour: string) => `lch(from var(--amplify-${colour}) calc((49.44 - l)*infinity) 0 0)`

const mix = (percent: number) => `color-mix(in srgb,var(--_fg) ${percent}%,var(--_bg))`

const DARK = "--_ink:#f1f3f7;--_paper:#20242d"

const button = (name: string, text: string, background: string, border: string) =>
  `${part(name)}{color:var(--amplify-${name}-text,var(--_on-${name},${text}));` +
  `background:var(--amplify-${name}-background,${background});` +
  `border-color:var(--amplify-${name}-border,var(--amplify-${name}-background,${border}))}`

const css = () =>
  [
    `${ROOT}{position:relative;outline:0}`,
    `${ROOT}>[role=status]{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}`,

    `${CARD}{--_ink:#1b1f27;--_paper:#fff;`,
    "--_fg:var(--amplify-foreground,var(--_on-bg,var(--_ink)));",
    "--_bg:var(--amplify-background,var(--_on-fg,var(--_paper)));",
    // A brand's colours may have no contrast to spare, so only the default ones are softened.
    `--_soft:var(--amplify-foreground,var(--_on-bg,${mix(80)}));--_line:${mix(45)};`,
    "box-sizing:border-box;display:flex;flex-wrap:wrap;align-items:center;gap:12px;padding:16px;",
    `color:var(--_fg);background:var(--_bg);border:1px solid ${mix(16)};border-radius:14px;`,
    "font-size:var(--amplify-font-size,1rem);line-height:1.35;text-align:start;overflow-wrap:anywhere}",
    `@media(prefers-color-scheme:dark){${CARD}:where(:not([data-scheme=light])){${DARK}}}`,
    `${CARD}:where([data-scheme=dark]){${DARK}}`,
    `@supports(color:lch(from red calc(l*infinity) 0 0)){${CARD}{--_on-bg:${against("background")};--_on-fg:${against("foreground")};`,
    `--_on-primary:${against("primary-background")};--_on-secondary:${against("secondary-background")}}}`,

    `${part("text")}{flex:99 1 11em;min-width:0}`,
    `${part("title")}{font-weight:600;color:var(--amplify-title-color)}`,
    `${part("subtitle")}{margin-top:.2em;font-size:.9em;color:var(--amplify-subtitle-color,var(--_soft))}`,
    `${part("actions", "stars", "exits")}{display:flex;flex-wrap:wrap;flex:1 1 auto;gap:8px}`,
    `${part("comment", "fallback")}+[data-part=actions]{max-width:20em}`,
    `${part("stars")}{gap:0;margin-inline:-6px}`,
    `${part("exits")}{flex-basis:100%;gap:0;margin:-8px -8px -10px}`,
    `${part("comment", "fallback")}{box-sizing:border-box;flex:100%;min-width:0;margin:0;padding:10px 12px;font:inherit;color:inherit;`,
    `background:${mix(4)};border:1px solid var(--_line);border-radius:10px;resize:vertical;white-space:pre-wrap}`,
    `${part("fallback")}{user-select:all;-webkit-user-select:all;border-style:dashed}`,

    `${part("primary", "secondary", "exit", "star", "close")}{box-sizing:border-box;min-width:44px;min-height:44px;margin:0;padding:0 8px;`,
    "font:inherit;color:var(--_soft);background:none;border:0;border-radius:var(--amplify-button-radius,10px);cursor:pointer}",
    `${part("primary", "secondary")}{flex:1 1 auto;min-width:6.5em;padding:8px 12px;font-size:.95em;font-weight:600;border:var(--amplify-button-border-width,1px) solid}`,
    button("primary", "var(--_bg)", "var(--_fg)", "var(--_fg)"),
    button("secondary", "var(--_fg)", "none", "var(--_line)"),
    `${part("exit")}{font-size:.85em;text-align:start;text-decoration:underline;text-underline-offset:.2em}`,
    `${part("close")}{margin:-10px}`,
    `${CARD} svg{display:block;margin:auto;fill:none;stroke:currentColor;stroke-width:1.6;stroke-linejoin:round;stroke-linecap:round}`,
    `${part("star")}:is(:hover,:focus-visible,:has(~:hover,~:focus-visible)) svg{fill:currentColor}`,
    `${CARD} button:hover{opacity:.88}`,
    `${CARD} :focus-visible{outline:2px solid var(--_fg);outline-offset:2px}`,
    `${CARD} textarea:focus-visible{outline-offset:-1px}`,
    `${CARD}[aria-busy=true] button,${CARD} button[aria-disabled=true]{cursor:default;opacity:.6}`,
    `@media(prefers-reduced-motion:no-preference){${ROOT}{animation:var(--_fade)}}`,
    "@keyframes amplify-fade{to{opacity:0}}",
  ].join("")

// Marked pure, so that an app with only the provider or the hooks does not carry it.
export const PROMPT_CSS: string = /* @__PURE__ */ css()
