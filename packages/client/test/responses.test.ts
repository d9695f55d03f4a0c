// Responses from servers that are not Routelock's: other charsets, no end, redirects.
import { gzipSync } from 'node:zlib'
import { send } from '@routelock/client'
import { progress } from '@routelock/client/progress'
import { binary, form, multipart, ndjson, response, sse, text } from '@routelock/contracts'
import { describe, expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { sampleInQuickRun } from '../../../test/support/runs.ts'
import { scripted } from '../../../test/support/scripted.ts'

sampleInQuickRun()

const answering = (declared) => get({ responses: { 200: declared, 500: z.string(), 503: null } })
const Name = z.object({ name: z.string() })
const typed = (type) => ({ 'content-type': type })
const part = '--b\r\ncontent-disposition: form-data; name="name"\r\n\r\nZoë\r\n--b--'

describe('a charset', () => {
  const KINDS = [
    [Name, 'application/json', '{"name":"Zoë"}'],
    [form(Name), 'application/x-www-form-urlencoded', 'name=Zoë'],
    [ndjson(Name), 'application/x-ndjson', '{"name":"Zoë"}\n'],
  ]
  async function read(declared, type, bytes) {
    const { http } = await scripted([200, bytes, typed(type)])
    const body = await send(http, answering(declared)).orThrow()
    return declared.items ? (await Array.fromAsync(body))[0] : body
  }

  test.each(KINDS)('that is declared is used (%#)', async (declared, type, body) => {
    for (const [charset, encoding] of [
      ['ISO-8859-1', 'latin1'],
      ['utf-16le', 'utf16le'],
    ])
      expect(await read(declared, `${type}; charset=${charset}`, Buffer.from(body, encoding))).toEqual({ name: 'Zoë' })
  })

  test.each([...KINDS, [multipart(Name), 'multipart/form-data; boundary=b', part]])(
    'that the bytes do not fit is a failure (%#)',
    async (declared, type, body) => {
      await expect(read(declared, type, Buffer.from(body, 'latin1'))).rejects.toMatchObject({
        status: 'invalid-response',
        issues: [{ message: 'The bytes are not valid utf-8' }],
      })
    },
  )

  test('applies to the text of a failure too', async () => {
    const { http } = await scripted([418, Buffer.from('Thé', 'latin1'), typed('text/html; charset=latin1')])
    expect(await send(http, get())).toMatchObject({ status: 'undeclared', body: 'Thé' })
  })
})

describe.each([
  ['a plain instance', (http) => http],
  ['an instance with hooks', (http) => http.catcherFallback(() => {}).resolve((chain) => chain.json())],
])('on %s, a response without end', (_, withHooks) => {
  async function endless(route, status, type, chunk, options) {
    const closed = Promise.withResolvers()
    const { http } = await scripted((_, answer) => {
      const more = () => chunk.length > 1 && answer.write(chunk)
      answer.on('close', closed.resolve).on('drain', more).writeHead(status, typed(type)).write(chunk)
    })
    const result = await send(withHooks(http), route, {}, options)
    await closed.promise
    return result
  }
  const flood = 'x'.repeat(100_000)

  test.each([
    [z.string(), 200, 'application/json'],
    [text(), 200, 'text/plain'],
    [z.string(), 500, 'application/json'],
    [z.string(), 502, 'text/html'],
    [z.string(), 400, 'application/problem+json'],
  ])('is cut at maxResponseSize (%#)', async (declared, status, type) => {
    expect(await endless(answering(declared), status, type, flood, { maxResponseSize: 500_000 })).toMatchObject({
      status: 'invalid-response',
      issues: [{ message: 'The body is larger than maxResponseSize (500000 bytes)' }],
    })
  })

  test.each([
    [sse({ a: z.int() }), 'text/html', flood],
    [binary({ contentType: 'image/*' }), 'text/html', flood],
    [ndjson(z.int()), 'text/event-stream', ':'],
    [text(), 'text/event-stream', ':'],
    [z.int(), 'text/event-stream', ':'],
    [z.int(), 'text/html', '<'],
    [z.int(), 'text/html', `<${flood}`],
  ])('and of the wrong type is refused for its type, however slow it is (%#)', async (declared, type, chunk) => {
    const { status, issues, body } = await endless(answering(declared), 200, type, chunk)
    expect([status, issues[0].path, body[0]]).toEqual(['invalid-response', ['content-type'], chunk[0]])
    expect(body.length).toBeLessThanOrEqual(2 ** 20)
  })

  test('is undeclared under a status that is', async () => {
    expect(await endless(answering(null), 502, 'text/html', '<')).toMatchObject({ status: 'undeclared', body: '<' })
  })

  test('is ignored where no body is declared', async () => {
    expect((await endless(answering(null), 503, 'text/html', flood)).status).toBe(503)
  })
})

describe('the limits', () => {
  test('JSON under another type is read whole, however late and large', async () => {
    const late = (_, answer) => {
      answer.writeHead(200, typed('text/html')).write('\n')
      setTimeout(() => answer.end(`"${'x'.repeat(2_000_000)}"`), 1100)
    }
    expect(await send((await scripted(late)).http, answering(z.string())).orThrow()).toHaveLength(2_000_000)
  })

  test('maxResponseSize counts inflated bytes, and allows a body of just that size', async () => {
    const { http } = await scripted([200, gzipSync(`"${'x'.repeat(9998)}"`), { 'content-encoding': 'gzip' }])
    const statusAt = async (maxResponseSize) =>
      (await send(http, answering(z.string()), {}, { maxResponseSize })).status
    expect([await statusAt(10_000), await statusAt(9999), await statusAt(Infinity)]).toEqual([
      200,
      'invalid-response',
      200,
    ])
  })

  test("maxIssues bounds those of a request, a response and a server's refusal", async () => {
    const issues = Array(9).fill({ in: 'body', path: [], message: '' })
    const refusal = JSON.stringify({ type: 'urn:routelock:invalid-request', issues })
    const { http } = await scripted([200, '[1,2,3,4]'], [400, refusal, typed('application/problem+json')])
    const route = post({ body: z.array(z.string()), responses: { 200: z.array(z.string()) } })
    for (const body of [[1, 2, 3, 4], [], []])
      expect((await send(http, route, { body }, { maxIssues: 2 })).issues).toHaveLength(2)
  })

  test.each([0, -1, Number.NaN])('%d is no limit to set', async (value) => {
    for (const name of ['maxIssues', 'maxResponseSize'])
      await expect(send(wretch(), get(), {}, { [name]: value })).rejects.toThrow(
        `${name} must be a number of at least 1`,
      )
  })

  test('a fetch without streams is still read', async () => {
    const fake = { status: 200, ok: true, headers: new Headers(), text: async () => '"a"' }
    expect(
      await send(
        wretch().fetchPolyfill(async () => fake),
        answering(z.string()),
      ).orThrow(),
    ).toBe('a')
  })
})

describe('a redirect', () => {
  const moved = response({ headers: z.object({ location: z.string() }) })

  test.each([301, 302, 303, 307, 308])(
    '%i is the result where the route declares it and no success',
    async (status) => {
      const { http, requests } = await scripted([status, '', { location: '/b' }], [204])
      const route = post({ body: z.int(), responses: { [status]: moved, 404: null } })
      for (const [instance, options] of [[http], [http.catcherFallback(() => {})], [http, progress({ upload() {} })]]) {
        requests.length = 0
        expect(await send(instance, route, { body: 1 }, options)).toMatchObject({
          ok: true,
          status,
          headers: { location: '/b' },
        })
      }
    },
  )

  test('is followed where the route declares a success, or the caller says so', async () => {
    for (const [responses, options] of [[{ 204: null, 307: moved }], [{ 307: moved }, { redirect: 'follow' }]]) {
      const { http } = await scripted([307, '', { location: '/b' }], [204])
      expect((await send(http, get({ responses }), {}, options)).response.status).toBe(204)
    }
  })

  test.each([301, 302, 303, 307, 308])('%i is followed with progress just as fetch does without', async (status) => {
    const upload = vi.fn()
    const seen = []
    for (const options of [{}, progress({ upload })]) {
      const other = await scripted([204])
      const { http, requests } = await scripted([status, '', { location: '/b' }], [status, '', { location: other.url }])
      const result = await send(http.auth('Bearer a'), post({ body: z.string() }), { body: 'abc' }, options)
      expect([result.status, result.response.url, result.response.redirected]).toEqual([204, `${other.url}/`, true])
      seen.push(
        [...requests, ...other.requests].map(({ method, url, body, headers }) => [
          method,
          url,
          body,
          headers.authorization,
          headers['content-type'],
        ]),
      )
    }
    expect(seen[1]).toEqual(seen[0])
    expect(upload).toHaveBeenLastCalledWith({ loaded: 5, total: 5 })
  })

  test('in a circle ends', async () => {
    const { http, requests } = await scripted([307, '', { location: '/' }])
    const { status } = await send(http, post({ body: z.int() }), { body: 1 }, progress({ upload() {} }))
    expect([status, requests.length]).toEqual(['network', 21])
  })
})
