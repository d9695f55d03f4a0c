// Each wretch feature keeps working. These tests also pin the internal fields that `exchange.ts` reads.
import { send } from '@routelock/client'
import { ndjson } from '@routelock/contracts'
import { expect, test, vi } from 'vitest'
import wretch from 'wretch'
import AbortAddon from 'wretch/addons/abort'
import BasicAuthAddon from 'wretch/addons/basicAuth'
import { dedupe, retry, throttlingCache } from 'wretch/middlewares'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'

const responses = { 200: z.int(), 204: null, 401: z.string(), 503: z.string() }
const route = get({ path: '/a', responses })
const withToken = get({ path: '/a', headers: z.object({ authorization: z.string() }), responses })
const hang = () => {}

test('auth, basicAuth, defer and a Headers object all reach the server', async () => {
  const { http, url, requests } = await scripted([204])
  await send(http.auth('Bearer a'), route)
  await send(http.addon(BasicAuthAddon).basicAuth('u', 'p'), route)
  await send(wretch(url.replace('//', '//u:p@')).addon(BasicAuthAddon), route)
  await send(
    http.defer((request) => request.auth('late')),
    route,
  )
  await send(
    http.options({ headers: new Headers({ authorization: 'object' }) }).defer((request) => request.accept('*/*')),
    route,
  )
  expect(requests.map(({ headers }) => headers.authorization)).toEqual([
    'Bearer a',
    'Basic dTpw',
    'Basic dTpw',
    'late',
    'object',
  ])
})

test("the call's header wins over any spelling on the instance", async () => {
  const { http, requests } = await scripted([204])
  const middleware = (next) => (url, options) =>
    next(url, { ...options, headers: { ...options.headers, AUTHORIZATION: 'a' } })
  for (const instance of [http.auth('a'), http.defer((request) => request.auth('a')), http.middlewares([middleware])])
    await send(instance.content('application/json'), withToken, { headers: { authorization: 'b' } })
  expect(requests.map(({ headers }) => [headers.authorization, headers['content-type']])).toEqual(
    Array(3).fill(['b', undefined]),
  )
})

test('a parsing resolver runs, and changes no result', async () => {
  const { http } = await scripted(
    [200, '1'],
    [401, '"no"'],
    [204],
    [200, '1\n2\n', { 'content-type': 'application/x-ndjson' }],
  )
  const parsed = vi.fn()
  const fallback = vi.fn()
  const instance = http.catcherFallback(fallback).resolve((chain) => chain.json(parsed))
  expect(await send(instance, route)).toMatchObject({ status: 200, body: 1 })
  expect(parsed).toHaveBeenCalledExactlyOnceWith(1)
  expect(await send(instance, route)).toMatchObject({ status: 401, body: 'no' })
  expect((await send(instance, route)).status).toBe(204)
  expect(await Array.fromAsync(await send(instance, get({ responses: { 200: ndjson(z.int()) } })).orThrow())).toEqual([
    1, 2,
  ])
  expect(fallback).toHaveBeenCalledOnce()
})

test.each([
  ['catcher', (http, spy) => http.catcher(401, spy)],
  ['catcherFallback', (http, spy) => http.catcherFallback(spy)],
  ['a catcher set in a resolver', (http, spy) => http.resolve((chain) => chain.unauthorized(spy))],
  ['customError', (http, spy) => http.customError(async (_, response) => spy(await response.json()))],
])('%s runs, and what it returns or throws does not replace the result', async (_, configure) => {
  const { http } = await scripted([401, '"no"'])
  for (const spy of [vi.fn(() => 'replaced'), vi.fn(() => Promise.reject(new Error('thrown')))]) {
    expect(await send(configure(http, spy), route)).toMatchObject({ status: 401, body: 'no' })
    expect(spy).toHaveBeenCalledOnce()
  }
})

