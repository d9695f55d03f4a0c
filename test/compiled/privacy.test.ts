// Each `PRIVATE_…` is within reach of the contracts and is no part of a route. Each `PUBLIC_…` is part of one.
import { existsSync, globSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { send } from '@routelock/client/compiled'
import { expect, test, vi } from 'vitest'
import { PRELUDE, routeModule, scratch } from '../support/cli.ts'
import { compiled } from '../support/compiled.ts'
import { errorsIn } from '../support/compiler.ts'
import { scripted } from '../support/scripted.ts'

const PROJECT = {
  'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
  'PRIVATE_file.ts': `import { pool } from './pool.ts'
    export interface Row { /** PRIVATE_doc */ PUBLIC_id: number; PRIVATE_column: string }
    export type Unused = 'PRIVATE_type'
    export class Money { #PRIVATE_field = 1; private PRIVATE_member = 2; PUBLIC_method() { return 'PRIVATE_body'.length } }
    export const query = pool.concat('PRIVATE_query')`,
  'pool.ts': `export const pool = String('PRIVATE_password')`,
  'effect.ts': `Object(globalThis).connection = String('PRIVATE_effect')`,
  'commented.json': { key: 'PRIVATE_commented' },
  'settings.json': { limits: { title: 80, key: 'PRIVATE_nested' }, token: 'PRIVATE_json' },
  'config.ts': `/*! PRIVATE_licence */
    export const config = Object.freeze({ unit: 'PUBLIC_unit', key: 'PRIVATE_property', later: '' })
    export const { rate, other } = { rate: 2, other: 'PRIVATE_destructured' }
    export const states = ['open']
    states.push('PUBLIC_pushed')
    export const client = new Map([['key', 'PRIVATE_instance']])
    client.set('more', 'PRIVATE_mutation')
    export enum Hidden { a = 'PRIVATE_enum' }
    export function unused() { return 'PRIVATE_function' }`,
  'issues.ts': `${PRELUDE}
    export const list = defineRoute({ method: 'GET', path: '/PUBLIC_list', responses: { 204: null } })
    export const key = 'PRIVATE_namespace'`,
  'routes.ts': `${PRELUDE}
    // PRIVATE_comment: import settings from './commented.json'
    import './effect.ts'
    import type { Money, Row } from './PRIVATE_file.ts'
    import settings from './settings.json' with { type: 'json' }
    import { config, rate, states } from '@/config.ts'
    export * from './config.ts'
    export * as issues from './issues.ts'
    export type { Unused } from './PRIVATE_file.ts'
    export const Internal = z.object({ PRIVATE_schema: z.string() })
    z.globalRegistry.add(Internal, { description: 'PRIVATE_registered' })
    export const Id: z.ZodType<Pick<Row, 'PUBLIC_id'>> = z.object({ PUBLIC_id: z.int() })
    const handlers = { id: Id, secret: String('PRIVATE_handler') }
    export const price = defineRoute({
      method: 'POST',
      path: '/price',
      // PRIVATE_inner_comment
      body: z.object({ /** PRIVATE_field_doc */ title: z.string().max(settings.limits.title), state: z.enum(states) }),
      responses: { 200: z.int().transform((n) => n * rate + config.unit), 201: Id, 202: z.int().transform((n) => n as unknown as Money) },
    })
    export const mixed = { get: defineRoute({ method: 'GET', path: '/', responses: { 200: Id } }), key: 'PRIVATE_sibling' as const }`,
}

const outputOf = ({ path }) =>
  globSync('compiled/**/*.*', { cwd: path }).map((name) => `${name}\n${readFileSync(join(path, name), 'utf8')}`)

const markers = (texts, kind) => [...new Set(texts.join().match(new RegExp(`${kind}_\\w+`, 'g')))].sort()

test('the output has all that is part of a route and nothing else, and needs no source', {
  timeout: 120_000,
}, async () => {
  const folder = scratch()
  for (const [name, content] of Object.entries(PROJECT)) folder.write(name, content)
  expect(await folder.cli('compile', 'routes.ts', '--out', 'compiled')).toMatchObject({ code: 0, stderr: '' })
  expect(markers(outputOf(folder), 'PRIVATE')).toEqual([])
  expect(markers(outputOf(folder), 'PUBLIC')).toEqual(markers(Object.values(PROJECT), 'PUBLIC'))

  await folder.cli('snapshot', 'routes.ts')
  for (const name of Object.keys(PROJECT)) rmSync(join(folder.path, name))
  expect(await folder.cli('check', 'compiled/index.js')).toMatchObject({ code: 0, stdout: 'No changes.\n' })
  const { price } = await import(join(folder.path, 'compiled/index.js'))
  const body = { title: '', state: 'PUBLIC_pushed' }
  expect(await send((await scripted([200, '2'])).http, price, { body }).orThrow()).toBe('4PUBLIC_unit')
  expect(errorsIn([join(folder.path, 'compiled/index.d.ts')], { skipLibCheck: false })).toEqual([])
})

test.each([
  ['an assignment', 'let max = 1; max = 5'],
  ['a loop', 'let max = 0; for (const step of [2, 3]) max += step'],
  ['a callback', 'let max = 0; [2, 3].forEach((step) => { max += step })'],
  ['a function', 'let max = 0; function raise() { max = 5 }; raise()'],
  ['an argument', 'const box = { max: 0 }; const fill = (own) => { own.max = 5 }; fill(box); const { max } = box'],
  ['Object.assign', 'const box = {}; Object.assign(box, { max: 5 }); const max = box.max'],
  ['a method', 'const box = { base: 5, get() { return this.base } }; const max = box.get()'],
  ['Reflect.set', "const box = { max: 1 }; Reflect.set(box, 'max', 5); const { max } = box"],
  ['a spread', 'const base = { max: 5 }; const max = { max: 1, ...base }.max'],
])('a value that comes from %s stays', async (_, before) => {
  const { folder } = await compiled(routeModule('body: z.int().max(max)', before))
  folder.write('expected.ts', routeModule('body: z.int().max(5)'))
  expect((await folder.cli('diff', 'expected.ts', 'compiled/index.js')).stdout).toBe('No changes.\n')
})

test('a value that differs in each run is written as it was', async () => {
  expect((await compiled(routeModule('body: z.number().max(Math.random())'))).code).toBe(0)
})

const SOURCES = {
  'db.ts': `import * as z from 'zod'
    declare const process: { env: object }
    export const env = z.object({ pageMax: z.coerce.number().default(50), jwt: z.string().default('PRIVATE_jwt') }).parse(process.env)
    export namespace Db { export const states = ['a', 'b'] as const; export const password = 'PRIVATE_namespace' }
    export const limits = { page: 5, key: 'PRIVATE_indexed' }
    export const UserRow = z.object({ id: z.int(), PRIVATE_column: z.string().default('PRIVATE_default') }).describe('PRIVATE_table')
    export const plans = [{ id: 'a', price: 'PRIVATE_item' }] as const
    export const keyed = { free: { cost: 'PRIVATE_value' } }
    export enum Plan { Free = 'free', Pro = 'pro', PRIVATE_staff = 'PRIVATE_member' }
    export interface Row { id: number; PRIVATE_branded: string }
    declare const tag: unique symbol
    export type Id<T> = string & { readonly [tag]: T }
    export type Key<T> = number & { __of?: T }`,
  'routes.ts': `${PRELUDE}import { refusal } from '@routelock/contracts'
    import { Db, env, type Id, type Key, keyed, limits, Plan, plans, type Row, UserRow } from './db.ts'
    const max = (key: 'page') => limits[key]
    const fields = {
      page: z.int().max(env.pageMax).max(max('page')),
      state: z.enum(Db.states),
      user: UserRow.pick({ id: true }),
      plan: z.enum(plans.map((own) => own.id)),
      key: z.enum(Object.keys(keyed)),
      free: z.literal(Plan.Free),
      id: z.string() as unknown as z.ZodType<Id<Row>>,
      row: z.int().meta({ table: 'PRIVATE_metadata' }) as z.ZodType<Key<Pick<Row, 'PRIVATE_branded'>>>,
    }
    const responses = { 200: z.object(fields), 400: refusal(z.string(), () => 'PRIVATE_refusal') }
    const meta = { authorize: () => 'PRIVATE_meta' }
    export const quick = defineRoute({ method: 'POST', path: '/quick', meta, body: z.literal(Plan.Pro), responses })
    export const slow = defineRoute({ method: 'POST', path: '/slow', body: z.xor([z.int(), z.null()]), responses })`,
}

test('nothing is published of what a route was made from', { timeout: 120_000 }, async () => {
  const folder = scratch()
  for (const [name, content] of Object.entries(SOURCES)) folder.write(name, content)
  const { code, stdout } = await folder.cli('compile', 'routes.ts', '--out', 'compiled')
  expect([code, stdout]).toEqual([0, expect.stringContaining('slow loads its original')])
  expect(stdout).not.toContain('publishes')
  expect(markers(outputOf(folder), 'PRIVATE')).toEqual([])
  expect((await folder.cli('diff', 'routes.ts', 'compiled/index.js')).stdout).toBe('No changes.\n')
  const usage = `import type { RouteBody, RouteInput } from '@routelock/contracts'
    import type { quick } from './compiled/index.js'
    import { type Key, Plan, type Row } from './db.js'
    declare const reply: RouteBody<typeof quick, 200>
    const received: [Plan.Free, Key<Row>, string] = [reply.free, reply.row, reply.id]
    const sent: RouteInput<typeof quick>['body'] = Plan.Pro
    // @ts-expect-error
    const other: RouteInput<typeof quick>['body'] = Plan.Free`
  expect(errorsIn([folder.write('usage.ts', usage)], { declaration: false, skipLibCheck: false })).toEqual([])
})

test('a function brings only what it reads, and each piece is named', { timeout: 120_000 }, async () => {
  vi.stubEnv('SIGNING_KEY', 'PRIVATE_environment')
  const { folder, stdout } = await compiled(`${PRELUDE}import { defineVersion } from '@routelock/contracts'
    const config = { page: { max: 5, key: 'PRIVATE_sibling' }, url: 'PRIVATE_url' }
    const fits = (n) => n <= config.page.max
    const prefix = 'Bearer ' + process.env.SIGNING_KEY
    class Pool { constructor(readonly size: number, readonly url: string) {} }
    const pool = new Pool(5, 'PRIVATE_state')
    const Old = z.object({ size: defineVersion('2027-03-01').changed(z.string(), { was: z.literal('PRIVATE_was'), upgrade: () => 'PRIVATE_upgrade', downgrade: () => 'PRIVATE_was' }) })
    export const route = defineRoute({ method: 'POST', path: '/', responses: { 204: null }, body: z.object({
      size: z.int().superRefine((n) => void fits(n)),
      token: z.string().refine((token) => token !== prefix),
      id: z.int().refine((id) => id < pool.size),
      json: z.string().refine((given) => Old.safeParse(given)),
      own: z.string().refine((config) => config.url),
    }) })`)
  expect(markers(outputOf(folder), 'PRIVATE')).toEqual([])
  expect(stdout.split('\n').filter((line) => line.includes(' publishes '))).toEqual(
    expect.arrayContaining([
      'route at body.size publishes the source of `(n) => void fits(n)`, `(n) => n <= config.page.max`, and the value of config.page.max.',
      'route at body.token publishes the source of `(token) => token !== prefix`, and the value of prefix.',
      'route at body.id publishes the source of `(id) => id < pool.size`, class Pool, and the value of pool.size.',
      'route at body.json publishes the source of `(given) => Old.safeParse(given)`, and the value of Old.',
    ]),
  )
})

test('the copy of the source in older output is removed', async () => {
  const { folder } = await compiled(routeModule(''))
  const copy = folder.write('compiled/types/db.ts', '')
  await folder.cli('compile', 'routes.ts', '--out', 'compiled')
  expect(existsSync(copy)).toBe(false)
})

const ROUTE = "defineRoute({ method: 'GET', path: '/', responses: { 200: z.object({ PUBLIC_at: z.date() }) } })"

test.each([
  ['JavaScript', 'routes.js', { 'routes.js': `${PRELUDE}export const a = ${ROUTE}, key = 'PRIVATE_key'` }],
  ['a default export', 'routes.ts', { 'routes.ts': `${PRELUDE}export default { a: ${ROUTE}, key: 'PRIVATE_key' }` }],
  [
    'a build with declarations',
    'dist/index.js',
    {
      'dist/index.js': `${PRELUDE}export const a = ${ROUTE}, key = 'PRIVATE_key'\n//# sourceMappingURL=PRIVATE_map`,
      'dist/index.d.ts': `import type { Route } from '@routelock/contracts'
        import type * as z from 'zod'
        export declare const a: Route<undefined, undefined, undefined, undefined, { 200: z.ZodObject<{ PUBLIC_at: z.ZodDate }> }>
        export declare const key: 'PRIVATE_type'`,
    },
  ],
])('%s has its types, and no more', async (_, entry, files) => {
  const folder = scratch()
  for (const [name, content] of Object.entries(files)) folder.write(name, content)
  expect(await folder.cli('compile', entry, '--out', 'compiled')).toMatchObject({ code: 0, stderr: '' })
  expect(markers(outputOf(folder), 'PRIVATE')).toEqual([])
  expect(readFileSync(join(folder.path, 'compiled/index.d.ts'), 'utf8')).toMatch(/PUBLIC_at: \$\d\.ZodDate/)
})
