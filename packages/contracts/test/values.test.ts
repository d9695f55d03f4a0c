// Schemas from real contracts, each with the value that must arrive.
import { send } from '@routelock/client'
import { form, multipart, ndjson, response, sse, uniqueItems } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { exchanges } from '../../../test/support/exchanges.ts'
import { get, post } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'
import { jsonPost, record, serve } from '../../../test/support/servers.ts'

const date = new Date('2026-01-02T03:04:05.678Z')
const User = z.object({ id: z.int(), joined: z.date() })
const user = { id: 1, joined: date }
const row = { ...user, passwordHash: 'hash' }
const through = async (...args) => (await exchanges())(...args)
const messagesOf = ({ issues }) => issues.map(({ message }) => message)

describe('the issue limit', () => {
  const settings = z.record(z.string().startsWith('s_'), z.string())
  const others = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, 0]))

  test.each([1, 2, 100])('at %i, lets nothing unchecked through an intersection', async (issues) => {
    for (const body of [
      z.object({ id: z.int() }).and(settings),
      settings.and(z.looseObject({ id: z.int() })),
      z.object({ id: z.int() }).and(z.lazy(() => settings).readonly()),
    ]) {
      const { raw, seen } = await record('node', post({ body }), { limits: { issues } })
      const statusOf = async (value) => (await raw('/', jsonPost(JSON.stringify(value)))).status
      expect(await statusOf({ id: 1, ...others(150), s_x: {} })).toBe(400)
      expect(await statusOf({ id: 1, ...others(150), s_x: 'a' })).toBe(204)
      expect(seen.map(({ body }) => body.s_x)).toEqual(['a'])
    }
  })

  test('does not decide between the members of a union, or get past catch', async () => {
    const numbers = Array(500).fill(1)
    const Either = z.union([z.array(z.string()), z.array(z.number())])
    expect((await through('json', Either, numbers, { limits: { issues: 1 } })).got).toEqual(numbers)
    const { raw, last } = await record('node', post({ body: z.array(z.string()).catch([]) }))
    await raw('/', jsonPost(JSON.stringify(numbers)))
    expect(last().body).toEqual([])
  })

  test('keeps refinements away from a list that was not checked to its end', async () => {
    const refine = vi.fn(() => true)
    const body = z.object({ a: z.array(z.int().min(1)) }).refine(refine)
    const { raw } = await record('node', post({ body }), { limits: { issues: 1 } })
    expect((await raw('/', jsonPost('{"a":[0,"x"]}'))).status).toBe(400)
    expect(refine).not.toHaveBeenCalled()
  })

  test('holds on the client', async () => {
    const { http } = await scripted([200, JSON.stringify(Array(300_000).fill(0))])
    const result = await send(http, get({ responses: { 200: z.array(User) } }))
    expect([result.status, result.issues.length]).toEqual(['invalid-response', 100])
  })
})

