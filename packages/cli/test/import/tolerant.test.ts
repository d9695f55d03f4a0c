// `--tolerant`, against servers that depart from their documents.
import { send } from '@routelock/client'
import { sampleReply } from '@routelock/mock'
import { toOpenApi } from '@routelock/openapi'
import { describe, expect, test } from 'vitest'
import { scratch } from '../../../../test/support/cli.ts'
import { answering, compileErrors, json, load, object, ref } from '../../../../test/support/import.ts'
import { scripted } from '../../../../test/support/scripted.ts'

const text = { type: 'string' }
const integer = { type: 'integer' }
const list = (items) => ({ type: 'array', items })
const replying = (schema, status = 200) => ({ responses: { [status]: { content: json(schema) } } })
const taking = (schema) => ({ requestBody: { required: true, content: json(schema) } })
const tolerantly = (document, ...flags) => load(document, '--tolerant', ...flags)

const documentOf = (operations, schemas = {}) => ({
  openapi: '3.1.0',
  paths: Object.fromEntries(
    Object.entries(operations).map(([name, { method = 'get', ...operation }]) => [
      `/${name}`,
      { [method]: { operationId: name, responses: { 204: {} }, ...operation } },
    ]),
  ),
  components: { schemas },
})

const answer = async (route, status, body, headers) =>
  send((await scripted([status, typeof body === 'object' ? JSON.stringify(body) : body, headers])).http, route)

describe('what a GET gives', () => {
  const fields = {
    name: { ...text, maxLength: 3 },
    state: { ...text, enum: ['on', 'off'] },
    due: { ...text, format: 'date-time' },
    rules: list(object({ on: text }, { additionalProperties: false })),
  }
  const shapes = ['Dot', 'Group'].map(ref)
  const schemas = {
    Settings: object({ id: { ...integer, readOnly: true }, ...fields, shape: ref('Shape'), next: ref('Settings') }),
    Shape: { oneOf: shapes, discriminator: { propertyName: 'kind' } },
    Dot: object({ kind: { const: 'dot' } }, { required: ['kind'] }),
    Group: object({ kind: { const: 'group' }, of: list(ref('Shape')) }, { required: ['kind'] }),
    Closed: object({ name: text }, { additionalProperties: false }),
  }
  const document = documentOf(
    {
      read: replying(ref('Settings')),
      write: { method: 'put', ...taking(ref('Settings')) },
      readInline: replying(object(fields)),
      writeInline: { method: 'put', ...taking(object(fields)) },
      writeClosed: { method: 'put', ...taking(ref('Closed')) },
      writeOther: { method: 'put', ...taking(object({ name: { ...text, maxLength: 5 } })) },
    },
    schemas,
  )
  const kept = {
    name: 'long',
    state: 'held',
    due: '2027-01-01T10:00:00',
    theme: { dark: true },
    next: { name: 'a' },
    rules: [{ on: null, id: 1 }],
    shape: {
      kind: 'group',
      of: [
        { kind: 'ring', r: 1 },
        { kind: 'dot', x: 1 },
      ],
    },
  }

  test.each([[[]], [['--dates']]])('can be put back whole, and that compiles: %j', async (flags) => {
    const { routes, lost, index } = await tolerantly(document, ...flags)
    const { http, requests } = await scripted([200, JSON.stringify({ id: 1, ...kept, next: { id: 2, name: 'a' } })])
    const body = await send(http, routes.read).orThrow()
    expect(body.shape.of[0].kind).toEqual({ unknown: 'ring' })
    await send(http, routes.write, { body }).orThrow()
    await send(http, routes.writeInline, { body: await send(http, routes.readInline).orThrow() }).orThrow()
    await send(http, routes.writeClosed, { body }).orThrow()
    expect([lost, requests.flatMap((request) => (request.body ? JSON.parse(request.body) : []))]).toEqual([
      [],
      [kept, { id: 1, ...kept, next: { id: 2, name: 'a' } }, { name: 'long' }],
    ])
    expect((await send(http, routes.writeOther, { body: { name: 'too long' } })).status).toBe('invalid-request')

    const usage = `import { createClient } from '@routelock/client'
import wretch from 'wretch'
import * as routes from '${index.replace(/ts$/, 'js')}'
const api = createClient(wretch(), routes)
const settings = await api.read().orThrow()
await api.write({ body: { ...settings, name: 'a' } })
await api.writeInline({ body: await api.readInline().orThrow() })
// @ts-expect-error The types stay closed.
settings.theme
const shape = settings.shape
export const members = shape?.kind === 'group' ? shape.of : undefined
// @ts-expect-error An unknown member has another tag.
export const kind: 'dot' | 'group' | undefined = shape?.kind`
    if (process.env.LONG_RUN) expect(compileErrors([scratch().write('usage.mts', usage)])).toEqual([])
  })
})

