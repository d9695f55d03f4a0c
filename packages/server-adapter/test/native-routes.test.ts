// Each adapter beside a plain route of its framework, in one app, behind that framework's own plugins.
import { once } from 'node:events'
import fastifyCompress from '@fastify/compress'
import fastifyCookie from '@fastify/cookie'
import fastifyCors from '@fastify/cors'
import fastifyFormbody from '@fastify/formbody'
import { createClient } from '@routelock/client'
import { form, ndjson, sse } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import { toNodeListener } from '@routelock/server-adapter/node'
import compression from 'compression'
import cookieParser from 'cookie-parser'
import cors from 'cors'
import express from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { fromFastify, fromFetch, listen, raw } from '../../../test/support/servers.ts'

const origin = 'https://app.example'
const answerFor = ({ name }) => ({ name, padding: 'x'.repeat(5000) })
const OWN = { 'set-cookie': ['session=1', 'theme=2'], 'cache-control': 'no-store', vary: 'Accept-Language' }

async function* lone(item, signal) {
  yield item
  await once(signal, 'abort')
}

const Name = z.object({ name: z.string() })
const responses = { 200: Name.extend({ padding: z.string() }) }
const routes = {
  json: post({ path: '/json', body: Name, responses }),
  form: post({ path: '/form', body: form(Name), responses }),
  events: get({ path: '/events', responses: { 200: sse({ a: z.int() }) } }),
  rows: get({ path: '/rows', responses: { 200: ndjson(z.int()) } }),
  admin: get({ path: '/admin' }),
}
const reply = ({ body }) => ({ status: 200, body: answerFor(body), headers: OWN })
const service = implement(routes, {
  json: reply,
  form: reply,
  events: ({ signal }) => ({ status: 200, body: lone({ event: 'a', data: 1 }, signal) }),
  rows: ({ signal }) => ({ status: 200, body: lone(1, signal) }),
  admin: () => ({ status: 204 }),
})

const expressApp = (create) => () =>
  create()
    .use(cors({ origin: [origin], credentials: true }), compression(), cookieParser())
    .use(create.json(), create.urlencoded({ extended: false }))
    .use((_, response, next) => next(void response.cookie('visit', '1').set('cache-control', 'max-age=60')))
    .use('/admin', (_, response) => response.sendStatus(403))
    .use(toExpressMiddleware(service))
    .post('/plain', (request, response) =>
      response
        .append('set-cookie', OWN['set-cookie'])
        .set('cache-control', 'no-store')
        .vary(OWN.vary)
        .json(answerFor(request.body)),
    )

const honoApp = (name) => async () => {
  const [{ Hono }, { cors }, { compress }, { setCookie }] = await Promise.all(
    ['', '/cors', '/compress', '/cookie'].map((path) => import(name + path)),
  )
  const bodyOf = ({ req }) => (req.header('content-type')?.includes('json') ? req.json() : req.parseBody())
  const app = new Hono()
    .use(cors({ origin, credentials: true }), compress())
    .use(async (c, next) => {
      setCookie(c, 'visit', '1')
      c.header('cache-control', 'max-age=60')
      if (c.req.method === 'POST') await bodyOf(c)
      await next()
    })
    .use('/admin', async (c) => c.body(null, 403))
    .use(toHonoMiddleware(service))
    .post('/plain', async (c) => {
      for (const cookie of OWN['set-cookie']) c.header('set-cookie', cookie, { append: true })
      c.header('cache-control', 'no-store')
      c.header('vary', OWN.vary, { append: true })
      return c.json(answerFor(await bodyOf(c)))
    })
  return fromFetch(app.fetch)
}

