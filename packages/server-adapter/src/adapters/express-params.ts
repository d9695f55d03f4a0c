// The callbacks of `app.param()`, which Express itself runs only for its own routes.
import type { Endpoint } from '../service/endpoint.ts'
import type { Match } from '../service/router.ts'
import type { ExpressMiddleware } from './express-guard.ts'
import type { ExpressRequest, Placement } from './express-routers.ts'

const HIDDEN =
  'a function wraps the service, or its router or app, so the callbacks of their param() cannot be found, and do not run. If there are any, pass each straight to use(), or make the check a guard.'

const warned = new WeakSet<Placement>()

/** The callbacks that a native route in the same router would run, as middlewares. It warns of any that it cannot run. */
export function paramCallbacks(placement: Placement, { names, target }: Match<Endpoint>): ExpressMiddleware[] {
  const { router, candidates, isHidden } = placement
  const middlewares: ExpressMiddleware[] = []
  const watched = names.filter((name) => candidates.some(({ params }) => Object.hasOwn(params, name)))
  if (isHidden && names.length && !watched.length && !warned.has(placement)) {
    warned.add(placement)
    target.warn(HIDDEN)
  }
  for (const name of watched) {
    if (!router)
      target.warn(
        `the callback of app.param('${name}') does not run. Pass the result of toExpressMiddleware() straight to use(), in one router, or make the check a guard.`,
      )
    for (const callback of router?.params[name] ?? [])
      middlewares.push((request: ExpressRequest, response, next) =>
        callback(request, response, next, Object(request.params)[name], name),
      )
  }
  return middlewares
}
