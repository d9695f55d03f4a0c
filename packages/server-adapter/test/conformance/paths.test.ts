import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'
import { adapterNames, record, serve } from '../../../../test/support/servers.ts'

const params = z.object({ id: z.string() })
const byId = get({ params, path: ({ id }) => `/items/${id}` })

describe.each(adapterNames)('paths on %s', (adapter) => {
  test('a param is encoded once and decoded once', async () => {
    const { call, last } = await record(adapter, byId)
    for (const id of [
      'a/b',
      'a?b',
      '50%',
      '%2F',
      '%25',
      'é',
      'a b+c',
      'a#b',
      'a;b',
      '😀',
      '...',
      'a\\b',
      'x'.repeat(90),
    ]) {
      expect((await call({ params: { id } })).status, id).toBe(204)
      expect(last().params).toEqual({ id })
    }
  })

  test('empty and dot params are refused on both sides', async () => {
    const { call, seen, raw } = await record(adapter, byId)
    for (const id of ['', '.', '..', '\ud800']) {
      const result = await call({ params: { id } })
      expect(result).toMatchObject({ status: 'invalid-request', issues: [{ in: 'params', path: ['id'] }] })
      expect(result.response).toBeUndefined()
    }
    for (const path of ['/items/%2E%2E', '/items/', '/items/%E9', '/items/50%'])
      expect([400, 404]).toContain((await raw(path)).status)
    expect(seen).toEqual([])
  })

  test('dots and backslashes in a path are resolved as in a URL, unless a router has read them otherwise', async () => {
    const rest = get({
      params: z.object({ path: z.array(z.string()) }),
      path: ({ path }) => `/a/${path.join('/')}`,
      responses: { 200: z.unknown() },
    })
    const routes = {
      rest,
      b: get({ path: '/b', query: z.object({ q: z.string().optional() }), responses: { 200: z.unknown() } }),
    }
    const { raw } = await serve(adapter, routes, {
      rest: ({ params }) => ({ status: 200, body: params.path }),
      b: ({ query }) => ({ status: 200, body: query }),
    })
    for (const [path, answer] of [
      ['/a/../b', {}],
      ['/a/x/../../b?q=/../#c', { q: '/../' }],
      // Hono's server for Node refuses these before any app sees them.
      ...(/fetch|hono/.test(adapter)
        ? []
        : [
            ['/a/x/%2e%2E/.%2e/b', {}],
            ['/a/x\\y', ['x', 'y']],
          ]),
      ['/a/./x', ['x']],
      ['/a/.../..x', ['...', '..x']],
    ])
      if (/express|fastify/.test(adapter) && !path.includes('...')) expect((await raw(path)).status, path).toBe(404)
      else expect((await raw(path)).json, path).toEqual(answer)
  })

  test('a param of 0 is sent', async () => {
    const { call, last } = await record(adapter, get({ params: z.object({ id: z.int() }), path: ({ id }) => `/${id}` }))
    expect((await call({ params: { id: 0 } })).response.url).toMatch(/\/api\/0$/)
    expect(last().params).toEqual({ id: 0 })
  })

  test('the most specific route wins, whatever the order of definition', async () => {
    const responses = { 200: z.tuple([z.string(), z.unknown()]) }
    const routes = {
      rest: get({
        params: z.object({ path: z.array(z.string()) }),
        path: ({ path }) => `/books/${path.join('/')}`,
        responses,
      }),
      one: get({ params, path: ({ id }) => `/books/${id}`, responses }),
      count: get({ path: '/books/count', responses }),
      archive: get({ params, path: ({ id }) => `/books/${id}:archive`, responses }),
      json: get({ params, path: ({ id }) => `/books/${id}.json`, responses }),
      version: get({ params, path: ({ id }) => `/v${id}/é:b`, responses }),
      change: post({ params, path: ({ id }) => `/books/${id}`, responses }),
    }
    const handlers = Object.fromEntries(
      Object.keys(routes).map((name) => [name, ({ params }) => ({ status: 200, body: [name, params ?? null] })]),
    )
    const { api } = await serve(adapter, routes, handlers)
    expect(await api.count().orThrow()).toEqual(['count', null])
    for (const [name, id] of [
      ['one', 'x:archive'],
      ['archive', 'a:b'],
      ['json', 'a.b.json'],
      ['version', '2'],
      ['change', 'count'],
    ])
      expect(await api[name]({ params: { id } }).orThrow()).toEqual([name, { id }])
    expect(await api.rest({ params: { path: ['a/b', 'c'] } }).orThrow()).toEqual(['rest', { path: ['a/b', 'c'] }])
    expect((await api.rest({ params: { path: [] } })).status).toBe('invalid-request')
  })

  test('an unmatched request gets a problem document, or passes on to the framework', async () => {
    const { raw } = await record(adapter, byId)
    const missing = await raw('/nothing')
    const wrongMethod = await raw('/items/1', { method: 'DELETE' })
    expect(missing.status).toBe(404)
    if (adapter.startsWith('node') || adapter === 'fetch') {
      expect(missing.json).toEqual({ type: 'about:blank', title: 'Not Found', status: 404 })
      expect(wrongMethod).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } })
    } else expect(wrongMethod.headers['content-type']).not.toContain('problem')
  })
})