test('a success that is not declared is one, and a mock still gives the declared one', async () => {
  const Note = object({ id: integer, title: { ...text, description: 'Long enough to be named' } }, { required: ['id'] })
  const { routes, lost } = await tolerantly(
    documentOf({
      make: { method: 'post', ...replying(Note) },
      change: { method: 'put', ...replying(Note, 201) },
      remove: { method: 'delete' },
      purge: { method: 'delete', ...replying(text) },
      count: { responses: { 200: { headers: { 'x-count': { required: true, schema: integer } } } } },
    }),
  )
  const results = [
    await answer(routes.make, 201, { id: 1 }),
    await answer(routes.make, 204),
    await answer(routes.change, 200, { id: 1 }),
    await answer(routes.change, 204),
    await answer(routes.remove, 200, { id: 1 }),
    await answer(routes.purge, 200, 'ok', { 'content-type': 'text/plain' }),
    await answer(routes.count, 200),
  ]
  expect([lost, results.map(({ ok, status, body }) => [ok, status, body])]).toEqual([
    [],
    [
      [true, 201, { id: 1 }],
      [true, 204, undefined],
      [true, 200, { id: 1 }],
      [true, 204, undefined],
      [true, 200, { id: 1 }],
      [true, 200, 'ok'],
      [true, 200, undefined],
    ],
  ])
  expect((await answer(routes.make, 201, { id: 'one' })).status).toBe('invalid-response')
  for (const seed of [1, 2, 3, 4, 5, 6, 7, 8])
    expect((await sampleReply(routes.change, 201, { seed })).body).toBeDefined()
})

test("the document's own examples are accepted, and a component keeps its type elsewhere", async () => {
  const Note = object(
    {
      id: ref('Id'),
      owner: ref('Id'),
      title: text,
      tags: list(text),
      size: { ...integer, maximum: 1 },
      v: { const: 1 },
    },
    { required: ['id', 'owner', 'title'] },
  )
  const example = { id: 7, owner: null, tags: ['a', 1], size: 2.5, v: 2 }
  const Search = object({ code: { ...text, pattern: '^\\d+$', example: 'a1' }, sort: { enum: ['a', 'b'] } })
  const { routes, lost } = await tolerantly(
    documentOf(
      {
        read: { responses: { 200: { content: { 'application/json': { schema: Note, example } } } } },
        id: replying(ref('Id')),
        find: {
          method: 'post',
          parameters: [{ name: 'q', in: 'query', schema: { ...text, format: 'uuid' }, example: 'me' }],
          requestBody: { content: { 'application/json': { schema: Search, example: { sort: 'c' } } } },
        },
      },
      { Id: text },
    ),
  )
  expect([lost, (await answer(routes.read, 200, example)).body]).toEqual([[], example])
  expect((await answer(routes.id, 200, 'null')).status).toBe('invalid-response')
  const { http } = await scripted([204])
  await send(http, routes.find, { query: { q: 'me' }, body: { code: 'a1', sort: 'c' } }).orThrow()
})

