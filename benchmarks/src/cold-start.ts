// From an empty process to the first answer, for the same bundled API in each library.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { schemas, times } from './projects.ts'
import { cpuBesideOthers } from './run-timed.ts'
import { HOME, withFolder } from './scratch.ts'
import { printTable, type Results, together, whole } from './statistics.ts'

export const ROUTES = 300

const answer = (n: number, body: string) => `{ id: 1, title${n}: ${body}.title${n}, open: true }`

/** Each defines `handle`, with requests and responses validated. */
const APIS = {
  Routelock: `import { defineRoute } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
const routes = {
${times(ROUTES, (n) => `r${n}: defineRoute({ method: 'POST', params: P${n}, path: ({ id${n} }) => \`/r${n}/\${id${n}}\`, query: Q${n}, body: B${n}, responses: { 200: R${n}, 404: Missing } }),`)}
}
const handle = toFetchHandler(implement(routes, {
${times(ROUTES, (n) => `r${n}: ({ body }) => ({ status: 200, body: ${answer(n, 'body')} }),`)}
}))`,

  Hono: `import { zValidator } from '@hono/zod-validator'
import { Hono } from 'hono'
const app = new Hono()
${times(ROUTES, (n) => `app.post('/r${n}/:id${n}', zValidator('param', P${n}), zValidator('query', Q${n}), zValidator('json', B${n}), (c) => c.json(R${n}.parse(${answer(n, "c.req.valid('json')")})))`)}
const handle = app.fetch`,

  oRPC: `import { OpenAPIHandler } from '@orpc/openapi/fetch'
import { os } from '@orpc/server'
const handler = new OpenAPIHandler({
${times(ROUTES, (n) => `r${n}: os.route({ method: 'POST', path: '/r${n}/{id${n}}', inputStructure: 'detailed' }).errors({ NOT_FOUND: { data: Missing } }).input(z.object({ params: P${n}, query: Q${n}, body: B${n} })).output(R${n}).handler(({ input }) => (${answer(n, 'input.body')})),`)}
})
const handle = async (request) => (await handler.handle(request)).response`,

  'The schemas alone': `const handle = async (request) => Response.json(R7.parse(${answer(7, 'B7.parse(await request.json())')}))
globalThis.schemas = [Missing, ${times(ROUTES, (n) => `P${n}, Q${n}, B${n}, R${n},`)}]`,
}

const FIRST_REQUEST = `
const body = JSON.stringify({ title7: 'a', count: 1, labels: ['b'] })
const response = await handle(new Request('http://127.0.0.1/r7/x', { method: 'POST', headers: { 'content-type': 'application/json' }, body }))
if ((await response.json()).title7 !== 'a') process.exit(1)`

export const ROUTELOCK_API: string = APIS.Routelock

/** Bundles each source, and starts all at once in each round. The figures are milliseconds of CPU. */
export function coldStarts(
  sources: Record<string, string>,
  rounds: number,
): Promise<{ cpu: Results<string>; bytes: Map<string, number> }> {
  return withFolder(async (folder) => {
    const names = Object.keys(sources)
    const fileOf = (name: string) => join(folder, `${names.indexOf(name)}.mjs`)
    for (const name of names) {
      const stdin = { contents: sources[name] + FIRST_REQUEST, resolveDir: HOME }
      const outfile = fileOf(name)
      buildSync({ stdin, outfile, bundle: true, minify: true, format: 'esm', platform: 'node', logLevel: 'error' })
    }
    const start = async (name: string) => 1000 * (await cpuBesideOthers([process.execPath, fileOf(name)]))
    const bytes = new Map(names.map((name) => [name, statSync(fileOf(name)).size]))
    return { cpu: await together(names, rounds * 3, start), bytes }
  })
}

export async function measureColdStart(rounds: number): Promise<void> {
  const sources = Object.entries(APIS).map(([name, api]) => [name, schemas(ROUTES) + api])
  const { cpu, bytes } = await coldStarts(Object.fromEntries(sources), rounds)
  printTable(
    `Cold start of ${ROUTES} routes`,
    ['Server', 'ms of CPU', 'Multiple of Hono', 'Multiple of oRPC', 'KB, minified'],
    [...bytes].map(([name, size]) => [
      name,
      whole(cpu.median(name)),
      cpu.multiple(name, 'Hono'),
      cpu.multiple(name, 'oRPC'),
      whole(size / 1000),
    ]),
  )
}
