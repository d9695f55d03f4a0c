// With `likeExpress` and `likeFastify`, a request gets the answer that a native route would give it.
import { implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'
import { fromFastify, jsonPost, listen, raw } from '../../../../test/support/servers.ts'

const responses = { 200: z.unknown() }
const query = z.object({ q: z.string().optional() })
const params = z.object({ id: z.string() })
const routes = {
  all: get({ path: '/users/all', query, responses }),
  overview: get({ path: '/users/über', query, responses }),
  json: get({ params, path: ({ id }) => `/users/${id}.json`, query, responses }),
  one: get({ params, path: ({ id }) => `/users/${id}`, query, responses }),
  add: post({ path: '/users/all', body: z.object({ name: z.string().optional() }), responses }),
}
const echo = (name, { params, query, body }) => ({ name, id: params?.id, q: query?.q, body })
const service = implement(
  routes,
  Object.fromEntries(Object.keys(routes).map((name) => [name, (input) => ({ status: 200, body: echo(name, input) })])),
)

async function expectSame(build, requests) {
  const [native, ours] = [await listen(await build(true)), await listen(await build(false))]
  const answerOf = async (url, [path, init]) => {
    const { status, json, headers } = await raw(url, path, init)
    return { status, json, allow: headers.allow?.split(/, ?/).sort() }
  }
  for (const request of requests)
    expect(await answerOf(ours, request), request[0]).toEqual(await answerOf(native, request))
}

const OPTIONS = {
  ignoreTrailingSlash: true,
  ignoreDuplicateSlashes: true,
  useSemicolonDelimiter: true,
  caseSensitive: false,
}

test.each([{}, ...Object.entries(OPTIONS).map(([key, value]) => ({ [key]: value })), OPTIONS])(
  'likeFastify follows %j',
  async (options) => {
    async function native(plugin) {
      for (const [name, path] of Object.entries({ all: 'all', overview: 'über', json: ':id.json', one: ':id' }))
        plugin.get(`/users/${path}`, async (request) => echo(name, request))
    }
    const paths = [
      'all',
      'ALL',
      'all/',
      '/all',
      'all;q=1',
      'all/?q=a//b;c',
      'Ab',
      'Ab/',
      'Ab;q=1',
      'Ab.json/',
      '%C3%9Cber',
    ]
    const requests = [...paths.map((path) => `/api/users/${path}`), '/API/Users/Ab', '/api//users/Ab', '//api/users/Ab']
    for (const settings of [{ routerOptions: options }, options])
      await expectSame(
        (isNative) =>
          fromFastify(
            Fastify({ ...settings }).register(isNative ? native : toFastifyPlugin(service, { likeFastify: true }), {
              prefix: '/api',
            }),
          ),
        requests.map((path) => [path]),
      )
  },
)

describe.each([
  ['4', express4],
  ['5', express5],
])('likeExpress on Express %s', (_, create) => {
  function build(isNative) {
    const router = create.Router()
    if (!isNative) router.use(toExpressMiddleware(service, { likeExpress: true, forwardErrors: true }))
    else
      router
        .get('/users/:id', (request, response) => response.json(echo('one', { params: request.params })))
        .post('/users/all', (request, response) => response.json(echo('add', request)))
    router.delete('/users/:id', (_, response) => response.end())
    return create()
      .use(create.json(), create.urlencoded({ extended: false }))
      .use((request, _response, next) => next(void Object.assign(request, { body: request.body ?? {} })))
      .use('/api', router)
      .use((error, _request, response, _next) => response.status(error.status).json({ own: error.message }))
  }

  test('takes a parsed form, and the body that the app has set', () =>
    expectSame(build, [
      ['/api/users/all', jsonPost('name=a', { 'content-type': 'application/x-www-form-urlencoded' })],
      ['/api/users/all', { method: 'POST' }],
      ['/api/users/all', jsonPost('')],
      ['/api/users/all', jsonPost('', { 'transfer-encoding': 'chunked' })],
    ]))

  test('answers OPTIONS with the methods of moved and unmoved routes', () =>
    expectSame(build, [
      ...['/api/users/all', '/api/users/7', '/api/none'].map((path) => [path, { method: 'OPTIONS' }]),
      ['/api/none'],
      ['/api/users/7', { method: 'PUT' }],
    ]))

  test("leaves a param that cannot be decoded to the app's error handler", () =>
    expectSame(build, [['/api/users/%E9']]))
})
