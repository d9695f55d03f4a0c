import { expect, test } from 'vitest'
import { PRELUDE } from '../support/cli.ts'
import { compiled } from '../support/compiled.ts'
import { errorsIn } from '../support/compiler.ts'

const ROUTES = `${PRELUDE}
const Row = z.object({ at: z.date(), n: z.string().transform(Number), state: z.enum(['a', 'b']).default('a') })
const group = defineGroup({ extensible: true, params: z.object({ org: z.string() }), path: ({ org }) => '/' + org, security: [{ key: { type: 'apiKey', in: 'header', name: 'key' } }], responses: { 401: null } })
export const plain = defineRoute({ method: 'GET', path: '/', responses: { 200: Row, '4xx': z.string() } })
export const grouped = group.route({ method: 'POST', path: '/a', query: z.object({ q: z.int().optional() }), headers: z.object({ h: z.string() }), cookies: z.object({ c: z.string() }), body: Row, responses: { 200: response({ body: Row, headers: z.object({ at: z.date() }) }) } })
export const kinds = defineRoute({ method: 'POST', path: '/b', body: multipart(z.object({ f: z.file() })), responses: { 200: sse({ row: Row }), 201: ndjson(Row), 202: binary(), 203: media({ 'application/json': Row, 'text/csv': text() }), 206: form(Row) } })
export const narrowed = { one: narrow(defineRoute({ method: 'GET', path: '/c', responses: { 200: Row } }), { 200: { at: true } }) }`

const USAGE = `import * as main from '@routelock/client'
import * as thin from '@routelock/client/compiled'
import wretch from 'wretch'
import * as compiled from './compiled/index.js'
import * as routes from './routes.js'

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Of<F extends (...args: never[]) => unknown> = [Parameters<F>, Extract<Awaited<ReturnType<F>>, { ok: true }>, Awaited<ReturnType<F>> extends { status: infer S } ? S : never]
const [a, b, c] = [main.createClient(wretch(), routes), thin.createClient(wretch(), compiled), main.createClient(wretch(), compiled)]
${['plain', 'grouped', 'kinds', 'narrowed.one'].map((name) => `true satisfies Equal<Of<typeof a.${name}>, Of<typeof b.${name}>> & Equal<Of<typeof a.${name}>, Of<typeof c.${name}>>`).join('\n')}
true satisfies Equal<keyof typeof main, keyof typeof thin>
false satisfies Equal<Of<typeof a.plain>, Of<typeof b.grouped>>
// @ts-expect-error: it has no schemas
compiled.grouped.body.parse({})
// @ts-expect-error
compiled.grouped.query.shape`

test('a compiled route has the types of its original, and no schemas', async () => {
  const { folder } = await compiled(ROUTES)
  expect(errorsIn([folder.write('usage.ts', USAGE)], { declaration: false })).toEqual([])
})
