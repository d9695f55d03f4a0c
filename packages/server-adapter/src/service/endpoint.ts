import type { Route } from '@routelock/contracts'
import { type PreparedRoute, prepareRoute, warningsOf } from '@routelock/contracts/internal'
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

/** What the endpoints of a service have in common. */
export interface Shared {
  guards: readonly Guard[]
  limits: Limits
  warn(warning: string): void
}

/** Checks a route with its handler and guards, and throws on a mistake. */
export function createEndpoint(route: Route, name: string, given: unknown, shared: Shared): Endpoint {
  const prepared = prepareRoute(route, name)
  const label = `Route ${name}, ${route.method} ${prepared.template.text}`
  if (typeof given !== 'function') throw new Error(`${label}, has no handler`)
  const { guards: ownGuards, handler } = unwrap(given as AnyHandler)
  const guards = [...shared.guards, ...ownGuards]
  if (!guards.every((guard) => guard?.['~check']))
    throw new Error(`Route ${name} has a guard that was not made with defineGuard()`)

  const warn = (warning: string) => shared.warn(`${label}: ${warning}`)
  for (const warning of warningsOf(prepared)) warn(warning)
  const decoders = decodersFor(prepared, shared.limits)
  return { name, prepared, guards, handler, decoders, writers: writersFor(prepared, shared.limits.issues, warn) }
}
