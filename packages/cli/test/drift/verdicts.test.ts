import { describe, expect, test } from 'vitest'
import { PRELUDE, routeModule } from '../../../../test/support/cli.ts'
import { body, compare, query, reply } from '../../../../test/support/drift.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const tree = (leaf) =>
  routeModule('body: Tree', `const Tree = z.object({ n: ${leaf}, get kids() { return z.array(Tree) } })`)

describe('a refactor is no change', () => {
  test.each([
    ['an enum to literals', body(`z.enum(['a', 'b'])`), body(`z.union([z.literal('b'), z.literal('a')])`)],
    [
      'a reordered union',
      reply('z.union([z.int(), z.object({ a: z.int() })])'),
      reply('z.union([z.object({ a: z.int() }), z.int()])'),
    ],
    [
      'an inlined component',
      routeModule('body: A', 'export const A = z.object({ a: z.int() })'),
      body('z.object({ a: z.int() })'),
    ],
    ['a renamed export', routeModule(''), routeModule('').replace('const route', 'const other')],
    [
      'a renamed param',
      'params: z.object({ a: z.int() }), path: ({ a }) => "/" + a',
      'params: z.object({ b: z.int() }), path: ({ b }) => "/" + b',
    ],
    [
      'extend to an intersection',
      body('z.strictObject({ a: z.int(), b: z.int() })'),
      body('z.strictObject({ a: z.int() }).and(z.strictObject({ b: z.int() }))'),
    ],
    ['the case of a header', 'headers: z.object({ ETag: z.string() })', 'headers: z.object({ etag: z.string() })'],
    [
      'readonly and metadata',
      body('z.object({ a: z.int() })'),
      body(`z.object({ a: z.int().readonly().meta({ maximum: 1, description: 'x' }) })`),
    ],
    [
      'the layout of a refinement',
      body('z.int().refine((n) => n !== 7)'),
      routeModule(
        body('z.int().refine((count: number) => { /* no */ return count !== BAD }, "Other words")'),
        'const BAD = 7',
      ),
    ],
    [
      'a random default',
      body('z.object({ a: z.number().default(() => Math.random()) })'),
      body('z.object({ a: z.number().default(() => Math.random()) })'),
    ],
  ])('%s', async (_, before, after) => {
    const { changes, checked } = await compare(before, after)
    expect([changes, checked.changes]).toEqual([[], []])
  })
})

describe('a change is safe', () => {
  test.each([
    ['a new optional request field', body('z.object({})'), body('z.object({ a: z.int().optional() })')],
    ['a new response field', reply('z.object({})'), reply('z.object({ a: z.int() })')],
    ['a wider request pattern', body('z.string().regex(/^[a-c]{2}$/)'), body('z.string().regex(/^\\w+$/).max(2)')],
    ['a looser lookahead', body('z.string().regex(/^(?=.*\\d)[a-z\\d]{8,}$/)'), body('z.string().min(8)')],
    ['a uuid to any guid', body('z.uuid()'), body('z.guid()')],
    ['a coarser response step', reply('z.number().multipleOf(0.1)'), reply('z.number().multipleOf(0.3)')],
    [
      'a union split by its tag',
      body(`z.object({ k: z.enum(['a', 'b']) })`),
      body(`z.union([z.object({ k: z.literal('a') }), z.object({ k: z.literal('b') })])`),
    ],
    ['a wider recursive request', tree('z.int()'), tree('z.number()')],
    ['a date to its text', body('z.date()'), body('z.iso.datetime()')],
    ['a wider date range', body('z.date().min(new Date(5))'), body('z.date().min(new Date(0))')],
    ['a longer limit after trim', body('z.string().trim().max(5)'), body('z.string().trim().max(9)')],
    ['a query number to text', query('z.int()'), query('z.string()')],
    ['a query value to a list', query('z.int()'), query('z.array(z.int())')],
    ['a new error status', '', 'responses: { 204: null, 404: z.string() }'],
    ['a new event', reply('sse({ a: z.int() })'), reply('sse({ a: z.int(), b: z.int() })')],
    [
      'a larger file limit',
      body('multipart(z.object({ a: z.file().max(5) }))'),
      body('multipart(z.object({ a: z.file().max(9) }))'),
    ],
    [
      'less security',
      `security: [{ a: { type: 'http', scheme: 'bearer' } }]`,
      `security: [{ b: { type: 'http', scheme: 'Bearer' } }, {}]`,
    ],
  ])('%s', async (_, before, after) => {
    const { code, verdict, changes, checked } = await compare(before, after)
    expect([code, verdict, checked.verdict]).toEqual([0, 'safe', 'safe'])
    expect(changes).not.toEqual([])
  })
})

