import { createRequire } from 'node:module'
import { createClient, isRouteError, routeOf, send } from '@routelock/client'
import { response, text } from '@routelock/contracts'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'
import { listen } from '../../../test/support/servers.ts'

const Message = z.object({ message: z.string() })
const route = get({ path: '/a', responses: { 200: Message, 401: Message, '5xx': Message } })
const html = { 'content-type': 'text/html', 'x-from': 'proxy' }

describe('a result', () => {
  test.each([
    [200, '<h1>secret</h1>', 'invalid-response'],
    [200, '', 'invalid-response'],
    [502, '<h1>secret</h1>', 'invalid-response'],
    [401, '{"error":"secret"}', 'invalid-response'],
    [404, 'secret', 'undeclared'],
    [201, 'secret', 'undeclared'],
  ])('for %i %s is %s, and keeps what came', async (status, body, expected) => {
    const result = await send((await scripted([status, body, html])).http, route)
    expect(result).toBeInstanceOf(Error)
    expect(result).toMatchObject({ ok: false, status: expected, body, response: { status } })
    expect(result.response.headers.get('x-from')).toBe('proxy')
    expect(result.message).toContain(`GET /a failed: ${expected} (HTTP ${status})`)
    expect(result.message).not.toContain('secret')
  })

  test("is 'invalid-response' for a wrong header, or a page where text is declared", async () => {
    const { http } = await scripted([200, 'page', html])
    const withHeader = get({ responses: { 200: response({ headers: z.object({ n: z.int() }) }) } })
    expect((await send(http, withHeader)).issues).toMatchObject([{ in: 'headers', path: ['n'] }])
    expect(await send(http, get({ responses: { 200: text() } }))).toMatchObject({
      status: 'invalid-response',
      body: 'page',
    })
  })

  test("is 'network' when the connection drops, before or during the body", async () => {
    const drop = (request) => request.socket.destroy()
    const cut = (request, response) => response.write('{"mess', () => drop(request))
    for (const listener of [drop, cut])
      expect(await send(wretch(await listen(listener)), route)).toMatchObject({
        status: 'network',
        cause: expect.any(Error),
      })
  })

  test("is 'timeout' when the body stalls", async () => {
    const http = wretch(await listen((_, response) => response.write('{')))
    expect((await send(http, route, {}, { timeout: 50 })).status).toBe('timeout')
    expect((await send(http, route, {}, { signal: AbortSignal.timeout(50) })).status).toBe('timeout')
    expect((await createClient(http, { route }, { timeout: 50 }).route()).status).toBe('timeout')
  })

  test("is 'aborted', with nothing sent, for a signal that has fired", async () => {
    const { http, requests } = await scripted([200, '{}'])
    expect(await send(http, route, {}, { signal: AbortSignal.abort('why') })).toMatchObject({
      status: 'aborted',
      cause: 'why',
    })
    expect(requests).toEqual([])
  })

  test("is 'invalid-request' for a header with a line break", async () => {
    const { http, requests } = await scripted([204])
    const declared = await send(http, get({ headers: z.object({ a: z.string() }) }), {
      headers: { a: 'secret\r\nb: 1' },
    })
    const extra = await send(http, get(), {}, { headers: { a: 'x\n' } })
    expect([declared.message, extra.status, requests]).toEqual([
      'GET / failed: invalid-request at headers.a',
      'invalid-request',
      [],
    ])
  })

  test('needs neither AbortSignal.any nor throwIfAborted, and leaves no listener behind', async () => {
    const { http } = await scripted([204])
    const spies = [vi.spyOn(AbortSignal, 'any'), vi.spyOn(AbortSignal.prototype, 'throwIfAborted')]
    onTestFinished(() => vi.restoreAllMocks())
    const { signal } = new AbortController()
    expect((await send(http, get(), {}, { signal, timeout: 5000 })).status).toBe(204)
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([])
    expect((await import('node:events')).getEventListeners(signal, 'abort')).toEqual([])
  })
})