test.each([
  ['plain', (http) => http, (chain) => chain.json()],
  ['with a parsing resolver', (http) => http.resolve((chain) => chain.json()), (parsed) => parsed],
])('a 401 is refreshed and replayed: %s', async (_, configure, read) => {
  const { http, url, requests } = await scripted([401, '"no"'], [200, '"new"'], [200, '7'])
  const instance = configure(http.auth('old')).catcher(401, async (_, request) => {
    const token = await read(request.url(`${url}/refresh`, true).post())
    return read(request.auth(token).fetch())
  })
  expect(await send(instance, post({ path: '/a', body: z.int(), responses }), { body: 0 })).toMatchObject({
    status: 200,
    body: 7,
  })
  expect(requests[2]).toMatchObject({ method: 'POST', url: '/a', body: '0', headers: { authorization: 'new' } })
})

test('a refresh that fails leaves the first 401 as the result', async () => {
  const { http, url } = await scripted([401, '"no"'], [503, '"refresh"'])
  const instance = http.catcher(401, (_, request) => request.url(`${url}/refresh`, true).post().json())
  expect(await send(instance, route)).toMatchObject({ status: 401, body: 'no' })
})

test('retry recovers, and gives the last response when it gives up', async () => {
  const middlewares = [retry({ delayTimer: 1, maxAttempts: 1 })]
  expect((await send((await scripted([503, '"a"'], [200, '1'])).http.middlewares(middlewares), route)).body).toBe(1)
  expect(await send((await scripted([503, '"a"'], [503, '"b"'])).http.middlewares(middlewares), route)).toMatchObject({
    status: 503,
    body: 'b',
  })
})

test("a timeout does not wait for retry's back-off", async () => {
  const { http } = await scripted([503, '"a"'])
  expect((await send(http.middlewares([retry({ delayTimer: 600_000 })]), route, {}, { timeout: 100 })).status).toBe(
    'timeout',
  )
})

test.each([dedupe, throttlingCache])(
  '%o shares responses, but not between calls with their own headers',
  async (middleware) => {
    const { http, requests } = await scripted([200, '1'], [200, '2'], [200, '3'])
    const instance = http.middlewares([middleware()])
    expect(await Promise.all([send(instance, route).orThrow(), send(instance, route).orThrow()])).toEqual([1, 1])
    const bodies = await Promise.all(
      ['a', 'b'].map((authorization) => send(instance, withToken, { headers: { authorization } }).orThrow()),
    )
    expect([bodies.sort(), requests.length]).toEqual([[2, 3], 3])
  },
)

test("the abort addon's signal and timeout work beside the call's signal", async () => {
  const http = (await scripted(hang)).http.addon(AbortAddon())
  const { signal } = new AbortController()
  expect(
    (
      await send(
        http.resolve((chain) => chain.setTimeout(20)),
        route,
        {},
        { signal },
      )
    ).status,
  ).toBe('timeout')
  const controller = new AbortController()
  const pending = send(http.signal(controller), route, {}, { signal })
  setTimeout(() => controller.abort(), 20)
  expect((await pending).status).toBe('aborted')
})

test('fetchPolyfill is used, and the instance is left as it was', async () => {
  const { http } = await scripted([204])
  const polyfill = vi.fn(fetch)
  const instance = http.addon(AbortAddon()).fetchPolyfill(polyfill)
  const before = structuredClone(instance._options)
  await send(instance, withToken, { headers: { authorization: 'a' } }).orThrow()
  expect([polyfill.mock.calls.length, instance._options]).toEqual([1, before])
})

test('a catcher gets the error that wretch itself would give it, and `defer` and addons run once', async () => {
  const { http } = await scripted([401, '"no"'])
  const [caught, defer, beforeRequest] = [[], vi.fn((request) => request), vi.fn()]
  const instance = http
    .middlewares([(next) => (url, options) => next(`${url}?moved`, options)])
    .defer(defer)
    .addon({ beforeRequest })
    .catcher(401, ({ status, message, url }, request) => caught.push([status, message, url, request._url]))
  await instance.get('/a').res()
  await send(instance, route)
  expect(caught).toEqual([caught[0], caught[0]])
  expect([defer.mock.calls.length, beforeRequest.mock.calls.length]).toEqual([2, 2])
})
