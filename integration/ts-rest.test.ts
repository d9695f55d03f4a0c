// One API on ts-rest, and its port. Clients must not be able to tell them apart.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineRoute } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { initClient } from '@ts-rest/core'
import { expect, test } from 'vitest'
import * as z4 from 'zod'
import * as z3 from 'zod3'
import { jsonPost, listen, raw } from '../test/support/servers.ts'
import { COMPILERS, HERE, sh } from './support.ts'
import * as after from './ts-rest/after.ts'
import { appWith } from './ts-rest/backend.ts'
import * as before from './ts-rest/before.ts'

const admin = { 'x-role': 'admin' }

const CALLS = [
  ...[
    {},
    { size: '60' },
    { size: 'any' },
    { size: 'null' },
    { size: '{x' },
    { limit: 1 },
    { limit: 10 },
    { limit: 'x' },
    { filter: { ids: [2, 3] } },
    { filter: { ids: ['a'] } },
  ].map((query) => ['list', { query }]),
  ['count', {}],
  ...[1, 2, 3, 9, 'x'].map((id) => ['read', { params: { id } }]),
  ...[{ title: 'New' }, { title: 'New', other: 1 }, { title: 'a', size: 1 }, {}].map((body) => ['create', { body }]),
  ...[1, 2, 9].map((id) => ['update', { params: { id }, body: { title: 'Renamed' } }]),
  ['update', { params: { id: 'x' }, body: { title: '' } }],
  ...[admin, {}].map((extraHeaders) => ['remove', { params: { id: 1 }, extraHeaders }]),
  ['csv', {}],
  ...[admin, { 'x-role': 'guest' }, {}].map((headers) => ['me', { headers }]),
  ...['a', 'b', 'c'].map((name) => ['signIn', { body: { name } }]),
  ['crash', {}],
]

const REQUESTS = [
  ...[
    '/issues/',
    '/ISSUES/2',
    '/issues/COUNT/',
    '/issues//',
    '/issues/%31',
    '/issues/1/x',
    '/%69ssues',
    '/issues?size=60',
    '/issues?other=1',
    '/nothing',
  ].map((path) => [path]),
  ['/issues/1', { method: 'HEAD' }],
  ['/issues/1', { method: 'PUT' }],
  ['/ISSUES/1/', { method: 'DELETE' }],
  ['/SESSIONS/', jsonPost('{"name":"d"}')],
  ['/issues', jsonPost('[]')],
  ['/issues', jsonPost('{')],
  ['/issues', jsonPost(JSON.stringify({ title: 'a'.repeat(300) }))],
]

/** Only the wording of zod's messages may differ. */
const comparable = (status, body, header) => ({
  status,
  body: body && JSON.parse(JSON.stringify(body, (key, value) => (key === 'message' ? undefined : value))),
  headers: ['content-type', 'x-route'].map(header),
})

async function answersOf(...mounts) {
  const baseUrl = await listen(appWith(...mounts))
  const client = initClient(before.contract, { baseUrl, jsonQuery: true })
  const answers = {}
  for (const [name, input] of CALLS) {
    const { status, body, headers } = await client[name](input)
    answers[`${name} ${JSON.stringify(input)}`] = comparable(status, body, (key) => headers.get(key))
  }
  for (const [path, init] of REQUESTS) {
    const { status, json, headers } = await raw(baseUrl, `/api${path}`, init)
    answers[`${path} ${JSON.stringify(init)}`] = comparable(status, json, (key) => headers[key])
  }
  const { etag } = (await raw(baseUrl, '/api/issues/count')).headers
  answers.cached = [etag, (await raw(baseUrl, '/api/issues/count', { headers: { 'if-none-match': etag } })).status]
  return answers
}

test('the port answers as ts-rest does, and reports the sloppy replies', async () => {
  const warnings = []
  const expected = await answersOf(before.mount)
  expect(Object.keys(expected).length).toBeGreaterThan(50)
  expect(await answersOf((app) => after.mount(app, after.routes, (warning) => warnings.push(warning)))).toEqual(
    expected,
  )
  expect(warnings.flatMap((warning) => /^Route read.*responses\.200\.body\.(\S+)/.exec(warning)?.[1] ?? [])).toEqual([
    'owner.team',
    'legacy',
    'title',
    'size',
    'owner.name',
  ])
})

test('halfway through the move, the two serve side by side', async () => {
  const { list, create, signIn, me } = after.routes
  const half = (app) => after.mount(app, { list, create, signIn, me }, () => {})
  expect(await answersOf(half, before.mount)).toEqual(await answersOf(before.mount))
})

test('the port compiles with no cast, and is at most a quarter longer', async () => {
  const options = [
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--allowImportingTsExtensions',
  ]
  await sh(HERE, [process.execPath, COMPILERS[6], ...options, 'ts-rest/after.ts'])
  const [old, port] = ['before', 'after'].map((name) =>
    readFileSync(join(HERE, `ts-rest/${name}.ts`), 'utf8').replace(/^import .*\n/gm, ''),
  )
  expect(port).not.toMatch(/\b(as|any)\b/)
  expect(port.replace(/\s/g, '').length).toBeLessThan(old.replace(/\s/g, '').length * 1.25)
})

test.each([
  ['query.page', { query: z4.object({ page: z3.number() }) }],
  ['body.a.b', { body: z4.object({ a: z4.array(z4.object({ b: z3.string() })).optional() }) }],
  ['responses.200.a', { responses: { 200: z4.object({ a: z3.string().optional() }) } }],
  ['responses.200', { responses: { 200: z4.array(z3.string()) } }],
])('a schema of zod 3 at %s is named', (field, parts) => {
  const route = defineRoute({ method: 'POST', path: '/', responses: { 204: null }, ...parts })
  expect(() => implement({ route }, { route() {} })).toThrow(`${field} must be a zod 4 schema, and is one of zod 3`)
})

test("ts-rest's contract gives a warning", () => {
  const warnings = []
  implement(before.contract, {}, { onWarning: (warning) => warnings.push(warning) })
  expect(warnings).toEqual([expect.stringContaining('no route')])
})

const table = readFileSync(join(HERE, '../docs/migrating.md'), 'utf8').matchAll(
  /^\| `(z\..*?)` +\| `(.*?)` +\| (.*?) +\| (.*?) +\|$/gm,
)

test.each([...table].map((row) => row.slice(1)))(
  'the manual has what zod 3 and 4 make of %s and %s',
  (schema, input, ...said) => {
    const evaluate = (source, z) => new Function('z', `return (${source})`)(z)
    const results = [z3, z4]
      .map((z) => evaluate(schema, z).safeParse(evaluate(input)))
      .map(({ success, data }) => (success ? { data } : 'refused'))
    expect(results).toStrictEqual(
      said.map((text) => (text === 'refused' ? text : { data: evaluate(text.slice(1, -1)) })),
    )
  },
)
