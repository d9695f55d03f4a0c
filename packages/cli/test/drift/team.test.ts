// What a team meets: several changes in one branch, merges, moved files, and reports in a pull request.
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { PRELUDE, repository } from '../../../../test/support/cli.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const route = (name, max) => `export const ${name} = defineRoute({
  method: 'POST',
  path: '/${name}',
  body: z.object({ ${name}: z.string().max(${max}) }),
  responses: { 204: null },
})
`
const api = (first, second) => `${PRELUDE}${route('first', first)}${route('second', second)}`
const textIn = (folder) => readFileSync(join(folder.path, 'routelock.json'), 'utf8')
const reasonsIn = (folder) => JSON.parse(textIn(folder))['x-routelock'].accepted.map(({ reason }) => reason)
const reportOf = async (folder, ...args) => {
  const { code, stdout } = await folder.cli(...args, '--format', 'json')
  return { code, ...JSON.parse(stdout) }
}

describe('--only', () => {
  async function twoBreaks() {
    const folder = await repository(api(9, 9))
    folder.write('api.ts', api(5, 5))
    const { changes } = await reportOf(folder, 'check', 'api.ts')
    const accept = (reason, only) => folder.cli('snapshot', 'api.ts', '--accept', reason, '--only', only)
    return { ...folder, accept, ids: changes.map(({ id }) => id) }
  }

  test('accepts those changes, and the others go on blocking until they have a reason too', async () => {
    const folder = await twoBreaks()
    expect((await folder.accept('One', folder.ids[0])).code).toBe(1)
    for (const against of [[], ['--against', 'main']]) {
      const { code, changes } = await reportOf(folder, 'check', 'api.ts', ...against)
      expect([code, changes.map(({ accepted }) => accepted).sort()]).toEqual([1, ['One', undefined]])
    }
    expect((await folder.accept('Two', folder.ids[1])).code).toBe(0)
    expect(reasonsIn(folder)).toEqual(['One', 'Two'])
    expect((await folder.cli('check', 'api.ts', '--against', 'main')).code).toBe(0)
  })

  test('takes a list of ids', async () => {
    const folder = await twoBreaks()
    expect((await folder.accept('Both', folder.ids.join(','))).code).toBe(0)
    expect((await folder.cli('check', 'api.ts', '--against', 'main')).code).toBe(0)
  })

  test('keeps its reason when the other change is undone, and drops it when its own is', async () => {
    for (const [maxima, reasons] of [
      [[5, 9], ['One']],
      [[9, 9], undefined],
    ]) {
      const folder = await twoBreaks()
      const { changes } = await reportOf(folder, 'check', 'api.ts')
      await folder.accept('One', changes.find(({ routes }) => routes.includes('POST /first')).id)
      folder.write('api.ts', api(...maxima))
      expect((await folder.cli('snapshot', 'api.ts')).code).toBe(0)
      const { accepted } = JSON.parse(textIn(folder))['x-routelock']
      expect(accepted?.length ? accepted.map(({ reason }) => reason) : undefined).toEqual(reasons)
    }
  })

  test('refuses an unknown id or a missing reason, and writes nothing', async () => {
    const folder = await twoBreaks()
    const before = textIn(folder)
    expect(await folder.accept('One', `${folder.ids[0]},0123456789`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--only 0123456789'),
    })
    expect((await folder.cli('snapshot', 'api.ts', '--only', folder.ids[0])).code).toBe(2)
    expect(textIn(folder)).toBe(before)
  })
})

describe.each(['merge', 'diff3'])('a conflict in the %s style', (style) => {
  async function conflicted() {
    const folder = await repository(api(9, 9))
    for (const [branch, maxima] of Object.entries({ ours: [5, 9], theirs: [9, 5] })) {
      await folder.git('switch', '-c', branch, 'main')
      folder.write('api.ts', api(...maxima))
      await folder.cli('snapshot', 'api.ts', '--accept', `Said in "${branch}"`)
      await folder.commit()
    }
    await folder.git('-c', `merge.conflictStyle=${style}`, 'merge', 'ours')
    expect(textIn(folder)).toContain('<<<<<<<')
    return folder
  }

  test('is named, and snapshot repairs it with the reasons of both sides', async () => {
    const folder = await conflicted()
    for (const args of [
      ['check', 'api.ts'],
      ['diff', 'routelock.json', 'api.ts'],
    ])
      expect(await folder.cli(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining('merge conflict') })
    expect((await folder.cli('snapshot', 'api.ts')).code).toBe(0)
    expect(reasonsIn(folder).sort()).toEqual(['Said in "ours"', 'Said in "theirs"'])
    for (const ref of ['main', 'ours', 'theirs'])
      expect((await folder.cli('check', 'api.ts', '--against', ref)).code).toBe(0)
  })

  test('does not let in a break that neither side accepted', async () => {
    const folder = await conflicted()
    folder.write('api.ts', api(2, 5))
    expect((await folder.cli('snapshot', 'api.ts')).code).toBe(1)
    expect(textIn(folder)).toContain('<<<<<<<')
  })
})

describe('a branch that takes the snapshot away', () => {
  test.each(['moved.json', 'contracts/routelock.json'])('to %s is compared with the old one', async (file) => {
    for (const [max, code] of [
      [5, 1],
      [9, 0],
    ]) {
      const folder = await repository(api(9, 9))
      await folder.git('switch', '-c', 'feature')
      rmSync(join(folder.path, 'routelock.json'))
      folder.write('api.ts', api(max, 9))
      await folder.cli('snapshot', 'api.ts', '--file', file)
      await folder.commit()
      expect(await folder.cli('check', 'api.ts', '--file', file, '--against', 'main')).toMatchObject({
        code,
        stdout: expect.stringContaining('compared with its routelock.json'),
      })
    }
  })

  test('and writes a new one in its place, or none, still shows the break', async () => {
    const folder = await repository(api(9, 9))
    rmSync(join(folder.path, 'routelock.json'))
    folder.write('api.ts', api(5, 9))
    const check = () => reportOf(folder, 'check', 'api.ts', '--against', 'main')
    expect(await check()).toMatchObject({ code: 1, verdict: 'breaking' })
    await folder.cli('snapshot', 'api.ts')
    expect(await check()).toMatchObject({ code: 1, verdict: 'breaking' })
  })

  test("is not mistaken for a project's first snapshot, which passes", async () => {
    const folder = await repository(api(9, 9))
    await folder.git('rm', 'routelock.json')
    await folder.commit()
    folder.write('api.ts', api(5, 9))
    await folder.cli('snapshot', 'api.ts')
    expect((await folder.cli('check', 'api.ts', '--against', 'main')).code).toBe(0)
  })
})

describe('a report for a pull request', () => {
  async function broken() {
    const folder = await repository(api(9, 9))
    folder.write('api.ts', "export * from './my routes/all.ts'\n")
    folder.write('my routes/all.ts', `interface Erased {\n  a: string\n}\n${api(9, 5)}`)
    const line = `\n\n\n${api(9, 5)}`.split('\n').findIndex((text) => text.startsWith('export const second')) + 1
    return { ...folder, line }
  }

  test("points at the route's line in the source", async () => {
    const folder = await broken()
    const { stdout } = await folder.cli('check', 'api.ts', '--format', 'github')
    expect(stdout).toContain(`::error file=my routes/all.ts,line=${folder.line},title=breaking`)
  })

  test.each(['group.route({', 'defineRoute(group, {'])('and at that of %s', async (call) => {
    const folder = await repository(api(9, 9))
    const grouped = route('second', 5).replace('defineRoute({', call)
    const source = `${PRELUDE}${route('first', 9)}const group = defineGroup({}).group({})\n${grouped}`
    folder.write('api.ts', source)
    const line = source.split('\n').findIndex((text) => text.includes(call)) + 1
    expect((await folder.cli('check', 'api.ts', '--format', 'github')).stdout).toContain(`file=api.ts,line=${line},`)
  })

  test('in SARIF has the level, the place and the id of each change, and marks what was accepted', async () => {
    const folder = await broken()
    const resultsOf = async () => {
      const { code, stdout } = await folder.cli('check', 'api.ts', '--against', 'main', '--format', 'sarif')
      const { version, runs } = JSON.parse(stdout)
      return { code, version, results: runs[0].results }
    }
    const [{ id, kind }] = (await reportOf(folder, 'check', 'api.ts')).changes
    expect(kind).toBe('type-changed')
    const physicalLocation = { artifactLocation: { uri: 'my%20routes/all.ts' }, region: { startLine: folder.line } }
    expect(await resultsOf()).toMatchObject({
      code: 1,
      version: '2.1.0',
      results: [
        {
          level: 'error',
          locations: [{ physicalLocation }],
          partialFingerprints: { 'routelock/v1': id },
          properties: { kind },
        },
        { ruleId: 'stale' },
      ],
    })
    await folder.cli('snapshot', 'api.ts', '--accept', 'Unused')
    expect(await resultsOf()).toMatchObject({ code: 0, results: [{ suppressions: [{ justification: 'Unused' }] }] })
  })
})
