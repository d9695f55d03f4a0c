import { createClient, send } from '@routelock/client'
import { commaSeparated, defineRoute, ndjson, propertyCount, response, uniqueItems } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { record, serve } from '../../../test/support/servers.ts'

const date = new Date('2026-01-02T03:04:05.678Z')

async function through(part, schema, value) {
  const { call, last } = await record('node', post({ [part]: schema }))
  let wire
  const spy = (next) => (url, options) => {
    wire = part === 'query' ? decodeURIComponent(new URL(url).search) : options.body
    return next(url, options)
  }
  const result = await call({ [part]: value }, { middlewares: [spy] })
  return { wire, got: last()?.[part], issues: result.issues }
}

describe('a JSON body', () => {
  const terse = z.codec(z.object({ t: z.date() }), z.map(z.string(), z.date()), {
    decode: ({ t }) => new Map([['t', t]]),
    encode: (map) => ({ t: map.get('t') }),
  })
  test.each([
    ['date', z.date(), date, '"2026-01-02T03:04:05.678Z"', date],
    ['far date', z.date(), new Date(8e15), '"+255479-11-28T14:13:20.000Z"', new Date(8e15)],
    ['bigint', z.bigint(), 2n ** 70n, '"1180591620717411303424"', 2n ** 70n],
    ['codec', terse, new Map([['t', date]]), '{"t":"2026-01-02T03:04:05.678Z"}', new Map([['t', date]])],
    [
      'transform',
      z
        .int()
        .transform((n) => n * 2)
        .pipe(z.int().min(4)),
      2,
      '2',
      4,
    ],
    ['overwrite', z.int().overwrite((n) => n * 2), 2, '2', 4],
    ['preprocess', z.preprocess((value) => Number(value), z.int()), '2', '2', 2],
    ['default', z.object({ a: z.date().default(date) }), {}, '{}', { a: date }],
    ['extra keys', z.object({ a: z.looseObject({}) }), { a: { b: 1 }, c: 2 }, '{"a":{"b":1}}', { a: { b: 1 } }],
    ['bigint tag', z.discriminatedUnion('k', [z.object({ k: z.literal(1n) })]), { k: 1n }, '{"k":"1"}', { k: 1n }],
    ['numeric keys', z.record(z.int(), z.bigint()), { 1: 2n }, '{"1":"2"}', { 1: 2n }],
    ['lazy', z.lazy(() => z.array(z.bigint())).readonly(), [1n], '["1"]', [1n]],
  ])('%s', async (_, schema, sent, wire, got) => {
    expect(await through('body', schema, sent)).toEqual({ wire, got })
  })

  test.each([
    ['a date that would be read as a string', z.union([z.string(), z.date()]), date],
    ['NaN that no schema describes', z.unknown(), [Number.NaN]],
    ['undefined in an array', z.array(z.string().nullish()), [undefined]],
    ['a failed check after a pipe', z.string().transform(Number).pipe(z.int()), 'x'],
    ['a failed refinement over dates', z.object({ a: z.date() }).refine(({ a }) => a.getTime() < 0), { a: date }],
    ['a wrong value under catch', z.int().catch(0), 'x'],
    [
      'equal items',
      z.array(z.looseObject({})).check(uniqueItems()),
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
    ['too many keys', z.record(z.string(), z.int()).check(propertyCount({ max: 1 })), { a: 1, b: 2 }],
  ])('%s is refused before sending', async (_, schema, sent) => {
    expect(await through('body', schema, sent)).toEqual({ issues: [expect.objectContaining({ in: 'body' })] })
  })
})

describe('a query', () => {
  test('has the documented form', async () => {
    const value = {
      tag: ['a', 'b'],
      filter: { state: 'open' },
      sort: [{ by: 'x' }],
      ids: [1, 2],
      none: null,
      empty: [],
    }
    const schema = z.object({
      tag: z.array(z.string()),
      filter: z.object({ state: z.string() }),
      sort: z.array(z.object({ by: z.string() })),
      ids: commaSeparated(z.array(z.int())).max(2),
      none: z.int().nullable(),
      empty: z.array(z.int()),
    })
    expect(await through('query', schema, value)).toEqual({
      wire: '?tag=a&tag=b&filter[state]=open&sort[0][by]=x&ids=1,2',
      got: value,
    })
  })

  test.each([
    [z.string().nullable().default('x'), null],
    [z.array(z.string()).default(['x']), []],
    [z.array(z.string()).nullable(), []],
    [z.array(z.string().nullable()), ['a', null]],
    [z.record(z.string(), z.string()), { 'b]': 'c' }],
    [commaSeparated(z.array(z.string())), ['a,b']],
    [z.union([z.number(), z.string()]), '1'],
  ])('refuses a value that would come back as another (%#)', async (a, value) => {
    expect((await through('query', z.object({ a }), { a: value })).issues).toMatchObject([{ in: 'query' }])
  })

  test('allows an empty value that its default restores', async () => {
    expect((await through('query', z.object({ a: z.array(z.int()).default([]) }), { a: [] })).got).toEqual({ a: [] })
  })
})

describe('a mistake in a definition', () => {
  const params = z.object({ id: z.string() })
  const withPath = (path, schema = params) => get({ params: schema, path })
  test.each([
    ['params.id', withPath(() => '/a')],
    ['params.id', withPath('/a/:id')],
    ['params.id', withPath(({ id }) => `/${id}/${id}`)],
    ['params.id', withPath(({ id }) => `/${id.toLowerCase()}`)],
    ['params.id', withPath(({ id }) => `/${encodeURIComponent(id)}`)],
    ['unchanged', withPath(({ id }) => (id ? `/a/${id}` : '/a'))],
    ['unchanged', withPath(({ id }) => `/${id.toFixed()}`)],
    ['unchanged', withPath(({ id }) => (id === 'me' ? '/self' : `/${id}`), z.object({ id: z.enum(['me', 'you']) }))],
    ['params.id must be required', withPath(({ id }) => `/${id}`, params.partial())],
    ['last segment', withPath(({ id }) => `/${id}/a`, z.object({ id: z.array(z.string()) }))],
    ['text between two params', withPath(({ id, b }) => `/${id}${b}`, params.extend({ b: z.string() }))],
    ['must start with "/"', get({ path: 'a' })],
    ['"?"', get({ path: '/a?b=1' })],
    [
      'body.a.*.b (map) has no wire form',
      post({ body: z.object({ a: z.array(z.object({ b: z.map(z.string(), z.string()) })) }) }),
    ],
    ['body (file)', post({ body: z.file() })],
    ['body (custom)', post({ body: z.instanceof(URL) })],
    ['headers.a (object)', get({ headers: z.object({ a: z.object({}) }) })],
    ['query must be an object', get({ query: z.string() })],
    ['query must be a zod 4 schema', get({ query: { a: z.string() } })],
    ['body must be null', get({ body: z.string() })],
    ['body cannot be ndjson()', post({ body: ndjson(z.int()) })],
    ['responses.204 must be null', get({ responses: { 204: z.string() } })],
    ['responses.3xx must be a status', get({ responses: { '3xx': null } })],
    ['responses.200 must be a status', get({ responses: { 200: undefined } })],
    [
      'responses.200.headers.a (set)',
      get({ responses: { 200: response({ headers: z.object({ a: z.set(z.int()) }) }) } }),
    ],
    ['responses is empty', get({ responses: {} })],
    ['method', get({ method: 'get' })],
  ])('names the route and %s', async (field, route) => {
    const implementing = () => implement({ group: { broken: route } }, { group: { broken() {} } })
    expect(implementing).toThrow(`Route group.broken, ${route.method} `)
    expect(implementing).toThrow(field)
    await expect(send(wretch(''), route)).rejects.toThrow(field)
  })

  test('that depends on one value is caught on the call that has it', async () => {
    const route = withPath(({ id }) => (id === 'me' ? '/self' : `/users/${id}`))
    await expect(send(wretch(''), route, { params: { id: 'me' } })).rejects.toThrow('Route GET /users/{id}: path must')
  })

  test('with two routes of one shape names both', () => {
    const routes = {
      a: withPath(({ id }) => `/${id}`),
      b: withPath(({ key }) => `/${key}`, z.object({ key: z.int() })),
    }
    expect(() => implement(routes, { a() {}, b() {} })).toThrow('Routes a (GET /{id}) and b (GET /{key})')
  })

  test('with no handler names the route', () => {
    expect(() => implement({ a: get() }, {})).toThrow('Route a, GET /, has no handler')
  })

  test('waits for the first use', () => {
    const route = defineRoute({ method: 'GET', path: () => expect.unreachable(), responses: {} })
    const cyclic = { route, schema: z.string(), list: [route], text: 'a', empty: {} }
    cyclic.self = cyclic
    expect(Object.keys(createClient(wretch(''), cyclic))).toEqual(['route'])
  })
})

class Day extends Date {
  toJSON() {
    return 'today'
  }
}

test.each([
  [z.date(), (at) => at],
  [z.object({ at: z.date() }), (at) => ({ at })],
  [z.array(z.object({ at: z.date() })), (at) => [{ at }]],
  [z.array(z.record(z.string(), z.tuple([z.date()]))), (at) => [{ a: [at] }]],
])('a date in a reply is an ISO string, whatever its toJSON gives (%#)', async (schema, holding) => {
  const route = get({ responses: { 200: schema } })
  const { raw } = await serve('node', { route }, { route: () => ({ status: 200, body: holding(new Day(date)) }) })
  expect((await raw('/')).json).toEqual(holding(date.toISOString()))
})
