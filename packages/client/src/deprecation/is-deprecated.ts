import type { Route } from '@routelock/contracts'

/** Whether the contract says that a route is on its way out, or the server does. */
export const isDeprecated = (route: Route, headers: Headers): boolean =>
  !!(route.deprecated || route.deprecation) || headers.has('deprecation') || headers.has('sunset')
