// The styles of the survey's scale. Eleven targets of 44 px need two rows on a phone.

export const SCALE_CSS: string = `
@layer components.amplify {
  [data-amplify="default"] [data-part="scale"] {
    container-type: inline-size;
    flex: 100%;
    margin: 0 -2px;
  }

  [data-amplify="default"] [data-part="scores"] {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(44px, 1fr));
  }

  /* The gap between two scores is a transparent border, which still takes a press. */
  [data-amplify="default"] [data-part="score"] {
    padding: 0;
    font-weight: 600;
    color: inherit;
    white-space: nowrap;
    border: 2px solid transparent;
    box-shadow: inset 0 0 0 1px var(--_line);
  }

  [data-amplify="default"] [data-part="score"]:hover {
    box-shadow: inset 0 0 0 2px var(--_fg);
  }

  [data-amplify="default"] :is([data-part="low"], [data-part="high"]) {
    grid-column: 1 / -1;
    padding: 2px 4px;
    font-size: 0.85em;
    color: var(--_soft);
  }

  [data-amplify="default"] [data-part="high"] {
    text-align: end;
  }

  @container (264px <= width < 484px) {
    [data-amplify="default"] [data-part="scores"] {
      grid-template-columns: repeat(12, 1fr);
    }

    [data-amplify="default"] [data-part="score"] {
      grid-column-end: span 2;
    }

    [data-amplify="default"] [data-part="score"]:nth-of-type(7) {
      grid-column-start: 2;
    }
  }

  @container (width >= 484px) {
    [data-amplify="default"] [data-part="scores"] {
      grid-template-columns: repeat(11, 1fr);
    }

    [data-amplify="default"] [data-part="low"] {
      grid-area: 2 / 1 / auto / span 5;
    }

    [data-amplify="default"] [data-part="high"] {
      grid-area: 2 / 7 / auto / span 5;
    }
  }
}
`
