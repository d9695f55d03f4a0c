import type { Route, ValidationIssue } from '@routelock/contracts'
import { listRoutes, type PreparedRoute, prepareRoute, type RoutesIn } from '@routelock/contracts/internal'
import type { AnyReply, ContextAfter, ContextBefore, Fitting, Guard, NoContext } from './guard.ts'
import { type AnyHandler, type Handlers, unwrap } from './handler.ts'
import { type Limits, resolveLimits } from './limits.ts'
import { createParsers, type Parsers } from './parsers.ts'
import { Router } from './router.ts'

/** The request in which something went wrong. */
export interface RouteRequest {
  route: Route
  /** The route's place in the tree, such as `issues.update`. */
  name: string
  path: string
}

export interface ServiceOptions {
  /** Gets what a handler or guard threw, and each broken contract. The default logs to the console. */
  onError?: ((error: unknown, request: RouteRequest) => unknown) | undefined
  /** Replaces the 400 for invalid input. Returning nothing keeps it. */
  onInvalidRequest?:
    | ((issues: ValidationIssue[], request: RouteRequest) => AnyReply | undefined | Promise<AnyReply | undefined>)
    | undefined
  limits?: Partial<Limits> | undefined
  /** Milliseconds between the keep-alives of a silent stream. The default is 15,000. */
  keepAlive?: number | undefined
}

export interface Endpoint {
  name: string
  prepared: PreparedRoute
  guards: readonly Guard[]
  handler: AnyHandler
}

export interface Runtime {
  endpoints: Endpoint[]
  router: Router<Endpoint>
  limits: Limits
  parsers: Parsers
  options: ServiceOptions
}

/** Routes with their handlers, ready for an adapter. `Needs` is the context that the adapter must provide. */
export interface Service<Needs = NoContext> {
  /** @internal */
  readonly '~runtime': unknown
  /** Exists only for the compiler. */
  readonly '~needs'?: (context: Needs) => void
}

export const runtimeOf = (service: Service<never>): Runtime => service['~runtime'] as Runtime

/**
 * Pairs routes with handlers. It checks every definition, and throws on a mistake or a missing handler.
 * @example
 * const service = implement(routes, {
 *   getIssue: async ({ params }) => ({ status: 200, body: await load(params.id) }),
 * })
 */
export function implement<Routes extends object, const Guards extends readonly Guard[] = []>(
  routes: Routes,
  handlers: NoInfer<Handlers<Routes, ContextAfter<Guards>>>,
  options?: ServiceOptions & {
    /** Run in order before every handler. */
    guards?: Guards & NoInfer<Fitting<Guards, RoutesIn<Routes>>>
  },
): NoInfer<Service<ContextBefore<Guards>>> {
  return { '~runtime': createRuntime(routes, handlers, options as ServiceOptions) }
}

function createRuntime(
  routes: object,
  handlers: unknown,
  options: ServiceOptions & { guards?: readonly Guard[] } = {},
): Runtime {
  const limits = resolveLimits(options.limits)
  const router = new Router<Endpoint>()
  const endpoints = listRoutes(routes).map(({ route, keys, name }) => {
    const prepared = prepareRoute(route, name)
    const found = keys.reduce<unknown>((group, key) => Object(group)[key], handlers)
    if (typeof found !== 'function')
      throw new Error(`Route ${name}, ${route.method} ${prepared.template.text}, has no handler`)
    const { guards, handler } = unwrap(found as AnyHandler)
    const endpoint = { name, prepared, handler, guards: [...(options.guards ?? []), ...guards] }
    if (!endpoint.guards.every((guard) => guard?.['~check']))
      throw new Error(`Route ${name} has a guard that was not made with defineGuard()`)
    router.add(endpoint)
    return endpoint
  })
  return { endpoints, router, limits, options, parsers: createParsers(limits) }
}
