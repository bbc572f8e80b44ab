import { CARD_CSS } from "./card-css.js"
import { FORM_CSS } from "./form-css.js"
import { SCALE_CSS } from "./scale-css.js"

/**
 * The one stylesheet of the prompts.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const PROMPT_CSS: string = CARD_CSS + FORM_CSS + SCALE_CSS
