// What a person sees in an editor.
import { expect, test } from 'vitest'
import { scratch } from './support/cli.ts'
import { errorsIn, hoversIn } from './support/compiler.ts'
import { sampleInQuickRun } from './support/runs.ts'

sampleInQuickRun()

const API = `import { createClient, send, toPlain } from '@routelock/client'
import { queryOptions } from '@routelock/client/query'
import { binary, defineGroup, defineRoute, response, sse } from '@routelock/contracts'
import { defineGuard, guarded, implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import wretch from 'wretch'
import * as z from 'zod'
const Issue = z.object({ due: z.date(), tags: z.array(z.object({ name: z.string() })) })
const org = defineGroup({ params: z.object({ org: z.string() }), path: ({ org }) => '/' + org })
const getIssue = org.route({ method: 'GET', params: z.object({ id: z.int() }), path: ({ id }) => '/' + id, responses: { 200: Issue, 404: null } })
const save = defineRoute({ method: 'PUT', path: '/', extensible: true, body: Issue, responses: { 200: Issue, 404: null } })
const me = defineGroup({ path: '/me' }).route({ method: 'GET', path: '/', responses: { 200: response({ body: z.string(), headers: z.object({ a: z.int() }) }), 204: null } })
const feed = defineRoute({ method: 'GET', path: '/feed', responses: { 200: sse({ a: Issue }) } })
const file = defineRoute({ method: 'GET', path: '/file', responses: { 200: binary() } })
const api = createClient(wretch(), { getIssue, save, me, feed, file })
const issue = { due: new Date(), tags: [] }
const params = { org: '', id: 1 }
`
const fileWith = (source) => scratch().write('app.mts', API + source)

test.each([true, false])('with strict: %s, a hover shows the plain input and body, and all compiles', (strict) => {
  const file = fileWith(`const result = await api./* hover */getIssue({ params })
    if (result.status === 200) result.body./* hover */due
    const plain = toPlain(result)
    if (plain.status === 200) plain.body./* hover */due
    api.me(); send(wretch(), me); queryOptions(api.me); api.save({ body: issue }).handle({ 404: () => null })
    for await (const { data } of await api.feed().orThrow()) data./* hover */due
    const auth = defineGuard(({ header }) => (header('a') ? { context: { user: 1 } } : { status: 404 }))
    toFetchHandler(implement({ save, me }, {
      save: guarded(save, [auth], ({ body, context }) => ({ status: 200, body: { ...body, due: new Date(+body./* hover */due + context.user) } })),
      me: async () => ({ status: 204 }),
    }))
    // @ts-expect-error
    api.save({ body: { ...issue, due: '' } })`)
  const [call, ...dates] = hoversIn(file, { strict })
  expect(call).toContain('(input: { params: { org: string; id: number; }; }')
  expect(call).toContain('Success<200, { due: Date; tags: { name: string; }[]; }')
  expect(call).not.toMatch(/Zod|Route/)
  expect(dates).toEqual(Array(4).fill('(property) due: Date'))
  expect(errorsIn([file], { strict, declaration: false })).toEqual([])
})

test('the first line of an error names the field or the status', () => {
  const mistakes = {
    'api.getIssue({ params: { id: 1 } })': "'org' is missing",
    'api.save({ body: { ...issue, dew: 1 } })': "'dew' does not exist",
    'api.save({ body: issue }).handle({ 409: () => null })': "'409' does not exist",
    '{ const r = await api.getIssue({ params }); if (r.response && r.status !== 200 && typeof r.status === "number") r.status satisfies never }':
      "'404'",
    'api.getIsue({ params })': "'getIsue' does not exist",
    'implement({ save }, { sve: () => ({ status: 404 }) })': "'sve' does not exist",
    "implement({ save }, { async save({ body }) { if (body) return { status: 404 }; return { status: 200, body: { ...issue, due: '' } } } })":
      "'body.due'",
    'implement({ a: { save } }, { a: { save: () => ({ status: 200, body: { due: new Date(), tags: [{ name: 1 }] } }) } })':
      "'body.tags.name'",
    'guarded(save, [], async ({ body }) => ({ status: 200, body: { due: body.due } }))': "'body.tags'",
    'implement({ save }, { async save({ body }) { return { status: 201, body } } })': 'status 201',
    'toPlain(await api.feed())': 'Argument of type',
    'toPlain(await api.file())': 'Argument of type',
  }
  const errors = errorsIn([fileWith(Object.keys(mistakes).join('\n;'))], { declaration: false })
  expect(errors.map((error) => error.split('\n')[1])).toEqual(
    Object.values(mistakes).map((text) => expect.stringContaining(text)),
  )
})
