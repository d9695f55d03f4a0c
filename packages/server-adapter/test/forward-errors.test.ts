// An error that is not mapped reaches the framework's own handling, as that of a native route does.
import { defineGuard, implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import express from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { describe, expect, test, vi } from 'vitest'
import { get } from '../../../test/support/routes.ts'
import { fromFastify, fromFetch, listen, raw } from '../../../test/support/servers.ts'

const withExpress = (create) => (service, options, track, native) =>
  create()
    .get('/native', native)
    .use(toExpressMiddleware(service, options))
    .use((error, _request, response, _next) => response.status(502).json(track(error)))

const apps = {
  'express 4': withExpress(express4),
  'express 5': withExpress(express),
  fastify: (service, options, track, native) =>
    fromFastify(
      Fastify()
        .setErrorHandler((error, _, reply) => reply.code(502).send(track(error)))
        .get('/native', native)
        .register(toFastifyPlugin(service, options)),
    ),
  hono: (service, options, track, native) =>
    fromFetch(
      new Hono()
        .get('/native', native)
        .use(toHonoMiddleware(service, options))
        .onError((error, c) => c.json(track(error), 502)).fetch,
    ),
}

describe.each(Object.keys(apps))('on %s', (name) => {
  async function serving(thrown, options, serviceOptions = {}) {
    const tracked = []
    const fail = vi.fn(() => {
      throw thrown
    })
    const guards = [defineGuard(() => ({ headers: { 'x-request-id': '7' } }))]
    const service = implement({ route: get() }, { route: fail }, { guards, ...serviceOptions })
    const url = await listen(await apps[name](service, options, (error) => ({ count: tracked.push(error) && 1 }), fail))
    return { tracked, fail, raw: (path) => raw(url, path) }
  }

  test("the framework gets the very error, and its answer has the guards' headers", async () => {
    const error = Object.assign(new Error('disk'), { type: 'entity.too.large' })
    const logged = vi.spyOn(console, 'error')
    const { raw, tracked, fail } = await serving(error, { forwardErrors: true })
    const own = await raw('/')
    expect([own.headers['x-request-id'], fail.mock.calls.length, logged.mock.calls]).toEqual(['7', 1, []])
    const { status, json, headers } = await raw('/native')
    expect(own).toMatchObject({ status, json, headers: { 'content-type': headers['content-type'] } })
    expect(tracked.map((given) => given === error)).toEqual([true, true])
    logged.mockRestore()
  })

  test.each(['route', undefined])('a thrown %s comes as the cause of an error', async (thrown) => {
    const { raw, tracked } = await serving(thrown, { forwardErrors: true })
    expect([(await raw('/')).status, tracked[0] instanceof Error, tracked[0].cause]).toEqual([502, true, thrown])
  })

  test('a mapped error is not forwarded, and none is without the option', async () => {
    const mapped = await serving(new Error(), { forwardErrors: true }, { mapError: () => ({ status: 409 }) })
    const kept = await serving(new Error(), {}, { onError() {} })
    expect([(await mapped.raw('/')).status, (await kept.raw('/')).status]).toEqual([409, 500])
    expect([...mapped.tracked, ...kept.tracked]).toEqual([])
  })
})
