// Imported routes, sent to a plain server.
import { send } from '@routelock/client'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import { jsonReport, routelock, scratch } from '../../../../test/support/cli.ts'
import { answering, json, load, object, ok } from '../../../../test/support/import.ts'
import { listen } from '../../../../test/support/servers.ts'

const text = { type: 'string' }
const inPath = (name, schema = text) => ({ name, in: 'path', required: true, schema })

async function server(type = 'application/json', body = '', status = body ? 200 : 204) {
  const requests = []
  const url = await listen((request, response) => {
    requests.push(request)
    response.writeHead(status, { 'content-type': type }).end(body)
  })
  return { api: wretch(url), requests, url }
}

/** Imports paths, which must compare equal to the result. */
async function routesOf(paths, ...flags) {
  const imported = await load({ openapi: '3.0.3', paths }, ...flags)
  expect((await jsonReport('diff', imported.source, imported.index)).changes).toEqual([])
  return imported
}

test('a fixed query is sent, and a fragment is not', async () => {
  const page = { name: 'page', in: 'query', schema: { type: 'integer' } }
  const { routes } = await routesOf({
    '/jobs?mode=fast': { get: { operationId: 'fast', parameters: [page], responses: ok } },
    '/jobs#all': { get: { operationId: 'all', responses: ok } },
  })
  const { api, requests } = await server()
  await send(api, routes.fast, { query: { page: 2 } })
  await send(api, routes.all)
  expect(requests.map(({ url }) => url)).toEqual(['/jobs?mode=fast&page=2', '/jobs'])
})

test('two params in a segment stay two, beside a path that has one', async () => {
  const { routes, lost } = await routesOf({
    '/logs/{id}': { get: { operationId: 'one', parameters: [inPath('id')], responses: ok } },
    '/logs/{id}.{type}': { get: { operationId: 'file', parameters: [inPath('id'), inPath('type')], responses: ok } },
  })
  const { api, requests } = await server()
  await send(api, routes.file, { params: { id: '7', type: 'txt' } })
  expect([requests[0].url, lost]).toEqual(['/logs/7.txt', []])
})

const since = { 'x-deprecated-since': '2027-01-01' }
const onlySince = { deprecation: { since: '2027-01-01' } }

test.each([
  [{ ...since, 'x-sunset': '2027-07-01' }, { deprecation: { since: '2027-01-01', sunset: '2027-07-01' } }, []],
  [
    { ...since, 'x-sunset': 'Thu, 01 Jul 2027 08:00:00 GMT' },
    { deprecation: { since: '2027-01-01', sunset: '2027-07-01T08:00:00.000Z' } },
    [],
  ],
  [{ ...since, 'x-sunset': 'next summer' }, onlySince, ['x-sunset: it is not a date']],
  [{ ...since, 'x-sunset': '2027-02-30' }, onlySince, ['x-sunset: it is not a date']],
  [{ ...since, 'x-sunset': 20270701 }, onlySince, ['x-sunset: it is not a date']],
  [{ ...since, 'x-sunset': '2026-01-01' }, { deprecated: true }, ['sunset is before its since']],
  [{ 'x-sunset': '2999-07-01' }, { deprecated: true }, ['2999-07-01 is left out']],
  [{ 'x-sunset': '2999-07-01', deprecated: false }, {}, ['not marked as deprecated']],
])('the notice %j is kept, or its loss is reported', async (notice, kept, losses) => {
  const get = { operationId: 'old', deprecated: true, ...notice, responses: ok }
  const { routes, lost } = await load({ openapi: '3.0.3', paths: { '/': { get } } })
  expect({ deprecated: routes.old.deprecated, deprecation: routes.old.deprecation }).toEqual(kept)
  expect(lost).toEqual(expect.arrayContaining(losses.map((words) => expect.stringContaining(words))))
  expect(lost.length > 0).toBe(losses.length > 0)
})

test.each([
  ['Wed, 01 Jul 2020 00:00:00 GMT', 'safe'],
  ['Mon, 01 Jul 2999 00:00:00 GMT', 'breaking'],
  ['2020-02-30', 'breaking'],
])('removing an operation whose x-sunset is %s is %s', async (sunset, verdict) => {
  const folder = scratch()
  const get = { deprecated: true, 'x-sunset': sunset, responses: ok }
  const [before, after] = [{ '/': { get } }, {}].map((paths, index) =>
    folder.write(`${index}.json`, { openapi: '3.0.3', paths }),
  )
  expect((await jsonReport('diff', before, after)).changes).toMatchObject([{ verdict }])
})

