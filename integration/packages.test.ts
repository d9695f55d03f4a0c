// Installs the packages as a user would, in folders outside the checkout.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { contractsSource } from '../benchmarks/src/projects.ts'
import { newTab } from '../test/support/chromium.ts'
import { ALL, manifestOf, NAMES, NPM_INSTALL, OTHERS, outside, project, tarball } from './projects.ts'
import { COMPILERS, HERE, ROOT, sh, tool } from './support.ts'

async function serveCallAndCheck({ path, write, compile, sh }) {
  cpSync(join(HERE, 'consumer'), path, { recursive: true })
  await compile('6')
  expect(await sh([process.execPath, 'dist/main.js'])).toBe('1970 a\n')
  const routelock = join(path, 'node_modules/.bin/routelock')
  await sh([routelock, 'snapshot', 'contracts.ts'])
  expect(await sh([routelock, 'check', 'dist/contracts.js'])).toBe('No changes.\n')
  write('next.ts', readFileSync(join(path, 'contracts.ts'), 'utf8').replace('id: z.int()', 'id: z.int().min(5)'))
  expect(await sh([routelock, 'check', 'next.ts'], 1)).toContain('witness  {"id": 1}')
}

test("a project finds none of the checkout's tools or packages", async () => {
  const app = project('bare')
  expect(await app.sh(['env'])).not.toContain(ROOT)
  await app.sh(['bash', '-c', 'command -v turbo tsup vitest routelock'], 1)
  await app.sh(['node', '-e', 'require.resolve("zod")'], 1)
})

test.each(ALL)('%s is clean by publint and attw, and has its licence and README', async (name) => {
  await sh(outside, [tool('publint'), 'run', tarball(name), '--strict'])
  if (name !== 'cli') await sh(outside, [tool('attw'), tarball(name)])
  expect((await sh(outside, ['tar', '-tf', tarball(name)])).split('\n')).toEqual(
    expect.arrayContaining(['package/LICENSE', 'package/README.md']),
  )
})

test('from tarballs with npm, a project serves, calls and checks, as ESM and CommonJS, on each TypeScript', async () => {
  const app = project('with-npm')
  await app.sh([...NPM_INSTALL, ...NAMES.map(tarball), ...OTHERS, 'msw', 'fastify', 'hono'])
  await serveCallAndCheck(app)
  const rest = ['server-adapter/fastify', 'server-adapter/hono', 'mock']
  app.write('rest.ts', rest.map((entry) => `export * from '@routelock/${entry}'`).join('\n'))
  for (const type of ['module', 'commonjs']) {
    app.write('package.json', { type })
    // The declarations of msw, Fastify and Hono are not ours to check.
    for (const version of Object.keys(COMPILERS)) await app.compile(version, { skipLibCheck: true })
    expect(await app.sh([process.execPath, 'dist/main.js'])).toBe('1970 a\n')
    await app.sh([process.execPath, 'dist/rest.js'])
  }
  rmSync(join(app.path, 'rest.ts'))
  for (const version of Object.keys(COMPILERS)) await app.compile(version)
})

test('from a git URL with pnpm, a project serves, calls and checks', async () => {
  const app = project('with-pnpm')
  const repository = join(outside, 'repository')
  await sh(outside, ['git', 'clone', '--quiet', ROOT, repository])
  const names = NAMES.filter((name) => name !== 'mock')
  app.write('pnpm-workspace.yaml', 'dangerouslyAllowAllBuilds: true\n')
  await app.sh(['pnpm', 'add', ...names.map((name) => `git+file://${repository}#path:packages/${name}`), ...OTHERS])
  await serveCallAndCheck(app)
})

test('a project with only contracts and client gets no server or CLI code', async () => {
  const app = project('frontend-only')
  await app.sh([...NPM_INSTALL, tarball('contracts'), tarball('client')])
  const installed = (folder) =>
    readdirSync(join(app.path, 'node_modules', folder)).filter(
      (name) => !name.startsWith('.') && readdirSync(join(app.path, 'node_modules', folder, name)).length,
    )
  expect([installed(''), installed('@routelock')]).toEqual([
    ['@routelock', 'wretch', 'zod'],
    ['client', 'contracts'],
  ])
})

test("the tools work without MCP's SDK, as ESM and CommonJS", async () => {
  const app = project('tools-only')
  await app.sh([...NPM_INSTALL, ...['contracts', 'client', 'tools'].map(tarball)])
  expect(await app.sh(['npm', 'ls', '--all', '--parseable'])).not.toContain('modelcontextprotocol')
  app.write(
    'main.ts',
    `import { defineRoute } from '@routelock/contracts'
    import { toTools } from '@routelock/tools'
    import wretch from 'wretch'
    const ping = defineRoute({ method: 'GET', path: '/', responses: { 204: null } })
    const http = wretch().fetchPolyfill(async () => new Response(null, { status: 204 }))
    toTools(http, { a: { ping } }).a_ping.execute({}).then((result) => console.log(JSON.stringify(result)))`,
  )
  for (const type of ['module', 'commonjs']) {
    app.write('package.json', { type })
    for (const version of Object.keys(COMPILERS)) await app.compile(version, { types: [] })
    expect(await app.sh([process.execPath, 'dist/main.js'])).toBe('{"ok":true,"status":204}\n')
  }
})

