import type { Route, ValidationIssue, Version } from '@routelock/contracts'
import { listRoutes, versionsIn } from '@routelock/contracts/internal'
import { ProblemWatch } from '../reply/unreadable-problem.ts'
import { type Limits, limitsByRoute } from '../request/limits.ts'
import { checkChosenRoutes } from './chosen-routes.ts'
import type { ContextAfter, ContextBefore, Fitted, WholeContext } from './context.ts'
import { Endpoint, type Shared } from './endpoint.ts'
import type { AnyReply, Guard, NoContext } from './guard.ts'
import { handlerAt, type Surroundings } from './guarded.ts'
import type { ExpectedHandlers, SecurityAmong } from './handler.ts'
import type { HookFault, HookResult } from './hook-replies.ts'
import { Router } from './router.ts'
import { Traffic } from './traffic.ts'
import { Versions } from './versions.ts'
import type { Explaining } from './wrong-replies.ts'

/** The request in which something went wrong. */
export interface RouteRequest {
  route: Route
  /** The route's place in the tree, such as `issues.update`. */
  name: string
  path: string
}

/** The context is as far as the request had come, so any part of it may be missing. */
type WithContext<Context> = RouteRequest & { context: Partial<Context> }

type MaybeReply = AnyReply | undefined | Promise<AnyReply | undefined>

type Hook<Cause, Guards extends readonly Guard[], Result> =
  ((cause: Cause, request: NoInfer<WithContext<WholeContext<Guards>>>) => Result) | undefined

export interface ServiceOptions<Context = NoContext> {
  /**
   * Gives the reply for what a guard, middleware or handler threw, or for a broken reply. Returning nothing leaves it a 500.
   * @example mapError: (error) => (error instanceof Missing ? { status: 404, body: { message: error.message } } : undefined)
   */
  mapError?: ((error: unknown, request: WithContext<Context>) => MaybeReply) | undefined
  /** Gets each error that is not mapped, or is mapped to a 5xx. The default logs to the console. */
  onError?: ((error: unknown, request: WithContext<Context>) => unknown) | undefined
  /** Replaces the 400 for invalid input. Returning nothing keeps it. */
  onInvalidRequest?: ((issues: ValidationIssue[], request: WithContext<Context>) => MaybeReply) | undefined
  /** Gets each request from before a version that its route has, once the guards have let it in. `version` is the caller's date. */
  onOlderVersion?: ((request: WithContext<Context> & { version: string | undefined }) => unknown) | undefined
  /** Versions that neither stand among the routes nor mark one of them. The service refuses dates after its newest. */
  versions?: readonly Version[] | undefined
  /** Gets each warning about a definition, once. The default logs to the console. */
  onWarning?: ((warning: string) => unknown) | undefined
  /**
   * For the weeks in which a running backend moves over. With `'strip'`, a reply that does not match its contract is sent
   * without its undeclared keys, and `onWarning` is told. `'observe'` sends those keys too. The default is `'enforce'`.
   */
  replies?: 'enforce' | 'strip' | 'observe' | ((route: Route) => 'enforce' | 'strip' | 'observe') | undefined
  /**
   * For every route, or for each by a function that is asked at start-up.
   * @example limits: (route) => (route === routes.upload ? { upload: 500_000_000 } : { body: 100_000 })
   */
  limits?: Partial<Limits> | ((route: Route) => Partial<Limits> | undefined) | undefined
  /** Milliseconds between the keep-alives of a silent stream. The default is 15,000. */
  keepAlive?: number | undefined
}

/** What only a mock may ask for. */
export interface Internal {
  /** Gives another way to convert a route's replies. */
  '~toWire'?: Shared['toWireFor']
}

export interface Runtime {
  endpoints: Endpoint[]
  router: Router<Endpoint>
  problems: ProblemWatch
  versions: Versions
  options: ServiceOptions
  traffic: Traffic
  /** Set on one app's copy of a runtime, when that app closes. */
  isClosing?: boolean
}