describe('a key that the schema lacks', () => {
  const Named = User.extend({ id: z.int().transform(String) })
  test.each([
    ['a preprocess', z.preprocess((rows) => rows ?? [], z.array(User)), [row], [user]],
    ['unknown, piped', z.unknown().pipe(User), row, user],
    [
      'any, transformed and piped',
      z
        .any()
        .transform((value) => value)
        .pipe(User),
      row,
      user,
    ],
    ['a loose object, piped', z.looseObject({}).pipe(User.pick({ id: true })), row, { id: 1 }],
    ['a list of unknowns, piped', z.array(z.unknown()).pipe(z.array(User.pick({ id: true }))), [row], [{ id: 1 }]],
    [
      'zod/mini',
      mini.pipe(
        mini.transform((value) => value),
        User,
      ),
      row,
      user,
    ],
    ['a preprocess over a transform', z.preprocess((value) => value, Named), row, { ...user, id: '1' }],
    [
      'a preprocess over a codec, given the decoded value',
      z.preprocess((value) => value, z.object({ on: z.stringbool() })),
      { on: true, passwordHash: 'hash' },
      { on: true },
    ],
    ['a preprocess in a union', z.union([z.string(), z.preprocess((value) => value, User)]), row, user],
    [
      'a preprocess that parses text',
      z.preprocess((value) => (typeof value === 'string' ? JSON.parse(value) : value), User.pick({ id: true })),
      JSON.stringify(row),
      { id: 1 },
    ],
  ])('is stripped under %s', async (_, schema, sent, got) => {
    for (const place of ['json', 'a JSON reply']) {
      const outcome = await through(place, schema, sent)
      expect([outcome.got, outcome.warnings]).toEqual([got, []])
      expect(outcome.wire).not.toContain('hash')
    }
  })

  const Row = User.extend({ passwordHash: z.string() })
  const hiding = Row.transform(({ id }) => ({ id }))
  test.each([
    ['responses.200 ', hiding],
    ['responses.200.users.* ', z.object({ users: z.array(hiding.nullable()) })],
    ['responses.200 ', z.array(Row).transform((rows) => rows.length)],
    ['responses.200 ', z.unknown().transform(() => 1)],
    ['responses.200 ', z.unknown().pipe(hiding)],
    ['responses.200 ', Row.overwrite((value) => ({ ...value, passwordHash: '' }))],
    ['responses.200.item ', ndjson(hiding)],
    ['responses.200.joined ', sse({ joined: hiding })],
    ['responses.200.headers ', response({ headers: z.object({ a: z.string() }).transform(() => ({})) })],
  ])('gets a warning at start-up where a transform may be meant to hide it: %s(%#)', (place, declared) => {
    const onWarning = vi.fn()
    implement({ users: { list: get({ responses: { 200: declared } }) } }, { users: { list() {} } }, { onWarning })
    expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(`Route users.list, GET /: ${place}`))
  })

  test('gets no warning where there is nothing to hide, or in a request', () => {
    const onWarning = vi.fn()
    const Codec = z.codec(User, z.int(), { decode: ({ id }) => id, encode: (id) => ({ id, joined: date }) })
    const responses = { 200: z.object({ a: z.string().transform(Number), b: User.refine(() => true), c: Codec }) }
    implement({ route: post({ body: hiding, responses }) }, { route() {} }, { onWarning })
    expect(onWarning).not.toHaveBeenCalled()
  })

  test('travels, with one warning, where the result would not read back', async () => {
    const renaming = z.preprocess((value) => ({ key: value.id }), z.object({ key: z.int() }))
    const warnings = []
    const route = post({ path: '/renamed', body: renaming, responses: { 200: z.object({ user: renaming }) } })
    const onWarning = (warning) => warnings.push(warning)
    const { api } = await serve(
      'node',
      { route },
      { route: () => ({ status: 200, body: { user: { id: 2, hash: '' } } }) },
      { onWarning },
    )
    for (const _ of [1, 2])
      expect(await api.route({ body: { id: 1 } }, { onWarning }).orThrow()).toEqual({ user: { key: 2 } })
    expect(warnings).toEqual([
      expect.stringContaining('Route POST /renamed: body is sent with all its keys'),
      expect.stringContaining('Route route, POST /renamed: responses.200.user is sent with all its keys'),
    ])
  })

  test('a warning goes to the console by default', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    implement({ route: get({ responses: { 200: hiding } }) }, { route() {} })
    expect(warn).toHaveBeenCalledOnce()
    warn.mockRestore()
  })
})

class Decimal {
  toJSON() {
    return '1.50'
  }
}

