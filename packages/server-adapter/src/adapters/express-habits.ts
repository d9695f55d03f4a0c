// What a native route of Express does, and an app's middlewares and clients may count on.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { decodeIfValid, METHODS, matchesType } from '@routelock/contracts/internal-http'
import { addEarlierHeaders } from '../reply/added-headers.ts'
import { isBodyStream, type Outgoing } from '../reply/outgoing.ts'
import type { Endpoint } from '../service/endpoint.ts'
import type { Match } from '../service/router.ts'
import { isClosed } from './connection.ts'
import type { ExpressRequest, ExpressRouter } from './express-routers.ts'
import { type ExpressMount, locateOnExpress } from './express-routing.ts'
import { writeResponse } from './node-response.ts'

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

/** The error that Express passes on for a param that cannot be decoded, if there is one. */
export function decodingError({ values }: Match<Endpoint>): Error | undefined {
  const text = values.flat().find((value) => value.includes('%') && decodeIfValid(value) === value)
  if (text) return Object.assign(new URIError(`Failed to decode param '${text}'`), { status: 400, statusCode: 400 })
}

/** The service's methods for the path of each OPTIONS request under way. */
const allowed = new WeakMap<IncomingMessage, Record<string, boolean>>()
const extended = new WeakSet<ExpressRouter>()

/**
 * A router answers an OPTIONS request that nothing else takes, with the methods of its routes at that path. A route
 * with no handler, at the router's end, adds those of the service.
 */
export function addToOptions(mount: ExpressMount, request: ExpressRequest): void {
  const { router } = mount.placement(request)
  const methods = METHODS.filter((method) => locateOnExpress(mount, request, method))
  if (!router || !methods.length) return
  allowed.set(request, {
    ...allowed.get(request),
    ...Object.fromEntries(methods.map((name) => [name.toLowerCase(), true])),
  })
  if (extended.has(router)) return
  extended.add(router)
  router.use((passing, _response, next) => {
    standIn.methods = allowed.get(passing) ?? {}
    allowed.delete(passing)
    next()
  })
  const standIn = router.route(/(?:)/)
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