const APPS = {
  'express 4': expressApp(express4),
  'express 5': expressApp(express),
  'hono 4.8': honoApp('hono4'),
  'hono 5': honoApp('hono'),
  async fastify() {
    const app = Fastify()
    await app.register(fastifyCors, { origin: [origin], credentials: true })
    await app.register(fastifyCompress).register(fastifyCookie).register(fastifyFormbody)
    app.addHook('onRequest', async ({ routeOptions }, reply) => {
      reply.setCookie('visit', '1').header('cache-control', 'max-age=60')
      if (routeOptions.url === '/admin') return reply.code(403).send()
    })
    app.register(toFastifyPlugin(service))
    app.post('/plain', ({ body }, reply) =>
      reply.headers({ ...OWN, vary: `${reply.getHeader('vary')}, ${OWN.vary}` }).send(answerFor(body)),
    )
    return fromFastify(app)
  },
  node() {
    const middlewares = [cors({ origin: [origin], credentials: true }), compression()]
    const listener = toNodeListener(service)
    async function plain(request, response) {
      const text = Buffer.concat(await request.toArray()).toString()
      const body = text.startsWith('{') ? JSON.parse(text) : Object.fromEntries(new URLSearchParams(text))
      response.appendHeader('set-cookie', OWN['set-cookie']).appendHeader('vary', OWN.vary)
      response.setHeader('cache-control', 'no-store').setHeader('content-type', 'application/json')
      response.end(JSON.stringify(answerFor(body)))
    }
    return async (request, response) => {
      for (const middleware of middlewares) await new Promise((next) => middleware(request, response, next))
      response.setHeader('set-cookie', 'visit=1').setHeader('cache-control', 'max-age=60')
      return (request.url === '/plain' ? plain : listener)(request, response)
    }
  },
}

/** Express adds an ETag to what its own `send` writes, and a charset, which JSON does not need. */
function comparable({ headers }) {
  const { date, etag, vary, 'content-type': type, ...others } = Object.fromEntries(headers)
  const varies = [...new Set(vary.toLowerCase().split(/, ?/))].sort()
  return { ...others, varies, type: type.split(';')[0], 'set-cookie': headers.getSetCookie().sort() }
}

describe.each(Object.keys(APPS))('%s', (name) => {
  const start = async () => listen(await APPS[name]())

  test.each([
    ['/json', 'application/json', '{"name":"Zoë"}'],
    ['/form', 'application/x-www-form-urlencoded', 'name=Zo%C3%AB'],
  ])('%s has the headers and body of a plain route', async (path, type, body) => {
    const url = await start()
    const init = { method: 'POST', headers: { origin, 'content-type': type, 'accept-encoding': 'gzip' }, body }
    const [own, plain] = [await fetch(url + path, init), await fetch(`${url}/plain`, init)]
    expect(comparable(own)).toEqual(comparable(plain))
    expect(await own.json()).toEqual(await plain.json())
    expect(comparable(own)).toMatchObject({
      'access-control-allow-origin': origin,
      'content-encoding': 'gzip',
      'cache-control': 'no-store',
      'set-cookie': ['session=1', 'theme=2', expect.stringContaining('visit=1')],
      varies: expect.arrayContaining(['accept-language', 'origin']),
    })
  })

  test("a refusal has the middlewares' headers too", async () => {
    const init = { method: 'POST', headers: { origin, 'content-type': 'application/json' }, body: '{}' }
    const { status, headers } = await fetch(`${await start()}/json`, init)
    expect([status, headers.get('access-control-allow-origin'), headers.getSetCookie().length]).toEqual([
      400,
      origin,
      1,
    ])
  })

  test.each(['events', 'rows'])('compression does not hold back a lone item of %s', async (route) => {
    const items = await createClient(wretch(await start()), routes)
      [route]()
      .orThrow()
    expect((await items.next()).done).toBe(false)
    await items.return()
  })

  if (name !== 'node')
    test('a path with dots does not get past the middlewares of the path that it stands for', async () => {
      const url = await start()
      for (const path of ['/json/../admin', '/x/%2e%2E/admin', '/./admin', '/x\\..\\admin'])
        expect([400, 403, 404], path).toContain((await raw(url, path)).status)
    })
})
