// Changes after which every value still validates, and changes that show in many places.
import { describe, expect, test } from 'vitest'
import { documentWith, jsonReport, PRELUDE, routelock, scratch } from '../../../../test/support/cli.ts'
import { compare, reply } from '../../../../test/support/drift.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const key = (place, name) => `security: [{ key: { type: 'apiKey', in: '${place}', name: '${name}' } }]`
const bearer = "security: [{ token: { type: 'http', scheme: 'bearer' } }]"
const A = 'z.object({ id: z.int() })'
const GROWN = 'z.object({ id: z.int(), taken: z.boolean() })'
const member = (kind, more = '') => `z.object({ kind: z.literal('${kind}'), ${more} })`

test.each([
  ['review', `responses: { 200: ${A}, 409: ${A} }`, reply(GROWN)],
  ['review', `responses: { 200: ${A}, 202: ${A} }`, reply(GROWN)],
  ['review', `responses: { 204: null, 403: ${A}, 409: ${A} }`, `responses: { 204: null, 403: ${GROWN} }`],
  ['review', 'responses: { 200: null, 404: null }', reply(A)],
  ['safe', `responses: { 200: ${A}, 409: ${A} }`, reply(A)],
  [
    'review',
    reply("z.object({ state: z.enum(['open', 'draft']) })"),
    reply("z.object({ state: z.enum(['open']), draft: z.boolean() })"),
  ],
  [
    'review',
    reply(`z.discriminatedUnion('kind', [${member('a')}, ${member('b')}])`),
    reply(`z.discriminatedUnion('kind', [${member('a', 'b: z.boolean()')}])`),
  ],
  ['review', reply("extensible(z.enum(['a', 'b']))"), reply("extensible(z.enum(['a', 'c']))")],
  ['breaking', key('cookie', 'id'), `${key('cookie', 'id')}, cookies: z.object({ id: z.uuid().optional() })`],
  ['breaking', key('query', 'id'), `${key('query', 'id')}, query: z.object({ id: z.int().optional() })`],
  [
    'breaking',
    key('header', 'X-Key'),
    `${key('header', 'X-Key')}, headers: z.object({ 'x-key': z.string().max(9).optional() })`,
  ],
  [
    'safe',
    "headers: z.object({ 'x-key': z.string() })",
    `headers: z.object({ 'x-key': z.string() }), ${key('header', 'X-Key')}`,
  ],
  ['safe', "headers: z.object({ 'x-key': z.string() })", key('header', 'X-Key')],
  ['safe', key('header', 'X-Key'), `headers: z.object({ 'x-key': z.string() }), ${key('header', 'X-Key')}`],
  ['safe', key('header', 'X-Key'), "headers: z.object({ 'x-key': z.string() })"],
  ['breaking', "headers: z.object({ 'x-key': z.string().optional() })", key('header', 'X-Key')],
  ['safe', bearer, `${bearer}, headers: z.object({ authorization: z.string().startsWith('Bearer ') })`],
  ['safe', reply(`sse({ a: ${A} })`), reply(`media({ json: ${A}, live: sse({ a: ${A} }) })`)],
])('it is %s if { %s } becomes { %s }', async (verdict, before, after) => {
  const report = await compare(before, after)
  expect([report.verdict, report.checked.verdict]).toEqual([verdict, verdict])
})

test('a key that moves to another header is told with both names', async () => {
  const { changes } = await compare(key('header', 'x-old'), key('header', 'x-new'))
  expect(changes[0].message).toMatch(/x-old.*x-new/)
})