describe('a JSON value', () => {
  const hasKeys = (value) => Object.keys(value).length > 0
  const Patch = z.object({ title: z.string().optional() }).refine(hasKeys)
  const Time = z.codec(z.iso.datetime(), z.date(), {
    decode: (text) => new Date(text),
    encode: (at) => at.toISOString(),
  })
  const mutating = z.preprocess((value) => Object.assign(value, { n: value.n + 1 }), z.object({ n: z.int() }))
  test.each([
    [
      'a preprocessed date',
      z.preprocess((v) => (v instanceof Date ? v.toISOString() : v), z.iso.datetime()),
      date,
      date.toISOString(),
    ],
    ['a preprocess that changes its input in place', mutating, { n: 1 }, { n: 2 }],
    [
      'a preprocess with a random default',
      z.preprocess((v) => v, z.object({ n: z.number().default(Math.random) })),
      {},
      { n: expect.any(Number) },
    ],
    ['coerced items', z.array(z.coerce.number()), [1, '2'], [1, 2]],
    ['xor in a list', z.array(z.xor([z.string(), z.int()])), [1, 'a'], [1, 'a']],
    ['uniqueItems in a record', z.record(z.string(), z.array(z.int()).check(uniqueItems())), { a: [1] }, { a: [1] }],
    ['an undefined unknown', z.object({ details: z.unknown() }), { details: undefined }, { details: undefined }],
    ['an undefined union', z.object({ a: z.string().or(z.undefined()) }), { a: undefined }, { a: undefined }],
    [
      'toJSON under unknown',
      z.looseObject({ a: z.unknown() }),
      { a: date, b: [new Decimal()] },
      { a: date.toISOString(), b: ['1.50'] },
    ],
    [
      'an instance under any',
      z.any(),
      new (class {
        a = 1
      })(),
      { a: 1 },
    ],
    ['z.instanceof(Date)', z.instanceof(Date).refine((at) => at > 0), date, date],
    [
      'an encoded value, which an annotated codec asks for',
      z.object({ at: Time }),
      { at: date.toISOString() },
      { at: date },
    ],
    [
      'a date beside a record of anything',
      User.and(z.record(z.string(), z.unknown())),
      { ...user, b: 1 },
      { ...user, b: 1 },
    ],
    [
      'a superRefine that rewrites',
      z.int().superRefine((n, context) => void Object.assign(context, { value: n * 2 })),
      1,
      2,
    ],
  ])('%s arrives in both directions', async (_, schema, sent, got) => {
    for (const place of ['json', 'a JSON reply'])
      expect((await through(place, schema, sent)).got, place).toStrictEqual(got)
  })

  const Cents = z.codec(z.int(), z.number().max(100), {
    decode: (cents) => cents / 100,
    encode: (euros) => euros * 100,
  })
  const cyclic = {}
  cyclic.self = cyclic
  test.each([
    ['Infinity in a list', z.array(z.object({ a: z.literal([1, Infinity]) })), [{ a: Infinity }]],
    ['NaN in an enum', z.array(z.array(z.enum({ a: Number.NaN }))), [[Number.NaN]]],
    ['undefined in a list', z.array(z.object({ a: z.array(z.literal([1, undefined])) })), [{ a: [undefined] }]],
    [
      'undefined where it means something else than an absent key',
      z.object({
        a: z
          .undefined()
          .transform(() => 1)
          .exactOptional(),
      }),
      { a: undefined },
    ],
    [
      'undefined for an exact optional whose own optional is transformed',
      z.object({
        a: z
          .string()
          .optional()
          .transform((text) => text ?? 'none')
          .exactOptional(),
      }),
      { a: undefined },
    ],
    [
      'undefined in a record whose transform would see it',
      z.record(
        z.string(),
        z.void().transform(() => 1),
      ),
      { a: undefined },
    ],
    [
      'a value that an earlier member takes once its undefined keys are gone',
      z.union([z.strictObject({ at: z.string() }), z.object({ at: z.coerce.date(), b: z.int().optional() })]),
      { at: date, b: undefined },
    ],
    ['a patch whose only key is undefined, where a refinement wants one', Patch, { title: undefined }],
    [
      'the same under a refinement further out',
      z.array(z.object({ title: z.string().optional() })).refine((patches) => patches.every(hasKeys)),
      [{ title: undefined }],
    ],
    ['the same after a pipe', z.object({ title: z.string().optional() }).pipe(Patch), { title: undefined }],
    ['the same behind a preprocess', z.preprocess((value) => value, Patch), { title: undefined }],
    [
      'a value that two members of an xor take once its undefined keys are gone, behind a preprocess',
      z.preprocess((value) => value, z.xor([z.strictObject({}), z.object({ a: z.int().optional() })])),
      { a: undefined },
    ],
    ['a Map under unknown', z.unknown(), { a: new Map([[1, 2]]) }],
    ['a bigint under unknown', z.unknown(), [1n]],
    ['a cycle under unknown', z.unknown(), cyclic],
    ['a date under custom, whose type promises one', z.custom(), date],
    ['a decoded value that is out of bounds, though it would do as an encoded one', Cents, 5000],
    [
      'a value that an earlier member takes once it is stripped',
      z.union([z.object({ x: z.int().optional() }), z.object({ b: z.int() })]),
      { x: 'a', b: 1 },
    ],
  ])('%s is refused by the sender', async (_, schema, sent) => {
    for (const place of ['json', 'a JSON reply']) {
      const outcome = await through(place, schema, sent)
      expect(outcome).toMatchObject({ refused: 'sender', issues: [{ in: 'body' }] })
      expect(messagesOf(outcome)[0]).not.toMatch(/Error/)
    }
  })

  test('whose two sides disagree is a 400', async () => {
    const body = z.object({ a: z.string().trim() }).and(z.object({ a: z.string() }))
    const { raw } = await record('node', post({ body }))
    expect(messagesOf((await raw('/', jsonPost('{"a":" x"}'))).json)).toEqual([expect.stringContaining('intersection')])
  })

  test.each([
    ['{"a":', 'it ends too soon, at position 5'],
    ['{"a":1,}', 'an unexpected character at position 7'],
    ["{'a':1}", 'an unexpected character at position 1'],
    ['[1, NaN]', 'an unexpected character at position 4'],
    ['{"a":"b\nc"}', 'an unexpected character at position 7'],
    ['{} {}', 'an unexpected character at position 3'],
  ])('that is broken is refused with the position: %j', async (text, cause) => {
    const { raw } = await record('node', post({ body: z.unknown() }))
    expect(messagesOf((await raw('/', jsonPost(text))).json)).toEqual([`The body is not valid JSON: ${cause}`])
  })
})

