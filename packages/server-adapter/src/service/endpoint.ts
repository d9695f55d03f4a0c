import type { Route } from '@routelock/contracts'
import {
  type Convert,
  type HeaderValues,
  OLDEST,
  type PreparedRoute,
  prepareOrExplain,
  TODAY,
  Translation,
  warningsOf,
} from '@routelock/contracts/internal'
import { DeclaredHeaders } from '../reply/declared-headers.ts'
import { type ReplyWriters, writersFor } from '../reply/encode-reply.ts'
import { MismatchLog, OBSERVING } from '../reply/mismatch-log.ts'
import { problem } from '../reply/problem.ts'
import { standingHeaders } from '../reply/standing-headers.ts'
import type { ProblemWatch } from '../reply/unreadable-problem.ts'
import { type AsToday, asTodayFor } from '../request/as-today.ts'
import { decodersFor, type PartDecoder } from '../request/decode-request.ts'
import type { Limits } from '../request/limits.ts'
import { Negotiation } from '../request/negotiate.ts'
import type { Guard } from './guard.ts'
import { type AnyHandler, claim, mayWrapGuarded, WRAPPED } from './guarded.ts'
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
  declaredHeaders(): DeclaredHeaders
  limits: Limits
  handler: AnyHandler
  /** Gives a warning about this route to the service's `onWarning`, once. */
  warn(warning: string): void
  /** Set if its wrong replies are reported and sent. */
  mismatches: MismatchLog | undefined
  /** The route's decoders and writers. They are made on its first request, to keep start-up short. */
  codecs: () => Codecs
  /** The route as it travels. `prepared` is as it is defined, with its marks. */
  form(): PreparedRoute
  /** The first date of that form. */
  date: string
  /** Names the route and that form. */
  variant: string
  /** Whether it is for callers from before a version. */
  isOlder: boolean
  /** Set if it has `since` or `until`: the endpoints that take turns at its address, itself included. */
  rivals: Endpoint[] | undefined
  /** This endpoint for a caller of some date. */
  at(date: string): Endpoint
}

interface Codecs {
  decoders: PartDecoder[]
  writers: ReplyWriters
  asToday: AsToday | undefined
}

/** What the endpoints of a service have in common. */
export interface Shared {
  guards: readonly Guard[]
  limitsOf(route: Route): Limits
  versions: { readonly newest: string | undefined }
  isGuardedElsewhere?: boolean
  /** Whether `mapError` or a framework may give the answer to a crash. */
  mapsErrors: boolean
  problems: ProblemWatch
  repliesOf(route: Route): unknown
  toWireFor: ((route: Route) => Convert | undefined) | undefined
  warn(warning: string): void
}

const CRASH = problem(500)

const UNGUARDED =
  'its security needs credentials, but it has no guard, so anybody can call it. Add enforceSecurity() to the guards.'

/** Checks a route with its handler and guards, and throws on a mistake. */
export function createEndpoint(route: Route, name: string, given: unknown, shared: Shared): Endpoint {
  const prepared = prepareOrExplain(route, name)
  const label = `Route ${name}, ${route.method} ${prepared.template.text}`
  const { guards: ownGuards, handler } = claim(route, given)
  if (typeof handler !== 'function') throw new Error(`${label}, has no handler`)
  const guards = [...shared.guards, ...ownGuards]
  if (!guards.every((guard) => guard?.['~check']))
    throw new Error(`Route ${name} has a guard that was not made with defineGuard()`)
  const steps = stepsFor(guards, route, label)

  const warn = (warning: string) => shared.warn(`${label}: ${warning}`)
  for (const warning of warningsOf(prepared)) warn(warning)
  if (mayWrapGuarded(route, given)) warn(`guarded() was called for it, but its handler is another function. ${WRAPPED}`)
  else if (steps.every(isMiddleware) && !shared.isGuardedElsewhere && needsCredentials(route)) warn(UNGUARDED)
  if (!shared.mapsErrors) shared.problems.check(prepared, CRASH, warn)
  const replies = shared.repliesOf(route) ?? 'enforce'
  if (replies !== 'strip' && replies !== 'enforce' && replies !== 'observe')
    throw new Error(`${label}: replies must be 'strip', 'enforce' or 'observe'`)
  const mismatches = replies === 'enforce' ? undefined : new MismatchLog(replies === 'strip', warn, route.extensible)
  if (replies === 'observe') shared.warn(OBSERVING)
  const { history } = prepared
  const limits = shared.limitsOf(route)
  let declaredHeaders: DeclaredHeaders | undefined

  function codecsFor(form: PreparedRoute, translation: Translation | undefined): Codecs {
    const toWireFor = (status: string) => mismatches?.converterFor(status) ?? shared.toWireFor?.(route)
    return {
      decoders: decodersFor(form, { limits, warn, translation, isVersioned: !!shared.versions.newest }),
      writers: writersFor(form, limits.issues, warn, toWireFor, translation),
      asToday: translation && steps.length ? asTodayFor(form, translation, limits) : undefined,
    }
  }

  /** What differs between the forms of a route. */
  function partsAt(date: string): Pick<Endpoint, 'headers' | 'codecs' | 'form' | 'date' | 'variant' | 'isOlder'> {
    let codecs: Codecs | undefined
    const since = history ? date : OLDEST
    const until = history?.versions.find((version) => version.date > date)
    const form = () => history?.at(date) ?? prepared
    return {
      headers: standingHeaders(prepared, date),
      codecs: () => (codecs ??= codecsFor(form(), until && new Translation(date, route.extensible))),
      form,
      date: since,
      // With the date alone, the oldest form would be today's once its version has been retired.
      variant: `${route.method} ${prepared.template.text} ${since}..${until?.date ?? ''}`,
      isOlder: !!until,
    }
  }

  // One for each form that has been asked for, so a date that a caller makes up costs no memory.
  let older: Map<string, Endpoint> | undefined
  const latest = history?.dates.at(-1) ?? TODAY
  function at(asked: string): Endpoint {
    if (!history || asked >= latest) return endpoint
    const date = history.dates.findLast((own) => own <= asked) ?? (history.dates[0] as string)
    older ??= new Map([[latest, endpoint]])
    if (!older.has(date)) older.set(date, { ...endpoint, ...partsAt(date) })
    return older.get(date) as Endpoint
  }

  const endpoint: Endpoint = {
    name,
    prepared,
    guards,
    steps,
    hasMiddleware: guards.some(aroundOf),
    observe: guards.map(observerOf).find(Boolean),
    negotiation: prepared.asked?.members && new Negotiation(prepared),
    declaredHeaders: () => (declaredHeaders ??= new DeclaredHeaders(prepared, replies !== 'observe', warn)),
    limits,
    handler: handler as AnyHandler,
    warn,
    mismatches,
    rivals: undefined,
    at,
    ...partsAt(latest),
  }
  if (route.since || route.until) endpoint.rivals = [endpoint]
  return endpoint
}
