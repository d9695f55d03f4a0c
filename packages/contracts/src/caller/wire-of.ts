// The wire of a route that has its schemas.

import { currentForm, expectResolverToFit, prepareRoute } from '../route/prepare.ts'
import type { Route } from '../route/route.ts'

import { dated } from '../versions/dated.ts'

import { leavingOut } from '../wire/http/supplied-headers.ts'
import { converter, derived, derivedOpen } from '../wire/parse.ts'
import { assemble } from './assemble.ts'
import { compiledWireOf, type RouteWire } from './route-wire.ts'
import { partWriters } from './write-part.ts'

function fromSchemas(route: Route, name: string | undefined): RouteWire {
  const prepared = currentForm(prepareRoute(route, name))
  if (route.until)
    throw new Error(
      `Route ${route.method} ${prepared.template.text} has until, and serves older callers only. Use atVersion().`,
    )
  const date = prepared.route['~version']
  const wire = assemble(date ? { ...prepared, route: dated(prepared.route, date) } : prepared, {
    converter: (sending, options) => converter(route.extensible ? derivedOpen : derived, sending, options),
    leavingOut,
    writers: partWriters,
    checkParams: (params) => expectResolverToFit(prepared, params),
  })
  return Object.assign(wire, { route })
}

const wires = new WeakMap<Route, RouteWire>()

/** It takes a compiled route too. It throws on a mistake in the definition, and names the route by `name`. */
export function wireOf(route: Route, name?: string): RouteWire {
  if (!wires.has(route)) wires.set(route, compiledWireOf(route) ?? fromSchemas(route, name))
  return wires.get(route) as RouteWire
}
