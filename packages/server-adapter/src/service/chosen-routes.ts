// The routes that a guard is limited to, as by `fromExpress(middleware, { routes })`.
import type { Route } from '@routelock/contracts'
import { type PreparedRoute, prepareRoute } from '@routelock/contracts/internal'
import type { Guard } from './guard.ts'

/** What `fromExpress` adds to a guard. `routes` has each chosen route with its name. */
export interface Native {
  middleware: unknown
  routes: Map<Route, string> | undefined
}

export const nativeOf = (guard: Guard): Native | undefined => (guard as { '~native'?: Native })['~native']

/** A route, and each that it was made from by `group.route(other)`. */
function lineageOf(route: Route): Route[] {
  const base = (route as { '~base'?: Route })['~base']
  return base ? [route, ...lineageOf(base)] : [route]
}

export const isChosen = ({ routes }: Native, route: Route): boolean =>
  !routes || lineageOf(route).some((each) => routes.has(each))

/** What is needed here of an endpoint. */
interface Served {
  name: string
  prepared: PreparedRoute
  guards: readonly Guard[]
}

/** Whether a route may be a copy of another: spread, narrowed, compiled, or loaded from a second copy of its module. */
function mayBeCopy({ prepared: { route, template } }: Served, original: Route): boolean {
  if (route.method !== original.method) return false
  const { text } = prepareRoute(original).template
  const hasSameParts = (['responses', 'params', 'query', 'body'] as const).every((key) => route[key] === original[key])
  return hasSameParts || template.text.endsWith(text)
}

/** A guard that was meant for a route, and is given only a copy of it, would leave it open in silence. */
export function checkChosenRoutes(endpoints: Served[], warn: (warning: string) => void): void {
  const limited = new Set(endpoints.flatMap(({ guards }) => guards.flatMap((guard) => nativeOf(guard) ?? [])))
  if (!limited.size) return
  const served = new Set(endpoints.flatMap(({ prepared }) => lineageOf(prepared.route)))
  for (const native of limited) {
    const missing = [...(native.routes ?? [])].filter(([route]) => !served.has(route))
    if (!missing.length) continue
    const open = endpoints.filter(
      ({ guards, prepared }) => guards.some((guard) => nativeOf(guard) === native) && !isChosen(native, prepared.route),
    )
    const labelOf = ([route, name]: [Route, string]) =>
      `${name} (${route.method} ${prepareRoute(route).template.text})`.trim()
    for (const chosen of missing) {
      const copy = open.find((endpoint) => mayBeCopy(endpoint, chosen[0]))
      if (copy)
        throw new Error(
          `fromExpress is limited to the route ${labelOf(chosen)}, which the service does not have. Route ${copy.name} looks like a copy of it, and would not be guarded. Give fromExpress the routes that implement() gets.`,
        )
    }
    warn(
      `fromExpress is limited to routes that the service does not have, so it guards none of these: ${missing.map(labelOf).join(', ')}`,
    )
  }
}
