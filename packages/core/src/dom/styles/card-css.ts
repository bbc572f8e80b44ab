// The default layout's styles, which must beat the host's element rules and lose to its classes.
//
// They are in Tailwind's `components` layer, above its reset and below its utilities. A rule outside all layers
// would beat them there, so two such rules of ours hand the card back to the layers. Both are weaker than a
// selector with the app's own class.

export const CARD_CSS: string = `
/* :not(a) adds the specificity of an element's name. The card's margins and position stay the host's to set. */
:where([data-amplify="default"]):not(a) {
  padding: revert-layer;
  border: revert-layer;
  font: revert-layer;
  color: revert-layer;
  background: revert-layer;
}

:where([data-amplify="default"]) :is([data-part], svg) {
  all: revert-layer;
}

@layer components.amplify {
  [data-amplify] {
    position: relative;
    outline: 0;
  }

  [data-amplify] > [role="status"] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    opacity: 0;
  }

  /* The card. Its colours follow the app's choice, or else the page's colours, or else its color-scheme. */
  [data-amplify="default"]:is([data-scheme="light"], [data-page-scheme="light"]:where(:not([data-scheme]))) {
    color-scheme: light;
  }

  [data-amplify="default"]:is([data-scheme="dark"], [data-page-scheme="dark"]:where(:not([data-scheme]))) {
    color-scheme: dark;
  }

  [data-amplify="default"] {
    --_fg: var(--amplify-foreground, var(--_on-bg, var(--_text, CanvasText)));
    --_bg: var(--amplify-background, var(--_on-fg, var(--_background, Canvas)));
    /* A brand's colours may have no contrast to spare, so only the default ones are softened. */
    --_soft: var(--amplify-foreground, var(--_on-bg, color-mix(in srgb, var(--_fg) 80%, var(--_bg))));
    --_line: color-mix(in srgb, var(--_fg) 45%, var(--_bg));
    box-sizing: border-box;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 12px;
    padding: 16px;
    color: var(--_fg);
    background: var(--_bg);
    border: 1px solid color-mix(in srgb, var(--_fg) 16%, var(--_bg));
    border-radius: 14px;
    font-size: var(--amplify-font-size, max(1rem, 16px));
    line-height: 1.35;
    text-align: start;
    overflow-wrap: anywhere;
  }

  /* Each --_on-* variable is black or white, whichever reads better.
     It is invalid, and so skipped, if its colour is not set. */
  @supports (color: light-dark(red, lch(from red calc((49.44 - l) * infinity) 0 0))) {
    [data-amplify="default"] {
      --_text: light-dark(#1b1f27, #f1f3f7);
      --_background: light-dark(#fff, #20242d);
      --_on-fg: lch(from var(--amplify-foreground) calc((49.44 - l) * infinity) 0 0);
      --_on-bg: lch(from var(--amplify-background) calc((49.44 - l) * infinity) 0 0);
      --_on-primary: lch(from var(--amplify-primary-background) calc((49.44 - l) * infinity) 0 0);
      --_on-secondary: lch(from var(--amplify-secondary-background) calc((49.44 - l) * infinity) 0 0);
    }
  }

  /* The parts start from the browser's own styles. A path would lose its shape. */
  [data-amplify="default"] :not(path) {
    all: revert;
    margin: 0;
    box-sizing: border-box;
  }

  [data-amplify="default"] [data-part="text"] {
    flex: 99 1 11em;
    min-width: 0;
  }

  [data-amplify="default"] [data-part="title"] {
    font-weight: 600;
    color: var(--amplify-title-color);
  }

  [data-amplify="default"] [data-part="subtitle"] {
    margin-top: 0.2em;
    font-size: 0.9em;
    color: var(--amplify-subtitle-color, var(--_soft));
  }

  [data-amplify="default"] :is([data-part="actions"], [data-part="stars"], [data-part="exits"]) {
    display: flex;
    flex-wrap: wrap;
    flex: auto;
  }

  [data-amplify="default"] [data-part="actions"] {
    gap: 8px;
  }

  [data-amplify="default"] [data-part="stars"] {
    margin: 0 -6px;
  }

  [data-amplify="default"] [data-part="exits"] {
    flex: 100%;
    margin: -8px -8px -10px;
  }

  /* Buttons. */
  [data-amplify="default"] button {
    min-width: 44px;
    min-height: 44px;
    padding: 0 8px;
    font: inherit;
    color: var(--_soft);
    background: none;
    border: 0;
    border-radius: var(--amplify-button-radius, 10px);
    cursor: pointer;
  }

  [data-amplify="default"] :is([data-part="primary"], [data-part="secondary"]) {
    flex: auto;
    min-width: 6.5em;
    padding: 8px 12px;
    font-size: 0.95em;
    font-weight: 600;
    border: var(--amplify-button-border-width, 1px) solid;
  }

  [data-amplify="default"] [data-part="primary"] {
    color: var(--amplify-primary-text, var(--_on-primary, var(--_bg)));
    background: var(--amplify-primary-background, var(--_fg));
    border-color: var(--amplify-primary-border, var(--amplify-primary-background, var(--_fg)));
  }

  [data-amplify="default"] [data-part="secondary"] {
    color: var(--amplify-secondary-text, var(--_on-secondary, var(--_fg)));
    background: var(--amplify-secondary-background);
    border-color: var(--amplify-secondary-border, var(--amplify-secondary-background, var(--_line)));
  }

  [data-amplify="default"] [data-part="exit"] {
    font-size: 0.85em;
    text-align: start;
    text-decoration: underline;
  }

  [data-amplify="default"] [data-part="close"] {
    margin: -10px;
  }

  [data-amplify="default"] svg {
    display: block;
    width: 28px;
    margin: auto;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linejoin: round;
  }

  /* States. */
  [data-amplify="default"]
    [data-part="star"]:is(:hover, :focus-visible, :has(~ :hover, ~ :focus-visible))
    svg {
    fill: currentColor;
  }

  [data-amplify="default"] button:hover {
    opacity: 0.88;
  }

  [data-amplify="default"] :focus-visible {
    outline: 2px solid var(--_fg);
    outline-offset: 2px;
  }

  [data-amplify="default"][aria-busy="true"] button,
  [data-amplify="default"] button[aria-disabled="true"] {
    cursor: default;
    opacity: 0.6;
  }

  /* A card that is fixed in a corner cannot be scrolled to with the page. */
  @media (max-height: 480px) {
    [data-amplify="default"] {
      max-height: calc(100vh - 24px);
      overflow-y: auto;
    }
  }

  @media print {
    [data-amplify] {
      display: none !important;
    }
  }

  @media (prefers-reduced-motion: no-preference) {
    [data-amplify] {
      animation: var(--_fade);
    }
  }

  @keyframes amplify-fade {
    to {
      opacity: 0;
    }
  }
}
`
