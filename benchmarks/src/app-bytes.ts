// What a browser downloads for the README's client, beside the same call written in other ways.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BUNDLERS, gzipped, routelock, written } from './browser-app.ts'
import { HOME, withFolder } from './scratch.ts'

export const APP_BYTES_BUDGET = 1.85
export const COMPILED_BYTES_BUDGET = 14_000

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
