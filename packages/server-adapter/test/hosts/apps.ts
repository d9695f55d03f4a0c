// Apps of each framework, made from a setup: its router, mount, listener and checks. Each is built twice: with native
// routes, and with a service.
import 'reflect-metadata'
import fastifyFormbody from '@fastify/formbody'
import { Controller, Get, Module, Post, RequestMethod, SetMetadata } from '@nestjs/common'
import { APP_GUARD, NestFactory } from '@nestjs/core'
import { fromExpress, toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import { Implement, RoutelockModule } from '@routelock/server-adapter/nest'
import { toNodeListener } from '@routelock/server-adapter/node'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { decorate, PLATFORMS } from '../../../../test/support/nest.ts'
import { fromFastify, fromFetch } from '../../../../test/support/servers.ts'
import { answer, names, nativePath, reads, routes, SCOPES, serviceWith, trail, verbOf } from './routes.ts'

const service = serviceWith()
const checking = (name) => (_request, _response, next) => next(void trail.checks.add(name))
const verify = () => trail.checks.add('signature')
const readingBody = (request, _response, next) => next(void reads('middleware', { role: request.body?.role }))

function ownCheck(name) {
  return ({ params, route }, _response, next) => {
    trail.checks.add(`own ${name}`)
    reads('own', {
      id: params.id,
      tenant: params.tenant,
      ...(route.path.endsWith('/:id') && { url: route.path.slice(-9) }),
    })
    next()
  }
}

/** Each route has a middleware of its own, as the native one does. */
const guarded = serviceWith(names.map((name) => fromExpress(ownCheck(name), { routes: routes[name] })))

const EXPRESS_ADAPTERS = {
  plain: () => toExpressMiddleware(guarded),
  likeExpress: () => toExpressMiddleware(guarded, { likeExpress: true }),
  toNodeListener: () => toNodeListener(service),
}

function expressApp({ version, exact, nesting, base, adapter, parsers }, isNative) {
  const create = { express4, express5 }[version]
  const newApp = () => create().set('env', 'test').set('case sensitive routing', exact).set('strict routing', exact)
  const newRouter = (own = exact, mergeParams = false) =>
    create.Router({ caseSensitive: own, strict: own, mergeParams })
  const app = newApp()
  const inner = {
    none: () => app,
    router: () => newRouter(),
    'router of the other sort': () => newRouter(!exact),
    'router with mergeParams': () => newRouter(exact, true),
    'sub-app': newApp,
    'sub-app in a router': newApp,
    'sub-app in a router, at the root': newApp,
  }[nesting]()
  const prefix = inner === app || nesting.endsWith('root') ? base : ''
  const runsOwn = adapter !== 'toNodeListener'
  for (const scope of SCOPES) app.use(base + scope, checking(scope))
  for (const name of names) app[verbOf(name)](nativePath(name, version, base), checking(name))
  inner.use(create.json({ verify, limit: 100 }), parsers === 'and forms' ? create.urlencoded({ extended: false }) : [])
  inner.use(readingBody)
  for (const scope of SCOPES) inner.use(prefix + scope, checking(`inner ${scope}`))
  // The checks above are routes with an `:id` too, so in the app's own router they would run this for the service.
  if (runsOwn && inner !== app)
    inner.param('id', (_request, _response, next, id) => next(void reads('app.param', { id })))
  if (!isNative) inner.use(prefix || '/', EXPRESS_ADAPTERS[adapter]())
  else
    for (const name of names)
      inner[verbOf(name)](nativePath(name, version, prefix), runsOwn ? ownCheck(name) : [], (_, response) =>
        response.sendStatus(answer(name).status),
      )
  if (inner === app) return app
  return app.use(prefix ? '/' : base, nesting.includes('in a router') ? newRouter().use(inner) : inner)
}

const nameOf = (route) => names.find((name) => routes[name] === route)

function fastifyApp({ routerOptions, nesting, base, likeFastify, bodyHook }, isNative) {
  async function native(plugin) {
    for (const name of names)
      plugin[verbOf(name)](nativePath(name, 'fastify'), { config: { route: routes[name] } }, (_, reply) =>
        reply.code(answer(name).status).send(),
      )
  }
  const app = Fastify({ routerOptions }).register(fastifyFormbody)
  app.addHook('onRequest', async ({ params, routeOptions: { config, url } }) => {
    if (config.route) trail.shown.add(nameOf(config.route))
    if (url?.startsWith(`${base}/admin`)) trail.checks.add('/admin')
    reads('onRequest', { id: params.id, tenant: params.tenant, url })
  })
  if (bodyHook) app.addHook(bodyHook, async ({ body }) => reads(bodyHook, { role: body?.role }))
  const plugin = isNative ? native : toFastifyPlugin(service, { likeFastify })
  if (nesting === 'none') app.register(plugin, { prefix: base })
  else app.register(async (outer) => void outer.register(plugin), { prefix: base })
  return fromFastify(app)
}

async function honoOptions(version, options) {
  if (!options.endsWith('Router')) return options === 'strict: false' ? { strict: false } : {}
  const module = await import(`${version}/router/${options.replace('Router', '-router').toLowerCase()}`)
  return { router: new module[options]() }
}

async function honoApp({ version, preset, options, nesting, base, wildcard }, isNative) {
  const [{ Hono }, { validator }] = [await import(version + preset), await import(`${version}/validator`)]
  const noting = (name) => (_, next) => next(void trail.checks.add(name))
  const app = new Hono(await honoOptions(version, options))
  const inner = { none: app, 'sub-app': new Hono(), 'base path': app.basePath(base) }[nesting]
  const prefix = inner === app ? base : ''
  for (const scope of SCOPES) app.use(`${base}${scope}/*`, noting(scope))
  for (const name of names) inner.use(nativePath(name, 'hono', prefix), noting(name))
  inner.use(`${prefix}/orgs/:id`, ({ req }, next) => next(void reads('middleware', { id: req.param('id') })))
  inner.use(
    `${prefix}/invite`,
    validator('json', (body) => reads('validator', { role: body?.role }) ?? {}),
  )
  if (!isNative) inner.use(prefix + (prefix === '/api' || !prefix ? wildcard : '/*'), toHonoMiddleware(service))
  else
    for (const name of names)
      inner[verbOf(name)](nativePath(name, 'hono', prefix), (c) => c.body(null, answer(name).status))
  return fromFetch((nesting === 'sub-app' ? app.route(base, inner) : app).fetch)
}

async function nestApp({ platform, exact, routerOptions }, isNative) {
  const syntax = platform === 'express' ? 'express5' : 'fastify'
  class Routes {}
  for (const name of names) {
    Routes.prototype[name] = (input) => answer(name, input)
    const mapping = isNative
      ? (verbOf(name) === 'post' ? Post : Get)(nativePath(name, syntax))
      : Implement(routes[name])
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
  function canActivate(context) {
    const { params, body } = context.switchToHttp().getRequest()
    reads('guard', { id: params.id, role: body?.role })
    return !!trail.shown.add(Reflect.getMetadata('name', context.getHandler()))
  }
  const providers = [{ provide: APP_GUARD, useValue: { canActivate } }]
  Module({ imports: [RoutelockModule.forRoot({ onWarning() {} })], controllers: [Routes], providers })(Root)
  const adapter =
    platform === 'express'
      ? new PLATFORMS.express(express5().set('case sensitive routing', exact).set('strict routing', exact))
      : new PLATFORMS.fastify({ routerOptions })
  const app = await NestFactory.create(Root, adapter, { logger: false, abortOnError: false, bodyParser: false })
  // Routes that answer nothing may run it first, so the last value counts.
  const readingParam = (_request, _response, next, id) => next(void reads('app.param', { id }))
  if (platform === 'express')
    adapter
      .getInstance()
      .param('id', readingParam)
      .use(express5.json({ verify, limit: 100 }))
  else adapter.getInstance().addHook('onRequest', async ({ params }) => reads('onRequest', { id: params.id }))
  await app.setGlobalPrefix('api').init()
  return platform === 'express' ? adapter.getInstance() : fromFastify(adapter.getInstance())
}

const routerOptions = [
  {},
  { caseSensitive: false },
  { ignoreTrailingSlash: true },
  { ignoreDuplicateSlashes: true },
  { useSemicolonDelimiter: true },
  { caseSensitive: false, ignoreTrailingSlash: true, ignoreDuplicateSlashes: true, useSemicolonDelimiter: true },
]
const base = ['/api', '/:tenant']
const exact = [false, true]

/** For each framework, how to build an app, and the choices that a setup is made of. */
const HOSTS = {
  express: [
    expressApp,
    {
      version: ['express4', 'express5'],
      exact,
      nesting: [
        'none',
        'router',
        'router of the other sort',
        'router with mergeParams',
        'sub-app',
        'sub-app in a router',
        'sub-app in a router, at the root',
      ],
      base,
      adapter: Object.keys(EXPRESS_ADAPTERS),
      parsers: ['JSON', 'and forms'],
    },
  ],
  fastify: [
    fastifyApp,
    {
      routerOptions,
      nesting: ['none', 'plugin'],
      base,
      likeFastify: [false, true],
      bodyHook: [false, 'preValidation', 'preHandler'],
    },
  ],
  hono: [
    honoApp,
    {
      version: ['hono4', 'hono'],
      preset: ['', '/tiny', '/quick'],
      options: ['defaults', 'strict: false', 'TrieRouter', 'PatternRouter', 'LinearRouter'],
      nesting: ['none', 'sub-app', 'base path'],
      base,
      wildcard: ['/*', '*'],
    },
  ],
  'nest on express': [nestApp, { platform: ['express'], exact }],
  'nest on fastify': [nestApp, { platform: ['fastify'], routerOptions }],
}

/** socket.io and serverless-http put a listener of their own around the app. This one has a check too. */
const wrapping = (listener) => (request, response) => {
  if (request.url.startsWith('/api/admin')) trail.checks.add('listener')
  listener(request, response)
}

/** Enough setups that each two choices meet in one. The same list is made each time. */
function pairwise(choices) {
  const all = Object.entries(choices).reduce(
    (setups, [key, values]) => setups.flatMap((setup) => values.map((value) => ({ ...setup, [key]: value }))),
    [{}],
  )
  const pairsOf = (setup) => {
    const parts = Object.entries(setup).map((entry) => JSON.stringify(entry))
    return parts.flatMap((part, index) => parts.slice(index + 1).map((other) => part + other))
  }
  const candidates = all.map((setup) => ({ setup, pairs: pairsOf(setup) }))
  const missing = new Set(candidates.flatMap(({ pairs }) => pairs))
  const gain = ({ pairs }) => pairs.filter((pair) => missing.has(pair)).length
  const chosen = []
  while (missing.size) {
    const best = candidates.reduce((a, b) => (gain(b) > gain(a) ? b : a))
    chosen.push(best.setup)
    for (const pair of best.pairs) missing.delete(pair)
  }
  return chosen
}

export const APPS = Object.entries(HOSTS).flatMap(([host, [build, choices]]) =>
  pairwise({ ...choices, listener: ['direct', 'wrapping'] }).map((setup) => ({
    name: `${host}: ${JSON.stringify(setup).replaceAll('"', '')}`,
    host,
    setup,
    async build(isNative) {
      const listener = await build(setup, isNative)
      return setup.listener === 'wrapping' ? wrapping(listener) : listener
    },
  })),
)
