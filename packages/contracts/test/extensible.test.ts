// A receiver that was built before a member was added, against a sender that has it.
import { send } from '@routelock/client'
import { asJson, extensible, form, multipart, ndjson, response, sse } from '@routelock/contracts'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { get, post } from '../../../test/support/routes.ts'
import { jsonPost, record, serve } from '../../../test/support/servers.ts'

describe.each([
  ['zod', z],
  ['zod/mini', mini],
])('in %s', (_, z) => {
  const Note = z.object({ kind: z.literal('note'), at: z.date() })
  const Poll = z.object({ kind: z.literal('poll'), question: z.string() })
  const note = { kind: 'note', at: new Date(0) }
  const poll = { kind: 'poll', question: 'Why?' }
  const cases = {
    'an enum': [z.enum(['a']), z.enum(['a', 'b']), 'a', 'b', { unknown: 'b' }],
    'a numeric enum': [z.enum({ A: 1 }), z.enum({ A: 1, B: 2 }), 1, 2, { unknown: 2 }],
    'a union': [
      z.discriminatedUnion('kind', [Note]),
      z.discriminatedUnion('kind', [Note, Poll]),
      note,
      poll,
      { kind: { unknown: 'poll' }, unknown: poll },
    ],
  }

  describe.each(Object.entries(cases))('%s', (name, [old, current, known, added, unknown]) => {
    const fields = (a) => z.object({ a })
    const flat = {
      params: (a) => ({ params: fields(a), path: (params) => `/${params.a}` }),
      headers: (a) => ({ headers: fields(a) }),
      cookies: (a) => ({ cookies: fields(a) }),
    }
    const places = {
      ...(name !== 'a union' && flat),
      query: (a) => ({ query: fields(a) }),
      'query, as JSON': (a) => ({ query: fields(asJson(a)) }),
      body: (a) => ({ body: fields(a) }),
      'body, as a form': (a) => ({ body: form(fields(a)) }),
      'body, in parts': (a) => ({ body: multipart(fields(z.optional(a))) }),
    }

    test.each(Object.entries(places))(
      'keeps what was sent in the %s, and sends only members',
      async (place, partsOf) => {
        const [part] = place.split(',')
        const { url, call, last } = await record('node', post(partsOf(extensible(old))))
        const newer = post(partsOf(extensible(current)))
        for (const [a, expected] of [
          [known, known],
          [added, unknown],
        ]) {
          await send(wretch(url), newer, { [part]: { a } }).orThrow()
          expect(last()[part]).toEqual({ a: expected })
        }
        for (const a of [added, unknown])
          expect(await call({ [part]: { a } })).toMatchObject({ status: 'invalid-request', issues: [{}] })
      },
    )

    test.each([
      ['a list', (a) => z.array(fields(a)), (a) => ({ a })],
      ['NDJSON', ndjson, (a) => a],
      ['events', (a) => sse({ a }), (data) => ({ event: 'a', data })],
    ])('costs a client none of the items in %s', async (_, kindOf, itemOf) => {
      const routeOf = (schema) => get({ responses: { 200: kindOf(extensible(schema)) } })
      const handler = () => ({ status: 200, body: [added, known].map(itemOf) })
      const { url } = await serve('node', { route: routeOf(current) }, { route: handler })
      expect(await Array.fromAsync(await send(wretch(url), routeOf(old)).orThrow())).toEqual(
        [unknown, known].map(itemOf),
      )
    })

    test('is the same to plain zod, also once it has been copied', () => {
      const schema = extensible(old)
      for (const copy of [schema, schema.check(z.refine(() => true)), z.optional(schema)])
        expect([copy.parse(known), copy.parse(added)]).toEqual([known, unknown])
    })
  })

  test('what is no member of any version is invalid, as is a known one with wrong fields', async () => {
    const Item = extensible(z.discriminatedUnion('kind', [Note]))
    const body = z.object({ state: z.optional(extensible(z.enum(['a']))), item: z.optional(Item) })
    const { raw } = await record('node', post({ body }))
    for (const given of [
      { state: 1 },
      { state: null },
      { state: {} },
      { item: {} },
      { item: 'a' },
      { item: { kind: 1 } },
    ])
      expect([given, (await raw('/', jsonPost(JSON.stringify(given)))).status]).toEqual([given, 400])
    const { json } = await raw('/', jsonPost('{"item":{"kind":"note","at":1}}'))
    expect(json.issues).toMatchObject([{ path: ['item', 'at'] }])
  })
})

test('a handler cannot send an unknown member', async () => {
  const State = extensible(z.enum(['a']))
  const route = get({
    query: z.object({ part: z.string() }),
    responses: { 200: response({ body: z.array(z.object({ a: State })), headers: z.object({ a: State }) }) },
  })
  const handler = ({ query: { part } }) => ({
    status: 200,
    body: [{ a: part === 'body' ? 'b' : 'a' }],
    headers: { a: part === 'headers' ? 'b' : 'a' },
  })
  const { raw } = await serve('node', { route }, { route: handler })
  const statuses = await Promise.all(
    ['none', 'body', 'headers'].map(async (part) => (await raw(`/?part=${part}`)).status),
  )
  expect(statuses).toEqual([200, 500, 500])
})

test("a recursive union may be extensible, and the schema's own refinement sees an unknown member", async () => {
  const Tree = extensible(
    z.discriminatedUnion('kind', [z.object({ kind: z.literal('list'), items: z.lazy(() => z.array(Tree)) })]),
  )
  const { raw, last } = await record('node', post({ body: Tree.refine(({ kind }) => kind === 'list') }))
  await raw('/', jsonPost('{"kind":"list","items":[{"kind":"leaf"}]}'))
  expect(last().body.items).toEqual([{ kind: { unknown: 'leaf' }, unknown: { kind: 'leaf' } }])
  expect((await raw('/', jsonPost('{"kind":"leaf"}'))).status).toBe(400)
})

test('nothing else can be extensible', () => {
  expect(() => extensible(z.union([z.string(), z.int()]))).toThrow('an enum or a discriminated union, not union')
})

test('a record with listed keys reads an absent list in a query as an object does', async () => {
  const { raw, last } = await record('node', post({ query: z.record(z.enum(['a', 'b']), z.array(z.int())) }))
  await raw('/?a=1', { method: 'POST' })
  expect(last().query).toEqual({ a: [1], b: [] })
})
