// `queryOptions` beside a plain `queryFn`, under TanStack's own options.
import { createClient } from '@routelock/client'
import { infiniteQueryOptions, mutationOptions, queryKey, queryOptions } from '@routelock/client/query'
import { response } from '@routelock/contracts'
import { dehydrate, hydrate, MutationObserver, QueryClient, QueryObserver } from '@tanstack/query-core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as z from 'zod'
import { get } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'

const tagged = response({ body: z.int(), headers: z.object({ etag: z.string().optional() }) })
const routes = { me: get({ query: z.object({ page: z.int().optional() }), responses: { 200: tagged, 304: null } }) }
const ok = (n) => [200, `${n}`, { 'content-type': 'application/json', etag: `v${n}` }]
const paging = {
  input: (page) => ({ query: { page } }),
  initialPageParam: 1,
  getNextPageParam: (_, all) => all.length + 1,
}

async function setUp(answers, queries = {}) {
  const server = await scripted(...answers)
  const cache = new QueryClient({ defaultOptions: { queries: { retryDelay: 0, ...queries } } })
  onTestFinished(() => cache.clear())
  return { ...server, cache, api: createClient(server.http.auth('Bearer a'), routes) }
}

function observe(cache, options) {
  const observer = new QueryObserver(cache, options)
  return new Promise((resolve) => onTestFinished(observer.subscribe((result) => result.isFetching || resolve(result))))
}

/** Before 5.66, a query function cannot reach its cache, or the app's defaults. */
const givesClient = await new QueryClient().fetchQuery({ queryKey: [], queryFn: ({ client }) => !!client, gcTime: 0 })
const withClient = test.runIf(givesClient)

const USES = {
  prefetchQuery: (cache, make) => cache.prefetchQuery(make()),
  ensureQueryData: (cache, make) => cache.ensureQueryData(make()).catch(() => {}),
  'an observer': (cache, make) => observe(cache, make()),
  'a prefetch beside an observer': async (cache, make) => [
    await observe(cache, make()),
    await cache.prefetchQuery(make()),
  ],
  'an invalidation': async (cache, make) => [await observe(cache, make()), await cache.invalidateQueries()],
  'its own retry': (cache, make) => observe(cache, { ...make(), retry: 2 }),
  "its key's defaults"(cache, make) {
    cache.setQueryDefaults(make().queryKey, { retry: 4 })
    return cache.prefetchQuery(make())
  },
}

describe.each([undefined, false, 1, (failures) => failures < 5])('with the default retry: %s', (retry) => {
  withClient.each(Object.keys(USES))('a 503 is asked for as often as by a plain queryFn, in %s', async (use) => {
    const counts = []
    for (const isPlain of [true, false]) {
      const { api, cache, requests } = await setUp([[503]], { retry })
      const plain = () => ({ queryKey: ['plain'], queryFn: () => api.me().orThrow() })
      await USES[use](cache, isPlain ? plain : () => queryOptions(api.me))
      counts.push(requests.length)
    }
    expect(counts[1]).toBe(counts[0])
  })
})

withClient('pages follow the same defaults, and only a function retries a 4xx', async () => {
  for (const [status, retry, count] of [
    [503, undefined, 1],
    [503, 2, 3],
    [404, 2, 1],
    [429, true, 1],
    [404, (n) => n < 1, 2],
  ]) {
    const { api, cache, requests } = await setUp([[status]], { retry })
    await cache.prefetchInfiniteQuery(infiniteQueryOptions(api.me, paging))
    expect(requests).toHaveLength(count)
  }
})

test.each([429, 503])('a retry waits out the Retry-After of a %i, and can be cancelled meanwhile', async (status) => {
  const timers = vi.spyOn(globalThis, 'setTimeout')
  onTestFinished(() => timers.mockRestore())
  const after = (seconds) => [status, '', { 'retry-after': `${seconds}` }]
  const { api, cache, requests } = await setUp([after(0), after(60), after(3600)], { retry: 3 })
  const pending = cache.prefetchQuery(queryOptions(api.me))
  await vi.waitUntil(() => timers.mock.calls.some(([, wait]) => wait > 50_000 && wait <= 60_000))
  await cache.cancelQueries()
  await pending
  expect(requests).toHaveLength(2)
  await expect(cache.fetchQuery(queryOptions(api.me))).rejects.toMatchObject({ response: { status } })
  expect(requests).toHaveLength(3)
})

withClient('a 304 keeps the data, of a page too', async () => {
  const { api, cache } = await setUp([[304], ok(1), [304], ok(1), ok(2), [304], ok(3)])
  const fetchIt = () => cache.fetchQuery(queryOptions(api.me))
  expect([await fetchIt(), await fetchIt(), await fetchIt()]).toEqual([null, 1, 1])
  const fetchPages = async () =>
    (await cache.fetchInfiniteQuery({ ...infiniteQueryOptions(api.me, paging), pages: 2 })).pages
  expect([await fetchPages(), await fetchPages()]).toEqual([
    [1, 2],
    [1, 3],
  ])
})

withClient('withHeaders gives the status and the headers too, in an entry of its own', async () => {
  const { api, cache } = await setUp([ok(1), [304], ok(2)])
  const whole = (n) => ({ status: 200, body: n, headers: { etag: `v${n}` } })
  const options = { withHeaders: true }
  const fetchIt = () => cache.fetchQuery(queryOptions(api.me, {}, options))
  expect([await fetchIt(), await fetchIt(), cache.getQueryData(queryKey(api.me))]).toEqual([
    whole(1),
    whole(1),
    undefined,
  ])
  expect(cache.getQueryData(queryKey(api.me, {}, options))).toEqual(whole(1))
  expect((await cache.fetchInfiniteQuery(infiniteQueryOptions(api.me, paging, options))).pages).toEqual([whole(2)])
  expect(await new MutationObserver(cache, mutationOptions(api.me, options)).mutate({})).toEqual(whole(2))
  expect(cache.getQueryCache().findAll({ queryKey: queryKey(api.me) })).toHaveLength(2)
})

test.each([structuredClone, (state) => JSON.parse(JSON.stringify(state))])(
  "an entry under a route's key is found by every key of its call, after it has been stored (%#)",
  async (copy) => {
    const { api, cache } = await setUp([ok(1)])
    const restored = new QueryClient()
    cache.setQueryData(queryKey(api.me), 7)
    hydrate(restored, copy(dehydrate(cache)))
    for (const key of [
      queryKey(api.me),
      copy(cache.getQueryCache().getAll()[0].queryKey),
      queryKey(api.me, {}),
      queryOptions(api.me).queryKey,
    ])
      expect([restored.getQueryData(key), restored.getQueryCache().findAll({ queryKey: key }).length]).toEqual([7, 1])
  },
)

test('a query sends the input that its key was made of', async () => {
  const { api, cache, requests } = await setUp([ok(1)])
  const input = { query: { page: 1 } }
  const options = queryOptions(api.me, input)
  input.query.page = 2
  await cache.fetchQuery(options)
  expect(requests.map(({ url }) => url)).toEqual(['/?page=1'])
})

test("an instance's baggage is in the key if it stands for a route's header", async () => {
  const { http } = await setUp([])
  const keysOf = (options) =>
    ['a', 'b'].map((baggage) => queryOptions(createClient(http.headers({ baggage }), routes, options).me).queryKey)
  const count = (options) => new Set(keysOf(options).map((key) => JSON.stringify(key))).size
  expect([count({}), count({ instanceHeaders: ['baggage'] })]).toEqual([1, 2])
})
