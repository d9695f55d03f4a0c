// Other people's servers, called through contracts that are imported from their own documents.
import { spawn, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { createClient } from '@routelock/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import wretch from 'wretch'
import { freePort } from '../../../../integration/support.ts'
import { jsonReport, scratch } from '../../../../test/support/cli.ts'
import { compileErrors, load } from '../../../../test/support/import.ts'
import { AUTHORIZATION, CALLS, failuresOf, hasGitea, startGitea } from './gitea.ts'

/** Debian's packages are for its own Python. */
const PYTHON = '/usr/bin/python3'
const folderOf = (modules) =>
  spawnSync(PYTHON, ['-c', `import ${modules}; print(${modules.split(',')[0]}.__path__[0])`])
    .stdout?.toString()
    .trim()
const jupyter = folderOf('jupyter_server')
const fastapi = folderOf('fastapi, uvicorn, multipart')
if (process.env.CI && !(jupyter && fastapi && hasGitea))
  throw new Error('CI requires Jupyter Server, FastAPI and Gitea')

/** `argumentsFor` gets a folder for all that the server writes. Each server says which port it has taken. */
async function start(argumentsFor) {
  const { path } = scratch()
  const env = { PATH: process.env.PATH, HOME: path, PYTHONDONTWRITEBYTECODE: '1' }
  const child = spawn(PYTHON, ['-m', ...argumentsFor(path)], { cwd: import.meta.dirname, env })
  onTestFinished(() => child.kill('SIGKILL'))
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  return vi.waitFor(async () => {
    const [url] = /http:\/\/127\.0\.0\.1:[1-9]\d*/.exec(log) ?? expect.fail(log)
    return (await fetch(url)) && url
  }, 25_000)
}

/** Applies what `verify` suggests, round after round, and gives the places that are left. */
async function settle(document, ...flags) {
  const actions = []
  for (;;) {
    const overlay = actions.length ? ['--overlay', scratch().write('fixes.json', { overlay: '1.0.0', actions })] : []
    const { changes } = await jsonReport('verify', document, ...flags, ...overlay)
    const suggested = new Set(changes.flatMap(({ overlay: action }) => (action ? JSON.stringify(action) : [])))
    if (!suggested.size)
      return { actions, left: changes.filter(({ verdict }) => verdict !== 'safe').map(({ location }) => location) }
    expect(actions.filter((action) => suggested.has(JSON.stringify(action)))).toEqual([])
    actions.push(...[...suggested].map((text) => JSON.parse(text)))
  }
}

test.skipIf(!fastapi)("a day's calls to FastAPI", async () => {
  const url = await start(() => [
    'uvicorn',
    'fastapi_app:app',
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--timeout-keep-alive',
    '120',
  ])
  const { routes, index, source } = await load(
    await (await fetch(`${url}/openapi.json`)).json(),
    '--tolerant',
    '--short-names',
  )
  expect(compileErrors([index])).toEqual([])
  const api = createClient(wretch(url), { ...routes })
  const note = await api.createNote({ body: { title: 'a' } }).orThrow()
  expect(note).toMatchObject({ due: null, created: expect.not.stringMatching(/Z$/) })
  await api.createNote({ body: { title: 'b', due: note.created, state: 'done' } }).orThrow()
  expect(await api.listNotes({ query: { state: 'open' } }).orThrow()).toEqual([note])

  const params = { note_id: note.id }
  const exported = (kind) => api.exportNote({ params: { ...params, kind } }).orThrow()
  expect([await exported('json'), await exported('txt')]).toEqual([{ title: 'a' }, 'a'])
  const file = new File([new Uint8Array([137, 0, 255])], 'a.png', { type: 'image/png' })
  expect(await api.upload({ params, body: { file } }).orThrow()).toEqual({ name: 'a.png' })
  const blob = await api.download({ params }).orThrow()
  expect([blob.type, await blob.bytes()]).toEqual([file.type, await file.bytes()])

  await api.deleteNote({ params }).orThrow()
  expect(await api.deleteNote({ params })).toMatchObject({ status: 'undeclared', response: { status: 404 } })
  await api.createNote({ body: { title: 'c' } }).orThrow()
  const { actions, left } = await settle(source, '--url', url, '--example', 'kind=json')
  expect([actions.length > 0, left]).toEqual([true, []])
})

test.skipIf(!jupyter)("a day's calls to Jupyter Server", async () => {
  const token = 'a-token-for-the-test'
  const port = await freePort()
  const settings = (home) => ({
    ip: '127.0.0.1',
    port,
    token,
    root_dir: home,
    allow_root: 'True',
    open_browser: 'False',
  })
  const url = await start((home) => [
    'jupyter_server',
    ...Object.entries(settings(home)).map(([name, value]) => `--ServerApp.${name}=${value}`),
  ])
  const document = join(jupyter, 'services/api/api.yaml')
  // Its document says that the content of a folder or notebook is text, and that some fields are never null.
  const fields = '$.definitions.Contents.properties'
  const actions = [
    { target: `${fields}.content.type`, remove: true },
    { target: `${fields}['mimetype','format']`, update: { 'x-nullable': true } },
  ]
  const overlay = scratch().write('fixes.json', { overlay: '1.0.0', actions })
  const { routes, index } = await load(document, '--tolerant', '--overlay', overlay)
  expect(compileErrors([index])).toEqual([])
  const api = createClient(wretch(url).auth(`token ${token}`), { ...routes })
  const at = (path, more) => ({ params: { path }, ...more })

  await api.getApiStatus().orThrow()
  await api.getApiKernelspecs().orThrow()
  expect(await api.getApiSessions().orThrow()).toEqual([])
  await api.putApiContentsByPath(at('work', { body: { type: 'directory' } })).orThrow()
  const content = Buffer.from([0, 255]).toString('base64')
  await api.putApiContentsByPath(at('work/a.bin', { body: { type: 'file', format: 'base64', content } })).orThrow()
  await api.postApiContentsByPath(at('work', { body: { type: 'notebook' } })).orThrow()
  await api.patchApiContentsByPath(at('work/a.bin', { body: { path: 'work/b.bin' } })).orThrow()
  expect((await api.getApiContentsByPath(at('work')).orThrow()).content).toHaveLength(2)
  expect((await api.getApiContentsByPath(at('work/b.bin')).orThrow()).content.trim()).toBe(content)
  await api.postApiContentsByPathCheckpoints(at('work/b.bin')).orThrow()
  expect(await api.getApiContentsByPathCheckpoints(at('work/b.bin')).orThrow()).toHaveLength(1)
  await api.patchApiConfigBySectionName({ params: { section_name: 'tree' }, body: { a: 1 } }).orThrow()
  expect(await api.getApiConfigBySectionName({ params: { section_name: 'tree' } }).orThrow()).toEqual({ a: 1 })
  await api.deleteApiContentsByPath(at('work/Untitled.ipynb')).orThrow()
  expect(await api.getApiContentsByPath(at('missing'))).toMatchObject({ status: 404 })

  const found = await settle(
    document,
    '--url',
    url,
    '--header',
    `Authorization: token ${token}`,
    '--example',
    'path=work',
    '--requests',
    '1',
  )
  expect(found.actions).toContainEqual({
    target: '$.definitions.Contents.properties.mimetype',
    update: { 'x-nullable': true },
  })
})

test.skipIf(!hasGitea)("a day's calls to Gitea, with no overlay", { timeout: 240_000 }, async () => {
  const url = await startGitea()
  const { routes, operations } = await load(await (await fetch(`${url}/swagger.v1.json`)).json(), '--tolerant')
  expect(operations.filter(({ name }) => !name)).toEqual([])
  const failures = await failuresOf(createClient(wretch(`${url}/api/v1`).auth(AUTHORIZATION), { ...routes }))
  // Its document says that a user's settings are a list, and they are an object. That is a wrong type.
  expect([CALLS.length, failures]).toEqual([30, { updateUserSettings: expect.stringContaining('expected array') }])
})
