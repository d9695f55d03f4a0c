import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
// esbuild keeps the folder in which it is first loaded, which must not be one that a test removes.
import 'esbuild'
import { onTestFinished, vi } from 'vitest'
import { main } from '../../packages/cli/dist/main.js'

export const ROOT = join(import.meta.dirname, '../..')
export const BIN = join(ROOT, 'packages/cli/bin.js')
export const CORPUS = process.env.LONG_RUN && process.env.ROUTELOCK_CORPUS

/** Runs the command in this process, which is quick enough for hundreds of cases. */
export async function routelock(...args) {
  const output = { stdout: '', stderr: '' }
  const spies = Object.keys(output).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      output[name] += text
      return true
    }),
  )
  const code = await main(args).finally(() => {
    for (const spy of spies) spy.mockRestore()
  })
  return { code, ...output }
}

export async function jsonReport(...args) {
  const { code, stdout, stderr } = await routelock(...args, '--format', 'json')
  if (code === 2) throw new Error(stderr)
  return { code, ...JSON.parse(stdout) }
}

export const run = (file, args, options = {}) =>
  new Promise((resolve) =>
    execFile(file, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  )

/** A folder for one test. It is inside the workspace, so modules in it can import the packages. */
export function scratch() {
  mkdirSync(join(ROOT, '.scratch'), { recursive: true })
  const path = mkdtempSync(join(ROOT, '.scratch/test-'))
  onTestFinished(() => rmSync(path, { recursive: true, force: true }))
  return {
    path,
    write(name, content) {
      const file = join(path, name)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content))
      return file
    },
    /** Runs the command in the folder. */
    async cli(...args) {
      vi.stubEnv('GITHUB_WORKSPACE', path).stubEnv('FORCE_COLOR', undefined)
      process.chdir(path)
      return routelock(...args).finally(() => {
        process.chdir(ROOT)
        vi.unstubAllEnvs()
      })
    },
    /** The same with the real executable, which takes a second. */
    executable: (...args) =>
      run(process.execPath, [BIN, ...args], {
        cwd: path,
        env: { ...process.env, FORCE_COLOR: undefined, GITHUB_WORKSPACE: path },
      }),
  }
}

/** A git repository whose branch `main` has the source as `api.ts`, and its snapshot. */
export async function repository(source) {
  const folder = scratch()
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: folder.path })
  const commit = () => git('add', '.').then(() => git('commit', '-m', 'change'))
  folder.write('api.ts', source)
  await folder.cli('snapshot', 'api.ts')
  await git('init', '--initial-branch', 'main')
  await commit()
  return { ...folder, git, commit }
}

export const PRELUDE = `import * as z from 'zod'
import { asJson, binary, commaSeparated, defineGroup, defineRoute, extensible, form, json, media, multipart, narrow, ndjson, response, sse, text, uniqueItems } from '@routelock/contracts'
`

/** The source of a module with one route. `fields` replace those of `POST /`, which answers 204. */
export const routeModule = (fields, before = '') =>
  `${PRELUDE}${before}\nexport const route = defineRoute({ method: 'POST', path: '/', responses: { 204: null }, ...{ ${fields} } })\n`

/** A document in which a schema travels in one direction. */
export function documentWith(schema, direction = 'request', more = {}) {
  const content = { 'application/json': { schema } }
  const post =
    direction === 'request'
      ? { requestBody: { required: true, content }, responses: { 204: { description: '' } } }
      : { responses: { 200: { description: '', content } } }
  return { openapi: '3.1.0', info: { title: '', version: '' }, paths: { '/': { post } }, ...more }
}
