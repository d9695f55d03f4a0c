// How a route is registered on each of Nest's platforms, and how its answer is sent there.
import type { ServerResponse } from 'node:http'
import type { AbstractHttpAdapter, ApplicationConfig } from '@nestjs/core'
import { decodeIfValid } from '@routelock/contracts/internal-http'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Outgoing } from '../../reply/outgoing.ts'
import { showParams } from '../../request/decode-params.ts'
import type { Endpoint } from '../../service/endpoint.ts'
import type { Runtime } from '../../service/implement.ts'
import { warnOfParamCallbacks } from '../express-params.ts'
import { parserErrorHandler, takeBody } from '../express-parsers.ts'
import { type ExpressNext, type ExpressRequest, placementOf } from '../express-routers.ts'
import { locateOnExpress } from '../express-routing.ts'
import * as fastifyHooks from '../fastify-hooks.ts'
import * as fastifyReply from '../fastify-reply.ts'
import { type FastifyRoute, locateOnFastify, mountAt, routesFor } from '../fastify-routing.ts'
import { chosenFor, type Located } from '../locate.ts'
import { NodeRequest } from '../node-request.ts'
import { setHeaders, writeResponse } from '../node-response.ts'
import { countSegments } from '../target.ts'
import { exchanges } from './exchange.ts'
import { toNestPath } from './implement-decorator.ts'
import { CONSTRAINTS, type Mounted, type NestHandler } from './mounts.ts'

/** Nest's own way to register a handler. */
export type Register = (method: string, path: string, handler: NestHandler) => void

export type Platform = (mounted: Mounted, handler: NestHandler) => void

const noContext = () => undefined

/** Nest reads a route's version and options from its handler. */
function standIn(handler: NestHandler, serve: NestHandler): NestHandler {
  for (const key of Reflect.getMetadataKeys(handler))
    Reflect.defineMetadata(key, Reflect.getMetadata(key, handler), serve)
  return Object.assign(serve, handler)
}

/** How a platform writes to its own response object. */
interface Writer<Response> {
  send(response: Response, outgoing: Outgoing): void
  setHeaders(response: Response, headers: Outgoing['headers']): void
}

/** Leaves all that the interceptors need under the response, before Nest's handler runs. */
function openExchange<Response extends object>(
  request: { params?: unknown },
  response: Response,
  {
    runtime,
    match,
    incoming,
    forwardsErrors,
  }: Located & { runtime: Runtime; incoming: NodeRequest; forwardsErrors: boolean },
  writer: Writer<Response>,
): void {
  incoming.forwardsErrors = forwardsErrors
  // Nest's guards see the params as the handler will, and not as the platform's looser pattern has cut them.
  if (showParams(request, match)) incoming.native = request
  exchanges.set(response, {
    runtime,
    match,
    incoming,
    send: (outgoing) => writer.send(response, outgoing),
    setHeaders: (headers) => writer.setHeaders(response, headers),
  })
}

export function onExpress(adapter: AbstractHttpAdapter, register: Register, forwardsErrors: boolean): Platform {
  // Nest's routes are in the app's own router, so all of the app's routers stand in for it.
  const placement = placementOf(undefined)

  return ({ runtime, endpoint, prefix }, handler) => {
    const mount = { runtime, skip: countSegments(prefix), placement }

    function serve(request: ExpressRequest, response: ServerResponse, next: ExpressNext): unknown {
      const located = locateOnExpress(mount, request)
      if (!located || chosenFor(runtime, located.match.target, request).prepared !== endpoint.prepared) return next()
      // Express has run the callbacks of `app.param()` on what its own pattern has cut out. These params differ from that.
      const { values } = located.match
      const names = located.match.names.filter(
        (name, at) => `${Object(request.params)[name]}` !== decodeIfValid(`${values[at]}`),
      )
      warnOfParamCallbacks(placement(request), { ...located.match, names })
      const incoming = new NodeRequest(request, response, located.target, noContext)
      takeBody(incoming, request)
      const exchange = { ...located, runtime, incoming, forwardsErrors }
      openExchange(request, response, exchange, { send: writeResponse, setHeaders })
      return handler(request as never, response as never, next as never)
    }

    // Express takes the prefix off the URL for a middleware, and not for a route.
    if (endpoint === runtime.endpoints[0]) adapter.use(prefix || '/', parserErrorHandler({ ...mount, skip: 0 }))
    register(endpoint.prepared.route.method, prefix + toNestPath(endpoint.prepared), standIn(handler, serve))
  }
}