describe('a schema that accepts nothing', () => {
  const diff = (documentOf) => {
    const folder = scratch()
    return jsonReport('diff', ...['number', 'string'].map((type) => folder.write(`${type}.json`, documentOf({ type }))))
  }
  const square = (side) => ({ type: 'object', required: ['type'], properties: { type: { const: 'square' }, side } })
  const dot = { type: 'object', required: ['type'], properties: { type: { const: 'dot' } } }

  test.each([
    (side) => ({ anyOf: [dot, { allOf: [square(side), { type: 'string' }] }] }),
    (side) => ({ oneOf: [dot, { anyOf: [{ allOf: [square(side), dot] }] }] }),
    (side) => ({ type: 'object', properties: { list: { type: 'array', minItems: 2, maxItems: 1, items: side } } }),
  ])('makes no change below it safe (%#)', async (schemaOf) => {
    expect((await diff((side) => documentWith(schemaOf(side)))).verdict).toBe('review')
  })

  test('is not what a reference with siblings to a union is taken for', async () => {
    const discriminator = { propertyName: 'type' }
    const polygon = { type: 'object', $ref: '#/components/schemas/Polygon' }
    const documentOf = (side) =>
      documentWith({ oneOf: [dot, polygon], discriminator }, 'request', {
        components: { schemas: { Polygon: { oneOf: [square(side)], discriminator } } },
      })
    expect((await diff(documentOf)).verdict).toBe('breaking')
  })
})

test('Swagger 2 is converted once its files are joined', async () => {
  const folder = scratch()
  const files = ['string', 'integer'].map((type) => {
    folder.write(`${type}/parts/note.json`, { get: { responses: { 200: { $ref: 'shared.json#/found' } } } })
    folder.write(`${type}/parts/shared.json`, {
      found: { description: '', schema: { $ref: '#/Note' } },
      Note: { type: 'object', required: ['title'], properties: { title: { type }, next: { $ref: '#/Note' } } },
    })
    return folder.write(`${type}/api.json`, {
      swagger: '2.0',
      produces: ['application/json'],
      paths: { '/note': { $ref: 'parts/note.json' } },
    })
  })
  expect((await jsonReport('diff', ...files)).changes).toMatchObject([{ verdict: 'breaking', location: 'Note.title' }])
})

describe.each(['export const', 'const'])('one cause is one finding, with %s', (declare) => {
  const api = (shared) => `${PRELUDE}${declare} Shared = ${shared}
    const keyed = 'enum' in Shared ? { counts: z.record(Shared, z.int()), names: z.partialRecord(Shared, z.string()) } : {}
    export const a = defineRoute({ method: 'GET', path: '/a', query: z.object({ only: Shared.optional() }), responses: { 200: z.object({ one: Shared, ...keyed }) } })
    export const b = defineRoute({ method: 'PUT', path: '/b', body: z.object({ two: Shared.describe('Two') }), responses: { 200: z.object({ all: z.array(Shared), byKey: z.record(z.enum(['x', 'y']), Shared), last: Shared.nullable() }) } })`

  test.each([
    ["z.enum(['a', 'b'])", "z.enum(['a', 'b', 'c', 'd'])"],
    ['z.string().max(5)', 'z.string().max(9)'],
    ['z.object({ n: z.int() })', 'z.object({ n: z.int(), m: z.int() })'],
  ])('%s becomes %s', async (before, after) => {
    const { changes, checked } = await compare(api(before), api(after))
    expect([changes.length, checked.changes.length, changes[0].verdict]).toEqual([1, 1, 'breaking'])
  })
})

test('a report opens with what blocks and how to get past it, and folds many safe changes', async () => {
  const folder = scratch()
  const routes = (count, type) =>
    PRELUDE +
    Array.from(
      { length: count },
      (_, n) =>
        `export const r${n} = defineRoute({ method: 'GET', path: '/${n}', responses: { 200: z.${n ? 'int' : type}() } })`,
    ).join('\n')
  folder.write('api.ts', routes(1, 'int'))
  await folder.cli('snapshot', 'api.ts')
  folder.write('api.ts', routes(13, 'string'))
  const { stdout } = await folder.cli('check', 'api.ts')
  expect(stdout).toMatch(
    /^Blocked: 1 breaking\.\nUndo .*--accept.*\n\nbreaking .*12 safe changes are not listed\. Add --all/s,
  )
  expect(stdout).not.toContain('A new route')
  expect(
    (await routelock('diff', `${folder.path}/routelock.json`, `${folder.path}/api.ts`, '--all')).stdout.match(
      /A new route/g,
    ),
  ).toHaveLength(12)
})
