// Every stream that a handler returns is sent or released, and its errors go to onError.
import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { connect } from 'node:net'
import { send } from '@routelock/client'
import { binary, ndjson, response, sse } from '@routelock/contracts'
import { defineGuard } from '@routelock/server-adapter'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { http2Stream, isHttp2, reset } from '../../../../test/support/http2.ts'
import { get, post } from '../../../../test/support/routes.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'
import { scripted } from '../../../../test/support/scripted.ts'
import { adapterNames, record, serve } from '../../../../test/support/servers.ts'

sampleInQuickRun()

const MISSING = `${import.meta.filename}.missing`

/** Each gives a stream that holds something open, and a way to ask whether it still does. */
const STREAMS = {
  async file() {
    const stream = createReadStream(import.meta.filename)
    await once(stream, 'ready')
    return [stream, () => stream.closed]
  },
  async web() {
    const cancel = vi.fn()
    return [new ReadableStream({ cancel }), () => cancel.mock.calls.length === 1]
  },
  async generator() {
    let closed = false
    const started = (function* () {
      try {
        for (;;) yield new Uint8Array(1)
      } finally {
        closed = true
      }
    })()
    started.next()
    return [started, () => closed]
  },
  async download() {
    let closed = false
    const { http } = await scripted((_, upstream) => upstream.on('close', () => (closed = true)).write('a'))
    return [await send(http, get({ responses: { 200: binary() } })).orThrow(), () => closed]
  },
}

const typed = response({ body: binary(), headers: z.object({ etag: z.string().refine(async () => false) }) })

/** Each is a declaration, a reply around a stream that cannot be sent, and the status that results. */
const UNSENT = {
  'a bad header': [binary(), (body) => ({ status: 200, body, headers: { a: '\n' } }), 500],
  'a header that fails later': [typed, (body) => ({ status: 200, body, headers: { etag: '' } }), 500],
  'a wrong type': [binary({ contentType: 'image/*' }), (data) => ({ status: 200, body: { data, type: 'a/b' } }), 500],
  'a wrong type in a header': [
    ndjson(z.int()),
    (body) => ({ status: 200, body, headers: { 'content-type': 'a/b' } }),
    500,
  ],
  'an undeclared status': [binary(), (body) => ({ status: 418, body }), 500],
  'a status with no body': [null, (body) => ({ status: 200, body }), 200],
  'a JSON body': [z.string(), (body) => ({ status: 200, body }), 500],
  'no status': [binary(), (stream) => stream, 500],
}

describe.each(adapterNames)('streams that are not sent on %s', (adapter) => {
  const replying = (declared, handler, options) =>
    serve(adapter, { route: get({ responses: { 200: declared } }) }, { route: handler }, options)

  test.each(Object.keys(STREAMS))('a %s is released after a HEAD or a broken reply', async (kind) => {
    const head = [binary(), (body) => ({ status: 200, body }), 200, 'HEAD']
    for (const [name, [declared, reply, status, method]] of Object.entries({ ...UNSENT, head })) {
      const [stream, isClosed] = await STREAMS[kind]()
      const { raw } = await replying(declared, () => reply(stream))
      const answer = await raw('/', { method })
      // A generator is no binary body, so even its HEAD is a broken reply.
      if (kind !== 'generator') expect(answer.status, name).toBe(status)
      await vi.waitFor(() => expect(isClosed(), name).toBe(true))
    }
  })

  test.each(Object.keys(STREAMS))('a %s is released if the client left before the reply', async (kind) => {
    const [stream, isClosed] = await STREAMS[kind]()
    const controller = new AbortController()
    const { api } = await replying(binary(), async ({ signal }) => {
      controller.abort()
      await once(signal, 'abort')
      return { status: 200, body: stream }
    })
    await api.route({}, { signal: controller.signal })
    await vi.waitFor(() => expect(isClosed()).toBe(true))
  })

  test("a guard's stream is released too", async () => {
    const [body, isClosed] = await STREAMS.file()
    const { raw } = await replying(null, () => {}, { guards: [defineGuard(() => ({ status: 401, body }))] })
    expect((await raw('/')).status).toBe(500)
    await vi.waitFor(() => expect(isClosed()).toBe(true))
  })

  test.each([binary(), ndjson(z.int()), sse({ a: z.int() })])(
    'a missing file in a $kind reply is reported once, and the server goes on',
    async (declared) => {
      const { raw, errors } = await replying(declared, () => ({ status: 200, body: createReadStream(MISSING) }))
      for (const method of ['HEAD', 'GET', 'HEAD']) await raw('/', { method })
      await vi.waitFor(() => expect(errors.map(({ code }) => code)).toEqual(Array(3).fill('ENOENT')))
    },
  )

  test('a row that has a destroy method is not destroyed', async () => {
    const row = { id: 1, destroy: vi.fn(), async *[Symbol.asyncIterator]() {} }
    const { api } = await replying(z.object({ id: z.int() }), () => ({ status: 200, body: row }))
    expect(await api.route().orThrow()).toEqual({ id: 1 })
    expect(row.destroy).not.toHaveBeenCalled()
  })

  test.each([
    ['midway', undefined],
    ['after all of its stated size', 200_000],
  ])('a download that throws %s looks failed', async (_, size) => {
    async function* data() {
      for (const length of [100_000, 0, 100_000]) yield new Uint8Array(length)
      await new Promise((resolve) => setTimeout(resolve, 20))
      throw new Error('The checksum is wrong')
    }
    const { api, errors } = await replying(binary(), () => ({ status: 200, body: { data: data(), size } }))
    await expect((await api.route().orThrow()).bytes()).rejects.toMatchObject({ status: 'network' })
    expect(errors).toHaveLength(1)
  })

  test('empty chunks change nothing', async () => {
    const chunks = ['', 'a', '', '', 'b', ''].map((text) => Buffer.from(text))
    const { raw } = await replying(binary(), () => ({ status: 200, body: ReadableStream.from(chunks) }))
    expect((await raw('/')).text).toBe('ab')
  })

  test('a signal that is first read after the client has left has fired', async () => {
    const controller = new AbortController()
    let input
    const { api } = await replying(null, (given) => {
      input = given
      controller.abort()
      return new Promise(() => {})
    })
    await api.route({}, { signal: controller.signal })
    await new Promise((resolve) => setTimeout(resolve, 50))
    await vi.waitFor(() => expect(input.signal.aborted).toBe(true))
  })

  test('a signal does not fire after a complete answer', async () => {
    const signals = []
    const { raw } = await replying(z.int(), ({ signal }) => signals.push(signal) && { status: 200, body: 1 })
    for (const method of ['GET', 'HEAD', 'GET']) await raw('/', { method })
    expect(signals.slice(0, 2).map(({ aborted }) => aborted)).toEqual([false, false])
  })
})

