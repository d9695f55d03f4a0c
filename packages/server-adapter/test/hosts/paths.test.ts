// Paths that two routers could read differently, each with its right answer.
import { createClient } from '@routelock/client'
import { implement } from '@routelock/server-adapter'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import Fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get } from '../../../../test/support/routes.ts'
import { adapterNames, fromFastify, listen, raw, serve } from '../../../../test/support/servers.ts'

const responses = { 200: z.string() }
const byId = (path) => get({ params: z.object({ id: z.string() }), path, responses })
const routes = {
  one: byId(({ id }) => `/users/${id}`),
  purge: byId(({ id }) => `/users/${id}:purge`),
  json: byId(({ id }) => `/users/${id}.json`),
  version: byId(({ id }) => `/users/v${id}`),
  me: get({ path: '/users/@me', responses }),
  export: get({ path: '/users/$export', responses }),
  star: get({ path: '/users/*', responses }),
  overview: get({ path: '/users/übersicht', responses }),
  admin: get({ path: '/admin', responses }),
}
const handlers = Object.fromEntries(Object.keys(routes).map((name) => [name, () => ({ status: 200, body: name })]))

describe.each(adapterNames)('on %s', (adapter) => {
  const ownsServer = /^(node|fetch)/.test(adapter)

  test('fixed text is matched as the host matches it', async () => {
    const { raw } = await serve(adapter, routes, handlers)
    expect((await raw('/%61dmin')).status).toBe(adapter.includes('express') ? 404 : 200)
    expect((await raw('/users/%40me')).json).toBe(ownsServer ? 'me' : 'one')
    for (const path of ['/users/%C3%BCbersicht', '/users/%c3%bcbersicht'])
      expect((await raw(path)).json).toBe('overview')
  })

  test('a client reaches every route', async () => {
    const { api } = await serve(adapter, routes, handlers)
    for (const name of Object.keys(routes)) expect(await api[name]({ params: { id: '1' } }).orThrow()).toBe(name)
    expect(await api.json({ params: { id: 'v1' } }).orThrow()).toBe('json')
  })
})

describe("Fastify's hooks", () => {
  async function start(routerOptions, tree = routes, given = handlers) {
    const app = Fastify({ routerOptions }).register(toFastifyPlugin(implement(tree, given)))
    app.addHook('onRequest', async ({ routeOptions: { config } }, reply) => {
      reply.header('shown', Object.keys(tree).find((name) => tree[name] === config.route) ?? '')
    })
    return listen(await fromFastify(app))
  }

  test('are shown the route that answers', async () => {
    const api = createClient(wretch(await start()), routes)
    const calls = [...Object.keys(routes).map((name) => [name, '1']), ['one', '1:purge'], ['json', 'v1']]
    for (const [name, id] of calls) {
      const { body, response } = await api[name]({ params: { id } })
      expect([body, response.headers.get('shown')]).toEqual([name, name])
    }
  })

  test('are shown a HEAD route, and not the GET route beside it', async () => {
    const done = () => ({ status: 204 })
    const url = await start({}, { get: get(), head: get({ method: 'HEAD' }) }, { get: done, head: done })
    expect((await raw(url, '/', { method: 'HEAD' })).headers.shown).toBe('head')
  })

  test.each([
    [{ caseSensitive: false }, '/users/@ME'],
    [{ useSemicolonDelimiter: true }, '/users/1;a'],
  ])('are followed by no handler where %j has shown them another route or param', async (options, path) => {
    expect((await raw(await start(options), path)).status).toBe(404)
  })
})
