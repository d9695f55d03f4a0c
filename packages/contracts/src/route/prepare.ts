import { askedIn } from '../bodies/body-kind.ts'
import { bodyKindOf } from '../bodies/json.ts'
import { checkRoute, mistake } from './check-route.ts'
import { allowsBody, coreTypeOf, partsOfResponse } from './declarations.ts'
import { expectTemplate } from './path-template.ts'
import type { PreparedResponse, PreparedRoute } from './prepared-route.ts'
import type { Route } from './route.ts'
import { byStatus } from './status.ts'

const cache = new WeakMap<Route, PreparedRoute>()

const bodyOf = (route: Route, declared: Route['body'], status?: string) =>
  declared != null && allowsBody(route, status) ? bodyKindOf(declared) : undefined

function responsesOf(route: Route): PreparedRoute['responses'] {
  const responses = byStatus<PreparedResponse>()
  for (const status of Object.keys(route.responses)) {
    const parts = partsOfResponse(route.responses[status as 'default'])
    const body = bodyOf(route, parts.body, status)
    responses[status] = { ...parts, body, ...(!body && coreTypeOf(parts.body) === 'null' && { nothing: null }) }
  }
  return responses
}

/** Checks a definition and works out all that calls will need. It throws on a mistake. */
export function prepareRoute(route: Route, name?: string): PreparedRoute {
  let prepared = cache.get(route)
  if (prepared) return prepared
  const checked = checkRoute(route, name)
  const responses = responsesOf(route)
  prepared = { ...checked, body: bodyOf(route, route.body), responses, asked: askedIn(responses) }
  cache.set(route, prepared)
  return prepared
}

/** The route with today's schemas, and no marks. */
export const currentForm = (prepared: PreparedRoute): PreparedRoute => prepared.history?.current() ?? prepared

/** Markers cannot show that a resolver branches on one particular value, so each call's values are tried as well. */
export function expectResolverToFit({ route, template }: PreparedRoute, params: unknown): void {
  // Not every decoded value can be put into a template literal.
  const printable = (value: unknown) => (typeof value === 'object' || typeof value === 'symbol' ? 0 : value)
  try {
    expectTemplate(route, template, (name) => printable(Object(params)[name]))
  } catch (cause) {
    throw mistake(route, cause, '', template.text)
  }
}
