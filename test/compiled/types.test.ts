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

test('a compiled route has the types of its original, and no schemas', { timeout: 120_000 }, async () => {
  const { folder } = await compiled(ROUTES)
  expect(errorsIn([folder.write('usage.ts', USAGE)], { declaration: false })).toEqual([])
})

const SCHEMAS = {
  getter: 'Tree',
  annotated: 'Annotated',
  anyJson: 'z.json()',
  branded: "z.object({ id: z.string().brand<'Id'>() })",
  enumeration: 'z.object({ state: z.enum(State), one: z.literal(State.open) })',
  tuple: 'z.tuple([z.string(), z.int().optional()], z.date()).readonly()',
  template: "z.templateLiteral(['a`$', z.int()])",
  keys: "z.object({ 1: z.null(), '2': z.null(), 'a b': z.null(), new: z.null() }).catchall(z.null())",
  union: "z.discriminatedUnion('t', [z.object({ t: z.literal(-1) }), z.object({ t: z.literal('b'), n: z.bigint() })])",
  open: "extensible(z.enum(['a', 'b']))",
  transformed: 'z.string().transform((text) => ({ text, kind: 1, list: new Set([text]) }) as const)',
  generic: "z.custom<Page<Omit<Node, 'children'>>>()",
  instance: 'z.codec(z.int(), z.instanceof(Money), { decode: (n) => new Money(n), encode: ({ cents }) => cents })',
  small: 'mini.object({ at: mini.optional(mini.date()) })',
}

const RICH = `${PRELUDE}import * as mini from 'zod/mini'
enum State { open = 'open', closed = 'closed' }
interface Node { readonly name: string; note?: string; children: Node[] }
interface Page<T> { items: T[]; next: Page<T> | null }
class Money { constructor(readonly cents: number) {} plus(other: Money, ...more: Money[]): Money { return other } }
const Tree = z.object({ name: z.string(), get children() { return z.array(Tree) } })
const Annotated: z.ZodType<Node, Node> = z.lazy(() => z.object({ name: z.string(), children: z.array(Annotated) }))
${Object.entries(SCHEMAS)
  .map(
    ([name, schema]) =>
      `export const ${name} = defineRoute({ method: 'POST', path: '/${name}', body: ${schema}, responses: { 200: ${schema} } })`,
  )
  .join('\n')}`

test("the declarations have the project's own types, recursive ones included", { timeout: 120_000 }, async () => {
  const { folder } = await compiled(RICH)
  const usage = `import type { RouteBody, RouteInput } from '@routelock/contracts'
import type * as compiled from './compiled/index.js'
import type * as routes from './routes.js'
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Alike<A, B> = [A, B, 0 extends 1 & B ? 1 : 0] extends [B, A, 0] ? true : false
${Object.keys(SCHEMAS)
  .flatMap((name) =>
    [`RouteBody<typeof $.${name}, 200>`, `RouteInput<typeof $.${name}>['body']`].map(
      // Two declarations of an enum are compatible, but never identical.
      (type) =>
        `true satisfies ${name === 'enumeration' ? 'Alike' : 'Equal'}<${type.replace('$', 'routes')}, ${type.replace('$', 'compiled')}>`,
    ),
  )
  .join('\n')}
true satisfies Equal<RouteBody<typeof compiled.getter, 200>['children'][0]['children'][0]['name'], string>`
  const options = { declaration: false, skipLibCheck: false, exactOptionalPropertyTypes: true }
  expect(errorsIn([folder.write('usage.ts', usage)], options)).toEqual([])
})
