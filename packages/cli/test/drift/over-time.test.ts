// Extensible schemas, deprecation, deploy order and release notes.
import { readFileSync } from 'node:fs'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { describe, expect, test } from 'vitest'
import { documentWith, jsonReport, PRELUDE, routelock, routeModule, scratch } from '../../../../test/support/cli.ts'
import { body, compare, query, reply } from '../../../../test/support/drift.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const listed = (...values) => `z.enum(${JSON.stringify(values)})`
const member = (kind, more = '') => `z.object({ kind: z.literal('${kind}'), ${more} })`
const tagged = (...members) => `z.discriminatedUnion('kind', [${members}])`
const open = (schema) => `extensible(${schema})`
const [A, B, C] = ['a', 'b', 'c'].map((kind) => member(kind))
const inHeader = (schema) => reply(`response({ headers: z.object({ a: ${schema} }) })`)

describe('extensible', () => {
  test.each([
    ['safe', reply(open(listed('a'))), reply(open(listed('a', 'b')))],
    ['safe', reply(open('z.enum({ A: 1 })')), reply(open('z.enum({ A: 1, B: 2 })'))],
    ['safe', reply(`z.array(${open(tagged(A, B))}.nullable())`), reply(`z.array(${open(tagged(A, B, C))}.nullable())`)],
    ['safe', reply(`ndjson(${open(tagged(A))})`), reply(`ndjson(${open(tagged(A, member('b', 'n: z.int()')))})`)],
    ['safe', inHeader(open(listed('a'))), inHeader(open(listed('a', 'b')))],
    ['safe', query(open(listed('a'))), query(open(listed('a', 'b')))],
    ['safe', reply(listed('a')), reply(open(listed('a'))), 'Now extensible'],
    ['safe', body(tagged(A, B)), body(open(tagged(A, B))), 'Now extensible'],
    ['breaking', reply(listed('a')), reply(open(listed('a', 'b')))],
    ['breaking', reply(listed('a')), reply(listed('a', 'b')), 'extensible()'],
    ['breaking', reply(tagged(A, B)), reply(tagged(A, B, C)), 'extensible()'],
    [
      'breaking',
      reply(open(tagged(member('a', 'n: z.int()'), B))),
      reply(open(tagged(member('a', 'n: z.string()'), B, C))),
    ],
    ['breaking', reply(open(listed('a'))), reply(`${open(listed('a'))}.nullable()`)],
    ['breaking', reply(open(listed('a'))), reply(open(`z.enum({ a: 'a', B: 1 })`))],
    ['review', body(open(listed('a', 'b'))), body(open(listed('a'))), 'takes it as unknown'],
    ['review', body(`z.union([${listed('a')}, z.string()])`), body(`z.union([${open(listed('a'))}, z.string()])`)],
  ])('%s (%#)', async (verdict, before, after, message = '') => {
    const report = await compare(before, after)
    for (const { verdict: given, changes } of [report, report.checked]) {
      const told = changes.map((change) => change.message).join('\n')
      expect([given, told]).toEqual([verdict, expect.stringContaining(message)])
    }
  })

  test("is not safe to add to where a client's refinement would see the unknown member", async () => {
    const refined = (...values) =>
      reply(`z.object({ a: ${open(listed(...values))} }).refine(({ a }) => typeof a === 'string')`)
    expect((await compare(refined('a'), refined('a', 'b'))).verdict).toBe('breaking')
  })

  test('is exported in a form that takes unknown members, and comes back through import', async () => {
    const folder = scratch()
    const schema = `z.object({ state: ${open(listed('a', 'b'))}, item: ${open(tagged(member('a', 'n: z.int()'), B))}.nullable() })`
    const [source, file] = [folder.write('api.ts', routeModule(reply(schema))), `${folder.path}/api.json`]
    await routelock('openapi', source, '--out', file)
    const exported = JSON.parse(readFileSync(file, 'utf8')).paths['/'].post.responses[200].content['application/json']
      .schema
    expect(exported.properties.state).toMatchObject({ type: 'string', 'x-extensible-enum': ['a', 'b'] })
    const accepts = new Ajv2020({ strict: false }).compile(exported)
    expect([{ kind: 'c' }, { kind: 'a' }].map((item) => accepts({ state: 'c', item }))).toEqual([true, false])
    await routelock('import', file, '--out', `${folder.path}/out`)
    for (const other of [file, `${folder.path}/out/index.ts`])
      expect((await jsonReport('diff', source, other)).changes).toEqual([])
  })

  test("is read from another tool's document", async () => {
    const folder = scratch()
    const files = [['a'], ['a', 'b']].map((values) =>
      folder.write(`${values.length}.json`, documentWith({ type: 'string', 'x-extensible-enum': values }, 'response')),
    )
    expect((await jsonReport('diff', ...files)).changes).toMatchObject([
      { verdict: 'safe', message: 'Now also allows "b".' },
    ])
  })
})

