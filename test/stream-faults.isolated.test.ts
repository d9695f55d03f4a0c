import { connect, createServer } from 'node:net'
import { createClient, send } from '@routelock/client'
import { ndjson, sse } from '@routelock/contracts'
import { defineGuard } from '@routelock/server-adapter'
import * as fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from './support/routes.ts'
import { scripted } from './support/scripted.ts'
import { serve } from './support/servers.ts'

const responses = { 200: sse({ a: z.json(), message: z.json() }), 401: z.string() }
const feed = get({ responses })
const rows = get({ responses: { 200: ndjson(z.string()) } })
const SSE = { 'content-type': 'text/event-stream' }
const quickly = { reconnect: { delay: 0 } }
const readAll = async (call) => Array.fromAsync(await call.orThrow())
const chunked = (type, chunks) =>
  wretch('').fetchPolyfill(async () => new Response(ReadableStream.from(chunks), { headers: { 'content-type': type } }))

test.each([
  [
    feed,
    'text/event-stream',
    '\ufeffevent: a\r\nid: é\r\ndata: ["😀",\r\ndata: 1]\r\n\r\n: note\r\nevent: new\rdata: ?\r\rdata:2\n\n',
    [
      { event: 'a', id: 'é', data: ['😀', 1] },
      { event: 'message', data: 2 },
    ],
  ],
  [rows, 'application/x-ndjson', '"😀"\r\n\r\n"é"\n"last"', ['😀', 'é', 'last']],
])('the same items arrive at every split point (%#)', async (route, type, text, expected) => {
  const bytes = new TextEncoder().encode(text)
  for (let at = 0; at <= bytes.length; at++)
    expect(await readAll(send(chunked(type, [bytes.slice(0, at), bytes.slice(at)]), route))).toEqual(expected)
})

test('10,000 events arrive once and in order through a connection that is cut at random bytes', async () => {
  const tokens = new Set()
  const handler = ({ lastEventId }) => ({
    status: 200,
    body: (function* () {
      for (let n = Number(lastEventId ?? 0) + 1; n <= 10_000; n++) yield { event: 'a', id: `${n}`, data: `é${n}😀` }
    })(),
  })
  const { url } = await serve(
    'node',
    { feed },
    { feed: handler },
    { guards: [defineGuard(({ header }) => void tokens.add(header('authorization')))] },
  )
  const budgets = fc.sample(fc.noBias(fc.integer({ min: 1, max: 12_000 })), { seed: 4, numRuns: 5000 })
  let connections = 0
  const proxy = createServer((client) => {
    // The first response has to arrive: a call that never opened is not a stream yet.
    let budget = budgets[connections++] + (connections === 1 ? 500 : 0)
    const upstream = connect(new URL(url).port, '127.0.0.1')
    for (const socket of [client, upstream]) socket.on('error', () => {})
    client.pipe(upstream)
    upstream.on('data', (chunk) => {
      if (budget > 0) client.write(chunk.subarray(0, budget))
      budget -= chunk.length
      if (budget > 0) return
      client.end()
      upstream.destroy()
    })
  })
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => proxy.close())
  const api = createClient(wretch(`http://127.0.0.1:${proxy.address().port}/api`).auth('Bearer a'), { feed })
  const events = await readAll(api.feed({}, { reconnect: { delay: 0, attempts: 50 } }))
  expect(events.map(({ data }) => data)).toEqual(Array.from({ length: 10_000 }, (_, index) => `é${index + 1}😀`))
  expect(connections).toBeGreaterThan(50)
  expect([...tokens]).toEqual(['Bearer a'])
}, 120_000)

const opened = (events) => [200, `:routelock open\n\n${events}`, SSE]

test('a cut that a proxy has turned into a clean end is resumed, past a passing 503', async () => {
  const { http, requests } = await scripted(
    opened('id: 1\ndata: 1\n\nid: 2\nda'),
    [503],
    opened('id: 2\ndata: 2\n\n:routelock end\n\n'),
  )
  expect((await readAll(send(http, feed, {}, quickly))).map(({ data }) => data)).toEqual([1, 2])
  expect(requests.map(({ headers }) => headers['last-event-id'])).toEqual([undefined, '1', '1'])
})

test.each([
  ['a POST', post({ responses }), quickly, [opened('id: 1\ndata: 1\n\n')], 'network', 1],
  ['a stream without ids', feed, quickly, [opened('data: 1\n\n')], 'network', 1],
  ['a call that forbids it', feed, { reconnect: false }, [opened('id: 1\ndata: 1\n\n')], 'network', 1],
  ['a server that stays down', feed, { reconnect: { delay: 0, attempts: 2 } }, [opened('')], 'network', 3],
  ['a refusal', feed, quickly, [opened('id: 1\ndata: 1\n\n'), [401, '"no"']], 401, 2],
  ['a wrong event', feed, quickly, [opened('id: 1\ndata: {\n\n')], 'invalid-response', 1],
  ['an oversized event', feed, { maxItemSize: 30 }, [opened('data: 1234567890\n'.repeat(4))], 'invalid-response', 1],
  [
    'an oversized row',
    rows,
    { maxItemSize: 5 },
    [[200, '"123456', { 'content-type': 'application/x-ndjson' }]],
    'invalid-response',
    1,
  ],
  ['half a row', rows, {}, [[200, '"a"\n"b', { 'content-type': 'application/x-ndjson' }]], 'network', 1],
])('%s is not resumed, and the loop throws', async (_, route, options, answers, status, count) => {
  // With the clock stopped, no connection counts as one that stayed open.
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => vi.useRealTimers())
  const { http, requests } = await scripted(...answers)
  await expect(readAll(send(http, route, {}, options))).rejects.toMatchObject({ status, route })
  expect(requests).toHaveLength(count)
})

const LAST = opened('data: 1\n\n:routelock end\n\n')
const quiet = (_, response) => {
  response.writeHead(200, SSE).write(':routelock open\n\n')
  setTimeout(() => response.destroy(), 80)
}

test.each([
  ['stays open for a while', quiet],
  ['brings a keep-alive', opened(':\n\n')],
])('a connection that %s is no failure, though it has no event', async (_, healthy) => {
  const { http } = await scripted(healthy, [503], healthy, [503], healthy, healthy, LAST)
  expect(await readAll(send(http, feed, {}, { reconnect: { delay: 0, attempts: 2 } }))).toHaveLength(1)
})

test('a reconnection waits for as long as Retry-After says', async () => {
  const { http, requests } = await scripted(opened(''), [429, '', { 'retry-after': '3600' }], LAST)
  const timers = vi.spyOn(globalThis, 'setTimeout')
  const controller = new AbortController()
  const reading = readAll(send(http, feed, {}, { ...quickly, signal: controller.signal }))
  await vi.waitUntil(() => timers.mock.calls.some(([, wait]) => wait === 3_600_000))
  timers.mockRestore()
  controller.abort()
  await expect(reading).rejects.toMatchObject({ status: 'aborted' })
  expect(requests).toHaveLength(2)
})

test.each(['data: 1', 'data: 1\n', 'event: a\n', 'id: 2\n', 'da', ': no'])(
  "another server's stream that ends on %j was cut",
  async (rest) => {
    const events = readAll(send(chunked('text/event-stream', [Buffer.from(`data: 1\n\n${rest}`)]), feed))
    await expect(events).rejects.toMatchObject({ status: 'network' })
  },
)
