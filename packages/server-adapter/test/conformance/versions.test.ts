import { createClient, onDeprecation, urlOf } from '@routelock/client'
import { atVersion, defineGroup, defineRoute, defineVersion, refusal, response, sse } from '@routelock/contracts'
import { defineGuard, defineMiddleware, guarded } from '@routelock/server-adapter'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { adapterNames, fetchAt, jsonPost, record, serve } from '../../../../test/support/servers.ts'

const march = defineVersion('2027-03-01', { olderSunset: '2027-09-01', link: 'https://example.com/march' })
const june = defineVersion('2027-06-01')

const Invoice = z.object({
  id: z.int(),
  description: june.renamed('note', march.renamed('memo', z.string().min(1))),
  total: march.changed(z.string().regex(/^\d{1,3}\.\d\d$/), {
    was: z.int().min(0),
    upgrade: (cents) => (cents / 100).toFixed(2),
    downgrade: (decimal) => Math.round(Number(decimal) * 100),
  }),
  currency: march.required(z.enum(['EUR', 'USD']), { fallback: 'EUR' }),
  paid: march.removed(z.boolean(), { fill: (invoice) => invoice.state === 'paid' }),
  state: z.enum(['open', 'paid']),
})

const today = { id: 1, description: 'Desk', total: '12.50', currency: 'USD', state: 'paid' }
const oldest = { id: 1, memo: 'Desk', total: 1250, paid: true, state: 'paid' }

const routes = {
  get: defineRoute({ method: 'GET', path: '/invoice', query: z.strictObject({}), responses: { 200: Invoice } }),
  health: defineRoute({ method: 'GET', path: '/health', query: z.strictObject({}), responses: { 204: null } }),
}
const handlers = { get: () => ({ status: 200, body: { ...today, paid: false } }), health: () => ({ status: 204 }) }
const posting = (body) => defineRoute({ method: 'POST', path: '/', body, responses: { 204: null } })

