import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { createServer as createHttp2Server } from 'node:http2'
import { getRequestListener } from '@hono/node-server'
import { createClient } from '@routelock/client'
import { implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import { toNodeListener } from '@routelock/server-adapter/node'
import express from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { onTestFinished } from 'vitest'
import wretch from 'wretch'
import { http2Fetch, http2Raw, isHttp2, servesHttp2 } from './http2.ts'
import { withNest } from './nest.ts'

/** Serves a listener on loopback until the test ends, and gives its origin. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}

/** The same over HTTP/2 without TLS. `fetchAt` and `raw` know which origins speak it. */
export async function listenHttp2(listener) {
  const server = createHttp2Server(listener).listen(0, '127.0.0.1')
  const sessions = []
  server.on('session', (session) => sessions.push(session))
  await once(server, 'listening')
  onTestFinished(() => {
    for (const session of sessions) session.destroy()
    server.close()
  })
  return servesHttp2(`http://127.0.0.1:${server.address().port}`)
}

export const listenFor = (adapter) => (adapter.endsWith('HTTP/2') ? listenHttp2 : listen)

/** `fetch`, in the version of HTTP that the server speaks. */
export const fetchAt = (url, init) => (isHttp2(url) ? http2Fetch(url, init) : fetch(url, init))

export const fromFetch = (handler) => getRequestListener(handler, { overrideGlobalObjects: false })

export async function fromFastify(app) {
  await app.ready()
  return app.routing
}

const withExpress = (create, parsers) => (service, options) => {
  const app = create()
  if (parsers) app.use(create.json({ limit: '4mb' }), create.urlencoded({ extended: true }), create.text())
  return app.use('/api', toExpressMiddleware(service, options))
}

/** Each gives a Node listener that serves the service under `/api`. */
export const adapters = {
  node: (service, options) => toNodeListener(service, { basePath: '/api', ...options }),
  fetch: (service, options) => fromFetch(toFetchHandler(service, { basePath: '/api', ...options })),
  fastify: (service, options) => fromFastify(Fastify().register(toFastifyPlugin(service, options), { prefix: '/api' })),
  hono: (service, options) => fromFetch(new Hono().use('/api/*', toHonoMiddleware(service, options)).fetch),
  'node over HTTP/2': (service, options) => adapters.node(service, options),
  'fastify over HTTP/2': (service, options) =>
    fromFastify(Fastify({ http2: true }).register(toFastifyPlugin(service, options), { prefix: '/api' })),
  'express 4': withExpress(express4, false),
  'express 5': withExpress(express, false),
  'express 4 with parsers': withExpress(express4, true),
  'express 5 with parsers': withExpress(express, true),
  'nest on express with parsers': withNest('express'),
  'nest on fastify': withNest('fastify'),
}

const ONE_OF_EACH = ['node over HTTP/2', 'fetch', 'fastify', 'hono', 'express 5 with parsers', 'nest on fastify']

/** `test` runs on one setup of each adapter, and `test:long` on all. */
export const adapterNames = process.env.LONG_RUN ? Object.keys(adapters) : ONE_OF_EACH

function withJson(answer) {
  const isJson =
    answer.text && /[/+]json(;|$)/.test(answer.headers['content-type']) && !answer.headers['content-encoding']
  return { ...answer, json: isJson ? JSON.parse(answer.text) : undefined }
}

/** Sends bytes exactly as given, with none of fetch's tidying. */
export function raw(url, path, { method = 'GET', headers = {}, body } = {}) {
  const { port, pathname } = new URL(url)
  const target = pathname.replace(/\/$/, '') + path
  if (isHttp2(url)) return http2Raw(url, target, { method, headers, body }).then(withJson)
  return new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, path: target, method, headers, agent: false }
    const outgoing = request(options, async (response) => {
      const text = Buffer.concat(await response.toArray().catch(() => [])).toString()
      resolve(withJson({ status: response.statusCode, headers: response.headers, text }))
      outgoing.destroy()
    })
    outgoing.setHeader('connection', 'keep-alive').on('error', reject)
    if (typeof body === 'function') body(outgoing)
    else outgoing.end(body)
  })
}

/** Serves routes on an adapter, with a typed client, a raw one, and the errors that reach `onError`. */
export async function serve(adapter, routes, handlers, options = {}, adapterOptions = undefined) {
  const errors = []
  const service = implement(routes, handlers, { onError: (error) => errors.push(error), ...options })
  const url = `${await listenFor(adapter)(await adapters[adapter](service, adapterOptions))}/api`
  return {
    url,
    errors,
    api: createClient(wretch(url).fetchPolyfill(fetchAt), routes),
    raw: (path, init) => raw(url, path, init),
  }
}

/** Serves one route whose handler records its input and answers 204. */
export async function record(adapter, route, options = {}) {
  const seen = []
  const handler = ({ params, query, headers, cookies, body }) => {
    seen.push({ params, query, headers, cookies, body })
    return { status: 204 }
  }
  const served = await serve(adapter, { route }, { route: handler }, options)
  return { ...served, seen, call: served.api.route, last: () => seen.at(-1) }
}

export const jsonPost = (body, headers = {}) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json', ...headers },
  body,
})
