// Changes after which every value passes its schema, and a deployed client fails or is misled all the same.
import { send } from '@routelock/client'
import { defineRoute, response } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { documentWith, jsonReport, PRELUDE, routeModule, scratch } from '../../../../test/support/cli.ts'
import { body, compare, reply } from '../../../../test/support/drift.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const open = (schema) => `extensible: true, ${reply(schema)}`
const object = (fields) => `z.object({ ${fields} })`
const listed = (values) => `z.enum(${JSON.stringify(values.split(' '))})`

/** The verdicts of `diff`, which has the old code, and of `check`, which has a snapshot of it. */
async function verdictsOf(before, after) {
  const { verdict, checked } = await compare(before, after)
  return [verdict, checked.verdict]
}

describe('on an extensible route', () => {
  const either = (first, second) => `z.union([${object(`state: ${first}`)}, ${object(`state: ${second}`)}])`

  test.each([
    (states) => either(states, listed('x y')),
    (states) => either(`z.array(${states})`, `z.array(${listed('x y')})`),
    (states) => `z.union([z.array(${states}), z.array(${listed('x y')})])`,
    (states) => `z.union([z.record(z.string(), ${states}), ${object(`state: ${listed('x y')}`)}])`,
  ])('a new value that two members of a union would take as unknown is a break (%#)', async (schemaOf) => {
    const [diff, check] = await verdictsOf(open(schemaOf(listed('a b'))), open(schemaOf(listed('a b c'))))
    expect([diff, check === 'safe']).toEqual(['breaking', false])
  })

  test.each([
    (text) => `${text}.transform((day) => new Date(day))`,
    (text) => `${object(`day: ${text}`)}.transform(({ day }) => new Date(day))`,
    (text) => `z.array(${text}).transform((days) => days.map(Date.parse))`,
    (text) => `z.codec(${text}, z.number(), { decode: (day) => day.length, encode: () => '2020-01-01' })`,
  ])('code that would get a value beyond its old bounds is left for review (%#)', async (schemaOf) => {
    const { changes, checked } = await compare(open(schemaOf('z.iso.date()')), open(schemaOf('z.string()')))
    expect([changes.length, changes[0].verdict, checked.verdict]).toEqual([1, 'review', 'review'])
    expect(changes[0].message).toContain('their transform or codec may get a value')
  })

  test.each([
    ['z.string().max(1)', 'z.string().max(2)', '.nullable()'],
    ['z.bigint().max(1n)', 'z.bigint().max(2n)', ''],
  ])('beside an enum, %s may not become %s', async (before, after, wrapper) => {
    const schemas = [before, after].map((schema) => open(`z.union([${schema}, ${listed('aa bb')}])${wrapper}`))
    expect(await verdictsOf(...schemas)).not.toContain('safe')
  })

  test('a key that is stripped before a transform is safe', async () => {
    const schemaOf = (more) => open(`z.strictObject({ a: z.int(), ${more} }).transform(({ a }) => a)`)
    expect(await verdictsOf(schemaOf(''), schemaOf('b: z.int()'))).toEqual(['safe', 'safe'])
  })
})

test('a member of an xor is compared although another, whose code refuses its values, seems to cover it', async () => {
  const [before, after] = ['z.coerce.string()', 'z.email()'].map(
    (member) => `headers: ${object(`a: z.array(z.xor([z.stringbool(), ${member}]).optional())`)}`,
  )
  expect(await verdictsOf(before, after)).not.toContain('safe')
})

describe('a new cookie', () => {
  const header = (schema) => `headers: ${object(`cookie: ${schema}`)}`
  const number = object('n: z.int().optional()')

  test.each([
    ['breaking', header('z.string()'), number],
    ['breaking', 'headers: z.looseObject({})', number],
    ['breaking', header('z.string().optional()'), object(`n: ${listed('x y')}.default('x')`)],
    ['review', header('z.string().regex(/^session=\\w+$/)'), number],
    ['review', '', 'z.object({}).catchall(z.int())'],
    ['safe', header('z.string()'), object('n: z.string().optional()')],
    ['safe', 'headers: z.object({ other: z.string() })', number],
  ])('is %s after { %s }, as %s', async (verdict, headers, cookies) => {
    const after = [headers, `cookies: ${cookies}`].filter(Boolean).join(', ')
    expect(await verdictsOf(headers, after)).toEqual([verdict, verdict])
  })

  test('is like one that is no longer extensible, since such a header could hold any value for that', async () => {
    const [before, after] = [`extensible(${listed('x y')})`, listed('x y')].map(
      (schema) => `${header('z.string()')}, cookies: ${object(`n: ${schema}.optional()`)}`,
    )
    expect(await verdictsOf(before, after)).toEqual(['review', 'review'])
  })
})

describe('an enum that takes other values too', () => {
  test.each([
    ['review', (states) => reply(`${states}.catch('open')`), 'open done'],
    ['review', (states) => open(object(`state: ${states}.nullable().catch(null)`)), 'open done'],
    ['review', (states) => reply(`${states}.or(z.string())`), 'open done'],
    ['review', (states) => body(`${states}.or(z.string())`), 'open done'],
    ['safe', (states) => reply(`${states}.catch('open')`), 'open closed done'],
    ['safe', (states) => reply(`${states}.catch('open')`), 'open'],
  ])('is %s in case %#', async (verdict, partOf, states) => {
    expect(await verdictsOf(partOf(listed('open closed')), partOf(listed(states)))).toEqual([verdict, verdict])
  })
})

