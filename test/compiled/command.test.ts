import { spawn } from 'node:child_process'
import { globSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import * as main from '@routelock/client'
import { createClient, send, urlOf } from '@routelock/client/compiled'
import { queryOptions } from '@routelock/client/query'
import { implement } from '@routelock/server-adapter'
import { buildSync } from 'esbuild'
import { expect, onTestFinished, test, vi } from 'vitest'
import { BIN, PRELUDE, routeModule, scratch } from '../support/cli.ts'
import { compiled } from '../support/compiled.ts'
import { get } from '../support/routes.ts'
import { sampleInQuickRun } from '../support/runs.ts'
import { scripted } from '../support/scripted.ts'

sampleInQuickRun()

const filesIn = ({ path }) =>
  globSync('compiled/**/*.*', { cwd: path })
    .sort()
    .map((name) => [name, readFileSync(join(path, name), 'utf8')])

const CAPTURING = routeModule(
  `path: ({ id }) => '/' + id, params: z.object({ id: z.int() }), responses: { 200: z.object({ n: z.int().transform((n) => n * rates.now) }) }`,
  'const rates = { now: 2 }',
)

test('the output has the names and nesting of the module, for either entry point', async () => {
  const { routes } = await compiled(`${PRELUDE}
    const at = (path) => defineRoute({ method: 'GET', path, responses: { 200: z.object({ at: z.date() }) } })
    export const Schema = z.string()
    export const issues = { list: at('/a'), 'odd name': { get: at('/b') } }
    export default at('/c')`)
  const { http } = await scripted([200, '{"at":"2027-01-01T00:00:00Z","other":1}'])
  expect(Object.keys(routes).sort()).toEqual(['default', 'issues'])
  for (const api of [createClient, main.createClient].map((create) => create(http, { ...routes })))
    expect(await api.issues['odd name'].get().orThrow()).toEqual({ at: new Date('2027-01-01') })
})

test('each side says so when it is given the wrong sort of route', async () => {
  const { routes } = await compiled(routeModule(''))
  await expect(send((await scripted([204])).http, get())).rejects.toThrow('not compiled')
  expect(() => implement(routes, { route: () => ({ status: 204 }) })).toThrow('Import the original')
})

test('the same source gives the same files, in any folder', async () => {
  const [first, second] = [await compiled(CAPTURING), await compiled(CAPTURING)]
  expect(filesIn(first.folder)).toEqual(filesIn(second.folder))
})

test.each(['</script><!--', '"\'`$' + '{a}\\', '\u2028\n\u0001object(', '$& $1', '__proto__', 'constructor'])(
  'a key, pattern, value and message of %j stay text',
  async (text) => {
    const { routes, file } = await compiled(
      routeModule(
        `meta: { [text]: text }, body: z.object({ a: z.literal(text, text), b: z.string().regex(pattern), [text + '!']: z.null() })`,
        `const text = ${JSON.stringify(text)}; const pattern = new RegExp(text.replace(/[$\\\\(]/g, '\\\\$&'))`,
      ),
      '--strict',
    )
    const { http, requests } = await scripted([204])
    const body = { a: text, b: text, [`${text}!`]: null }
    await send(http, routes.route, { body }).orThrow()
    expect(JSON.parse(requests[0].body)).toEqual(body)
    expect((await send(http, routes.route, { body: { ...body, a: '' } })).issues).toMatchObject([{ message: text }])
    expect(Object.entries(routes.route.meta)).toEqual([[text, text]])
    expect(readFileSync(file, 'utf8')).not.toMatch(/<\/script|<!--/)
  },
)

test('code that captures nothing is copied, with its text', async () => {
  const { routes, file } = await compiled(
    routeModule(`responses: { 200: z.string().transform((text) => text + '</script> $& $1') }`),
    '--strict',
  )
  expect(await send((await scripted([200, '"a"'])).http, routes.route).orThrow()).toBe('a</script> $& $1')
  expect(readFileSync(file, 'utf8')).not.toContain('</script')
})

test('a route whose code captures something is listed, and loads its original, again after a failure', async () => {
  const { stdout, folder } = await compiled(CAPTURING)
  expect(stdout).toContain('route loads its original: at responses.200.n, its transform uses something from outside')
  // Node remembers a failed import for good, as a bundler's loader does not, so the import itself is stood in for.
  const source = readFileSync(join(folder.path, 'compiled/index.js'), 'utf8')
  const { route } = await import(folder.write('compiled/flaky.js', source.replace("import('./original.js')", 'load()')))
  const offline = new TypeError('Failed to fetch')
  vi.stubGlobal('load', vi.fn(() => import(join(folder.path, 'compiled/original.js'))).mockRejectedValueOnce(offline))
  onTestFinished(vi.unstubAllGlobals)
  const { http } = await scripted([200, '{"n":2}'])
  const input = { params: { id: 1 } }
  expect(urlOf(route, input)).toBe('/1')
  expect(await send(http, route, input)).toMatchObject({ status: 'network', cause: offline })
  expect(await send(http, route, input).orThrow()).toEqual({ n: 4 })
})

test('a mistake, or --strict, leaves the old output whole', async () => {
  const { folder } = await compiled(routeModule(''))
  const before = filesIn(folder)
  folder.write('routes.ts', routeModule("path: 'no-slash'"))
  const usual = await folder.cli('snapshot', 'routes.ts')
  expect(await folder.cli('compile', 'routes.ts', '--out', 'compiled')).toEqual({ ...usual, code: 2 })
  folder.write('routes.ts', CAPTURING)
  expect(await folder.cli('compile', 'routes.ts', '--out', 'compiled', '--strict')).toMatchObject({ code: 1 })
  expect(filesIn(folder)).toEqual(before)
})

test("it does not write over a folder of the user's", async () => {
  const { folder } = await compiled(routeModule(''))
  folder.write('dist/index.js', 'export {}')
  for (const out of ['dist', '.'])
    expect((await folder.cli('compile', 'routes.ts', '--out', out)).stderr).toContain('Name a folder of its own')
})

test('the other commands read a compiled module as its original', async () => {
  const { folder } = await compiled(CAPTURING)
  folder.write('used.ts', "export { route } from './compiled/index.js'")
  expect(await folder.cli('diff', 'routes.ts', 'used.ts')).toMatchObject({ code: 0, stdout: 'No changes.\n' })
})

test('--watch follows an imported file, through a mistake', async () => {
  const folder = scratch()
  const save = (path) => renameSync(folder.write('next', `export const path = '${path}'`), join(folder.path, 'path.ts'))
  save('/first')
  folder.write('routes.ts', routeModule('path', "import { path } from './path.ts'"))
  const child = spawn(process.execPath, [BIN, 'compile', 'routes.ts', '--out', 'compiled', '--watch'], {
    cwd: folder.path,
  })
  onTestFinished(() => child.kill())
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const rounds = (count) => vi.waitFor(() => expect(output.split('Watching').length).toBeGreaterThan(count), 20_000)
  await rounds(1)
  save('mistake')
  await rounds(2)
  expect(output).toContain('routelock: ')
  save('/second')
  await vi.waitFor(
    () => expect(readFileSync(join(folder.path, 'compiled/index.js'), 'utf8')).toContain('/second'),
    20_000,
  )
})

test('--watch goes on in a folder that has been replaced', async () => {
  const folder = scratch()
  const save = (path) => folder.write('paths/path.ts', `export const path = '${path}'`)
  const written = (path) =>
    vi.waitFor(() => expect(readFileSync(join(folder.path, 'compiled/index.js'), 'utf8')).toContain(path), 20_000)
  save('/first')
  folder.write('routes.ts', routeModule('path', "import { path } from './paths/path.ts'"))
  const child = spawn(process.execPath, [BIN, 'compile', 'routes.ts', '--out', 'compiled', '--watch'], {
    cwd: folder.path,
  })
  onTestFinished(() => child.kill())
  let output = ''
  child.stdout.on('data', (text) => (output += text))
  await vi.waitFor(() => expect(output).toContain('Watching'), 20_000)
  output = ''
  rmSync(join(folder.path, 'paths'), { recursive: true })
  save('/second')
  await written('/second')
  await vi.waitFor(() => expect(output).toContain('Watching'), 20_000)
  save('/third')
  await written('/third')
}, 90_000)

test('a bundle has no zod, no other route, and only the kinds that it uses', async () => {
  const KINDS = {
    'text/event-stream': 'sse({ a: z.int() })',
    'x-www-form-urlencoded': 'form(z.object({}))',
    'content-disposition': 'binary()',
    'Expected well-formed text': 'text()',
    'only the plain one': "z.literal('only the plain one')",
  }
  const { folder } = await compiled(
    PRELUDE +
      Object.values(KINDS)
        .map(
          (kind, index) =>
            `export const r${index} = defineRoute({ method: 'GET', path: '/${index}', responses: { 200: ${kind} } })`,
        )
        .join('\n'),
  )
  for (const [index, sign] of Object.keys(KINDS).entries()) {
    const contents = `export { send } from '@routelock/client/compiled'; export { r${index} } from './compiled/index.js'`
    const { outputFiles, metafile } = buildSync({
      stdin: { contents, resolveDir: folder.path },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
      logLevel: 'error',
    })
    const used = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, input]) => input.bytesInOutput)
    expect(used.filter(([path]) => path.includes('/zod/'))).toEqual([])
    expect(Object.keys(KINDS).filter((own) => outputFiles[0].text.includes(own))).toEqual([sign])
  }
})

