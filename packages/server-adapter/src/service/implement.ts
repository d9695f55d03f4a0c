import type { Route, ValidationIssue } from '@routelock/contracts'
import { listRoutes, type RoutesIn } from '@routelock/contracts/internal'
import { type Limits, resolveLimits } from '../request/limits.ts'
import { createEndpoint, type Endpoint } from './endpoint.ts'
import type { AnyReply, ContextAfter, ContextBefore, Fitting, Guard, NoContext } from './guard.ts'
import type { Handlers } from './handler.ts'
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
  /** Gets each warning about a definition, once. The default logs to the console. */
  onWarning?: ((warning: string) => unknown) | undefined
  limits?: Partial<Limits> | undefined
  /** Milliseconds between the keep-alives of a silent stream. The default is 15,000. */
  keepAlive?: number | undefined
}

export interface Runtime {
  endpoints: Endpoint[]
  router: Router<Endpoint>
  limits: Limits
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

function once(onWarning: (warning: string) => unknown): (warning: string) => void {
  const given = new Set<string>()
  return (warning) => {
    if (given.has(warning)) return
    given.add(warning)
    onWarning(warning)
  }
}

function createRuntime(
  routes: object,
  handlers: unknown,
  options: ServiceOptions & { guards?: readonly Guard[] } = {},
): Runtime {
  const limits = resolveLimits(options.limits)
  const warn = once(options.onWarning ?? ((warning) => console.warn(warning)))
  const router = new Router<Endpoint>()
  const endpoints = listRoutes(routes).map(({ route, keys, name }) => {
    const handler = keys.reduce<unknown>((group, key) => Object(group)[key], handlers)
    const endpoint = createEndpoint(route, name, handler, { guards: options.guards ?? [], limits, warn })
    router.add(endpoint)
    return endpoint
  })
  return { endpoints, router, limits, options }
}
