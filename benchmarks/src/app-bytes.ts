// What a browser downloads for the README's client, beside the same call written in other ways.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { BUNDLERS, gzipped, pageBytes, routelock, written } from './browser-app.ts'
import { HOME, withFolder } from './scratch.ts'

export const APP_BYTES_BUDGET = 1.85
export const COMPILED_BYTES_BUDGET = 13_000

export const ONE_ROUTE_BUDGET = 14_000

export function fromReadme(file: string): string {
  const blocks = readFileSync(join(HOME, '../README.md'), 'utf8').split('```ts\n')
  const block = blocks.find((text) => text.startsWith(`// ${file}`))
  if (!block) throw new Error(`The README has no ${file}`)
  return block.slice(0, block.indexOf('```'))
}

const SCHEMAS = `import * as z from 'zod'
const Params = z.object({ id: z.int() })
const Issue = z.object({ title: z.string(), due: z.coerce.date() })`
const URL = "'http://127.0.0.1:3000'"

const APPS = {
  'Routelock, compiled': fromReadme('client.ts')
    .replace('@routelock/client', '$&/compiled')
    .replace('./routes.ts', './compiled/index.js'),
  Routelock: fromReadme('client.ts'),

  'wretch and zod by hand': `import wretch from 'wretch'
${SCHEMAS}
const { id } = Params.parse({ id: 1 })
const issue = await wretch(${URL}).get(\`/issues/\${id}\`).notFound(() => null).json(Issue.parse)
console.log(issue ? issue.due.getUTCFullYear() : 'No such issue')`,

  'ts-rest, validating responses': `import { initClient, initContract } from '@ts-rest/core'
${SCHEMAS}
const contract = initContract().router({ getIssue: { method: 'GET', path: '/issues/:id', pathParams: Params, responses: { 200: Issue } } })
console.log(await initClient(contract, { baseUrl: ${URL}, validateResponse: true }).getIssue({ params: { id: 1 } }))`,

  'oRPC over OpenAPI, validating responses': `import { createORPCClient } from '@orpc/client'
import { oc } from '@orpc/contract'
import { ResponseValidationPlugin } from '@orpc/contract/plugins'
import { OpenAPILink } from '@orpc/openapi-client/fetch'
${SCHEMAS}
const contract = { getIssue: oc.route({ method: 'GET', path: '/issues/{id}' }).input(Params).output(Issue) }
console.log(await createORPCClient(new OpenAPILink(contract, { url: ${URL}, plugins: [new ResponseValidationPlugin(contract)] })).getIssue({ id: 1 }))`,

  'oRPC over its own protocol, validating nothing': `import { createORPCClient } from '@orpc/client'
import { RPCLink } from '@orpc/client/fetch'
console.log(await createORPCClient(new RPCLink({ url: ${URL} })).getIssue({ id: 1 }))`,

  'openapi-fetch, validating nothing': `import createClient from 'openapi-fetch'
console.log(await createClient({ baseUrl: ${URL} }).GET('/issues/{id}', { params: { path: { id: 1 } } }))`,
}

export const appBytes = (): Promise<Record<keyof typeof APPS, number>> =>
  withFolder((folder) => {
    routelock(folder, 'compile', written(folder, 'routes.ts', fromReadme('routes.ts')), '--out', 'compiled')
    const sizes = Object.entries(APPS).map(([name, app]) => [
      name,
      gzipped(BUNDLERS.esbuild(written(folder, 'app.ts', app))),
    ])
    return Object.fromEntries(sizes)
  })

/** Routes that load their original. Between them they have every kind of body, and a class that the package exports. */
const LOADING = `import { asJson, binary, defineRoute, extensible, form, media, multipart, ndjson, response, sse, text } from '@routelock/contracts'
import * as z from 'zod'
export class Money { constructor(readonly cents: number) {} }
const Amount = z.codec(z.int(), z.instanceof(Money), { decode: (cents) => new Money(cents), encode: ({ cents }) => cents })
const Fields = z.object({ amount: asJson(Amount), state: extensible(z.enum(['open', 'paid'])) })
export const pay = defineRoute({ method: 'POST', path: '/pay', cookies: Fields, body: media({ form: form(Fields), parts: multipart(Fields), bytes: binary() }),
  responses: { 200: sse({ paid: Amount }), 201: ndjson(Amount), 202: response({ body: text(), headers: Fields }) } })`

/** The README's route, called by itself, from a package whose other routes load their originals. */
export const besideOriginalsBytes = (): Promise<[bundler: string, bytes: number][]> =>
  withFolder((folder) => {
    written(
      folder,
      'package.json',
      JSON.stringify({ name: 'api', type: 'module', sideEffects: false, exports: './dist/index.js' }),
    )
    const entryPoints = [
      written(folder, 'routes.ts', fromReadme('routes.ts')),
      written(folder, 'loading.ts', LOADING),
      written(folder, 'index.ts', "export * from './routes.js'\nexport * from './loading.js'"),
    ]
    buildSync({ entryPoints, outdir: join(folder, 'dist'), format: 'esm' })
    if (!routelock(folder, 'compile', 'index.ts', '--out', 'dist/compiled').includes('pay loads its original'))
      throw new Error('No route loads its original')
    const page = `import { send } from '@routelock/client/compiled'
import wretch from 'wretch'
import { getIssue } from './dist/compiled/index.js'
console.log(await send(wretch('/api'), getIssue, { params: { id: 1 } }))`
    return pageBytes(written(folder, 'page.ts', page))
  })
