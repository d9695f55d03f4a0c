import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import {
  BIN,
  documentWith,
  jsonReport,
  ROOT,
  repository,
  routelock,
  routeModule,
  run,
  scratch,
} from '../../../../test/support/cli.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const titled = (max, more = '') => routeModule(`body: z.object({ title: z.string().max(${max}), ${more} })`)
const snapshotIn = (folder) => readFileSync(join(folder.path, 'routelock.json'), 'utf8')

const project = () => repository(titled(9))

test('check fails on a stale snapshot and says what to run', async () => {
  const folder = await project()
  folder.write('routelock.json', JSON.stringify(JSON.parse(snapshotIn(folder)), null, '\t').replaceAll('\n', '\r\n'))
  expect(await folder.executable('check', 'api.ts')).toEqual({ code: 0, stdout: 'No changes.\n', stderr: '' })
  folder.write('api.ts', titled(20))
  expect(await folder.executable('check', 'api.ts')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('is stale. Run `routelock snapshot api.ts`'),
  })
  expect((await folder.cli('snapshot', 'api.ts')).code).toBe(0)
  expect((await folder.cli('check', 'api.ts', '--against', 'main')).code).toBe(0)
  expect((await folder.cli('check', 'api.ts', '--file', 'none.json')).stdout).toContain('none.json is missing')
})

test('a break is recorded only with a reason, which covers that change and no other', async () => {
  const folder = await project()
  const original = snapshotIn(folder)
  const against = async () =>
    JSON.parse((await folder.cli('check', 'api.ts', '--against', 'main', '--format', 'json')).stdout)
  await folder.git('switch', '-c', 'feature')
  folder.write('api.ts', titled(5))
  expect((await folder.cli('snapshot', 'api.ts')).code).toBe(1)
  expect((await folder.cli('snapshot', 'api.ts', '--accept', ' ')).code).toBe(2)
  expect(snapshotIn(folder)).toBe(original)

  expect((await folder.cli('snapshot', 'api.ts', '--accept', 'No client sends more')).code).toBe(0)
  const { verdict, changes } = await against()
  expect([verdict, changes]).toMatchObject(['safe', [{ verdict: 'breaking', accepted: 'No client sends more' }]])
  expect(JSON.parse(snapshotIn(folder))['x-routelock'].accepted).toMatchObject([
    { id: changes[0].id, reason: 'No client sends more' },
  ])
  expect(readdirSync(folder.path).sort()).toEqual(['.git', 'api.ts', 'routelock.json'])

  // Both the code and the snapshot are edited by hand.
  folder.write('api.ts', titled(2))
  folder.write('routelock.json', snapshotIn(folder).replace('"maxLength": 5', '"maxLength": 2'))
  expect((await folder.cli('check', 'api.ts')).code).toBe(0)
  expect((await against()).verdict).toBe('breaking')
  await folder.cli('snapshot', 'api.ts', '--against', 'main', '--accept', 'Shorter still')
  expect((await against()).verdict).toBe('safe')
})

test('an acceptance that the base already holds does not cover the same break again', async () => {
  const folder = await project()
  for (const max of [5, 9]) {
    folder.write('api.ts', titled(max))
    await folder.cli('snapshot', 'api.ts', '--accept', 'Once')
  }
  await folder.commit()
  folder.write('api.ts', titled(5))
  folder.write('routelock.json', snapshotIn(folder).replace('"maxLength": 9', '"maxLength": 5'))
  expect((await folder.cli('check', 'api.ts', '--against', 'main')).code).toBe(1)
})

test('a missing ref, a shallow clone and a ref without a snapshot each get their advice', async () => {
  const folder = await project()
  expect(await folder.cli('check', 'api.ts', '--against', 'origin/main')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('git fetch origin main'),
  })
  await folder.git('clone', '--depth', '1', `file://${folder.path}`, 'shallow')
  const shallow = await run(process.execPath, [BIN, 'check', 'api.ts', '--against', 'origin/release'], {
    cwd: join(folder.path, 'shallow'),
  })
  expect(shallow).toMatchObject({ code: 2, stderr: expect.stringContaining('shallow clone') })
  await folder.cli('snapshot', 'api.ts', '--file', 'new.json')
  expect(await folder.cli('check', 'api.ts', '--file', 'new.json', '--against', 'main')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('main has no new.json'),
  })
})

const FIXTURE = join(ROOT, 'packages/cli/test/drift/format-1')

