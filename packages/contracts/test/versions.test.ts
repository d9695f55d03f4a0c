import { createClient, send } from '@routelock/client'
import { queryKey } from '@routelock/client/query'
import {
  asJson,
  atVersion,
  commaSeparated,
  defineGroup,
  defineRoute,
  defineVersion,
  extensible,
  multipart,
  narrow,
  uniqueItems,
} from '@routelock/contracts'
import { toOpenApi } from '@routelock/openapi'
import { implement, setCookies } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import { describe, expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import * as mini from 'zod/mini'

const [march, june] = [defineVersion('2027-03-01'), defineVersion('2027-06-01')]
const asText = (was = z.int(), schema = z.string()) =>
  march.changed(schema, { was, upgrade: String, downgrade: Number })
const post = (body, more = {}) => defineRoute({ method: 'POST', path: '/', body, responses: { 204: null }, ...more })
const get = (body, more = {}) => defineRoute({ method: 'GET', path: '/', responses: { 200: body }, ...more })

function serving(route, reply = { status: 204 }, options = {}) {
  const [seen, errors] = [[], []]
  const handler = (input) => seen.push(input) && reply
  const call = toFetch(
    implement({ route }, { route: handler }, { onError: (error) => errors.push(error), ...options }),
    options.adapter,
  )
  return {
    seen,
    errors,
    call: (path, init) => call(`http://local${path}`, init),
    http: wretch('http://local').fetchPolyfill(call),
  }
}

/** What the handler gets for an oldest caller's body, or else the paths of the issues. */
async function upgraded(schema, sent) {
  const { seen, call } = serving(post(schema))
  const answer = await call('/', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(sent),
  })
  return answer.ok ? seen[0].body : { [answer.status]: (await answer.json()).issues?.map(({ path }) => path.join('.')) }
}

async function downgraded(schema, body, { date = '', ...options } = {}) {
  const answer = await serving(get(schema), { status: 200, body }, options).call(date ? `/?api-version=${date}` : '/')
  return answer.ok ? answer.json() : answer.status
}

describe("a marked schema is still today's", () => {
  test.each([z, mini])('to plain zod', (zod) => {
    const Row = zod.object({
      name: march.renamed('title', zod.string()),
      size: asText(zod.int(), zod.string()),
      gone: march.removed(zod.boolean()),
    })
    expect(Row.parse({ name: 'a', size: '1', gone: true })).toEqual({ name: 'a', size: '1' })
    expect(Row.safeParse({ title: 'a', size: 1 }).error.issues).toHaveLength(2)
    expect(z.toJSONSchema(Row).required).toEqual(['name', 'size'])
  })

  test('and keeps its marks through the methods that derive schemas', async () => {
    const Row = z.object({
      a: march.renamed('b', z.string()).min(1).describe('A').optional(),
      c: asText().nullable(),
      d: z.int(),
    })
    const derived = Row.omit({ d: true }).extend({ e: Row.shape.c }).partial().required({ c: true })
    expect(await upgraded(derived, { b: 'x', c: 1, e: null })).toStrictEqual({ a: 'x', c: '1', e: null })
    expect(await downgraded(derived, { a: 'x', c: '1' })).toStrictEqual({ b: 'x', c: 1 })
  })
})

test('a function gets undefined only if the optional() is inside its mark', async () => {
  const change = { upgrade: (older) => `${older}`, downgrade: (current) => current?.length ?? -1 }
  const Row = z.object({
    inside: march.changed(z.string().optional(), { was: z.int().optional(), ...change }),
    outside: march.changed(z.string(), { was: z.int(), ...change }).optional(),
    filled: asText().default('none'),
  })
  expect(await upgraded(Row, {})).toStrictEqual({ inside: 'undefined', filled: 'none' })
  expect(await upgraded(Row.omit({ filled: true }).partial(), {})).toStrictEqual({})
  expect(await downgraded(Row, {})).toStrictEqual({ inside: -1 })
})

