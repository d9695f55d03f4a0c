import { createClient } from '@routelock/client'
import { infiniteQueryOptions, mutationOptions, queryKey, queryOptions } from '@routelock/client/query'
import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister'
import {
  hashKey,
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  QueryObserver,
  skipToken,
} from '@tanstack/query-core'
import { persistQueryClient } from '@tanstack/query-persist-client-core'
import superjson from 'superjson'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'

const query = z.object({ n: z.bigint().optional(), at: z.date().optional() })
const routes = {
  issues: {
    get: get({ query, responses: { 200: z.date(), 204: null, 404: z.string(), 503: null } }),
    list: get({ path: '/list', query, responses: { 200: z.bigint().nullable() } }),
  },
  save: post({ body: z.int(), responses: { 200: z.int(), 422: z.string() } }),
}
const day = (n) => [200, `"2026-01-0${n}T00:00:00Z"`]

async function setUp(...answers) {
  const server = await scripted(...answers)
  const cache = new QueryClient({ defaultOptions: { queries: { retry: 3, retryDelay: 0 } } })
  onTestFinished(() => cache.clear())
  return { ...server, cache, api: createClient(server.http, routes) }
}

test('data is the body, a 5xx is retried and a 4xx is not', async () => {
  const { api, cache, requests } = await setUp([503], day(1), [204], [404, '"gone"'])
  const fetchIt = () => cache.fetchQuery(queryOptions(api.issues.get))
  expect([await fetchIt(), await fetchIt()]).toEqual([new Date('2026-01-01'), null])
  await expect(fetchIt()).rejects.toMatchObject({ status: 404, body: 'gone' })
  expect(requests).toHaveLength(4)
})

test('cancelling a query closes its request', async () => {
  const closed = Promise.withResolvers()
  const { api, cache } = await setUp((_, response) => {
    response.on('close', () => closed.resolve(response.writableEnded))
    cache.cancelQueries()
  })
  await cache.prefetchQuery(queryOptions(api.issues.get))
  expect(await closed.promise).toBe(false)
})

test('keys tell apart dates, bigints and servers, and ignore order and undefined', () => {
  const [api, other] = ['/a', '/b'].map((url) => createClient(wretch(url), routes))
  const hash = (query, client = api) => hashKey(queryOptions(client.issues.get, { query }).queryKey)
  const at = new Date(0)
  const hashes = [
    { n: 1n },
    { n: 2n },
    { n: '1' },
    { at },
    { at: new Date(1) },
    { at: at.toJSON() },
    { n: new Set([1]) },
    { n: new Set([2]) },
  ].map((given) => hash(given))
  expect(new Set([...hashes, hash({ n: 1n }, other)]).size).toBe(9)
  expect(hash({ at, n: 1n, other: undefined })).toBe(hash({ n: 1n, at: new Date(0) }))
})

test('a key invalidates one call, one route or a group', async () => {
  const { api, cache } = await setUp([204])
  const calls = [
    [api.issues.get, { query: { at: new Date(1) } }],
    [api.issues.get, { query: { at: new Date(2) } }],
    [api.issues.list],
    [api.save, { body: 1 }],
  ]
  for (const call of calls) cache.setQueryData(queryOptions(...call).queryKey, null)
  const count = (...target) => cache.getQueryCache().findAll({ queryKey: queryKey(...target) }).length
  expect([count(...calls[0]), count(api.issues.get), count(api.issues), count(api)]).toEqual([1, 2, 3, 4])
})

test('an infinite query follows its pages, and a mutation throws the typed failure', async () => {
  const { api, cache, requests } = await setUp([200, '"5"'], [200, 'null'], [422, '"no"'])
  const options = infiniteQueryOptions(api.issues.list, {
    input: (n) => ({ query: { n } }),
    initialPageParam: 0n,
    getNextPageParam: (page) => page,
  })
  expect((await cache.fetchInfiniteQuery({ ...options, pages: 9 })).pages).toEqual([5n, null])
  await expect(new MutationObserver(cache, mutationOptions(api.save)).mutate({ body: 1 })).rejects.toMatchObject({
    status: 422,
    body: 'no',
  })
  expect(requests.map(({ url }) => url)).toEqual(['/list?n=0', '/list?n=5', '/'])
})

