import type { OptionalInput, Route } from '@routelock/contracts'
import type { MainInput, RequestInput, RouteKey, RouteWire } from '@routelock/contracts/internal'
import { mapRoutes } from '@routelock/contracts/internal-http'
import type { ClientFailure, RouteResult } from '../results/result.ts'
import { baseUrlOf, type WretchInstance } from '../wretch/internals.ts'
import type { Call } from './call.ts'
import type { CallOptions, ClientOptions } from './options.ts'
import { type Arguments, start, type WireOf } from './send.ts'

/** The same type without its name, so that a hover shows each status with its body. */
type Each<Result> = Result extends unknown ? Result : never

/** What a query key needs to know of a caller. */
export interface Origin {
  http: WretchInstance
  cacheKey: string | undefined
  defaults: ClientOptions<string>
  findWire(): RouteWire
}

/** Calls one route. */
export interface Caller<R extends Route, Supplied extends string = never> {
  // This is `RouteInput`, written out so that a hover shows its fields and not the route's schemas.
  (
    ...args: Arguments<
      MainInput<R, Supplied> & { cookies?: OptionalInput<R>['cookies']; accept?: OptionalInput<R>['accept'] },
      CallOptions
    >
  ): Call<Each<RouteResult<R>>>
  readonly route: R
  /** Where the route stands in the tree: `['issues', 'get']`. */
  readonly keys: readonly string[]
  /** The instance's base URL, without credentials or a query. */
  readonly baseUrl: string
  /** @internal */
  readonly '~origin': unknown
}

/** A route with `until` serves older callers only. Asking for a route first spares the compiler `RouteKey`. */
type CallerKey<Key, Member> = Member extends { until: object }
  ? never
  : Member extends { '~route': true }
    ? Key
    : RouteKey<Key, Member>

/** A tree of routes with a function in place of each route. */
export type Client<Routes, Supplied extends string = never> = {
  readonly [Key in keyof Routes as CallerKey<Key, Routes[Key]>]: Routes[Key] extends Route
    ? Caller<Routes[Key], Supplied>
    : Client<Routes[Key], Supplied>
}

export type CreateClient = <Routes extends object, Supplied extends string = never>(
  http: WretchInstance,
  routes: Routes,
  defaults?: ClientOptions<Supplied, NoInfer<ClientFailure<Routes>>>,
) => Client<Routes, Supplied>

export const createClientBy =
  (wireOf: WireOf): CreateClient =>
  (http, routes, given = {}) => {
    // `onError` gets only the failures of these routes.
    const { cacheKey, ...defaults } = given as ClientOptions<string>
    const baseUrl = baseUrlOf(http).replace(/(\/\/)[^/]*@|\?.*/g, '$1')
    const bind = (route: Route, keys: string[]) => {
      if (route.until) return
      const findWire = () => wireOf(route, keys.join('.'))
      const call = (input?: RequestInput, options?: CallOptions) =>
        start(http, findWire, input, { ...defaults, ...options })
      return Object.assign(call, { route, keys, baseUrl, '~origin': { http, cacheKey, defaults, findWire } })
    }
    // `mapRoutes` does to the values what `Client` does to the types.
    return (mapRoutes(routes, bind) ?? {}) as never
  }