test("each transform runs once, and code around a mark gets today's value", async () => {
  const shout = vi.fn((text) => `${text}!`)
  const Row = z
    .object({
      kept: z.string().transform(shout),
      size: march.changed(z.string().transform(shout), { was: z.string().transform(shout), upgrade: (text) => text }),
      added: march.required(
        z.string().transform(async (text) => shout(text)),
        { fallback: 'c' },
      ),
    })
    .transform((row) => Object.values(row).join(' '))
  expect(await upgraded(Row, { kept: 'a', size: 'b' })).toBe('a! b!! c!')
  expect(shout).toHaveBeenCalledTimes(4)
})

test('a codec around marks encodes once, and a default is downgraded for atVersion', async () => {
  const encode = vi.fn((text) => ({ size: text }))
  const Wrapped = z.codec(z.object({ size: asText() }), z.string(), { decode: ({ size }) => size, encode })
  expect([await upgraded(Wrapped, { size: 4 }), await downgraded(Wrapped, '5')]).toEqual(['4', { size: 5 }])
  expect(encode).toHaveBeenCalledTimes(1)
  const route = get(z.object({ size: asText().default('3') }))
  const { http } = serving(route, { status: 200, body: {} })
  expect((await send(http, atVersion({ route }, '2027-01-01').route)).body).toEqual({ size: 3 })
})

test("a prefault around a mark is today's value", async () => {
  const Row = z.object({ inner: z.object({ size: march.renamed('length', asText()) }).prefault({ size: 'big' }) })
  expect(await upgraded(Row, {})).toStrictEqual({ inner: { size: 'big' } })
  expect(await upgraded(Row, { inner: { length: 1 } })).toStrictEqual({ inner: { size: '1' } })
})

test.each([z.looseObject({}), z.record(z.string(), z.unknown())])(
  'a loose side leaves marked fields to the other',
  async (loose) => {
    const Row = loose.and(z.object({ name: march.renamed('title', z.string()).optional(), size: asText() }))
    expect(await upgraded(Row, { title: 'a', size: 1, more: 2 })).toStrictEqual({ name: 'a', size: '1', more: 2 })
    expect(await upgraded(Row, { name: 5, size: 1 })).toStrictEqual({ size: '1' })
  },
)

test('two fields can swap names, and a removed name can be used again', async () => {
  const Row = z.object({
    a: march.renamed('b', z.int()),
    b: march.renamed('a', z.int()),
    formerPaid: march.removed(march.renamed('paid', z.boolean()), { fill: true }),
    paid: june.required(z.int(), { fallback: 0 }),
  })
  expect(await upgraded(Row, { a: 1, b: 2, paid: false })).toStrictEqual({ a: 2, b: 1, paid: 0 })
  expect(await downgraded(Row, { a: 2, b: 1, paid: 5 })).toStrictEqual({ a: 1, b: 2, paid: true })
})

test.each([z.looseObject, z.strictObject])(
  'an object that keeps or refuses other keys drops a removed field',
  async (object) => {
    const Row = object({ name: march.renamed('title', z.string()), gone: march.removed(z.int(), { fill: 0 }) })
    expect(await downgraded(Row, { name: 'a', gone: 7 }, { date: march.date })).toStrictEqual({ name: 'a' })
    expect(await downgraded(Row, { name: 'a', gone: 7 })).toStrictEqual({ title: 'a', gone: 0 })
    expect(await upgraded(Row, { title: 'a', gone: 7 })).toStrictEqual({ name: 'a' })
  },
)

test('a key that a loose object lets through never passes for a field', async () => {
  const Row = z.looseObject({ name: march.renamed('title', z.string()).optional() })
  expect(await upgraded(Row, { name: 5, other: 1 })).toStrictEqual({ other: 1 })
  expect(await downgraded(Row, { title: 5, other: 1 })).toStrictEqual({ other: 1 })
})