describe.each(adapterNames.filter((name) => name.endsWith('HTTP/2')))('%s', (adapter) => {
  test.each([z.int(), binary()])('an upload that is reset is not taken for whole (%#)', async (body) => {
    const started = Promise.withResolvers()
    const bodies = []
    const handler = async (input) => bodies.push(await (input.body.bytes?.() ?? input.body)) && { status: 204 }
    const guards = [defineGuard(({ signal }) => started.resolve(signal))]
    const { url, raw } = await serve(adapter, { route: post({ body }) }, { route: handler }, { guards })
    const stream = http2Stream(url, { ':method': 'POST', ':path': '/api/', 'content-type': 'application/json' })
    await new Promise((resolve) => stream.on('error', () => {}).write('12', resolve))
    const signal = await started.promise
    reset(stream)
    await once(signal, 'abort')
    await raw('/nothing')
    expect([isHttp2(url), bodies]).toEqual([true, []])
  })

  test('headers look as they do on HTTP/1.1, and those about the connection are left out', async () => {
    const { raw, last } = await record(adapter, get({ headers: z.looseObject({ host: z.string() }) }))
    await raw('/', { headers: { a: '1' } })
    expect(last().headers).toEqual({ host: expect.stringContaining('127.0.0.1'), a: '1' })
    const headers = { connection: 'keep-alive', 'keep-alive': 'timeout=5' }
    const served = await serve(adapter, { route: get() }, { route: () => ({ status: 204, headers }) })
    expect((await served.raw('/')).status).toBe(204)
  })
})

describe.each(['node', 'fastify', 'express 5'])('HTTP/1 on %s', (adapter) => {
  const open = (url, text) => {
    const socket = connect(new URL(url).port, '127.0.0.1')
    socket.write(text)
    return socket
  }
  const downloading = (handler) => serve(adapter, { route: get({ responses: { 200: binary() } }) }, { route: handler })

  test('a download that fails on HTTP/1.0, which has no end marker, is reset', async () => {
    async function* body() {
      yield new Uint8Array(10)
      await new Promise((resolve) => setTimeout(resolve, 20))
      throw new Error('The disk has gone')
    }
    const { url } = await downloading(() => ({ status: 200, body: body() }))
    await expect(open(url, 'GET /api/ HTTP/1.0\r\n\r\n').toArray()).rejects.toMatchObject({ code: 'ECONNRESET' })
  })

  test('the streams of pipelined requests are released when their connection closes', async () => {
    const streams = []
    const { url } = await downloading(async () => {
      const [body, isClosed] = await STREAMS.web()
      return streams.push(isClosed) && { status: 200, body }
    })
    const socket = open(url, 'GET /api/ HTTP/1.1\r\nhost: a\r\n\r\n'.repeat(3))
    await vi.waitUntil(() => streams.length === 3)
    socket.destroy()
    await vi.waitFor(() => expect(streams.map((isClosed) => isClosed())).toEqual([true, true, true]))
  })
})
