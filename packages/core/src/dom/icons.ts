/**
 * A star's outline, in a view box of 24 by 24.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const STAR_PATH = "m12 2.8 2.8 5.9 6.4.8-4.7 4.5 1.2 6.4-5.7-3.1-5.7 3.1 1.2-6.4-4.7-4.5 6.4-.8z"

/**
 * The close button's cross, in the same box.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const CROSS_PATH = "m8 8 8 8m0-8-8 8"
