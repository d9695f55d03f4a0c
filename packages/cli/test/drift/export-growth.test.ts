// A partner who validates with the export must accept all that the check lets a response become.
import { readFileSync } from 'node:fs'
import Ajv from 'ajv/dist/2020.js'
import { expect, test } from 'vitest'
import { jsonReport, PRELUDE, routeModule, scratch } from '../../../../test/support/cli.ts'
import { reply } from '../../../../test/support/drift.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const object = (fields) => `z.object({ ${fields} })`
const tagged = (...members) => `z.discriminatedUnion('kind', [${members}])`
const member = (tag, more = '') => object(`kind: z.literal('${tag}'), ${more}`)
const [AB, ABC] = ["z.enum(['a', 'b'])", "z.enum(['a', 'b', 'c'])"]
const sorts = (...names) =>
  tagged(
    member('x', 'sort: z.string()'),
    `z.discriminatedUnion('sort', [${names.map((name) => member('y', `sort: z.literal('${name}')`))}])`,
  )
const named = (schema) => `${schema}.meta({ id: 'Named' })`

function validator(document, schema) {
  const ajv = new Ajv({ strict: false, logger: false, formats: { email: /@/, uuid: /-/, 'date-time': /T/ } })
  return ajv.compile({ ...schema, components: document.components })
}

const contentOf = ({ paths }, part) => {
  const { responses, requestBody } = paths['/'].post
  return Object.values((part === 'body' ? requestBody : responses[200]).content)[0].schema
}

async function exported(folder, source, ...options) {
  const { stdout, stderr } = await folder.cli('openapi', folder.write('api.ts', source), ...options)
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

/** Each is whether the route is extensible, the schema, what it grows to, a new value, and one that stays wrong. */
const CASES = [
  [true, AB, ABC, 'c', 1],
  [true, `${named(AB)}.nullable()`, `${named(ABC)}.nullable()`, 'c', 1],
  [true, 'z.literal([1, 2])', 'z.literal([1, 2, 2.5])', 2.5, 'a'],
  [true, "z.union([z.literal('a'), z.literal('b')])", ABC, 'c', 1],
  [true, tagged(named(member('a')), member('b')), tagged(member('a'), member('b'), member('c')), { kind: 'c' }, {}],
  [true, tagged(object(`kind: ${AB}`), member('x')), tagged(object(`kind: ${ABC}`), member('x')), { kind: 'c' }, {}],
  [true, sorts('a', 'b'), sorts('a', 'b', 'c'), { kind: 'y', sort: 'c' }, {}],
  [true, 'z.strictObject({ a: z.int() })', 'z.strictObject({ a: z.int(), b: z.int() })', { a: 1, b: 1 }, { b: 1 }],
  [true, `z.record(${AB}, z.int())`, `z.record(${ABC}, z.int())`, { a: 1, b: 1, c: 1 }, { a: 1 }],
  [true, 'z.record(z.uuid(), z.int())', 'z.record(z.string(), z.int())', { a: 1 }, { a: 'a' }],
  [true, 'z.array(z.string().max(1)).max(1)', 'z.array(z.string())', ['aa', 'b'], [1]],
  [
    true,
    object('enum: z.email(), day: z.date()'),
    object('enum: z.string(), day: z.date()'),
    { enum: 'a', day: '2020-01-01T00:00:00Z' },
    { enum: 'a', day: 'a' },
  ],
  [true, 'z.tuple([z.int32()])', 'z.tuple([z.int()])', [2 ** 40], []],
  [false, `${AB}.catch('a')`, `${ABC}.catch('a')`, 'c', 1],
  [false, object(`a: ${named(AB)}.catch('a')`), object(`a: ${named(ABC)}.catch('a')`), { a: 'c' }, { a: 1 }],
  [
    false,
    `sse({ a: z.int() })`,
    'sse({ a: z.int(), b: z.string() })',
    { event: 'b', data: '' },
    { event: 'a', data: '' },
  ],
]

test.each(CASES)(
  'where extensible is %s, the export of %s takes what %s adds',
  async (extensible, before, after, grown, wrong) => {
    const folder = scratch()
    const [old, current] = [before, after].map((schema) => routeModule(`extensible: ${extensible}, ${reply(schema)}`))
    const document = await exported(folder, old)
    const files = [folder.write('old.json', document), folder.write('new.ts', current), `${folder.path}/api.ts`]
    expect((await jsonReport('diff', files[0], files[1])).verdict).toBe('safe')
    const isValid = validator(document, contentOf(document))
    expect([isValid(grown), isValid(wrong)]).toEqual([true, false])
    expect((await jsonReport('diff', files[0], files[2])).changes).toEqual([])
  },
)

test('a component that a request has too stays closed there, and import reads both back as one', async () => {
  const folder = scratch()
  const source = routeModule(
    `extensible: true, body: Task, ${reply('Task')}`,
    `export const State = ${AB}
    export const Owner = z.object({ id: z.int() })
    export const Task = z.strictObject({ title: z.string().max(3), state: State, owner: Owner, get parts() { return z.array(Task) } })`,
  )
  const document = await exported(folder, source)
  expect(Object.keys(document.components.schemas).filter((name) => !name.includes('.'))).toEqual([
    'Owner',
    'State',
    'StateStrict',
    'Task',
    'TaskStrict',
  ])
  const task = { title: 'a', state: 'a', owner: { id: 1 }, parts: [] }
  const values = [
    task,
    ...[{ title: 'long' }, { state: 'c' }, { more: 1 }].map((more) => ({ ...task, parts: [{ ...task, ...more }] })),
  ]
  const verdictsOf = (part) => values.map((value) => validator(document, contentOf(document, part))(value))
  expect([verdictsOf('reply'), verdictsOf('body')]).toEqual([
    [true, true, true, true],
    [true, false, false, false],
  ])

  await folder.cli('import', folder.write('api.json', document), '--out', 'imported')
  expect(readFileSync(`${folder.path}/imported/schemas.ts`, 'utf8')).not.toContain('Strict ')
  expect((await jsonReport('diff', `${folder.path}/api.ts`, `${folder.path}/imported/index.ts`)).changes).toEqual([])
})

test('--tag exports the routes of one audience, with only their schemas and ways to sign in', async () => {
  const folder = scratch()
  const route = (name, schema) => `export const ${schema} = z.object({ ${name}: z.int() })
    export const ${name} = defineRoute({ method: 'GET', path: '/${name}', tags: ['${name}'], responses: { 200: ${schema} },
      security: [{ ${name}: { type: 'http', scheme: 'bearer' } }] })\n`
  const source = PRELUDE + route('partner', 'Order') + route('staff', 'Salary') + route('guest', 'Page')
  const document = await exported(folder, source, '--tag', 'partner', '--tag', 'guest')
  expect([Object.keys(document.paths), Object.keys(document.components.schemas)]).toEqual([
    ['/guest', '/partner'],
    ['Order', 'Page'],
  ])
  expect(JSON.stringify(document)).not.toMatch(/staff|Salary/)
  expect(await folder.cli('openapi', 'api.ts', '--tag', 'partners')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--tag partners: no route has that tag. The tags are guest, partner and staff.'),
  })
})
