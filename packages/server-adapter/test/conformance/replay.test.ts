import { binary, defineRoute, defineVersion, media, ndjson, response, text } from '@routelock/contracts'
import { defineGuard, defineMiddleware } from '@routelock/server-adapter'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get } from '../../../../test/support/routes.ts'
import { adapterNames, fetchAt, serve } from '../../../../test/support/servers.ts'

const march = defineVersion('2027-03-01')

/** Keeps text, as a store in another process does. */
const keeping = (store, keyOf = () => 'key') =>
  defineMiddleware(async (input, next) => {
    if (store.has(keyOf(input))) return JSON.parse(store.get(keyOf(input)))
    const reply = await next()
    store.set(keyOf(input), JSON.stringify(reply))
    return reply
  })

async function cached(adapter, route, reply, { store = new Map(), guards = [], keyOf, ...options } = {}) {
  const calls = []
  const handler = (input) => calls.push(input) && reply(input)
  const served = await serve(
    adapter,
    { route },
    { route: handler },
    { ...options, guards: [...guards, keeping(store, keyOf)] },
  )
  return { ...served, store, calls }
}

describe.each(adapterNames)('on %s, a stored reply', (adapter) => {
  const Time = z.codec(z.int(), z.date(), { decode: (ms) => new Date(ms), encode: Number })
  const Row = z.object({ at: z.date(), time: Time, big: z.bigint(), name: z.string() })
  const row = { at: new Date(0), time: new Date(5), big: 2n ** 70n, name: 'Zoë', secret: 'hunter2' }

  test.each([
    ['JSON', response({ body: Row, headers: z.object({ total: z.int() }) }), row, { total: 1, secret: 'hunter2' }],
    ['a long list', z.array(Row), Array(2000).fill(row)],
    ['null', z.null(), null],
    ['text', text(), '\ufeff"Zoë"'],
    ['bytes', binary(), Uint8Array.from({ length: 20_000 }, (_, at) => at)],
    ['nothing', null, undefined],
  ])('of %s holds no undeclared key, and is sent again byte for byte', async (_, declared, body, headers) => {
    const reply = () => ({ status: 201, body, headers, cookies: ['a=1', 'b=2'] })
    const { url, store, calls, errors } = await cached(adapter, get({ responses: { 201: declared } }), reply, {
      onWarning() {},
    })
    async function call() {
      const answer = await fetchAt(`${url}/`)
      const sent = [...answer.headers].filter(([name]) => name !== 'date')
      return [answer.status, sent, Buffer.from(await answer.arrayBuffer()).toString('hex')]
    }
    const first = await call()
    expect([first[0], await call(), calls.length, errors]).toEqual([201, first, 1, []])
    expect(store.get('key')).not.toContain('hunter2')
  })

  test('is not sent under an Accept that rules it out, and variant tells such callers apart', async () => {
    const route = get({ responses: { 200: media({ json: z.int(), csv: text({ contentType: 'text/csv' }) }) } })
    const reply = ({ prefers }) => ({ status: 200, body: { type: prefers, data: prefers === 'csv' ? 'one' : 1 } })
    const asking = (accept) => ({ headers: { accept } })
    const { raw, calls } = await cached(adapter, route, reply)
    await raw('/', asking('text/csv'))
    expect([(await raw('/', asking('application/json'))).status, (await raw('/')).text]).toEqual([406, 'one'])
    expect(calls).toHaveLength(1)
    const apart = await cached(adapter, route, reply, { keyOf: ({ variant }) => variant })
    await apart.raw('/', asking('text/csv'))
    expect((await apart.raw('/', asking('application/json'))).json).toBe(1)
  })

  test('goes only to callers of its form, on instances from before and after a version', async () => {
    const named = (key, schema = z.string()) => get({ responses: { 200: z.object({ [key]: schema }) } })
    const reply = () => ({ status: 200, body: { memo: 'a', note: 'a' } })
    const store = new Map()
    const before = await cached(adapter, named('memo'), reply, { store })
    const marked = named('note', march.renamed('memo', z.string()))
    const during = await cached(adapter, marked, reply, { store })
    const after = await cached(adapter, named('note'), reply, { store, versions: [march] })
    const callers = [
      () => before.raw('/'),
      () => during.raw('/?api-version=2027-01-01'),
      () => during.raw('/?api-version=2027-03-01'),
      () => after.raw('/?api-version=2027-03-01'),
    ]
    async function replaysOf(first) {
      store.clear()
      await first()
      return Promise.all(callers.map((call) => call().then(({ status, json }) => (status === 200 ? json : status))))
    }
    const [memo, note] = [{ memo: 'a' }, { note: 'a' }]
    expect(await replaysOf(callers[1])).toEqual([memo, memo, 406, 406])
    expect(await replaysOf(callers[2])).toEqual([406, 406, note, note])
    // The first and the last instance are two deploys apart.
    expect((await replaysOf(callers[3])).slice(1)).toEqual([406, note, note])
    expect((await replaysOf(callers[0])).slice(0, 3)).toEqual([memo, memo, 406])
    const apart = await cached(adapter, marked, reply, { keyOf: ({ variant }) => variant })
    expect([(await apart.raw('/')).json, (await apart.raw('/?api-version=2027-03-01')).json]).toEqual([memo, note])
  })
})

