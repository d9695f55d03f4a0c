import { buildSync } from 'esbuild'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { ROOT, scratch } from './support/cli.ts'

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['wretch'],
  }).outputFiles[0].text

const SIGNS = {
  sse: 'text/event-stream',
  ndjson: 'application/x-ndjson',
  multipart: 'multipart/form-data',
  form: 'x-www-form-urlencoded',
  binary: 'content-disposition',
  text: 'Expected well-formed text',
  response: 'getSetCookie',
  media: 'members of media()',
  asJson: 'as JSON text',
}

test("a body kind's code is in a bundle only if it is imported", () => {
  const withImports = (names) =>
    bundle(`export { ${names} } from '@routelock/contracts'; export { createClient } from '@routelock/client'`)
  const plain = withImports('defineRoute')
  for (const [name, sign] of Object.entries(SIGNS))
    expect([name, plain.includes(sign), withImports(name).includes(sign)]).toEqual([name, false, true])
  for (const sign of ['XMLHttpRequest', 'ReadableStream', '.get("retry-after")', 'z.compile', 'webhook', '"node:'])
    expect(plain).not.toContain(sign)
})

test('with send, Vite drops unused routes and their schemas', async () => {
  const folder = scratch()
  const route = (name, call = 'defineRoute(') =>
    `export const ${name} = ${call}{ method: 'GET', path: '/${name}', responses: { 200: z.object({ ${name}Field: z.string() }) } })`
  folder.write(
    'routes.js',
    `import * as z from 'zod/mini'
    import { defineGroup, defineRoute } from '@routelock/contracts'
    const group = defineGroup({ path: '/group' })
    ${route('wanted', 'group.route(')}
    ${route('spare')}
    ${route('spareInGroup', 'defineRoute(group, ')}
    ${route('spareIfMarked', '/* @__PURE__ */ group.route(')}`,
  )
  const input = folder.write(
    'main.js',
    "import { send } from '@routelock/client'; import { wanted } from './routes.js'; send(http, wanted)",
  )
  const [{ code }] = (
    await build({ root: folder.path, logLevel: 'error', build: { write: false, rollupOptions: { input } } })
  ).output
  expect([code.includes('wantedField'), code.includes('spare')]).toEqual([true, false])
})