describe('deprecation', () => {
  const notice = (sunset) => `deprecation: { since: '2001-01-01', ${sunset ? `sunset: '${sunset}-01-01'` : ''} }`
  const gone = `path: '/other'`
  test.each([
    ['safe', notice(2002), gone, 'after its sunset on 2002-01-01'],
    ['breaking', notice(2999), gone, 'before its sunset on 2999-01-01'],
    ['breaking', notice(), gone],
    ['breaking', 'deprecated: true', gone],
    ['safe', '', notice(2999), 'Deprecated since 2001-01-01, with its sunset on 2999-01-01'],
    ['safe', notice(2998), notice(2999)],
    ['safe', notice(2998), '', 'No longer deprecated'],
    ['review', notice(2999), notice(2998), 'was 2999-01-01, now 2998-01-01'],
    ['review', '', notice(2002), 'get no notice'],
  ])('%s: {%s} to {%s}', async (verdict, before, after, message = '') => {
    const report = await compare(before, after)
    for (const { verdict: given, changes } of [report, report.checked])
      expect([given, changes[0].message]).toEqual([verdict, expect.stringContaining(message)])
  })
})

describe('deploy order', () => {
  const fields = (more) => `z.object({ id: z.int(), ${more} })`
  test.each([
    [true, reply(fields('')), reply(fields('n: z.int()'))],
    [true, body(fields('')), body(fields('n: z.int().optional()'))],
    [true, body('z.int().max(5)'), body('z.int().max(9)')],
    [true, reply('z.int().max(9)'), reply('z.int().max(5)')],
    [true, '', `${routeModule('')}export const other = defineRoute({ ...route, path: '/other' })`],
    [false, '', 'responses: { 204: null, 404: null }'],
    [false, reply(open(listed('a'))), reply(open(listed('a', 'b')))],
    [false, '', `deprecation: { since: '2001-01-01', sunset: '2999-01-01' }`],
  ])('server first: %s (%#)', async (serverFirst, before, after) => {
    const report = await compare(before, after)
    for (const { changes } of [report, report.checked])
      expect(changes).toMatchObject([{ verdict: 'safe', serverFirst }])
    expect(report.code).toBe(0)
  })

  test('is told for each change, and for all', async () => {
    const folder = scratch()
    const files = ['', `body: z.int().optional(), responses: { 204: null, 404: null }`].map((parts, index) =>
      folder.write(`${index}.ts`, routeModule(parts)),
    )
    const { stdout } = await routelock('diff', ...files)
    expect(stdout).toMatch(
      /404 response {2}Added\.\n.*request body {2}Added\. \(server first\)\n.*Deploy the server first/s,
    )
  })
})

describe('a changelog', () => {
  const route = (name, path, more = '') =>
    `export const ${name} = defineRoute({ method: 'GET', path: '/${path}', responses: { 200: z.int() }, ...{ ${more} } })\n`
  async function changelog(before, after) {
    const folder = scratch()
    const files = [before, after].map((source, index) => folder.write(`${index}.ts`, PRELUDE + source))
    return routelock('diff', ...files, '--format', 'changelog')
  }
  const a = route('a', 'a')

  test.each([
    ['patch', 0, a, route('a', 'a', `summary: 'Words'`), 'The API is unchanged'],
    ['minor', 0, a, a + route('b', 'b'), '### Added\n\n- `GET /b`: A new route. Needs the new server.'],
    ['minor', 0, a, route('a', 'a', 'deprecated: true'), '### Deprecated\n\n- `GET /a`: Deprecated.'],
    [
      'major',
      1,
      a,
      route('a', 'a', reply('z.string()')),
      '### Breaking changes\n\n- `GET /a 200 response body`: Was an integer, now a string.\n',
    ],
    ['major', 0, a, route('renamed', 'a'), 'in your code\n\n- `GET /a`: a is now renamed.'],
    [
      'major',
      0,
      a + route('b', 'b', `deprecation: { since: '2001-01-01', sunset: '2002-01-01' }`),
      a,
      '`GET /b`: The route was removed.',
    ],
  ])('calls for a %s version, and exits with %i (%#)', async (bump, code, before, after, text) => {
    const report = await changelog(before, after)
    expect([report.code, report.stdout.split('\n')[0]]).toEqual([code, `Version bump: **${bump}**`])
    expect(report.stdout).toContain(text)
  })

  test("keeps users' text from becoming markup", async () => {
    const { stdout } = await changelog(
      route('a', 'a', reply(listed('a'))),
      route('a', 'a', reply(listed('a', '<img> [x](y) @all'))),
    )
    expect(stdout).toContain('Now also allows')
    expect(stdout).not.toMatch(/<img|\[x\]|@all/)
  })
})
