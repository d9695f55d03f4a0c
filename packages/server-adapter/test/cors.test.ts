import { binary, response, sse } from '@routelock/contracts'
import { defineGuard, implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { serve } from '../../../test/support/servers.ts'

const APP = 'https://app.example'
const routes = {
  save: post({
    method: 'PUT',
    headers: z.object({ 'If-Match': z.string() }),
    security: [
      { bearer: { type: 'http', scheme: 'bearer' } },
      { key: { type: 'apiKey', in: 'header', name: 'X-Key' } },
    ],
    body: binary(),
    responses: { 200: response({ body: binary(), headers: z.object({ etag: z.string() }) }) },
  }),
  feed: get({ responses: { 200: sse({ a: z.int() }) } }),
  options: get({ method: 'OPTIONS', path: '/options' }),
}
const handlers = {
  save() {},
  feed: () => ({ status: 200, body: [] }),
  options: () => ({ status: 204, headers: { own: '1' } }),
}
const corsIn = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => /^(access-c|vary)/.test(name)))
const preflight = (method, origin = APP) => ({
  method: 'OPTIONS',
  headers: { origin, 'access-control-request-method': method },
})

describe.each(['node', 'fetch'])('cors on %s', (adapter) => {
  const guards = [defineGuard(() => ({ headers: { vary: 'Cookie' } }))]
  const serving = async (cors) => (await serve(adapter, routes, handlers, { guards }, { cors })).raw

  test('is off unless asked for', async () => {
    const answer = await (await serving())('/', preflight('PUT'))
    expect([answer.status, corsIn(answer)]).toEqual([405, {}])
  })

  test('answers a preflight from the contracts, without running a guard', async () => {
    const raw = await serving({ origin: [APP], credentials: true, maxAge: 600, allowHeaders: ['Traceparent'] })
    const answer = await raw('/', preflight('PUT'))
    expect([answer.status, corsIn(answer)]).toEqual([
      204,
      {
        'access-control-allow-origin': APP,
        'access-control-allow-credentials': 'true',
        'access-control-allow-methods': 'GET, HEAD, PUT',
        'access-control-allow-headers':
          'if-match, authorization, x-key, content-type, content-disposition, traceparent',
        'access-control-max-age': '600',
        vary: 'Origin, Access-Control-Request-Method, Access-Control-Request-Headers',
      },
    ])
    expect((await raw('/', preflight('GET'))).headers['access-control-allow-headers']).toBe(
      'authorization, x-key, last-event-id, traceparent',
    )
    expect((await raw('/missing', preflight('GET'))).status).toBe(404)
    expect((await raw('/options', { method: 'OPTIONS', headers: { origin: APP } })).headers.own).toBe('1')
  })

  test('lets an allowed page read every answer, failures included', async () => {
    const raw = await serving({ origin: (origin) => origin === APP, exposeHeaders: ['x-request-id'] })
    const refused = await raw('/', { method: 'PUT', headers: { origin: APP } })
    expect([refused.status >= 400, corsIn(refused)]).toEqual([
      true,
      {
        'access-control-allow-origin': APP,
        'access-control-expose-headers': 'etag, content-disposition, x-request-id',
        vary: 'Origin, Cookie',
      },
    ])
  })

  test.each([`${APP}.evil.example`, 'http://app.example', 'null'])('allows nothing to %s', async (origin) => {
    const raw = await serving({ origin: [APP], credentials: true })
    for (const init of [preflight('PUT', origin), { headers: { origin } }])
      expect(Object.keys(corsIn(await raw('/', init)))).toEqual(['vary'])
  })

  test('lets a page read when to try again', async () => {
    const busy = { route: () => ({ status: 429, headers: { 'Retry-After': '1' } }) }
    const { raw } = await serve(
      adapter,
      { route: get({ responses: { 429: null } }) },
      busy,
      {},
      { cors: { origin: '*' } },
    )
    expect(corsIn(await raw('/', { headers: { origin: APP } }))['access-control-expose-headers']).toBe('retry-after')
  })

  test('answers 500 if the origin function throws, and tells onError', async () => {
    const cors = { origin: (origin) => new URL(origin).hostname === 'app.example' }
    const { raw, errors } = await serve(adapter, routes, handlers, { guards }, { cors })
    for (const init of [preflight('PUT', 'null'), { headers: { origin: 'null' } }]) {
      const answer = await raw('/', init)
      expect([answer.json.status, corsIn(answer)]).toEqual([500, { vary: 'Origin' }])
    }
    expect(errors).toMatchObject([{ code: 'ERR_INVALID_URL' }, { code: 'ERR_INVALID_URL' }])
  })

  test('allows all with *', async () => {
    expect(corsIn(await (await serving({ origin: '*' }))('/'))).toEqual({
      'access-control-allow-origin': '*',
      vary: 'Cookie',
    })
  })
})

test.each([
  [{ origin: '*', credentials: true }, 'cannot go with credentials'],
  [{ origin: [APP, '*'], credentials: true }, 'cannot go with credentials'],
  [{ origin: [`${APP}/`] }, 'is no origin'],
  [{ origin: 'https://*.example' }, 'is no origin'],
  [{}, 'is no origin'],
])('cors: %j is a mistake', (cors, message) => {
  expect(() => toFetchHandler(implement({}, {}), { cors })).toThrow(message)
})