test('the local cache recipe: fresh for a while, shared, kept over a reload, refreshed behind, invalidated', async () => {
  const { api, requests } = await setUp(day(1), day(2), day(3))
  const stored = new Map()
  const storage = {
    getItem: (key) => stored.get(key),
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  }
  async function load() {
    const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: 60_000, gcTime: 86_400_000 } } })
    const persister = createAsyncStoragePersister({
      storage,
      serialize: superjson.stringify,
      deserialize: superjson.parse,
      throttleTime: 0,
    })
    const [stop, restored] = persistQueryClient({ queryClient, persister, buster: 'contracts-1' })
    onTestFinished(() => [stop(), queryClient.clear(), vi.useRealTimers()])
    await restored
    return queryClient
  }
  const options = queryOptions(api.issues.get, { query: { n: 1n } })
  const first = await load()
  await Promise.all([first.fetchQuery(options), first.fetchQuery(options)])
  await vi.waitUntil(() => [...stored.values()].join().includes('2026-01-01'))

  const reloaded = await load()
  expect([await reloaded.fetchQuery(options), requests.length]).toEqual([new Date('2026-01-01'), 1])
  vi.setSystemTime(Date.now() + 61_000)
  const observer = new QueryObserver(reloaded, options)
  onTestFinished(observer.subscribe(() => {}))
  expect(observer.getCurrentResult()).toMatchObject({ data: new Date('2026-01-01'), isFetching: true })
  await vi.waitUntil(() => observer.getCurrentResult().data.getUTCDate() === 2)
  await reloaded.invalidateQueries({ queryKey: queryKey(api.issues) })
  expect(observer.getCurrentResult().data).toEqual(new Date('2026-01-03'))
})

describe("one caller's data is not another's", () => {
  const secured = get({
    headers: z.object({ 'x-key': z.string().optional() }),
    query: z.object({ key: z.string().optional() }),
    security: [{ key: { type: 'apiKey', in: 'query', name: 'key' } }],
    responses: { 200: z.int() },
  })
  const on = (http) => createClient(http, { secured }).secured
  const paging = { input: () => ({}), initialPageParam: 0, getNextPageParam() {} }

  test.each([
    ["the call's headers", (http, who) => queryOptions(on(http), {}, { headers: { 'x-tenant': who } })],
    ["an infinite query's", (http, who) => infiniteQueryOptions(on(http), paging, { headers: { 'x-tenant': who } })],
    ['a declared header', (http, who) => queryOptions(on(http), { headers: { 'x-key': who } })],
    ['an API key in the query', (http, who) => queryOptions(on(http), { query: { key: who } })],
    ["the instance's headers", (http, who) => queryOptions(on(http.auth(`Bearer ${who}`)))],
    ["the instance's query", (http, who) => queryOptions(on(http.url(`?token=${who}`)))],
  ])('when they differ in %s, which no key shows', async (_, optionsFor) => {
    const { http, cache, requests } = await setUp([200, '1'])
    for (const who of ['secret1', 'secret2', 'secret1']) {
      const options = { ...optionsFor(http, who), staleTime: Infinity }
      await (options.getNextPageParam ? cache.fetchInfiniteQuery(options) : cache.fetchQuery(options))
      expect(hashKey(options.queryKey)).not.toContain('secret')
    }
    expect(requests).toHaveLength(2)
  })

  test('a trace id makes no new entry, and the key of a call still finds all of its entries', async () => {
    const { http, cache } = await setUp([200, '1'])
    const caller = on(http.auth('Bearer a'))
    for (const headers of [{ traceparent: '1' }, { traceparent: '2' }, { 'X-Tenant': 'a' }, { 'x-tenant': 'a' }])
      await cache.fetchQuery(queryOptions(caller, {}, { headers }))
    expect(cache.getQueryCache().findAll({ queryKey: queryKey(caller, {}) })).toHaveLength(2)
    for (const options of [undefined, { headers: { 'x-tenant': 'a' } }])
      expect(cache.getQueryData(queryKey(caller, {}, options))).toBe(1)
  })
})

test('a query waits while its input is skipToken', async () => {
  const { api, cache, requests } = await setUp(day(1))
  await cache.fetchQuery(queryOptions(api.issues.get))
  const paging = { input: skipToken, initialPageParam: 0, getNextPageParam() {} }
  for (const observer of [
    new QueryObserver(cache, queryOptions(api.issues.get, skipToken)),
    new InfiniteQueryObserver(cache, infiniteQueryOptions(api.issues.list, paging)),
  ]) {
    onTestFinished(observer.subscribe(() => {}))
    expect(observer.getCurrentResult()).toMatchObject({ status: 'pending', fetchStatus: 'idle', data: undefined })
  }
  expect(requests).toHaveLength(1)
})