test("a record's keys can change, but two never become one", async () => {
  const State = march.changed(z.enum(['open', 'held', 'done']), {
    was: z.enum(['todo', 'new', 'done']),
    upgrade: (state) => (state === 'done' ? state : 'open'),
    downgrade: (state) => (state === 'done' ? state : 'todo'),
  })
  const Counts = z.partialRecord(State, z.int())
  expect(await upgraded(Counts, { todo: 1, done: 2 })).toStrictEqual({ open: 1, done: 2 })
  expect(await downgraded(Counts, { held: 1 })).toStrictEqual({ todo: 1 })
  expect(await upgraded(Counts, { todo: 1, new: 2 })).toEqual({ 400: ['new'] })
  expect(await downgraded(Counts, { open: 1, held: 2 })).toBe(500)
  expect(await downgraded(z.array(State).check(uniqueItems()), ['open', 'held'])).toBe(500)
})

test('a fill function gets its object as of its version, once', async () => {
  const fill = vi.fn(({ state, later }) => `${state} ${later}`)
  const Row = z.object({
    status: june.renamed('state', z.string()),
    later: june.removed(z.int(), { fill: ({ status }) => status.length }),
    first: march.removed(z.string(), { fill }),
  })
  expect(await downgraded(Row, { status: 'open' })).toStrictEqual({ state: 'open', later: 4, first: 'open 4' })
  expect(fill).toHaveBeenCalledTimes(1)
  const Wrong = Row.extend({ first: march.removed(z.string(), { fill: ({ status }) => `${status}` }) })
  const { call, errors } = serving(get(Wrong), { status: 200, body: { status: 'open' } })
  expect([(await call('/')).status, errors[0].message]).toEqual([
    500,
    expect.stringContaining('reads status, which its object lacks as of 2027-03-01'),
  ])
})

test('a conversion that throws or waits is an error of the server', async () => {
  const failing = (upgrade) => march.changed(z.string(), { was: z.int(), upgrade })
  expect(
    await upgraded(
      failing(async () => 'a'),
      1,
    ),
  ).toEqual({ 500: undefined })
  expect(
    await upgraded(
      failing(() => JSON.parse('')),
      1,
    ),
  ).toEqual({ 500: undefined })
})

test('marks work with asJson, commaSeparated, extensible and files', async () => {
  const query = z.object({
    filter: asJson(z.object({ size: asText() })),
    ids: commaSeparated(z.array(asText())),
    whole: asJson(asText(z.array(z.int()))),
    state: march.renamed('status', extensible(z.enum(['open']))),
  })
  const body = multipart(z.object({ file: march.renamed('upload', z.file()) }))
  const { seen, call } = serving(post(body, { query }))
  const form = new FormData()
  form.set('upload', new File(['x'], 'a.txt'))
  await call('/?filter={"size":1}&ids=1,2&whole=[3,4]&status=held', { method: 'POST', body: form })
  expect(seen[0].query).toEqual({ filter: { size: '1' }, ids: ['1', '2'], whole: '3,4', state: { unknown: 'held' } })
  expect(seen[0].body.file.name).toBe('a.txt')
  const answer = await serving(get(body), { status: 200, body: seen[0].body }).call('/')
  expect((await answer.formData()).get('upload').name).toBe('a.txt')
})

test("under 'strip' and 'observe', an older caller never gets today's form", async () => {
  const Row = z.object({ name: march.renamed('title', z.string()), size: asText() })
  const options = (replies) => ({ replies, onWarning() {} })
  expect(await downgraded(Row, { name: 5, size: '1', secret: 1 }, options('strip'))).toStrictEqual({
    title: 5,
    size: 1,
  })
  expect(await downgraded(Row, { name: 'a', size: '1', more: 1 }, options('observe'))).toStrictEqual({
    title: 'a',
    size: 1,
    more: 1,
  })
  const Loose = z.looseObject({ gone: march.removed(z.int(), { fill: 0 }) })
  expect(await downgraded(Loose, { gone: 7 }, { ...options('strip'), date: march.date })).toStrictEqual({})
  for (const replies of ['strip', 'observe'])
    expect(await downgraded(Row, { name: 'a', size: 1 }, options(replies))).toBe(500)
})

