// What a report says of a change, and where.
import { expect, test } from 'vitest'
import { jsonReport, PRELUDE, routeModule, scratch } from '../../../../test/support/cli.ts'
import { body, compare, reply } from '../../../../test/support/drift.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const get = (name, schema, more = '') =>
  `export const ${name} = defineRoute({ method: 'GET', path: '/${name}', responses: { 200: ${schema} }, ${more} })\n`
const post = (name, schema) =>
  `export const ${name} = defineRoute({ method: 'POST', path: '/${name}', body: ${schema}, responses: { 204: null } })\n`

async function shown(before, after, format = 'text') {
  const folder = scratch()
  const files = [before, after].map((source, index) => folder.write(`${index}.ts`, routeModule(source)))
  return (await folder.cli('diff', ...files, '--format', format)).stdout
}

test('the fields of a record that all become optional are named or counted', async () => {
  const keys = `z.enum(${JSON.stringify([...'abcdefghijklmnopq'])})`
  const [all, some] = ['record', 'partialRecord'].map((record) => `z.${record}(${keys}, z.int())`)
  expect(await shown(reply(all), reply(some))).toMatch(/body\.a .*also at +(200 response body\.\w,? ){4}and 12 more/s)
  for (const format of ['text', 'markdown']) expect(await shown(body(all), body(some), format)).toContain('(17 places')
})

test('a field that is new in two schemas is two changes if only one requires it, and their released id covers both', async () => {
  const source = (first, second) =>
    PRELUDE +
    get('one', `z.strictObject({ a: z.int(), ${first} })`) +
    post('two', `z.object({ b: z.int(), ${second} })`)
  const folder = scratch()
  await folder.cli('snapshot', folder.write('old.ts', source('', '')), '--file', 'deployed.json')
  const current = folder.write('new.ts', source('note: z.string().optional()', 'note: z.string()'))
  const check = () =>
    jsonReport('check', current, '--against', `${folder.path}/deployed.json`, '--file', `${folder.path}/routelock.json`)
  expect(
    (await check()).changes.map(({ message }) => /^Added as an? (\w+) field\W+(?!Added)/.exec(message)[1]),
  ).toEqual(['optional', 'required'])

  // Release 6990eb3 gave the two this one id.
  const accepted = [{ id: 'a188f61bbe', location: '', change: '', reason: 'Meant' }]
  const { stdout } = await folder.cli('openapi', current)
  folder.write('routelock.json', { ...JSON.parse(stdout), 'x-routelock': { format: 3, accepted } })
  expect((await check()).changes.map((change) => change.accepted)).toEqual(['Meant', 'Meant'])
})

test('a field whose component becomes nullable is blamed, under the id that it always had', async () => {
  const source = (last, next) => `${PRELUDE}export const Invoice = z.object({ id: z.int() })
    export const Account = z.object({ first: Invoice, last: Invoice${last}, next: Invoice${next} })
    ${get('account', 'Account')}`
  const one = await compare(source('', ''), source('.nullable()', ''))
  expect(one.checked.changes).toMatchObject([{ location: 'Account.last', id: '4250004553' }])
  const two = await compare(source('', ''), source('.nullable()', '.nullable()'))
  expect(two.checked.changes).toMatchObject([{ locations: ['Account.last', 'Account.next'] }])
})

test.each([
  ['z.string()', 'z.string().max(5)', 'Was an object, now an object (keys: at most 5 characters).'],
  ['z.string()', 'z.int()', 'now an object (keys: numbers).'],
  ['z.uuid()', 'z.email()', 'Was an object (keys: in format uuid), now an object (keys: in format email).'],
  ['z.string().refine((key) => key > "b")', 'z.string().refine((key) => key > "c")', 'the code of that rule'],
  ['z.string()', 'z.string().toLowerCase()', 'Its keys are converted differently. The server'],
])("a record's keys change from %s to %s", async (before, after, words) => {
  const { changes } = await compare(...[before, after].map((keys) => body(`z.record(${keys}, z.int())`)))
  expect(changes[0].message).toContain(words)
  expect(changes[0].message).not.toMatch(/:[\da-f]{10}/)
})

test('the remedy is among the errors that GitHub shows, and an accepted break is a note in SARIF', async () => {
  const folder = scratch()
  const source = (type) =>
    routeModule(reply(`z.object({ ${[...'abcdefghijkl'].map((key) => `${key}: z.${type}()`)} })`))
  await folder.cli('snapshot', folder.write('api.ts', source('int')))
  await folder.cli('snapshot', 'api.ts', '--file', 'deployed.json')
  folder.write('api.ts', source('string'))
  const lines = (await folder.cli('check', 'api.ts', '--format', 'github')).stdout.split('\n')
  expect(lines[0]).toMatch(/^::error title=Routelock::.*--accept/)

  await folder.cli('snapshot', 'api.ts', '--accept', 'Meant')
  const { stdout } = await folder.cli('check', 'api.ts', '--against', 'deployed.json', '--format', 'sarif')
  expect(JSON.parse(stdout).runs[0].results.map(({ level }) => level)).toEqual(Array(12).fill('note'))
})

test('unused routes are counted, and a retired route that a client still uses has one verdict', async () => {
  const folder = scratch()
  const others = get('b', 'z.int()') + get('c', 'z.int()')
  const notice = "deprecation: { since: '2020-01-01', sunset: '2020-02-01' }"
  await folder.cli('snapshot', folder.write('web.ts', PRELUDE + get('a', 'z.int()')), '--file', 'clients/web.json')
  await folder.cli('snapshot', folder.write('api.ts', PRELUDE + get('a', 'z.int()', notice) + others))
  folder.write('api.ts', PRELUDE + others)
  const check = async (...more) => (await folder.cli('check', 'api.ts', '--consumers', 'clients', ...more)).stdout
  expect(JSON.parse(await check('--format', 'json'))).toMatchObject({
    changes: [{ verdict: 'breaking', consumers: ['web'] }],
    unused: ['GET /b', 'GET /c'],
  })
  expect(await check()).toContain('No client uses 2 of the routes. Add --all')
  expect(await check('--all')).toContain('No client uses GET /b\nNo client uses GET /c')
})
