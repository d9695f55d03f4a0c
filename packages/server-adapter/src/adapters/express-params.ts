// The callbacks of `app.param()`, which Express itself runs only for its own routes.
import type { Endpoint } from '../service/endpoint.ts'
import type { Match } from '../service/router.ts'
import type { ExpressMiddleware } from './express-guard.ts'
import type { ExpressRequest, Placement } from './express-routers.ts'

/** The callbacks that a native route in the same router would run, as middlewares. It warns of any that it cannot run. */
export function paramCallbacks(
  { router, candidates }: Placement,
  { names, target }: Match<Endpoint>,
): ExpressMiddleware[] {
  const middlewares: ExpressMiddleware[] = []
  for (const name of names) {
    if (!candidates.some(({ params }) => Object.hasOwn(params, name))) continue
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
