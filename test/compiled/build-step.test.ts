// `compile` as a step of a build: all or nothing, `--check`, and beside another tool's watcher.
import { spawn } from 'node:child_process'
import { existsSync, globSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { BIN, ROOT, routeModule, run, scratch } from '../support/cli.ts'
import { compiled } from '../support/compiled.ts'

const COMPILE = ['compile', 'routes.ts', '--out', 'compiled']
const SLOW = routeModule('body: z.xor([z.int(), z.null()])')

const filesIn = ({ path }) =>
  readdirSync(join(path, 'compiled'), { withFileTypes: true }).map((own) => [
    own.name,
    own.isFile() && readFileSync(join(path, 'compiled', own.name), 'utf8'),
  ])

test('--check fails for a change to the source or the output, and writes nothing', { timeout: 120_000 }, async () => {
  const { folder } = await compiled(routeModule('body: z.string()'))
  const check = () => folder.cli(...COMPILE, '--check')
  const before = filesIn(folder)
  folder.write('routes.ts', routeModule('body: z.string()', '// Only a comment.'))
  expect(await check()).toMatchObject({ code: 0, stdout: 'compiled is up to date.\n' })
  folder.write('routes.ts', routeModule("body: z.string().brand<'Id'>()"))
  expect(await check()).toMatchObject({ code: 1, stdout: expect.stringContaining('stale: index.d.ts would change') })
  folder.write('routes.ts', routeModule('body: z.string().min(1)'))
  expect(await check()).toMatchObject({ code: 1, stdout: expect.stringContaining('definitions.js, index.js') })
  expect(filesIn(folder)).toEqual(before)
  rmSync(join(folder.path, 'compiled'), { recursive: true })
  expect([(await check()).code, existsSync(join(folder.path, 'compiled'))]).toEqual([1, false])
})

test('--check passes although the clock has moved, until the source changes', async () => {
  const { folder } = await compiled(routeModule('body: z.date().max(new Date())'))
  expect((await folder.cli(...COMPILE, '--check')).code).toBe(0)
  folder.write('routes.ts', routeModule('body: z.date().min(new Date())'))
  expect((await folder.cli(...COMPILE, '--check')).code).toBe(1)
})

test('output that git has given CRLF is still its own', async () => {
  const { folder } = await compiled(SLOW)
  // With no `include`, this lists the output's declarations among the project's files.
  folder.write('tsconfig.json', {})
  for (const [name, text] of filesIn(folder)) folder.write(`compiled/${name}`, text.replaceAll('\n', '\r\n'))
  expect((await folder.cli(...COMPILE, '--check')).code).toBe(0)
  expect((await folder.cli('diff', 'routes.ts', 'compiled/index.js')).stdout).toBe('No changes.\n')
  expect((await folder.cli(...COMPILE)).code).toBe(0)
})

test('what a stopped run has left is taken over', async () => {
  const folder = scratch()
  folder.write('routes.ts', SLOW)
  folder.write('compiled/types/routes.ts', '// @ts-nocheck\nexport {}')
  folder.write('compiled/index.js', '')
  folder.write('compiled/.compiling/index.js', '// Writ')
  utimesSync(join(folder.path, 'compiled/.compiling'), 1, 1)
  expect(await folder.cli(...COMPILE)).toMatchObject({ code: 0, stderr: '' })
  expect(filesIn(folder)).toEqual(filesIn((await compiled(SLOW)).folder))
})

/** Runs the command with a function of `node:fs` replaced, since the tests may have the right to write anywhere. */
function withFault(folder, name, fault) {
  const hook = `const fs = require('node:fs'); const usual = fs.${name}
    fs.${name} = (...given) => { if (given.some((own) => /compiled/.test(own))) { ${fault} } return usual(...given) }`
  return run(process.execPath, ['--require', folder.write('fault.cjs', hook), BIN, ...COMPILE], { cwd: folder.path })
}

test.each([
  ['a read-only folder', 'mkdirSync', "throw new Error('EROFS: read-only file system')"],
  ['a full disk', 'writeFileSync', "if (/index.js$/.test(given[0])) throw new Error('ENOSPC: no space left')"],
  ['a file that is held open', 'renameSync', "if (/index.js$/.test(given[0])) throw new Error('EBUSY: resource busy')"],
])('%s leaves the old output whole, with a plain message', async (_, name, fault) => {
  const { folder } = await compiled(routeModule(''))
  const before = filesIn(folder)
  folder.write('routes.ts', SLOW)
  const { code, stderr } = await withFault(folder, name, fault)
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/^routelock: compiled could not be written, and is as it was: E.*\n$/),
  ])
  expect(filesIn(folder)).toEqual(before)
})

