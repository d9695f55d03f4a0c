// The client of an extensible route, built before the server's schemas grew.
import { send, urlOf } from '@routelock/client'
import { asJson, defineGroup, extensible, form, media, narrow, ndjson, response, sse } from '@routelock/contracts'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { get, post } from '../../../test/support/routes.ts'
import { jsonPost, record, serve } from '../../../test/support/servers.ts'

const answering = (body) => wretch('http://local').fetchPolyfill(async () => Response.json(body))
const read = (schema, body, options) =>
  send(answering(body), get({ extensible: true, responses: { 200: schema } }), {}, options)
const FAILS = Symbol('fails')

describe.each([
  ['zod', z],
  ['zod/mini', mini],
])('in %s', (_, z) => {
  const State = z.enum(['open', 'closed'])
  const Note = z.object({ kind: z.literal('note'), at: z.date() })
  const Item = z.discriminatedUnion('kind', [Note, z.object({ kind: z.enum(['a', 'b']) })])
  const Tree = z.object({ state: State, children: z.lazy(() => z.array(Tree)) })
  const short = z.string().check(z.maxLength(2))
  const upper = z.transform((text) => text.toUpperCase())
  const same = { decode: (value) => value, encode: (value) => value }
  const poll = { kind: 'poll', n: 1 }
  const unknownPoll = { kind: { unknown: 'poll' }, unknown: poll }
  const other = { unknown: 'x' }
  const inner = z.discriminatedUnion('sort', [z.object({ kind: z.literal('note'), sort: z.literal('a') })])

  test.each([
    ['an enum', State, 'x', other],
    ['an enum of one', z.enum(['open']), 'x', other],
    ['an enum, given another type', State, 1, FAILS],
    ['a numeric enum', z.enum({ A: 1 }), 2, { unknown: 2 }],
    ['a union of literals', z.union([z.literal('a'), z.literal('b'), z.null()]), 'x', other],
    ['a literal with two values', z.literal(['a', 'b']), 'x', other],
    ['a single literal', z.literal('a'), 'x', FAILS],
    ['a literal beside a number', z.union([z.literal('a'), z.number()]), 'x', FAILS],
    ['an enum beside a string', z.union([State, z.string()]), 'x', 'x'],
    ['a discriminated union', Item, poll, unknownPoll],
    ['one with one member', z.discriminatedUnion('kind', [Note]), poll, unknownPoll],
    ['a known member with wrong fields', Item, { kind: 'note', at: 1 }, FAILS],
    [
      'a union inside a union',
      z.discriminatedUnion('kind', [inner]),
      { kind: 'note', sort: 'b' },
      { kind: { unknown: 'note' }, unknown: { kind: 'note', sort: 'b' } },
    ],
    ['a strict object', z.strictObject({ a: z.number() }), { a: 1, b: 2 }, { a: 1 }],
    ['a missing field', z.object({ a: State }), {}, FAILS],
    [
      'recursion',
      Tree,
      { state: 'open', children: [{ state: 'x', children: [] }] },
      { state: 'open', children: [{ state: other, children: [] }] },
    ],
    ['a length', short, 'long', 'long'],
    ["a list's length", z.array(z.number().check(z.gte(5))).check(z.maxLength(1)), [1, 2], [1, 2]],
    ['a format', z.object({ a: z.email(), b: z.uuid(), c: z.url() }), { a: '', b: '', c: '' }, { a: '', b: '', c: '' }],
    ["a record's keys", z.record(z.uuid(), z.int32()), { a: 2 ** 40 }, { a: 2 ** 40 }],
    ['a fraction for an integer', z.int(), 0.5, FAILS],
    ['a template literal', z.templateLiteral(['a', z.number()]), 'b', FAILS],
    ["a tuple's length", z.tuple([z.number()]), [1, 2], FAILS],
    ['a bound that picks a member', z.union([z.pipe(short, upper), z.string()]), 'long', 'long'],
    ['bounds that leave the member open', z.union([z.pipe(short, upper), z.email()]), 'long', FAILS],
    ['a bound in the one member of that type', z.union([short, z.number()]), 'long', 'long'],
    ['a refinement', z.string().check(z.refine((text) => text.length < 3)), 'long', FAILS],
    ['a catch', z.catch(State, 'open'), 'x', 'open'],
    [
      'an intersection',
      z.intersection(z.object({ a: State }), z.strictObject({ b: short })),
      { a: 'x', b: 'long', c: 1 },
      { a: other, b: 'long' },
    ],
    ['the end of a pipe', z.pipe(z.string(), State), 'x', other],
    ['both ends of a pipe', z.pipe(State, State), 'x', other],
    ["a transform's input", z.pipe(State, upper), 'x', FAILS],
    [
      "the keys of a transform's input",
      z.pipe(
        z.strictObject({}),
        z.transform(() => 1),
      ),
      { a: 1 },
      1,
    ],
    [
      'a codec that hands it on',
      z.codec(z.object({ a: State }), z.object({ a: State }), same),
      { a: 'x' },
      { a: other },
    ],
    [
      'a codec that would misread it',
      z.codec(State, z.boolean(), { ...same, decode: (state) => state === 'open' }),
      'x',
      FAILS,
    ],
    ['extensible() itself', extensible(State), 'x', other],
  ])('%s', async (_, schema, sent, expected) => {
    const result = await read(schema, sent)
    expect(result.ok ? result.body : FAILS).toEqual(expected)
  })

  test('a record drops the keys that it does not know, and says so once', async () => {
    const warnings = []
    const route = get({ extensible: true, responses: { 200: z.object({ counts: z.record(State, z.number()) }) } })
    for (const key of ['x', 'y']) {
      const http = answering({ counts: { open: 1, closed: 2, [key]: 3 } })
      const body = await send(http, route, {}, { onWarning: (warning) => warnings.push(warning) }).orThrow()
      expect(body).toEqual({ counts: { open: 1, closed: 2 } })
    }
    expect(warnings).toEqual([expect.stringMatching(/responses\.200\.counts .*"x"/)])
  })

  test.each([z.partialRecord, z.record])('an extensible() key that is not known is dropped', async (recordOf) => {
    const schema = recordOf(extensible(z.enum(['en'])), z.int())
    const { raw, last } = await record('node', post({ body: schema }))
    await raw('/', jsonPost('{"en":1,"fr":2}'))
    const body = await send(
      answering({ en: 1, fr: 2 }),
      get({ responses: { 200: schema } }),
      {},
      { onWarning() {} },
    ).orThrow()
    expect([last().body, body]).toEqual([{ en: 1 }, { en: 1 }])
  })

  const Later = z.enum(['open', 'closed', 'x'])
  const fields = (a) => z.object({ a })

  test.each([
    ['headers', (a) => response({ headers: fields(a) }), (a) => ({ headers: { a } }), ({ headers }) => headers.a],
    ['a form', (a) => form(fields(a)), (a) => ({ body: { a } }), ({ body }) => body.a],
    ['media', (a) => media({ json: a }), (data) => ({ body: { type: 'json', data } }), ({ body }) => body.data],
    ['NDJSON', ndjson, (a) => ({ body: [a] }), async ({ body }) => (await Array.fromAsync(body))[0]],
    [
      'events',
      (a) => sse({ a }),
      (data) => ({ body: [{ event: 'a', data }] }),
      async ({ body }) => (await Array.fromAsync(body))[0].data,
    ],
  ])('%s', async (_, declare, reply, pick) => {
    const routeOf = (schema) => get({ extensible: true, responses: { 200: declare(schema) } })
    const { url } = await serve('node', { route: routeOf(Later) }, { route: () => ({ status: 200, ...reply('x') }) })
    expect(await pick(await send(wretch(url), routeOf(State)))).toEqual(other)
  })

  const LaterItem = z.discriminatedUnion('kind', [Note, z.object({ kind: z.literal('poll'), n: z.number() })])
  const flat = {
    params: (a) => ({ params: fields(a), path: (params) => `/${params.a}` }),
    headers: (a) => ({ headers: fields(a) }),
    cookies: (a) => ({ cookies: fields(a) }),
  }
  const nested = {
    query: (a) => ({ query: fields(a) }),
    'query, as JSON': (a) => ({ query: fields(asJson(a)) }),
    body: (a) => ({ body: fields(z.optional(a)) }),
    'body, in a union': (a) => ({ body: fields(z.union([a, z.boolean()])) }),
    'body, through a codec': (a) => ({ body: z.codec(fields(a), fields(a), same) }),
    'body, as a form': (a) => ({ body: form(fields(a)) }),
  }
  test.each([
    ...Object.entries({ ...flat, ...nested }).map((place) => [...place, State, Later, other, 'x']),
    ...Object.entries(nested).map((place) => [...place, Item, LaterItem, unknownPoll, poll]),
  ])(
    'what was read can be sent back in the %s, and the server decides',
    async (place, partsOf, old, later, a, meant) => {
      const [part] = place.split(',')
      const routeOf = (schema) => post({ extensible: true, ...partsOf(schema) })
      const [knowing, unknowing] = [await record('node', routeOf(later)), await record('node', routeOf(old))]
      await send(wretch(knowing.url), routeOf(old), { [part]: { a } }).orThrow()
      expect(knowing.last()[part]).toEqual({ a: meant })
      expect(await unknowing.call({ [part]: { a } })).toMatchObject({
        status: 'invalid-request',
        response: { status: 400 },
      })
      expect((await send(wretch(knowing.url), post(partsOf(old)), { [part]: { a } })).response).toBeUndefined()
    },
  )
})

