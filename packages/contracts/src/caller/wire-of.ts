// The wire of a route that has its schemas.
import { expectResolverToFit, prepareRoute } from '../route/prepare.ts'
import type { Route } from '../route/route.ts'
import { leavingOut } from '../wire/http/supplied-headers.ts'
import { converter, derived, derivedOpen } from '../wire/parse.ts'
import { assemble } from './assemble.ts'
import { compiledWireOf, type RouteWire } from './route-wire.ts'

function fromSchemas(route: Route, name: string | undefined): RouteWire {
  const prepared = prepareRoute(route, name)
  return assemble(prepared, {
    converter: (sending, options) => converter(route.extensible ? derivedOpen : derived, sending, options),
    leavingOut,
    checkParams: (params) => expectResolverToFit(prepared, params),
  })
}

const wires = new WeakMap<Route, RouteWire>()

/** It takes a compiled route too. It throws on a mistake in the definition, and names the route by `name`. */
export function wireOf(route: Route, name?: string): RouteWire {
  if (!wires.has(route)) wires.set(route, compiledWireOf(route) ?? fromSchemas(route, name))
  return wires.get(route) as RouteWire
}
