import type { Route, Version } from '@routelock/contracts'
import {
  type CheckedRoute,
  type Convert,
  checkOrExplain,
  type HeaderValues,
  OLDEST,
  type PreparedRoute,
  prepareRoute,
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

const isGuard = (guard: Guard) => guard?.['~check']

const UNGUARDED =
  'its security needs credentials, but it has no guard, so anybody can call it. Add enforceSecurity() to the guards.'

/** What an endpoint makes when it is first needed, to keep start-up short. */
interface Made {
  prepared?: PreparedRoute
  codecs?: Codecs
  negotiation?: Negotiation
  headers?: HeaderValues | undefined
  declaredHeaders?: DeclaredHeaders
  variant?: string
  /** One for each form that has been asked for, so a date that a caller makes up costs no memory. */
  forms?: Map<string, Endpoint>
}

/** One form of a route, with its handler and guards. */
export class Endpoint {
  readonly name: string
  readonly checked: CheckedRoute
  readonly guards: readonly Guard[]
  readonly steps: Step[]
  readonly hasMiddleware: boolean
  readonly observe: Observe | undefined
  readonly limits: Limits
  readonly handler: AnyHandler
  /** Set if its wrong replies are reported and sent. */
  readonly mismatches: MismatchLog | undefined
  /** The first date of its form. */
  readonly date: string
  /** Whether it is for callers from before a version. */
  readonly isOlder: boolean
  /** Set if it has `since` or `until`: the endpoints that take turns at its address, itself included. */
  rivals: Endpoint[] | undefined
  /** The endpoint of the route's latest form, of which the others are copies. */
  private readonly latest: Endpoint = this
  private readonly shared: Shared
  private readonly observesReplies: boolean
  private readonly made: Made = {}

  /** Checks a route with its handler and guards, and throws on a mistake. It is the route's latest form. */
  constructor(route: Route, name: string, given: unknown, shared: Shared) {
    this.name = name
    this.shared = shared
    this.checked = checkOrExplain(route, name)
    const { guards: ownGuards, handler } = claim(route, given)
    if (typeof handler !== 'function') throw new Error(`${this.label}, has no handler`)
    this.handler = handler as AnyHandler
    this.guards = ownGuards.length ? [...shared.guards, ...ownGuards] : shared.guards
    if (!this.guards.every(isGuard)) throw new Error(`Route ${name} has a guard that was not made with defineGuard()`)
    this.steps = this.guards.length ? stepsFor(this.guards, route, this.label) : []
    this.hasMiddleware = this.guards.some(aroundOf)
    this.observe = this.guards.map(observerOf).find(Boolean)
    this.giveWarnings(given)

    const replies = shared.repliesOf(route) ?? 'enforce'
    if (replies !== 'strip' && replies !== 'enforce' && replies !== 'observe')
      throw new Error(`${this.label}: replies must be 'strip', 'enforce' or 'observe'`)
    this.observesReplies = replies === 'observe'
    if (this.observesReplies) shared.warn(OBSERVING)
    if (replies !== 'enforce') this.mismatches = new MismatchLog(replies === 'strip', this.warn, route.extensible)
    this.limits = shared.limitsOf(route)
    this.date = this.checked.history?.dates.at(-1) ?? OLDEST
    this.isOlder = !!this.nextVersion
    if (route.since || route.until) this.rivals = [this]
  }

  private giveWarnings(given: unknown): void {
    const { checked, shared } = this
    const { route } = checked
    for (const warning of warningsOf(checked)) this.warn(warning)
    if (mayWrapGuarded(route, given))
      this.warn(`guarded() was called for it, but its handler is another function. ${WRAPPED}`)
    else if (needsCredentials(route) && !shared.isGuardedElsewhere && this.steps.every(isMiddleware))
      this.warn(UNGUARDED)
    if (!shared.mapsErrors) shared.problems.check(route, CRASH, this.warn)
  }

  private get label(): string {
    const { route, template } = this.checked
    return `Route ${this.name}, ${route.method} ${template.text}`
  }

  /** The version that ends its form. */
  private get nextVersion(): Version | undefined {
    return this.checked.history?.versions.find(({ date }) => date > this.date)
  }

  /** Gives a warning about this route to the service's `onWarning`, once. */
  get warn(): (warning: string) => void {
    return (warning) => this.shared.warn(`${this.label}: ${warning}`)
  }

  /** The route as it is defined, with its marks. */
  get prepared(): PreparedRoute {
    this.made.prepared ??= prepareRoute(this.checked.route)
    return this.made.prepared
  }

  /** The route as it travels. */
  get form(): PreparedRoute {
    return this.checked.history?.at(this.date) ?? this.prepared
  }

  /** Names the route and its form. With the date alone, the oldest form would be today's once its version is retired. */
  get variant(): string {
    const { route, template } = this.checked
    this.made.variant ??= `${route.method} ${template.text} ${this.date}..${this.nextVersion?.date ?? ''}`
    return this.made.variant
  }

  get negotiation(): Negotiation | undefined {
    if (this.prepared.asked?.members) this.made.negotiation ??= new Negotiation(this.prepared)
    return this.made.negotiation
  }

  /** The headers of every answer, such as `Deprecation`. */
  get headers(): HeaderValues | undefined {
    this.made.headers ??= standingHeaders(this.prepared, this.date)
    return this.made.headers
  }

  get declaredHeaders(): DeclaredHeaders {
    this.made.declaredHeaders ??= new DeclaredHeaders(this.prepared, !this.observesReplies, this.warn)
    return this.made.declaredHeaders
  }

  /** The route's decoders and writers. */
  get codecs(): Codecs {
    this.made.codecs ??= this.makeCodecs()
    return this.made.codecs
  }

  private makeCodecs(): Codecs {
    const { form, limits, warn, shared, mismatches } = this
    const { route } = this.checked
    const translation = this.isOlder ? new Translation(this.date, route.extensible) : undefined
    const toWireFor = (status: string) => mismatches?.converterFor(status) ?? shared.toWireFor?.(route)
    return {
      decoders: decodersFor(form, { limits, warn, translation, isVersioned: !!shared.versions.newest }),
      writers: writersFor(form, limits.issues, warn, toWireFor, translation),
      asToday: translation && this.steps.length ? asTodayFor(form, translation, limits) : undefined,
    }
  }

  /** The route's endpoint for a caller of some date. */
  at(asked: string): Endpoint {
    const { checked, latest } = this
    if (!checked.history || asked >= latest.date) return latest
    const { dates } = checked.history
    const date = dates.findLast((own) => own <= asked) ?? (dates[0] as string)
    latest.made.forms ??= new Map([[latest.date, latest]])
    const { forms } = latest.made
    if (!forms.has(date))
      forms.set(date, Object.assign(Object.create(Endpoint.prototype), latest, { date, isOlder: true, made: {} }))
    return forms.get(date) as Endpoint
  }
}
