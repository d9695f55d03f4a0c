import { urlOf } from '@routelock/client'
import { asJson, form, json, media, multipart, sse, text } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { get, post } from '../../../test/support/routes.ts'
import { record } from '../../../test/support/servers.ts'

const Filter = z.object({ ids: z.array(z.union([z.int(), z.string()])), at: z.date().nullable(), name: z.string() })

describe.each([
  [asJson(Filter), { ids: [1, '1'], at: new Date(0), name: '雪 &="\n\ud800' }],
  [asJson(Filter), { ids: [], at: null, name: '' }],
  [asJson(z.array(z.array(z.int()))), [[], [1]]],
  [asJson(z.array(z.int())), []],
  [asJson(z.object({})), {}],
  [asJson(z.int().nullable()), null],
  [asJson(z.string()), ''],
  [asJson(z.string().trim().min(1)), 'a'],
  [asJson(Filter).refine(({ at }) => at instanceof Date), { ids: [], at: new Date(0), name: '' }],
  [asJson(mini.record(mini.string(), mini.bigint())), { 'a[b]': 1n }],
  [asJson(z.unknown()), { a: [1, true, null] }],
])('asJson (%#)', (a, value) => {
  const fields = z.object({ a })
  test.each([
    ['params', { params: fields, path: (params) => `/${params.a}` }],
    ['query', { query: fields }],
    ['headers', { headers: fields }],
    ['body', { body: form(fields) }],
    ['body', { body: multipart(fields) }],
    ['body', { body: fields }],
  ])('arrives unchanged in %s (%#)', async (part, parts) => {
    const { call, last } = await record('node', post(parts))
    await call({ [part]: { a: value } }).orThrow()
    expect(last()[part]).toEqual({ a: value })
  })
})

test('asJson is plain JSON on the wire, may be optional, and has its mistakes named', async () => {
  const route = get({
    query: z.object({ a: asJson(z.object({ n: z.int() })).optional(), b: asJson(z.json().default(1)) }),
  })
  const url = urlOf(route, { query: { a: { n: 1, secret: 2 } } })
  expect([...new URL(url, 'http://local').searchParams]).toEqual([['a', '{"n":1}']])
  const { raw, last } = await record('node', route)
  await raw('/?a=')
  expect(last().query).toEqual({ b: 1 })
  for (const [search, path, message] of [
    ['a={', ['a'], 'as JSON text'],
    ['a[n]=1', ['a'], 'as JSON text'],
    ['a={}&a={}', ['a'], 'one value'],
    ['a={"n":"1"}', ['a', 'n'], 'expected number'],
    [`b=${'['.repeat(5000)}${']'.repeat(5000)}`, ['b'], 'nested more than 128 deep'],
  ])
    expect((await raw(`/?${search}`)).json.issues).toMatchObject([
      { in: 'query', path, message: expect.stringContaining(message) },
    ])
})

test.each([
  [{ query: asJson(z.object({})) }, 'query (asJson) has no wire form here'],
  [{ body: multipart(z.object({ a: asJson(z.object({ b: z.file() })) })) }, 'body.a.b (file) has no wire form here'],
  [{ body: json(z.int(), { contentType: 'application/*' }) }, 'body must have one content type'],
  [{ body: media({}) }, 'no members'],
  [
    { body: media({ a: z.int(), b: text({ contentType: 'application/json' }) }) },
    'two members of the type application/json',
  ],
  [{ body: media({ a: media({ b: z.int() }) }) }, 'inside another'],
  [{ body: media({ a: null }) }, 'must be a zod 4 schema'],
  [{ body: media({ a: sse({}) }) }, 'cannot be sse()'],
  [{ cookies: z.string() }, 'cookies must be an object schema'],
])('a mistake in a definition is named (%#)', (parts, message) => {
  expect(() => implement({ route: post(parts) }, { route() {} })).toThrow(message)
})
