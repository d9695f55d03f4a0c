// A body on `node:http`, however it arrives and whoever else reads it.
import { once } from 'node:events'
import { connect } from 'node:net'
import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { binary, defineVersion } from '@routelock/contracts'
import { defineGuard, implement } from '@routelock/server-adapter'
import { afterEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { post } from '../../../test/support/routes.ts'
import { adapters, jsonPost, listen, raw } from '../../../test/support/servers.ts'

const routes = { echo: post({ path: '/echo', body: z.string().optional(), responses: { 200: z.string(), 403: null } }) }
const service = implement(
  routes,
  { echo: ({ body }) => ({ status: 200, body: body ?? 'none' }) },
  { limits: { body: 300_000 } },
)

const head = (framing) => `POST /api/echo HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\n${framing}\r\n\r\n`
const sized = (text) => head(`content-length: ${text.length}`) + text
const chunked = (...texts) =>
  `${head('transfer-encoding: chunked')}${texts.map((text) => `${text.length.toString(16)}\r\n${text}\r\n`).join('')}0\r\n\r\n`
const LAST = 'GET /last HTTP/1.1\r\nhost: a\r\nconnection: close\r\n\r\n'

/** Writes each packet in a turn of its own, and gives the bodies of the successes. */
async function echoes(url, packets) {
  const socket = connect(new URL(url).port, '127.0.0.1').setNoDelay()
  const answers = socket.toArray()
  for (const packet of packets) {
    socket.write(packet)
    await sleep(5)
  }
  socket.write(LAST)
  return Array.from(`${Buffer.concat(await answers)}`.matchAll(/ 200 OK.*?\r\n\r\n"(\w*)"/gs), ([, body]) => body)
}

const long = 'x'.repeat(200_000)
const ARRIVALS = [
  ['with its head', [sized('"a"')], ['a']],
  ['after its head', [head('content-length: 3'), '"a"'], ['a']],
  ['in part with its head', [`${head('content-length: 4')}"a`, 'b"'], ['ab']],
  ['in chunks, with its head', [chunked('"a', 'b', 'c"')], ['abc']],
  ['with no bytes', [sized(''), chunked()], ['none', 'none']],
  ['with the next requests', [sized('"a"') + chunked('"b"') + sized('"c"')], ['a', 'b', 'c']],
  ['with more than Node buffers', [sized(`"${long}"`)], [long]],
]

const READERS = {
  listens: (request, take) => request.on('data', take),
  resumes: (request, take) => request.on('data', take).resume(),
  pipes: (request, take) => request.pipe(new PassThrough()).on('data', take),
}

afterEach(() => vi.useRealTimers())

describe.each(['node', 'express 5', 'fastify'])('on %s', (adapter) => {
  test.each(ARRIVALS)('a body is read that comes %s', async (_, packets, expected) => {
    expect(await echoes(await listen(await adapters[adapter](service)), packets)).toEqual(expected)
  })

  test.each(Object.keys(READERS))('an app that %s after the service gets the body too, and its end', async (reader) => {
    const listener = await adapters[adapter](service)
    const [seen, closing] = [[], []]
    const url = await listen((request, response) => {
      listener(request, response)
      READERS[reader](request, (chunk) => seen.push(chunk))
      closing.push(once(request, 'end'))
    })
    expect(await echoes(url, [chunked('"a', 'b"'), sized('"c"')])).toEqual(['ab', 'c'])
    await Promise.all(closing)
    expect(`${Buffer.concat(seen)}`).toBe('"ab""c"')
  })

  describe.each(['listens', 'pipes'])('an app that %s ahead of the service', (reader) => {
    const guards = [
      defineGuard(async ({ header }) => (await sleep(10)) ?? (header('x-refuse') ? { status: 403 } : undefined)),
    ]
    const upload = post({ path: '/upload', body: binary(), responses: { 200: z.int() } })
    const handlers = {
      echo: ({ body }) => ({ status: 200, body }),
      upload: async ({ body }) => ({ status: 200, body: (await body.bytes()).length }),
    }

    async function serveBehindReader(wait) {
      const [errors, lengths] = [[], []]
      const options = { guards, onError: (error) => errors.push(error.message) }
      const listener = await adapters[adapter](implement({ ...routes, upload }, handlers, options))
      const url = await listen(async (request, response) => {
        let length = 0
        READERS[reader](request, (chunk) => (length += chunk.length))
        request.on('end', () => lengths.push(length))
        if (wait) await once(request, 'data')
        listener(request, response)
      })
      return { url, errors, lengths }
    }

    test('takes no bytes from a handler behind a slow guard, and sees all of them', async () => {
      const { url, lengths } = await serveBehindReader()
      expect((await raw(url, '/api/echo', jsonPost('"a"'))).json).toBe('a')
      const headers = { 'content-type': 'application/octet-stream' }
      expect((await raw(url, '/api/upload', { method: 'POST', headers, body: long })).json).toBe(long.length)
      expect((await raw(url, '/api/echo', jsonPost('"ab"', { 'x-refuse': '1' }))).status).toBe(403)
      await vi.waitFor(() => expect(lengths).toEqual([3, long.length, 4]))
    })

    test('is an error once it has taken a part of the body', async () => {
      const { url, errors } = await serveBehindReader(true)
      const inParts = (request) => request.write('1') && sleep(50).then(() => request.end('"a"'))
      expect((await raw(url, '/api/echo', jsonPost(inParts))).status).toBe(500)
      expect(errors).toEqual([expect.stringContaining('has consumed the request body')])
    })
  })

  test('a body is read while an app has fake timers', async () => {
    const url = await listen(await adapters[adapter](service))
    vi.useFakeTimers({ toFake: ['setImmediate'] })
    expect((await raw(url, '/api/echo', jsonPost('"a"'))).status).toBe(200)
  })
})

test("the refusal of what an app's parser could not read has the route's own headers", async () => {
  const body = z.object({ b: defineVersion('2027-03-01').renamed('a', z.int()) })
  const marked = implement({ echo: post({ path: '/echo', body }) }, { echo: () => ({ status: 204 }) })
  const { status, headers } = await raw(
    await listen(adapters['express 5 with parsers'](marked)),
    '/api/echo',
    jsonPost('{'),
  )
  expect([status, headers.vary]).toEqual([400, 'Api-Version'])
})