describe('a new field with a default', () => {
  const one = "params: z.object({ id: z.int() }), path: ({ id }) => '/tasks/' + id"
  const task = (more) => object(`title: z.string(), ${more}`)
  const REMIND = 'remind: z.boolean().default(true)'

  test.each([
    ['review', true, (more) => `method: 'PATCH', body: ${task(more)}.partial()`],
    ['review', true, (more) => `method: 'PATCH', body: z.object({ inner: ${task(more)}.partial() })`],
    ['review', true, (more) => `method: 'PATCH', body: form(${task(more)}.partial())`],
    ['review', true, (more) => `method: 'PUT', body: ${task(more)}.partial()`],
    ['review', true, (more) => `${one}, body: ${task(more)}.partial()`],
    ['review', false, (more) => `method: 'PATCH', body: ${task(more)}`],
    ['safe', false, (more) => `method: 'PATCH', body: z.array(${task(more)}.partial())`],
    ['safe', false, (more) => `body: ${task(more)}.partial()`],
  ])('is %s in case %#, and warned of: %s', async (verdict, isWarned, routeOf) => {
    expect(await verdictsOf(routeOf(''), routeOf(REMIND))).toEqual([verdict, verdict])
    const folder = scratch()
    const { stderr } = await folder.cli('snapshot', folder.write('api.ts', routeModule(routeOf(REMIND))))
    expect(/remind is optional but filled with a default/.test(stderr)).toBe(isWarned)
  })
})

test.each([
  ['note: z.string().optional()', true],
  ['', false],
])('a PUT gains an optional field, and its GET gains { %s }', async (gained, isErased) => {
  const source = (written, read) => `${PRELUDE}
    export const get = defineRoute({ method: 'GET', path: '/', responses: { 200: ${object(`a: z.int(), ${read}`)} } })
    export const put = defineRoute({ method: 'PUT', path: '/', body: ${object(`a: z.int(), ${written}`)}, responses: { 204: null } })`
  const { checked } = await compare(source('', ''), source('note: z.string().optional()', gained))
  expect(checked.changes).toMatchObject([{ verdict: 'safe', kind: 'field-added' }])
  expect(checked.changes[0].message.includes('their PUT erases it')).toBe(isErased)
})

describe('a notice of deprecation', () => {
  const NEXT = '</next>; rel="next"'
  const deprecation = { since: '2020-01-01', sunset: '2999-01-01', link: 'https://example.com/v2' }

  test.each([
    [{ link: z.string().regex(/rel="next"$/) }, { link: NEXT }, { link: NEXT }],
    [{ Link: z.literal(NEXT).optional() }, {}, {}],
    [{ sunset: z.iso.date().optional() }, {}, {}],
    [{ deprecation: z.boolean().optional() }, {}, {}],
    [{ link: z.string().max(99) }, { link: NEXT }, { link: `${NEXT}, <${deprecation.link}>; rel="deprecation"` }],
  ])('is sent as far as the declared headers allow (%#)', async (shape, headers, expected) => {
    const old = defineRoute({ method: 'GET', path: '/', responses: { 200: response({ headers: z.object(shape) }) } })
    const route = defineRoute({ ...old, deprecation })
    const service = implement({ route }, { route: () => ({ status: 200, headers }) })
    const result = await send(wretch('http://local').fetchPolyfill(toFetch(service)), old)
    expect([result.status, result.headers]).toEqual([200, expected])
    expect(result.response.headers.has('sunset')).toBe(!shape.sunset)
  })
})

describe('what only looks like a break', () => {
  const member = (tag, more = '') => object(`kind: z.literal('${tag}'), id: z.int(), ${more}`)
  const split = (...members) => reply(`z.discriminatedUnion('kind', [${members}])`)
  const whole = (tags) => reply(object(`kind: ${listed(tags)}, id: z.int()`))

  test('an object becomes a union with the same tags, and one member gains a field', async () => {
    const after = split(member('a'), member('b', 'more: z.int()'))
    const { verdict, checked } = await compare(whole('a b'), after)
    expect([verdict, checked.verdict]).toEqual(['safe', 'safe'])
    expect(JSON.stringify(checked.changes)).not.toContain('No longer allows')
    expect(await verdictsOf(whole('a b c'), after)).toEqual(['review', 'review'])
  })

  test.each([
    ['safe', 'z.string().refine((text) => text.length < 5)'],
    ['safe', 'z.string().superRefine((text, context) => void (text.length < 5 || context.addIssue("Long")))'],
    ['breaking', 'z.string().refine((text) => text.length > 0)'],
  ])('it is %s if an empty text joins %s', async (verdict, schema) => {
    expect(await verdictsOf(reply(schema), reply(`${schema}.or(z.literal(''))`))).toEqual([verdict, verdict])
  })
})

test.each([
  ['side by side', (unions) => ({ allOf: unions })],
  ['one inside another', (unions) => unions.reduce((inner, union) => ({ allOf: [inner, union] }))],
])('sixteen unions %s are not multiplied out', async (_, join) => {
  const folder = scratch()
  const having = (key) => ({ type: 'object', properties: { [key]: { type: 'string' } }, required: [key] })
  const files = ['b', 'c'].map((first) => {
    const unions = Array.from({ length: 16 }, (_, at) => ({ anyOf: [having(`a${at}`), having(at ? `b${at}` : first)] }))
    return folder.write(`${first}.json`, documentWith(join(unions)))
  })
  expect((await jsonReport('diff', ...files)).code).toBe(1)
})
