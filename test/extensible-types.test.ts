// What arrives at the client of an extensible route, against what the compiler says of it.
import { send } from '@routelock/client'
import { defineRoute } from '@routelock/contracts'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { PRELUDE, scratch } from './support/cli.ts'
import { declarationsOf, errorsIn, hoversIn } from './support/compiler.ts'
import { runs } from './support/runs.ts'

/** Each is the source of a schema, with values that a later server may send for it. */
const LEAVES = [
  ["z.enum(['a', 'b'])", 'a', 'c'],
  ["z.enum(['a'])", 'a', 'c'],
  ['z.enum({ A: 1, B: 2 })', 1, 3],
  ["z.literal('a')", 'a', 'c'],
  ["z.literal(['a', 1])", 1, 'c', 3],
  ["z.union([z.literal('a'), z.literal('b'), z.boolean()])", true, 'c'],
  ["z.string().pipe(z.enum(['a', 'b']))", 'a', 'c'],
  ["z.enum(['a', 'b']).transform(String)", 'a', 'c'],
  ["z.enum(['a', 'b']).catch('a')", 'b', 'c'],
  ['z.string().max(1)', 'a', 'long'],
  ['z.date()', '2027-01-01'],
]

const tagged = (...members) => `z.discriminatedUnion('kind', [${members.map((fields) => `z.object({ ${fields} })`)}])`
const ofKinds = (value) => ['x', 'y', 'new'].map((kind) => ({ kind, value }))

const AROUND = [
  (item) => [`z.object({ a: ${item}, b: z.int().optional() })`, (a) => [{ a }]],
  (item) => [`z.looseObject({ a: ${item} })`, (a) => [{ a, b: 1 }]],
  (item) => [`z.object({}).catchall(${item})`, (a) => [{ a }]],
  (item) => [`z.array(${item})`, (value) => [[value]]],
  (item) => [`z.array(${item}).readonly()`, (value) => [[value]]],
  (item) => [`z.tuple([z.int(), ${item}])`, (value) => [[1, value]]],
  (item) => [`z.record(z.enum(['a']), ${item})`, (a) => [{ a, b: a }]],
  (item) => [`z.object({ a: ${item}.nullish() })`, (a) => [{ a }, { a: null }, {}]],
  (item) => [`z.lazy(() => ${item})`, (value) => [value]],
  (item) => [`z.union([z.object({ a: ${item} }), z.int()])`, (a) => [{ a }, 1]],
  (item) => [`z.object({ a: ${item} }).and(z.object({ b: z.int() }))`, (a) => [{ a, b: 1 }]],
  (item) => [`z.object({ a: ${item} }).transform(({ a }) => ({ b: a }))`, (a) => [{ a }]],
  (item) => [tagged(`kind: z.literal('x'), value: ${item}`), ofKinds],
  (item) => [tagged(`kind: z.enum(['x', 'y']), value: ${item}`), ofKinds],
  (item) => [
    tagged(`kind: z.literal('x'), value: ${item}`, "kind: z.literal('y'), v: z.literal(1).optional()"),
    ofKinds,
  ],
]

const cases = fc
  .tuple(fc.constantFrom(...LEAVES), fc.array(fc.constantFrom(...AROUND), { maxLength: 3 }))
  .map(([leaf, layers]) =>
    layers.reduce(([item, ...values], layer) => {
      const [source, around] = layer(item)
      return [source, ...values.flatMap(around)]
    }, leaf),
  )

const sourceOf = (value) =>
  JSON.stringify(value, function (key, member) {
    return this[key] instanceof Date ? '$date' : member
  }).replaceAll('"$date"', 'new Date()')

async function arrivals(source, values) {
  const route = defineRoute({
    method: 'GET',
    path: '/',
    extensible: true,
    responses: { 200: new Function('z', `return ${source}`)(z) },
  })
  const read = (value) =>
    send(
      wretch('http://local').fetchPolyfill(async () => Response.json(value)),
      route,
      {},
      { onWarning() {} },
    )
  return (await Promise.all(values.map(read))).flatMap((result) => (result.ok ? sourceOf(result.body) : []))
}

