// What contracts have for other people's servers: tolerant bodies, the streams of models, 2xx and verbatim cookies.
import { createClient, send } from '@routelock/client'
import { queryKey } from '@routelock/client/query'
import { defineVersion, media, narrow, ndjson, orAnyType, sse, text, tolerant } from '@routelock/contracts'
import { sampleReply } from '@routelock/mock'
import { toOpenApi } from '@routelock/openapi'
import { implement } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { createParser } from 'eventsource-parser'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { jsonReport, routeModule, scratch } from './support/cli.ts'
import { compiled } from './support/compiled.ts'
import { get, post } from './support/routes.ts'
import { runs } from './support/runs.ts'
import { scripted } from './support/scripted.ts'

const EVENTS = { 'content-type': 'text/event-stream' }
const Chunk = z.object({ delta: z.string() })
const answering = (body, more = {}) => get({ responses: { 200: body }, ...more })
const answer = async (route, ...reply) => send((await scripted(reply)).http, route)
const itemsOf = async (body, ...reply) => Array.fromAsync((await answer(answering(body), 200, ...reply)).body)

function serving(route, handler) {
  const errors = []
  const fetch = toFetch(implement({ route }, { route: handler }, { onError: (error) => errors.push(error) }))
  return { fetch, errors, http: wretch('http://local').fetchPolyfill(fetch) }
}

describe('sse()', () => {
  test('ends at its closing data, and does not come back for more', async () => {
    const { http, requests } = await scripted((_, response) =>
      response.writeHead(200, EVENTS).write('retry: 1\nid: 1\ndata: {"delta":"a"}\n\ndata: [DONE]\n\ndata: late\n\n'),
    )
    const items = await Array.fromAsync(
      await send(http, answering(sse({ message: Chunk }, { end: '[DONE]' }))).orThrow(),
    )
    expect([items, requests.length]).toEqual([[{ event: 'message', id: '1', data: { delta: 'a' } }], 1])
  })

  test.each([
    [z.string(), 'data:  two\ndata: lines', ' two\nlines'],
    [z.string(), 'data:', ''],
    [z.string(), 'data: {"delta":"a"}', '{"delta":"a"}'],
    [z.string(), 'data: "quoted"', '"quoted"'],
    [z.union([Chunk, z.string()]), 'data: {"delta":"a"}', { delta: 'a' }],
    [z.union([Chunk, z.string()]), 'data: 7', '7'],
    [z.union([z.int(), z.literal('ping')]), 'data: 7', 7],
  ])('reads plain text: %#', async (schema, sent, data) => {
    const items = await itemsOf(sse({ message: schema }, { text: ['message'] }), `${sent}\n\n`, EVENTS)
    expect(items).toEqual([{ event: 'message', data }])
  })

  test("'*' takes every other event, and an optional schema takes empty data", async () => {
    const stream = 'event: a\ndata: {"delta":"x"}\n\nevent: ping\ndata:\n\n'
    expect(await itemsOf(sse({ '*': Chunk, ping: z.undefined() }), stream, EVENTS)).toEqual([
      { event: 'a', data: { delta: 'x' } },
      { event: 'ping', data: undefined },
    ])
  })

  test('any text arrives as it was sent, at our client and at another parser, or its sender fails', async () => {
    const route = answering(sse({ log: z.string() }, { text: ['log'], end: '[DONE]' }))
    const piece = fc.constantFrom('\n', '\r', ' ', ':', 'data: ', 'event: x', '[DONE]', 'é', '{}', '\ud800')
    const property = fc.asyncProperty(fc.string({ unit: piece, maxLength: 4 }), async (data) => {
      const { http, fetch } = serving(route, () => ({ status: 200, body: [{ event: 'log', data }] }))
      const ours = Array.fromAsync(await send(http, route).orThrow())
      if (data.includes('\r') || !data.isWellFormed() || data.trimEnd() === '[DONE]')
        return void (await expect(ours).rejects.toThrow())
      expect(await ours).toEqual([{ event: 'log', data }])
      const theirs = []
      createParser({ onEvent: (event) => theirs.push(event.data) }).feed(await (await fetch('http://local/')).text())
      expect(theirs).toEqual([data, '[DONE]'])
    })
    await fc.assert(property, runs({ quick: 60, full: 1000 }))
  })

  test('keeps its options in an older version, a narrowed route, a sample and the export', async () => {
    const Marked = z.object({ delta: defineVersion('2027-03-01').renamed('text', z.string()), n: z.int().optional() })
    const route = answering(sse({ '*': Marked, log: z.string() }, { text: ['log'], end: '[DONE]' }))
    const body = [
      { event: 'any', data: { delta: 'a', n: 1 } },
      { event: 'log', data: 'b' },
    ]
    const { fetch, http } = serving(route, () => ({ status: 200, body }))
    expect(await (await fetch('http://local/')).text()).toMatch(/"text":"a".*data: b\n\ndata: \[DONE\]\n\n/s)
    const narrowed = narrow(route, { 200: { data: { delta: true } } })
    expect(await Array.fromAsync(await send(http, narrowed).orThrow())).toEqual([
      { event: 'any', data: { delta: 'a' } },
      body[1],
    ])
    expect((await sampleReply(route, 200)).body.map(({ event }) => event)).toEqual(['message', 'log', 'message'])
    const { schema } = (await toOpenApi({ route })).paths['/'].get.responses[200].content['text/event-stream']
    const fits = new Ajv2020({ strict: false }).compile(schema)
    expect([...body, { data: '[DONE]' }, { event: 'any', data: 'b' }].map((item) => fits(item))).toEqual([
      true,
      true,
      true,
      false,
    ])
  })

  test.each([
    [{ text: ['other'] }, 'has no event "other"'],
    [{ end: 'two\nlines' }, 'one line of text'],
  ])('refuses the options %j', (options, words) => {
    expect(() => serving(answering(media({ events: sse({ a: Chunk }, options) })), () => {})).toThrow(words)
  })

  test.each([
    ['{ a: z.string() }', "{ a: z.string() }, { text: ['a'] }", 'breaking'],
    ['{ message: z.int() }', "{ message: z.int() }, { end: 'x' }", 'breaking'],
    ['{ a: z.int() }', "{ a: z.int() }, { end: 'x' }", 'safe'],
    ["{ a: z.int() }, { end: 'x' }", '{ a: z.int() }', 'review'],
    ["{ '*': z.int() }", "{ '*': z.int(), a: z.string() }", 'breaking'],
    ['{ a: z.int() }', "{ '*': z.string() }", 'breaking'],
  ])('from %s to %s is %s', async (before, after, verdict) => {
    const folder = scratch()
    const files = [before, after].map((given, index) =>
      folder.write(`${index}.ts`, routeModule(`responses: { 200: sse(${given}) }`)),
    )
    expect((await jsonReport('diff', ...files)).changes[0].verdict).toBe(verdict)
  })
})