test('a snapshot is the same bytes from source and from any build', async () => {
  const folder = scratch()
  const common = { entryPoints: [join(FIXTURE, 'contracts.ts')], bundle: true, packages: 'external' }
  await build({ ...common, format: 'esm', outfile: join(folder.path, 'plain.mjs') })
  await build({ ...common, format: 'esm', minify: true, outfile: join(folder.path, 'minified.mjs') })
  await build({ ...common, format: 'cjs', outfile: join(folder.path, 'common.cjs') })
  const snapshots = []
  for (const module of [join(FIXTURE, 'contracts.ts'), 'plain.mjs', 'minified.mjs', 'common.cjs']) {
    await folder.cli('snapshot', module, '--file', `${snapshots.length}.json`)
    snapshots.push(readFileSync(join(folder.path, `${snapshots.length}.json`), 'utf8'))
  }
  expect(snapshots.slice(1)).toEqual(Array(3).fill(snapshots[0]))
})

// Never regenerate these fixtures: they stand for the snapshots that users have committed.
test('a format 1 snapshot still opens whole, and a later format is refused', async () => {
  const file = join(FIXTURE, 'routelock.json')
  expect(await jsonReport('check', join(FIXTURE, 'contracts.ts'), '--file', file)).toEqual({
    code: 0,
    verdict: 'safe',
    changes: [],
  })
  const later = scratch().write('later.json', readFileSync(file, 'utf8').replace('"format": 1', '"format": 99'))
  expect(await routelock('diff', file, later)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Upgrade @routelock/cli'),
  })
})

test('a format 2 snapshot still opens whole', async () => {
  const [module, file] = ['contracts.ts', 'routelock.json'].map((name) => join(FIXTURE, '../format-2', name))
  expect(await jsonReport('check', module, '--file', file)).toEqual({ code: 0, verdict: 'safe', changes: [] })
})

test('snapshot rewrites format 1 in the latest format, which still passes against the old file', async () => {
  const [module, old] = ['contracts.ts', 'routelock.json'].map((name) => join(FIXTURE, name))
  const file = scratch().write('routelock.json', readFileSync(old))
  expect(await jsonReport('snapshot', module, '--file', file)).toMatchObject({ code: 0, changes: [] })
  const [before, after] = [old, file].map((name) => JSON.parse(readFileSync(name, 'utf8'))['x-routelock'])
  expect(after).toEqual({ ...before, format: 3 })
  expect(await jsonReport('check', module, '--file', file, '--against', old)).toMatchObject({ code: 0, changes: [] })
  expect(await jsonReport('diff', old, module)).toMatchObject({ code: 0, changes: [] })
  expect(await jsonReport('diff', old, file)).toMatchObject({ code: 0, changes: [] })
})

test.each([
  [[], 'Usage'],
  [['nonsense'], 'no command "nonsense"'],
  [['diff', 'a.json'], 'routelock diff <old> <new>'],
  [['check', 'a.ts', '--colour'], '--colour'],
  [['diff', 'a', 'b', '--format', 'xml'], 'text, json, markdown, github'],
  [['openapi', 'missing.ts'], 'missing.ts: there is no such file'],
  [['openapi', 'not-a-package-here'], 'no such module or installed package'],
])('%j exits with 2', async (args, message) => {
  expect(await routelock(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
})

test.each([
  ['export const a = ', 'api.ts:1:18'],
  ['throw new Error("no database")', 'no database'],
  ['export const a = 1', 'exports no routes'],
  [routeModule('body: z.map(z.int(), z.int())'), 'Route route, POST /: body (map)'],
])('a module that cannot be used exits with 2 (%#)', async (source, message) => {
  expect(await routelock('openapi', scratch().write('api.ts', source))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
})

test("users' text stays text in every format", async () => {
  const folder = scratch()
  const value = '`<img>` @all\n::error::x\u001b[2J'
  const files = [['a'], ['a', value]].map((values, index) =>
    folder.write(`${index}.json`, documentWith({ properties: { [value]: { enum: values } } }, 'response')),
  )
  const [text, markdown, github] = await Promise.all(
    ['text', 'markdown', 'github'].map(
      async (format) => (await folder.cli('diff', ...files, '--format', format)).stdout,
    ),
  )
  expect(text).not.toContain('\u001b')
  expect(markdown.replace(/``.*?``/g, '')).not.toMatch(/<img|@all/)
  expect(github.split('\n').filter((line) => line.startsWith('::'))).toEqual([
    expect.stringMatching(/^::error file=1\.json,line=1,title=breaking%3A POST/),
  ])
  const coloured = await run(process.execPath, [BIN, 'diff', ...files], { env: { FORCE_COLOR: '1' } })
  expect(coloured.stdout).toContain('\u001b[31m')
})
