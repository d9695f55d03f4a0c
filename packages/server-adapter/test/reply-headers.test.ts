// Headers that reach a reply from elsewhere, and warnings about what a client will not get.
import { defineGroup, defineRoute, defineVersion, refusal, response } from '@routelock/contracts'
import { defineGuard, defineMiddleware, implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { fromFastify, fromFetch, jsonPost, listen, serve } from '../../../test/support/servers.ts'

const withHeaders = (shape) => get({ responses: { 204: response({ headers: z.object(shape) }) } })
const answering = (headers) => ({ route: () => ({ status: 204, headers }) })

describe.each([
  ['a guard', (headers) => defineGuard(() => ({ headers }))],
  ['a middleware', (headers) => defineMiddleware((_, next) => next({ headers }))],
])('a declared header from %s', (_, adding) => {
  const serving = (shape, added, own) =>
    serve('node', { route: withHeaders(shape) }, answering(own), { guards: [adding(added)] })

  test("counts as the reply's, unless the handler gives its own", async () => {
    const shape = { 'X-Left': z.int(), since: z.date(), etag: z.string() }
    const added = { 'x-left': '5', Since: new Date(0).toISOString(), etag: 'guard' }
    const { api } = await serving(shape, added, { etag: 'handler' })
    expect((await api.route()).headers).toEqual({ 'X-Left': 5, since: new Date(0), etag: 'handler' })
  })

  test.each(['many', '-1'])('is validated: %s', async (left) => {
    const { raw, errors } = await serving({ left: z.int().min(0).optional() }, { left })
    expect([(await raw('/')).status, errors[0].message]).toEqual([500, expect.stringContaining('headers.left')])
  })

  test("reaches an older caller in that caller's form", async () => {
    const march = defineVersion('2027-03-01')
    const wait = march.renamed('wait-ms', march.changed(z.int(), { was: z.int(), downgrade: (s) => s * 1000 }))
    const { raw } = await serving({ wait }, { wait: '2' })
    expect((await raw('/')).headers['wait-ms']).toBe('2000')
  })

  test('is left out if its older form is not valid in a header', async () => {
    const downgrade = (price) => (price ? `${price} €` : 'free')
    const price = defineVersion('2027-03-01').changed(z.int(), { was: z.string(), downgrade })
    const { raw } = await serving({ price }, { price: '5' }, { price: 0 })
    expect(await raw('/')).toMatchObject({ status: 204, headers: { price: 'free' } })
  })
})

async function warningsOf(routes, handlers, options = {}, call = async (_raw) => {}) {
  const warnings = []
  const { raw } = await serve('node', routes, handlers, { ...options, onWarning: (warning) => warnings.push(warning) })
  await call(raw)
  return warnings
}

test('a header that is stripped is named once, and its value is not', async () => {
  const route = withHeaders({ etag: z.string().optional() })
  const twice = (raw) => raw('/').then(() => raw('/'))
  const handlers = answering({ ETag: '"1"', 'cache-control': 'private', unset: undefined })
  for (const replies of ['enforce', 'strip'])
    expect(await warningsOf({ route }, handlers, { replies }, twice)).toEqual([
      expect.stringMatching(/header ETag was stripped .* Spell it etag\.$/),
      expect.stringMatching(/^(?!.*private).*header cache-control was stripped .* responses\.204\.headers/),
    ])
  const loose = get({ responses: { 204: response({ headers: z.looseObject({}) }) } })
  for (const route of [get(), loose]) expect(await warningsOf({ route }, handlers, {}, twice)).toEqual([])
})

describe("a problem document that the route's clients cannot read", () => {
  const Problem = z.object({ message: z.string() })
  const both = (responses) => {
    const group = defineGroup({ responses })
    return { route: group.route(post({ body: z.string() })), other: group.route(get()) }
  }
  const handlers = { route: () => Promise.reject(new Error()), other: () => ({ status: 204 }) }

  test.each([500, '5xx', 'default'])('under %s is warned of at start-up, once for a group', async (key) => {
    expect(await warningsOf(both({ [key]: Problem }), handlers)).toEqual([expect.stringMatching(/500 .* refusal\(/)])
    for (const fitting of [refusal(Problem, ({ message }) => ({ message })), z.object({ title: z.string() }), null]) {
      expect(await warningsOf(both({ [key]: fitting }), handlers)).toEqual([])
      const { api } = await serve('node', both({ [key]: fitting }), handlers)
      expect((await api.route({ body: '' })).status).toBe(500)
    }
  })

  test('is otherwise warned of when it is first sent', async () => {
    const options = { mapError: () => undefined, limits: { body: 5 } }
    expect(await warningsOf(both({ default: Problem }), handlers, options)).toEqual([])
    const calls = (raw) => Promise.all(['1', '""', '"too long"'].map((body) => raw('/', jsonPost(body))))
    const warnings = await warningsOf(both({ default: Problem }), handlers, options, calls)
    expect(warnings.map((warning) => /own (\d+)/.exec(warning)[1]).sort()).toEqual(['413', '500'])
  })
})

const NEXT = '</next>; rel="next"'
const linking = (options) => (service) =>
  express().use(
    (_, response, next) => response.links({ next: '/next' }) && next(),
    toExpressMiddleware(service, options),
  )

test.each([
  ['Express', linking()],
  ['Express with its habits', linking({ likeExpress: true })],
  [
    'Fastify',
    (service) =>
      fromFastify(
        Fastify()
          .addHook('onRequest', async (_, reply) => void reply.header('link', NEXT))
          .register(toFastifyPlugin(service)),
      ),
  ],
  [
    'Hono',
    (service) =>
      fromFetch(new Hono().use((c, next) => c.header('link', NEXT) ?? next(), toHonoMiddleware(service)).fetch),
  ],
])("the app's link on %s is joined with that of a deprecation", async (_, mount) => {
  const deprecation = { since: '2027-01-01', link: 'https://example.com/why' }
  const route = defineRoute({ method: 'GET', path: '/', deprecation, responses: { 200: z.int() } })
  const url = await listen(await mount(implement({ route }, { route: () => ({ status: 200, body: 1 }) })))
  expect((await fetch(url)).headers.get('link')).toBe(`<https://example.com/why>; rel="deprecation", ${NEXT}`)
})
