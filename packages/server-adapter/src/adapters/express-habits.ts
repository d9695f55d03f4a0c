// What a native route of Express does, and an app's middlewares and clients may count on.
import type { ServerResponse } from 'node:http'
import { matchesType } from '@routelock/contracts/internal-http'
import { addEarlierHeaders } from '../reply/added-headers.ts'
import { isBodyStream, type Outgoing } from '../reply/outgoing.ts'
import type { Endpoint } from '../service/endpoint.ts'
import { isClosed } from './connection.ts'
import { writeResponse } from './node-response.ts'

/** How the router that a service is mounted in compares paths. */
export interface Leniency {
  ignoresCase: boolean
  ignoresSlash: boolean
}

interface ExpressRouter {
  stack?: { handle: ExpressRouter }[]
  caseSensitive?: boolean
  strict?: boolean
}

/**
 * It is that of a native route in the same place, so the same middlewares have run. Where an instrumentation hides that
 * place, every router of the app has to be lenient.
 */
export function leniencyIn(app: object, mounted: unknown): Leniency {
  // Express 4 has the first name, and throws for the second.
  const routers = new Set<ExpressRouter>([Object(app)._router ?? Object(app).router])
  for (const { stack = [] } of routers)
    for (const { handle } of stack) if (Array.isArray(handle.stack)) routers.add(handle)
  const holders = [...routers].filter(({ stack }) => stack?.some(({ handle }) => handle === mounted))
  const deciding = holders.length ? holders : [...routers]
  return {
    ignoresCase: !deciding.some(({ caseSensitive }) => caseSensitive),
    ignoresSlash: !deciding.some(({ strict }) => strict),
  }
}

const nativeRoutes = new WeakMap<Endpoint, object>()

/** What Express puts in `request.route`. */
export function nativeRouteOf(endpoint: Endpoint): object {
  if (!nativeRoutes.has(endpoint)) {
    const {
      route,
      template: { parts, rest },
    } = endpoint.prepared
    const path = parts.map((part, index) => (index % 2 ? `${part === rest ? '*' : ':'}${part}` : part)).join('')
    nativeRoutes.set(endpoint, { path, methods: { [route.method.toLowerCase()]: true }, stack: [] })
  }
  return nativeRoutes.get(endpoint) as object
}

/** Express's `send` adds the app's ETag and a charset, and answers 304 to a client that has the body already. */
export function sendLikeExpress(response: ServerResponse, outgoing: Outgoing): void {
  const { status, headers, body } = outgoing
  if (body === undefined || isBodyStream(body) || response.headersSent || isClosed(response))
    return void writeResponse(response, outgoing)
  addEarlierHeaders(headers, (name) => response.getHeader(name))
  const type = `${headers['content-type']}`
  if (matchesType('application/json', type) && !type.includes(';')) headers['content-type'] = `${type}; charset=utf-8`
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
  Object(response)
    .status(status)
    .send(Buffer.from(body as string))
}
