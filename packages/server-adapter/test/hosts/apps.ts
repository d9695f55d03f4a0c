// One app for each framework, mount and set of router options. Each is built twice: with native routes, and with a service.
import 'reflect-metadata'
import { Controller, Get, Module, Post, RequestMethod, SetMetadata } from '@nestjs/common'
import { APP_GUARD, NestFactory } from '@nestjs/core'
import { implement } from '@routelock/server-adapter'
import { fromExpress, toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import { Implement, RoutelockModule } from '@routelock/server-adapter/nest'
import { toNodeListener } from '@routelock/server-adapter/node'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono as Hono5 } from 'hono'
import { LinearRouter } from 'hono/router/linear-router'
import { PatternRouter } from 'hono/router/pattern-router'
import { TrieRouter } from 'hono/router/trie-router'
import { Hono as Hono4 } from 'hono4'
import * as z from 'zod'
import { decorate, PLATFORMS } from '../../../../test/support/nest.ts'
import { get, post } from '../../../../test/support/routes.ts'
import { fromFastify, fromFetch } from '../../../../test/support/servers.ts'

const byId = (path) => get({ params: z.object({ id: z.string() }), path })

/** Each has its definition, a path that it answers, and its native path: one for all, or by syntax. The most exact come first. */
export const ROUTES = {
  users: [get({ path: '/admin/users' }), '/admin/users', '/admin/users'],
  audit: [byId(({ id }) => `/admin/audit/${id}`), '/admin/audit/7', '/admin/audit/:id'],
  me: [get({ path: '/users/@me' }), '/users/@me', '/users/@me'],
  all: [get({ path: '/users/all' }), '/users/all', '/users/all'],
  export: [get({ path: '/users/$export' }), '/users/$export', { all: '/users/$export', express4: '/users/\\$export' }],
  overview: [
    get({ path: '/users/übersicht' }),
    '/users/%C3%BCbersicht',
    { all: '/users/übersicht', express4: '/users/%C3%BCbersicht', express5: '/users/%C3%BCbersicht' },
  ],
  purge: [
    byId(({ id }) => `/users/${id}:purge`),
    '/users/7:purge',
    { all: '/users/:id\\:purge', fastify: '/users/:id(.+)::purge', hono: '/users/:id{[^/]+:purge}' },
  ],
  json: [
    byId(({ id }) => `/users/${id}.json`),
    '/users/7.json',
    { all: '/users/:id.json', hono: '/users/:id{[^/]+\\.json}' },
  ],
  one: [byId(({ id }) => `/users/${id}`), '/users/7', '/users/:id'],
  files: [
    get({ params: z.object({ path: z.array(z.string()) }), path: ({ path }) => `/files/${path.join('/')}` }),
    '/files/a/b',
    { all: '/files/*', express5: '/files/*path' },
  ],
  hook: [post({ path: '/hook', body: z.json() }), '/hook', '/hook'],
}

/** What has happened to the request under way. */
export const trail = { checks: new Set(), shown: new Set(), handler: undefined }

const names = Object.keys(ROUTES)
const routes = Object.fromEntries(names.map((name) => [name, ROUTES[name][0]]))
const verbOf = (name) => routes[name].method.toLowerCase()
const SCOPES = ['/admin', '/files']

function nativePath(name, syntax, prefix = '') {
  const given = ROUTES[name][2]
  return prefix + (given[syntax] ?? given.all ?? given)
}

const answer = (name) => {
  trail.handler = name
  return { status: 204 }
}
const handlers = Object.fromEntries(names.map((name) => [name, () => answer(name)]))
const service = implement(routes, handlers)
const checking = (name) => (_request, _response, next) => next(void trail.checks.add(name))
const verify = () => trail.checks.add('signature')

/** Each route has a middleware of its own, as the native one does. */
const ownChecks = names.map((name) => fromExpress(checking(`own ${name}`), { routes: routes[name] }))
const likeExpress = () => toExpressMiddleware(implement(routes, handlers, { guards: ownChecks }), { likeExpress: true })

function expressApp(create, syntax, mount, exact, adapter = toExpressMiddleware) {
  const newApp = () => create().set('env', 'test').set('case sensitive routing', exact).set('strict routing', exact)
  const newRouter = (own = exact) => create.Router({ caseSensitive: own, strict: own })
  return (isNative) => {
    const app = newApp()
    const inner = { plainly: app, 'in a router': newRouter(), 'in a sub-app': newApp() }[mount] ?? newRouter(!exact)
    const prefix = inner === app ? '/api' : ''
    for (const scope of SCOPES) app.use(`/api${scope}`, checking(scope))
    for (const name of names) app[verbOf(name)](nativePath(name, syntax, '/api'), checking(name))
    inner.use(create.json({ verify, limit: 100 }))
    for (const scope of SCOPES) inner.use(prefix + scope, checking(`inner ${scope}`))
    if (!isNative) inner.use(prefix || '/', adapter(service))
    else
      for (const name of names)
        inner[verbOf(name)](
          nativePath(name, syntax, prefix),
          adapter === likeExpress ? checking(`own ${name}`) : [],
          (_, response) => response.sendStatus(answer(name).status),
        )
    return inner === app ? app : app.use('/api', inner)
  }
}

const nameOf = (route) => names.find((name) => routes[name] === route)