test('each value that arrives fits its type: as written, annotated, and from a published declaration', async () => {
  const folder = scratch()
  const generated = fc.sample(cases, runs({ quick: 25, full: 250 }))
  const contracts = generated.map(
    ([source], n) => `const S${n} = ${source}
const A${n}: z.ZodType<z.output<typeof S${n}>> = S${n}
export const r${n} = api.route({ method: 'PUT', path: '/${n}', body: A${n}, responses: { 200: S${n}, 201: A${n}, 202: json(S${n}) } })`,
  )
  const file = folder.write(
    'contracts.mts',
    `${PRELUDE}const api = defineGroup({ extensible: true })\n${contracts.join('\n')}`,
  )
  folder.write('published.d.mts', declarationsOf(file))
  const lines = []
  for (const [n, [source, ...values]] of generated.entries())
    for (const value of await arrivals(source, values))
      for (const type of [200, 201, 202]
        .map((status) => `RouteBody<typeof api.r${n}, ${status}>`)
        .concat(`RouteInput<typeof api.r${n}>['body']`))
        lines.push(`fits<${type}>(${value}) // ${source}`)
  const app = (from) => `import type { RouteBody, RouteInput } from '@routelock/contracts'
import type * as api from './${from}.mjs'
declare function fits<T>(value: T): void\n${lines.join('\n')}`
  expect(errorsIn(['contracts', 'published'].map((from) => folder.write(`${from}-app.mts`, app(from))))).toEqual([])
  expect(lines.filter((line) => line.includes('"unknown"')).length).toBeGreaterThan(generated.length)
}, 300_000)

test('a switch meets the unknown member, known members narrow, and hovers are plain', () => {
  const file = scratch().write(
    'app.mts',
    `${PRELUDE}import { send } from '@routelock/client'
import { implement } from '@routelock/server-adapter'
import wretch from 'wretch'
import * as mini from 'zod/mini'
const State = z.enum(['open', 'closed'])
const Item = ${tagged("kind: z.literal('note'), text: z.string()", "kind: z.literal('poll'), state: State")}
type Tree = { state: 'open' | 'closed'; item: z.output<typeof Item>; children: Tree[] }
const Tree: z.ZodType<Tree> = z.lazy(() => z.object({ state: State, item: Item, children: z.array(Tree) }))
const Issue = z.object({ id: z.int(), type: z.literal('issue'), state: State, item: Item.optional() })
const api = defineGroup({ extensible: true }).group({ params: z.object({ state: State }), path: ({ state }) => \`/\${state}\` })
const responses = { 200: Issue, 201: Tree, 202: sse({ a: mini.object({ a: mini.enum(['a']) }) }), 203: response({ headers: z.object({ a: State }) }) }
const route = api.route({ method: 'PUT', path: '/', body: Issue, responses })
const params = { state: { unknown: 'archived' } }
declare const body: z.input<typeof Issue>
const result = await send(wretch(), route, { params, body })
if (result.status === 200) {
  const /* hover */ state = result.body.state
  const type: 'issue' = result.body.type
  send(wretch(), route, { params, body: result.body })
  // @ts-expect-error the state may be unknown
  const known: 'open' | 'closed' = state
}
if (result.status === 201)
  for (const { item } of result.body.children)
    switch (item.kind) {
      case 'note': item.text.length; break
      case 'poll': /* hover */ item; break
      default: item.kind.unknown.length, item.unknown.anything
    }
if (result.status === 202) for await (const { /* hover */ data } of result.body);
if (result.status === 203) result.headers.a = { unknown: 'a' }
const /* hover */ narrowed = await send(wretch(), narrow(route, { 200: { state: true } }), { params, body }).then((own) => own.status === 200 && own.body)
// @ts-expect-error a route's own value wins
send(wretch(), api.route({ method: 'GET', path: '/', extensible: false, responses }), { params })
implement({ route }, { route: ({ body }) => ({ status: 200, body: { ...body, state: params.state } }) })
implement({ route }, { route: ({ body }) => ({ status: 200, body }) })
`,
  )
  expect(errorsIn([file])).toEqual([])
  const state = '"open" | "closed" | UnknownValue<string>'
  expect(hoversIn(file)).toEqual([
    `const state: ${state}`,
    `const item: { kind: "poll"; state: ${state}; }`,
    'const data: { a: "a" | UnknownValue<string>; }',
    expect.stringMatching(/^const narrowed: false \| \{ state: [^{]*UnknownValue<string>; \}$/),
  ])
})
