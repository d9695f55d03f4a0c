import { mkdirSync, rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { jsonReport, PRELUDE, routelock, scratch } from '../../../../test/support/cli.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

function api({ title = 'z.string()', size = 'z.int()', limit = 9, more = '', paths = ['list', 'spare'] } = {}) {
  return `${PRELUDE}export const Issue = z.object({ title: ${title}, size: ${size} })
    export const get = defineRoute({ method: 'GET', params: z.object({ name: z.string() }), path: ({ name }) => \`/issues/\${name}\`, responses: { 200: Issue } })
    export const mine = defineRoute({ method: 'GET', path: '/issues/mine', responses: { 204: null } })
    ${paths.map((name) => `export const ${name} = defineRoute({ method: 'POST', path: '/${name}', body: z.int().max(${limit}), responses: { 204: null } })`).join('\n')}
    ${more}`
}

const CLIENTS = {
  web: "export { get, list } from './api.ts'",
  'phone/1.0': `${PRELUDE}import { get } from './api.ts'\nexport const title = narrow(get, { 200: { title: true } })`,
}

async function project() {
  const folder = scratch()
  const [module, file, consumers] = [
    folder.write('api.ts', api()),
    `${folder.path}/routelock.json`,
    `${folder.path}/consumers`,
  ]
  const deploy = (name, source, ...more) =>
    routelock('snapshot', folder.write('client.ts', source), '--file', `${consumers}/${name}.json`, ...more)
  await routelock('snapshot', module, '--file', file)
  for (const [name, source] of Object.entries(CLIENTS)) await deploy(name, source)
  const run = (command, ...more) => jsonReport(command, module, '--file', file, '--consumers', consumers, ...more)
  return { ...folder, module, file, consumers, deploy, run, change: (parts) => folder.write('api.ts', api(parts)) }
}

test('unchanged contracts pass, and the routes that no client uses are listed', async () => {
  const { run } = await project()
  expect(await run('check')).toEqual({
    code: 0,
    verdict: 'safe',
    changes: [],
    unused: ['GET /issues/mine', 'POST /spare'],
  })
})

test.each([
  [{ title: 'z.string().nullable()' }, [['phone/1.0', 'web']]],
  [{ size: 'z.string()' }, [['web']]],
  [{ paths: ['spare'] }, [['web']]],
])(
  'a break names the clients that it reaches, and a narrowed one only for what it reads (%#)',
  async (parts, expected) => {
    const { run, change } = await project()
    change(parts)
    const { code, changes } = await run('check')
    expect([code, changes.map(({ verdict }) => verdict)]).toEqual([1, expected.map(() => 'breaking')])
    expect(changes.map(({ consumers }) => consumers)).toEqual(expected)
    expect((await run('snapshot')).code).toBe(1)
    expect((await run('snapshot', '--accept', 'Told them')).code).toBe(0)
    expect(await run('check')).toMatchObject({ code: 0, changes: [{ accepted: 'Told them' }] })
  },
)

test('a break that reaches no client passes, with or without a snapshot of the contracts', async () => {
  const { run, change, file } = await project()
  change({ paths: ['list'] })
  expect(await run('check')).toMatchObject({
    verdict: 'safe',
    stale: true,
    changes: [{ verdict: 'breaking', consumers: [] }],
  })
  expect((await run('snapshot')).code).toBe(0)
  expect(await run('check')).toMatchObject({ code: 0, changes: [] })
  rmSync(file)
  // Nothing says any longer that /issues/mine was there before the clients.
  expect((await run('check')).changes.map(({ location }) => location)).toEqual(['GET /issues/mine'])
})

test('a new route that takes requests from a client is left for review', async () => {
  const { run, change } = await project()
  change({ more: "export const latest = defineRoute({ ...mine, path: '/issues/latest' })" })
  expect((await run('check')).changes).toMatchObject([{ verdict: 'review', consumers: ['phone/1.0', 'web'] }])
})

test('two safe steps that add up to a break are caught by the older version of an app', async () => {
  const { run, change, deploy, module, file } = await project()
  change({ title: "z.enum(['a'])" })
  await run('snapshot')
  await deploy('web-2', CLIENTS.web)
  for (const values of ["'a'", "'a', 'b'"]) {
    change({ title: `extensible(z.enum([${values}]))` })
    expect((await routelock('snapshot', module, '--file', file)).code).toBe(0)
  }
  expect(await run('check')).toMatchObject({ code: 1, changes: [{ verdict: 'breaking', consumers: ['web-2'] }] })
})

test('a client that stops using a route overwrites its snapshot', async () => {
  const { run, deploy } = await project()
  expect((await deploy('web', "export { get } from './api.ts'", '--overwrite')).code).toBe(0)
  expect((await run('check')).unused).toContain('POST /list')
})

test('a missing or empty folder, or a file in it that is no snapshot, is an error', async () => {
  const { module, file, path, write, consumers } = await project()
  mkdirSync(`${path}/empty`)
  write('consumers/other.json', { openapi: '3.1.0', paths: {} })
  for (const [folder, message] of [
    [`${path}/missing`, 'no such folder'],
    [file, 'no such folder'],
    [`${path}/empty`, 'holds no snapshot'],
    [consumers, 'other.json is not a Routelock snapshot'],
  ])
    expect(await routelock('check', module, '--file', file, '--consumers', folder)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    })
})
