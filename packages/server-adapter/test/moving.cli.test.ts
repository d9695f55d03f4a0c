import { inspect } from 'node:util'
import { send } from '@routelock/client'
import { asJson, defineGroup, ndjson, refusal, response, sse, text } from '@routelock/contracts'
import { toOpenApi } from '@routelock/openapi'
import { guarded, implement } from '@routelock/server-adapter'
import { fromExpress, toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFetch } from '@routelock/server-adapter/fetch'
import express from 'express'
import * as fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { jsonReport, routeModule, scratch } from '../../../test/support/cli.ts'
import { anySpec, build, valuesOf } from '../../../test/support/generator/index.ts'
import { spoilJson } from '../../../test/support/generator/spoil.ts'
import { get, post } from '../../../test/support/routes.ts'
import { runs } from '../../../test/support/runs.ts'
import { scripted } from '../../../test/support/scripted.ts'
import { adapterNames, jsonPost, listen, raw, record, serve } from '../../../test/support/servers.ts'

function observed(responses, replies = 'observe') {
  const warnings = []
  let reply
  const route = get({ responses })
  const call = toFetch(
    implement({ route }, { route: () => reply }, { replies, onError() {}, onWarning: (text) => warnings.push(text) }),
  )
  const places = () => warnings.flatMap((text) => /: responses\.(\S+) .*sent as it is/.exec(text)?.[1] ?? [])
  return {
    warnings,
    places,
    answer(given) {
      reply = given
      return call('http://local')
    },
  }
}

