import { gzipSync } from 'node:zlib'
import { asJson, binary, commaSeparated, form, multipart } from '@routelock/contracts'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'
// Express's `json()` leaves this type alone, so the adapter reads it on every server.
import { sampleInQuickRun } from '../../../../test/support/runs.ts'
import { adapterNames, jsonPost, record, serve } from '../../../../test/support/servers.ts'

sampleInQuickRun()

const UNPARSED = { 'content-type': 'application/x+json' }

describe.each(adapterNames)('limits on %s', (adapter) => {
  test('a body is refused by its stated length, before it is sent', async () => {
    const { raw } = await record(adapter, post({ body: z.string() }))
    const response = await raw(
      '/',
      jsonPost((request) => request.write('"'), { ...UNPARSED, 'content-length': 4 * 2 ** 20 + 1 }),
    )
    expect(response.json).toMatchObject({ status: 413, detail: 'The body is larger than 4194304 bytes' })
  })

  test('a body with no stated length is refused before it ends', async () => {
    const { raw, call } = await record(adapter, post({ body: z.string() }), { limits: { body: 1000 } })
    expect(
      (
        await raw(
          '/',
          jsonPost((request) => request.write('x'.repeat(1001)), UNPARSED),
        )
      ).status,
    ).toBe(413)
    expect((await call({ body: 'x'.repeat(998) })).status).toBe(204)
    expect((await call({ body: 'x'.repeat(999) })).response.status).toBe(413)
  })

  test('a client that is still sending sees the 413', async () => {
    const { call } = await record(adapter, post({ body: z.string() }))
    expect((await call({ body: 'x'.repeat(20_000_000) })).response.status).toBe(413)
  })

  test('the limit applies after inflating', async () => {
    const { raw } = await record(adapter, post({ body: z.string() }))
    expect(
      (await raw('/', jsonPost(gzipSync(`"${'x'.repeat(20_000_000)}"`), { 'content-encoding': 'gzip' }))).status,
    ).toBe(413)
  })

  test('uploads have a limit of their own', async () => {
    const routes = {
      parts: post({ path: '/parts', body: multipart(z.object({ file: z.file() })) }),
      bytes: post({ path: '/bytes', body: binary() }),
    }
    const handlers = {
      parts: () => ({ status: 204 }),
      bytes: async ({ body }) => (await body.bytes()) && { status: 204 },
    }
    const { api, raw, errors } = await serve(adapter, routes, handlers, { limits: { body: 100, upload: 5000 } })
    expect((await api.parts({ body: { file: new File(['x'.repeat(4000)], 'a') } })).status).toBe(204)
    const endless = (request) => request.write('x'.repeat(5001))
    for (const [path, type] of [
      ['/parts', 'multipart/form-data; boundary=b'],
      ['/bytes', 'image/png'],
    ])
      expect((await raw(path, { method: 'POST', headers: { 'content-type': type }, body: endless })).status).toBe(413)
    expect(errors).toEqual([])
  })

  test('values are counted with the defaults that they get', async () => {
    const Item = z.object({ a: z.int().default(1), b: z.int().default(2), c: z.int().optional() })
    const { call } = await record(adapter, post({ body: z.array(Item) }), { limits: { values: 10 } })
    expect((await call({ body: [{}, { a: 0 }, {}] })).status).toBe(204)
    expect(JSON.parse((await call({ body: [{}, { c: 0 }, {}] })).body)).toMatchObject({
      status: 413,
      detail: 'The body has more than 10 values, with those that defaults fill in',
    })
  })

  test('nesting is bounded', async () => {
    const { raw } = await record(adapter, post({ query: z.looseObject({}), body: z.json() }))
    const nested = (depth) => jsonPost('['.repeat(depth) + ']'.repeat(depth))
    expect((await raw('/', nested(128))).status).toBe(204)
    for (const response of [
      await raw('/', nested(129)),
      await raw('/', nested(500_000)),
      await raw(`/?a${'[a]'.repeat(128)}=1`, nested(1)),
    ])
      expect(response.json.issues[0].message).toContain('nested more than 128 deep')
  })

  test('the number of fields is bounded', async () => {
    const list = z.object({ a: z.array(z.string()) })
    const query = await record(adapter, get({ query: list }))
    expect((await query.call({ query: { a: Array(1000).fill('1') } })).status).toBe(204)
    expect((await query.call({ query: { a: Array(1001).fill('1') } })).issues[0].message).toBe(
      'There are more than 1000 fields',
    )
    for (const kind of [form, multipart]) {
      const { call } = await record(adapter, post({ body: kind(list) }), { limits: { fields: 3 } })
      expect((await call({ body: { a: ['1', '2', '3', '4'] } })).issues[0].message).toBe('There are more than 3 fields')
    }
  })

  test('of a million wrong items, only the first hundred are looked at', async () => {
    let checked = 0
    const Item = z.number().refine(() => ++checked < 0)
    const { raw } = await record(adapter, post({ body: z.object({ items: z.array(Item) }) }))
    const { json } = await raw('/', jsonPost(JSON.stringify({ items: Array(1_000_000).fill(0) })))
    expect([json.status, json.issues.length, checked]).toEqual([400, 100, 100])
  })
})

