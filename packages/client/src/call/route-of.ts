import type { Route } from '@routelock/contracts'

export const ROUTE: unique symbol = Symbol.for('routelock.route')

/**
 * Tells a wretch middleware which route a request belongs to. Other requests give `undefined`.
 * @example const log: Middleware = (next) => (url, options) => { console.log(routeOf(options)?.template); return next(url, options) }
 */
export function routeOf(options: object): { route: Route; template: string } | undefined {
  return (options as { [ROUTE]?: { route: Route; template: string } })[ROUTE]
}