describe('a change is breaking', () => {
  test.each([
    ['a new required field', body('z.object({})'), body('z.object({ a: z.int() })'), {}],
    [
      'a new field where old senders are loose',
      body('z.looseObject({})'),
      body('z.looseObject({ a: z.int().optional() })'),
      { a: null },
    ],
    ['a new field for a strict client', reply('z.strictObject({})'), reply('z.strictObject({ a: z.int() })'), { a: 1 }],
    ['a new response value', reply(`z.enum(['a'])`), reply(`z.enum(['a', 'b'])`), 'b'],
    ['a nullable response', reply('z.array(z.int())'), reply('z.array(z.int().nullable())'), [null]],
    [
      'a shorter limit',
      body('z.record(z.string(), z.string().max(3))'),
      body('z.record(z.string(), z.string().max(2))'),
      { a: 'aaa' },
    ],
    ['a longer tuple', body('z.tuple([z.int()])'), body('z.tuple([z.int(), z.int()])'), [1]],
    ['unique items', body('z.array(z.int())'), body('z.array(z.int()).check(uniqueItems())'), [1, 1]],
    ['a narrower recursive request', tree('z.number()'), tree('z.int()'), { n: 0.5, kids: [] }],
    ['a narrower bigint', body('z.bigint()'), body('z.bigint().max(9n)'), '10'],
    ['an overlap in xor', body('z.int()'), body('z.xor([z.int(), z.number().min(5)])'), 5],
    ['a query text to a number', query('z.string()'), query('z.int()'), { a: 'a' }],
    ['a query that was nullable', query('z.int().nullable()'), query('z.int()'), {}],
    [
      'a narrower param',
      'params: z.object({ a: z.int() }), path: ({ a }) => "/" + a',
      'params: z.object({ b: z.int().max(0) }), path: ({ b }) => "/" + b',
      { b: 1 },
    ],
    ['a new required header', '', 'headers: z.object({ Key: z.string() })', {}],
    ['a dropped response header', reply('response({ headers: z.object({ n: z.int() }) })'), reply('null'), {}],
    ['a changed event', reply('sse({ a: z.int() })'), reply('sse({ a: z.string() })'), 'a'],
    ['a changed row', reply('ndjson(z.int())'), reply('ndjson(z.number())'), 0.5],
    [
      'a smaller file limit',
      body('multipart(z.object({ a: z.file().max(9) }))'),
      body('multipart(z.object({ a: z.file().max(5) }))'),
      { a: { fileSize: 6, fileType: 'application/octet-stream' } },
    ],
    [
      'a narrower form field',
      body('form(z.object({ a: z.int() }))'),
      body('form(z.object({ a: z.int().min(2) }))'),
      { a: 1 },
    ],
    ['a shorter text', body('text()'), body('text({ schema: z.string().max(1) })'), 'aa'],
    [
      'an error that leaves its range',
      `responses: { 204: null, '4xx': z.int() }`,
      `responses: { 204: null, '4xx': z.int(), 404: z.string() }`,
      'a',
    ],
    [
      'a field made stricter under an unchanged refinement',
      body('z.object({ a: z.int() }).refine((o) => o.a > 0)'),
      body('z.object({ a: z.int(), b: z.int() }).refine((o) => o.a > 0)'),
      { a: 1 },
    ],
    ['a shorter limit after trim', body('z.string().trim().max(5)'), body('z.string().trim().max(4)'), 'aaaaa'],
    ['a removed route', '', `path: '/other'`],
    ['a new success status', '', 'responses: { 204: null, 200: null }'],
    ['a new required body', '', body('z.int()')],
    ['a removed response body', reply('z.int()'), reply('null')],
    ['another body kind', body('z.object({})'), body('form(z.object({}))')],
    ['a narrower upload type', body('binary()'), body(`binary({ contentType: 'image/*' })`)],
    [
      'a wider download type',
      reply(`binary({ contentType: 'image/png' })`),
      reply(`binary({ contentType: 'image/*' })`),
    ],
    ['another list style', query('z.array(z.int())'), query('commaSeparated(z.array(z.int()))')],
    ['new security', '', `security: [{ a: { type: 'http', scheme: 'bearer' } }]`],
    [
      'a new scope',
      `security: [{ a: { type: 'openIdConnect', scopes: ['r'] } }]`,
      `security: [{ a: { type: 'openIdConnect', scopes: ['r', 'w'] } }]`,
    ],
  ])('%s', async (_, before, after, witness = undefined) => {
    const report = await compare(before, after)
    for (const { code, verdict, changes } of [report, report.checked]) {
      expect([code, verdict]).toEqual([1, 'breaking'])
      expect(changes[0].witness).toEqual(witness)
    }
  })
})

describe('a change is left for review', () => {
  const byId = routeModule('params: z.object({ id: z.string() }), path: ({ id }) => "/" + id')
  test.each([
    ['a removed optional request field', body('z.object({ a: z.int().optional() })'), body('z.object({})')],
    ['a removed optional response field', reply('z.object({ a: z.int().optional() })'), reply('z.object({})')],
    ['a removed event', reply('sse({ a: z.int(), b: z.int() })'), reply('sse({ a: z.int() })')],
    ['a default in place of an empty list', query('z.array(z.int())'), query('z.array(z.int()).default([1])')],
    ['another default', query('z.int().default(1)'), query('z.int().default(2)')],
    ['a refinement with no witness', body('z.int()'), body('z.int().refine((n) => n * 3 !== 2 ** 40 + 2)')],
    [
      'a route that hides part of another',
      byId,
      `${byId}export const me = defineRoute({ method: 'POST', path: '/me', responses: { 204: null } })`,
    ],
  ])('%s', async (_, before, after) => {
    const { code, verdict, checked } = await compare(before, after)
    expect([code, verdict, checked.verdict]).toEqual([1, 'review', 'review'])
  })
})

