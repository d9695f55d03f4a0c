// How a route is registered on each of Nest's platforms, and how its answer is sent there.
import type { ServerResponse } from 'node:http'
import type { AbstractHttpAdapter } from '@nestjs/core'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Outgoing } from '../../reply/outgoing.ts'
import type { Endpoint } from '../../service/endpoint.ts'
import type { Runtime } from '../../service/implement.ts'
import { answerParser, takeBody } from '../express-parsers.ts'
import { type ExpressNext, type ExpressRequest, locateOnExpress, routeAfresh } from '../express-routing.ts'
import * as fastifyReply from '../fastify-reply.ts'
import * as fastify from '../fastify-routing.ts'
import { DECODED_AS_URI, type Located } from '../locate.ts'
import { NodeRequest } from '../node-request.ts'
import { setHeaders, writeResponse } from '../node-response.ts'
import { countSegments } from '../target.ts'
import { exchanges } from './exchange.ts'
import { toNestPath } from './implement-decorator.ts'
import { CONSTRAINTS, correctParams, type Mounted, type NestHandler } from './mounts.ts'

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
  correctParams(request, match)
  exchanges.set(response, {
    runtime,
    match,
    incoming,
    send: (outgoing) => writer.send(response, outgoing),
    setHeaders: (headers) => writer.setHeaders(response, headers),
  })
}

export function onExpress(adapter: AbstractHttpAdapter, register: Register, forwardsErrors: boolean): Platform {
  type Request = ExpressRequest & { params?: unknown }

  return ({ runtime, endpoint, prefix }, handler) => {
    const skip = countSegments(prefix)

    function serve(request: Request, response: ServerResponse, next: ExpressNext): unknown {
      const located = locateOnExpress(runtime, request, skip)
      if (located === 'afresh') return routeAfresh(request, response) || next()
      if (located?.match.target !== endpoint) return next()
      const incoming = new NodeRequest(request, response, located.target, noContext)
      takeBody(incoming, request)
      const exchange = { ...located, runtime, incoming, forwardsErrors }
      openExchange(request, response, exchange, { send: writeResponse, setHeaders })
      return handler(request as never, response as never, next as never)
    }

    const recover = (error: unknown, request: Request, response: ServerResponse, next: ExpressNext) =>
      answerParser(runtime, error, request, response, next)

    if (endpoint === runtime.endpoints[0]) adapter.use(prefix || '/', recover)
    register(endpoint.prepared.route.method, prefix + toNestPath(endpoint.prepared), standIn(handler, serve))
  }
}

export function onFastify(adapter: AbstractHttpAdapter, register: Register, forwardsErrors: boolean): Platform {
  const root = adapter.getInstance<FastifyInstance>()
  const waiting = new Map<Runtime, { prefix: string; handlers: Map<Endpoint, NestHandler> }>()

  function registerAll(
    plugin: FastifyInstance,
    runtime: Runtime,
    prefix: string,
    handlers: Map<Endpoint, NestHandler>,
  ) {
    const mount = { runtime, spelling: DECODED_AS_URI, skip: countSegments(prefix) }
    for (const { endpoint, method, url, constraints } of fastify.routesFor(plugin, mount)) {
      const handler = handlers.get(endpoint) as NestHandler
      function serve(request: FastifyRequest, reply: FastifyReply): void {
        const located = fastify.locateOnFastify(mount, endpoint, request, reply)
        if (!located) return
        const incoming = new NodeRequest(request.raw, reply.raw, located.target, noContext)
        fastify.takeBody(incoming, request)
        openExchange(request, reply, { ...located, runtime, incoming, forwardsErrors }, fastifyReply)
        // Given the promise, Fastify would answer by itself before a stream has begun.
        Promise.resolve(handler(request as never, reply as never)).catch((error) => reply.send(error))
      }
      standIn(handler, serve)
      if (constraints)
        Reflect.defineMetadata(CONSTRAINTS, { ...Reflect.getMetadata(CONSTRAINTS, handler), ...constraints }, serve)
      for (const path of url === '/' && prefix ? [prefix, `${prefix}/`] : [prefix + url]) register(method, path, serve)
    }
  }

  // Only in a plugin of their own can these routes have other body parsers than the app's.
  root.register(async function routelock(plugin) {
    fastify.leaveBodiesUnread(plugin)
    adapter.setInstance(plugin)
    try {
      for (const [runtime, { prefix, handlers }] of waiting) registerAll(plugin, runtime, prefix, handlers)
    } finally {
      adapter.setInstance(root)
    }
  })

  return ({ runtime, endpoint, prefix }, handler) => {
    const handlers = waiting.get(runtime)?.handlers ?? new Map<Endpoint, NestHandler>()
    waiting.set(runtime, { prefix, handlers: handlers.set(endpoint, handler) })
  }
}