test('a server installs nothing for the integrations that it does not use', async () => {
  const app = project('server-only')
  await app.sh([...NPM_INSTALL, ...['contracts', 'server-adapter', 'openapi'].map(tarball)])
  const installed = await app.sh(['npm', 'ls', '--all', '--parseable'])
  expect([...installed.matchAll(/node_modules\/(.*)/g)].map(([, name]) => name).sort()).toEqual([
    '@routelock/contracts',
    '@routelock/openapi',
    '@routelock/server-adapter',
    'zod',
  ])
  app.write('docs.js', `import { docsService } from '@routelock/openapi/docs'\ndocsService({ openapi: '3.1.0' })`)
  await expect(app.sh([process.execPath, 'docs.js'])).rejects.toThrow('npm install swagger-ui-dist')
})

test.each(['11', '12'])(
  'a Nest %s app serves a route and its reference on both platforms, as ESM and CommonJS',
  async (major) => {
    const app = project(`nest-${major}`)
    const nest = ['common', 'core', 'platform-express', 'platform-fastify'].map((name) => `@nestjs/${name}@${major}`)
    const ours = ['contracts', 'client', 'server-adapter', 'openapi'].map(tarball)
    await app.sh([
      ...NPM_INSTALL,
      '--ignore-scripts',
      ...ours,
      ...nest,
      'reflect-metadata',
      'rxjs',
      'swagger-ui-dist',
      '@types/node@22',
    ])
    cpSync(join(HERE, 'nest-app'), app.path, { recursive: true })
    for (const type of ['module', 'commonjs']) {
      app.write('package.json', { type })
      await app.compile('6', { experimentalDecorators: true, emitDecoratorMetadata: true, skipLibCheck: true })
      for (const platform of ['express', 'fastify'])
        expect(JSON.parse(await app.sh([process.execPath, 'dist/main.js', platform]))).toEqual({
          anonymous: 403,
          saved: { by: 'ann', year: 2027, timed: 'yes' },
          missing: 404,
          docs: 200,
        })
    }
  },
)

test('the tests pass with each peer at the lower end of its range', async () => {
  const app = project('lowest-peers')
  const peers = Object.entries(Object.assign({}, ...NAMES.map((name) => manifestOf(name).peerDependencies))).filter(
    ([name]) => !name.startsWith('@routelock/'),
  )
  const lowest = peers.map(
    ([name, range]) => `${name === 'express' ? 'express4@npm:express' : name}@${/[\d.]+/.exec(range)[0]}`,
  )
  const persisters = ['query-persist-client-core', 'query-async-storage-persister'].map((name) =>
    lowest.find((peer) => peer.includes('query-core')).replace('query-core', name),
  )
  const tools = [
    'express@5.0.0',
    ...['platform-express', 'platform-fastify'].map((name) =>
      lowest.find((peer) => peer.includes('nestjs/core')).replace('core', name),
    ),
    'reflect-metadata',
    'vitest@5',
    'fast-check@4',
    '@hono/node-server@1',
    '@fastify/cors@10',
    'superjson',
    'esbuild',
    ...persisters,
  ]
  await app.sh([...NPM_INSTALL, '--legacy-peer-deps', ...NAMES.map(tarball), ...lowest, ...tools, 'vite'])
  for (const path of [
    'test/support',
    'packages/contracts/test/wire.test.ts',
    'packages/server-adapter/test/conformance',
    'packages/server-adapter/test/frameworks.test.ts',
    'packages/server-adapter/test/nest.test.ts',
    'packages/mock/test',
    'packages/cli/test/drift/verdicts.test.ts',
    ...['client', 'exchange', 'query', 'query-options'].map((file) => `packages/client/test/${file}.test.ts`),
  ])
    cpSync(join(ROOT, path), join(app.path, path), { recursive: true })
  app.write(
    'test/support/cli.ts',
    readFileSync(join(ROOT, 'test/support/cli.ts'), 'utf8').replace(
      '../../packages/cli',
      '../../node_modules/@routelock/cli',
    ),
  )
  expect(
    await app.sh(['node_modules/.bin/vitest', 'run', '--testTimeout=60000', '--reporter=dot', '--silent']),
  ).toMatch(/\d{3} passed/)
})

