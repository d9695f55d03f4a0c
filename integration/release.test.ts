// A client on the packages of release 6990eb3, which knows nothing of versions, calls a server that has two.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineRoute, defineVersion, sse } from '@routelock/contracts'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import * as z from 'zod'
import { serve } from '../test/support/servers.ts'
import { HERE, ROOT, sh } from './support.ts'

const folder = mkdtempSync(join(HERE, '.scratch-'))
afterAll(() => rmSync(folder, { recursive: true }))

const SOURCES = ['packages/contracts/src', 'packages/client/src']
beforeAll(async () => {
  await sh(ROOT, ['git', 'archive', '--output', join(folder, 'release.tar'), '6990eb3', ...SOURCES])
  await sh(folder, ['tar', '-xf', 'release.tar'])
})

const fromRelease = {
  name: 'release',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^@routelock\// }, ({ path }) => {
      const [, name, entry = 'index'] = path.split('/')
      return { path: join(folder, `packages/${name}/src/${entry}.ts`) }
    }),
}

/** Runs a program on the release's packages, and gives what it prints. */
async function runOnRelease(source) {
  const [file, outfile] = [join(folder, 'app.ts'), join(folder, 'app.mjs')]
  writeFileSync(file, source)
  await build({
    entryPoints: [file],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    logLevel: 'silent',
    plugins: [fromRelease],
  })
  return JSON.parse(await sh(folder, [process.execPath, outfile]))
}

const march = defineVersion('2027-03-01', { olderSunset: '2027-09-01' })
const june = defineVersion('2027-06-01')

const Invoice = z.object({
  description: june.renamed('note', march.renamed('memo', z.string())),
  total: june.changed(z.object({ cents: z.int() }), {
    was: march.changed(z.string(), { was: z.int(), upgrade: String, downgrade: Number }),
    upgrade: (text) => ({ cents: Number(text) }),
    downgrade: ({ cents }) => `${cents}`,
  }),
  currency: march.required(z.enum(['EUR', 'USD']), { fallback: 'EUR' }),
  paid: june.removed(z.boolean(), { fill: ({ total }) => total.cents === 0 }),
})

test.each(['node', 'express 5 with parsers', 'fastify'])(
  'it writes, reads and streams its own form on %s',
  async (adapter) => {
    const stored = []
    const routes = {
      create: defineRoute({ method: 'POST', path: '/invoices', body: Invoice, responses: { 201: Invoice } }),
      watch: defineRoute({ method: 'GET', path: '/invoices', responses: { 200: sse({ created: Invoice }) } }),
    }
    const { url } = await serve(adapter, routes, {
      create: ({ body }) => ({ status: 201, body: stored[stored.push(body) - 1] }),
      watch: () => ({ status: 200, body: stored.map((data) => ({ event: 'created', data })) }),
    })
    const printed = await runOnRelease(`
    import { createClient, onDeprecation } from '@routelock/client'
    import { defineRoute, sse } from '@routelock/contracts'
    import wretch from 'wretch'
    import * as z from 'zod'
    const Invoice = z.strictObject({ memo: z.string(), total: z.int(), paid: z.boolean() })
    const sunsets = []
    const api = createClient(wretch('${url}').middlewares([onDeprecation(({ sunset }) => sunsets.push(sunset))]), {
      create: defineRoute({ method: 'POST', path: '/invoices', body: Invoice, responses: { 201: Invoice } }),
      watch: defineRoute({ method: 'GET', path: '/invoices', responses: { 200: sse({ created: Invoice }) } }),
    })
    const created = await api.create({ body: { memo: 'Desk', total: 1250, paid: true } }).orThrow()
    console.log(JSON.stringify({ created, events: await Array.fromAsync(await api.watch().orThrow()), sunset: sunsets[0] }))
  `)
    const created = { memo: 'Desk', total: 1250, paid: false }
    expect(stored).toStrictEqual([{ description: 'Desk', total: { cents: 1250 }, currency: 'EUR' }])
    expect(printed).toEqual({
      created,
      events: [{ event: 'created', data: created }],
      sunset: '2027-09-01T00:00:00.000Z',
    })
  },
)

test("compiled contracts with marks fail to import on the release's runtime", async () => {
  writeFileSync(
    join(folder, 'routes.ts'),
    `import { defineRoute, defineVersion } from '@routelock/contracts'
    export const get = defineRoute({ since: defineVersion('2027-03-01'), method: 'GET', path: '/', responses: { 204: null } })`,
  )
  await sh(folder, [process.execPath, join(ROOT, 'packages/cli/bin.js'), 'compile', 'routes.ts', '--out', 'compiled'])
  await expect(runOnRelease("export * from './compiled/index.js'")).rejects.toThrow('for import "dated"')
})
