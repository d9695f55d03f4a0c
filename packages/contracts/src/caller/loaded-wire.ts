import { narrow } from '../route/narrow.ts'
import type { Route } from '../route/route.ts'
import type { RouteWire } from './route-wire.ts'
import { wireOf } from './wire-of.ts'

/** The wire of an original that a compiled route has loaded. */
export const loadedWireOf = (route: Route, name?: string): RouteWire => ({
  ...wireOf(route, name),
  narrowed: (masks) => loadedWireOf(narrow(route, masks as never) as Route),
})
