// `definitions.js` and `original.js` are written from values. The source that made those values is the oracle.
import { execFileSync } from 'node:child_process'
import { globSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { send } from '@routelock/client'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import { PRELUDE, routeModule, scratch } from '../support/cli.ts'
import { compiled } from '../support/compiled.ts'
import { errorsIn } from '../support/compiler.ts'

const answering = (body) => wretch('http://local').fetchPolyfill(async () => Response.json(body))

const HELPERS = `${PRELUDE}import * as mini from 'zod/mini'
import { basename } from 'node:path'
import { defineVersion, propertyCount } from '@routelock/contracts'
const isEven = (n) => n === 0 || isOdd(n - 1)
function isOdd(n) { return n !== 0 && isEven(n - 1) }
const units = { base: 10, scale(n) { return n * this.base }, get twice() { return this.base * 2 } }
const table = new Map([[1, new Set(['a'])]])
const ring = { name: 'ring' }; ring.next = ring
const [format, encoder, mark] = [new Intl.NumberFormat('de'), new TextEncoder(), Symbol('mark')]
const marked = { [mark]: 'found' }
const START = { at: 3 }
class Base { static start = START.at; constructor(n) { this.n = n + Base.start } }
const mixed = (Class) => class extends Class {}
class Sum extends mixed(class extends Base {}) { total() { return this.n + Sum.extra } }
Sum.extra = 4
const one = new Sum(1)
const add = ((a, b) => a + b).bind(null, 2)
const march = defineVersion('2027-03-01')
export const Named = z.object({ n: z.int() }).describe('Named')
export const Marked = z.looseObject({ to: march.renamed('from', z.int()), gone: march.removed(z.int().optional()) })
export const Tree = z.object({ get kids() { return z.array(Tree).refine((kids) => !kids.length || Tree.shape.kids) } })`

/** Each schema, and the replies that it is given. */
const CASES = {
  mutual: ['z.int().refine(isEven, "Odd")', 2, 3],
  methods: ['z.int().transform((n) => units.scale(n) + units.twice)', 2],
  collections: ['z.int().transform((n) => [...table.get(n), ring.next.next.name, marked[mark]])', 1],
  platform: ['z.number().transform((n) => [format.format(n), encoder.encode("é").length, basename("a/b")])', 1234.5],
  classes: ['z.int().transform((n) => new Sum(n).total() + one.total())', 1],
  bound: ['z.int().transform(add)', 1],
  context: ['z.int().transform((n, { issues }) => n || (issues.push({ code: "custom", input: n }), z.NEVER))', 1, 0],
  issues: ['z.int().superRefine((n, context) => void (isEven(n) || context.addIssue("Odd")))', 2, 1],
  bare: ['mini.int().check((payload) => void (payload.value *= START.at))', 2],
  words: ['z.stringbool({ truthy: ["ja"] })', 'ja', 'yes'],
  zods: [
    'z.tuple([z.stringbool(), z.string().slugify().min(2, "Short"), z.int().catch(7)])',
    ['on', 'A b', ''],
    ['', '', 1],
  ],
  defaults: ['z.object({ a: z.array(z.int()).default([1]), b: z.int().default(() => START.at) })', {}],
  keywords: [
    'z.record(z.string(), z.array(z.int()).check(uniqueItems())).check(propertyCount({ max: 1 }))',
    { a: [1, 1], b: [] },
  ],
  open: ['extensible(z.enum(["a"])).describe("Open")', 'a', 'b'],
  named: [
    'z.tuple([Named, Named.describe("Copy"), Marked.describe("Marked")])',
    [{ n: 1 }, { n: 1 }, { to: 1, gone: 'x', more: 1 }],
  ],
  recursive: ['Tree', { kids: [{ kids: [] }] }, { kids: [1] }],
  date: ['z.instanceof(Date).refine((at) => +at > START.at)', '2027-01-01T00:00:00Z', '1970-01-01T00:00:00Z'],
}

test('a written route reads replies as its source does, and has the same snapshot', { timeout: 120_000 }, async () => {
  const declarations = Object.entries(CASES).map(
    ([name, [schema]]) =>
      `export const ${name} = defineRoute({ method: 'GET', path: '/${name}', responses: { 200: ${schema}, 201: z.xor([z.int(), z.null()]) } })`,
  )
  const { folder, routes } = await compiled([HELPERS, ...declarations].join('\n'))
  const source = await import(join(folder.path, 'routes.ts'))
  const read = async (route, reply) => {
    const { status, body, issues } = await send(answering(reply), route)
    return { status, body: issues ? undefined : body, issues }
  }
  for (const [name, [, ...replies]] of Object.entries(CASES))
    for (const reply of replies) expect(await read(routes[name], reply), name).toEqual(await read(source[name], reply))

  async function snapshotOf(module) {
    expect((await folder.cli('snapshot', module, '--overwrite')).code).toBe(0)
    // Compiled output keeps a route's date, and none of its marks.
    const withoutMarks = (key, value) => (key === 'marks' ? undefined : value)
    const { paths, components } = JSON.parse(readFileSync(join(folder.path, 'routelock.json'), 'utf8'), withoutMarks)
    return { paths, components }
  }
  // Node's own functions fill in their closures when they are first looked at, which changes their fingerprints once.
  await snapshotOf('routes.ts')
  expect(await snapshotOf('compiled/index.js')).toEqual(await snapshotOf('routes.ts'))
})

const HIDDEN = `const unrelated = String('PRIVATE_unrelated')
class Rate {
  #n; #list = [2]; static count = 0
  constructor({ n }) { this.#n = n; Rate.count++ }
  of(n) { return n * this.#n }
  raise() { this.#n += 1 }
}
class Plain extends Rate { constructor(options) { super({ n: options.n }); this.name = options.name.trim() } }
class Taxed extends Plain { #tax = new Map([['a', 10n]]); #add(n) { return n + Number(this.#tax.get('a')) } of(n) { return this.#add(super.of(n)) } }
const rate = new Rate({ n: 2 })
rate.raise()
const env = new Proxy({ max: 5, key: 'PRIVATE_sibling' }, { get: (target, key) => target[key.toLowerCase()] })
const words = new Proxy({}, { get: (_, key) => key.toUpperCase() })
const doubled = new Proxy((n) => n, { apply: (own, _, [n]) => own(n) * 2 })`

test.each([
  ['an instance with private fields', 'rate.of(n)', '', 6],
  [
    'one whose parents have constructors',
    'taxed.of(n) + taxed.name',
    "const taxed = new Taxed({ n: 4, name: ' a ' })",
    '18a',
  ],
  ['a member of a Proxy', 'n + env.MAX', '', 7],
  ['a whole Proxy', "words['n' + n] + doubled(n)", '', 'N24'],
])('%s is made again, and brings nothing else', async (_, expression, more, expected) => {
  const { routes, folder } = await compiled(
    routeModule(`responses: { 200: z.int().transform((n) => ${expression}) }`, `${HIDDEN}\n${more}`),
  )
  rmSync(join(folder.path, 'routes.ts'))
  expect(await send(answering(2), routes.route).orThrow()).toBe(expected)
  for (const file of globSync(`${folder.path}/compiled/*`)) expect(readFileSync(file, 'utf8')).not.toContain('PRIVATE')
})

test("a route with a value that cannot be made again is imported, from the package's entry if there is one", async () => {
  const folder = scratch()
  const before = "const rate = Promise.resolve(3); const unrelated = String('PRIVATE')"
  const entry = folder.write(
    'src/index.ts',
    routeModule('responses: { 200: z.int().transform(async (n) => n * await rate) }', before),
  )
  folder.write('package.json', { name: 'rates', type: 'module', exports: './dist/index.js' })
  for (const [out, specifier] of [
    ['first', '../src/index.ts'],
    ['second', '../dist/index.js'],
  ]) {
    const { stdout } = await folder.cli('compile', 'src/index.ts', '--out', out)
    expect(stdout).toContain(
      `uses an instance of Promise with private state, so its route is imported from ${specifier}.`,
    )
    const { route } = await import(join(folder.path, out, 'index.js'))
    expect(await send(answering(2), route).orThrow()).toBe(6)
    for (const file of globSync(`${folder.path}/${out}/*`)) expect(readFileSync(file, 'utf8')).not.toContain('PRIVATE')
    buildSync({ entryPoints: [entry], outdir: join(folder.path, 'dist'), format: 'esm' })
  }
})

test("a constant of the package's entry keeps its identity, and an entry that needs Node is named", async () => {
  const folder = scratch()
  folder.write('package.json', { name: 'states', type: 'module', exports: './dist/index.js' })
  const before = `export { readFileSync } from 'node:fs'
    export const State = Object.freeze({ open: Object.freeze({ label: 'Open' }) })`
  const entry = folder.write(
    'src/index.ts',
    routeModule('responses: { 200: z.null().transform(() => State.open) }', before),
  )
  buildSync({ entryPoints: [entry], outdir: join(folder.path, 'dist'), format: 'esm' })
  const { stdout } = await folder.cli('compile', 'src/index.ts', '--out', 'dist/compiled')
  expect(stdout).toContain("imports your package's entry, which needs node:fs")
  const [{ State }, { route }] = ['../dist/index.js', '../dist/compiled/index.js'].map((file) =>
    createRequire(entry)(file),
  )
  expect(await send(answering(null), route).orThrow()).toBe(State.open)
})

test("a message follows what an app changes through the package's entry", async () => {
  const folder = scratch()
  folder.write('package.json', { name: 'words', type: 'module', exports: './dist/index.js' })
  const entry = folder.write(
    'src/index.ts',
    `${PRELUDE}export const words = { empty: 'Empty' }
    let long = 'Long'
    export const translate = () => { long = 'Lang' }
    const post = (path, body) => defineRoute({ method: 'POST', path, body, responses: { 204: null } })
    export const a = post('/a', z.string().min(1, { error: () => words.empty }))
    export const b = post('/b', z.string().max(0, { error: () => long }))`,
  )
  buildSync({ entryPoints: [entry], outdir: join(folder.path, 'dist'), format: 'esm' })
  const { stdout } = await folder.cli('compile', 'src/index.ts', '--out', 'dist/compiled')
  expect(stdout).toContain('a loads its original: at body, its message uses something from outside itself (words).')
  const [own, routes] = ['../dist/index.js', '../dist/compiled/index.js'].map((file) => createRequire(entry)(file))
  own.words.empty = 'Leer'
  own.translate()
  const messageOf = async (route, body) => (await send(answering(), route, { body })).issues[0].message
  expect([await messageOf(routes.a, ''), await messageOf(routes.b, 'x')]).toEqual(['Leer', 'Lang'])
})

test('a function that reads a member which is not there brings no other, and compiles', async () => {
  const { stdout, folder } = await compiled(
    routeModule('body: z.int().refine((n) => n < (config.max ?? 5))', "const config = { key: 'PRIVATE' }"),
  )
  expect(stdout).toContain('A snapshot of the output has other code for / than one of the source')
  expect(readFileSync(join(folder.path, 'compiled/definitions.js'), 'utf8')).not.toContain('PRIVATE')
})

test("an older catch is refused, since it would need a version's conversions", async () => {
  const source = `${PRELUDE}import { atVersion, defineVersion } from '@routelock/contracts'
    const size = defineVersion('2027-03-01').changed(z.string(), { was: z.int(), upgrade: String, downgrade: Number })
    const route = defineRoute({ method: 'GET', path: '/', responses: { 200: z.object({ size }).catch({ size: '1' }) } })
    export const older = atVersion({ route }, '2027-01-01')`
  await expect(compiled(source)).rejects.toThrow('older.route at responses.200 uses an older form of a catch()')
})

test("a route that loads its original has the module's z.config", { timeout: 120_000 }, async () => {
  const folder = scratch()
  const before = "z.config({ customError: ({ expected }) => (expected ? 'Custom' : undefined), ...z.locales.de() })"
  folder.write(
    'routes.ts',
    routeModule('body: z.tuple([z.string(), z.int().max(1)]), responses: { 200: z.xor([z.int(), z.null()]) }', before),
  )
  await folder.executable('compile', 'routes.ts', '--out', 'compiled')
  // The settings are global, so they are tried in a process of their own.
  const script = `import { send } from '@routelock/client/compiled'
    import wretch from 'wretch'
    import { route } from './compiled/index.js'
    console.log((await send(wretch(), route, { body: [1, 2] })).issues.map(({ message }) => message).join())`
  expect(`${execFileSync(process.execPath, [folder.write('call.mjs', script)])}`).toMatch(/^Custom,Zu groß/)
})

const MONEY = `${PRELUDE}
export enum Currency { Eur = 'eur', Usd = 'usd' }
export class Money { #cents: number; constructor(cents: number) { this.#cents = cents } get cents() { return this.#cents } }
const Amount = z.codec(z.int(), z.instanceof(Money), { decode: (cents) => new Money(cents), encode: ({ cents }) => cents })
export const pay = defineRoute({ method: 'POST', path: '/', body: z.object({ amount: Amount }), responses: { 200: z.object({ left: Amount, currency: z.enum(Currency) }) } })`

test("a class or an enum that the package's entry exports exists once", { timeout: 120_000 }, async () => {
  const folder = scratch()
  folder.write('package.json', { name: 'money', type: 'module', exports: { '.': './dist/index.js' } })
  const entry = folder.write('src/index.ts', MONEY)
  const compile = async () => (await folder.cli('compile', 'src/index.ts', '--out', 'dist/compiled')).stdout
  const unbuilt = await compile()
  for (const line of [
    'body.amount has a second class Money',
    'left has a second class Money',
    'currency has a second enum Currency',
  ])
    expect(unbuilt).toContain(line)

  buildSync({ entryPoints: [entry], outdir: join(folder.path, 'dist'), format: 'esm' })
  folder.write('dist/index.d.ts', "export * from '../src/index.js'")
  expect(await compile()).not.toContain('a second')
  // The test runner's `import` would make a copy of its own.
  const [{ Money }, { pay }] = ['../dist/index.js', '../dist/compiled/index.js'].map((file) =>
    createRequire(entry)(file),
  )
  const reply = await send(answering({ left: 2, currency: 'eur' }), pay, { body: { amount: new Money(1) } }).orThrow()
  expect(reply.left).toBeInstanceOf(Money)
  const usage = `import type { RouteBody } from '@routelock/contracts'
    import type { pay } from './dist/compiled/index.js'
    import { Currency, type Money } from './dist/index.js'
    export function cents({ left, currency }: RouteBody<typeof pay, 200>): Money {
      switch (currency) { case Currency.Eur: return left; case Currency.Usd: return left }
    }`
  expect(errorsIn([folder.write('usage.ts', usage)], { declaration: false, skipLibCheck: false })).toEqual([])
})
