// `extensible: true` and `unstable: true` in the check.
import { describe, expect, test } from 'vitest'
import { jsonReport, PRELUDE, routelock, routeModule, scratch } from '../../../../test/support/cli.ts'
import { body, compare, reply } from '../../../../test/support/drift.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const open = (fields) => `extensible: true, ${fields}`
const object = (fields) => `z.object({ ${fields} })`
const tagged = (...tags) => `z.discriminatedUnion('kind', [${tags.map((tag) => object(`kind: z.literal('${tag}')`))}])`
const AB = "z.enum(['a', 'b'])"
const ABC = "z.enum(['a', 'b', 'c'])"
const inner = (...sorts) =>
  `z.discriminatedUnion('kind', [${object("kind: z.literal('x')")}, z.discriminatedUnion('sort', [${sorts.map((sort) => object(`kind: z.literal('y'), sort: z.literal('${sort}')`))}])])`
const tree = (state) =>
  `(() => { const Tree = z.object({ state: ${state}, get children() { return z.array(Tree) } }); return Tree })()`

const GROWTH = [
  [AB, ABC],
  ["z.enum(['a'])", AB],
  [`${AB}.nullable()`, `${ABC}.nullable()`],
  ["z.union([z.literal('a'), z.literal('b')])", "z.union([z.literal('a'), z.literal('b'), z.literal('c')])"],
  [AB, 'z.string()'],
  [tagged('a'), tagged('a', 'b')],
  [tagged('a', 'b'), tagged('a', 'b', 'c')],
  [inner('a', 'b'), inner('a', 'b', 'c')],
  ['z.strictObject({ a: z.int() })', 'z.strictObject({ a: z.int(), b: z.int() })'],
  [`z.record(${AB}, z.int())`, `z.record(${ABC}, z.int())`],
  ['z.string().max(5)', 'z.string().max(9)'],
  ['z.uuid()', 'z.string()'],
  ['z.url()', 'z.string()'],
  ['z.array(z.int()).max(2)', 'z.array(z.int())'],
  ['z.int32()', 'z.int()'],
  ['z.union([z.string().max(5), z.int()])', 'z.union([z.string(), z.int()])'],
  [
    `z.union([${object(`a: ${AB}`)}, ${object('b: z.int()')}])`,
    `z.union([${object(`a: ${ABC}`)}, ${object('b: z.int()')}])`,
  ],
  [`${object(`a: ${AB}`)}.and(${object('b: z.int()')})`, `${object(`a: ${ABC}`)}.and(${object('b: z.int()')})`],
  [tree(AB), tree(ABC)],
]

describe('under extensible', () => {
  test.each(GROWTH)('%s may become %s in a response, and not without the mark', async (before, after) => {
    const marked = await compare(open(reply(before)), open(reply(after)))
    expect([marked.verdict, marked.checked.verdict, marked.changes.length]).toEqual(['safe', 'safe', 1])
    const { changes } = await compare(reply(before), reply(after))
    expect(changes).toMatchObject([{ verdict: 'breaking' }])
    expect(changes[0].message.split('`extensible: true`')).toHaveLength(2)
  })

  test.each([
    ['breaking', "z.literal('a')", AB],
    ['breaking', 'z.int()', 'z.number()'],
    ['breaking', AB, `${ABC}.nullable()`],
    ['breaking', object('a: z.int()'), object('a: z.int().optional()')],
    ['breaking', "z.templateLiteral(['a', z.int()])", 'z.string()'],
    ['breaking', 'z.union([z.uuid(), z.email()])', 'z.string()'],
    ['breaking', `${AB}.transform((a) => a.length)`, `${ABC}.transform((a) => a.length)`],
    ['breaking', `z.record(${ABC}, z.int())`, `z.record(${AB}, z.int())`],
    ['review', AB, "z.enum(['a', 'c'])"],
    ['review', tagged('a', 'b'), tagged('a', 'c')],
    ['review', `${object(`a: ${AB}`)}.refine(Boolean)`, `${object(`a: ${ABC}`)}.refine(Boolean)`],
  ])('it is %s if %s becomes %s', async (verdict, before, after) => {
    const { changes, checked, ...report } = await compare(open(reply(before)), open(reply(after)))
    expect([report.verdict, checked.verdict === 'safe']).toEqual([verdict, false])
    expect(JSON.stringify((await compare(reply(before), reply(after))).changes)).not.toContain('extensible: true')
  })

  test.each([
    ['true', 'true'],
    ['1', '1'],
    ['1', "'1'"],
    ["'true'", 'true'],
  ])('in a form, the known tag %s is no unknown member if it is sent as %s', async (known, sent) => {
    const form = (tag, value) =>
      open(
        reply(
          `form(z.discriminatedUnion('tag', [${object(`tag: z.literal(${tag}), value: ${value}`)}, ${object("tag: z.literal('b')")}]))`,
        ),
      )
    const { verdict, checked } = await compare(form(known, 'z.int()'), form(sent, 'z.string()'))
    expect([verdict, checked.verdict]).not.toContain('safe')
  })

  test.each([
    ['z.literal([1n, 2n])', 'z.literal([1n, 2n, 3n])'],
    ["z.union([z.literal(['a', 1n]), z.int()])", "z.union([z.literal(['a', 'b', 1n]), z.int()])"],
    [tagged('1', '2'), tagged('1', '2', '3')].map((union) => union.replace(/'(\d)'/g, '$1n')),
  ])('a bigint is no member that can be unknown, so %s breaks as %s', async (before, after) => {
    const { verdict, checked } = await compare(open(reply(before)), open(reply(after)))
    expect([verdict, checked.verdict === 'safe']).toEqual(['breaking', false])
  })

  test('growth beside a break is not blamed for it', async () => {
    const [before, after] = [
      `z.strictObject({ a: ${AB}, b: z.int() })`,
      `z.strictObject({ a: ${ABC}, b: z.string(), c: z.int() })`,
    ]
    const { checked } = await compare(open(reply(before)), open(reply(after)))
    expect(checked.changes.map(({ verdict, location }) => `${verdict} ${location.at(-1)}`)).toEqual([
      'breaking b',
      'safe a',
      'safe c',
    ])
  })

  test.each([
    ['breaking', open(body(ABC)), open(body(AB))],
    ['safe', reply(AB), open(reply(AB))],
    ['breaking', reply(AB), open(reply(ABC))],
    ['review', open(reply(AB)), reply(AB)],
    ['safe', open(`responses: { 200: sse({ a: ${AB} }) }`), open(`responses: { 200: sse({ a: ${ABC} }) }`)],
    [
      'safe',
      open(reply(`response({ headers: ${object(`a: ${AB}`)} })`)),
      open(reply(`response({ headers: ${object(`a: ${ABC}`)} })`)),
    ],
    ['safe', reply(`z.record(extensible(${AB}), z.int())`), reply(`z.record(extensible(${ABC}), z.int())`)],
  ])('it is %s if { %s } becomes { %s }', async (verdict, before, after) => {
    const report = await compare(before, after)
    expect([report.verdict, report.checked.verdict]).toEqual([verdict, verdict])
  })
})

