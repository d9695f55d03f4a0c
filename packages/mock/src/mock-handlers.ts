import type { Route } from '@routelock/contracts'
import { listRoutes, prepareRoute, toOpenWire, versionsIn } from '@routelock/contracts/internal'
import { mapRoutes, withoutNames } from '@routelock/contracts/internal-http'
import {
  defineGuard,
  type Guard,
  type HandlerInput,
  type Handlers,
  implement,
  type Service,
  type ServiceOptions,
} from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { type Internal, runtimeOf, underBasePath } from '@routelock/server-adapter/internal'
import { type HttpHandler, HttpResponse, http } from 'msw'
import { echoing, makeReply, NoSample, type SampleOptions, usualStatus } from './sample-reply.ts'

type Some<Tree> = {
  [Key in keyof Tree]?: Tree[Key] extends (input: infer Input) => infer Reply
    ? (input: Input) => Awaited<Reply> | Response | Promise<Awaited<Reply> | Response>
    : Some<Tree[Key]>
}

/**
 * Server handlers for some of the routes. Each gets the intercepted request in its context. To step outside
 * the contract, one may return a `Response`, such as `HttpResponse.error()`, which is sent unchecked.
 */
export type Overrides<Routes> = Some<Handlers<Routes, { request: Request }>>

export interface MockOptions extends ServiceOptions<{ request: Request }>, SampleOptions {
  /** A URL, or a path on any origin. The default is `/`. */
  baseUrl?: string
  /** Run before every handler, sample or override. */
  guards?: readonly Guard<{ request: Request }>[]
}

interface Context {
  request: Request
  /** Puts something in place of the service's answer. */
  replace(by: NoSample | Response): void
}

/** A method of a class counts, and one that every object has does not. */
function memberOf(group: unknown, key: string): unknown {
  const member = Object(group)[key]
  if (member === (Object.prototype as Record<string, unknown>)[key]) return
  return typeof member === 'function' && !('~guarded' in member) ? member.bind(group) : member
}

const overrideAt = (overrides: object, keys: string[]) => keys.reduce<unknown>(memberOf, overrides)

/** A mock lets anybody in unless it is given guards, so it needs no warning about that. */
const OPEN = defineGuard(() => {})

function sampleHandler(route: Route, name: string, { seed = 0, unknownMembers = false }: SampleOptions): unknown {
  return async ({ params, body, prefers, context, lastEventId }: HandlerInput<Route, Context>) => {
    // The same URL gets the same data, whatever was asked before.
    const { pathname, search } = new URL(context.request.url)
    const choices = { seed: `${seed} ${pathname}${search}`, name, unknownMembers, preferred: prefers }
    const reply = await makeReply(route, usualStatus(route), choices).catch((error) => {
      if (error instanceof NoSample) context.replace(error)
      throw error
    })
    if (lastEventId && Array.isArray(reply.body) && reply.body[0]?.event)
      reply.body = reply.body.slice(Number(lastEventId))
    return echoing(route, reply, { ...(typeof body === 'object' && body), ...(params as object | undefined) })
  }
}

/** Thrown to leave the pipeline, once a response has been put in place of its answer. */
const REPLACED = Symbol('replaced')

function allowingResponses(override: unknown): unknown {
  if (typeof override !== 'function' || '~guarded' in override) return override
  return async (input: HandlerInput<Route, Context>) => {
    const reply = await override(input)
    if (!(reply instanceof Response)) return reply
    input.context.replace(reply)
    throw REPLACED
  }
}

const logError: ServiceOptions['onError'] = (error, { name }) => console.error(`Route ${name} failed:`, error)

function checkOverrides(overrides: object, names: string[], prefix = ''): void {
  // An instance of a class has fields of its own beside its handlers.
  if (![Object.prototype, null].includes(Object.getPrototypeOf(overrides))) return
  for (const [key, value] of Object.entries(overrides)) {
    const name = prefix + key
    if (names.some((other) => other.startsWith(`${name}.`))) checkOverrides(Object(value), names, `${name}.`)
    else if (!names.includes(name)) throw new Error(`The override ${name} is for no route`)
  }
}

