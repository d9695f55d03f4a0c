// A snapshot as people review it and git merges it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Validator } from '@seriousme/openapi-schema-validator'
import { expect, test } from 'vitest'
import { jsonReport, PRELUDE, ROOT, repository, run, scratch } from '../../../../test/support/cli.ts'
import { largeApi } from '../../../../test/support/large-api.ts'
import { runs, sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const range = (size) => [...Array(size).keys()]
const textIn = (folder) => readFileSync(join(folder.path, 'routelock.json'), 'utf8')

test.each(['export const', 'const'])(
  'with %s, a shared enum stands once, and a new value is a few lines',
  async (declare) => {
    const api = (
      size,
      first = 0,
    ) => `${PRELUDE}${declare} Theme = z.enum(${JSON.stringify(range(size).map((n) => `theme${n}`))})
${range(100)
  .slice(first)
  .map(
    (
      n,
    ) => `export const r${n} = defineRoute({ extensible: true, method: 'GET', path: '/r${n}', query: z.object({ theme: Theme.default('theme0') }),
  responses: { 200: z.object({ theme${n}: Theme.describe('Number ${n}').nullable(), ${n % 25 ? '' : `counts: z.partialRecord(Theme, z.int().max(${n}))`} }) } })`,
  )
  .join('\n')}`
    const folder = await repository(api(500))
    const original = textIn(folder)
    expect([original.length < 300_000, original.split('"theme499"').length]).toEqual([true, 2])
    expect((await new Validator().validate(JSON.parse(original))).errors).toBeUndefined()

    folder.write('api.ts', api(501))
    expect((await folder.cli('snapshot', 'api.ts')).code).toBe(0)
    const [added, removed] = (await folder.git('diff', '--numstat', 'routelock.json')).stdout.split('\t').map(Number)
    expect(added + removed).toBeLessThanOrEqual(5)

    folder.write('api.ts', api(501, 1))
    await folder.cli('snapshot', 'api.ts', '--accept', 'Gone')
    const namesIn = (text) => Object.keys(JSON.parse(text).components.schemas)
    expect(namesIn(textIn(folder))).toEqual(namesIn(original))
    expect(await jsonReport('check', `${folder.path}/api.ts`, '--file', `${folder.path}/routelock.json`)).toMatchObject(
      { code: 0, changes: [] },
    )
  },
  120_000,
)

const routeOf = (name, max = 9) =>
  `export const ${name}Body = z.object({ ${name}: z.string().max(${max}), state: State })
export const ${name} = defineRoute({ method: 'POST', path: '/things/${name}', body: ${name}Body, responses: { 204: null } })\n`
const apiOf = (routes) =>
  `${PRELUDE}const State = z.enum(['a', 'b'])\n${Object.entries(routes)
    .map(([name, max]) => (max ? routeOf(name, max) : ''))
    .join('')}`

test('two branches that add routes or accept changes merge without a conflict, and pass', async () => {
  const { numRuns } = runs({ quick: 3, full: 30 })
  const base = Object.fromEntries(range(50).map((n) => [`r${n}`, 9]))
  const folder = scratch()
  await folder.cli('snapshot', folder.write('api.ts', apiOf(base)), '--file', 'base.json')
  const edits = [
    (side, n) => ({ [`new${n}${side}`]: 9 }),
    (side, n) => ({ [`r${n + side}`]: 5 }),
    (side, n) => ({ [`r${n + side}`]: side ? 5 : 0 }),
  ]
  let merged = 0
  for (const n of range(numRuns)) {
    const sides = [0, 1].map((side) => edits[n % 3](side, n))
    for (const [side, edit] of sides.entries()) {
      folder.write(`${side}.json`, readFileSync(`${folder.path}/base.json`))
      await folder.cli(
        'snapshot',
        folder.write('api.ts', apiOf({ ...base, ...edit })),
        '--file',
        `${side}.json`,
        '--accept',
        `Side ${side}`,
      )
    }
    if ((await run('git', ['merge-file', '0.json', 'base.json', '1.json'], { cwd: folder.path })).code) continue
    merged++
    const module = folder.write('api.ts', apiOf(Object.assign({}, base, ...sides)))
    const { code, changes } = await jsonReport(
      'check',
      module,
      '--file',
      `${folder.path}/0.json`,
      '--against',
      `${folder.path}/base.json`,
    )
    expect([code, changes.map(({ accepted }) => accepted).sort()]).toEqual([
      0,
      n % 3 ? ['Side 0', 'Side 1'] : [undefined, undefined],
    ])
  }
  process.stdout.write(`\nMerged without a conflict: ${merged} of ${numRuns}\n`)
  expect(merged).toBeGreaterThanOrEqual(numRuns * 0.9)
}, 300_000)

test('an acceptance does not cover a later break of a client that looks the same', async () => {
  const folder = scratch()
  const api = (fields) =>
    `${PRELUDE}export const get = defineRoute({ method: 'GET', path: '/', responses: { 200: z.object({ id: z.int(), ${fields} }) } })`
  const record = (fields, ...more) => folder.cli('snapshot', folder.write('api.ts', api(fields)), ...more)
  await record('title: z.string()')
  await record('', '--accept', 'Nobody reads it')
  await record('title: z.string()')
  await record('title: z.string()', '--file', 'clients/web.json')
  expect((await record('', '--consumers', 'clients')).code).toBe(1)
  expect((await record('', '--consumers', 'clients', '--accept', 'Told them')).code).toBe(0)
  expect((await folder.cli('check', 'api.ts', '--consumers', 'clients')).code).toBe(0)
})

test('reasons that format 2 holds for each place of one change count for the whole', async () => {
  const fixture = (name) => join(ROOT, 'packages/cli/test/drift/format-2-accepted', name)
  const { code, changes } = await jsonReport(
    'check',
    fixture('contracts.ts'),
    '--file',
    fixture('routelock.json'),
    '--against',
    fixture('deployed.json'),
  )
  expect([code, changes]).toMatchObject([0, [{ verdict: 'breaking', accepted: 'No client shows it' }]])
})

test('a default that is an instance is recorded by its value, and a format 3 file without that stays fresh', async () => {
  const folder = scratch()
  const api = (cents) => `${PRELUDE}
class Money { #cents; constructor(cents) { this.#cents = cents } get cents() { return this.#cents } }
const money = z.codec(z.int(), z.instanceof(Money), { decode: (cents) => new Money(cents), encode: ({ cents }) => cents })
export const tip = defineRoute({ method: 'POST', path: '/', body: z.object({ tip: money.default(new Money(${cents})) }), responses: { 204: null } })`
  const run = (command, cents) => folder.cli(command, folder.write('api.ts', api(cents)))
  const file = () => JSON.parse(readFileSync(`${folder.path}/routelock.json`, 'utf8'))
  await run('snapshot', 5)
  expect(file()['x-routelock'].format).toBe(4)
  expect(await run('check', 5)).toMatchObject({ code: 0 })
  expect(await run('check', 7)).toMatchObject({ code: 1, stdout: expect.stringContaining('Its default was') })

  // This is the fingerprint that release 0.2 gives it.
  const released = JSON.stringify({ ...file(), 'x-routelock': { format: 3 } })
  folder.write('routelock.json', released.replace(/default:[\da-f]{10}/, 'default:b888dfbfc7'))
  expect(await run('check', 5)).toMatchObject({ code: 0 })
})

// Never regenerate this fixture: it stands for the snapshots that users have committed.
test('a format 3 snapshot still opens whole', async () => {
  const [module, file] = ['contracts.ts', 'routelock.json'].map((name) =>
    join(ROOT, 'packages/cli/test/drift/format-3', name),
  )
  expect(await jsonReport('check', module, '--file', file)).toEqual({ code: 0, verdict: 'safe', changes: [] })
})

// Nor this one.
test('a format 4 snapshot still opens whole', async () => {
  const [module, file] = ['contracts.ts', 'routelock.json'].map((name) =>
    join(ROOT, 'packages/cli/test/drift/format-4', name),
  )
  expect(await jsonReport('check', module, '--file', file)).toEqual({ code: 0, verdict: 'safe', changes: [] })
  expect((await jsonReport('diff', file, module)).changes).toEqual([])
})

test.each([false, true])(
  'ten versions add under a fifth to a file of 100 routes (in one shared schema: %s)',
  async (isShared) => {
    const folder = scratch()
    const sizeOf = async (hasVersions) => {
      const file = `${folder.path}/${hasVersions}.json`
      await jsonReport('snapshot', folder.write('api.ts', largeApi({ hasVersions, isShared })), '--file', file)
      return readFileSync(file).length
    }
    expect((await sizeOf(true)) / (await sizeOf(false))).toBeLessThan(1.2)
  },
  120_000,
)
