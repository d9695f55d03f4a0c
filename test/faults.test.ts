// Many requests at once, with everything that can go wrong on the way, on every adapter.
import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { connect, createServer } from 'node:net'
import { setTimeout as delay } from 'node:timers/promises'
import { createClient } from '@routelock/client'
import { binary, multipart, ndjson, sse } from '@routelock/contracts'
import * as fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { scratch } from './support/cli.ts'
import { isHttp2, servesHttp2 } from './support/http2.ts'
import { get, post } from './support/routes.ts'
import { adapterNames, fetchAt, serve } from './support/servers.ts'

const REQUESTS = 2000
const AT_ONCE = 8
const SEED = Number(process.env.PROPERTY_SEED ?? 12)
const [COUNT, CHUNK] = [12, 'x'.repeat(2000)]
const WHOLE = CHUNK.repeat(COUNT)

const query = z.object({ fault: z.enum(['none', 'early', 'midway', 'last', 'header']), at: z.int() })
const download = (path, body) => get({ path, query, responses: { 200: body } })
const upload = (path, body) => post({ path, query, body, responses: { 200: z.string() } })
const routes = {
  file: download('/file', binary()),
  bytes: download('/bytes', binary()),
  sized: download('/sized', binary()),
  web: download('/web', binary()),
  events: download('/events', sse({ a: z.string() })),
  rows: download('/rows', ndjson(z.string())),
  json: upload('/json', z.string()),
  parts: upload('/parts', multipart(z.object({ file: z.file() }))),
  stream: upload('/stream', binary()),
  echo: post({ path: '/echo', query, body: binary(), responses: { 200: binary() } }),
}
const BODIES = {
  json: WHOLE,
  parts: { file: new File([WHOLE], 'a') },
  stream: new Blob([WHOLE]),
  echo: new Blob([WHOLE]),
}

const plans = fc.record({
  name: fc.constantFrom(...Object.keys(routes)),
  fault: fc.oneof({ arbitrary: fc.constant('none'), weight: 2 }, fc.constantFrom('early', 'midway', 'last', 'header')),
  client: fc.constantFrom('whole', 'whole', 'whole', 'slow', 'head', 'abort', 'leave'),
  at: fc.nat(COUNT - 1),
})

/** Handlers that note what they open in `open`, and what they are given in `uploads`. */
function handlersFor(file, open, uploads) {
  async function* generate({ fault, at }, item) {
    const token = {}
    open.add(token)
    try {
      for (let index = 0; index < COUNT; index++) {
        if (index === at) await delay(1)
        if (index === at && fault === 'midway') throw new Error('planned')
        yield item
      }
      if (fault === 'last') throw new Error('planned')
    } finally {
      open.delete(token)
    }
  }
  function openFile({ fault, at }) {
    const stream = createReadStream(fault === 'last' ? `${file}.missing` : file, { highWaterMark: CHUNK.length })
    if (fault === 'midway') stream.once('ready', () => stream.destroy(new Error(`planned ${at}`)))
    open.add(stream)
    return stream.on('close', () => open.delete(stream))
  }
  const answering = (bodyFor) => async (input) => {
    const { fault } = input.query
    if (fault === 'early') throw new Error('planned')
    return { status: 200, body: await bodyFor(input), headers: fault === 'header' ? { a: '\n' } : undefined }
  }
  const receiving = (textOf) =>
    answering(async ({ body, query: { fault } }) => {
      uploads.push((await textOf(body)) === WHOLE)
      if (fault === 'midway' || fault === 'last') throw new Error('planned')
      return WHOLE
    })
  const bytes = Buffer.from(CHUNK)
  return {
    file: answering(({ query }) => openFile(query)),
    bytes: answering(({ query }) => generate(query, bytes)),
    sized: answering(({ query }) => ({ data: generate(query, bytes), size: WHOLE.length })),
    web: answering(({ query }) => ReadableStream.from(generate(query, bytes))),
    events: answering(({ query }) => generate(query, { event: 'a', data: CHUNK })),
    rows: answering(({ query }) => generate(query, CHUNK)),
    json: receiving((body) => body),
    parts: receiving((body) => body.file.text()),
    stream: receiving(async (body) => (await body.blob()).text()),
    echo: answering(({ body, query: { fault } }) => (fault === 'none' ? body : { data: body, size: WHOLE.length + 1 })),
  }
}