/** Routes that differ only in their `pathSuffix` are one to a server. One that has an override answers, or else the first. */
function withoutTwins(routes: object, overrides: object): object {
  const addressOf = (route: Route) =>
    `${route.method} ${withoutNames(prepareRoute(route).template.text)} ${route.since?.date} ${route.until?.date}`
  const listed = listRoutes(routes)
  if (!listed.some(({ route }) => route.pathSuffix)) return routes
  const ranked = [...listed.filter(({ keys }) => overrideAt(overrides, keys)), ...listed].reverse()
  const chosen = new Map(ranked.map(({ route }) => [addressOf(route), route]))
  return mapRoutes(routes, (route) => (chosen.get(addressOf(route)) === route ? route : undefined)) as object
}

function createHandlers(given: object, overrides: object, options: MockOptions, all: boolean): HttpHandler[] {
  const routes = withoutTwins(given, overrides)
  const { baseUrl = '/', onError = logError, mapError, guards = [], ...others } = options
  const serviceOptions: MockOptions & Internal = {
    ...others,
    versions: versionsIn({ given, listed: others.versions }),
    '~toWire': ({ extensible }) => (extensible ? toOpenWire : undefined),
    guards: [OPEN, ...guards],
    mapError: (error, request) => (error === REPLACED ? undefined : mapError?.(error, request)),
    onError: (error, request) => error === REPLACED || onError?.(error, request),
  }
  const listed = listRoutes(routes)
  checkOverrides(
    overrides,
    listed.map(({ name }) => name),
  )
  const handlers = mapRoutes(
    routes,
    (route, keys) => allowingResponses(overrideAt(overrides, keys)) ?? sampleHandler(route, keys.join('.'), options),
  )
  // The public signatures have checked the overrides, and the samples are made from the contracts.
  const service: Service<Context> = implement(routes, handlers as never, serviceOptions as ServiceOptions)
  const base = new URL(baseUrl, 'any://origin')
  const split = underBasePath(base.pathname)
  const serve = toFetchHandler(service, {
    basePath: base.pathname,
    context: (request, replace: Context['replace']) => ({ request, replace }),
  })

  // The server's router picks the route, so paths mean here what they mean in production.
  function nameFor({ method, url, headers }: Request): string | undefined {
    if (base.protocol !== 'any:' && new URL(url).origin !== base.origin) return
    const [{ router, versions }, { path, search }] = [runtimeOf(service), split(url)]
    const target = router.match(method, path)?.target
    return target && versions.choose(target, { search, header: (name) => headers.get(name) ?? undefined }).endpoint.name
  }

  async function resolve({ request }: { request: Request }): Promise<Response> {
    const replacements: (NoSample | Response)[] = []
    const response = await serve(request, (by) => replacements.push(by))
    const [failure] = replacements
    if (failure instanceof Response) return failure
    // Unlike a handler's error, this one hides nothing, and the test that fails should show it.
    const problem = failure && JSON.stringify({ ...(await response.json()), detail: failure.message })
    return new HttpResponse(problem ?? response.body, response)
  }

  const claimed = new Set(listed.filter(({ keys }) => all || overrideAt(overrides, keys)).map(({ name }) => name))
  return [http.all(({ request }) => claimed.has(nameFor(request) as string), resolve)]
}

/**
 * msw handlers that run the real server pipeline. A route without an override answers with sample data.
 * @example setupServer(...mockHandlers(routes, { getIssue: () => ({ status: 404, body: gone }) }, { baseUrl }))
 */
export function mockHandlers<Routes extends object>(
  routes: Routes,
  overrides?: NoInfer<Overrides<Routes>>,
  options: MockOptions = {},
): HttpHandler[] {
  return createHandlers(routes, overrides ?? {}, options, true)
}

/**
 * Like `mockHandlers`, but for the overridden routes only, so that those already in place go on answering the rest.
 * @example server.use(...overrideHandlers(routes, { getIssue: () => ({ status: 404, body: gone }) }, { baseUrl }))
 */
export function overrideHandlers<Routes extends object>(
  routes: Routes,
  overrides: NoInfer<Overrides<Routes>>,
  options: MockOptions = {},
): HttpHandler[] {
  return createHandlers(routes, overrides, options, false)
}