describe('a request', () => {
  test.each([
    ['/api/', '/api/a?q=1'],
    ['/api?key=1', '/api/a?key=1&q=1'],
    ['/api/?key=1', '/api/a?key=1&q=1'],
  ])('joins the base URL %s', async (base, url) => {
    const { http, requests } = await scripted([204])
    await send(http.url(base), get({ path: '/a', query: z.object({ q: z.int() }) }), { query: { q: 1 } })
    expect(requests[0].url).toBe(url)
  })

  test('passes unknown options to fetch intact, and tells middlewares its route', async () => {
    const fetch = vi.fn(async () => new Response(null, { status: 204 }))
    const next = { revalidate: 5, tags: ['a'] }
    const byId = get({ params: z.object({ id: z.int() }), path: ({ id }) => `/${id}` })
    await send(
      wretch('').options({ cache: 'no-store' }).fetchPolyfill(fetch),
      byId,
      { params: { id: 1 } },
      { next, timeout: 999 },
    )
    const [url, options] = fetch.mock.calls[0]
    expect([url, options.cache, options.timeout]).toEqual(['/1', 'no-store', undefined])
    expect(options.next).toBe(next)
    expect(routeOf(options)).toEqual({ route: byId, template: '/{id}' })
  })

  test('may leave out the headers that the instance supplies', async () => {
    const { http, requests } = await scripted([204])
    const secured = post({ headers: z.object({ Authorization: z.string(), n: z.int() }) })
    const api = createClient(http.auth('Bearer a'), { secured }, { instanceHeaders: ['authorization'] })
    await api.secured({ headers: { n: 1 } }).orThrow()
    expect(requests[0].headers).toMatchObject({ authorization: 'Bearer a', n: '1' })
    expect((await api.secured({ headers: {} })).issues).toMatchObject([{ path: ['n'] }])
    expect((await send(http, secured, { headers: { n: 1 } })).issues).toMatchObject([{ path: ['Authorization'] }])
  })
})

describe('handling', () => {
  const failing = async (status, options = {}) =>
    createClient((await scripted([status, '{"message":"m"}'])).http, { route }, options)
  const all = { 503: () => 'status', undeclared: () => 'undeclared', '5xx': () => 'range', default: () => 'default' }

  test('looks up the status, then the range, then default', async () => {
    const outcomes = []
    for (const status of [200, 503, 404, 500, 401]) outcomes.push(await (await failing(status)).route().handle(all))
    expect(outcomes).toEqual([{ message: 'm' }, 'status', 'undeclared', 'range', 'default'])
    expect(await (await failing(404)).route().handle({ '4xx': ({ status }) => status })).toBe('undeclared')
  })

  test('the app-wide fallback runs only where the call site did not handle the failure', async () => {
    const onError = vi.fn()
    const api = await failing(401, { onError })
    await api.route()
    await api.route().handle({ 401: () => null })
    await expect(api.route({}, { signal: AbortSignal.abort() }).orThrow()).rejects.toMatchObject({ status: 'aborted' })
    expect(onError).not.toHaveBeenCalled()
    const thrown = await api
      .route()
      .handle({ '5xx': () => null })
      .catch((error) => error)
    expect(onError).toHaveBeenCalledExactlyOnceWith(thrown)
    expect([
      isRouteError(thrown),
      isRouteError(thrown, route),
      isRouteError(thrown, get()),
      isRouteError(null),
    ]).toEqual([true, true, false, false])
  })

  test("a failure becomes the app's own error, per call or per client, and is not wrapped again", async () => {
    class FormError extends Error {}
    const toFormError = vi.fn(({ body }) => {
      throw new FormError(body.message)
    })
    const api = await failing(401, { onError: toFormError })
    await expect(api.route().orThrow()).rejects.toStrictEqual(new FormError('m'))
    await expect(api.route().handle({ 401: toFormError, default: () => 'wrapped' })).rejects.toStrictEqual(
      new FormError('m'),
    )
    expect(toFormError).toHaveBeenCalledTimes(2)
  })

  test('204 is success, 406 goes to sign-in, 422 is typed, and other errors have no JSON', async () => {
    const save = post({ responses: { 204: null, 406: null, 422: Message, default: null } })
    const { http } = await scripted([204], [406], [422, '{"message":"m"}'], [500, 'Oops', html])
    const handlers = { 406: () => 'sign in', 422: ({ body }) => body.message, default: ({ status }) => status }
    const outcomes = []
    for (let count = 0; count < 4; count++) outcomes.push(await send(http, save).handle(handlers))
    expect(outcomes).toEqual([undefined, 'sign in', 'm', 500])
  })

  test('terse wire names are mapped to readable ones', async () => {
    const Tile = z.codec(z.object({ t: z.string(), w: z.int() }), z.object({ title: z.string(), width: z.int() }), {
      decode: ({ t, w }) => ({ title: t, width: w }),
      encode: ({ title, width }) => ({ t: title, w: width }),
    })
    const { http, requests } = await scripted([200, '{"t":"b","w":2}'])
    const saved = await send(http, post({ body: Tile, responses: { 200: Tile } }), {
      body: { title: 'a', width: 1 },
    }).orThrow()
    expect([requests[0].body, saved]).toEqual(['{"t":"a","w":1}', { title: 'b', width: 2 }])
  })
})

test('the ESM and CommonJS copies work with each other', async () => {
  const require = createRequire(import.meta.url)
  const foreign = require('@routelock/contracts').defineRoute({
    method: 'GET',
    path: '/',
    responses: { 200: require('zod').date() },
  })
  const { http } = await scripted([200, '"2026-01-01T00:00:00Z"'], [500])
  const api = createClient(http, { foreign })
  expect(await api.foreign().orThrow()).toEqual(new Date('2026-01-01'))
  expect(require('@routelock/client').isRouteError(await api.foreign(), foreign)).toBe(true)
})