test('Ctrl-C between two files waits for the rest', async () => {
  const folder = scratch()
  folder.write('routes.ts', SLOW)
  const { stdout } = await withFault(folder, 'renameSync', "process.kill(process.pid, 'SIGINT')")
  expect(stdout).not.toContain('Wrote')
  expect(filesIn(folder)).toEqual(filesIn((await compiled(SLOW)).folder))
})

test('a second command waits for the one that is writing', async () => {
  const { folder } = await compiled(routeModule(''))
  const before = filesIn(folder)
  folder.write('routes.ts', SLOW)
  const stage = join(folder.path, 'compiled/.compiling')
  mkdirSync(stage)
  // The other one finishes when this one has found the stage taken three times.
  const fault = `if (/compiling/.test(given[0]) && (globalThis.tries = (globalThis.tries ?? 0) + 1) <= 3) {
    fs.utimesSync(given[0], new Date(), new Date())
    if (tries === 3) console.log(fs.readdirSync('compiled').join(), fs.rmdirSync(given[0])) }`
  const { code, stdout } = await withFault(folder, 'statSync', fault)
  expect([code, stdout]).toEqual([0, expect.stringContaining(`.compiling,${before.map(([name]) => name)} `)])
  expect((await folder.cli(...COMPILE, '--check')).code).toBe(0)
})

test('--out that is a file is refused in words', async () => {
  const folder = scratch()
  folder.write('routes.ts', SLOW)
  folder.write('compiled', '')
  expect((await folder.cli(...COMPILE)).stderr).toBe('routelock: --out compiled: that is a file. Name a folder.\n')
})

test("the manual's dev script keeps both builds fresh", { timeout: 240_000 }, async () => {
  const manual = readFileSync(join(ROOT, 'docs/publishing.md'), 'utf8')
  const blockWith = (text) => manual.split(/```.*\n/).find((block) => block.includes(text))
  const manifest = JSON.parse(blockWith('"@acme/contracts"'))
  const folder = scratch()
  folder.write('package.json', manifest)
  folder.write('tsup.config.ts', blockWith('defineConfig'))
  const { compilerOptions } = JSON.parse(blockWith('"compilerOptions"').replace(/^.*\n/, ''))
  folder.write('tsconfig.json', { compilerOptions: { ...compilerOptions, ignoreDeprecations: '6.0' } })
  const save = (path) => folder.write('src/index.ts', routeModule(`path: '${path}'`))
  save('/first')
  const script = manifest.scripts.dev.replace('routelock', `'${process.execPath}' '${BIN}'`)
  const env = { ...process.env, PATH: `${join(ROOT, 'node_modules/.bin')}:${process.env.PATH}` }
  const child = spawn(script, { cwd: folder.path, env, shell: true, stdio: 'ignore', detached: true })
  onTestFinished(() => process.kill(-child.pid))
  const expectBoth = (path) =>
    vi.waitFor(() => {
      expect(globSync('dist/**/index.d.ts', { cwd: folder.path })).toHaveLength(2)
      for (const name of ['index.js', 'compiled/index.js', 'compiled/definitions.js'])
        expect(readFileSync(join(folder.path, 'dist', name), 'utf8')).toContain(path)
    }, 100_000)
  await expectBoth('/first')
  save('/second')
  await expectBoth('/second')
  // So it is too if `compile --watch` runs by itself, and tsup cleans up after it has written.
  rmSync(join(folder.path, 'dist/compiled'), { recursive: true })
  await expectBoth('/second')
})
