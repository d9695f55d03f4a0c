// Source files with many routes. Each route has its own params, query, body and answer, and shares an error.

export const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')

export const schemas = (count: number): string => `import * as z from 'zod'
const Missing = z.object({ message: z.string() })
${times(
  count,
  (n) => `const P${n} = z.object({ id${n}: z.string() })
const Q${n} = z.object({ page${n}: z.number().optional() })
const B${n} = z.object({ title${n}: z.string(), count: z.number(), labels: z.array(z.string()) })
const R${n} = z.object({ id: z.number(), title${n}: z.string(), open: z.boolean() })`,
)}
`

/** The same schemas with ten versions. The answer of every `nth` route has a renamed field. */
export const marked = (count: number, nth: number): string => `import { defineVersion } from '@routelock/contracts'
${times(10, (n) => `const v${n} = defineVersion('2027-01-1${n}')`)}
${schemas(count).replace(/(const R(\d+) = .*)open: z\.boolean\(\)/g, (line, start, n) =>
  n % nth ? line : `${start}open: v${(n / nth) % 10}.renamed('isOpen', z.boolean())`,
)}`

const input = (n: number) => ({
  params: `{ id${n}: 'a' }`,
  query: `{ page${n}: 1 }`,
  body: `{ title${n}: 'a', count: 1, labels: [] }`,
})
const fields = (n: number) =>
  Object.entries(input(n))
    .map(([part, value]) => `${part}: ${value}`)
    .join(', ')

export const contractsSource = (count: number): string => `${schemas(count)}
import { defineRoute } from '@routelock/contracts'
export const routes = {
${times(count, (n) => `r${n}: defineRoute({ method: 'POST', params: P${n}, path: ({ id${n} }) => \`/r${n}/\${id${n}}\`, query: Q${n}, body: B${n}, responses: { 200: R${n}, 404: Missing } }),`)}
}
`

const callOf = (caller: string, n: number, name: string) =>
  `export async function ${name}(): Promise<string> { const r = await ${caller}({ ${fields(n)} }); return r.status === 200 ? r.body.title${n} : '' }`

const grouped = (count: number) => `import { defineGroup } from '@routelock/contracts'
const group = defineGroup({ responses: { 404: Missing } }).group({
  params: z.object({ project: z.string() }),
  path: ({ project }) => \`/projects/\${project}\`,
  security: [{ bearer: { type: 'http', scheme: 'bearer' } }],
})
export const routes = {
${times(count, (n) => `r${n}: group.route({ method: 'POST', params: P${n}, path: ({ id${n} }) => \`/r${n}/\${id${n}}\`, query: Q${n}, body: B${n}, responses: { 200: R${n} } }),`)}
}`

const FILE_SIZE = 50

/**
 * One client over many files of routes, by file name. In a single file the time would be TypeScript's own: its
 * flow analysis is quadratic in the number of top-level constants, whatever they hold.
 */
export function splitProject(count: number): Record<string, string> {
  const groups = Array.from({ length: count / FILE_SIZE }, (_, index) => `g${index}`)
  const client = `import { createClient } from '@routelock/client'
import wretch from 'wretch'
${groups.map((group) => `import { routes as ${group} } from './${group}.js'`).join('\n')}
const api = createClient(wretch(), { ${groups.join(', ')} })
${groups.map((group) => times(FILE_SIZE, (n) => callOf(`api.${group}.r${n}`, n, `${group}c${n}`))).join('\n')}`
  return { ...Object.fromEntries(groups.map((group) => [group, contractsSource(FILE_SIZE)])), client }
}

/** Each defines the routes, calls each once and reads a field of its answer. The first has the schemas and their types alone. */
export const PROJECTS = {
  schemas: (count: number): string => `${schemas(count)}
${times(
  count,
  (n) => `export const p${n}: z.input<typeof P${n}> = ${input(n).params}
export const q${n}: z.input<typeof Q${n}> = ${input(n).query}
export const b${n}: z.input<typeof B${n}> = ${input(n).body}
export const r${n} = (answer: z.output<typeof R${n}>): string => answer.title${n}`,
)}`,

  Routelock: (count: number): string => `${contractsSource(count)}
import { createClient } from '@routelock/client'
import wretch from 'wretch'
const api = createClient(wretch(), routes)
${times(count, (n) => callOf(`api.r${n}`, n, `c${n}`))}`,

  'Routelock, extensible': (count: number): string =>
    PROJECTS.Routelock(count).replaceAll("method: 'POST',", "extensible: true, method: 'POST',"),

  'Routelock, with a renamed, a changed and a removed field': (count: number): string =>
    `import { defineVersion } from '@routelock/contracts'
const march = defineVersion('2027-03-01')
${PROJECTS.Routelock(count)}`
      .replaceAll(
        'open: z.boolean()',
        "open: march.renamed('isOpen', z.boolean()), gone: march.removed(z.boolean(), { fill: true })",
      )
      .replaceAll(
        'count: z.number()',
        'count: march.changed(z.number(), { was: z.string(), upgrade: (text) => text.length })',
      ),

  'Routelock, in a group': (count: number): string => `${schemas(count)}
import { createClient } from '@routelock/client'
import wretch from 'wretch'
${grouped(count)}
const api = createClient(wretch(), routes)
${times(count, (n) => callOf(`api.r${n}`, n, `c${n}`).replace('params: {', "params: { project: 'a',"))}`,

  'Routelock, in a group, implemented behind guards': (count: number): string => `${schemas(count)}
${grouped(count)}
import { defineGuard, defineMiddleware, enforceSecurity, implement } from '@routelock/server-adapter'
const bearer = defineGuard(({ header }) => (header('authorization') ? { context: { user: 'a' } } : { status: 404, body: { message: '' } }))
const timing = defineMiddleware((_, next) => next({ context: { start: 1 } }))
export const service = implement(routes, {
${times(count, (n) => `r${n}: ({ body, context }) => ({ status: 200, body: { id: context.start, title${n}: body.title${n} + context.user, open: true } }),`)}
}, { guards: [enforceSecurity({ bearer }), timing] })`,

  'ts-rest': (count: number): string => `${schemas(count)}
import { initClient, initContract } from '@ts-rest/core'
const contract = initContract().router({
${times(count, (n) => `r${n}: { method: 'POST', path: '/r${n}/:id${n}', pathParams: P${n}, query: Q${n}, body: B${n}, responses: { 200: R${n}, 404: Missing } },`)}
})
const api = initClient(contract, { baseUrl: '' })
${times(count, (n) => callOf(`api.r${n}`, n, `c${n}`))}`,

  oRPC: (count: number): string => `${schemas(count)}
import { type ContractRouterClient, oc } from '@orpc/contract'
const contract = {
${times(count, (n) => `r${n}: oc.route({ method: 'POST', path: '/r${n}/{id${n}}', inputStructure: 'detailed' }).errors({ NOT_FOUND: { data: Missing } }).input(z.object({ params: P${n}, query: Q${n}, body: B${n} })).output(R${n}),`)}
}
declare const api: ContractRouterClient<typeof contract>
${times(count, (n) => `export async function c${n}(): Promise<string> { return (await api.r${n}({ ${fields(n)} })).title${n} }`)}`,
}