describe("replies: 'observe'", () => {
  const cents = z.codec(z.string(), z.number(), { decode: Number, encode: (n) => n.toFixed(2) })
  const Row = z.object({ at: z.date(), big: z.bigint(), price: cents, name: z.string() })
  const row = { at: new Date(0), big: 1n, price: 2, name: 'a' }
  const written = { at: '1970-01-01T00:00:00.000Z', big: '1', price: '2.00', name: 'a' }

  test('sends wrong values and other keys, writes the rest properly, and reports each place once with no value', async () => {
    const Tagged = z.discriminatedUnion('kind', [Row.extend({ kind: z.literal('row') })])
    const { answer, places, warnings } = observed({
      200: z.object({ rows: z.array(Tagged).max(1), byId: z.record(z.string(), Row.nullable()) }),
    })
    const bodyOf = (base) => ({
      rows: [
        { ...base, kind: 'row', name: 777 },
        { ...base, kind: 'row', name: undefined, hash: 'secret' },
      ],
      byId: { secret: { ...base, more: [1] } },
    })
    for (let count = 0; count < 2; count++)
      expect(await (await answer({ status: 200, body: bodyOf(row) })).json()).toEqual(bodyOf(written))
    expect(places()).toEqual(['200.body.rows', '200.body.rows[].name', '200.body.rows[].hash', '200.body.byId.*.more'])
    expect([warnings[0].includes('every key'), /secret|777/.test(warnings.join())]).toEqual([true, false])
  })

  test('encodes a right value of a codec that is one member of a union', async () => {
    const renamed = z.codec(z.object({ n: z.int() }), z.object({ count: z.int() }), {
      decode: ({ n }) => ({ count: n }),
      encode: ({ count }) => ({ n: count }),
    })
    const { answer, places } = observed({ 200: z.union([Row, renamed]) })
    expect([await (await answer({ status: 200, body: { count: 1 } })).json(), places()]).toEqual([{ n: 1 }, []])
  })

  test("keeps back what a model's toJSON does", async () => {
    const body = { name: 'a', password: 'secret', toJSON: () => ({ name: 'a', id: 1 }) }
    expect(await (await observed({ 200: Row.pick({ name: true }) }).answer({ status: 200, body })).json()).toEqual({
      name: 'a',
      id: 1,
    })
  })

  test.each([
    [{ 200: Row }, { status: 418, body: { n: 1n } }, '{"n":"1"}', '418'],
    [{ 200: null }, { status: 200, body: [] }, '[]', '200.body'],
    [
      { 200: z.object({}).and(z.record(z.string().max(1), z.int())) },
      { status: 200, body: { bc: 1 } },
      '{"bc":1}',
      '200.body.bc',
    ],
    [{ 200: z.record(z.enum(['a']), z.int()) }, { status: 200, body: { a: 1, b: 2 } }, '{"a":1,"b":2}', '200.body.b'],
    [{ 200: text() }, { status: 200, body: { a: 1 } }, '{"a":1}', '200'],
    [
      { 200: ndjson(Row) },
      { status: 200, body: [{ ...row, name: 1 }] },
      JSON.stringify({ ...written, name: 1 }),
      '200.body.name',
    ],
    [
      { 200: sse({ row: Row }) },
      { status: 200, body: [{ event: 'other', data: 1 }] },
      'event: other\ndata: 1\n',
      '200.body.event',
    ],
  ])('covers statuses, kinds and stream items: %#', async (responses, reply, sent, place) => {
    const { answer, places } = observed(responses)
    const response = await answer(reply)
    expect([response.status, await response.text(), places()]).toEqual([
      reply.status,
      expect.stringContaining(sent),
      [place],
    ])
  })

  test('covers headers', async () => {
    const { answer, places } = observed({
      200: response({ headers: z.object({ 'last-modified': z.date(), total: z.int() }) }),
    })
    const { headers } = await answer({
      status: 200,
      headers: { 'last-modified': new Date(0), total: 'many', other: 1 },
    })
    expect(Object.fromEntries(headers)).toMatchObject({
      'last-modified': 'Thu, 01 Jan 1970 00:00:00 GMT',
      total: 'many',
      other: '1',
    })
    expect(places()).toEqual(['200.headers.total', '200.headers.other'])
  })

  test('remembers a bounded number of places', async () => {
    const { answer, warnings } = observed({ 200: z.object({}) })
    const keys = fc.sample(fc.stringMatching(/^[a-z]{8}$/), { seed: 1, numRuns: 1000 })
    await answer({ status: 200, body: Object.fromEntries(keys.map((key) => [key, 1])) })
    expect([warnings.length, warnings.at(-1)]).toEqual([202, expect.stringContaining('No more')])
  })

  test('is chosen for each route by a function', async () => {
    const { answer, warnings } = observed({ 200: Row }, ({ method }) => (method === 'GET' ? 'enforce' : 'observe'))
    expect([(await answer({ status: 200, body: {} })).status, warnings]).toEqual([500, []])
    expect(() => observed({ 200: Row }, 'observed')).toThrow("'enforce' or 'observe'")
  })

  test('never fails, and with nothing to report sends what enforcing does', async () => {
    const cases = anySpec.chain((spec) =>
      fc.tuple(fc.constant(spec), valuesOf(spec), fc.option(fc.array(fc.nat(99), { minLength: 2, maxLength: 4 }))),
    )
    const holds = async ([spec, value, dice]) => {
      const reply = { status: 200, body: dice ? spoilJson(value, dice) : value }
      const [lenient, strict] = await Promise.try(() =>
        ['observe', 'enforce'].map((mode) => observed({ 200: build(spec) }, mode)),
      ).catch(() => fc.pre(false))
      const [ours, theirs] = [await lenient.answer(reply), await strict.answer(reply)]
      expect(ours.status).toBe(200)
      if (!lenient.places().length)
        expect([theirs.status, await ours.text().then((own) => own && JSON.parse(own))], inspect(reply)).toEqual([
          200,
          await theirs.text().then((own) => own && JSON.parse(own)),
        ])
    }
    await fc.assert(fc.asyncProperty(cases, holds), runs({ quick: 200, full: 2000 }))
  })
})