/** Whether a guard or an interceptor of the app runs ahead of a method, where it may check the request's body. */
function hasEnhancers(config: ApplicationConfig, handler: NestHandler, controller: object): boolean {
  const own = (key: string): unknown[] => [handler, controller].flatMap((each) => Reflect.getMetadata(key, each) ?? [])
  const guards = [...config.getGlobalGuards(), ...config.getGlobalRequestGuards(), ...own('__guards__')]
  const interceptors = [
    ...config.getGlobalInterceptors(),
    ...config.getGlobalRequestInterceptors(),
    ...own('__interceptors__'),
  ]
  // Two interceptors are Routelock's own.
  return guards.length > 0 || interceptors.length > 2
}

export function onFastify(
  adapter: AbstractHttpAdapter,
  register: Register,
  forwardsErrors: boolean,
  config: ApplicationConfig,
): Platform {
  const root = adapter.getInstance<FastifyInstance>()
  const waiting = new Map<Endpoint, Mounted & { handler: NestHandler }>()
  const mountedAt = (endpoint: Endpoint) => waiting.get(endpoint) as Mounted & { handler: NestHandler }

  /** Methods that take turns at an address share one route in Fastify. */
  function handlerFor(endpoint: Endpoint, request: FastifyRequest): NestHandler {
    const { prepared } = chosenFor(mountedAt(endpoint).runtime, endpoint, request)
    return mountedAt(endpoint.rivals?.find((rival) => rival.prepared === prepared) ?? endpoint).handler
  }

  function registerOne(route: FastifyRoute): void {
    const { runtime, prefix, handler } = mountedAt(route.endpoint)
    const { method, url, constraints } = route
    function serve(request: FastifyRequest, reply: FastifyReply): void {
      const located = locateOnFastify(route, request, reply)
      if (!located) return
      const incoming = new NodeRequest(request.raw, reply.raw, located.target, noContext)
      fastifyHooks.takeBody(incoming, request)
      openExchange(request, reply, { ...located, runtime, incoming, forwardsErrors }, fastifyReply)
      // Given the promise, Fastify would answer by itself before a stream has begun.
      Promise.resolve(handlerFor(route.endpoint, request)(request as never, reply as never)).catch((error) =>
        reply.send(error),
      )
    }
    standIn(handler, serve)
    if (constraints)
      Reflect.defineMetadata(CONSTRAINTS, { ...Reflect.getMetadata(CONSTRAINTS, handler), ...constraints }, serve)
    for (const path of url === '/' && prefix ? [prefix, `${prefix}/`] : [prefix + url]) register(method, path, serve)
  }

  // Only in a plugin of their own can these routes have other body parsers than the app's.
  root.register(async function routelock(plugin) {
    const prefixes = new Map([...waiting.values()].map(({ runtime, prefix }) => [runtime, prefix]))
    const routes = [...prefixes]
      .flatMap(([runtime, prefix]) => routesFor(plugin, mountAt(runtime, prefix)))
      .map((route) => {
        const methods = (route.endpoint.rivals ?? [route.endpoint]).map(mountedAt)
        return {
          ...route,
          showsBody: methods.some(({ handler, controller }) => hasEnhancers(config, handler, controller)),
        }
      })
    adapter.setInstance(plugin)
    try {
      fastifyHooks.registerRoutes(plugin, routes, registerOne)
    } finally {
      adapter.setInstance(root)
    }
  })

  return (mounted, handler) => void waiting.set(mounted.endpoint, { ...mounted, handler })
}
