// mailto links by RFC 6068.

/** Some browsers silently drop a longer link. */
const MAX_LENGTH = 2000
const MAX_SUBJECT_LENGTH = 600

/** A local part, plain or quoted, and a domain. Nothing in it can end the address or the header. */
export const isAddress = (address: unknown): boolean =>
  typeof address === "string" &&
  !/[^ -~\xa0-\uffff]/.test(address) &&
  /^("([^"\\]|\\.)+"|[^\s"@,;:<>()]+)@[^\s"@,;:<>()?&/%]+$/.test(address)

/** Encodes as much of the text as fits, never cutting a character or a line break in two. */
export const encode = (text: string, room = Infinity): string => {
  let encoded = ""
  for (const character of text.replace(/\r\n?/g, "\n")) {
    // `encodeURIComponent` throws on half a surrogate pair.
    const whole = /^[\ud800-\udfff]$/.test(character) ? "\ufffd" : character
    const next = whole === "\n" ? "%0D%0A" : encodeURIComponent(whole)
    if (encoded.length + next.length > room) break
    encoded += next
  }
  return encoded
}

export const encodeRecipients = (addresses: ReadonlyArray<string>): string =>
  addresses.map((address) => encode(address).replace(/%40(?!.*%40)/, "@")).join(",")

export const mailto = (addresses: ReadonlyArray<string>, subject: string, body: string): string => {
  let url = `mailto:${encodeRecipients(addresses)}`
  if (subject) url += `?subject=${encode(subject.replace(/[\r\n]+/g, " "), MAX_SUBJECT_LENGTH)}`
  if (body) url += `${subject ? "&" : "?"}body=`
  return url + encode(body, MAX_LENGTH - url.length)
}
