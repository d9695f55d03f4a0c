// What Express's body parsers refuse.
import { createClient } from '@routelock/client'
import { text } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import express from 'express'
import express4 from 'express4'
import { describe, expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { post } from '../../../../test/support/routes.ts'
import { jsonPost, listen, raw } from '../../../../test/support/servers.ts'

const routes = {
  bodiless: post({ path: '/bodiless' }),
  json: post({ path: '/json', body: z.json() }),
  text: post({ path: '/text', body: text({ contentType: 'application/json' }) }),
}
const needingKey = (request, response, next) => (request.headers.key ? next() : response.sendStatus(401))

function mounted(options = {}) {
  const handler = vi.fn(() => ({ status: 204 }))
  const service = implement(routes, { bodiless: handler, json: handler, text: handler }, options)
  return { handler, middleware: toExpressMiddleware(service) }
}

describe.each([
  ['4', express4],
  ['5', express],
])('on Express %s', (_, create) => {
  const newApp = () => create().set('env', 'test')
  const refusing = (word) => (given) => {
    if (`${given}`.includes(word)) throw new Error('Refused')
  }
  const parser = create.json({
    limit: 100,
    inflate: false,
    verify: (_request, _response, bytes) => refusing('unsigned')(bytes),
    reviver: (key, value) => refusing('revived')(key) ?? value,
  })

  test.each([
    ['broken JSON', 400, '{', {}],
    ['too much', 413, `"${'a'.repeat(200)}"`, {}],
    ['another charset', 415, '1', { 'content-type': 'application/json; charset=latin1' }],
    ['another coding', 415, '1', { 'content-encoding': 'other' }],
    ['a coding that is turned off', 415, '1', { 'content-encoding': 'gzip' }],
    ['what a reviver refuses', 400, '{"revived":1}', {}],
    ['a bare value that is not signed', 403, '"unsigned"', {}],
  ])('the refusal of %s stands', async (_, status, body, headers) => {
    const { handler, middleware } = mounted()
    const native = vi.fn((_request, _response, next) => next())
    const url = await listen(newApp().use(parser, needingKey, native).use('/api', middleware))
    for (const path of Object.keys(routes))
      for (const key of [{}, { key: 'a' }])
        expect((await raw(url, `/api/${path}`, jsonPost(body, { ...headers, ...key }))).status).toBe(status)
    expect([handler.mock.calls, native.mock.calls]).toEqual([[], []])
  })

  test('broken JSON still goes to onInvalidRequest', async () => {
    const { middleware } = mounted({ onInvalidRequest: ([{ message }]) => ({ status: 422, body: message }) })
    const answer = await raw(await listen(newApp().use(parser, middleware)), '/json', jsonPost('{'))
    expect([answer.status, answer.json]).toEqual([422, expect.stringContaining('not valid JSON')])
  })

  const router = (...middlewares) => create.Router().use(...middlewares)
  const subApp = (...middlewares) => newApp().use(...middlewares)

  test.each([
    ['at the top', (service) => newApp().use(parser, needingKey).use('/api', service)],
    ['in a router', (service) => newApp().use('/api', router(parser, needingKey, service))],
    ['in a sub-app', (service) => newApp().use('/api', subApp(parser, needingKey, service))],
    ['in a sub-app in a router', (service) => newApp().use('/api', router(subApp(parser, needingKey, service)))],
    [
      'in a router below the parser',
      (service) => newApp().use(parser).use('/api', service[1], needingKey, router(service)),
    ],
    [
      'in a sub-app below the parser',
      (service) => newApp().use(parser).use('/api', service[1], needingKey, subApp(service)),
    ],
  ])('a bare value arrives %s, and skips no middleware', async (_, build) => {
    const { handler, middleware } = mounted()
    const http = wretch(`${await listen(build(middleware))}/api`)
    expect((await createClient(http, routes).json({ body: null })).response.status).toBe(401)
    for (const body of [null, 0, 'a'])
      await createClient(http.headers({ key: 'a' }), routes)
        .json({ body })
        .orThrow()
    expect(handler.mock.calls.map(([{ body }]) => body)).toEqual([null, 0, 'a'])
  })
})