describe.each(adapterNames)('%s', (adapter) => {
  test('each caller gets the form of its date, which need not be that of a version', async () => {
    const { api, raw } = await serve(adapter, routes, handlers)
    const inApril = { id: 1, note: 'Desk', total: '12.50', currency: 'USD', state: 'paid' }
    expect((await api.get()).body).toStrictEqual(today)
    expect((await raw('/invoice')).json).toStrictEqual(oldest)
    expect((await raw('/invoice?api-version=2001-01-01')).json).toStrictEqual(oldest)
    expect((await raw('/invoice?api-version=2027-04-17')).json).toStrictEqual(inApril)
    expect((await raw('/invoice?api%2Dversion=2027-03-01')).json).toStrictEqual(inApril)
    const headers = { 'Api-Version': '2027-03-01' }
    const byHeader = await raw('/invoice', { headers })
    expect([byHeader.json, byHeader.headers.vary]).toStrictEqual([inApril, 'Api-Version'])
    expect((await raw('/invoice?api-version=2027-06-01', { headers })).json).toStrictEqual(today)
    const unmarked = await raw('/health?api-version=2027-06-01')
    expect([unmarked.status, unmarked.headers.vary]).toEqual([204, undefined])
    expect([urlOf(routes.get), urlOf(routes.health)]).toEqual(['/invoice?api-version=2027-06-01', '/health'])
  })

  test('a later date, or text that is no date, is refused on every route', async () => {
    const { raw } = await serve(adapter, routes, handlers)
    const wrong = [
      '2027-06-02',
      '',
      'latest',
      '2027-02-30',
      '2027-3-1',
      '2027-03-01T00:00Z',
      '2027-03-01&api-version=2027-06-01',
    ]
    for (const path of ['/invoice', '/health'])
      for (const date of wrong) {
        const { status, json } = await raw(`${path}?api-version=${date}`)
        expect([status, json.issues[0].in, json.issues[0].path], date).toEqual([400, 'query', ['api-version']])
      }
    const { json } = await raw('/health', { headers: { 'api-version': '2028-01-01' } })
    expect(json.issues[0]).toMatchObject({
      in: 'headers',
      message: expect.stringContaining('Its newest is 2027-06-01'),
    })
  })

  test('a version with no marks is enough to refuse a newer client, and with none the name is an ordinary one', async () => {
    const { health } = routes
    const versioned = await serve(adapter, { health, march }, { health: handlers.health })
    expect((await versioned.raw('/health?api-version=2027-03-01')).status).toBe(204)
    expect((await versioned.raw('/health?api-version=2027-06-01')).status).toBe(400)
    const query = z.object({ 'api-version': z.string() })
    const plain = await record(adapter, defineRoute({ ...health, query }))
    await plain.raw('/health?api-version=v7')
    expect(plain.last().query).toEqual({ 'api-version': 'v7' })
  })

  test('an older request has issues in its own names, and is then held to the current schema', async () => {
    const body = Invoice.refine(({ description }) => description !== 'no', { path: ['description'] })
    const { raw, last, seen } = await record(adapter, posting(body))
    const issuesOf = async (changes) =>
      (await raw('/', jsonPost(JSON.stringify({ ...oldest, ...changes })))).json?.issues.map(({ path, code }) => [
        ...path,
        code,
      ])
    expect(await issuesOf({ memo: '', paid: 1 })).toEqual([
      ['memo', 'too_small'],
      ['paid', 'invalid_type'],
    ])
    expect(await issuesOf({ memo: 'no' })).toEqual([['memo', 'custom']])
    expect(await issuesOf({ total: 123_456_789 })).toEqual([['total', 'outdated']])
    expect(seen).toEqual([])
    expect(await issuesOf({ currency: 'USD', description: 'other' })).toBeUndefined()
    expect(last().body).toStrictEqual({ ...today, currency: 'EUR' })
  })

  test("an older caller's PATCH changes only what it names", async () => {
    const { raw, last } = await record(adapter, posting(Invoice.partial()))
    await raw('/', jsonPost('{"memo":"Lamp"}'))
    expect(last().body).toStrictEqual({ description: 'Lamp' })
  })

  test('a reply that the older schema cannot hold is a 500, for older callers alone', async () => {
    const size = march.changed(z.int(), { was: z.int().max(9), downgrade: (size) => size })
    const route = defineRoute({ method: 'GET', path: '/', responses: { 200: z.object({ sizes: z.array(size) }) } })
    const { api, raw, errors } = await serve(
      adapter,
      { route },
      { route: () => ({ status: 200, body: { sizes: [1, 10] } }) },
    )
    expect([(await api.route()).status, (await raw('/')).status]).toEqual([200, 500])
    expect(errors[0].message).toContain('body.sizes.1: Too big')
  })

  test('since and until give an address to one route after another, and then to none', async () => {
    const path = ({ id }) => `/orders/${id}`
    const before = defineGroup({ until: march })
    const all = {
      old: before.route({ method: 'PUT', params: z.object({ id: z.int() }), path, responses: { 409: z.int() } }),
      put: defineRoute({
        method: 'PUT',
        since: march,
        params: z.object({ order: z.int() }),
        path: ({ order }) => `/orders/${order}`,
        responses: { 200: z.int() },
      }),
      gone: before.route({ method: 'GET', path: '/gone', responses: { 204: null } }),
      fresh: defineRoute({ method: 'GET', since: june, path: '/fresh', responses: { 200: Invoice } }),
    }
    const { api, raw } = await serve(adapter, all, {
      old: ({ params }) => ({ status: 409, body: params.id }),
      put: ({ params }) => ({ status: 200, body: params.order }),
      gone: () => ({ status: 204 }),
      fresh: handlers.get,
    })
    expect(Object.keys(api)).toEqual(['put', 'fresh'])
    expect(await api.put({ params: { order: 7 } })).toMatchObject({ status: 200, body: 7 })
    expect(await raw('/orders/7', { method: 'PUT' })).toMatchObject({
      status: 409,
      json: 7,
      headers: { sunset: expect.any(String) },
    })
    expect([(await raw('/gone')).status, (await raw('/gone?api-version=2027-03-01')).status]).toEqual([204, 410])
    expect((await raw('/fresh')).json).toStrictEqual(today)
  })

  test('a guard sees what the handler will get, whatever the date', async () => {
    const route = defineRoute({
      method: 'GET',
      params: z.object({ org: march.changed(z.string(), { was: z.int(), upgrade: (id) => `org_${id}` }) }),
      path: ({ org }) => `/orgs/${org}`,
      headers: z.object({
        'X-Team': march.renamed('X-Group', z.string()),
        'x-level': march.changed(z.int(), { was: z.enum(['low', 'high']), upgrade: (name) => name.length }),
        'x-region': march.required(z.string(), { fallback: 'eu' }),
      }),
      cookies: z.object({ sid: march.renamed('session', z.string()) }),
      responses: { 200: z.array(z.array(z.string())), 401: null },
    })
    const guard = defineGuard(({ params, header, cookie }) => {
      if (!header('x-team')) return { status: 401 }
      return { context: { saw: [params.org, header('X-TEAM'), header('x-level'), header('x-region'), cookie('sid')] } }
    })
    const handler = guarded(route, [guard], ({ params, headers, cookies, context }) => ({
      status: 200,
      body: [context.saw, [params.org, ...Object.values(headers), cookies.sid].map(String)],
    }))
    const { raw } = await serve(adapter, { route }, { route: handler })
    const headers = {
      'x-group': 'mine',
      'x-team': 'theirs',
      'x-level': 'high',
      'x-region': 'us',
      cookie: 'sid=b; session=a',
    }
    const expected = ['org_7', 'mine', '4', 'eu', 'a']
    expect((await raw('/orgs/7', { headers })).json).toEqual([expected, expected])
    // A browser with an older page holds the cookie that today's server has set.
    expect((await raw('/orgs/7', { headers: { ...headers, cookie: 'sid=a' } })).json).toEqual([expected, expected])
    expect((await raw('/orgs/7', { headers: { 'x-team': 'theirs' } })).status).toBe(401)
    expect((await raw('/orgs/7', { headers: { ...headers, 'x-level': '4' } })).status).toBe(400)
  })

  test('a guard reads a verbatim cookie as the handler does, at every date', async () => {
    const route = defineRoute({
      method: 'GET',
      path: '/',
      cookies: z.object({ raw: z.string(), sid: march.renamed('session', z.string()) }),
      verbatimCookies: ['raw'],
      responses: { 200: z.array(z.string()) },
    })
    const guard = defineGuard(({ cookie }) => ({ context: { saw: [cookie('raw'), cookie('sid')] } }))
    const handler = guarded(route, [guard], ({ cookies, context }) => ({
      status: 200,
      body: [...context.saw, cookies.raw, cookies.sid],
    }))
    const { raw } = await serve(adapter, { route }, { route: handler })
    for (const path of ['/', '/?api-version=2027-03-01'])
      expect((await raw(path, { headers: { cookie: 'raw=%61; sid=%62' } })).json).toEqual(['%61', 'b', '%61', 'b'])
  })

  test("guards' replies, refusals, response headers and events are translated too, and a middleware sees today's", async () => {
    const Problem = z.object({ message: march.renamed('error', z.string()) })
    const headers = z.object({ 'x-count': march.renamed('x-total', z.int()) })
    const route = defineRoute({
      method: 'GET',
      path: '/',
      query: z.object({ n: z.int().optional() }),
      responses: {
        200: response({ body: sse({ changed: Invoice }), headers }),
        default: refusal(Problem, ({ message }) => ({ message })),
      },
    })
    const seen = []
    const guards = [
      defineMiddleware(async (_, next) => void seen.push((await next()).headers)),
      defineGuard(({ header }) => (header('x-deny') ? { status: 403, body: { message: 'No' } } : undefined)),
    ]
    const reply = () => ({ status: 200, headers: { 'x-count': 1 }, body: [{ event: 'changed', data: today }] })
    const { raw, url } = await serve(adapter, { route }, { route: reply }, { guards })
    const result = await createClient(wretch(url).fetchPolyfill(fetchAt), atVersion({ route }, '2027-01-01')).route()
    expect([result.headers, seen[0]]).toEqual([{ 'x-total': 1 }, { 'x-count': 1 }])
    expect(await Array.fromAsync(result.body)).toEqual([{ event: 'changed', data: oldest }])
    expect((await raw('/', { headers: { 'x-deny': '1' } })).json).toEqual({ error: 'No' })
    expect((await raw('/?n=x')).json).toEqual({ error: 'The request does not match the contract' })
  })

  test('older callers are told of their sunset, and the server is told of them', async () => {
    const [older, notices] = [[], []]
    const guards = [defineGuard(() => ({ context: { user: 'ann' } }))]
    const { url, raw } = await serve(adapter, routes, handlers, {
      guards,
      onOlderVersion: (request) => older.push(request),
    })
    const http = wretch(url)
      .fetchPolyfill(fetchAt)
      .middlewares([onDeprecation((notice) => notices.push(notice))])
    await createClient(http, routes).get()
    await raw('/health')
    expect([older, notices]).toEqual([[], []])
    await createClient(http, atVersion(routes, '2027-01-01')).get()
    expect(notices).toMatchObject([{ since: new Date('2027-03-01'), sunset: new Date('2027-09-01'), link: march.link }])
    expect((await raw('/invoice?api-version=2027-04-01')).headers.sunset).toBeUndefined()
    expect(older.map(({ route, version, context }) => [route === routes.get, version, context.user])).toEqual([
      [true, undefined, 'ann'],
      [true, '2027-04-01', 'ann'],
    ])
  })
})
