import cors from '@fastify/cors'
import { sse } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { expect, test, vi } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { fromFastify, fromFetch, jsonPost, listen, raw, record } from '../../../test/support/servers.ts'

const service = implement(
  {
    feed: get({ path: '/feed', responses: { 200: sse({ a: z.int() }) } }),
    echo: post({ path: '/echo', body: z.object({ a: z.int() }), responses: { 200: z.json() } }),
  },
  {
    feed: () => ({ status: 200, body: [{ event: 'a', data: 1 }] }),
    echo: ({ body, context }) => ({ status: 200, body: { ...body, ...context }, headers: { 'set-cookie': 'b=2' } }),
  },
)

test('Fastify hooks and plugins apply, streams included, and other routes keep their parsers', async () => {
  const app = Fastify()
  const urls = []
  await app.register(cors, { origin: '*' })
  app.addHook('onRequest', async (request) => void urls.push(request.routeOptions.url))
  app.register(toFastifyPlugin(service, { context: (request) => ({ ip: request.ip }) }), { prefix: '/:tenant/v1' })
  app.post('/own', (request) => request.body)
  const url = await listen(await fromFastify(app))
  expect((await raw(url, '/t/v1/feed')).headers).toMatchObject({
    'access-control-allow-origin': '*',
    'content-type': 'text/event-stream',
  })
  expect((await raw(url, '/t/v1/echo', jsonPost('{"a":1}'))).json).toEqual({ a: 1, ip: '127.0.0.1' })
  expect((await raw(url, '/own', jsonPost('{"b":1}'))).json).toEqual({ b: 1 })
  expect(urls).toEqual(['/:tenant/v1/feed', '/:tenant/v1/echo', '/own'])
  expect((await app.inject({ method: 'POST', url: '/t/v1/echo', payload: { a: 2 } })).json()).toMatchObject({ a: 2 })
})

test("Express keeps earlier cookies, later routes, and other middlewares' errors", async () => {
  const app = express()
    .use((request, response, next) => next(response.cookie('a', '1') && request.headers.fail && new Error('denied')))
    .use(express.raw({ type: '*/*' }))
    .use(toExpressMiddleware(service))
    .get('/echo', (_, response) => response.send('own'))
    .use((error, _request, response, _next) => response.status(403).send(error.message))
  const url = await listen(app)
  expect(await raw(url, '/echo', jsonPost('{"a":1}'))).toMatchObject({
    json: { a: 1 },
    headers: { 'set-cookie': ['a=1; Path=/', 'b=2'] },
  })
  expect((await raw(url, '/echo')).text).toBe('own')
  expect((await raw(url, '/echo', jsonPost('{"a":1}', { fail: '1' }))).text).toBe('denied')
})

test('Hono keeps earlier headers, a body that was read, and its base path', async () => {
  const app = new Hono()
    .basePath('/v1')
    .use(async (c, next) => {
      c.header('x-a', `${(await c.req.json()).a}`)
      await next()
    })
    .use(toHonoMiddleware(service))
  expect(await raw(await listen(fromFetch(app.fetch)), '/v1/echo', jsonPost('{"a":1}'))).toMatchObject({
    json: { a: 1 },
    headers: { 'x-a': '1' },
  })
})

test.each(['node', 'fastify'])('%s builds no Request or Response, and compiles a schema once', async (adapter) => {
  const { raw } = await record(adapter, post({ body: z.object({ a: z.int() }) }))
  // The second request is the one that compiles.
  for (const body of ['{"a":0}', '{"a":1}']) await raw('/', jsonPost(body))
  const spies = ['Request', 'Response', 'Function'].map((name) => vi.spyOn(globalThis, name))
  const { status } = await raw('/', jsonPost('{"a":2}'))
  const calls = spies.map((spy) => spy.mock.calls.length)
  vi.restoreAllMocks()
  expect([status, calls]).toEqual([204, [0, 0, 0]])
})
