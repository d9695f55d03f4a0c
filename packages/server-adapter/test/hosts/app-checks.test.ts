// Checks that an app has put ahead of a service, each with a request that must not get past it.
import { gzipSync } from 'node:zlib'
import { Controller, Module } from '@nestjs/common'
import { defineGroup, form, json, multipart, text } from '@routelock/contracts'
import { defineGuard, implement } from '@routelock/server-adapter'
import { fromExpress, toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import { Implement, RoutelockModule } from '@routelock/server-adapter/nest'
import { toNodeListener } from '@routelock/server-adapter/node'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { decorate, nestListener } from '../../../../test/support/nest.ts'
import { get, post } from '../../../../test/support/routes.ts'
import { fromFastify, fromFetch, jsonPost, listen, raw } from '../../../../test/support/servers.ts'

const org = z.object({ org: z.string() })
const Member = z.object({ role: z.string().optional() })
const PATCH = 'application/merge-patch+json'
const ROUTES = {
  admin: get({ path: '/admin' }),
  billing: get({ params: org, path: ({ org }) => `/orgs/${org}/billing` }),
  member: post({ path: '/members', body: Member }),
  maybe: post({ path: '/maybe', body: Member.optional() }),
  patch: post({ path: '/patch', body: json(Member, { contentType: PATCH }) }),
  form: post({ path: '/form', body: form(Member) }),
  upload: post({ path: '/upload', body: multipart(Member) }),
  note: post({ path: '/note', body: text() }),
  word: post({ path: '/word', body: z.string() }),
}

function serving(routes: object = ROUTES, options = {}) {
  const [handler, warnings] = [vi.fn((_input) => ({ status: 204 })), []]
  const handlers = Object.fromEntries(Object.keys(routes).map((name) => [name, handler]))
  const service = implement(routes, handlers, { onWarning: (warning) => warnings.push(warning), ...options })
  const seen = (part) => () => handler.mock.calls.map(([input]) => input[part])
  return { service, warnings, bodies: seen('body'), params: seen('params') }
}

const statusOf = async (listener, path, init = undefined) => (await raw(await listen(listener), path, init)).status
const deny = (_request, response) => response.sendStatus(403)
const denyIf = (isDenied) => (request, response, next) => (isDenied(request) ? deny(request, response) : next())
function pin(request, _response, next) {
  request.params.org = 'my/own'
  next()
}
const wrapped = (listener) => (request, response) => listener(request, response)

describe.each([
  ['4', express4],
  ['5', express5],
])('on Express %s', (_, create) => {
  const newApp = () => create().set('env', 'test')
  const mounted = (routes = undefined, options = undefined) => toExpressMiddleware(serving(routes, options).service)

  test.each(['/x/../admin', '/./admin', '/x\\..\\admin'])('%s reaches no handler in a hidden sub-app', async (path) => {
    const app = newApp()
      .use('/admin', deny)
      .use(create.Router().use(newApp().use(mounted())))
    expect(await statusOf(wrapped(app), path)).toBe(404)
  })

  test('a middleware sees the params of the mount path', async () => {
    const guards = [fromExpress(denyIf(({ params }) => params.org !== 'mine'))]
    const app = newApp().use('/orgs/:org', create.Router({ mergeParams: true }).use(mounted(ROUTES, { guards })))
    expect([await statusOf(app, '/orgs/other/admin'), await statusOf(app, '/orgs/mine/admin')]).toEqual([403, 204])
  })

  test('app.param() runs ahead of the guards, and may answer, fail or reject', async () => {
    const guard = vi.fn((_request, _response, next) => next())
    const app = newApp()
      .param('org', async (request, response, next, value) => {
        if (value === 'rejected') throw { status: 402 }
        return value === 'other' ? deny(request, response) : next(value === 'failed' && { status: 410 })
      })
      .use(mounted(ROUTES, { guards: [fromExpress(guard)] }))
    const statuses = []
    for (const name of ['other', '%6fther', 'failed', 'rejected', 'mine'])
      statuses.push(await statusOf(app, `/orgs/${name}/billing`))
    expect([statuses, guard.mock.calls.length]).toEqual([[403, 403, 410, 402, 204], 1])
  })

  test.each([
    [
      'a wrapped middleware',
      (service) => (request, response, next) => toExpressMiddleware(service)[0](request, response, next),
    ],
    ['a listener', toNodeListener],
  ])('a warning names the app.param() that %s cannot run', async (_, adapt) => {
    const { service, warnings } = serving()
    await statusOf(newApp().param('org', deny).use(adapt(service)), '/orgs/a/billing')
    expect(warnings).toEqual([expect.stringContaining("app.param('org')")])
  })

  test('a warning says that a wrapped router may hide a param()', async () => {
    const { service, warnings } = serving()
    const router = create.Router().param('org', deny).use(toExpressMiddleware(service))
    await statusOf(
      newApp().use((request, response, next) => router(request, response, next)),
      '/orgs/a/billing',
    )
    expect(warnings).toEqual([expect.stringContaining('param() cannot be found')])
  })

  test("the param() of a router that is a route's handler runs", async () => {
    const router = create.Router().param('org', deny).use(mounted())
    expect(await statusOf(newApp().all(/.*/, router), '/orgs/a/billing')).toBe(403)
  })

  test.each([
    ['app.param()', (app) => app.param('org', pin), []],
    ['a guard', (app) => app, [fromExpress(pin)]],
  ])('a param that %s replaces reaches the handler', async (_, prepare, guards) => {
    const { service, params } = serving(ROUTES, { guards })
    await statusOf(prepare(newApp()).use(toExpressMiddleware(service)), '/orgs/other/billing')
    expect(params()).toEqual([{ org: 'my/own' }])
  })

  describe.each([
    ['the middleware', toExpressMiddleware],
    ['a listener', toNodeListener],
  ])('behind express.json(), %s', (_, adapt) => {
    async function behind(...parsers) {
      const { service, ...seen } = serving()
      const check = denyIf(({ body }) => body?.role === 'admin')
      const url = await listen(newApp().use(create.json(), ...parsers, check, adapt(service)))
      return { ...seen, send: (path, body, headers = {}) => raw(url, path, jsonPost(body, headers)) }
    }

    test.each(['application/x+json', PATCH, 'application/json; charset', 'application/json;;'])(
      'gets no body past a check as %s',
      async (type) => {
        const { send, bodies } = await behind()
        const { status } = await send('/members', '{"role":"admin"}', { 'content-type': type })
        expect([[403, 415].includes(status), bodies()]).toEqual([true, []])
      },
    )

    test('reads the only type that a route has, and warns that no check has seen it', async () => {
      const { send, bodies, warnings } = await behind()
      await send('/patch', '{"role":"a"}', { 'content-type': PATCH })
      await send('/note', 'a', { 'content-type': 'text/plain' })
      expect([bodies(), warnings]).toEqual([[{ role: 'a' }, 'a'], [expect.stringContaining(`passes over ${PATCH}`)]])
    })

    test('takes an empty body for none, chunked or compressed', async () => {
      const { send, bodies } = await behind()
      const chunked = { 'transfer-encoding': 'chunked' }
      expect((await send('/members', '', chunked)).status).toBe(400)
      expect((await send('/members', gzipSync(''), { 'content-encoding': 'gzip' })).json).toMatchObject({
        status: 415,
        detail: expect.stringContaining('express.json()'),
      })
      for (const body of ['', '{}']) await send('/maybe', body, chunked)
      expect(bodies()).toEqual([undefined, {}])
    })
  })

  test('a bare value goes through the checks of a hidden sub-app, which see it', async () => {
    const { service, bodies } = serving()
    const outer = vi.fn((_request, _response, next) => next())
    const inner = newApp()
      .use(create.json())
      .use(
        '/v1/word',
        denyIf(({ body }) => body === 'admin'),
      )
      .use('/v1', toExpressMiddleware(service))
    const app = wrapped(newApp().use(outer).use('/api', create.Router().use(inner)))
    const statuses = [
      await statusOf(app, '/api/v1/word?a', jsonPost('"admin"')),
      await statusOf(app, '/api/v1/word', jsonPost('"a"')),
    ]
    expect([statuses, bodies(), outer.mock.calls.length]).toEqual([[403, 204], ['a'], 2])
  })

  test('app.param() runs after a sub-app has passed the request on', async () => {
    const app = newApp()
      .use(create.Router().use(newApp().get('/other', deny)))
      .param('org', deny)
      .use(mounted())
    expect(await statusOf(app, '/orgs/a/billing')).toBe(403)
  })

  test('a body that a guard has read is still one that the parser passed over', async () => {
    const reading = defineGuard(async ({ rawBody }) => void (await rawBody()))
    const { service, bodies } = serving(ROUTES, { guards: [reading, fromExpress(denyIf(() => false))] })
    const app = newApp().use(create.json(), toExpressMiddleware(service))
    const send = (path, type) => statusOf(app, path, jsonPost('{"role":"a"}', { 'content-type': type }))
    expect([await send('/members', 'application/x+json'), await send('/patch', PATCH)]).toEqual([415, 204])
    expect(bodies()).toEqual([{ role: 'a' }])
  })

  test('fromExpress follows its routes into groups', async () => {
    const admin = { list: get({ path: '/users' }) }
    const v1 = defineGroup({ path: '/v1' })
    const routes = {
      old: admin.list,
      grouped: v1.route(admin.list),
      twice: defineGroup({ path: '/eu' }).route(v1.route(admin.list)),
      open: get({ path: '/public/users' }),
    }
    const app = newApp().use(mounted(routes, { guards: [fromExpress(deny, { routes: admin })] }))
    const statuses = []
    for (const prefix of ['', '/v1', '/eu/v1', '/public']) statuses.push(await statusOf(app, `${prefix}/users`))
    expect(statuses).toEqual([403, 403, 403, 204])
  })
})

test('fromExpress names a route that the service lacks, and refuses a copy of it', () => {
  const admin = { list: get({ path: '/users' }) }
  const guards = [fromExpress(deny, { routes: admin })]
  for (const copy of [{ ...admin.list }, { ...admin.list, path: '/people' }, get({ path: '/v1/users' })])
    expect(() => serving({ copy }, { guards })).toThrow(/list \(GET \/users\).*copy/)
  expect(serving(ROUTES, { guards }).warnings).toEqual([expect.stringContaining('list (GET /users)')])
})

describe.each(['hono4', 'hono4/tiny', 'hono4/quick', 'hono', 'hono/tiny', 'hono/quick'])('on %s', (module) => {
  test.each([
    ['/api*', '/api', ['/apix']],
    ['/api/*', '/api', ['/apix', '/api.']],
    ['/api/:version{v[0-9]}/*', '/api/v1', ['/api/v1x', '/api/v11']],
    ['/api/:name{[^/]+}/*', '/api/a%20b', []],
    ['/api/*/*', '/api/a', ['/apix/a']],
  ])('a service at %s answers only below it', async (pattern, inside, outside) => {
    const { Hono } = await import(module)
    const app = fromFetch(new Hono().use(pattern, toHonoMiddleware(serving().service)).fetch)
    expect(await statusOf(app, `${inside}/admin`)).toBe(204)
    for (const prefix of outside) expect(await statusOf(app, `${prefix}/admin`), prefix).toBe(404)
  })
})

test.each(['express', 'fastify'])(
  "Nest on %s runs a controller's middleware for each spelling of its route",
  async (platform) => {
    class Files {}
    for (const [name, ending] of Object.entries({ json: '.json', purge: ':purge' })) {
      Files.prototype[name] = () => ({ status: 204 })
      decorate(Files, name, Implement(get({ params: org, path: ({ org }) => `/orgs/${org}${ending}` })))
    }
    Controller()(Files)
    class Checks {
      configure = (consumer) => consumer.apply((_request, response) => response.writeHead(403).end()).forRoutes(Files)
    }
    Module({})(Checks)
    const url = await listen(
      await nestListener(platform, { imports: [RoutelockModule.forRoot(), Checks], controllers: [Files] }),
    )
    for (const name of ['a.json', 'a:purge']) expect((await raw(url, `/orgs/${name}`)).status).toBe(403)
    for (const name of [
      'a%2Ejson',
      'a.%6Ason',
      'a:%70urge',
      'a%3Apurge',
      'a.b.json',
      'a:b:purge',
      'a%0A.json',
      'a.json.json',
    ])
      expect([403, 404], name).toContain((await raw(url, `/orgs/${name}`)).status)
  },
)

describe("Fastify's hooks", () => {
  const two = z.object({ a: z.string(), b: z.string() })
  const routes = {
    billing: ROUTES.billing,
    pair: get({ params: two, path: ({ a, b }) => `/pair/${a}-${b}` }),
    range: get({ params: two, path: ({ a, b }) => `/range/${a}:${b}(x)` }),
    dashed: get({ params: z.object({ 'org-id': z.string() }), path: (params) => `/dashed/${params['org-id']}` }),
    files: get({ params: z.object({ path: z.array(z.string()) }), path: ({ path }) => `/files/${path.join('/')}` }),
  }

  test.each([
    ['/orgs/a%20b/billing', '/orgs/:org/billing', { org: 'a b' }],
    ['/pair/x-y-z', '/pair/:a-:b', { a: 'x-y', b: 'z' }],
    ['/range/1:2(x)', '/range/:p1', { a: '1', b: '2' }],
    ['/dashed/1', '/dashed/:p1', { 'org-id': '1' }],
    ['/files/a/b', '/files/*', { '*': 'a/b', path: ['a', 'b'] }],
  ])("see the contract's names in %s", async (path, url, params) => {
    const seen = []
    const app = Fastify()
      .addHook('onRequest', async (request) => void seen.push([request.routeOptions.url, { ...request.params }]))
      .register(toFastifyPlugin(serving(routes).service))
    expect([await statusOf(await fromFastify(app), path), seen]).toMatchObject([204, [[url, params]]])
  })

  test('may refuse or change a parsed body, and a wrong body is still refused by the service', async () => {
    const { service, bodies } = serving(ROUTES, { limits: { body: 50 } })
    const app = Fastify().register(toFastifyPlugin(service))
    app.addHook('preHandler', async ({ body }, reply) => {
      if (body.role === 'admin') return reply.code(403).send()
      if (body.role === 'owner') body.role = 'guest'
    })
    const listener = await fromFastify(app)
    const statuses = []
    for (const [path, body, type = 'application/json'] of [
      ['/members', '{"role":"admin"}'],
      ['/members', '{"role":"admin"}', 'application/x+json'],
      ['/form', 'role=admin', 'application/x-www-form-urlencoded'],
      ['/members', '{'],
      ['/members', `"${'a'.repeat(60)}"`],
      ['/members', '{"role":"owner"}'],
      ['/maybe', ''],
    ])
      statuses.push(await statusOf(listener, path, jsonPost(body, { 'content-type': type })))
    expect([statuses, bodies()]).toEqual([
      [403, 403, 403, 400, 413, 204, 204],
      [{ role: 'guest' }, undefined],
    ])
  })

  test('leave the bytes for rawBody()', async () => {
    const echo = async ({ rawBody }) => ({ status: 200, body: Buffer.from(await rawBody()).toString() })
    const service = implement({ echo: post({ body: Member, responses: { 200: z.string() } }) }, { echo })
    const app = Fastify()
      .addHook('preHandler', async () => {})
      .register(toFastifyPlugin(service))
    expect((await raw(await listen(await fromFastify(app)), '/', jsonPost('{ }'))).json).toBe('{ }')
  })
})

test('a param that a hook of Fastify replaces reaches the handler', async () => {
  const { service, params } = serving()
  const app = Fastify().addHook('preHandler', pin).register(toFastifyPlugin(service))
  await app.inject('/orgs/other/billing')
  expect(params()).toEqual([{ org: 'my/own' }])
})
