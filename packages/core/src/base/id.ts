const randomPart = () => Math.floor(Math.random() * 2 ** 53).toString(36)

/**
 * Makes an ID that is unique, but not secret. Not every runtime has `crypto`.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const newId = (now: number): string =>
  `${Math.floor(now).toString(36)}-${randomPart()}-${randomPart()}`
