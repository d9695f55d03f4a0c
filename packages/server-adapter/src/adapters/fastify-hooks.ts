// What a Fastify app's hooks are shown of a request: its params by the contract's names, and its parsed body.

import { Readable } from 'node:stream'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { showParams } from '../request/decode-params.ts'
import { parsedKindOf, readBody } from '../request/read-body.ts'
import { type FastifyRoute, locateUrl } from './fastify-routing.ts'
import { chosenFor } from './locate.ts'
import { NodeRequest } from './node-request.ts'

type HookLists = Partial<Record<'onRequest' | 'preValidation' | 'preHandler', unknown[] | null>>

/** Fastify has no public way to list hooks, or to put one first. It keeps them under symbols with these descriptions. */
function hookListsUnder(description: string): (holder: object) => HookLists | undefined {
  let key: symbol | undefined
  return (holder) => {
    if (!key || !(key in holder))
      key = Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === description)
    return key && (holder as Record<symbol, HookLists>)[key]
  }
}

const hooksOfPlugin = hookListsUnder('fastify.hooks')
const hooksOfRequest = hookListsUnder('fastify.context')

/** Whether a hook runs between Fastify's parsing and the handler. If that cannot be told, one is assumed. */
function hasLateHooks(request: FastifyRequest): boolean {
  const lists = hooksOfRequest(request)
  return !lists || !!(lists.preValidation?.length || lists.preHandler?.length)
}

const ROUTE = Symbol('routelock.route')

const routeOf = (request: FastifyRequest): FastifyRoute | undefined => Object(request.routeOptions.config)[ROUTE]

/** Gives the params of a route whose pattern names or cuts them otherwise than the contract. */
function correctParams(request: FastifyRequest, _reply: unknown, done: () => void): void {
  const route = routeOf(request)
  const located = route && !route.isExact && locateUrl(route.mount, request)
  if (located && located.match.target === route.endpoint) showParams(request, located.match)
  done()
}

/** A `preParsing` hook may have put another stream in the place of the request. */
function useStream(incoming: NodeRequest, { raw }: FastifyRequest, stream: unknown): void {
  if (stream === raw || !(stream instanceof Readable)) return
  incoming.source = stream
  incoming.inflated = 'receivedEncodedLength' in stream
}

/** The requests whose bodies have been read for the hooks. `isShown` says that `request.body` is the parsed one. */
const readAhead = new WeakMap<FastifyRequest, { reader: NodeRequest; isShown: boolean }>()

/** Gives the parsed body. For one that is absent or wrong it gives the stream, and the pipeline answers in its turn. */
async function parseAhead(
  { mount, endpoint }: FastifyRoute,
  request: FastifyRequest,
  stream: unknown,
): Promise<unknown> {
  const { form, limits } = chosenFor(mount.runtime, endpoint, request)
  const kind = parsedKindOf(form.body, request.headers['content-type'])
  if (!kind) return stream
  // Reading a body does not touch the response, which a content type parser is not given.
  const reader = new NodeRequest(request.raw, undefined as never, { path: '', search: '' }, () => {})
  useStream(reader, request, stream)
  const body = await readBody(kind, reader, limits).catch(() => undefined)
  readAhead.set(request, { reader, isShown: body !== undefined })
  return body === undefined ? stream : body
}

/** Takes over the body: the unread stream, or what the hooks have left of the parsed one. */
export function takeBody(incoming: NodeRequest, request: FastifyRequest): void {
  const early = readAhead.get(request)
  if (!early) return void useStream(incoming, request, request.body)
  const { source, inflated, whole } = early.reader
  Object.assign(incoming, { source, inflated, whole, wire: early.isShown ? { body: request.body } : undefined })
}

/**
 * Registers routes in a plugin that is theirs alone. A body is handed on unread, so that guards run before it is read,
 * unless a hook or the route's own `showsBody` may want to check it.
 */
export function registerRoutes(
  plugin: FastifyInstance,
  routes: FastifyRoute[],
  register: (route: FastifyRoute) => void,
): void {
  const mayShowBody = routes.some(({ showsBody }) => showsBody)
  plugin.removeAllContentTypeParsers()
  // Fastify finds a parser sooner by its exact type than by the wildcard.
  for (const type of ['application/json', '*'])
    plugin.addContentTypeParser(type, (request, stream, done) => {
      const isHooked = hasLateHooks(request)
      const route = (isHooked || mayShowBody) && routeOf(request)
      if (!route || !(route.showsBody || isHooked)) done(null, stream)
      else parseAhead(route, request, stream).then((body) => done(null, body), done)
    })

  if (!routes.every(({ isExact }) => isExact)) {
    const first = hooksOfPlugin(plugin)?.onRequest
    if (first) first.unshift(correctParams)
    else plugin.addHook('onRequest', correctParams)
  }

  let current: FastifyRoute | undefined
  plugin.addHook('onRoute', (options) => {
    options.config = Object.assign({}, options.config, { [ROUTE]: current })
  })
  for (current of routes) register(current)
}