test('ndjson() takes another content type', async () => {
  const route = answering(ndjson(z.int(), { contentType: 'application/json' }))
  const { http } = serving(route, () => ({ status: 200, body: [1, 2] }))
  const { body, response } = await send(http, route)
  expect([await Array.fromAsync(body), response.headers.get('content-type')]).toEqual([[1, 2], 'application/json'])
})

describe('tolerant()', () => {
  const source = `import * as z from 'zod'
import { defineRoute, sse, ndjson, tolerant } from '@routelock/contracts'
const Shape = z.discriminatedUnion('kind', [z.object({ kind: z.literal('a') }), z.object({ kind: z.literal('b') })])
const Input = z.object({ at: z.date(), state: z.enum(['on', 'off']), shapes: z.array(Shape) })
export const put = defineRoute({
  method: 'PUT', path: '/', extensible: true, cookies: z.object({ raw: z.string() }), verbatimCookies: ['raw'],
  body: tolerant(Input, { omit: ['id'] }), responses: { '2xx': tolerant(Input.extend({ id: z.int() })) },
})
export const watch = defineRoute({ method: 'GET', path: '/', responses: {
  200: sse({ log: z.string() }, { text: ['log'], end: 'END' }), 201: ndjson(z.int(), { contentType: 'application/json' }),
} })`

  test('keeps unlisted keys both ways, compiled or not', async () => {
    const { routes, folder, stdout } = await compiled(source, '--strict')
    const shapes = [
      { kind: 'a', size: { unknown: 1 } },
      { kind: 'new', side: 2 },
    ]
    const stored = { theme: ['dark'], at: '2027-01-01T00:00:00.000Z', state: 'held', shapes }
    for (const { put, watch } of [await import(`${folder.path}/routes.ts`), routes]) {
      const { http, requests } = await scripted([201, JSON.stringify({ id: 1, ...stored })])
      const read = await send(http, put, { body: { at: new Date(), state: 'on', shapes: [] } }).orThrow()
      expect(read, stdout).toEqual({
        ...stored,
        id: 1,
        at: new Date(stored.at),
        state: { unknown: 'held' },
        shapes: [shapes[0], { kind: { unknown: 'new' }, unknown: shapes[1] }],
      })
      await send(http, put, { body: read, cookies: { raw: 'ab+/c==%41' } }).orThrow()
      expect([requests[1].body, requests[1].headers.cookie]).toEqual([JSON.stringify(stored), 'raw=ab+/c==%41'])
      const events = await answer(watch, 200, 'event: log\ndata: a\n\nevent: log\ndata: END\n\n', EVENTS)
      const lines = await answer(watch, 201, '1\n2\n')
      expect([await Array.fromAsync(events.body), await Array.fromAsync(lines.body)]).toEqual([
        [{ event: 'log', data: 'a' }],
        [1, 2],
      ])
    }
  })

  test.each([
    [z.string(), 'ok', 'text/plain', 'ok'],
    [z.string(), 'ok', 'application/json', 'ok'],
    [z.string(), '"ok"', 'text/plain', 'ok'],
    [z.string(), '42', 'text/plain', '42'],
    [z.string(), '', 'text/plain', ''],
    [z.string(), '42', 'application/json', '42'],
    [z.int(), '42', 'text/plain', 42],
    [Chunk, '{"delta":"a","more":1}', 'text/html', { delta: 'a', more: 1 }],
    [text(), '{}', 'application/json', '{}'],
    [orAnyType(z.unknown()), 'ok', 'application/json', 'ok'],
    [orAnyType(z.unknown()), '', 'application/json', undefined],
    [media({ json: tolerant(Chunk), csv: text() }), '{"delta":"a"}', '*', { type: 'json', data: { delta: 'a' } }],
  ])('reads under any type: %#', async (declared, sent, type, body) => {
    const result = await answer(answering(tolerant(declared)), 200, sent, { 'content-type': type })
    expect([result.status, result.body]).toEqual([200, body])
  })

  test.each([
    [Chunk, '<html>', 'text/html'],
    [Chunk, '', 'application/json'],
    [z.string(), '{"a":1}', 'application/json'],
    [z.string(), 'null', 'application/json'],
  ])('refuses a wrong type: %#', async (declared, sent, type) => {
    expect((await answer(answering(tolerant(declared)), 200, sent, { 'content-type': type })).status).toBe(
      'invalid-response',
    )
  })

  test('reads streams with their unlisted keys, keep-alives and [DONE]', async () => {
    const item = { delta: 'a', more: 1 }
    const events = `data:\n\ndata: ${JSON.stringify(item)}\n\ndata: [DONE]\n\n`
    expect(await itemsOf(tolerant(sse({ message: Chunk })), events, EVENTS)).toEqual([{ event: 'message', data: item }])
    expect(await itemsOf(tolerant(ndjson(Chunk)), JSON.stringify(item))).toEqual([item])
  })

  test.each([
    ['data: [DONE]', EVENTS],
    ['data: [DONE]\n', EVENTS],
    ['data: [DONE] \n\n', EVENTS],
    ['event: ping\ndata: 10:00\n\n', { 'content-type': 'text/plain' }],
  ])('a stream may end in %j', async (last, headers) => {
    const items = await itemsOf(tolerant(sse({ '*': Chunk })), `data: {"delta":"a"}\n\n${last}`, headers)
    expect(items).toEqual([{ event: 'message', data: { delta: 'a' } }])
  })

  test('an error page is no stream', async () => {
    const result = await answer(answering(tolerant(sse({ '*': Chunk }))), 200, '<p>', { 'content-type': 'text/html' })
    expect(result.status).toBe('invalid-response')
  })

  test('a query key has the unlisted keys that are sent', () => {
    const api = createClient(wretch(), { search: post({ body: tolerant(Chunk) }) })
    const [one, two] = [1, 2].map((page) => queryKey(api.search, { body: { delta: 'a', page } }))
    expect(one).not.toEqual(two)
  })

  test('changes nothing for a server, which still strips', async () => {
    const route = post({ body: tolerant(Chunk), responses: { 200: tolerant(ndjson(z.object({ got: z.unknown() }))) } })
    const { http } = serving(route, ({ body }) => ({ status: 200, body: [{ got: body, secret: 1 }] }))
    const items = await send(http, route, { body: { delta: 'a', more: 1 } }).orThrow()
    expect(await Array.fromAsync(items)).toEqual([{ got: { delta: 'a' } }])
  })

  test('no key changes a prototype', async () => {
    const { body } = await answer(answering(tolerant(Chunk)), 200, '{"delta":"a","__proto__":{"admin":true}}')
    expect([body.admin, Object.keys(body)]).toEqual([undefined, ['delta']])
  })
})

test("'2xx' declares the other successes, and no redirect", async () => {
  const route = post({ responses: { 201: z.int(), '2xx': z.string() } })
  const statuses = []
  for (const reply of [[201, '1'], [202, '"a"'], [201, '"a"'], [304]])
    statuses.push((await answer(route, ...reply)).status)
  expect(statuses).toEqual([201, 202, 'invalid-response', 'undeclared'])
  expect(Object.keys((await toOpenApi({ route })).paths['/'].post.responses)).toEqual(['201', '2XX'])
})

test('a verbatim cookie arrives as it is, and cannot hold another', async () => {
  const cookies = z.object({ raw: z.string(), usual: z.string() })
  const route = get({ cookies, verbatimCookies: ['raw'], responses: { 200: cookies } })
  const { http } = serving(route, ({ cookies: body }) => ({ status: 200, body }))
  const sent = { raw: 'a%41+', usual: 'a%41;' }
  expect(await send(http, route, { cookies: sent }).orThrow()).toEqual(sent)
  expect((await send(http, route, { cookies: { raw: 'a; admin=1' } })).status).toBe('invalid-request')
})