describe('text', () => {
  const Colour = z.enum(['red', 'blue'])
  const oneOrMany = z.union([Colour, z.array(Colour)])
  const inQuery = (a, value) => through('query', z.object({ a }), { a: value })
  async function read(a, text) {
    const { raw, last } = await record('node', get({ query: z.object({ a }) }))
    const { json } = await raw(`/?a=${text}`)
    return json ? messagesOf(json)[0] : last().query.a
  }

  test('a value is refused only where the final value would differ', async () => {
    const flat = (value) => [value].flat()
    expect((await inQuery(oneOrMany.transform(flat), ['red'])).got).toEqual({ a: ['red'] })
    const whole = z.object({ a: oneOrMany }).transform(({ a }) => flat(a))
    expect((await through('query', whole, { a: ['red'] })).got).toEqual(['red'])
    expect((await inQuery(z.union([z.string(), z.int()]).transform(String), 1)).got).toEqual({ a: '1' })
    for (const a of [oneOrMany, oneOrMany.transform(Array.isArray)])
      expect(messagesOf(await inQuery(a, ['red']))).toEqual([expect.stringContaining('earlier member')])
    expect((await inQuery(z.array(z.int()).catch([1]), [])).refused).toBe('sender')
  })

  test.each([
    [z.coerce.boolean(), 'false', false],
    [z.coerce.boolean(), '0', false],
    [z.coerce.boolean(), 0, false],
    [z.coerce.number(), '5', 5],
    [z.coerce.number().optional(), '', undefined],
    [z.coerce.number().optional(), null, undefined],
    [z.coerce.number().default(7), '', 7],
    [z.coerce.number().nullable(), '', null],
    [z.coerce.date().optional(), null, undefined],
    [z.coerce.bigint().optional(), '', undefined],
    [z.coerce.string().optional(), null, undefined],
    [z.coerce.string(), '', ''],
  ])("a sender's text is coerced as it would be read in a URL (%#)", async (a, sent, got) => {
    for (const place of ['query', 'form', 'headers'])
      expect((await through(place, z.object({ a }), { a: sent })).got, place).toEqual({ a: got })
  })

  test.each([
    [z.coerce.number(), ''],
    [z.coerce.number(), null],
    [z.array(z.coerce.number()), [' ']],
    [z.coerce.boolean(), 'no'],
  ])('and is refused where a URL would be (%#)', async (a, sent) => {
    expect((await inQuery(a, sent)).refused).toBe('sender')
  })

  test('a required field that writes nothing is refused by the sender, even if its preprocess would fill it in', async () => {
    const filter = z.union([z.object({ tags: z.array(z.string()) }), z.int()])
    const query = z.object({ a: z.preprocess((value) => value ?? { tags: [] }, filter) }).required()
    expect(await through('query', query, { a: { tags: [] } })).toMatchObject({ refused: 'sender' })
    expect((await through('query', query, { a: { tags: ['x'] } })).got).toEqual({ a: { tags: ['x'] } })
  })

  test("a codec's decoded value belongs to its member of a union, behind a preprocess as without one", async () => {
    for (const flag of [z.stringbool(), z.preprocess((value) => value, z.stringbool())])
      expect((await inQuery(z.union([flag, z.coerce.number()]), true)).got).toEqual({ a: true })
  })

  test('a record takes values with parts of their own, and drops an undefined one that means nothing', async () => {
    const loose = z.looseRecord(z.string().startsWith('s_'), z.object({ n: z.int() }))
    expect((await through('query', loose, { s_a: { n: 1 }, other: 'x' })).got).toEqual({ s_a: { n: 1 }, other: 'x' })
    const trimmed = z.preprocess((value) => value?.trim(), z.string().optional())
    expect((await through('query', z.record(z.string(), trimmed), { a: undefined, b: ' b' })).got).toEqual({ b: 'b' })
  })

  test('a boolean is read in any letter case, and as a digit', async () => {
    for (const a of [z.boolean(), z.literal([true, false]), z.union([z.literal('auto'), z.boolean()])])
      for (const [text, value] of Object.entries({ True: true, 1: true, FALSE: false, 0: false }))
        expect(await read(a, text)).toBe(value)
  })

  test('but a member of a union that takes the text as it stands comes first', async () => {
    expect(await read(z.union([z.boolean(), z.int()]), '1')).toBe(1)
    expect(await read(z.union([z.boolean(), z.string()]), 'True')).toBe('True')
    expect(await read(z.union([z.date(), z.string()]), '2026-01-02t03:04z')).toBe('2026-01-02t03:04z')
  })

  test.each(['2026-01-02T05:04%2B0200', '2026-01-02t03:04:00z', '2026-01-02%2005:04:00.000000%2B02'])(
    'the date %s is read',
    async (text) => {
      for (const a of [z.date(), z.union([z.int(), z.date()])])
        expect(await read(a, text)).toEqual(new Date('2026-01-02T03:04Z'))
    },
  )

  test.each(['Sun, 06 Nov 1994 08:49:37 GMT', 'Sunday, 06-Nov-94 08:49:37 GMT', 'Sun Nov  6 08:49:37 1994'])(
    'the HTTP date %s is read in a header, on both sides',
    async (since) => {
      const headers = z.object({ since: z.date() })
      const { raw, last } = await record('node', get({ headers }))
      await raw('/', { headers: { since } })
      const { http } = await scripted([200, '', { since }])
      const result = await send(http, get({ responses: { 200: response({ headers }) } }))
      expect([last().headers, result.headers]).toEqual(Array(2).fill({ since: new Date('1994-11-06T08:49:37Z') }))
    },
  )

  test.each([
    ['2026-01-02T03:04', 'no offset'],
    ['2026-01-02T03:04+02:00', 'write %2B'],
    ['2026-13-02', 'out of range'],
    ['2026-02-30', 'out of range'],
    ['2026-01-02T25:00Z', 'out of range'],
    ['02/01/2026', 'ISO 8601'],
  ])('the date %s is refused with its cause', async (text, cause) => {
    expect(await read(z.date(), text)).toContain(cause)
  })

  test("a schema's own message for a date is kept", async () => {
    expect(await read(z.date('When?'), '2026-13-02')).toBe('When?')
  })

  test('a tag is read before its member, so a 400 names the field', async () => {
    const Filter = z.lazy(() =>
      z.discriminatedUnion('op', [
        z.object({ op: z.literal(0), of: Filter }),
        z.object({ op: z.literal(1), of: Filter }),
        z.object({ op: z.literal('is'), n: z.int() }),
      ]),
    )
    const { raw } = await record('node', get({ query: z.object({ f: Filter }) }))
    const deep = `f${'[of]'.repeat(20)}`
    const outer = Array.from({ length: 20 }, (_, depth) => `f${'[of]'.repeat(depth)}[op]=1`).join('&')
    const pathFor = async (inner) => (await raw(`/?${outer}&${inner}`)).json?.issues.map(({ path }) => path.slice(20))
    expect(await pathFor(`${deep}[op]=is&${deep}[n]=1`)).toBeUndefined()
    expect(await pathFor(`${deep}[op]=is&${deep}[n]=x`)).toEqual([['of', 'n']])
    expect(await pathFor(`${deep}[op]=2`)).toEqual([['of', 'op']])
  })

  test('a list of itself does not wrap one value for ever', async () => {
    const Nested = z.lazy(() => z.union([z.int(), z.array(Nested)]))
    expect([await read(Nested, '1'), await read(Nested, 'x')]).toEqual([1, 'Invalid input'])
  })

  test('headers may be a union', async () => {
    const headers = z.union([z.object({ 'X-Key': z.string() }), z.object({ 'X-Token': z.int() })])
    expect((await through('headers', headers, { 'X-Token': 1 })).got).toEqual({ 'X-Token': 1 })
  })

  test('that is not well-formed is refused, not mended', async () => {
    for (const place of ['query', 'form', 'multipart'])
      expect(messagesOf(await through(place, z.object({ a: z.string() }), { a: '\ud800' }))).toEqual([
        'A field holds only well-formed text',
      ])
  })
})

