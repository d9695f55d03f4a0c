import type { Route } from '@routelock/contracts'
import {
  type Convert,
  type HeaderValues,
  type PreparedRoute,
  prepareOrExplain,
  warningsOf,
} from '@routelock/contracts/internal'
import { type ReplyWriters, writersFor } from '../reply/encode-reply.ts'
import { MismatchLog, OBSERVING } from '../reply/mismatch-log.ts'
import { standingHeaders } from '../reply/standing-headers.ts'
import { decodersFor, type PartDecoder } from '../request/decode-request.ts'
import type { Limits } from '../request/limits.ts'
import { Negotiation } from '../request/negotiate.ts'
import type { Guard } from './guard.ts'
import { type AnyHandler, claim, mayWrapGuarded, WRAPPED } from './handler.ts'
import { aroundOf } from './middleware.ts'
import { type Observe, observerOf } from './observer.ts'
import { needsCredentials } from './security.ts'
import { isMiddleware, type Step, stepsFor } from './steps.ts'

/** A route with all that its requests need, so that none of it is looked up while answering. */
export interface Endpoint {
  name: string
  prepared: PreparedRoute
  guards: readonly Guard[]
  steps: Step[]
  hasMiddleware: boolean
  observe: Observe | undefined
  negotiation: Negotiation | undefined
  /** The headers of every answer, such as `Deprecation`. */
  headers: HeaderValues | undefined
  handler: AnyHandler
  /** Gives a warning about this route to the service's `onWarning`, once. */
  warn(warning: string): void
  /** Set if its wrong replies are reported and sent. */
  mismatches: MismatchLog | undefined
  /** The route's decoders and writers. They are made on its first request, to keep start-up short. */
  codecs: () => Codecs
}

interface Codecs {
  decoders: PartDecoder[]
  writers: ReplyWriters
}

/** What the endpoints of a service have in common. */
export interface Shared {
  guards: readonly Guard[]
  limits: Limits
  isGuardedElsewhere?: boolean
  repliesOf(route: Route): unknown
  toWireFor: ((route: Route) => Convert | undefined) | undefined
  warn(warning: string): void
}

const UNGUARDED =
  'its security needs credentials, but it has no guard, so anybody can call it. Add enforceSecurity() to the guards.'

/** Checks a route with its handler and guards, and throws on a mistake. `owner` is the object that holds the handler. */
export function createEndpoint(route: Route, name: string, [owner, given]: unknown[], shared: Shared): Endpoint {
  const prepared = prepareOrExplain(route, name)
  const label = `Route ${name}, ${route.method} ${prepared.template.text}`
  if (typeof given !== 'function') throw new Error(`${label}, has no handler`)
  const { guards: ownGuards, handler } = claim(route, given as AnyHandler)
  const guards = [...shared.guards, ...ownGuards]
  if (!guards.every((guard) => guard?.['~check']))
    throw new Error(`Route ${name} has a guard that was not made with defineGuard()`)
  const steps = stepsFor(guards, route, label)

  const warn = (warning: string) => shared.warn(`${label}: ${warning}`)
  for (const warning of warningsOf(prepared)) warn(warning)
  if (mayWrapGuarded(route, given)) warn(`guarded() was called for it, but its handler is another function. ${WRAPPED}`)
  else if (steps.every(isMiddleware) && !shared.isGuardedElsewhere && needsCredentials(route)) warn(UNGUARDED)
  const replies = shared.repliesOf(route) ?? 'enforce'
  if (replies !== 'strip' && replies !== 'enforce' && replies !== 'observe')
    throw new Error(`${label}: replies must be 'strip', 'enforce' or 'observe'`)
  const mismatches = replies === 'enforce' ? undefined : new MismatchLog(replies === 'strip', warn)
  if (replies === 'observe') shared.warn(OBSERVING)
  let codecs: Codecs | undefined
  return {
    name,
    prepared,
    guards,
    steps,
    hasMiddleware: guards.some(aroundOf),
    observe: guards.map(observerOf).find(Boolean),
    negotiation: prepared.asked?.members && new Negotiation(prepared),
    headers: standingHeaders(prepared),
    handler: handler.bind(owner),
    warn,
    mismatches,
    codecs() {
      codecs ??= {
        decoders: decodersFor(prepared, shared.limits, warn),
        writers: writersFor(
          prepared,
          shared.limits.issues,
          warn,
          (status) => mismatches?.converterFor(status) ?? shared.toWireFor?.(route),
        ),
      }
      return codecs
    },
  }
}