/** Passes bytes on, and cuts each connection after a random number of them in one direction. */
async function cuttingProxy(url) {
  const most = isHttp2(url) ? 2_000_000 : 200_000
  const budgets = fc.sample(fc.noBias(fc.nat(most)), { seed: SEED, numRuns: 2 * REQUESTS })
  const sockets = new Set()
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect({ port: new URL(url).port, host: '127.0.0.1', noDelay: true })
    let budget = budgets.pop()
    const [from, to] = budget % 2 ? [client, server] : [server, client]
    for (const socket of [client, server]) {
      sockets.add(socket)
      socket
        .on('error', () => {})
        .on('close', () => [client.destroySoon(), server.destroySoon(), sockets.delete(socket)])
    }
    to.pipe(from)
    from.on('data', (chunk) => {
      if (budget > 0) to.write(chunk.subarray(0, budget))
      budget -= chunk.length
      if (budget <= 0) from.destroy()
    })
  }).listen(0, '127.0.0.1')
  await once(proxy, 'listening')
  onTestFinished(() => proxy.close())
  const origin = `http://127.0.0.1:${proxy.address().port}`
  const hangUp = () => [...sockets].map((socket) => socket.destroy())
  return { url: `${isHttp2(url) ? servesHttp2(origin) : origin}/api`, hangUp }
}

/** Gives the whole text if the transfer looked like a success, and else nothing. */
async function perform(api, url, { name, client, ...query }) {
  if (client === 'head') return void (await fetchAt(`${url}/${name}?${new URLSearchParams(query)}`, { method: 'HEAD' }))
  const signal = client === 'abort' ? AbortSignal.timeout(query.at) : undefined
  const body = await api[name]({ query, body: BODIES[name] }, { signal, reconnect: false }).orThrow()
  if (typeof body === 'string') return body
  let text = ''
  for await (const piece of body) {
    text += piece.data ?? (typeof piece === 'string' ? piece : Buffer.from(piece))
    if (client === 'leave') return
    if (client === 'slow') await delay(1)
  }
  return text
}

/** Notes the timers that the packages start, and gives a way to count those that still run. */
function watchTimers() {
  const timers = []
  for (const name of ['setTimeout', 'setInterval']) {
    const start = globalThis[name]
    vi.stubGlobal(name, (...args) => {
      const timer = start(...args)
      if (/packages\/[^/]+\/dist/.test(new Error().stack.split('\n')[2])) timers.push(timer)
      return timer
    })
  }
  onTestFinished(() => vi.unstubAllGlobals())
  return () => ({ started: timers.length, running: timers.filter((timer) => !timer._destroyed).length })
}

test.each(adapterNames)(
  'on %s, nothing escapes, nothing stays open, and no failed transfer looks whole',
  async (adapter) => {
    const [open, uploads, uncaught] = [new Set(), [], []]
    const note = (error) => uncaught.push(error)
    process.on('uncaughtException', note).on('unhandledRejection', note)
    onTestFinished(() => void process.off('uncaughtException', note).off('unhandledRejection', note))
    const timers = watchTimers()
    const served = await serve(adapter, routes, handlersFor(scratch().write('file', WHOLE), open, uploads))
    const { url, hangUp } = await cuttingProxy(served.url)
    const api = createClient(wretch(url).fetchPolyfill(fetchAt), routes)

    const queue = fc.sample(fc.noBias(plans), { seed: SEED, numRuns: REQUESTS })
    const counts = { whole: 0, cut: 0, lookedWhole: [] }
    async function work() {
      for (let plan = queue.pop(); plan; plan = queue.pop()) {
        const text = await perform(api, url, plan).catch(() => {})
        if (text === WHOLE && plan.fault === 'none') counts.whole++
        else if (text !== undefined) counts.lookedWhole.push({ ...plan, length: text.length })
        else if (plan.fault === 'none' && plan.client === 'whole') counts.cut++
      }
    }
    await Promise.all(Array.from({ length: AT_ONCE }, work))

    expect(counts.lookedWhole).toEqual([])
    expect(new Set(uploads)).toEqual(new Set([true]))
    expect(counts.whole).toBeGreaterThan(REQUESTS / 5)
    expect(counts.cut).toBeGreaterThan(5)
    await vi.waitFor(() => expect(open.size).toBe(0), 3000)
    hangUp()
    await vi.waitFor(() => expect(timers()).toEqual({ started: expect.toSatisfy(Boolean), running: 0 }), 3000)
    expect(uncaught).toEqual([])
    const unplanned = served.errors.filter(
      ({ message }) => !/planned|ENOENT|A header holds|stated size|cut short/.test(message),
    )
    expect(unplanned).toEqual([])
    expect((await served.api.json({ query: { fault: 'none', at: 0 }, body: WHOLE })).status).toBe(200)
  },
  120_000,
)
