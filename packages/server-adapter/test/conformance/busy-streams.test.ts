// Streams whose handler is faster than their reader, or than the event loop.
import { get as httpGet } from 'node:http'
import { Readable } from 'node:stream'
import { setTimeout as delay } from 'node:timers/promises'
import { send } from '@routelock/client'
import { binary, media, ndjson, sse } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get } from '../../../../test/support/routes.ts'
import { scripted } from '../../../../test/support/scripted.ts'
import { adapterNames, fetchAt, serve } from '../../../../test/support/servers.ts'

const KINDS = {
  sse: [sse({ row: z.string() }), (data) => ({ event: 'row', data })],
  ndjson: [ndjson(z.string()), (data) => data],
  binary: [binary(), (data) => Buffer.from(data)],
}

const SOURCES = {
  'a generator': (items) => items,
  'an async generator': async function* (items) {
    yield* items
  },
  'a web stream': (items) => ReadableStream.from(items),
  'a Node stream': (items) => Readable.from(items),
}

const crossed = (kinds) =>
  kinds.flatMap((kind) =>
    Object.keys(SOURCES)
      // Binary bodies are asynchronous.
      .filter((source) => kind !== 'binary' || source !== 'a generator')
      .map((source) => [kind, source]),
  )

const streaming = (adapter, declared, body) =>
  serve(adapter, { feed: get({ responses: { 200: declared } }) }, { feed: () => ({ status: 200, body: body() }) })

function* failingAfter(count, item) {
  for (let made = 0; made < count; made++) yield item
  throw new Error('planned')
}

/** Reads a stream that fails, and is busy with its first item until the handler has gone as far as it can. */
async function countUntilFailure(items) {
  let count = 0
  try {
    for await (const _ of items) if (count++ % 100 === 0) await delay(30)
  } catch ({ status }) {
    return [count, status]
  }
}

describe.each(adapterNames)('on %s', (adapter) => {
  test.each(crossed(['sse', 'ndjson', 'binary']))('the event loop turns during %s from %s', async (kind, source) => {
    const [declared, item] = KINDS[kind]
    let [turns, mostInOneTurn] = [0, 0]
    let immediate = setImmediate(function turn() {
      turns++
      immediate = setImmediate(turn)
    })
    onTestFinished(() => clearImmediate(immediate))
    // The items are too small to fill a buffer, and each takes a millisecond or more.
    function* items() {
      for (let [made, turn, inThisTurn] = [0, turns, 0]; made < 60; made++) {
        for (const end = performance.now() + 1; performance.now() < end; );
        inThisTurn = turn === turns ? inThisTurn + 1 : 1
        turn = turns
        mostInOneTurn = Math.max(mostInOneTurn, inThisTurn)
        yield item('a')
      }
    }
    const { raw } = await streaming(adapter, declared, () => SOURCES[source](items()))
    expect((await raw('/')).text.match(/^a+$|"a"/g).join('')).toHaveLength(kind === 'binary' ? 60 : 180)
    expect(mostInOneTurn).toBeLessThanOrEqual(20)
  })

  test.each(crossed(['sse', 'ndjson']))(
    'a busy client gets all of %s from %s, then its failure',
    async (kind, source) => {
      const [declared, item] = KINDS[kind]
      const { api, errors } = await streaming(adapter, declared, () => SOURCES[source](failingAfter(30, item('a'))))
      expect([await countUntilFailure(await api.feed().orThrow()), errors.length]).toEqual([[30, 'network'], 1])
    },
  )

  test('so does one that has made the handler wait, and one that reads a member of media', async () => {
    const rows = () => ({ type: 'rows', data: failingAfter(300, 'a'.repeat(30_000)) })
    const { api } = await streaming(adapter, media({ rows: KINDS.ndjson[0], all: z.string() }), rows)
    expect(await countUntilFailure((await api.feed().orThrow()).data)).toEqual([300, 'network'])
  })

  test('a reader that does not name NDJSON sees a cut', async () => {
    const { url } = await streaming(adapter, KINDS.ndjson[0], () => failingAfter(30, 'a'))
    await expect(fetchAt(`${url}/`).then((response) => response.text())).rejects.toThrow()
  })

  test.skipIf(adapter.endsWith('HTTP/2')).each(['ndjson', 'binary'])('all of %s is sent before a cut', async (kind) => {
    const [declared, item] = KINDS[kind]
    const chunk = item('z'.repeat(9000))
    const { url } = await streaming(adapter, declared, () => SOURCES['an async generator'](failingAfter(5, chunk)))
    const received = await new Promise((resolve) =>
      httpGet(`${url}/`, (response) => {
        let text = ''
        response.on('data', (data) => (text += data)).on('error', () => resolve(text))
      }),
    )
    expect(received.match(/z/g)).toHaveLength(45_000)
  })
})

test('the streams of one process share one budget', async () => {
  const route = get({ responses: { 200: ndjson(z.int()) } })
  const made = []
  function* items() {
    for (let count = 0; count < 20; count++) {
      for (const end = performance.now() + 0.5; performance.now() < end; );
      yield made.push(count)
    }
  }
  const call = toFetch(implement({ route }, { route: () => ({ status: 200, body: items() }) }))
  const reading = Promise.all(Array.from({ length: 10 }, async () => (await call('http://local')).text()))
  const inEachTurn = []
  for (let before = 0; before < 200; before += inEachTurn.at(-1)) {
    await new Promise(setImmediate)
    inEachTurn.push(made.length - before)
  }
  await reading
  // With a budget for each stream, it would be 80.
  expect(Math.max(...inEachTurn.slice(2))).toBeLessThanOrEqual(30)
})

test('fake timers stop no stream', async () => {
  const route = get({ responses: { 200: ndjson(z.int()) } })
  const call = toFetch(implement({ route }, { route: () => ({ status: 200, body: Array(10_000).fill(1) }) }))
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  expect(await (await call('http://local')).text()).toBe('1\n'.repeat(10_000))
})

test('a client asks for NDJSON by name, unless its instance has an Accept header of its own', async () => {
  const { url, requests } = await scripted([200, '1\n', { 'content-type': 'application/x-ndjson' }])
  for (const http of [wretch(url), wretch(url).accept('a/b')])
    await Array.fromAsync(await send(http, get({ responses: { 200: ndjson(z.int()) } })).orThrow())
  expect(requests.map(({ headers }) => headers.accept)).toEqual(['application/x-ndjson, */*', 'a/b'])
})
