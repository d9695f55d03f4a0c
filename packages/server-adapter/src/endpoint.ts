import type { Route } from '@routelock/contracts'
import {
  type Part,
  PLACES,
  type PreparedResponse,
  type PreparedRoute,
  prepareRoute,
} from '@routelock/contracts/internal'
import type { Guard } from './guard.ts'
import { type AnyHandler, unwrap } from './handler.ts'
import { type JsonEncoder, jsonEncoder } from './json-reply.ts'
import type { Parsers, Reader } from './parsers.ts'

export interface EndpointResponse extends Pick<PreparedResponse, 'body'> {
  headers: PreparedResponse['headers']
  encodeJson: JsonEncoder | undefined
}

/** A route with all that its requests need, so that none of it is looked up while answering. */
export interface Endpoint {
  name: string
  prepared: PreparedRoute
  guards: readonly Guard[]
  handler: AnyHandler
  readers: Record<Part, Reader | undefined>
  responses: Record<string, EndpointResponse>
}

/** Checks a route with its handler and guards, and throws on a mistake. */
export function createEndpoint(
  route: Route,
  name: string,
  given: unknown,
  sharedGuards: readonly Guard[],
  parsers: Parsers,
): Endpoint {
  const prepared = prepareRoute(route, name)
  if (typeof given !== 'function')
    throw new Error(`Route ${name}, ${route.method} ${prepared.template.text}, has no handler`)
  const { guards: ownGuards, handler } = unwrap(given as AnyHandler)
  const guards = [...sharedGuards, ...ownGuards]
  if (!guards.every((guard) => guard?.['~check']))
    throw new Error(`Route ${name} has a guard that was not made with defineGuard()`)

  const readerFor = (part: keyof typeof PLACES) => route[part] && parsers.reader(part, route[part], PLACES[part])
  const { body } = prepared
  const readers = {
    params: readerFor('params'),
    query: readerFor('query'),
    headers: readerFor('headers'),
    body: body?.schema && parsers.reader('body', body.schema, body.place),
  }
  const responses: Endpoint['responses'] = {}
  for (const [status, { body: kind, headers }] of Object.entries(prepared.responses))
    responses[status] = {
      body: kind,
      headers,
      encodeJson: kind?.kind === 'json' ? kind.schema && jsonEncoder(kind.schema) : undefined,
    }
  return { name, prepared, guards, handler, readers, responses }
}
