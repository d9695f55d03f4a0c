// Source files with many routes. Each route has its own params, query, body and answer, and shares an error.

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')

const schemas = (count: number) => `import { z } from 'zod'
const Missing = z.object({ message: z.string() })
${times(
  count,
  (n) => `const P${n} = z.object({ id${n}: z.string() })
const Q${n} = z.object({ page${n}: z.number().optional() })
const B${n} = z.object({ title${n}: z.string(), count: z.number(), labels: z.array(z.string()) })
const R${n} = z.object({ id: z.number(), title${n}: z.string(), open: z.boolean() })`,
)}
`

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
${times(count, (n) => `export async function c${n}(): Promise<string> { const r = await api.r${n}({ ${fields(n)} }); return r.status === 200 ? r.body.title${n} : '' }`)}`,

  'ts-rest': (count: number): string => `${schemas(count)}
import { initClient, initContract } from '@ts-rest/core'
const contract = initContract().router({
${times(count, (n) => `r${n}: { method: 'POST', path: '/r${n}/:id${n}', pathParams: P${n}, query: Q${n}, body: B${n}, responses: { 200: R${n}, 404: Missing } },`)}
})
const api = initClient(contract, { baseUrl: '' })
${times(count, (n) => `export async function c${n}(): Promise<string> { const r = await api.r${n}({ ${fields(n)} }); return r.status === 200 ? r.body.title${n} : '' }`)}`,

  oRPC: (count: number): string => `${schemas(count)}
import { type ContractRouterClient, oc } from '@orpc/contract'
const contract = {
${times(count, (n) => `r${n}: oc.route({ method: 'POST', path: '/r${n}/{id${n}}', inputStructure: 'detailed' }).errors({ NOT_FOUND: { data: Missing } }).input(z.object({ params: P${n}, query: Q${n}, body: B${n} })).output(R${n}),`)}
}
declare const api: ContractRouterClient<typeof contract>
${times(count, (n) => `export async function c${n}(): Promise<string> { return (await api.r${n}({ ${fields(n)} })).title${n} }`)}`,
}