describe('what JSON Schema hides', () => {
  const withConstant = (value) =>
    routeModule(
      body('z.string().refine(isShort)'),
      `const LIMITS = { name: ${value} }\nconst isShort = (text) => fits(text)\nfunction fits(text) { return text.length < LIMITS.name }`,
    )
  const codec = (scale) =>
    body(`z.codec(z.int(), z.date(), { decode: (n) => new Date(n * ${scale}), encode: (date) => +date / ${scale} })`)
  test.each([
    ['a refinement', body('z.string()'), body(`z.string().refine((name) => name !== 'admin')`), 'breaking'],
    ['an async refinement', body('z.int()'), body('z.int().refine(async (n) => n < 5000)'), 'breaking'],
    [
      'a superRefine',
      body('z.int().superRefine((n, c) => { if (n > 90) c.addIssue("x") })'),
      body('z.int().superRefine((n, c) => { if (n > 80) c.addIssue("x") })'),
      'breaking',
    ],
    ['a constant that a refinement uses', withConstant(40), withConstant(30), 'breaking'],
    [
      'a refinement of a query',
      'query: z.object({ a: z.int(), b: z.int() })',
      'query: z.object({ a: z.int(), b: z.int() }).refine(({ a, b }) => a < b)',
      'breaking',
    ],
    [
      'a function-based format',
      body(`z.stringFormat('x', (s) => s.length > 1)`),
      body(`z.stringFormat('x', (s) => s.length > 3)`),
      'breaking',
    ],
    [
      'the body of a transform',
      body('z.int().transform((n) => n + 1)'),
      body('z.int().transform((n) => n + 2)'),
      'review',
    ],
    ['the body of a codec', codec(1), codec(1000), 'review'],
    ['the words of stringbool', query('z.stringbool()'), query(`z.stringbool({ truthy: ['yes'] })`), 'breaking'],
    ['those that no client sends', query('z.stringbool()'), query(`z.stringbool({ truthy: ['true'] })`), 'review'],
    [
      'a check after a pipe',
      body('z.string().transform(Number).pipe(z.int().max(99))'),
      body('z.string().transform(Number).pipe(z.int().max(9))'),
      'breaking',
    ],
    ['coercion', body('z.coerce.number()'), body('z.number()'), 'review'],
    ['trim', body('z.string().min(1)'), body('z.string().trim().min(1)'), 'breaking'],
    ['the place of trim', body('z.string().min(1).trim()'), body('z.string().trim().min(1)'), 'breaking'],
    ['a regex flag', body('z.string().regex(/^a$/i)'), body('z.string().regex(/^a$/)'), 'breaking'],
    ['a URL protocol', body('z.url()'), body('z.url({ protocol: /^https$/ })'), 'breaking'],
    ['a URL host', body('z.url({ hostname: /example/ })'), body('z.url({ hostname: /^example\\.com$/ })'), 'breaking'],
    ['a catch', body('z.object({ a: z.int().catch(0) })'), body('z.object({ a: z.int() })'), 'review'],
    ['the value of a catch', body('z.int().catch(0)'), body('z.int().catch(1)'), 'review'],
    [
      'a bound under metadata',
      body('z.int().max(9).meta({ maximum: 99 })'),
      body('z.int().max(5).meta({ maximum: 99 })'),
      'breaking',
    ],
    [
      'a function default',
      body('z.object({ a: z.int().default(() => 1) })'),
      body('z.object({ a: z.int().default(() => 2) })'),
      'review',
    ],
  ])('%s is seen', async (_, before, after, expected) => {
    const { verdict, checked } = await compare(before, after)
    expect(verdict).toBe(expected)
    expect(checked.verdict).not.toBe('safe')
  })
})

test.each(['export const', 'const'])(
  'a shared schema (%s) that changes is one finding, with its routes',
  async (declaration) => {
    const source = (id) => `${PRELUDE}${declaration} Issue = z.object({ id: ${id} })
    export const routes = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [n, defineRoute({ method: 'GET', path: '/' + n, responses: { 200: n % 2 ? Issue : z.object({ items: z.array(Issue) }) } })]))`
    const { changes } = await compare(source('z.int()'), source('z.string()'))
    expect(changes).toMatchObject([
      {
        verdict: 'breaking',
        witness: { id: 'a' },
        message: 'Was an integer, now a string. The server can now send a value that deployed clients reject.',
      },
    ])
    expect(changes[0].routes).toHaveLength(30)
  },
)