/** Routes with their handlers, ready for an adapter. `Needs` is the context that the adapter must provide. */
export interface Service<Needs = NoContext> {
  /**
   * For a deploy. It cuts every open stream, and any that opens later, so that its client resumes on another instance.
   * It resolves once the other requests have been answered.
   * @example process.once('SIGTERM', () => { server.close(); service.drain().then(() => db.close()) })
   */
  drain(): Promise<void>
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
export function implement<
  Routes extends object,
  const Guards extends readonly Guard[] = [],
  Given extends object = object,
  Mapped extends MaybeReply = MaybeReply,
  Refused extends MaybeReply = MaybeReply,
  MappedFault extends string = HookFault<Mapped, Routes>,
  RefusedFault extends string = HookFault<Refused, Routes>,
  Around extends Surroundings<ContextAfter<Guards>, SecurityAmong<Guards>> = never,
>(
  routes: Routes,
  handlers:
    | Explaining<Given, NoInfer<ExpectedHandlers<Routes, ContextAfter<Guards>, SecurityAmong<Guards>>>, NoInfer<Routes>>
    | NoInfer<Around>,
  options?: NoInfer<Omit<ServiceOptions<WholeContext<Guards>>, 'mapError' | 'onInvalidRequest'>> & {
    /** Gives the reply for what a guard, middleware or handler threw, or for a broken reply. Returning nothing leaves it a 500. */
    mapError?: Hook<unknown, Guards, HookResult<Mapped, NoInfer<MappedFault>>>
    /** Replaces the 400 for invalid input. Returning nothing keeps it. */
    onInvalidRequest?: Hook<ValidationIssue[], Guards, HookResult<Refused, NoInfer<RefusedFault>>>
    /** Guards and middlewares. They run in order before every handler. */
    guards?: Fitted<Guards, NoInfer<Routes>>
  },
): NoInfer<Service<ContextBefore<Guards, Routes>>> {
  const runtime = createRuntime(routes, handlers, options as ServiceOptions)
  return { '~runtime': runtime, drain: () => runtime.traffic.drain() }
}

function once(onWarning: (warning: string) => unknown): (warning: string) => void {
  const given = new Set<string>()
  return (warning) => {
    if (given.has(warning)) return
    given.add(warning)
    onWarning(warning)
  }
}

export const sharedBy = (
  options: ServiceOptions & Internal & { guards?: readonly Guard[] | undefined },
  routes?: object,
): Shared & { versions: Versions } => ({
  versions: new Versions(versionsIn({ routes, listed: options.versions })),
  toWireFor: options['~toWire'],
  guards: options.guards ?? [],
  repliesOf: (route) => (typeof options.replies === 'function' ? options.replies(route) : options.replies),
  limitsOf: limitsByRoute(options.limits),
  mapsErrors: !!options.mapError,
  problems: new ProblemWatch(),
  warn: once(options.onWarning ?? ((warning) => console.warn(warning))),
})

const NO_ROUTES =
  "implement() has found no route, so it answers nothing. It takes what defineRoute() returns, and not another library's contract."

function createRuntime(
  routes: object,
  handlers: unknown,
  options: ServiceOptions & { guards?: readonly Guard[] } = {},
): Runtime {
  const shared = sharedBy(options, routes)
  const router = new Router<Endpoint>()
  const endpoints = listRoutes(routes).map(
    ({ route, keys, name }) => new Endpoint(route, name, handlerAt(handlers, keys), shared),
  )
  // A framework is shown the route that the router has for an address, which should be today's.
  const retired = endpoints.filter(({ checked }) => checked.route.until)
  for (const endpoint of endpoints.filter(({ checked }) => !checked.route.until).concat(retired)) {
    router.add(endpoint)
    shared.versions.add(endpoint)
  }
  checkChosenRoutes(endpoints, shared.warn)
  if (!endpoints.length) shared.warn(NO_ROUTES)
  return { endpoints, router, problems: shared.problems, versions: shared.versions, options, traffic: new Traffic() }
}