describe("a team's own envelope", () => {
  const Envelope = z.object({ code: z.int(), fields: z.array(z.string()) })
  const own = refusal(Envelope, ({ status, issues }) => ({ code: status, fields: issues.map(({ code }) => code) }))
  const api = defineGroup({ responses: { default: own } })
  const routes = {
    save: api.route({ method: 'POST', path: '/', body: z.object({ n: z.int() }), responses: { 204: null } }),
    other: api.route({ method: 'POST', path: '/other', body: z.int(), responses: { 204: null, 422: own } }),
  }
  const handlers = { save: () => Promise.reject(new Error('secret')), other: () => ({ status: 204 }) }

  test.each(adapterNames)('is on every refusal, on %s', async (adapter) => {
    const { raw: ask, api: client } = await serve(adapter, routes, handlers, { limits: { body: 50 } })
    const answers = [
      await ask('/', jsonPost('{}')),
      await ask('/', jsonPost(`{"a":"${'a'.repeat(500)}"}`)),
      await ask('/', jsonPost('{}', { 'content-type': 'text/csv' })),
      await ask('/other', jsonPost('{}')),
    ]
    expect(answers.map(({ status, json }) => [status, json])).toEqual(
      [400, 413, 415, 422].map((code) => [code, { code, fields: /400|422/.test(code) ? ['invalid_type'] : [] }]),
    )
    expect(await client.save({ body: { n: 1 } })).toMatchObject({ status: 500, body: { code: 500 } })
  })

  test('is on the 404 and 405 of a whole server, and in the export', async () => {
    const { raw: ask } = await serve('node', routes, handlers)
    expect([(await ask('/none')).json.code, await ask('/')]).toMatchObject([
      404,
      { json: { code: 405 }, headers: { allow: 'POST' } },
    ])
    expect(JSON.stringify(await toOpenApi(routes))).not.toMatch(/problem|InvalidRequest/)
  })
})

describe('fromExpress', () => {
  const route = post({
    params: z.object({ id: z.int() }),
    path: ({ id }) => `/issues/${id}`,
    body: z.object({ n: z.int() }),
  })

  async function behind(middleware) {
    const handler = vi.fn(() => ({ status: 204 }))
    const service = implement({ route }, { route: guarded(route, [fromExpress(middleware)], handler) })
    const app = express()
      .use(toExpressMiddleware(service))
      .use((error, _request, response, _next) => response.status(error.status).end())
    const { status, headers } = await raw(await listen(app), '/issues/7', jsonPost('{"n":1}'))
    return [status, handler.mock.calls.length, headers.seen]
  }

  test.each([
    [
      'goes on',
      ({ route, params }, response, next) => next(void response.set('seen', `${route.path} ${params.id}`)),
      [204, 1, '/issues/:id 7'],
    ],
    ['reads the body', express.json(), [204, 1, undefined]],
    ['answers', (_, response) => response.sendStatus(429), [429, 0, undefined]],
    ['answers and goes on', (_, response, next) => next(void response.sendStatus(401)), [401, 0, undefined]],
    ['passes an error', (_request, _response, next) => next({ status: 403 }), [403, 0, undefined]],
    ['rejects', () => Promise.reject({ status: 402 }), [402, 0, undefined]],
  ])('takes a middleware that %s', async (_, middleware, expected) => {
    expect(await behind(middleware)).toEqual(expected)
  })

  test('lets nothing through on another adapter', async () => {
    const { call, seen } = await record('fetch', get(), {
      guards: [fromExpress((_request, _response, next) => next())],
    })
    expect([(await call()).response.status, seen]).toEqual([500, []])
  })
})

test('asJson takes text that is not JSON as a string', async () => {
  const { raw: ask, seen } = await record('node', get({ query: z.object({ size: asJson(z.string()) }) }))
  for (const size of ['%2260%22', 'any']) await ask(`/?size=${size}`)
  expect(seen.map(({ query }) => query.size)).toEqual(['60', 'any'])
})

test('a transform of an object with no keys gives no warning', async () => {
  const [route, onWarning] = [get({ responses: { 200: z.strictObject({}).transform(() => null) } }), vi.fn()]
  const service = implement({ route }, { route: () => ({ status: 200, body: {} }) }, { onWarning })
  expect([
    await send(wretch('http://local').fetchPolyfill(toFetch(service)), route).orThrow(),
    onWarning.mock.calls,
  ]).toEqual([null, []])
})

test('verify names the keys that a move would strip, and passes', async () => {
  const module = scratch().write(
    'api.ts',
    routeModule(
      "method: 'GET', responses: { 200: z.array(z.object({ at: z.date() }).transform(({ at }) => ({ when: at }))) }",
    ),
  )
  const { url } = await scripted([200, '[{"at":"2027-01-01T00:00:00Z","legacy":1}]'])
  expect(await jsonReport('verify', module, '--url', url)).toMatchObject({
    code: 0,
    changes: [{ location: 'GET / 200 response body[].legacy', message: expect.stringContaining('strip') }],
  })
})