test('a stored reply does not go to the route that has taken over its address, or to another address', async () => {
  const routes = {
    old: get({ until: march, responses: { 200: z.int() } }),
    now: get({ since: march, responses: { 200: z.string() } }),
    other: defineRoute({ method: 'GET', path: '/other', responses: { 200: z.int() } }),
  }
  const answering = (body) => () => ({ status: 200, body })
  const handlers = { old: answering(1), now: answering('a'), other: answering(2) }
  const store = new Map()
  const { raw, errors } = await serve('node', routes, handlers, { guards: [keeping(store)] })
  for (const [first, second] of [
    ['/', '/?api-version=2027-03-01'],
    ['/?api-version=2027-03-01', '/'],
  ]) {
    store.clear()
    expect([await raw(first), await raw(second), await raw(first)].map(({ status }) => status)).toEqual([200, 406, 200])
  }
  expect([(await raw('/other')).status, errors[0].message]).toEqual([500, expect.stringContaining('one of GET /.')])
})

test('guards give their headers anew, and an outer middleware treats a replay as any reply', async () => {
  let left = 10
  const limited = defineGuard(() => ({ headers: { left: `${left--}` } }))
  const outer = defineMiddleware(async ({ header }, next) => {
    const reply = await next()
    if (header('spoil')) return { ...reply, body: { n: 'wrong' } }
    return { ...reply, headers: { ...reply.headers, outer: `${reply.body.n}` } }
  })
  const declared = response({ body: z.object({ n: z.int() }), headers: z.object({ left: z.int() }) })
  const { raw } = await cached('node', get({ responses: { 200: declared } }), () => ({ status: 200, body: { n: 1 } }), {
    guards: [limited, outer],
  })
  for (const left of ['10', '9'])
    expect(await raw('/')).toMatchObject({ json: { n: 1 }, headers: { left, outer: '1' } })
  expect((await raw('/', { headers: { spoil: '1' } })).status).toBe(500)
})

test('a refusal can be stored too, and a stream cannot', async () => {
  const route = get({ query: z.object({ n: z.int() }), responses: { 200: ndjson(z.int()) } })
  const { raw, store, errors } = await cached('node', route, () => ({ status: 200, body: [1] }))
  const { status, json } = await raw('/')
  expect([status, (await raw('/?n=1')).json]).toEqual([400, json])
  store.clear()
  expect([(await raw('/?n=1')).text, (await raw('/?n=1')).status]).toEqual(['1\n', 500])
  expect(errors[0].message).toContain('A streamed reply cannot be sent again')
})

describe("a guard's declared headers, for an older caller", () => {
  const headers = z.object({
    'x-user': march.renamed('x-who', z.string()).optional(),
    'x-credit': march.changed(z.string(), { was: z.int(), downgrade: (euros) => euros * 100 }).optional(),
    'x-initial': march.removed(z.string().optional(), { fill: (own) => own['x-user'][0] }),
  })
  const route = get({ responses: { 200: response({ body: z.string(), headers }) } })
  const who = defineGuard(({ header }) => ({ headers: { 'x-user': header('user'), 'x-credit': header('credit') } }))
  const reply = () => ({ status: 200, body: 'public' })
  async function ownOf(url, user, credit) {
    const answer = await fetch(url, { headers: { user, credit } })
    return Object.fromEntries([...answer.headers].filter(([name]) => name.startsWith('x-')))
  }

  test('are given anew with a stored reply', async () => {
    const { url, calls } = await cached('node', route, reply, { guards: [who] })
    expect(await ownOf(url, 'ann', '1.50')).toEqual({ 'x-who': 'ann', 'x-credit': '150', 'x-initial': 'a' })
    expect([await ownOf(url, 'bob', '9'), calls.length]).toEqual([{ 'x-who': 'bob', 'x-credit': '900' }, 1])
  })

  test('are downgraded once if a middleware returns what it has stored', async () => {
    const storing = defineMiddleware(async (_, next) => (await next()).toJSON())
    const { url } = await serve('node', { route }, { route: reply }, { guards: [who, storing] })
    expect(await ownOf(url, 'ann', '1.50')).toEqual({ 'x-who': 'ann', 'x-credit': '150' })
  })
})

test("the variant of the oldest form is not today's once its version has been retired", async () => {
  const variants = []
  const guards = [defineGuard(({ variant }) => void variants.push(variant))]
  for (const note of [march.renamed('memo', z.string()), z.string()]) {
    const route = get({ responses: { 200: z.object({ note }) } })
    const handlers = { route: () => ({ status: 200, body: { note: '' } }) }
    await fetch((await serve('node', { route, march }, handlers, { guards })).url)
  }
  expect(new Set(variants).size).toBe(2)
})