const Filled = z.object({ a: z.int().default(1), b: z.int().default(2), c: z.int().default(3) })
const Nested = z.lazy(() => z.union([z.array(Nested), Filled]))
const tens = (item) => Array(10).fill(item)

test.each([
  ['a union', z.array(z.union([z.null(), Filled])), tens({})],
  ['a recursive union', Nested, [[tens({})]]],
  ['an intersection', z.array(Filled.pick({ a: true }).and(Filled.omit({ a: true }))), tens({})],
  ['a record', z.record(z.string(), Filled), { ...tens({}) }],
  ['a record with listed keys', z.array(z.record(z.enum(['a', 'b', 'c']), z.int().default(0))), tens({})],
  ['a tuple', z.array(z.tuple(Object.values(Filled.shape))), tens([])],
  ['a prefault', z.array(z.object({ inner: Filled.prefault({}) })), tens({})],
  ['the second half of a pipe', z.unknown().pipe(z.array(Filled)), tens({})],
  ['a JSON field of a form', form(z.object({ list: asJson(z.array(Filled)) })), { list: tens({}) }],
  ['a JSON part', multipart(z.object({ list: asJson(z.array(Filled)) })), { list: tens({}) }],
])('the defaults in %s count as values', async (_, body, value) => {
  const statusAt = async (values) =>
    (await (await record('node', post({ body }), { limits: { values } })).call({ body: value })).response.status
  expect([await statusAt(40), await statusAt(55)]).toEqual([413, 204])
})

test('a larger body limit has room for more values', async () => {
  const { call } = await record('node', post({ body: z.array(z.int()) }), { limits: { body: 6e6 } })
  expect((await call({ body: Array(2_900_000).fill(0) })).status).toBe(204)
})

const many = Array(300_000).fill(0)

test.each([
  ['a compiled array', z.object({ a: z.array(z.object({ b: z.string() })) }), { a: many }],
  ['a record', z.object({ a: z.record(z.string(), z.string()) }), { a: { ...many } }],
  ['record keys', z.object({ a: z.record(z.uuid(), z.number()) }), { a: { ...many } }],
  ['a tuple', z.object({ a: z.tuple([], z.string()) }), { a: many }],
  ['a union', z.union([z.array(z.string()), z.array(z.boolean())]), many],
  ['async items', z.object({ a: z.array(z.number().refine(async () => false)) }), { a: many }],
  ['a strict object', z.strictObject({}), { ...many }],
])('very many wrong items in %s give a small 400', async (_, body, value) => {
  const { raw } = await record('node', post({ body }))
  const { status, text } = await raw('/', jsonPost(JSON.stringify(value)))
  expect(status).toBe(400)
  expect(text.length).toBeLessThan(20_000)
})

test('very many wrong items in one form field give a 400', async () => {
  const { raw } = await record('node', post({ body: form(z.object({ a: commaSeparated(z.array(z.date())) })) }))
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  expect((await raw('/', { method: 'POST', headers, body: `a=${many}` })).json.issues).toHaveLength(100)
})
