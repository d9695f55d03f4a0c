// Each `PRIVATE_…` is within reach of the contracts and is no part of a route. Each `PUBLIC_…` is part of one.
import { existsSync, globSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { send } from '@routelock/client/compiled'
import { expect, test } from 'vitest'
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
  ['a spread', 'const base = { max: 5 }; const max = { max: 1, ...base }.max'],
])('a value that comes from %s stays', async (_, before) => {
  const { folder } = await compiled(routeModule('body: z.int().max(max)', before))
  folder.write('expected.ts', routeModule('body: z.int().max(5)'))
  expect((await folder.cli('diff', 'expected.ts', 'compiled/index.js')).stdout).toBe('No changes.\n')
})

test('a side effect that cannot be followed is an error, and a value that differs in each run is not', async () => {
  const hidden = "const box = { max: 1 }; Reflect.set(box, 'max', 5)"
  await expect(compiled(routeModule('body: z.int().max(box.max)', hidden))).rejects.toThrow('depend on a side effect')
  expect((await compiled(routeModule('body: z.number().max(Math.random())'))).code).toBe(0)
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