test('a narrowed route and a query key keep the date', async () => {
  const route = get(z.object({ id: z.int(), size: asText() }))
  const slim = narrow(route, { 200: { id: true } })
  const { http, seen } = serving(
    route,
    { status: 200, body: { id: 1, size: '1' } },
    { onOlderVersion: () => seen.push('older') },
  )
  expect([(await send(http, slim)).body, seen.length]).toEqual([{ id: 1 }, 1])
  const [whole, part, old] = [route, slim, atVersion({ route }, '2027-01-01').route].map((own) =>
    queryKey(createClient(http, { own }).own, {}),
  )
  expect(JSON.stringify(whole)).toContain('2027-03-01')
  expect(JSON.stringify(old)).not.toContain('2027-03-01')
  expect(part).toMatchObject(whole)
})

test('a service of atVersion() is the server of that day', async () => {
  const routes = { march, june, route: post(z.object({ name: june.renamed('title', z.string()) })) }
  const service = implement(atVersion(routes, '2027-04-01'), { route: () => ({ status: 204 }) })
  const result = await send(wretch('http://local').fetchPolyfill(toFetch(service)), routes.route, {
    body: { name: 'a' },
  })
  expect(result).toMatchObject({ status: 'invalid-request', issues: [{ path: ['api-version'] }] })
})

test('CORS allows the header on every route, and the headers of every form', async () => {
  const route = get(z.int(), { headers: z.object({ 'x-team': march.renamed('x-group', z.string()) }) })
  const { call } = serving(route, undefined, { adapter: { cors: { origin: '*' } } })
  const answer = await call('/', {
    method: 'OPTIONS',
    headers: { origin: 'https://a.example', 'access-control-request-method': 'GET' },
  })
  expect(answer.headers.get('access-control-allow-headers').split(', ').sort()).toEqual([
    'api-version',
    'x-group',
    'x-team',
  ])
})

test("the export has today's form with its names and words, and the date as a parameter", async () => {
  const Customer = z.object({ name: march.renamed('title', z.string().describe('In full')) }).meta({ id: 'Customer' })
  const Order = z.object({
    customer: june.renamed('client', march.renamed('buyer', Customer)),
    gone: march.removed(z.int(), { fill: 0 }),
  })
  const { paths, components } = await toOpenApi({
    Order,
    now: get(Order, { since: march }),
    old: get(z.int(), { until: march }),
  })
  expect(paths['/'].get).toMatchObject({
    operationId: 'now',
    parameters: [{ name: 'api-version', required: true, schema: { enum: ['2027-06-01'] } }],
  })
  expect(components.schemas.Order.properties).toEqual({ customer: { $ref: '#/components/schemas/Customer' } })
  expect(components.schemas.Customer.properties).toEqual({ name: { type: 'string', description: 'In full' } })
})

