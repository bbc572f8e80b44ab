// The markup of one step, without a framework. The React prompt has the same, which the one stylesheet expects.
import type { PromptTheme } from "../presenter/theme.js"
import type { StepAction, StepField, StepView } from "../presenter/view.js"
import { describedBy } from "./description.js"
import { CROSS_PATH, STAR_PATH } from "./icons.js"
import type { Markup } from "./patch.js"
import { cardVariables } from "./styles/variables.js"

/** How a card looks. */
export interface CardLook {
  readonly theme?: PromptTheme
  /** The default follows the page. */
  readonly colorScheme?: "light" | "dark"
}

const group = (part: string, children: Markup["children"]): Markup => ({
  props: { "data-part": part },
  children,
})

const text = (part: string, textContent?: string, props?: Markup["props"], tag?: string) =>
  !!textContent && { tag, props: { "data-part": part, textContent, ...props } }

/** With an icon, the label is for screen readers. */
const button = (
  part: string,
  { label, press, disabled }: StepAction,
  icon?: string,
  described?: string,
): Markup => ({
  tag: "button",
  props: {
    "data-part": part,
    type: "button",
    "aria-label": icon && label,
    "aria-describedby": described,
    "aria-disabled": disabled,
    onclick: press,
    textContent: icon ? undefined : label,
  },
  children: [
    icon && {
      tag: "svg",
      props: { viewBox: "0 0 24 24", "aria-hidden": true },
      children: [{ tag: "path", props: { d: icon } }],
    },
  ],
})

const fieldProps = ({ value, change, error }: StepField, busy: boolean) => {
  const oninput = ({ target }: Event) => {
    const typed = (target as HTMLInputElement).value
    if (typed !== value) change(typed)
  }
  // Some form fillers and testing libraries send only `change`.
  return { value, oninput, onchange: oninput, readonly: busy ? "" : undefined, "aria-invalid": error && true }
}

const formOf = (view: StepView, id: string): NonNullable<Markup["children"]> => {
  const { title, comment, contact, notice, busy } = view
  return [
    comment && {
      tag: "textarea",
      props: {
        "data-part": "comment",
        "aria-label": title,
        "aria-describedby": describedBy(view, id),
        dir: comment.value ? "auto" : undefined,
        rows: 3,
        ...fieldProps(comment, busy),
      },
    },
    text("error", comment?.error, { id: `${id}-error`, role: "alert" }),
    contact &&
      group("contact", [
        text("label", contact.label, { for: `${id}-email` }, "label"),
        {
          tag: "input",
          props: {
            "data-part": "email",
            id: `${id}-email`,
            inputmode: "email",
            autocomplete: "email",
            autocapitalize: "none",
            spellcheck: false,
            dir: "ltr",
            "aria-describedby": contact.error && `${id}-email-error`,
            ...fieldProps(contact, busy),
          },
        },
        text("error", contact.error, { id: `${id}-email-error`, role: "alert" }),
      ]),
    notice &&
      group("notice", [
        text("disclosure", notice.text, { id: `${id}-disclosure` }, "span"),
        text(
          "privacy",
          notice.link?.label,
          { href: notice.link?.url, target: "_blank", rel: "noreferrer" },
          "a",
        ),
      ]),
  ]
}

const scaleOf = ({ scores, scoreEnds }: StepView, id: string) => {
  if (!scores) return undefined
  const ends: Record<number, string> = { 0: `${id}-low`, [scores.length - 1]: `${id}-high` }
  return group("scale", [
    group("scores", [
      text("low", scoreEnds?.low, { id: `${id}-low` }),
      ...scores.map((score, index) => button("score", score, undefined, ends[index])),
      text("high", scoreEnds?.high, { id: `${id}-high` }),
    ]),
  ])
}

let lastId = 0

/**
 * A prefix for the ids in one card.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const newCardId = (): string => `amplify-${++lastId}`

/**
 * Describes the card for a step.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const cardOf = (view: StepView, { theme = {}, colorScheme }: CardLook, id: string): Markup => {
  const { title, subtitle, close, fallback, stars, primary, secondary, exits, busy } = view
  return {
    props: {
      role: "group",
      tabindex: -1,
      "aria-label": title,
      "aria-busy": busy,
      lang: view.lang,
      dir: view.dir,
      "data-amplify": "default",
      "data-step": view.step,
      "data-scheme": colorScheme,
      ...cardVariables(theme, view.fade),
    },
    children: [
      group("text", [text("title", title), text("subtitle", subtitle, { id: `${id}-subtitle` })]),
      close && button("close", close, CROSS_PATH),
      ...formOf(view, id),
      text("fallback", fallback, { dir: "auto" }),
      stars &&
        group(
          "stars",
          stars.map((star) => button("star", star, STAR_PATH)),
        ),
      scaleOf(view, id),
      (primary || secondary) &&
        group("actions", [
          primary && button("primary", primary),
          secondary && button("secondary", secondary),
        ]),
      exits.length > 0 &&
        group(
          "exits",
          exits.map((exit) => button("exit", exit)),
        ),
      { props: { role: "status" } },
    ],
  }
}
