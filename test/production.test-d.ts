// The types of groups, security, middlewares, cookies and media.
import { send, urlOf } from '@routelock/client'
import { asJson, defineGroup, defineRoute, media, type RouteInput, type RouteStatus, text } from '@routelock/contracts'
import {
  type AnyReply,
  defineGuard,
  defineMiddleware,
  enforceSecurity,
  type GuardInput,
  guarded,
  type Handler,
  type Handlers,
  implement,
  type ServiceOptions,
  type StoredReply,
  setCookies,
} from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { expectTypeOf, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'

const bearer = { type: 'http', scheme: 'bearer' } as const
const key = { type: 'apiKey', in: 'header', name: 'x-key' } as const
const Cookies = z.object({ session: z.string(), count: z.int().default(1) })
const Time = z.codec(z.int(), z.date(), { decode: (ms) => new Date(ms), encode: Number })
const done = { status: 204 } as const

const project = defineGroup({ responses: { 500: z.string() } }).group({
  params: z.object({ project: z.string() }),
  path: ({ project }) => `/projects/${project}`,
  headers: z.object({ 'X-Tenant': z.string(), 'x-page': z.int().optional() }),
  cookies: Cookies,
  security: [{ bearer }],
  responses: { 401: null, 404: z.string() },
})
const getIssue = project.route({
  method: 'GET',
  params: z.object({ id: z.int() }),
  path: ({ id }) => `/issues/${id}`,
  headers: z.object({ 'x-tenant': z.int() }),
  responses: { 204: null, 404: z.int() },
})
const plain = { method: 'GET', path: '/', responses: { 204: null, 401: null } } as const
const open = defineRoute({ method: 'GET', path: '/', responses: { 204: null } })
const optional = defineRoute({ ...plain, security: [{ bearer }, {}] })
const either = defineRoute({ ...plain, security: [{ bearer }, { key }] })
const both = defineRoute(project, { ...plain, security: [{ bearer, key }] })

const checkToken = defineGuard(({ header }) => (header('a') ? { context: { user: 'ann' } } : { status: 401 }))
const checkKey = defineGuard(({ scopes }) => (scopes.length ? { status: 401 } : { context: { app: 1 } }))
const security = enforceSecurity({ bearer: checkToken, key: checkKey })

test('a grouped route has the parts of its groups, and its own win', async () => {
  type Input = RouteInput<typeof getIssue>
  expectTypeOf<Input['params']>().toEqualTypeOf<{ project: string; id: number }>()
  expectTypeOf<Input['headers']>().toEqualTypeOf<{ 'x-tenant': number; 'x-page'?: number | undefined }>()
  expectTypeOf<RouteStatus<typeof getIssue>>().toEqualTypeOf<204 | 401 | 404 | 500>()
  const result = await send(wretch(), getIssue, { params: { project: 'a', id: 1 }, headers: { 'x-tenant': 1 } })
  if (result.status === 404) expectTypeOf(result.body).toEqualTypeOf<number>()
  if (result.status === 500) expectTypeOf(result.body).toEqualTypeOf<string>()
  urlOf(open)
  urlOf(getIssue, { params: { project: 'a', id: 1 } })
  // @ts-expect-error the group's param is missing
  urlOf(getIssue, { params: { id: 1 } })
  const dated = project.route({ ...plain, params: z.object({ at: Time }), path: ({ at }) => `/${at}` })
  urlOf(dated, { params: { project: 'a', at: new Date() } })
})

test("a handler's context has what its route's schemes add", () => {
  const service = implement(
    { getIssue, open, optional, either, both, project },
    {
      getIssue({ context, cookies, params }) {
        expectTypeOf([context.user, params.project]).toEqualTypeOf<string[]>()
        expectTypeOf(cookies).toEqualTypeOf<{ session: string; count: number }>()
        // @ts-expect-error this route has no key
        context.app
        return done
      },
      // @ts-expect-error nobody is known here
      open: ({ context }) => ({ status: 204, headers: { a: context.user.trim() } }),
      optional({ context }) {
        expectTypeOf(context.user).toEqualTypeOf<string | undefined>()
        return done
      },
      either({ context }) {
        if (context.user === undefined) expectTypeOf(context.app).toEqualTypeOf<number>()
        return done
      },
      both: ({ context }) => ({ status: 204, headers: { a: context.user.repeat(context.app) } }),
    },
    { guards: [security] },
  )
  toFetchHandler(service)
  const alone: Handler<typeof optional, { user: string }> = () => done
  // @ts-expect-error the call may be anonymous
  implement({ optional }, { optional: alone }, { guards: [security] })
  const inFile: Handlers<{ both: typeof both }, object, typeof security> = {
    both: ({ context }) => (context.app ? done : done),
  }
  implement({ both }, inFile, { guards: [security] })
  // @ts-expect-error nothing enforces the security
  implement({ both }, inFile)
})

test('a scheme needs a guard, whose answers only the routes with that scheme must declare', () => {
  // @ts-expect-error there is no guard for the key
  implement({ either }, { either: () => done }, { guards: [enforceSecurity({ bearer: checkToken })] })
  const silent = defineRoute({ ...open, security: [{ bearer }] })
  // @ts-expect-error the 401 is not declared
  implement({ silent }, { silent: () => done }, { guards: [security] })
  const listed = [{ bearer }, {}] as const
  implement({ route: defineRoute({ ...open, security: listed }) }, { route: () => done }, { guards: [security] })
})

test('a later guard can count on a scheme only if every route has it', () => {
  const permitted = defineGuard((_: GuardInput<{ user: string }>) => {})
  toFetchHandler(implement({ both }, { both: () => done }, { guards: [security, permitted] }))
  const mixed = implement(
    { both, optional },
    { both: () => done, optional: () => done },
    { guards: [security, permitted] },
  )
  // @ts-expect-error
  toFetchHandler(mixed)
})

test('middlewares and inline guards add typed context, which the hooks may have', () => {
  const inTransaction = <T>(work: (tx: { id: number }) => Promise<T>) => work({ id: 1 })
  const transaction = defineMiddleware((_, next) => inTransaction((tx) => next({ context: { tx } })))
  const timed = defineMiddleware(async ({ header }, next) => {
    if (header('a')) return { status: 401 }
    const reply = await next({ context: { start: 1 } })
    return { ...reply, headers: { ...reply.headers, 'x-time': '1' } }
  })
  const service = implement(
    { either },
    {
      either({ context }) {
        expectTypeOf([context.tx.id, context.start, context.id]).toEqualTypeOf<number[]>()
        return done
      },
    },
    {
      mapError(_, { context }) {
        expectTypeOf(context.user).toEqualTypeOf<string | undefined>()
        return context.tx && { status: 409 }
      },
      guards: [
        defineGuard(({ header }) => ({ context: { id: 1 }, headers: { 'x-id': header('x-id') } })),
        defineMiddleware(async (_, next) => void (await next())),
        security,
        transaction,
        timed,
      ],
    },
  )
  toFetchHandler(service)
  guarded(open, [defineGuard(({ params }) => ({ context: { params } })), transaction], ({ context }) => {
    expectTypeOf(context.tx.id).toEqualTypeOf<number>()
    return { status: 204, headers: { a: context.params.a } }
  })
  // @ts-expect-error the 401 is not declared
  guarded(open, [timed], () => done)
})

test("a hook's reply is held to a status that every route declares", () => {
  const api = defineGroup({ responses: { 204: null, 403: z.object({ reason: z.enum(['role', 'plan']) }) } })
  const routes = { a: api.route({ ...plain, responses: { 409: z.int() } }), b: api.route({ ...plain, path: '/b' }) }
  const handlers = { a: () => done, b: () => done }
  implement(routes, handlers, {
    mapError: (error) => (error ? { status: 403, body: { reason: 'role' } } : { status: 409, body: 'for b' }),
    onInvalidRequest: async (issues) => (issues.length ? { status: 403, body: { reason: 'plan' } } : undefined),
  })
  // @ts-expect-error
  implement(routes, handlers, { mapError: () => ({ status: 403, body: { raeson: 'role' } }) })
  // @ts-expect-error
  implement(routes, handlers, { mapError: async (error) => (error ? { status: 403 } : undefined) })
  // @ts-expect-error
  implement(routes, handlers, { onInvalidRequest: (_) => ({ status: 403, body: { reason: 'rule' } }) })
  const shared: ServiceOptions = { mapError: () => ({ status: 403, body: { reason: 'role' } }) }
  implement(routes, handlers, shared)
  implement(routes, handlers, { ...shared, mapError: (error): AnyReply => ({ status: 403, body: `${error}` }) })
  implement(routes, handlers, { mapError: () => undefined, limits: (route) => (route.body ? { body: 1 } : undefined) })
})

test('a middleware may return a stored reply on any route', () => {
  const store = new Map<string, StoredReply>()
  const cached = defineMiddleware(async ({ variant }, next) => {
    const stored = store.get(variant)
    if (stored) return { ...stored, headers: { ...stored.headers, age: '1' } }
    const reply = await next({ context: { fresh: true } })
    store.set(variant, reply.toJSON())
    return reply
  })
  guarded(open, [cached], ({ context }) => (context.fresh ? done : done))
})

test('cookies are typed when they are set', () => {
  implement({ open }, { open: () => ({ status: 204, cookies: setCookies(Cookies, { session: null, count: 1 }) }) })
  // @ts-expect-error
  setCookies(Cookies, { count: '1' })
  // @ts-expect-error
  setCookies(Cookies, { sesion: 'a' })
})

test('a media value is tagged with its key', async () => {
  const body = media({ json: z.object({ at: Time }), csv: text({ contentType: 'text/csv' }) })
  const route = defineRoute({
    method: 'PUT',
    path: '/',
    query: z.object({ at: asJson(Time) }),
    body,
    responses: { 200: body },
  })
  const input = { query: { at: new Date() }, body: { type: 'csv', data: '' } } as const
  const answer = await send(wretch(), route, { ...input, accept: 'csv' }).orThrow()
  expectTypeOf(answer).toEqualTypeOf<{ type: 'json'; data: { at: Date } } | { type: 'csv'; data: string }>()
  // @ts-expect-error
  send(wretch(), route, { ...input, accept: 'xml' })
  // @ts-expect-error
  send(wretch(), route, { ...input, body: { type: 'json', data: '' } })
  implement(
    { route },
    {
      route({ prefers, body }) {
        expectTypeOf(prefers).toEqualTypeOf<'json' | 'csv'>()
        return { status: 200, body }
      },
    },
  )
})
