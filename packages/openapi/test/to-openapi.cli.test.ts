import { join } from 'node:path'
import { defineRoute, defineWebhook, ndjson, response, sse } from '@routelock/contracts'
import { toOpenApi } from '@routelock/openapi'
import { Validator } from '@seriousme/openapi-schema-validator'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { createParser } from 'eventsource-parser'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { jsonReport, ROOT, routelock, scratch } from '../../../test/support/cli.ts'
import { get, post } from '../../../test/support/routes.ts'
import { serve } from '../../../test/support/servers.ts'

const options = { title: 'A', version: '2', servers: ['/api'] }
const byCommand = async (module) =>
  (await routelock('openapi', module, '--title', 'A', '--api-version', '2', '--server', '/api')).stdout
const bodyOf = async (body) =>
  (await toOpenApi({ route: post({ body }) })).paths['/'].post.requestBody.content['application/json'].schema

test.each([
  'examples/tracker/contracts/src/index.ts',
  'examples/conduit/src/contracts/index.ts',
  'packages/openapi/test/contracts.ts',
])('gives the document that the command gives for %s', async (path) => {
  const document = await toOpenApi(await import(join(ROOT, path)), options)
  expect(JSON.stringify(document)).toBe(JSON.stringify(JSON.parse(await byCommand(join(ROOT, path)))))
  expect(await new Validator().validate(document)).toEqual({ valid: true })
  expect((await jsonReport('diff', scratch().write('api.json', document), join(ROOT, path))).changes).toEqual([])
})

test('mapOperation gets a webhook too, and hiding that hides its schemas', async () => {
  const [Shown, Hidden] = [z.object({ a: z.int() }), z.object({ b: z.int() })]
  const webhooks = {
    shown: defineWebhook({ body: Shown }),
    hidden: defineWebhook({ body: Hidden, meta: { internal: true } }),
  }
  const mapOperation = (operation, { meta }) => (meta?.internal ? null : operation)
  const document = await toOpenApi({ ...webhooks, Shown, Hidden }, { mapOperation })
  expect([Object.keys(document.webhooks), Object.keys(document.components.schemas)]).toEqual([['shown'], ['Shown']])
})

test("a user's own code is named by its kind, where the command has its fingerprint", async () => {
  const module = join(ROOT, 'packages/cli/test/drift/format-1/contracts.ts')
  const unnamed = (text) => JSON.parse(text.replace(/:[0-9a-f]{10}\b/g, ''))
  expect(unnamed(JSON.stringify(await toOpenApi(await import(module), options)))).toEqual(
    unnamed(await byCommand(module)),
  )
})

test.each([
  ['a date', z.date().default(() => new Date())],
  ['a time', z.int().default(() => Date.now())],
  ['a time as text', z.string().default(() => new Date().toISOString())],
  ['an id', z.string().default(() => crypto.randomUUID())],
  ['a failure', z.string().default(() => JSON.parse(''))],
])('%s that is computed is not published as the default', async (_, field) => {
  expect((await bodyOf(z.object({ field }))).properties.field).not.toHaveProperty('default')
})

test('mapOperation sees the route and its meta, and can hide it with the schemas that only it uses', async () => {
  const [Shown, Secret] = [z.object({ a: z.int() }), z.object({ b: z.int() })]
  const routes = {
    Shown,
    Secret,
    read: get({ meta: { permission: 'read' }, responses: { 200: Shown } }),
    inner: defineRoute({ method: 'GET', path: '/inner', meta: { hidden: true }, responses: { 200: Secret } }),
  }
  const { paths, components } = await toOpenApi(routes, {
    mapOperation: async (operation, { meta }) =>
      meta.hidden ? null : { ...operation, 'x-permission': meta.permission },
  })
  expect([Object.keys(paths), Object.keys(components.schemas)]).toEqual([['/'], ['Shown']])
  expect(paths['/'].get).toMatchObject({ operationId: 'read', 'x-permission': 'read', security: [] })
})

test('a response with a description alone is as it would be without', async () => {
  const route = get({
    responses: { 200: response({ body: z.int(), description: 'How many' }), 404: response({ description: 'None' }) },
  })
  const { responses } = (await toOpenApi({ route })).paths['/'].get
  expect([responses[200].description, responses[404]]).toEqual(['How many', { description: 'None' }])
  const { api } = await serve('node', { route }, { route: () => ({ status: 200, body: 3, headers: { 'x-own': 'a' } }) })
  const { body, headers, response: answer } = await api.route()
  expect([body, headers, answer.headers.get('x-own')]).toEqual([3, undefined, 'a'])
})

test("a stream's schema is that of each item that the server really sends", async () => {
  const Row = z.object({ id: z.int() })
  const routes = {
    rows: defineRoute({ method: 'GET', path: '/rows', responses: { 200: ndjson(Row) } }),
    feed: defineRoute({ method: 'GET', path: '/feed', responses: { 200: sse({ row: Row, count: z.int() }) } }),
  }
  const { raw } = await serve('node', routes, {
    rows: () => ({ status: 200, body: [{ id: 1 }] }),
    feed: () => ({
      status: 200,
      body: [
        { event: 'row', data: { id: 1 }, id: 'a' },
        { event: 'count', data: 2 },
      ],
    }),
  })
  const { paths } = await toOpenApi(routes)
  const fits = (path, item) =>
    new Ajv2020().validate(Object.values(paths[path].get.responses[200].content)[0].schema, item)
  const events = []
  createParser({ onEvent: (event) => events.push({ ...event, data: JSON.parse(event.data) }) }).feed(
    (await raw('/feed')).text,
  )
  expect([...events, { event: 'row', data: 2 }].map((event) => fits('/feed', event))).toEqual([true, true, false])
  expect([JSON.parse((await raw('/rows')).text), 'text'].map((row) => fits('/rows', row))).toEqual([true, false])
})

test('a mistake is an error that names it', async () => {
  await expect(toOpenApi({})).rejects.toThrow('no routes')
  await expect(toOpenApi({ a: get({}), b: get({}) })).rejects.toThrow('routes a and b both match GET /')
})