const State = z.enum(['open'])

test('a request is still held to its bounds, and a bare value to its enum', async () => {
  const route = post({ extensible: true, body: z.object({ state: State, name: z.string().max(1) }) })
  const result = await send(answering(null), route, { body: { state: 'x', name: 'long' } })
  expect(result.issues.map(({ path }) => path)).toEqual([['state'], ['name']])
})

test('a handler is held to the schemas as they are written, but may pass an unknown value on', async () => {
  const route = get({
    extensible: true,
    query: z.object({ n: z.int() }),
    responses: { 200: z.strictObject({ a: State }) },
  })
  const bodies = [{ a: 'open' }, { a: 'x' }, { a: { unknown: 'x' } }, { a: 'open', b: 1 }]
  const { raw } = await serve('node', { route }, { route: ({ query }) => ({ status: 200, body: bodies[query.n] }) })
  expect(await Promise.all(bodies.map(async (_, n) => (await raw(`/?n=${n}`)).status))).toEqual([200, 500, 200, 500])
})

test("a group hands the mark on, to narrow() and urlOf() too, and a route's own value wins", async () => {
  const group = defineGroup({ extensible: true }).group({ path: '/a' })
  const definition = {
    method: 'GET',
    path: '/',
    query: z.object({ a: State.optional() }),
    responses: { 200: z.object({ a: State, b: z.int() }) },
  }
  const http = answering({ a: 'x', b: 1 })
  expect(await send(http, narrow(group.route(definition), { 200: { a: true } })).orThrow()).toEqual({
    a: { unknown: 'x' },
  })
  expect((await send(http, group.route({ ...definition, extensible: false }))).status).toBe('invalid-response')
  expect(urlOf(group.route(definition), { query: { a: { unknown: 'x' } } })).toBe('/a?a=x')
  expect(() => urlOf(group.route({ ...definition, extensible: 'yes' }))).toThrow('extensible must be true or false')
})
