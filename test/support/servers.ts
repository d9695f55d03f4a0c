import { once } from 'node:events'
import { createServer, request } from 'node:http'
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
  'express 4': withExpress(express4, false),
  'express 5': withExpress(express, false),
  'express 4 with parsers': withExpress(express4, true),
  'express 5 with parsers': withExpress(express, true),
}

export const adapterNames = Object.keys(adapters)

/** Sends bytes exactly as given, with none of fetch's tidying. */
export function raw(url, path, { method = 'GET', headers = {}, body } = {}) {
  const { port, pathname } = new URL(url)
  return new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, path: pathname.replace(/\/$/, '') + path, method, headers, agent: false }
    const outgoing = request(options, async (response) => {
      const text = Buffer.concat(await response.toArray().catch(() => [])).toString()
      const json = text && /json(;|$)/.test(response.headers['content-type']) ? JSON.parse(text) : undefined
      resolve({ status: response.statusCode, headers: response.headers, text, json })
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
  const url = `${await listen(await adapters[adapter](service, adapterOptions))}/api`
  return { url, errors, api: createClient(wretch(url), routes), raw: (path, init) => raw(url, path, init) }
}

/** Serves one route whose handler records its input and answers 204. */
export async function record(adapter, route, options = {}) {
  const seen = []
  const handler = ({ params, query, headers, body }) => {
    seen.push({ params, query, headers, body })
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