test('JSON parameters, cookies, read-only params and nullable objects travel as the document says', async () => {
  const parameters = [
    inPath('id', { type: 'integer', readOnly: true }),
    { name: 'where', in: 'query', content: json(object({ size: { type: 'integer' } })) },
    { name: 'options', in: 'query', schema: object({ fast: { type: 'boolean' } }, { nullable: true }) },
    { name: 'session', in: 'cookie', schema: text },
  ]
  const { routes, lost } = await routesOf({ '/{id}': { get: { operationId: 'find', parameters, responses: ok } } })
  const { api, requests } = await server()
  const query = { where: { size: 1 }, fast: true }
  await send(api, routes.find, { params: { id: 3 }, query, cookies: { session: 's' } })
  expect(decodeURIComponent(requests[0].url)).toBe('/3?where={"size":1}&fast=true')
  expect([requests[0].headers.cookie, lost]).toEqual(['session=s', []])
})

test('an optional body of bytes, or of several types, may be left out', async () => {
  const post = (operationId, content) => ({ post: { operationId, requestBody: { content }, responses: ok } })
  const { routes, lost } = await routesOf({
    '/a': post('bytes', { 'image/png': {} }),
    '/b': post('either', { ...json(object({ a: text })), 'text/csv': { schema: text } }),
  })
  const { api, requests } = await server()
  await send(api, routes.bytes)
  await send(api, routes.either)
  await send(api, routes.either, { body: { type: 'csv', data: 'a' } })
  const types = requests.map(({ headers }) => headers['content-type'])
  expect([types, lost]).toEqual([[undefined, undefined, 'text/csv; charset=utf-8'], []])
})

const Note = { schema: object({ a: text }) }
const bytes = { schema: { type: 'string', format: 'binary' } }

test.each([
  ['any type, with a schema', { '*/*': Note }, undefined],
  ["JSON's aliases", { 'text/plain': Note, 'application/json': Note, 'text/json': Note }, undefined],
  ['a download that lists JSON too', { 'application/json': bytes, 'image/gif': bytes }, 'binary'],
  ['JSON or CSV', { 'text/csv': { schema: text }, 'application/json': Note }, 'media'],
])('a response in %s', async (_, content, kind) => {
  const { routes, lost } = await routesOf({ '/': { get: { operationId: 'read', responses: { 200: { content } } } } })
  expect([routes.read.responses[200].kind, lost]).toEqual([kind, []])
})

test('2XX takes the usual successes', async () => {
  const responses = { '2XX': { content: json(text) } }
  const { routes } = await routesOf({ '/': { post: { operationId: 'make', responses } } })
  const { api } = await server('application/json', '"made"', 201)
  expect(await send(api, routes.make)).toMatchObject({ status: 201, body: 'made' })
})

test('--tolerant takes new members, and values outside formats and bounds, but no wrong type', async () => {
  const document = answering(object({ state: { enum: ['a', 'b'] }, link: { ...text, format: 'uri', maxLength: 3 } }))
  const [strict, tolerant] = [await load(document), await load(document, '--tolerant')]
  const { api } = await server('application/json', '{"state":"c","link":"/next"}')
  expect((await send(api, strict.routes.read)).status).toBe('invalid-response')
  expect((await send(api, tolerant.routes.read)).body).toEqual({ state: { unknown: 'c' }, link: '/next' })
  const wrong = await server('application/json', '{"link":1}')
  expect((await send(wrong.api, tolerant.routes.read)).status).toBe('invalid-response')
})

test('Swagger 2 is read by import and by diff', async () => {
  const swagger = (type) => ({
    swagger: '2.0',
    info: { title: '', version: '' },
    consumes: ['application/json'],
    paths: {
      '/notes': {
        post: {
          operationId: 'add',
          parameters: [{ name: 'note', in: 'body', required: true, schema: { $ref: '#/definitions/Note' } }],
          responses: ok,
        },
      },
    },
    definitions: { Note: object({ size: { type } }) },
  })
  const { routes, source } = await load(swagger('integer'))
  expect([{ size: 1 }, { size: 'x' }].map((body) => routes.add.body.safeParse(body).success)).toEqual([true, false])
  expect((await routelock('diff', source, scratch().write('new.json', swagger('string')))).code).toBe(1)
})

test('verify fills an id across a trailing slash, and sends JSON in a JSON parameter', async () => {
  const where = { name: 'where', in: 'query', required: true, content: json(object({ n: { type: 'integer' } })) }
  const responses = { 200: { content: json({ type: 'array', items: object({ id: { type: 'integer' } }) }) } }
  const { index } = await routesOf({
    '/cars/': { get: { parameters: [where], responses } },
    '/cars/{car_id}': { get: { parameters: [inPath('car_id', { type: 'integer' })], responses } },
  })
  const { url, requests } = await server('application/json', '[{"id":4321}]')
  expect((await routelock('verify', index, '--url', url)).code).toBe(0)
  const urls = requests.map((request) => new URL(request.url, url))
  expect(urls.map(({ pathname }) => pathname)).toContain('/cars/4321')
  expect(JSON.parse(urls[0].searchParams.get('where'))).toBeTypeOf('object')
})
