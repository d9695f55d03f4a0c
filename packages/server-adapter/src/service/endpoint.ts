import type { Route } from '@routelock/contracts'
import { type PreparedRoute, prepareRoute } from '@routelock/contracts/internal'
import { type ReplyWriters, writersFor } from '../reply/encode-reply.ts'
import { decodersFor, type PartDecoder } from '../request/decode-request.ts'
import type { Limits } from '../request/limits.ts'
import type { Guard } from './guard.ts'
import { type AnyHandler, unwrap } from './handler.ts'

/** A route with all that its requests need, so that none of it is looked up while answering. */
export interface Endpoint {
  name: string
  prepared: PreparedRoute
  guards: readonly Guard[]
  handler: AnyHandler
  decoders: PartDecoder[]
  writers: ReplyWriters
}

/** Checks a route with its handler and guards, and throws on a mistake. */
export function createEndpoint(
  route: Route,
  name: string,
  given: unknown,
  sharedGuards: readonly Guard[],
  limits: Limits,
): Endpoint {
  const prepared = prepareRoute(route, name)
  if (typeof given !== 'function')
    throw new Error(`Route ${name}, ${route.method} ${prepared.template.text}, has no handler`)
  const { guards: ownGuards, handler } = unwrap(given as AnyHandler)
  const guards = [...sharedGuards, ...ownGuards]
  if (!guards.every((guard) => guard?.['~check']))
    throw new Error(`Route ${name} has a guard that was not made with defineGuard()`)
  return {
    name,
    prepared,
    guards,
    handler,
    decoders: decodersFor(prepared, limits),
    writers: writersFor(prepared, limits.issues),
  }
}
