// The callbacks of `app.param()`, which Express itself runs only for its own routes.
import type { Endpoint } from '../service/endpoint.ts'
import type { Match } from '../service/router.ts'
import type { ExpressMiddleware } from './express-guard.ts'
import type { ExpressRequest, Placement } from './express-routers.ts'

const HIDDEN =
  'a function wraps the service, or its router or app, so the callbacks of their param() cannot be found, and do not run. If there are any, pass each straight to use(), or make the check a guard.'

const warned = new WeakSet<Placement>()

const watchedAmong = (names: string[], { candidates }: Placement) =>
  names.filter((name) => candidates.some(({ params }) => Object.hasOwn(params, name)))

/** For an adapter that cannot run the callbacks of a route's params. */
export function warnOfParamCallbacks(placement: Placement, { names, target }: Match<Endpoint>): void {
  const watched = watchedAmong(names, placement)
  if (placement.isHidden && names.length && !watched.length && !warned.has(placement)) {
    warned.add(placement)
    target.warn(HIDDEN)
  }
  for (const name of watched)
    target.warn(
      `the callback of app.param('${name}') does not run. Pass the result of toExpressMiddleware() straight to use(), in one router, or make the check a guard.`,
    )
}

/** The callbacks that a native route in the same router would run, as middlewares. If that router is not known, it warns. */
export function paramCallbacks(placement: Placement, match: Match<Endpoint>): ExpressMiddleware[] {
  const { router } = placement
  if (!router) {
    warnOfParamCallbacks(placement, match)
    return []
  }
  const middlewares: ExpressMiddleware[] = []
  for (const name of watchedAmong(match.names, placement))
    for (const callback of router.params[name] ?? [])
      middlewares.push((request: ExpressRequest, response, next) =>
        callback(request, response, next, Object(request.params)[name], name),
      )
  return middlewares
}
