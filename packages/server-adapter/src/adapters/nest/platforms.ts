// How a route is registered on each of Nest's platforms, and how its answer is sent there.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AbstractHttpAdapter } from '@nestjs/core'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Outgoing } from '../../reply/outgoing.ts'
import type { Runtime } from '../../service/implement.ts'
import * as express from '../express-routing.ts'
import * as fastifyReply from '../fastify-reply.ts'
import * as fastify from '../fastify-routing.ts'
import { NodeRequest } from '../node-request.ts'
import { setHeaders, writeResponse } from '../node-response.ts'
import { resolveTarget } from '../target.ts'
import { exchanges } from './exchange.ts'
import { toNestPath } from './implement-decorator.ts'
import { correctParams, type Found, type Mounted, type NestHandler } from './mounts.ts'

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
  { runtime, match, incoming, forwardsErrors }: Found & { incoming: NodeRequest; forwardsErrors: boolean },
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
  type Request = IncomingMessage & { method: string; url: string; baseUrl: string; params?: unknown }

  return ({ runtime, endpoint, prefix, find }, handler) => {
    function serve(request: Request, response: ServerResponse, next: express.Next): unknown {
      const url = resolveTarget(request.url)
      const found = find(request.method, url)
      if (found && url !== request.url) return express.routeResolved(request, response, next)
      if (found?.match.target !== endpoint) return next()
      const incoming = new NodeRequest(request, response, found.target, noContext)
      express.takeBody(incoming, request)
      openExchange(request, response, { ...found, incoming, forwardsErrors }, { send: writeResponse, setHeaders })
      return handler(request as never, response as never, next as never)
    }

    function recover(error: unknown, request: Request, response: ServerResponse, next: express.Next): void {
      const isOurs = find(request.method, request.baseUrl + request.url)
      if (isOurs) express.retryUnparsed(error, request, response, next, runtime.limits.body)
      else next(error)
    }

    if (endpoint === runtime.endpoints[0]) adapter.use(prefix || '/', recover)
    register(endpoint.prepared.route.method, prefix + toNestPath(endpoint.prepared), standIn(handler, serve))
  }
}

export function onFastify(adapter: AbstractHttpAdapter, register: Register, forwardsErrors: boolean): Platform {
  const root = adapter.getInstance<FastifyInstance>()
  // The routes of one router may share a pattern. Those of two are both registered, so that Fastify refuses a clash.
  const waiting = new Map<Runtime, Map<string, Parameters<Register>>>()

  // Only in a plugin of their own can these routes have other body parsers than the app's.
  root.register(async function routelock(plugin) {
    fastify.leaveBodiesUnread(plugin)
    adapter.setInstance(plugin)
    try {
      for (const patterns of waiting.values()) for (const route of patterns.values()) register(...route)
    } finally {
      adapter.setInstance(root)
    }
  })

  return ({ runtime, endpoint: { prepared }, prefix, find }, handler) => {
    function serve(request: FastifyRequest, reply: FastifyReply): void {
      const url = resolveTarget(request.url)
      if (url !== request.url) return void fastify.routeResolved(request, reply, url)
      const found = find(request.method, url)
      if (!found) return void reply.callNotFound()
      const incoming = new NodeRequest(request.raw, reply.raw, found.target, noContext)
      fastify.takeBody(incoming, request)
      openExchange(request, reply, { ...found, incoming, forwardsErrors }, fastifyReply)
      // Given the promise, Fastify would answer by itself before a stream has begun.
      Promise.resolve(found.handler(request as never, reply as never)).catch((error) => reply.send(error))
    }

    const own = fastify.toFastifyPath(prepared)
    const paths = own === '/' && prefix ? [prefix, `${prefix}/`] : [prefix + own]
    const patterns = waiting.get(runtime) ?? new Map<string, Parameters<Register>>()
    waiting.set(runtime, patterns)
    // HEAD comes first, so that Fastify does not add its own.
    for (const method of prepared.route.method === 'GET' ? ['HEAD', 'GET'] : [prepared.route.method])
      for (const path of paths) patterns.set(`${method} ${path}`, [method, path, standIn(handler, serve)])
  }
}
