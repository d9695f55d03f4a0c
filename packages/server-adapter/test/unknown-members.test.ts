// A gateway returns what it has read from a later server.
import { send } from '@routelock/client'
import { defineVersion, extensible, media, ndjson, response, sse } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import { describe, expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get } from '../../../test/support/routes.ts'

const State = z.enum(['open', 'paid'])
const Row = z.object({ state: State, at: z.date() })
const held = { unknown: 'held' }
const row = { state: held, at: new Date(0) }
const Shape = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('a'), state: State }),
  z.object({ kind: z.literal('b') }),
])

function serve(declared, reply, replies = 'enforce', isExtensible = true) {
  const route = get({ extensible: isExtensible, responses: { 200: declared } })
  const onWarning = vi.fn()
  const service = implement(
    { route },
    { route: () => ({ status: 200, ...reply }) },
    { replies, onWarning, onError() {} },
  )
  onWarning.mockClear()
  const fetch = toFetch(service)
  return {
    onWarning,
    raw: () => fetch('http://local/'),
    call: () => send(wretch('http://local').fetchPolyfill(fetch), route),
  }
}

describe.each(['enforce', 'strip', 'observe'])("with replies: '%s'", (replies) => {
  const Tree = z.object({
    state: State,
    get children() {
      return z.array(Tree)
    },
  })
  const Renamed = z.codec(z.object({ s: State }), z.object({ state: State }), {
    decode: ({ s }) => ({ state: s }),
    encode: ({ state }) => ({ s: state }),
  })

  test.each([
    ['a body', State, held],
    ['a list, which has a compiled serializer', z.array(Row), [row, { ...row, state: 'open' }]],
    ['numbers', z.array(z.object({ n: z.enum({ a: 1, b: 2 }) })), [{ n: { unknown: 3 } }]],
    [
      'wrappers',
      z.object({ a: State.nullable(), b: State.default('open'), c: extensible(State) }),
      { a: held, b: held, c: held },
    ],
    ['a union of literals', z.union([z.literal('a'), z.literal('b'), Row]), held],
    ['a known member of a union', z.array(Shape), [{ kind: 'a', state: held }]],
    ['a record and a tuple', z.record(z.string(), z.tuple([State])), { a: [held] }],
    ['a recursive schema', Tree, { state: 'open', children: [{ state: held, children: [] }] }],
    ['an asynchronous refinement', Row.refine(async () => true), row],
    ['a codec', Renamed, { state: held }],
    ['an object with a catch', Row.catch({ state: 'open', at: new Date(1) }), row],
    ['media', media({ 'application/json': Row }), { type: 'application/json', data: row }],
  ])('an unknown value arrives as it was read, in %s', async (_, schema, body) => {
    const { call, onWarning } = serve(schema, { body }, replies)
    expect([await call().orThrow(), onWarning.mock.calls]).toEqual([body, []])
  })

  test('and in streams and headers', async () => {
    for (const [kind, item] of [
      [ndjson(Row), row],
      [sse({ row: Row }), { event: 'row', data: row }],
    ])
      expect(
        await Array.fromAsync(
          await serve(kind, { body: [item] }, replies)
            .call()
            .orThrow(),
        ),
      ).toEqual([item])
    const headers = { state: held, all: ['open', held] }
    const declared = response({ headers: z.object({ state: State, all: z.array(State) }) })
    const { call, onWarning } = serve(declared, { headers }, replies)
    expect([(await call()).headers, onWarning.mock.calls]).toEqual([headers, []])
  })

  test('it cannot add a header', async () => {
    const declared = response({ headers: z.object({ state: State }) })
    const { headers } = await serve(declared, { headers: { state: { unknown: 'a\r\nx-more: 1' } } }, replies).raw()
    expect([headers.get('state'), headers.get('x-more')]).toEqual([null, null])
  })
})

describe.each(['enforce', 'strip'])("with replies: '%s', no more gets out", (replies) => {
  test('the keys beside an unknown value are stripped', async () => {
    const { raw } = serve(z.array(Row), { body: [{ ...row, password: 'secret' }] }, replies)
    expect(await (await raw()).json()).toEqual([{ state: 'held', at: '1970-01-01T00:00:00.000Z' }])
  })

  test.each([Shape, extensible(Shape), Shape.nullable()])(
    'an unknown member of a union is refused (%#)',
    async (schema) => {
      const body = [{ kind: { unknown: 'c' }, unknown: { kind: 'c', password: 'secret' } }]
      expect((await serve(z.array(schema), { body }, replies).raw()).status).toBe(500)
    },
  )
})

test.each([
  ['on a route that is not extensible', State, held, false],
  ['without its wrapper', State, 'held', true],
  ['of another type', State, { unknown: 1 }, true],
  ['that is an object', State, { unknown: { password: 'secret' } }, true],
  ['for a single literal', z.literal('a'), held, true],
  ['beside a field that is out of bounds', z.object({ state: State, n: z.int().max(1) }), { state: held, n: 2 }, true],
])('an unknown value %s is refused', async (_, schema, body, isExtensible) => {
  expect((await serve(schema, { body }, 'enforce', isExtensible).raw()).status).toBe(500)
})

describe.each(['enforce', 'strip'])("for an older caller, with replies: '%s'", (replies) => {
  const march = defineVersion('2027-03-01')
  const changed = (was, downgrade) => march.changed(State, { was, downgrade })
  const Older = z.enum(['open', 'closed'])
  const toOlder = (state) => (state === 'paid' ? 'closed' : state)
  const paid = march.removed(z.boolean(), { fill: ({ state }) => state === 'paid' })
  const moved = { was: z.object({ info: z.object({ state: State }) }), downgrade: (info) => ({ info }) }

  test.each([
    ['takes the old name', z.object({ state: march.renamed('status', State) }), { status: 'held' }],
    ['is handed on by a downgrade', z.object({ state: changed(Older, toOlder) }), { state: 'held' }],
    ['moves with its field', march.changed(z.object({ state: State }), moved), { info: { state: 'held' } }],
    ['is seen by a fill', z.object({ state: State, paid }), { state: 'held', paid: false }],
    ['is not made a known one', z.object({ state: changed(z.boolean(), (state) => state === 'open') }), 500],
  ])('an unknown value %s', async (_, schema, expected) => {
    const answer = await serve(schema, { body: { state: held } }, replies).raw()
    expect(answer.ok ? await answer.json() : answer.status).toEqual(expected)
  })

  test('and in a header', async () => {
    const declared = response({ headers: z.object({ state: march.renamed('status', changed(Older, toOlder)) }) })
    expect((await serve(declared, { headers: { state: held } }, replies).raw()).headers.get('status')).toBe('held')
  })
})

test.each([
  ['as it is', z.xor([z.union([State, z.int()]), z.unknown()]), 1],
  ['as it is written', z.xor([z.bigint(), z.union([z.literal(null), z.string()])]), 1n],
])('a value that fits two members of a xor %s is not sent as growth', async (_, schema, body) => {
  expect((await serve(schema, { body }).raw()).status).toBe(500)
})

test("a fill function on the strict side of an intersection is not troubled by the other side's keys", async () => {
  const twice = defineVersion('2027-03-01').removed(z.int(), { fill: ({ n }) => n * 2 })
  const schema = z.strictObject({ n: z.int(), twice }).and(z.object({ name: z.string() }))
  const answer = await serve(schema, { body: { n: 1, name: 'a' } }, 'enforce', false).raw()
  expect(await answer.json()).toEqual({ n: 1, twice: 2, name: 'a' })
})