describe('a definition', () => {
  test('may have z.instanceof(File) or Blob in a multipart body', async () => {
    const schema = z.object({ a: z.instanceof(File), b: z.array(z.instanceof(Blob).refine(({ size }) => size > 0)) })
    const { got } = await through('multipart', schema, { a: new File(['x'], 'a.txt'), b: [new Blob(['y'])] })
    expect([got.a.name, await got.a.text(), await got.b[0].text()]).toEqual(['a.txt', 'x', 'y'])
    expect(() => implement({ route: post({ body: form(schema) }) }, { route() {} })).toThrow(
      'body.a (custom) has no wire form',
    )
    expect(() => implement({ route: post({ body: multipart(schema) }) }, { route() {} })).not.toThrow()
  })

  test.each([
    [z.void(), undefined],
    [z.undefined(), undefined],
    [mini.void(), undefined],
    [z.null(), null],
  ])('may say with a schema that there is no body (%#)', async (schema, body) => {
    const route = get({
      body: z.void(),
      responses: { 204: schema, 304: response({ body: schema, headers: z.object({}) }) },
    })
    const { api } = await serve('node', { route }, { route: () => ({ status: 204, body }) })
    expect(await api.route()).toMatchObject({ status: 204, body })
  })

  test('that builds a new schema for each level is a mistake that says so', () => {
    const treeOf = (leaf) => z.lazy(() => z.object({ leaf, branches: z.array(treeOf(leaf)) }))
    const byGetter = () =>
      z.object({
        get next() {
          return byGetter().optional()
        },
      })
    for (const body of [treeOf(z.int()), byGetter()])
      expect(() => implement({ route: post({ body }) }, { route() {} })).toThrow(
        'Route route, POST /: body has no end: a recursive schema must refer to itself through a constant',
      )
  })

  test.each(['/issues/:id', '/issues/{id}'])('with the path %s gets a warning that shows the resolver', (path) => {
    const onWarning = vi.fn()
    const routes = { issue: get({ path }), batch: get({ path: '/issues:batch' }) }
    implement(routes, { issue() {}, batch() {} }, { onWarning })
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the warning shows source
    const resolver = 'params: z.object({ id: z.string() }), path: ({ id }) => `/issues/${id}`'
    expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(resolver))
  })
})

test.each([
  ['another', z.xor([z.coerce.number(), z.int()])],
  ['an earlier', z.union([z.literal(0).transform(() => 'none'), z.coerce.number()])],
])('a coerced value that %s member would claim is refused before sending', async (_, body) => {
  const { call, seen } = await record('node', post({ body }))
  const result = await call({ body: false })
  expect([result.status, result.response, seen]).toEqual(['invalid-request', undefined, []])
  expect(result.issues[0].message).toContain('member of its union')
})
