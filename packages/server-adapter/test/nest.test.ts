import 'reflect-metadata'
import {
  Catch,
  Controller,
  Get,
  Header,
  Inject,
  Injectable,
  NotFoundException,
  Param,
  Req,
  Res,
  Scope,
  SetMetadata,
  UseFilters,
  UseGuards,
  UseInterceptors,
  VersioningType,
} from '@nestjs/common'
import { APP_GUARD, APP_INTERCEPTOR, REQUEST } from '@nestjs/core'
import { RouteConstraints } from '@nestjs/platform-fastify'
import { createClient } from '@routelock/client'
import { defineRoute, sse } from '@routelock/contracts'
import { defineGuard } from '@routelock/server-adapter'
import { Implement, RoutelockModule } from '@routelock/server-adapter/nest'
import { map, of, tap } from 'rxjs'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { decorate, nestListener } from '../../../test/support/nest.ts'
import { jsonPost, listen, raw } from '../../../test/support/servers.ts'

const Issue = z.object({ id: z.int(), title: z.string() })
const byId = (path) => ({ method: 'GET', params: z.object({ id: z.int() }), path, responses: { 200: Issue } })
const getIssue = defineRoute(byId(({ id }) => `/issues/${id}`))
const reply = (title, id = 1) => ({ status: 200, body: { id, title } })

/** A controller from `[decorators, method]` pairs. */
function controller(methods, options = undefined) {
  class Issues {}
  for (const [key, [decorators, method]] of Object.entries(methods)) {
    Issues.prototype[key] = method
    decorate(Issues, key, ...decorators)
  }
  Controller(options)(Issues)
  return Issues
}

const send = (response, status, body) => response.status(status).send(body)