test('a part that cannot be read costs only itself', async () => {
  const missing = (place) => ({ $ref: `#/components/${place}/Missing` })
  const Place = object({ id: integer, at: { type: ['string', 'point'] }, near: ref('Missing'), odd: 'string' })
  const { routes, operations } = await tolerantly(
    documentOf(
      {
        read: replying(ref('Place')),
        write: {
          method: 'post',
          parameters: [missing('parameters'), { name: 'q', in: 'query', schema: text }],
          requestBody: missing('requestBodies'),
          responses: { 200: missing('responses'), 201: { headers: { a: missing('headers') } }, bad: {} },
        },
      },
      { Place },
    ),
  )
  const body = { id: 1, at: [1, 2], near: {}, odd: 1 }
  expect((await answer(routes.read, 200, body)).body).toEqual(body)
  expect((await answer(routes.read, 200, { id: 'one' })).status).toBe('invalid-response')
  const { http, requests } = await scripted([200, '[1]'])
  expect(await send(http, routes.write, { query: { q: 'a' }, body }).orThrow()).toEqual([1])
  expect(requests).toMatchObject([{ url: '/write?q=a', body: JSON.stringify(body) }])
  expect(operations.map(({ lost }) => lost.length)).toEqual([3, 5])
  expect(operations[0].lost[0]).toMatch(/^Place\.at: it cannot be read, so it is unknown: .*"point" is not a type/)
})

test.each([
  ['a tag with a default', (kind) => object({ kind: { const: kind, default: kind } })],
  ['a member that holds the union', () => object({ kind: text, next: ref('Node') }, { required: ['kind'] })],
  ['a member that holds itself', (kind) => object({ kind: { enum: [kind] }, next: ref(kind) }, { required: ['kind'] })],
])('a union with a discriminator gains a member: %s', async (_, memberOf) => {
  const Node = { oneOf: [ref('A'), ref('B')], discriminator: { propertyName: 'kind' } }
  const { routes, lost } = await tolerantly(answering(list(ref('Node')), { Node, A: memberOf('A'), B: memberOf('B') }))
  expect([lost, (await answer(routes.read, 200, [{ kind: 'B' }, { kind: 'C' }])).body]).toEqual([
    [],
    [{ kind: 'B' }, { kind: { unknown: 'C' }, unknown: { kind: 'C' } }],
  ])
})

test('a constant that has changed is an unknown value', async () => {
  const { routes } = await tolerantly(answering(object({ version: { const: 'v1' } })))
  expect((await answer(routes.read, 200, { version: 'v2' })).body).toEqual({ version: { unknown: 'v2' } })
})

test('a union with no discriminator takes new values', async () => {
  const state = { ...text, enum: ['on'] }
  const tagged = (name, required) => object({ object: { enum: [name] }, state }, { required })
  const fields = {
    expanded: { anyOf: [text, tagged('a', ['object']), tagged('b', ['object'])] },
    loosely: { anyOf: [tagged('a', []), tagged('b', [])] },
    overlapping: { oneOf: [object({ id: text, state }), object({ id: text, state, n: integer })] },
  }
  const { routes, lost } = await tolerantly(answering(list(object(fields))))
  const sent = { object: 'b', state: 'new' }
  const read = { ...sent, state: { unknown: 'new' } }
  const { body } = await answer(routes.read, 200, [
    { expanded: sent, loosely: sent, overlapping: sent },
    { expanded: { object: 'c' } },
  ])
  expect([lost, body]).toEqual([
    [],
    [
      { expanded: read, loosely: read, overlapping: read },
      { expanded: { object: { unknown: 'c' }, unknown: { object: 'c' } } },
    ],
  ])
})

test('with --dates, text that names no instant stays text, and a default is no loss', async () => {
  const time = { ...text, format: 'date-time' }
  const schema = object({ all: list(time), first: { ...time, default: '2027-01-01T00:00:00Z' } })
  const { routes, lost } = await tolerantly(answering(schema), '--dates')
  const [instant, ...others] = ['2027-01-01T00:00:00Z', '2027-01-01', '2027-01-01T10:00:00']
  expect([lost, (await answer(routes.read, 200, { all: [instant, ...others] })).body]).toEqual([
    [],
    { all: [new Date(instant), ...others], first: new Date(instant) },
  ])
})

test('tolerance outlives an export', async () => {
  const Note = object({ id: { ...integer, readOnly: true }, title: text })
  const first = await tolerantly(documentOf({ write: { method: 'put', ...taking(Note) } }))
  const { routes } = await load(await toOpenApi({ ...first.routes }))
  const { http, requests } = await scripted([200, 'ok', { 'content-type': 'text/plain' }])
  expect([await send(http, routes.write, { body: { id: 1, more: 2 } }).orThrow(), requests[0].body]).toEqual([
    'ok',
    '{"more":2}',
  ])
})
