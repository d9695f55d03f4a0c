// With each addon and middleware that wretch ships, the server gets from a call what it gets from wretch alone.
import { readdirSync } from 'node:fs'
import { routeOf, send } from '@routelock/client'
import { safeRetry } from '@routelock/client/retry'
import { binary } from '@routelock/contracts'
import { describe, expect, test, vi } from 'vitest'
import * as addons from 'wretch/addons'
import { dedupe, delay, retry, throttlingCache } from 'wretch/middlewares'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'

const ignore = () => {}
const responses = { 200: z.int(), 503: null }

const FEATURES = {
  abort: (http) => http.addon(addons.abortAddon()).signal(new AbortController()),
  basicAuth: (http) => http.addon(addons.basicAuthAddon).basicAuth('u', 'p'),
  formData: (http) => http.addon(addons.formDataAddon),
  formUrl: (http) => http.addon(addons.formUrlAddon),
  perfs: (http) => http.addon(addons.perfsAddon()).resolve((chain) => chain.perfs(ignore)),
  progress: (http) => http.addon(addons.progressAddon()).onUpload(ignore).onDownload(ignore),
  queryString: (http) => http.addon(addons.queryStringAddon).query({ key: 'a b' }),
  dedupe: (http) => http.middlewares([dedupe()]),
  delay: (http) => http.middlewares([delay(1)]),
  retry: (http) => http.middlewares([retry({ delayTimer: 1 })]),
  throttlingCache: (http) => http.middlewares([throttlingCache({ throttle: 0 })]),
}
const all = (http) => Object.values(FEATURES).reduce((instance, add) => add(instance), http)

const CALLS = {
  GET: [get({ path: '/a', responses }), {}, (http) => http.get('/a')],
  POST: [
    post({ path: '/a', body: z.object({ a: z.string() }), responses }),
    { body: { a: 'é' } },
    (http) => http.post({ a: 'é' }, '/a'),
  ],
  'PUT of a blob': [
    get({ method: 'PUT', path: '/a', headers: z.object({ n: z.int() }), body: binary(), responses }),
    { headers: { n: 1 }, body: new Blob(['abc'], { type: 'image/png' }) },
    (http) =>
      http
        .headers({ n: '1' })
        .content('image/png')
        .body(new Blob(['abc']))
        .url('/a')
        .put(),
  ],
}

test('every addon and middleware is listed here', () => {
  const shipped = ['addons', 'middlewares'].flatMap((folder) => readdirSync(`node_modules/wretch/dist/${folder}`))
  const names = shipped.filter((file) => /^(?!index)\w+\.js$/.test(file)).map((file) => file.slice(0, -3))
  expect(Object.keys(FEATURES).sort()).toEqual(names.sort())
})

describe.each([...Object.entries(FEATURES), ['all of them', all]])('with %s', (_, add) => {
  test.each(Object.entries(CALLS))(
    'a %s arrives the same, each time that it is tried',
    async (_, [route, input, alone]) => {
      const seen = []
      for (const call of [(http) => alone(http).res(), (http) => send(http, route, input)]) {
        const { http, requests } = await scripted([503], [200, '1'])
        await call(add(http.auth('Bearer a'))).catch(ignore)
        seen.push(requests.map(({ headers: { host, ...headers }, ...rest }) => ({ ...rest, headers })))
      }
      expect(seen[0]).not.toEqual([])
      expect(seen[1]).toEqual(seen[0])
    },
  )
})

test("after the progress addon, a call's middlewares still know its route, and its timeout still stops it", async () => {
  const [route, input] = CALLS.POST
  const closed = Promise.withResolvers()
  const { http, requests } = await scripted((_, answer) => answer.on('close', closed.resolve))
  const [onUpload, known] = [vi.fn(), vi.fn()]
  const spreading = (next) => (url, options) => known(routeOf(options).template) ?? next(url, { ...options })
  const instance = http.addon(addons.progressAddon()).onUpload(onUpload)
  expect((await send(instance, route, input, { middlewares: [spreading], timeout: 300 })).status).toBe('timeout')
  await closed.promise
  expect(requests).toMatchObject([{ method: 'POST', body: '{"a":"é"}' }])
  expect([known.mock.calls, onUpload.mock.lastCall]).toEqual([[['/a']], [10, 10]])
})

describe.each([
  ['its headers', ignore],
  ['its body', (_, answer) => answer.writeHead(200, { 'content-type': 'application/json' }).write(' ')],
])('a cached request that is stopped before %s', (_, stall) => {
  const abortedSoon = (reason) => {
    const controller = new AbortController()
    setTimeout(() => controller.abort(reason), 100)
    return { signal: controller.signal }
  }

  test.each([
    ['timeout', () => ({ timeout: 100 })],
    ['aborted', () => abortedSoon()],
    ['aborted', () => abortedSoon('left')],
  ])('fails only its own caller, with %s', async (status, options) => {
    const { http } = await scripted(stall, [200, '1'])
    const instance = http.middlewares([throttlingCache(), safeRetry()])
    const results = await Promise.all([options(), {}].map((own) => send(instance, CALLS.GET[0], {}, own)))
    expect(results.map((result) => result.status)).toEqual([status, 200])
  })
})

test('calls with a timeout still share a cache', async () => {
  const { http, requests } = await scripted([200, '1'])
  const instance = http.middlewares([throttlingCache({ throttle: 60_000 })])
  for (const _ of [1, 2]) await send(instance, CALLS.GET[0], {}, { timeout: 20_000 }).orThrow()
  expect(requests).toHaveLength(1)
})
