// Email addresses as users type them.

const ADDRESS = /^[\p{L}\p{M}\p{N}.!#$&'*+/=?^_`{|}~-]{1,64}@[\p{L}\p{M}\p{N}.-]{1,253}$/u

/** Whether a text is one mailbox and nothing else. */
export const isAddress = (text: string): boolean => ADDRESS.test(text)

/** A query string turns a plus into a space. An address has no spaces, so this turns them back. */
export const restorePluses = (contact: string): string => {
  const restored = contact.trim().replaceAll(" ", "+")
  return isAddress(restored) ? restored : contact
}
