// Records the calls that leave Amplify, real collectors' included, and the results that reporters get.
import type { AmplifyConfig, Collector, Outlet, ShowingResult } from "@amplify/core"

/** A collector that was tried, or a link that one opened. */
export type Call =
  | {
      readonly collector: string
      readonly outlet: Outlet
      readonly rating?: number
      readonly comment?: string
      readonly contact?: string
    }
  | { readonly link: string }

type Chains = Pick<AmplifyConfig, Outlet>

export const recording = (
  config: AmplifyConfig,
  calls: Array<Call>,
  results: Array<ShowingResult>,
): AmplifyConfig => {
  const record = (collector: Collector): Collector =>
    Object.assign(Object.create(collector), {
      collect: (request) => {
        const { outlet, rating, comment, contact } = request
        calls.push({
          collector: collector.name,
          outlet,
          ...(rating !== undefined && { rating }),
          ...(comment && { comment }),
          ...(contact && { contact }),
        })
        return collector.collect({ ...request, open: (link) => (calls.push({ link }), request.open(link)) })
      },
    } satisfies Partial<Collector>)

  const inRoute = <Route extends Chains>(route: Route): Route => ({
    ...route,
    ...(route.positive && { positive: route.positive.map(record) }),
    ...(route.critical && { critical: route.critical.map(record) }),
  })

  // An app without reporters reports nothing, and its comments name no showing. A test must see the same.
  const reporters = config.reporters?.length
    ? [(result: ShowingResult) => results.push(result), ...config.reporters]
    : config.reporters

  return { ...inRoute(config), reporters, overrides: config.overrides?.map(inRoute) }
}
