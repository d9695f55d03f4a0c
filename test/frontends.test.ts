import { createClient, send, toPlain } from '@routelock/client'
import { queryKey, queryOptions } from '@routelock/client/query'
import { safeRetry } from '@routelock/client/retry'
import { binary } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import { hashKey, QueryClient } from '@tanstack/query-core'
import { buildSync } from 'esbuild'
import { describe, expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { PRELUDE, run, scratch } from './support/cli.ts'
import { errorsIn } from './support/compiler.ts'
import { get, post } from './support/routes.ts'
import { scripted } from './support/scripted.ts'

const local = (route, handler, options) =>
  wretch('http://local').fetchPolyfill(toFetch(implement({ route }, { route: handler }, options)))
const keyOf = (...args) => hashKey(queryOptions(...args).queryKey)

describe('a query key', () => {
  const list = get({ path: '/posts', query: z.object({ page: z.int().optional() }) })

  test.each([{ path: '/users' }, { method: 'POST' }, { pathSuffix: '?beta=true' }])(
    'differs for a route of the same name with %j',
    (change) => {
      const [ours, theirs] = [list, get({ ...list, ...change })].map((route) =>
        createClient(wretch('/api'), { list: route }),
      )
      const cache = new QueryClient()
      cache.setQueryData(queryOptions(theirs.list).queryKey, 1)
      expect(keyOf(ours.list)).not.toBe(keyOf(theirs.list))
      expect(cache.getQueriesData({ queryKey: queryKey(ours.list) })).toEqual([])
    },
  )

  test("of a route names the entry of its call with no input, and matches every caller's calls", () => {
    const [ann, bob] = ['ann', 'bob'].map(
      (token) => createClient(wretch('/api').auth(token), { posts: { list } }).posts,
    )
    const cache = new QueryClient()
    cache.setQueryData(queryKey(ann.list), 'ann')
    cache.setQueryData(queryOptions(bob.list, { query: { page: 2 } }).queryKey, 'bob')
    const found = (key) => cache.getQueriesData({ queryKey: key }).map(([, data]) => data)
    expect([ann, bob].map(({ list: own }) => cache.getQueryData(queryOptions(own).queryKey))).toEqual([
      'ann',
      undefined,
    ])
    expect([queryKey(ann.list), queryKey(ann), queryKey(ann.list, {})].map(found)).toEqual([
      ['ann', 'bob'],
      ['ann', 'bob'],
      ['ann'],
    ])
  })

  test('is shared by clients with one cacheKey', () => {
    const [server, browser] = [wretch('http://local').auth('a'), wretch('/api')].map((http) =>
      createClient(http, { list }, { cacheKey: 'api' }),
    )
    expect([keyOf(server.list), queryKey(server)]).toEqual([keyOf(browser.list), ['api']])
  })
})

describe('an issue', () => {
  const body = z.strictObject({
    title: z.string().min(3),
    mail: z.email(),
    state: z.enum(['open']),
    size: z.bigint().max(5n),
    odd: z.int().refine((n) => n % 2, { params: { rule: 'odd' } }),
    zone: z.enum(Array.from({ length: 500 }, (_, index) => `zone ${index}`)),
  })
  const route = post({ body })

  test('has its code and parameters in the 400 and in onInvalidRequest, and nothing that was sent', async () => {
    const onInvalidRequest = vi.fn()
    const sent = { title: 'zq', mail: 'zq', state: 'zq', size: '777', odd: 2, zone: 'zq', zq: 1 }
    const response = await local(route, () => {}, { onInvalidRequest })
      .post(sent, '/')
      .badRequest(({ message }) => JSON.parse(message))
      .json()
    expect(response.issues).toMatchObject([
      { code: 'too_small', minimum: 3, origin: 'string', inclusive: true },
      { code: 'invalid_format', format: 'email' },
      { code: 'invalid_value', values: ['open'] },
      { code: 'too_big', maximum: '5' },
      { code: 'custom', params: { rule: 'odd' } },
      { code: 'invalid_value' },
      { code: 'unrecognized_keys' },
    ])
    expect(onInvalidRequest.mock.calls[0][0]).toEqual(response.issues)
    expect(JSON.stringify(response.issues.map(({ message, ...rest }) => rest))).not.toMatch(/zq|777|zone 499/)
  })

  test('from an older server has no code', async () => {
    const issues = [{ in: 'body', path: ['a'], message: 'No' }]
    const problem = JSON.stringify({ type: 'urn:routelock:invalid-request', issues })
    const { http } = await scripted([400, problem, { 'content-type': 'application/problem+json' }])
    expect(await send(http, get())).toMatchObject({ status: 'invalid-request', issues })
  })
})

describe('on a server', () => {
  const route = post({
    body: z.int(),
    responses: { 200: z.date(), 201: binary(), 422: z.object({ field: z.string() }) },
  })
  const replies = { 200: new Date(0), 201: new Uint8Array(1), 422: { field: 'a' } }
  const http = local(route, ({ body }) => ({ status: body, body: replies[body] }), { onError() {} })
  const plain = async (body) => toPlain(await send(http, route, { body }))

  test('toPlain gives data that can be cloned, and refuses a download', async () => {
    expect(structuredClone(await Promise.all([200, 422, 500, 0.5].map(plain)))).toEqual([
      { ok: true, status: 200, body: new Date(0) },
      { ok: false, status: 422, body: { field: 'a' } },
      { ok: false, status: 'undeclared', body: expect.any(String), httpStatus: 500 },
      { ok: false, status: 'invalid-request', issues: [expect.objectContaining({ code: 'invalid_type' })] },
    ])
    await expect(plain(201)).rejects.toThrow('cannot be plain')
  })

  test('toFetch rejects on an abort, which the handler sees', async () => {
    const [stop, seen] = [new AbortController(), vi.fn()]
    const handler = ({ signal }) => new Promise(() => stop.abort(signal.addEventListener('abort', seen)))
    await expect(toFetch(implement({ a: get() }, { a: handler }))('http://local', stop)).rejects.toMatchObject({
      name: 'AbortError',
    })
    expect(seen).toHaveBeenCalledOnce()
  })

  test.each([
    { digest: 'DYNAMIC_SERVER_USAGE' },
    { digest: 'NEXT_REDIRECT;replace;/' },
    { $$typeof: Symbol.for('react.postpone') },
  ])("a framework's signal %j is thrown on untouched", async (fields) => {
    const [signal, onError] = [Object.assign(new Error(), fields), vi.fn()]
    const fetch = vi.fn().mockRejectedValue(signal)
    const throwing = wretch().fetchPolyfill(fetch).middlewares([safeRetry()])
    await expect(send(throwing, get(), {}, { onError }).orThrow()).rejects.toBe(signal)
    expect([fetch.mock.calls.length, onError.mock.calls.length]).toEqual([1, 0])
  })
})

test('`import * as` of a CommonJS contracts module has each route once', async () => {
  const folder = scratch()
  const source = `${PRELUDE}export const ping = defineRoute({ method: 'GET', path: '/', responses: { 204: null } })`
  buildSync({
    entryPoints: [folder.write('routes.cts', source)],
    outfile: `${folder.path}/routes.cjs`,
    format: 'cjs',
    platform: 'node',
  })
  const app = folder.write(
    'app.mts',
    `import { implement } from '@routelock/server-adapter'
    import * as routes from './routes.cjs'
    implement(routes, { ping: () => ({ status: 204 }) })`,
  )
  expect(await run(process.execPath, [app])).toMatchObject({ code: 0 })
  expect(errorsIn([app])).toEqual([])
})
