import { send } from '@routelock/client'
import { response } from '@routelock/contracts'
import { defineGuard, guarded } from '@routelock/server-adapter'
import { describe, expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'
import { adapterNames, fetchAt, jsonPost, record, serve } from '../../../../test/support/servers.ts'

const Message = z.object({ message: z.string() })

describe.each(adapterNames)('replies on %s', (adapter) => {
  const replying = (responses, handler, options = {}) =>
    serve(adapter, { route: get({ responses }) }, { route: handler }, options)

  test.each([200, 204, 304])('an empty %i is a success', async (status) => {
    const { api } = await replying({ [status]: null }, () => ({ status }))
    expect(await api.route()).toMatchObject({ ok: true, status, body: undefined })
  })

  test('HEAD is answered by its own route, or by the GET route', async () => {
    const routes = {
      a: get({ path: '/a', responses: { 200: Message } }),
      b: get({ path: '/b' }),
      head: get({ method: 'HEAD', path: '/b', responses: { 200: null } }),
    }
    const { api, raw } = await serve(adapter, routes, {
      a: () => ({ status: 200, body: { message: 'é' } }),
      b: () => ({ status: 204 }),
      head: () => ({ status: 200 }),
    })
    expect(await raw('/a', { method: 'HEAD' })).toMatchObject({
      status: 200,
      text: '',
      headers: { 'content-length': '16' },
    })
    expect(await api.head()).toMatchObject({ ok: true, status: 200 })
  })

  test('keys that the schema lacks never leave the server', async () => {
    const { raw } = await replying({ 200: z.array(Message.transform(({ message }) => message)) }, () => ({
      status: 200,
      body: [{ message: 'hi', password: 'x' }],
    }))
    expect((await raw('/')).text).toBe('[{"message":"hi"}]')
  })

  test('an error body is decoded like any other, by status, then range, then default', async () => {
    const responses = { 404: z.date(), '4xx': z.string().transform((text) => `${text}!`), default: z.bigint() }
    const replies = [
      { status: 404, body: new Date(0) },
      { status: 409, body: 'a' },
      { status: 503, body: 7n },
    ]
    const { api } = await replying(responses, () => replies.shift())
    expect([await api.route(), await api.route(), await api.route()].map(({ body }) => body)).toEqual([
      new Date(0),
      'a!',
      7n,
    ])
  })

  test('typed headers arrive, and cookies arrive separately', async () => {
    const headers = {
      'set-cookie': ['a=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT', 'b=2'],
      'X-Total': 3,
      vary: ['a', 'b'],
      name: 'Zoë',
    }
    const schema = z.object({
      'set-cookie': z.array(z.string()),
      'X-Total': z.int(),
      vary: z.array(z.string()),
      name: z.string(),
    })
    const { api } = await replying({ 200: response({ body: z.string(), headers: schema }) }, () => ({
      status: 200,
      body: '',
      headers,
    }))
    expect((await api.route()).headers).toEqual(headers)
  })

  test.each([
    ['throws', () => Promise.reject(new Error('secret'))],
    ['throws nothing', () => Promise.reject()],
    ['returns nothing', () => {}],
    ['uses an undeclared status', () => ({ status: 418, body: 'secret' })],
    ['sends a wrong body', () => ({ status: 200, body: { message: ['secret'] } })],
    ['breaks a header line', () => ({ status: 200, body: { message: '' }, headers: { a: 'x\r\nsecret: 1' } })],
  ])('a handler that %s gives a 500 that reveals nothing', async (_, handler) => {
    const { raw, errors } = await replying({ 200: Message }, handler)
    const { json, headers } = await raw('/')
    expect(json).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500 })
    expect(JSON.stringify(headers)).not.toContain('secret')
    expect(errors).toHaveLength(1)
  })

  test('an onError that fails does not take the server down', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { raw } = await replying({ 204: null }, () => {}, { onError: () => Promise.reject(new Error('logger')) })
    expect((await raw('/')).status).toBe(500)
    expect(logged).toHaveBeenCalledOnce()
    logged.mockRestore()
  })

  test("bad input stays 'invalid-request' on a route that declares its own 400", async () => {
    const responses = { 204: null, 400: Message }
    const { url } = await record(adapter, post({ body: z.string().min(3), responses }))
    const result = await send(wretch(url).fetchPolyfill(fetchAt), post({ body: z.string(), responses }), { body: 'a' })
    expect(result).toMatchObject({ status: 'invalid-request', issues: [{ in: 'body' }], response: { status: 400 } })
  })

  test('onInvalidRequest replaces the 400', async () => {
    const onInvalidRequest = (issues) => ({ status: 422, body: { message: issues[0].in, extra: 1 } })
    const declared = await record(adapter, post({ body: z.string(), responses: { 204: null, 422: Message } }), {
      onInvalidRequest,
    })
    expect(await declared.raw('/', jsonPost('[]'))).toMatchObject({ status: 422, text: '{"message":"body"}' })
    const undeclared = await record(adapter, post({ body: z.string() }), { onInvalidRequest })
    expect(await undeclared.raw('/', jsonPost('[]'))).toMatchObject({ status: 422, json: { message: 'body' } })
  })

  test('guards add context in order, after the adapter', async () => {
    const route = get({
      params: z.object({ tenant: z.int() }),
      path: ({ tenant }) => `/${tenant}`,
      responses: { 200: z.json() },
    })
    const first = defineGuard(async ({ context, params }) => ({
      context: { tenant: `${context.adapter}${params.tenant}` },
    }))
    const second = defineGuard(({ context, header }) => ({
      context: { user: `${header('X-User')}@${context.tenant}` },
    }))
    const handlers = { route: guarded(route, [second], ({ context }) => ({ status: 200, body: context })) }
    const { raw } = await serve(
      adapter,
      { route },
      handlers,
      { guards: [first] },
      { context: async () => ({ adapter: 't' }) },
    )
    expect((await raw('/7', { headers: { 'x-user': 'a' } })).json).toEqual({ adapter: 't', tenant: 't7', user: 'a@t7' })
  })

  test('a guard answers before the body is read', async () => {
    const route = post({ body: z.string(), responses: { 204: null, 401: Message } })
    const { raw, seen } = await record(adapter, route, {
      guards: [defineGuard(() => ({ status: 401, body: { message: 'no' } }))],
    })
    const neverEnding = (request) => request.write('"')
    expect((await raw('/', jsonPost(neverEnding, { 'content-type': 'application/x+json' }))).status).toBe(401)
    expect(seen).toEqual([])
  })

  test('a guard that returns false does not let the request through', async () => {
    const { raw, seen } = await record(adapter, get(), { guards: [defineGuard(() => false)] })
    expect([(await raw('/')).status, seen]).toEqual([500, []])
  })

  test("the handler's signal fires when the client leaves", async () => {
    const controller = new AbortController()
    const left = Promise.withResolvers()
    const { api, errors } = await replying({ 204: null }, ({ signal }) => {
      signal.addEventListener('abort', left.resolve)
      controller.abort()
      return left.promise.then(() => signal.throwIfAborted())
    })
    expect((await api.route({}, { signal: controller.signal })).status).toBe('aborted')
    await left.promise
    await new Promise(setImmediate)
    expect(errors).toEqual([])
  })
})
