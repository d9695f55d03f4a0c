import { once } from 'node:events'
import { createServer } from 'node:http'
import { createClient, send } from '@routelock/client'
import { asJson, binary, extensible, media, multipart, ndjson, response, sse } from '@routelock/contracts'
import { mockHandlers, overrideHandlers, sampleReply, unknownMember } from '@routelock/mock'
import { defineMiddleware } from '@routelock/server-adapter'
import * as fc from 'fast-check'
import { getResponse, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { runs } from '../../../test/support/runs.ts'
import { anySpec, build } from '../../../test/support/schemas.ts'

// A request that no handler takes ends up here.
const backend = createServer((_, response) => response.writeHead(599).end()).listen(0, '127.0.0.1')
await once(backend, 'listening')
const baseUrl = `http://127.0.0.1:${backend.address().port}/api`
const params = z.object({ id: z.string() })
const Book = z.object({ id: z.string(), title: z.string(), email: z.string() })
const routes = {
  books: {
    one: get({ params, path: ({ id }) => `/books/${id}`, responses: { 200: Book, 404: z.string() } }),
    count: get({ path: '/books/count', responses: { 200: z.int() } }),
    archive: post({ params, path: ({ id }) => `/books/${id}:archive`, body: z.object({ why: z.string().min(3) }) }),
  },
  upload: post({
    path: '/upload',
    body: multipart(z.object({ file: z.file() })),
    responses: { 201: response({ body: binary(), headers: z.object({ total: z.int() }) }) },
  }),
  feed: get({ path: '/feed', responses: { 200: sse({ a: Book, b: z.date() }) } }),
  rows: get({ path: '/rows', responses: { 200: ndjson(Book) } }),
}

const http = wretch(baseUrl)
// The client is made before msw starts.
const api = createClient(http, routes)
const server = setupServer(...mockHandlers(routes, {}, { baseUrl }))
beforeAll(() => server.listen())
afterEach(() => server.resetHandlers())
afterAll(() => [server.close(), backend.close()])

test('samples are plausible, seeded, and answer the request', async () => {
  const book = (id) => api.books.one({ params: { id } }).orThrow()
  const first = await book('a/b')
  expect(first).toEqual({
    id: 'a/b',
    title: expect.stringMatching(/^[A-Z][a-z ]+$/),
    email: expect.stringMatching(/@example\.com$/),
  })
  expect((await book('c')).title).not.toBe(first.title)
  expect(await book('a/b')).toEqual(first)
  server.use(...mockHandlers(routes, {}, { baseUrl, seed: 2 }))
  expect(await book('a/b')).not.toEqual(first)
})

test('every body kind has samples', async () => {
  const uploaded = await api.upload({ body: { file: new File(['a'], 'a') } })
  expect([uploaded.status, uploaded.headers, (await uploaded.body.bytes()).length]).toEqual([
    201,
    { total: expect.any(Number) },
    64,
  ])
  expect((await Array.fromAsync(await api.feed().orThrow())).map(({ event }) => event)).toEqual(['a', 'b', 'a'])
  expect(await Array.fromAsync(await api.rows().orThrow())).toHaveLength(3)
})

test('a wrong request fails as it would in production', async () => {
  const sent = (body, type = 'application/json') =>
    fetch(`${baseUrl}/books/1:archive`, { method: 'POST', body, headers: { 'content-type': type } })
  expect((await (await sent('{"why":""}')).json()).issues).toMatchObject([{ in: 'body', path: ['why'] }])
  expect([(await sent('{}', 'text/plain')).status, (await sent('{"why":"old"}')).status]).toEqual([415, 204])
})

test('one route can be overridden, and a static sibling still wins', async () => {
  server.use(
    ...overrideHandlers(routes, { books: { one: ({ params }) => ({ status: 404, body: params.id }) } }, { baseUrl }),
  )
  expect(await api.books.one({ params: { id: 'x' } })).toMatchObject({ status: 404, body: 'x' })
  expect((await api.books.count()).status).toBe(200)
  expect((await fetch(`${baseUrl}/other`)).status).toBe(599)
  expect(() => overrideHandlers(routes, { books: { two() {} } })).toThrow('books.two is for no route')
})

test('an override that drifts from the contract is a 500', async () => {
  const onError = vi.fn()
  server.use(
    ...overrideHandlers(
      routes,
      { books: { count: () => ({ status: 200, body: 'many' }) } },
      { baseUrl: '/api', onError },
    ),
  )
  expect((await api.books.count()).response.status).toBe(500)
  expect(onError.mock.calls[0][0].message).toContain('books.count breaks its contract')
})

test('where no sample can be made, the error names the route and field, and examples help', async () => {
  const code = z.string().refine((text) => text.length === 7 && text.at(3) === '§')
  const hard = (field) =>
    get({ path: '/hard', responses: { 200: z.object({ items: z.array(z.object({ code: field })).min(1) }) } })
  server.use(...mockHandlers({ hard: hard(code) }, {}, { baseUrl, onError() {} }))
  expect((await send(http, hard(code))).body).toContain('Route hard, GET /hard: no sample passes body.items.*.code')
  expect((await sampleReply(hard(code.meta({ examples: ['abc§def'] })), 200)).body.items[0].code).toBe('abc§def')
})

async function expectSample(schema, seed) {
  const route = get({ path: '/sample', responses: { 200: schema } })
  server.resetHandlers(...mockHandlers({ route }, {}, { baseUrl, seed }))
  const { status, body } = await send(http, route)
  server.resetHandlers(...mockHandlers(routes, {}, { baseUrl }))
  expect(status, status === 200 ? '' : body).toBe(200)
}

test.each(
  Object.entries({
    formats: z.tuple([
      z.email(),
      z.url(),
      z.httpUrl(),
      z.uuidv7(),
      z.guid(),
      z.nanoid(),
      z.cuid2(),
      z.ulid(),
      z.ipv4(),
      z.ipv6(),
      z.cidrv4(),
      z.cidrv6(),
      z.base64(),
      z.base64url(),
      z.jwt(),
      z.e164(),
      z.hostname(),
      z.hex(),
      z.emoji(),
      z.hash('sha256'),
    ]),
    times: z.tuple([
      z.iso.date(),
      z.iso.time(),
      z.iso.datetime({ precision: 0 }),
      z.iso.duration(),
      z.date().min(new Date('2040-01-01')),
      z.date().max(new Date(0)),
    ]),
    patterns: z.tuple([
      z.string().regex(/^(?=.*\d)(?=.*[A-Z]).{12}$/),
      z.string().regex(/^\p{Script=Greek}+$/u),
      z.string().startsWith('a_').endsWith('!').length(9),
      z.templateLiteral([z.int(), 'px']),
    ]),
    bounds: z.tuple([
      z.number().gt(0).lt(0.001),
      z.int().negative().multipleOf(7),
      z.number().multipleOf(0.01).min(1e6),
      z.bigint().min(10n ** 30n),
      z.string().min(500),
      z.array(z.int()).length(40),
    ]),
    code: z
      .object({
        from: z.date(),
        to: z.date(),
        even: z.int().refine((n) => n % 2 === 0),
        flag: z.stringbool(),
        n: z.string().transform(Number).pipe(z.int()),
      })
      .refine(({ from, to }) => from < to),
    json: z.record(z.enum(['a', 'b']), z.json()),
  }),
)('samples pass %s', async (_, schema) => {
  for (const seed of [1, 2, 3]) await expectSample(schema, seed)
})

test('samples pass generated schemas', async () => {
  await fc.assert(
    fc.asyncProperty(anySpec, fc.nat(), fc.boolean(), (spec, seed, useMini) =>
      expectSample(build(spec, useMini), seed),
    ),
    runs({ quick: 40, full: 200 }),
  )
}, 300_000)

test('an override can step outside the contract with a Response, and that is no error', async () => {
  const onError = vi.fn()
  const answering = (count) => server.use(...overrideHandlers(routes, { books: { count } }, { baseUrl, onError }))
  answering(() => HttpResponse.error())
  expect((await api.books.count()).status).toBe('network')
  answering(async () => new HttpResponse('Down', { status: 503, headers: { 'retry-after': '1' } }))
  expect(await api.books.count()).toMatchObject({ status: 'undeclared', body: 'Down', response: { status: 503 } })
  answering(() => HttpResponse.json('many'))
  expect((await api.books.count()).status).toBe('invalid-response')
  expect(onError).not.toHaveBeenCalled()
})

test('a sample follows what the caller prefers, and cookies and JSON text are validated', async () => {
  const route = get({
    query: z.object({ filter: asJson(z.object({ id: z.int() })) }),
    cookies: z.object({ session: z.string() }),
    security: [{ bearer: { type: 'http', scheme: 'bearer' } }],
    responses: { 200: media({ json: Book, rows: ndjson(Book) }) },
  })
  const onWarning = vi.fn()
  server.use(...mockHandlers({ route }, {}, { baseUrl, onWarning }))
  const input = { query: { filter: { id: 1 } }, cookies: { session: 'a' } }
  expect((await send(http, route, input).orThrow()).data).toHaveProperty('title')
  expect((await send(http, route, { ...input, accept: 'rows' }).orThrow()).type).toBe('rows')
  expect((await send(http, route, { query: input.query })).response.status).toBe(400)
  expect(onWarning).not.toHaveBeenCalled()
})

test('overrides may be an instance of a class, behind middlewares and mapError', async () => {
  class Books {
    total = 7
    count({ context }) {
      return { status: 200, body: this.total + context.more }
    }
    one() {
      throw new Error('Gone')
    }
    archive() {
      return new Response(null, { status: 503 })
    }
  }
  const guards = [defineMiddleware((_, next) => next({ context: { more: 1 } }))]
  const mapError = ({ message }) => ({ status: 404, body: message })
  server.use(...overrideHandlers(routes, { books: new Books() }, { baseUrl, guards, mapError }))
  expect(await api.books.count().orThrow()).toBe(8)
  expect(await api.books.one({ params: { id: 'a' } })).toMatchObject({ status: 404, body: 'Gone' })
  expect((await api.books.archive({ params: { id: 'a' }, body: { why: 'old' } })).response.status).toBe(503)
})

test('an extensible schema gets an unknown member only on request', async () => {
  const Item = extensible(z.discriminatedUnion('kind', [z.object({ kind: z.literal('a'), n: z.int() })]))
  const Row = z.object({ state: extensible(z.enum(['a'])), level: extensible(z.enum({ A: 1 })), item: Item })
  const route = get({ responses: { 200: z.array(Row).min(1) } })
  async function first(overrides, options) {
    server.use(...mockHandlers({ route }, overrides, { baseUrl, ...options }))
    return (await send(http, route).orThrow())[0]
  }
  expect(await first({})).toMatchObject({ state: 'a', level: 1, item: { kind: 'a' } })
  const text = { unknown: expect.any(String) }
  expect(await first({}, { unknownMembers: true })).toMatchObject({
    state: text,
    level: { unknown: expect.any(Number) },
    item: { kind: text },
  })
  const body = [{ state: unknownMember('b'), level: 1, item: unknownMember({ kind: 'b', more: 1 }) }]
  expect(await first({ route: () => ({ status: 200, body }) })).toMatchObject({
    state: { unknown: 'b' },
    item: { unknown: { more: 1 } },
  })
})

test('on an extensible route, each enum and union gets an unknown member, unless code needs a known one', async () => {
  const State = z.enum(['a'])
  const item = z.discriminatedUnion('kind', [z.object({ kind: z.literal('a') })])
  const body = z.object({
    states: z.array(State).min(1),
    item,
    counts: z.record(State, z.int()),
    size: State.transform((a) => a.length),
  })
  const route = get({ extensible: true, responses: { 200: body } })
  const read = (overrides, options) => {
    const handlers = mockHandlers({ route }, overrides, options)
    const http = wretch('http://local').fetchPolyfill((url, init) => getResponse(handlers, new Request(url, init)))
    return send(http, route).orThrow()
  }
  const unknown = { unknown: expect.any(String) }
  expect(await read({}, { unknownMembers: true })).toEqual({
    states: expect.arrayContaining([unknown]),
    item: { kind: unknown, unknown: { kind: expect.any(String) } },
    counts: { a: expect.any(Number) },
    size: 1,
  })
  const reply = { states: [unknownMember('b')], item: { kind: 'a' }, counts: { a: 1 }, size: 'a' }
  expect((await read({ route: () => ({ status: 200, body: reply }) })).states).toEqual([{ unknown: 'b' }])
})
