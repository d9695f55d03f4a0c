// For each thing that a schema can hold, the output behaves as the original does, or `compile` names the field.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { send } from '@routelock/client'
import { send as sendCompiled } from '@routelock/client/compiled'
import { implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { expect, test, vi } from 'vitest'
import wretch from 'wretch'
import { PRELUDE, routeModule, scratch } from '../support/cli.ts'
import { compiled } from '../support/compiled.ts'
import { sampleInQuickRun } from '../support/runs.ts'

sampleInQuickRun()

const HELPERS = `${PRELUDE}import { atVersion, defineVersion } from '@routelock/contracts'
const DIGITS = /^\\d+$/
const isNumeric = (text) => DIGITS.test(text)
const isEven = (n) => n % 2 === 0
const SIZES = Object.freeze(['s', 'm'])
const rules = { isEven, isNumeric }
const march = defineVersion('2027-03-01')
const Filter = z.union([z.object({ get any() { return z.array(Filter) }, a: z.int() }), z.object({ get any() { return z.array(Filter) } })])`

/** Compiles a route for each case, and gives it with its original and the lines that name it. */
async function compileEach(cases, partsOf) {
  const names = Object.keys(cases)
  const declarations = names.map(
    (name, index) =>
      `export const r${index} = defineRoute({ method: 'POST', path: '/${index}', responses: { 204: null }, ...{ ${partsOf(cases[name][0])} } })`,
  )
  const { folder, routes, stdout } = await compiled([HELPERS, ...declarations].join('\n'))
  const source = await import(join(folder.path, 'routes.ts'))
  return names.map((name, index) => {
    const said = new RegExp(`^r${index} (loads|leaves)`, 'm').exec(stdout)?.[1]
    return { name, said, route: routes[`r${index}`], original: source[`r${index}`] }
  })
}

const shown = ({ status, body, issues }) =>
  issues ? [status, issues.map(({ code, path }) => [code, path])] : [status, body]

const deep = (levels) => ({ any: levels ? [deep(levels - 1)] : [] })

/** Each schema, what `compile` says of it, a body that it takes, and perhaps one that it refuses. */
const REPLIES = {
  'a type guard': ['z.unknown().refine((v): v is string[] => Array.isArray(v))', undefined, ['a'], 5],
  'a refinement before a transform': ['z.string().refine(isNumeric).transform(Number)', undefined, '12', 'a'],
  'the same from an object': ['z.string().refine((s) => rules.isNumeric(s)).transform(Number)', 'loads', '12', 'a'],
  'a frozen list': ['z.string().refine((s) => SIZES.includes(s))', undefined, 's', 'x'],
  "a function's name": ['z.null().transform(() => isEven.name)', 'loads', null],
  'a frozen object that is handed on': ['z.null().transform(() => SIZES)', 'loads', null],
  'a refinement under a catch': ['z.int().refine(isEven).catch(0)', undefined, 7],
  'a superRefine that assigns': ['z.int().superRefine((n, ctx) => { ctx.value = n + 1 })', undefined, 1],
  'one that hands its context on': [
    'z.int().superRefine((_, ctx) => void Object.assign(ctx, { value: 9 }))',
    undefined,
    1,
  ],
  'a transform that refuses': ["z.int().transform((n, ctx) => n || (ctx.addIssue('None'), z.NEVER))", undefined, 1, 0],
  'a promise that no word shows': ['z.string().transform((text) => new Blob([text]).text())', 'loads', 'a'],
  'a promise from a helper': ['z.string().transform(((later) => (text) => later(text))(async (s) => s))', 'loads', 'a'],
  'a tuple': ['z.tuple([z.date(), z.int().default(1), z.int().optional()])', undefined, ['2027-01-01'], []],
  'an intersection': [
    'z.object({ a: z.date() }).and(z.object({ b: z.int() }))',
    undefined,
    { a: '2027-01-01', b: 1 },
    { b: 1 },
  ],
  'a template literal': ["z.templateLiteral(['n', z.int()])", undefined, 'n1', 'n'],
  base64: ['z.base64()', undefined, 'aGk=', 'aGk'],
  'an HTTP URL': ['z.httpUrl()', undefined, 'https://example.com', 'http:example.com'],
  'a token of one algorithm': [
    "z.jwt({ alg: 'HS256' })",
    undefined,
    `${btoa('{"alg":"HS256"}')}.e30.a`,
    `${btoa('{"alg":"none"}')}.e30.a`,
  ],
  'a boolean in words': ["z.stringbool({ truthy: ['Ja'] }).describe('Flag')", undefined, 'JA', 'yes'],
  'numeric keys': ['z.record(z.int(), z.date())', undefined, { 1: '2027-01-01' }, { a: '2027-01-01' }],
  'a preprocess': ['z.preprocess((value) => String(value), z.string().min(2))', undefined, 12, 1],
  'a removed field': ['z.looseObject({ gone: march.removed(z.int().optional()) })', undefined, { gone: 'x', a: 1 }],
  'a union whose members all contain it': ['Filter', undefined, deep(60), { any: [{ any: 1 }] }],
}

test('a reply is read as the original reads it', { timeout: 120_000 }, async () => {
  for (const { name, said, route, original } of await compileEach(
    REPLIES,
    (schema) => `responses: { 200: ${schema} }`,
  )) {
    const [, expectedNote, ...bodies] = REPLIES[name]
    expect(said, name).toBe(expectedNote)
    for (const [index, body] of bodies.entries()) {
      const http = wretch('http://local').fetchPolyfill(async () => Response.json(body))
      const actual = await sendCompiled(http, route)
      expect(actual.status, name).toBe(index ? 'invalid-response' : 200)
      expect(shown(actual), name).toEqual(shown(await send(http, original)))
    }
  }
})

const inQuery = (schema) => `query: z.object({ a: ${schema} })`

/** Each route, what `compile` says of it, an input that it takes, and one that it refuses. */
const REQUESTS = {
  'a refinement under a catch': ['body: z.int().refine(isEven).catch(0)', undefined, { body: 8 }, { body: 7 }],
  'one that cannot be copied': [
    'body: z.int().refine((n) => rules.isEven(n)).catch(0)',
    'loads',
    { body: 8 },
    { body: 7 },
  ],
  'one that the server runs too': ['body: z.int().refine((n) => rules.isEven(n))', 'leaves', { body: 8 }, { body: 7 }],
  'a pipe under a catch': [
    'body: z.string().transform((s) => rules.isNumeric(s)).pipe(z.literal(true)).catch(true)',
    'loads',
    { body: '1' },
    { body: 'a' },
  ],
  'a refinement before a codec rounds': [
    'body: z.codec(z.int(), z.number().refine((n) => rules.isEven(n)), { decode: Number, encode: (n) => n * 2 })',
    'loads',
    { body: 2 },
    { body: 1 },
  ],
  'empty text that the server would read as absent': [
    inQuery('z.unknown().refine((text) => text === undefined || rules.isNumeric(text))'),
    'loads',
    { query: { a: '1' } },
    { query: { a: '' } },
  ],
  'a slug': [inQuery('z.string().slugify().min(1)'), undefined, { query: { a: 'A b' } }, { query: { a: '!' } }],
  'an inherited key': ['body: z.strictObject({})', undefined, { body: {} }, { body: Object.create({ a: 1 }) }],
  'a coerced member before text': [
    inQuery('z.union([z.coerce.boolean(), z.string()])'),
    undefined,
    { query: { a: '1' } },
  ],
  'a number or a word': [
    inQuery("z.union([z.int(), z.literal('all')])"),
    undefined,
    { query: { a: 'all' } },
    { query: { a: 'x' } },
  ],
  'text that would be read as a number': [
    inQuery('z.union([z.int(), z.string()])'),
    undefined,
    { query: { a: 'x' } },
    { query: { a: '1' } },
  ],
  'a boolean in words': [inQuery('z.stringbool()'), undefined, { query: { a: false } }, { query: { a: 1 } }],
  'a coerced number with a catch': [
    inQuery('z.coerce.number().min(1).catch(1)'),
    undefined,
    { query: { a: '2' } },
    { query: { a: 0 } },
  ],
  'a tuple in text': [
    inQuery('z.tuple([z.int(), z.date()])'),
    undefined,
    { query: { a: [1, new Date(0)] } },
    { query: { a: [1] } },
  ],
  'commas inside a union': [
    inQuery('z.union([z.int(), commaSeparated(z.array(z.string()))])'),
    undefined,
    { query: { a: ['a', 'b'] } },
    { query: { a: ['a,b'] } },
  ],
  'a rule across cookies': [
    'cookies: z.object({ a: z.int(), b: z.int().optional() }).refine(({ a, b = 9 }) => a < b)',
    undefined,
    { cookies: { a: 1 } },
    { cookies: { a: 2, b: 1 } },
  ],
  'a union whose members all contain it': [
    'body: Filter',
    undefined,
    { body: deep(25) },
    { body: { any: [{ any: 1 }] } },
  ],
}

test('a service gets from a compiled client what it gets from the original', { timeout: 120_000 }, async () => {
  for (const { name, said, route, original } of await compileEach(REQUESTS, (parts) => parts)) {
    const [, expectedNote, ...inputs] = REQUESTS[name]
    expect(said, name).toBe(expectedNote)
    async function call(by, own, input) {
      const seen = []
      const handler = ({ query, cookies, body }) => seen.push({ query, cookies, body }) && { status: 204 }
      const handle = toFetchHandler(implement({ original }, { original: handler }, { onWarning() {} }))
      const http = wretch('http://local').fetchPolyfill((url, init) => seen.push(url) && handle(new Request(url, init)))
      return [shown(await by(http, own, input)), said === 'leaves' ? seen.slice(1) : seen]
    }
    for (const [index, input] of inputs.entries()) {
      const actual = await call(sendCompiled, route, input)
      expect(actual[0][0], name).toBe(index ? 'invalid-request' : 204)
      expect(actual, name).toEqual(await call(send, original, input))
    }
  }
})

test('each value that the build takes from the clock or the environment is named, and no other', async () => {
  vi.stubEnv('REGION', 'eu')
  const { stdout } = await compiled(`${PRELUDE}
    import { env as variables } from 'node:process'
    let limit = 1
    if (process.env.REGION === 'eu') limit = 2
    const get = (path, max, schema) => defineRoute({ method: 'GET', path, responses: { 200: z.tuple([z.int().max(max), schema]) } })
    export const helped = get('/a', Math.random(), z.date().min(new Date(2027, 0, 1)))
    export const local = get('/b', limit, z.literal([variables.REGION, Intl.DateTimeFormat().resolvedOptions().timeZone]))
    const START = Date.now()
    const yearsAgo = (years) => new Date(Date.now() - years * 3e10)
    const env = z.object({ MAX: z.coerce.number().default(5) }).parse(process.env)
    const config = { port: process.env.PORT, size: 5 }
    const past = () => z.date().max(new Date())
    const Person = z.object({ born: z.date().max(yearsAgo(18)), seen: past() })
    export const Unused = z.string().default(process.env.REGION)
    export const route = defineRoute({ method: 'POST', path: '/', responses: { 200: z.object({ region: z.string().default(process.env.REGION) }) },
      body: z.object({
        at: z.date().max(new Date()),
        year: z.int().max(new Date().getFullYear()),
        page: z.int().max(env.MAX).min(Math.min(config.size, 1)),
        since: z.date().refine((at) => +at > START),
        person: Person,
        fixed: z.date().min(new Date(0)).refine((at) => at < new Date() && at > yearsAgo(1)).default(() => new Date()),
      }) })`)
  expect(
    Array.from(stdout.matchAll(/^(.*) is frozen: .*`(.*)`/gm), ([, place, code]) => `${place}: ${code}`).sort(),
  ).toEqual([
    'Person at born: yearsAgo',
    'helped: Math.random()',
    'helped: new Date(2027, 0, 1)',
    'local: Intl.DateTimeFormat().resolvedOptions().timeZone',
    'local: limit',
    'local: variables.REGION',
    'past: new Date()',
    'route at body.at: new Date()',
    'route at body.page: env.MAX',
    'route at body.since: START',
    'route at body.year: (new Date()).getFullYear',
    'route at responses.200.region: process.env.REGION',
  ])
})

test('a constant that holds an environment variable is not copied', async () => {
  vi.stubEnv('SIGNING_KEY', 'PRIVATE_environment')
  const { file } = await compiled(
    routeModule('body: z.string().refine((text) => text !== key)', 'const key = process.env.SIGNING_KEY'),
  )
  expect(readFileSync(file, 'utf8')).not.toContain('PRIVATE')
})

test('a variable that is missing where the output runs fails only the function that needs it', async () => {
  vi.stubEnv('CDN_HOST', 'cdn.example.com')
  const { routes, stdout } = await compiled(
    routeModule(
      'responses: { 200: z.string().transform((name) => HOST + name) }',
      `const HOST = 'https://' + process.env.CDN_HOST
      export const other = defineRoute({ method: 'GET', path: '/', responses: { 200: z.xor([z.string(), z.int()]) } })`,
    ),
  )
  expect(stdout).toContain('route at responses.200 reads process.env.CDN_HOST when it loads')
  expect(stdout).not.toContain('is frozen')
  const http = wretch('http://local').fetchPolyfill(async () => Response.json('a'))
  expect((await sendCompiled(http, routes.other)).body).toBe('a')
  expect((await sendCompiled(http, routes.route)).issues[0].message).toContain('needs process.env.CDN_HOST')
})

/** Globals and `z.config` are tried in processes of their own. It gives what `compile` and then the script have printed. */
async function inNewProcess(source, script, files = {}) {
  const folder = scratch()
  for (const [name, content] of Object.entries({ ...files, 'routes.ts': source })) folder.write(name, content)
  const { stdout, stderr } = await folder.executable('compile', 'routes.ts', '--out', 'compiled')
  const start = `import { send } from '@routelock/client'
    import wretch from 'wretch'
    import { route } from './compiled/index.js'
    const answering = (body) => wretch('http://local').fetchPolyfill(async () => Response.json(body))`
  return [
    stdout + stderr,
    `${execFileSync(process.execPath, [folder.write('call.mjs', `${start}\n${script}`)])}`.trim(),
  ]
}

test('a polyfill comes with the route that uses it', { timeout: 120_000 }, async () => {
  const [said, printed] = await inNewProcess(
    routeModule(
      'responses: { 200: z.string().transform((text) => [Own.twice(text), globalThis.fromPackage(text), text.shout()]) }',
      `import 'polyfill'
      globalThis.Own = { twice: (text) => text + text }
      String.prototype.shout = function () { return this + '!' }`,
    ),
    "console.log(String(await send(answering('a'), route).orThrow()))",
    { 'node_modules/polyfill/index.js': 'globalThis.fromPackage = (text) => text.length' },
  )
  expect(said).toContain('route loads its original: at responses.200, its transform uses the polyfill')
  expect(printed).toBe('aa,1,a!')
})

const WRONG =
  "console.log((await send(answering({ n: 'a', own: 1, at: 'never' }), route)).issues.map(({ message }) => message).join())"
const THREE_FIELDS = "responses: { 200: z.object({ n: z.int(), own: z.string('Own'), at: z.date() }) }"

test("z.config's customError is kept, for a wrong date too", { timeout: 120_000 }, async () => {
  const before = 'z.config({ customError: ({ expected, input }) => "No " + expected + ": " + input })'
  const [said, printed] = await inNewProcess(
    routeModule(THREE_FIELDS, before),
    `${WRONG}\nconst original = await import('./routes.ts')\n${WRONG.replace('route', 'original.route')}`,
  )
  expect(said).toContain('1 of 1 routes need no zod')
  expect(printed.split('\n')).toEqual(Array(2).fill('No number: a,Own,No date: never'))
})

test('a locale, or a customError that cannot be copied, is named', { timeout: 120_000 }, async () => {
  const before = 'const words = {}; z.config({ customError: ({ code }) => words[code], ...z.locales.de() })'
  const [said, printed] = await inNewProcess(
    routeModule(THREE_FIELDS, before),
    `const original = await import('./routes.ts')\n${WRONG.replace('route', 'original.route')}`,
  )
  expect(said).toMatch(/lack a part of z.config: its customError, since .*\(words\).\n.*z.config: its locale/)
  expect(printed).toMatch(/Own,Ungültige Eingabe/)
})

test("a union's own refinement holds on an extensible route, whichever member fits", async () => {
  const [{ route, original }] = await compileEach(
    { union: ['z.union([z.string().max(2), z.int()]).refine((value): value is string => typeof value === "string")'] },
    (schema) => `extensible: true, responses: { 200: ${schema} }`,
  )
  for (const [body, status] of [
    ['longer than it was', 200],
    [5, 'invalid-response'],
  ]) {
    const http = wretch('http://local').fetchPolyfill(async () => Response.json(body))
    expect([(await send(http, original)).status, (await sendCompiled(http, route)).status]).toEqual([status, status])
  }
})