function fastifyApp(mount, routerOptions) {
  async function native(plugin) {
    for (const name of names)
      plugin[verbOf(name)](nativePath(name, 'fastify'), { config: { route: routes[name] } }, (_, reply) =>
        reply.code(answer(name).status).send(),
      )
  }
  return (isNative) => {
    const app = Fastify({ routerOptions })
    app.addHook('onRequest', async ({ routeOptions: { config, url } }) => {
      if (config.route) trail.shown.add(nameOf(config.route))
      if (url?.startsWith('/api/admin')) trail.checks.add('/admin')
    })
    const plugin = isNative ? native : toFastifyPlugin(service)
    if (mount === 'plainly') app.register(plugin, { prefix: '/api' })
    else app.register(async (outer) => void outer.register(plugin), { prefix: '/api' })
    return fromFastify(app)
  }
}

function honoApp(Hono, mount, options) {
  const noting = (name) => (_, next) => next(void trail.checks.add(name))
  return (isNative) => {
    const app = new Hono(options())
    const inner = { plainly: app, 'in a sub-app': new Hono(), 'under a base path': app.basePath('/api') }[mount]
    const prefix = inner === app ? '/api' : ''
    for (const scope of SCOPES) app.use(`/api${scope}/*`, noting(scope))
    for (const name of names) inner.use(nativePath(name, 'hono', prefix), noting(name))
    if (!isNative) inner.use(`${prefix}/*`, toHonoMiddleware(service))
    else
      for (const name of names)
        inner[verbOf(name)](nativePath(name, 'hono', prefix), (c) => c.body(null, answer(name).status))
    return fromFetch((mount === 'in a sub-app' ? app.route('/api', inner) : app).fetch)
  }
}

function nestApp(platform, options) {
  const syntax = platform === 'express' ? 'express5' : 'fastify'
  return async (isNative) => {
    class Routes {}
    for (const name of names) {
      Routes.prototype[name] = () => answer(name)
      const mapping = isNative ? (name === 'hook' ? Post : Get)(nativePath(name, syntax)) : Implement(routes[name])
      decorate(Routes, name, SetMetadata('name', name), mapping)
    }
    Controller()(Routes)
    class Root {
      configure(consumer) {
        for (const scope of SCOPES) consumer.apply(checking(scope)).forRoutes(`${scope}/*rest`)
        for (const name of ['users', 'me', 'all', 'export', 'one'])
          consumer.apply(checking(name)).forRoutes({ path: nativePath(name, 'express5'), method: RequestMethod.GET })
      }
    }
    const canActivate = (context) => !!trail.shown.add(Reflect.getMetadata('name', context.getHandler()))
    const providers = [{ provide: APP_GUARD, useValue: { canActivate } }]
    Module({ imports: [RoutelockModule.forRoot()], controllers: [Routes], providers })(Root)
    const adapter =
      platform === 'express'
        ? new PLATFORMS.express(express5().set('case sensitive routing', options).set('strict routing', options))
        : new PLATFORMS.fastify({ routerOptions: options })
    const app = await NestFactory.create(Root, adapter, { logger: false, abortOnError: false, bodyParser: false })
    if (platform === 'express') app.use(express5.json({ verify, limit: 100 }))
    await app.setGlobalPrefix('api').init()
    return platform === 'express' ? adapter.getInstance() : fromFastify(adapter.getInstance())
  }
}

const FASTIFY_OPTIONS = [
  {},
  { caseSensitive: false },
  { ignoreTrailingSlash: true },
  { ignoreDuplicateSlashes: true },
  { useSemicolonDelimiter: true },
  { caseSensitive: false, ignoreTrailingSlash: true, ignoreDuplicateSlashes: true, useSemicolonDelimiter: true },
]
const HONO_OPTIONS = {
  'its defaults': () => ({}),
  'strict: false': () => ({ strict: false }),
  TrieRouter: () => ({ router: new TrieRouter() }),
  PatternRouter: () => ({ router: new PatternRouter() }),
  LinearRouter: () => ({ router: new LinearRouter() }),
}

/** Each builds the app, with native routes or without. */
export const APPS = {}
for (const exact of [false, true]) {
  const routing = exact ? 'exact routing' : 'its defaults'
  for (const [syntax, create] of Object.entries({ express4, express5 })) {
    for (const mount of ['plainly', 'in a router', 'in a sub-app'])
      APPS[`${syntax}, ${mount}, with ${routing}`] = expressApp(create, syntax, mount, exact)
    for (const mount of ['plainly', 'in a router', 'in a sub-app', 'in a router of the other sort'])
      APPS[`${syntax}, ${mount}, with ${routing} and likeExpress`] = expressApp(
        create,
        syntax,
        mount,
        exact,
        likeExpress,
      )
    APPS[`the node adapter in ${syntax}, with ${routing}`] = expressApp(
      create,
      syntax,
      'plainly',
      exact,
      toNodeListener,
    )
  }
  APPS[`nest on express, with ${routing}`] = nestApp('express', exact)
}
for (const options of FASTIFY_OPTIONS) {
  for (const mount of ['plainly', 'in a plugin'])
    APPS[`fastify, ${mount}, with ${JSON.stringify(options)}`] = fastifyApp(mount, options)
  APPS[`nest on fastify, with ${JSON.stringify(options)}`] = nestApp('fastify', options)
}
for (const [name, options] of Object.entries(HONO_OPTIONS))
  for (const mount of ['plainly', 'in a sub-app', 'under a base path']) {
    APPS[`hono 5, ${mount}, with ${name}`] = honoApp(Hono5, mount, options)
    if (!name.endsWith('Router')) APPS[`hono 4, ${mount}, with ${name}`] = honoApp(Hono4, mount, options)
  }
