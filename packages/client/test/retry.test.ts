import { Readable } from 'node:stream'
import { send } from '@routelock/client'
import { safeRetry } from '@routelock/client/retry'
import { binary } from '@routelock/contracts'
import { expect, onTestFinished, test, vi } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'

const drop = (request) => request.socket.destroy()
const retrying = (http, options = {}) => http.middlewares([safeRetry({ delay: 1, ...options })])

test.each([[[429]], [[502]], [[503]], [[504]], [drop]])('a GET is repeated after %o', async (first) => {
  expect((await send(retrying((await scripted(first, [204])).http), get())).status).toBe(204)
})

test.each([
  ['a 500', 500, get(), {}, {}, 1],
  ['a POST', 503, post(), {}, {}, 1],
  [
    'a POST with an idempotency key',
    503,
    post({ body: z.int() }),
    { body: 1 },
    { headers: { 'Idempotency-Key': 'k' } },
    3,
  ],
])('%s is sent as often as is safe, and the last response is kept', async (_, status, route, input, options, count) => {
  const { http, requests } = await scripted([status, '1'], [status, '2'], [status, '3'])
  expect((await send(retrying(http), route, input, options)).body).toBe(`${count}`)
  expect(requests).toHaveLength(count)
})

test('a stream is sent once, unless the runtime had to collect its bytes', async () => {
  const { http, requests } = await scripted([503])
  await send(retrying(http), get({ method: 'PUT', body: binary() }), { body: Readable.from([Buffer.from('a')]) })
  expect(requests.map(({ body }) => body)).toEqual(globalThis.ReadableStream ? ['a'] : ['a', 'a', 'a'])
})

test('Retry-After sets the wait, an abort ends it, and one that is too long ends the retries', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout')
  const cleared = vi.spyOn(globalThis, 'clearTimeout')
  onTestFinished(() => vi.restoreAllMocks())
  const { http, requests } = await scripted(
    [429, '', { 'retry-after': '17' }],
    [429, '', { 'retry-after': new Date(Date.now() + 3_600_000).toUTCString() }],
  )
  const controller = new AbortController()
  const pending = send(retrying(http), get(), {}, { signal: controller.signal })
  const index = await vi.waitUntil(() => timers.mock.calls.findIndex(([, wait]) => wait === 17_000) + 1)
  controller.abort()
  expect((await pending).status).toBe('aborted')
  expect(cleared.mock.calls.some(([timer]) => timer === timers.mock.results[index - 1].value)).toBe(true)
  expect((await send(retrying(http), get())).response.status).toBe(429)
  expect(requests).toHaveLength(2)
})

test.each(['Sun, 06 Nov 1994 08:49:37 GMT', 'Sunday, 06-Nov-94 08:49:37 GMT', 'Sun Nov  6 08:49:37 1994'])(
  'Retry-After: %s is in GMT, whatever the local zone',
  async (date) => {
    vi.stubEnv('TZ', 'Asia/Tokyo')
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('1994-11-06T08:49:20Z') })
    const timers = vi.spyOn(globalThis, 'setTimeout')
    onTestFinished(() => [vi.restoreAllMocks(), vi.useRealTimers(), vi.unstubAllEnvs()])
    const { http } = await scripted([503, '', { 'retry-after': date }])
    const controller = new AbortController()
    const pending = send(retrying(http), get(), {}, { signal: controller.signal })
    while (!timers.mock.calls.some(([, wait]) => wait === 17_000)) await new Promise(setImmediate)
    controller.abort()
    expect((await pending).status).toBe('aborted')
  },
)

test.each([
  [get, 200, 2],
  [post, 'network', 1],
])('a body that is cut halfway is asked for again, where that is safe (%#)', async (define, status, count) => {
  const cut = (request, answer) => answer.write('[1,', () => drop(request))
  const { http, requests } = await scripted(cut, [200, '[1,2]'])
  const result = await send(retrying(http), define({ responses: { 200: z.array(z.int()) } }))
  expect([result.status, requests.length]).toEqual([status, count])
})

test('a wait that would outlast the timeout gives the last answer at once', async () => {
  const { http, requests } = await scripted([429, '', { 'retry-after': '20' }], drop)
  expect((await send(retrying(http), get(), {}, { timeout: 9000 })).response.status).toBe(429)
  expect((await send(retrying(http, { delay: 20_000 }), get(), {}, { timeout: 9000 })).status).toBe('network')
  expect(requests).toHaveLength(2)
})