describe('a mistake is named at start-up', () => {
  const Split = march.changed(z.object({ a: z.int(), b: z.int() }), {
    was: z.int(),
    upgrade: () => ({}),
    downgrade: () => 1,
  })
  const Paid = z.object({
    id: z.int(),
    state: z.string(),
    paid: march.removed(z.boolean(), { fill: (row) => row.state === 'paid' }),
  })
  const field = (schema) => z.object({ a: schema })
  const MISTAKES = {
    'body is made from a schema with the changed() of 2027-03-01': [
      Split.pick({ a: true }),
      Split.omit({ a: true }),
      Split.extend({ a: z.string() }),
      Split.partial(),
    ].map((body) => post(body)),
    'needs an upgrade': [
      post(march.changed(z.string(), { was: z.int() })),
      post(march.changed(z.string(), { was: june.changed(z.int(), { was: z.date() }), upgrade: String })),
    ],
    'needs a downgrade': [get(field(march.changed(z.string(), { was: z.int(), upgrade: String })))],
    'body.a is in a request, so the required() of 2027-03-01 needs a fallback': [post(field(march.required(z.int())))],
    'The fallback of body.a does not fit': [post(field(march.required(z.int().min(1), { fallback: 0 })))],
    'needs a fill': [get(field(march.removed(z.int())))],
    'The fill of responses.200.a does not fit': [get(field(march.removed(z.int().min(1), { fill: 0 })))],
    'reads state, which its object lacks': [
      get(Paid.omit({ state: true })),
      get(Paid.pick({ paid: true }).extend({ b: z.int() })),
    ],
    'reads state, which is optional here': [get(Paid.partial({ state: true }))],
    'has a fill function, but partial()': [get(Paid.partial())],
    'belongs on a field': [
      post(march.renamed('a', z.int())),
      post(field(z.array(march.required(z.int(), { fallback: 1 })))),
    ],
    'two fields named b': [
      post(z.object({ a: march.renamed('b', z.int()), b: z.int() })),
      post(undefined, { headers: z.object({ a: march.renamed('B', z.int()), b: z.int() }) }),
    ],
    'behind a pipe or codec': [post(z.string().transform(JSON.parse).pipe(field(asText())))],
    'has no wire form': [post(asText(z.set(z.int())))],
    'only the value of a param travels': [
      post(undefined, { params: field(march.renamed('b', z.int())), path: ({ a }) => `/${a}` }),
    ],
    'declares api-version': [post(field(asText()), { query: z.object({ 'api-version': z.string() }) })],
    'until must be later than since': [post(undefined, { since: june, until: march })],
    'made with defineVersion()': [post(undefined, { since: '2027-03-01' })],
  }
  test.each(Object.entries(MISTAKES))('%s', (message, routes) => {
    for (const route of routes) expect(() => serving(route)).toThrow(message)
  })

  test('but what a place does not need may be left out', () => {
    const fine = [
      post(Paid.partial()),
      get(Paid.omit({ id: true })),
      post(field(march.removed(z.int()))),
      get(field(march.required(z.int()))),
      post(Split.describe('A').refine(Boolean)),
    ]
    for (const route of fine) expect(() => serving(route)).not.toThrow()
  })

  test('routes at one address must take turns', () => {
    const both = (first, second) => () =>
      implement({ a: post(undefined, first), b: post(undefined, second) }, { a() {}, b() {} })
    expect(both({ until: june }, { since: march })).toThrow('match the same requests')
    expect(both({ until: march }, {})).toThrow('match the same requests')
    expect(both({ until: march }, { since: june })).not.toThrow()
  })

  test('a client cannot call a route that has until', async () => {
    const route = defineGroup({ until: march }).route({ method: 'GET', path: '/', responses: { 204: null } })
    await expect(async () => send(wretch('http://local'), route)).rejects.toThrow('serves older callers only')
  })

  test.each([
    ['2027-3-1'],
    ['2027-02-30'],
    ['2027-03-01T00:00Z'],
    ['2027-03-01', { olderSunset: '2027-01-01' }],
    ['2027-03-01', { link: 'a b' }],
  ])('defineVersion(%j, %j)', (date, options) => {
    expect(() => defineVersion(date, options)).toThrow(TypeError)
  })
})

test('a fill function gets the defaults that the receiver will', async () => {
  const Order = z.object({
    state: z.enum(['open', 'paid']).default('paid'),
    box: z.object({ size: z.int().prefault(2) }),
    note: march.removed(z.string(), { fill: ({ state, box }) => `${state} ${box.size}` }),
  })
  const { call } = serving(get(Order), { status: 200, body: { box: {} } })
  expect(await (await call('/')).json()).toEqual({ box: {}, note: 'paid 2' })
})

test('the default of a was fills an absent field, but not one that partial() leaves absent', async () => {
  const Row = z.object({ price: asText(z.int().default(0)) })
  expect([await upgraded(Row, {}), await upgraded(Row.partial(), {})]).toEqual([{ price: '0' }, {}])
})

test('setCookies clears the older names of a cookie, and refuses one whose type has changed', () => {
  const Cookies = z.object({ cart: june.renamed('basket', march.renamed('bag', z.string())), limit: asText() })
  const pairs = (values) => setCookies(Cookies, values).map((line) => line.split(';')[0])
  expect(pairs({ cart: 'new' })).toEqual(['cart=new', 'basket=', 'bag='])
  expect(pairs({ cart: null, limit: null })).toEqual(['cart=', 'basket=', 'bag=', 'limit='])
  expect(() => pairs({ limit: '5' })).toThrow('Declare the new type as another cookie')
})
