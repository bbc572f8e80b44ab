// Records the calls that leave Amplify, real collectors' included, in one list.
import type { AmplifyConfig, Collector, Outlet } from "@amplify/core"

/** A collector that was tried, or a link that one opened. */
export type Call =
  | {
      readonly collector: string
      readonly outlet: Outlet
      readonly rating?: number
      readonly comment?: string
    }
  | { readonly link: string }

type Chains = Pick<AmplifyConfig, Outlet>

export const recording = (config: AmplifyConfig, calls: Array<Call>): AmplifyConfig => {
  const record = (collector: Collector): Collector =>
    Object.assign(Object.create(collector), {
      collect: (request) => {
        const { outlet, rating, comment } = request
        calls.push({
          collector: collector.name,
          outlet,
          ...(rating && { rating }),
          ...(comment && { comment }),
        })
        return collector.collect({ ...request, open: (link) => (calls.push({ link }), request.open(link)) })
      },
    } satisfies Partial<Collector>)

  const inRoute = <Route extends Chains>(route: Route): Route => ({
    ...route,
    ...(route.positive && { positive: route.positive.map(record) }),
    ...(route.critical && { critical: route.critical.map(record) }),
  })

  return { ...inRoute(config), overrides: config.overrides?.map(inRoute) }
}
