/** The device behind a set of doubles. */
export interface Phone {
  readonly os: "android" | "ios" | "web"
  /** The link schemes that some installed app handles. */
  readonly handles?: ReadonlyArray<string>
  /** The schemes that the app declares in its manifest or Info.plist. */
  readonly declares?: ReadonlyArray<string>
  readonly installer?: string
  readonly build?: string
  readonly installedAt?: number
  readonly updatedAt?: number
}

const schemeOf = (url: string): string => url.slice(0, url.indexOf(":"))

export const canHandle = ({ handles = ["https"] }: Phone, url: string): boolean =>
  handles.includes(schemeOf(url))

export const isDeclared = ({ declares = [] }: Phone, url: string): boolean =>
  url.startsWith("http") || declares.includes(schemeOf(url))