describe('under unstable', () => {
  const unstable = (fields) => `unstable: true, ${fields}`
  const [before, after] = [reply('z.int()'), reply('z.string()')]

  test.each([
    [0, unstable(before), unstable(after)],
    [0, unstable(before), after],
    [0, unstable(before), unstable("path: '/moved'")],
    [1, before, unstable(before)],
    [1, before, unstable(after)],
  ])('the exit code is %i if { %s } becomes { %s }', async (code, old, current) => {
    const report = await compare(old, current)
    expect([report.code, report.checked.verdict === 'safe']).toEqual([code, !code])
  })

  test('a shared schema still blocks if a stable route has it', async () => {
    const source = (type) => `${PRELUDE}export const Shared = z.object({ a: z.${type}() })
      export const lab = defineRoute({ method: 'GET', path: '/lab', unstable: true, responses: { 200: Shared } })
      export const main = defineRoute({ method: 'GET', path: '/main', responses: { 200: Shared } })`
    expect(await compare(source('int'), source('string'))).toMatchObject({
      code: 1,
      changes: [{ routes: ['GET /main'] }],
    })
  })

  test('every format lists the change, and neither check nor a consumer blocks on it', async () => {
    const folder = scratch()
    const [old, current] = [before, after].map((fields, index) =>
      folder.write(`${index}.ts`, routeModule(unstable(fields))),
    )
    const shown = async (format) => (await routelock('diff', old, current, '--format', format)).stdout
    expect(await shown('text')).toMatch(/^unstable .*1 on unstable routes/s)
    expect(await shown('markdown')).toContain('**unstable**')
    expect(await shown('github')).toMatch(/^::notice .*title=unstable/)
    expect(await shown('changelog')).toMatch(/\*\*minor\*\*\s+### Unstable routes/)
    expect(JSON.parse(await shown('sarif')).runs[0].results).toMatchObject([
      { level: 'note', properties: { unstable: true } },
    ])
    await folder.cli('snapshot', old, '--file', 'clients/web.json')
    expect(
      await jsonReport('check', current, '--consumers', `${folder.path}/clients`, '--file', `${folder.path}/none.json`),
    ).toMatchObject({
      code: 0,
      changes: [{ verdict: 'breaking', unstable: true, consumers: ['web'] }],
    })
    await folder.cli('snapshot', old)
    expect((await folder.cli('snapshot', current)).code).toBe(0)
  })
})

test('export and import keep both marks, and draft means unstable too', async () => {
  const folder = scratch()
  const schema = object(`a: z.enum(['a']), b: ${tagged('a')}`)
  folder.write('api.ts', routeModule(`unstable: true, ${open(reply(schema))}`))
  const { stdout } = await folder.cli('openapi', 'api.ts')
  expect(JSON.parse(stdout).paths['/'].post['x-stability-level']).toBe('alpha')
  folder.write('api.json', stdout.replace('"alpha"', '"draft"'))
  await folder.cli('import', 'api.json', '--out', 'imported')
  const again = JSON.parse((await folder.cli('openapi', 'imported/index.ts')).stdout)
  expect(again.paths).toEqual(JSON.parse(stdout).paths)
})
