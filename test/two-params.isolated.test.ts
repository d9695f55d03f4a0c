import { send } from '@routelock/client'
import { mockHandlers } from '@routelock/mock'
import { toOpenApi } from '@routelock/openapi'
import { implement } from '@routelock/server-adapter'
import { getResponse } from 'msw'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { jsonReport, PRELUDE, scratch } from './support/cli.ts'
import { load } from './support/import.ts'
import { get } from './support/routes.ts'
import { adapterNames, serve } from './support/servers.ts'

const Params = z.object({ n: z.string(), kind: z.string().optional() })
const routes = {
  pull: get({ params: Params.pick({ n: true }), path: ({ n }) => `/pulls/${n}`, responses: { 200: Params } }),
  diff: get({ params: Params.required(), path: ({ n, kind }) => `/pulls/${n}.${kind}`, responses: { 200: Params } }),
  range: get({
    params: Params.required(),
    path: ({ n, kind }) => `/compare/v${n}...${kind}/files`,
    responses: { 200: Params },
  }),
}
const echo = ({ params }) => ({ status: 200, body: params })
const handlers = { pull: echo, diff: echo, range: echo }

test.each(adapterNames)('each param of a segment arrives as it was sent, on %s', async (adapter) => {
  const { api } = await serve(adapter, routes, handlers)
  for (const [name, params] of [
    ['pull', { n: '7' }],
    ['diff', { n: '7', kind: 'diff' }],
    ['diff', { n: 'a.b/ü', kind: 'x y' }],
    ['range', { n: '1.0.', kind: '2.0' }],
  ])
    expect(await api[name]({ params }).orThrow()).toEqual(params)
})

test.each([
  ['diff', 'tar.gz'],
  ['range', '.x'],
  ['range', 'a...b'],
])('%s refuses %j, which would be split elsewhere', async (name, kind) => {
  expect(await send(wretch(), routes[name], { params: { n: '1', kind } })).toMatchObject({
    status: 'invalid-request',
    issues: [{ path: ['kind'] }],
  })
})

test('two params with no text between them are a mistake', () => {
  const route = get({ params: Params.required(), path: ({ n, kind }) => `/${n}${kind}` })
  expect(() => implement({ route }, { route: echo })).toThrow('text between two params')
})

test('mocks tell the routes apart', async () => {
  const response = await getResponse(mockHandlers(routes, handlers), new Request('http://local/pulls/7.diff'))
  expect(await response.json()).toEqual({ n: '7', kind: 'diff' })
})

test('they are exported and imported', async () => {
  const { paths } = await toOpenApi(routes)
  const { lost, code } = await load(
    JSON.parse(JSON.stringify({ openapi: '3.1.0', paths }, (key, value) => (key === '400' ? undefined : value))),
  )
  expect([lost, /\{n\}\.\$\{kind\}/.test(code)]).toEqual([[], true])
})

const at = (name, path, n, kind) =>
  `export const ${name} = defineRoute({ method: 'GET', params: z.object({ n: ${n}${kind ? `, kind: ${kind}` : ''} }), path: ({ n, kind }) => ${path}, responses: { 200: z.literal('${name}') } })\n`
const pull = (n) => at('pull', "'/p/' + n", n)
const diff = (kind) => at('diff', "'/p/' + n + '.' + kind", 'z.int()', kind)
const json = at('asJsonFile', "'/p/' + n + '.json'", 'z.int()')

test.each([
  [0, pull('z.int()'), pull('z.int()') + diff('z.string()')],
  [1, pull('z.string()'), pull('z.string()') + diff('z.string()')],
  [0, diff("z.enum(['diff'])"), diff("z.enum(['diff', 'patch'])") + json],
  [1, diff("z.enum(['diff', 'json'])"), diff("z.enum(['diff', 'json'])") + json],
  [1, diff('z.string()'), diff('z.string()') + json],
  [1, diff("z.enum(['diff', 'patch'])"), diff("z.enum(['diff'])")],
  [1, pull('z.int()') + diff('z.string()'), pull('z.int()')],
])('the check exits with %i for case %#', async (code, ...versions) => {
  const files = versions.map((source) => scratch().write('api.ts', PRELUDE + source))
  expect(await jsonReport('diff', ...files)).toMatchObject({ code })
})
