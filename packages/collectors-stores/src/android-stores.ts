import type { Collector, Store } from "@amplify/core"
import { checkOption, storeCollector } from "@amplify/core/adapter"

interface AndroidStoreOptions {
  /** The listed package, where it differs from the app's ID. */
  readonly packageName?: string
}

const androidStore = (
  store: Store,
  { packageName }: AndroidStoreOptions,
  links: (id: string) => readonly [deep: string, web: string | undefined],
): Collector => storeCollector({ store, packageName, runsOn: (os) => os === "android", links })

/** Opens the app's page in the Amazon Appstore, else on the web. */
export const amazonAppstore = (options: AndroidStoreOptions = {}): Collector =>
  androidStore("amazon", options, (id) => [
    `amzn://apps/android?p=${id}`,
    `https://www.amazon.com/gp/mas/dl/android?p=${id}`,
  ])

/** Opens the app's rating page in Samsung's Galaxy Store, else on the web. */
export const galaxyStore = (options: AndroidStoreOptions = {}): Collector =>
  androidStore("samsung", options, (id) => [
    `samsungapps://AppRating/${id}`,
    `https://apps.samsung.com/appquery/AppRating.as?appId=${id}`,
  ])

/** Opens the app's page in Huawei's AppGallery. The web page needs the `appId`, such as `C100123456`. */
export const huaweiAppGallery = (
  options: AndroidStoreOptions & { readonly appId?: string } = {},
): Collector => {
  const { appId } = options
  checkOption(appId === undefined || /^C\d+$/.test(appId), "appId", "be like C100123456")
  return androidStore("huawei", options, (id) => [
    `appmarket://details?id=${id}`,
    appId && `https://appgallery.huawei.com/app/${appId}`,
  ])
}