test('a compiled route has the query keys of its original, which loading that original does not change', async () => {
  const { routes, folder } = await compiled(`${CAPTURING}
    export const whole = defineRoute({ method: 'GET', path: '/a/b', query: z.object({ at: z.date() }), responses: { 200: z.object({ a: z.int(), b: z.int() }) } })
    export const part = { ...narrow(whole, { 200: { a: true } }), pathSuffix: '#part' }`)
  const { http } = await scripted([200, '{"n":2}'])
  const [thin, full] = [
    createClient(http, routes),
    main.createClient(http, await import(join(folder.path, 'routes.ts'))),
  ]
  const keysOf = (api) => [
    ...[api.whole, api.part].map((caller) => queryOptions(caller, { query: { at: new Date(0) } }).queryKey),
    queryOptions(api.route, { params: { id: 1 } }).queryKey,
  ]
  expect(keysOf(thin)).toEqual(keysOf(full))
  await thin.route({ params: { id: 1 } }).orThrow()
  expect(keysOf(thin)).toEqual(keysOf(full))
})

test('the other commands read an installed package that was compiled from CommonJS', async () => {
  const folder = scratch()
  folder.write(
    'routes.cjs',
    `const { defineRoute } = require('@routelock/contracts')
    exports.route = defineRoute({ method: 'GET', path: '/', responses: { 200: require('zod').date() } })`,
  )
  await folder.cli('compile', 'routes.cjs', '--out', 'node_modules/api')
  expect(await folder.executable('diff', 'routes.cjs', 'api')).toMatchObject({ code: 0, stdout: 'No changes.\n' })
})