describe.each(['express', 'fastify'])('Nest on %s', (platform) => {
  async function start(controllers, { providers = [], options = {}, setUp = undefined } = {}) {
    const imports = [RoutelockModule.forRoot(options)]
    return listen(await nestListener(platform, { imports, controllers: [controllers].flat(), providers }, setUp))
  }

  test('a global guard that denies all stops a route before its input is looked at, as it stops a native one', async () => {
    let calls = 0
    const Issues = controller({
      get: [[Implement(getIssue)], () => reply(`${++calls}`)],
      native: [[Get('native')], () => ++calls],
    })
    const url = await start(Issues, { providers: [{ provide: APP_GUARD, useValue: { canActivate: () => false } }] })
    const native = await raw(url, '/native')
    for (const path of ['/issues/1', '/issues/x'])
      expect(await raw(url, path)).toMatchObject({ status: 403, json: native.json })
    expect(calls).toBe(0)
  })

  test("a method's guard sees its metadata, and the params that the handler will", async () => {
    const seen = []
    const guard = {
      canActivate: (context) =>
        seen.push([Reflect.getMetadata('role', context.getHandler()), context.switchToHttp().getRequest().params.id]),
    }
    const read = defineRoute(byId(({ id }) => `/issues/n${id}:read`))
    const decorators = [SetMetadata('role', 'admin'), Implement(read), UseGuards(guard)]
    const url = await start(controller({ get: [decorators, ({ params }) => reply('a', params.id)] }))
    expect((await raw(url, '/issues/n7:read')).json.id).toBe(7)
    expect(seen).toEqual([['admin', '7']])
  })

  test("providers are injected for each request, and further parameters are Nest's", async () => {
    class Caller {
      constructor(request) {
        this.name = request.headers.name
      }
    }
    Inject(REQUEST)(Caller, undefined, 0)
    Injectable({ scope: Scope.REQUEST })(Caller)
    class Issues {
      constructor(caller) {
        this.caller = caller
      }
      async get({ params }, request, text, response) {
        await new Promise((resolve) => setTimeout(resolve, 20 - params.id * 10))
        response.header('x-own', 'b')
        return reply(`${this.caller.name} ${request.method} ${typeof text}`, params.id)
      }
    }
    Inject(Caller)(Issues, undefined, 0)
    Req()(Issues.prototype, 'get', 1)
    Param('id')(Issues.prototype, 'get', 2)
    Res({ passthrough: true })(Issues.prototype, 'get', 3)
    decorate(Issues, 'get', Header('x-fixed', 'a'), Implement(getIssue))
    Controller()(Issues)
    const url = await start(Issues, { providers: [Caller] })
    const answers = await Promise.all(['ann', 'bo'].map((name, id) => raw(url, `/issues/${id}`, { headers: { name } })))
    expect(answers).toMatchObject([
      { json: { id: 0, title: 'ann GET string' }, headers: { 'x-fixed': 'a', 'x-own': 'b' } },
      { json: { id: 1, title: 'bo GET string' } },
    ])
  })

  test('interceptors run around the method, and what they make of a reply is validated and stripped', async () => {
    const log = []
    const logging = {
      intercept: (context, next) =>
        next.handle().pipe(
          tap({
            next: () => context.switchToHttp().getResponse().header('x-after', 'yes'),
            error: (error) => log.push(error.getStatus()),
          }),
          map(({ body }) => ({
            status: 200,
            body: { ...body, secret: 1, title: body.id === 2 ? 2 : `${body.title}!` },
          })),
        ),
    }
    const cache = {
      intercept: (context, next) =>
        context.switchToHttp().getRequest().headers.cached ? of(reply('cached')) : next.handle(),
    }
    const Issues = controller({
      get: [[UseInterceptors(cache), Implement(getIssue)], ({ params }) => reply('a', params.id)],
    })
    const url = await start(Issues, { providers: [{ provide: APP_INTERCEPTOR, useValue: logging }] })
    const { json, headers } = await raw(url, '/issues/1')
    expect([json, headers['x-after']]).toEqual([{ id: 1, title: 'a!' }, 'yes'])
    expect((await raw(url, '/issues/1', { headers: { cached: '1' } })).json.title).toBe('cached!')
    expect((await raw(url, '/issues/2')).status).toBe(500)
    expect((await raw(url, '/issues/x')).json.issues).toMatchObject([{ in: 'params', path: ['id'] }])
    expect(log).toEqual([400])
  })

  test('exception filters get what a method throws, and a broken reply', async () => {
    class Gone {}
    class Filter {
      catch(error, host) {
        send(host.switchToHttp().getResponse(), 410, { caught: error.issues?.[0].path ?? error.constructor.name })
      }
    }
    Catch(Gone, Error)(Filter)
    const thrower = ({ params }) => (params.id === 1 ? Promise.reject(new Gone()) : reply(null))
    const missing = () => Promise.reject(new NotFoundException('No such issue'))
    const url = await start(
      controller({
        get: [[Implement(getIssue), UseFilters(Filter)], thrower],
        other: [[Implement(defineRoute(byId(({ id }) => `/other/${id}`)))], missing],
        native: [[Get('native')], () => missing()],
      }),
    )
    expect(await raw(url, '/issues/1')).toMatchObject({ status: 410, json: { caught: 'Gone' } })
    expect(await raw(url, '/issues/2')).toMatchObject({ status: 410, json: { caught: ['title'] } })
    expect(await raw(url, '/other/1')).toMatchObject({ status: 404, json: (await raw(url, '/native')).json })
  })

  test("a fixed path wins over an earlier method's param, behind its own guards alone", async () => {
    const latest = defineRoute({ method: 'GET', path: '/issues/latest', responses: { 200: Issue } })
    const url = await start(
      controller({
        get: [[Implement(getIssue), UseGuards({ canActivate: () => false })], () => reply('any')],
        latest: [[Implement(latest)], () => reply('latest')],
      }),
    )
    expect((await raw(url, '/issues/latest')).json.title).toBe('latest')
  })

  test("the global prefix, a version and the controller's path come before the route's", async () => {
    const versions = ['1', '2'].map((version) =>
      controller({ get: [[Implement(getIssue)], () => reply(version)] }, { path: 'team/:team', version }),
    )
    const setUp = (app) => app.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI })
    const url = await start(versions, { setUp })
    for (const version of ['1', '2']) {
      const api = createClient(wretch(`${url}/api/v${version}/team/a`), { getIssue })
      expect((await api.getIssue({ params: { id: 1 } }).orThrow()).title).toBe(version)
    }
  })

  test('a header can pick the version', async () => {
    const versions = ['1', '2'].map((version) =>
      controller({ get: [[Implement(getIssue)], () => reply(version)] }, { version }),
    )
    const url = await start(versions, {
      setUp: (app) => app.enableVersioning({ type: VersioningType.HEADER, header: 'v' }),
    })
    for (const v of ['1', '2']) expect((await raw(url, '/issues/1', { headers: { v } })).json.title).toBe(v)
  })

  const RIVALS = {
    'for two hosts': [{ host: 'a.test' }, { host: 'b.test' }],
    'whose versions are not enabled': [{ version: '1' }, { version: '2' }],
    'that split it differently': [{ path: '' }, { path: 'issues', own: '/first' }],
    'with constraints': [{ constraints: { host: 'a.test' } }, { constraints: { host: 'b.test' } }],
  }

  // Only Fastify knows constraints.
  test.each(Object.keys(RIVALS).filter((name) => platform === 'fastify' || name !== 'with constraints'))(
    'two controllers on one path are served or refused as native ones are: %s',
    async (name) => {
      async function outcome(decoratorFor, answer) {
        const rivals = RIVALS[name].map(({ own = '/issues/first', constraints, ...options }, index) => {
          const decorators = [decoratorFor(own), ...(constraints ? [RouteConstraints(constraints)] : [])]
          return controller({ get: [decorators, () => answer(`${index}`)] }, options)
        })
        const ask = (url, host) => raw(url, '/issues/first', { headers: { host } })
        return start(rivals).then(
          (url) => Promise.all(['a.test', 'b.test', 'c.test'].map(async (host) => (await ask(url, host)).json.title)),
          (error) => error.code,
        )
      }
      const implementing = (path) => Implement(defineRoute({ method: 'GET', path, responses: { 200: Issue } }))
      const native = await outcome(Get, (title) => reply(title).body)
      expect(native).toBeDefined()
      expect(await outcome(implementing, reply)).toEqual(native)
    },
  )

  test("Routelock's guards add to the context, and a stream is sent as it comes", async () => {
    const feed = defineRoute({ method: 'GET', path: '/feed', responses: { 200: sse({ user: z.string() }) } })
    const user = defineGuard(() => ({ context: { user: 'ann' } }))
    async function* events({ user }) {
      yield { event: 'user', data: user }
    }
    const url = await start(
      controller({ feed: [[Implement(feed, [user])], ({ context }) => ({ status: 200, body: events(context) })] }),
    )
    const stream = await createClient(wretch(url), { feed }).feed().orThrow()
    expect(await Array.fromAsync(stream)).toEqual([{ event: 'user', data: 'ann' }])
  })

  test("a body that Nest's parser refuses gets past no middleware", async () => {
    const wipe = defineRoute({ method: 'POST', path: '/wipe', body: z.null(), responses: { 204: null } })
    class Locked {
      configure(consumer) {
        const refuse = (response) => response.writeHead(401).end()
        consumer.apply((request, response, next) => (request.headers.key ? next() : refuse(response))).forRoutes(Issues)
      }
    }
    const Issues = controller({ wipe: [[Implement(wipe)], () => ({ status: 204 })] })
    const imports = [RoutelockModule.forRoot(), { module: Locked, controllers: [Issues] }]
    const url = await listen(await nestListener(platform, { imports }))
    expect((await raw(url, '/wipe', jsonPost('null'))).status).toBe(401)
    expect((await raw(url, '/wipe', jsonPost('null', { key: 'a' }))).status).toBe(204)
  })

  test('mistakes stop the app from starting', async () => {
    const method = () => [[Implement(getIssue)], () => reply('a')]
    await expect(nestListener(platform, { controllers: [controller({ get: method() })] })).rejects.toThrow(
      'RoutelockModule.forRoot()',
    )
    await expect(start(controller({ get: method(), again: method() }))).rejects.toThrow('match the same requests')
  })
})

test('the first parameter is for the input', () => {
  class Issues {
    get() {}
  }
  Req()(Issues.prototype, 'get', 0)
  expect(() => decorate(Issues, 'get', Implement(getIssue))).toThrow('Issues.get: the first parameter')
})