test('from tarballs, a page with compiled contracts loads no zod until a route needs its original', async () => {
  const page = readFileSync(join(ROOT, 'docs/publishing.md'), 'utf8')
  const [manifest, tsup, tsconfig] = [...page.matchAll(/^```(?:json|jsonc|ts norun)\n(.*?)^```/gms)].map(
    ([, text]) => text,
  )
  const backend = project('compiling', JSON.parse(manifest))
  mkdirSync(join(backend.path, 'src'))
  backend.write('tsup.config.ts', tsup)
  backend.write('tsconfig.json', tsconfig)
  backend.write(
    'src/index.ts',
    `import { defineRoute } from '@routelock/contracts'
    import * as z from 'zod'
    export const due = defineRoute({ method: 'GET', path: '/due.json', responses: { 200: z.date() } })
    export const pair = defineRoute({ method: 'GET', path: '/pair.json', responses: { 200: z.tuple([z.xor([z.int(), z.null()]), z.date()]) } })`,
  )
  await backend.sh([...NPM_INSTALL, '--no-save', ...['contracts', 'cli'].map(tarball)])
  expect(await backend.sh(['npm', 'run', 'build'])).toContain('1 of 2 routes need no zod')
  await backend.sh(['npm', 'pack', '--pack-destination', outside])

  const frontend = project('thin')
  await frontend.sh([...NPM_INSTALL, ...['contracts', 'client'].map(tarball), '../acme-contracts-1.0.0.tgz', 'wretch'])
  mkdirSync(join(frontend.path, 'public'))
  frontend.write('public/due.json', '"2027-03-01T00:00:00Z"')
  frontend.write('public/pair.json', '[1, "2028-03-01T00:00:00Z"]')
  frontend.write('index.html', '<body><script type="module" src="/main.ts"></script>')
  frontend.write(
    'main.ts',
    `import * as routes from '@acme/contracts/compiled'
    import { createClient } from '@routelock/client/compiled'
    import wretch from 'wretch'
    const api = createClient(wretch(), routes)
    const show = (date: Date) => document.body.append('Year ' + date.getUTCFullYear())
    api.due().orThrow().then(show)
    document.onclick = async () => show((await api.pair().orThrow())[1])`,
  )
  for (const version of Object.keys(COMPILERS)) await frontend.compile(version, { types: [], noEmit: true })
  const config = { root: frontend.path, logLevel: 'error' }
  await build(config)
  const headers = { 'content-security-policy': "default-src 'self'" }
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } })
  onTestFinished(() => server.close())
  const tab = await newTab()
  const scripts = []
  tab.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()))
  await tab.goto(server.resolvedUrls.local[0])
  await tab.getByText('Year 2027').waitFor()
  expect((await Promise.all(scripts)).map((text) => text.includes('$ZodType'))).toEqual([false])
  await tab.mouse.click(5, 5)
  await tab.getByText('Year 2028').waitFor()
  expect((await Promise.all(scripts)).join()).toContain('$ZodType')
})

test('the backend publishes 500 routes, and the frontend installs, narrows and compares two versions', async () => {
  const backend = project('backend', {
    name: 'api',
    files: ['dist'],
    exports: './dist/index.js',
    peerDependencies: { '@routelock/contracts': '*', zod: '*' },
  })
  backend.write('pnpm-workspace.yaml', 'autoInstallPeers: false\n')
  await backend.sh(['pnpm', 'add', '-D', tarball('contracts'), 'zod'])
  for (const [version, source] of [
    ['1', contractsSource(500)],
    ['2', contractsSource(500).replace('title499: z.string(), open', 'open')],
  ]) {
    backend.write('index.ts', source)
    await backend.compile(version === '1' ? '5.9' : '7', { types: [] })
    await backend.sh(['pnpm', 'pack', '--out', join(outside, `api-${version}.tgz`)])
  }

  const frontend = project('frontend')
  await frontend.sh([
    ...NPM_INSTALL,
    ...['contracts', 'client', 'cli'].map(tarball),
    'wretch',
    'api@file:../api-1.tgz',
    'api-next@file:../api-2.tgz',
  ])
  const usage = (
    from,
  ) => `import { createClient } from '@routelock/client'\nimport { routes } from '${from}'\nimport wretch from 'wretch'
    export const api = createClient(wretch(), { r499: routes.r499 })
    const result = await createClient(wretch(), routes).r499({ params: { id499: '' }, body: { title499: '', count: 1, labels: [] } })
    export const text: string = result.status === 200 ? result.body.title499 : result.status === 404 ? result.body.message : ''`
  frontend.write('main.ts', usage('api'))
  for (const version of Object.keys(COMPILERS)) await frontend.compile(version, { types: [] })
  expect(existsSync(join(frontend.path, 'dist/main.d.ts'))).toBe(true)
  frontend.write('main.ts', usage('api-next'))
  await expect(frontend.compile('7', { types: [] })).rejects.toThrow("Property 'title499' does not exist")
  const { changes } = JSON.parse(
    await frontend.sh(['node_modules/.bin/routelock', 'diff', 'api', 'api-next', '--format', 'json'], 1),
  )
  expect(changes).toMatchObject([{ verdict: 'breaking', location: 'POST /r499/{id499} 200 response body.title499' }])
})
