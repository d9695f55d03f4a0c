import type { Route } from '@routelock/contracts'
import { API_VERSION, listRoutes, prepareRoute, toOpenWire, versionsIn } from '@routelock/contracts/internal'
import { mapRoutes, withoutNames } from '@routelock/contracts/internal-http'
import {
  defineGuard,
  type Guard,
  guarded,
  type HandlerInput,
  type Handlers,
  implement,
  type Service,
  type ServiceOptions,
} from '@routelock/server-adapter'
import { type Internal, runtimeOf, type Target } from '@routelock/server-adapter/internal'
import { type HttpHandler, HttpResponse, http } from 'msw'
import { targetsUnder } from './base-url.ts'
import { answer } from './msw-exchange.ts'
import { echoing, makeReply, NoSample, type SampleOptions, usualStatus } from './sample-reply.ts'

type Outside = Response | undefined

type Some<Tree> = {
  [Key in keyof Tree]?: Tree[Key] extends (input: infer Input) => infer Reply
    ? (input: Input) => Awaited<Reply> | Outside | Promise<Awaited<Reply> | Outside>
    : Some<Tree[Key]>
}

/**
 * Server handlers for some of the routes. Each gets the intercepted request in its context. To step outside
 * the contract, one may return or throw a `Response`, which is sent unchecked. `undefined` leaves the request to the next handler.
 */
export type Overrides<Routes> = Some<Handlers<Routes, { request: Request }>>

export interface MockOptions extends ServiceOptions<{ request: Request }>, SampleOptions {
  /** A URL, or a path on any origin. It may hold msw's wildcards and params. The default is `/`. */
  baseUrl?: string
  /** Answers one request only, as msw's option does. */
  once?: boolean
  /** Run before every handler, sample or override. */
  guards?: readonly Guard<{ request: Request }>[]
}

interface Context {
  request: Request
  /** Puts something in place of the service's answer. */
  replace(by: NoSample | Outside): void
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

type MockHandler = (input: HandlerInput<Route, Context>) => unknown

function sampleHandler(route: Route, name: string, { seed = 0, unknownMembers = false }: SampleOptions): MockHandler {
  return async ({ params, body, prefers, context, lastEventId }) => {
    // The same URL gets the same data, whatever was asked before, and whichever version asks.
    const url = new URL(context.request.url)
    const query = url.search
      .slice(1)
      .split('&')
      .filter((field) => !field.startsWith(`${API_VERSION}=`))
      .join('&')
    const choices = { seed: `${seed} ${url.pathname}${query && `?${query}`}`, name, unknownMembers, preferred: prefers }
    const reply = await makeReply(route, usualStatus(route), choices).catch((error) => {
      if (error instanceof NoSample) context.replace(error)
      throw error
    })
    if (lastEventId && Array.isArray(reply.body) && reply.body[0]?.event)
      reply.body = reply.body.slice(Number(lastEventId))
    return echoing(route, reply, { ...(typeof body === 'object' && body), ...(params as object | undefined) })
  }
}

/** Thrown to leave the pipeline, and the request to msw's next handler. */
const UNANSWERED = Symbol('unanswered')

const leaveUnanswered: MockHandler = () => Promise.reject(UNANSWERED)

const isOutside = (thrown: unknown) => thrown === UNANSWERED || thrown instanceof Response

/** Lets an override answer as an msw resolver does. `otherwise` runs if it gives nothing. */
function asResolver(route: Route, override: unknown, otherwise: MockHandler): unknown {
  if (override == null) return otherwise
  if (typeof override !== 'function') return override
  if ('~guarded' in override) {
    // The user's value may serve elsewhere too, so it is a copy that is changed.
    const copy = guarded(route, [], override as never) as unknown as { '~guarded': { handler: unknown } }
    copy['~guarded'].handler = asResolver(route, copy['~guarded'].handler, otherwise)
    return copy
  }
  return async (input: HandlerInput<Route, Context>) => {
    const reply = await override(input)
    if (reply instanceof Response) throw reply
    return reply === undefined ? otherwise(input) : reply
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
  const { baseUrl = '/', once = false, onError = logError, mapError, guards = [], ...others } = options
  const serviceOptions: MockOptions & Internal = {
    ...others,
    versions: versionsIn({ given, listed: others.versions }),
    '~toWire': ({ extensible }) => (extensible ? toOpenWire : undefined),
    guards: [OPEN, ...guards],
    mapError(error, request) {
      if (!isOutside(error)) return mapError?.(error, request)
      ;(request.context as Context).replace(error instanceof Response ? error : undefined)
    },
    onError: (error, request) => isOutside(error) || onError?.(error, request),
  }
  const listed = listRoutes(routes)
  checkOverrides(
    overrides,
    listed.map(({ name }) => name),
  )
  const handlers = mapRoutes(routes, (route, keys) =>
    asResolver(
      route,
      overrideAt(overrides, keys),
      all ? sampleHandler(route, keys.join('.'), options) : leaveUnanswered,
    ),
  )
  // The public signatures have checked the overrides, and the samples are made from the contracts.
  const service: Service<Context> = implement(routes, handlers as never, serviceOptions as ServiceOptions)
  const claimed = new Set(listed.filter(({ keys }) => all || overrideAt(overrides, keys)).map(({ name }) => name))
  const targetsIn = targetsUnder(baseUrl)

  // The server's router picks the route, so paths mean here what they mean in production.
  function claimedTarget({ method, url, headers }: Request): Target | undefined {
    const { router, versions } = runtimeOf(service)
    const header = (name: string) => headers.get(name) ?? undefined
    for (const { path, search } of targetsIn(url)) {
      const found = router.match(method, path)?.target
      if (found)
        return claimed.has(versions.choose(found, { search, header }).endpoint.name) ? { path, search } : undefined
    }
  }

  async function resolve(intercepted: { request: Request; cookies: Record<string, string> }): Promise<Outside> {
    const { request } = intercepted
    const replacements: (NoSample | Outside)[] = []
    const context: Context = { request, replace: (by) => replacements.push(by) }
    const response = await answer(service, intercepted, claimedTarget(request) as Target, context)
    if (!replacements.length) return response
    const [replacement] = replacements
    if (!(replacement instanceof NoSample)) return replacement
    // Unlike a handler's error, this one hides nothing, and the test that fails should show it.
    const problem = { ...(await response.json()), detail: replacement.message }
    const headers = [...response.headers].filter(([name]) => name !== 'content-length')
    return HttpResponse.json(problem, { status: response.status, headers })
  }

  return [http.all(({ request }) => !!claimedTarget(request), resolve, { once })]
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
