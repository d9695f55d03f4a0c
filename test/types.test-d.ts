import { createClient, isRouteError, type RouteResult, send } from '@routelock/client'
import {
  type BinaryBody,
  binary,
  defineRoute,
  multipart,
  type RouteBody,
  type RouteInput,
  response,
  type Sent,
  sse,
} from '@routelock/contracts'
import { defineGuard, type GuardInput, guarded, type Handler, implement, needsContext } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import express, { type Request } from 'express'
import type { FastifyRequest } from 'fastify'
import { expectTypeOf, test } from 'vitest'
import wretch from 'wretch'
import AbortAddon from 'wretch/addons/abort'
import * as z from 'zod'
import * as mini from 'zod/mini'

const Issue = z.object({ id: z.int(), due: z.date(), state: z.enum(['open', 'closed']) })
type Issue = z.infer<typeof Issue>
const Denied = z.object({ code: z.literal('denied'), scopes: z.array(z.string()) })
const Problem = z.object({ title: z.string() })
const issue: Issue = { id: 1, due: new Date(), state: 'open' }

const update = defineRoute({
  method: 'PATCH',
  params: z.object({ id: z.int() }),
  path: ({ id }) => `/issues/${id}`,
  query: z.object({ notify: z.boolean().default(true) }),
  headers: z.object({ Authorization: z.string() }),
  body: z.object({ title: z.string().transform((title) => title.length) }),
  responses: {
    200: response({ body: Issue, headers: z.object({ etag: z.string() }) }),
    204: null,
    401: Denied,
    503: null,
    '5xx': Problem,
  },
})
const ping = defineRoute({
  method: 'GET',
  path: '/',
  responses: { 200: mini.object({ state: mini.literal('up') }), 401: Denied, default: Problem },
})
const routes = { issues: { update }, ping, Issue, version: 1, settings: { debug: true } }
const http = wretch('')
  .addon(AbortAddon())
  .resolve((chain) => chain.json())
const api = createClient(http, routes)
const input = { params: { id: 1 }, headers: { Authorization: '' }, body: { title: '' } }

test('a result is narrowed exactly by its status', async () => {
  const result = await api.issues.update(input)
  expectTypeOf(result).toEqualTypeOf<RouteResult<typeof update>>()
  if (result.ok) expectTypeOf(result.body).toEqualTypeOf<Issue | undefined>()
  if (result.status === 200) expectTypeOf(result.headers).toEqualTypeOf<{ etag: string }>()
  if (result.status === 503) expectTypeOf(result.body).toEqualTypeOf<undefined>()
  if (result.status === 500) expectTypeOf(result.body).toEqualTypeOf<{ title: string }>()
  if (result.status === 'undeclared') expectTypeOf(result.body).toEqualTypeOf<string>()
  // @ts-expect-error 404 is not declared
  result.status === 404
  expectTypeOf<RouteBody<typeof ping, 404>>().toEqualTypeOf<{ title: string }>()
  expectTypeOf<keyof typeof api>().toEqualTypeOf<'issues' | 'ping'>()
})

test('a switch on the status is exhaustive', async () => {
  const result = await send(http, defineRoute({ method: 'GET', path: '/', responses: { 204: null } }))
  switch (result.status) {
    case 204:
    case 'invalid-request':
    case 'invalid-response':
    case 'undeclared':
    case 'network':
    case 'timeout':
    case 'aborted':
      break
    default:
      expectTypeOf(result).toBeNever()
  }
})

test('orThrow, handle and isRouteError are typed', async () => {
  expectTypeOf(await api.ping().orThrow()).toEqualTypeOf<{ state: 'up' }>()
  const handled = await api.issues
    .update(input)
    .handle({ 204: () => 0, 401: async ({ body }) => body.scopes, '5xx': () => null })
  expectTypeOf(handled).toEqualTypeOf<Issue | number | string[] | null>()
  // @ts-expect-error 404 is not declared
  api.issues.update(input).handle({ 401: () => null, 404: () => null })
  const caught: unknown = null
  if (isRouteError(caught, update) && caught.status === 401) expectTypeOf(caught.body.code).toEqualTypeOf<'denied'>()
})

test('a wrong call is an error at the wrong field', () => {
  api.issues.update({
    // @ts-expect-error
    params: { id: '1' },
    // @ts-expect-error
    query: { other: true },
    headers: { Authorization: '' },
    body: {
      // @ts-expect-error the sender passes the transform's input
      title: 1,
    },
  })
  // @ts-expect-error the input is required
  api.issues.update()
  // @ts-expect-error the header is required
  send(http, update, { params: { id: 1 }, body: { title: '' } })
  // @ts-expect-error there is no body
  api.ping({ body: 1 })
  createClient(http, routes, { instanceHeaders: ['authorization'] }).issues.update({
    params: { id: 1 },
    body: { title: '' },
  })
  send(
    http,
    update,
    { params: { id: 1 }, body: { title: '' } },
    { instanceHeaders: ['authorization'], next: { revalidate: 1 } },
  )
})

test('a wrong definition is an error', () => {
  defineRoute({
    method: 'GET',
    params: z.object({ id: z.int() }),
    // @ts-expect-error there is no such param
    path: ({ key }) => `/${key}`,
    responses: { 204: null },
  })
  // @ts-expect-error params need a resolver
  defineRoute({ method: 'GET', params: z.object({ id: z.int() }), path: '/:id', responses: { 204: null } })
})

test("the sender passes a codec's decoded value, at any depth", () => {
  const Time = z.codec(z.int(), z.date(), { decode: (ms) => new Date(ms), encode: Number })
  const Tree = z.object({
    at: Time,
    get children() {
      return z.array(Tree)
    },
  })
  const Deep = z.object({
    list: z.array(Time.nullable()).optional(),
    pair: z.tuple([Time, z.string().transform(Number)]),
    byName: z.record(z.string(), z.union([Time, z.boolean()])),
    both: z.object({ a: Time }).and(z.object({ b: z.int().default(1) })),
    tree: Tree,
  })
  type Deep = Sent<typeof Deep>
  expectTypeOf<Deep['list']>().toEqualTypeOf<(Date | null)[] | undefined>()
  expectTypeOf<Deep['pair']>().toEqualTypeOf<[Date, string]>()
  expectTypeOf<Deep['byName'][string]>().toEqualTypeOf<Date | boolean>()
  expectTypeOf<{ a: Date }>().toExtend<Deep['both']>()
  expectTypeOf<Deep['tree']['children'][number]['children'][number]['at']>().toEqualTypeOf<Date>()
  const State = z.codec(z.string(), z.enum(['a']), { decode: () => 'a' as const, encode: String })
  expectTypeOf<Sent<typeof State>>().toEqualTypeOf<'a'>()
})

test('body kinds are typed on both sides', async () => {
  const upload = defineRoute({
    method: 'POST',
    path: '/',
    body: multipart(z.object({ file: z.file() })),
    responses: { 200: sse({ a: Issue, b: z.int() }), 201: binary() },
  })
  expectTypeOf<RouteInput<typeof upload>['body']['file']>().toExtend<File>()
  const result = await send(http, upload, { body: { file: new File([], '') } })
  if (result.status === 201) expectTypeOf(result.body).toEqualTypeOf<BinaryBody>()
  if (result.status === 200)
    for await (const item of result.body) if (item.event === 'a') expectTypeOf(item.data).toEqualTypeOf<Issue>()
  implement(
    { upload },
    {
      upload: () => ({
        status: 200,
        body: (async function* () {
          yield { event: 'b', data: 1, id: '1' }
        })(),
      }),
    },
  )
})

const up: Handler<typeof ping> = () => ({ status: 200, body: { state: 'up' } })

test('handlers get received values, and literals need no annotation', () => {
  implement(routes, {
    ping: async () => ({ status: 200, body: { state: 'up' } }),
    issues: {
      update: async ({ params, query, body }) => {
        expectTypeOf([params.id, body.title]).toEqualTypeOf<number[]>()
        expectTypeOf(query).toEqualTypeOf<{ notify: boolean }>()
        return query.notify ? { status: 200, body: issue, headers: { etag: '' } } : { status: 204 }
      },
    },
  })
  implement({ ping }, { ping: () => ({ status: 418, body: { title: '' } }) })
})

test('a wrong handler is an error', () => {
  // @ts-expect-error a handler is missing
  implement(routes, { ping: up })
  implement(
    { update },
    {
      update: () => ({
        // @ts-expect-error
        status: 404,
      }),
    },
  )
  // @ts-expect-error the declared header is missing
  implement({ update }, { update: async () => ({ status: 200, body: issue }) })
})

const auth = defineGuard(async ({ header }) =>
  header('authorization') ? { context: { user: 'a' } } : { status: 401, body: { code: 'denied', scopes: ['read'] } },
)
const tenant = defineGuard(({ context }: GuardInput<{ user: string }>) => ({
  context: { tenant: context.user.length },
}))

test('guards add typed context', () => {
  const inFile: Handler<typeof ping, { user: string }> = up
  toFetchHandler(implement({ ping }, { ping: inFile }, { guards: [auth], onError: (error) => error }))
  implement(
    { ping },
    {
      ping: guarded(ping, [tenant], ({ context }) => ({
        status: 500,
        body: { title: context.user.repeat(context.tenant) },
      })),
    },
    { guards: [auth] },
  )
  // @ts-expect-error nothing provides the user
  implement({ ping }, { ping: inFile })
  // @ts-expect-error nothing provides the user
  implement({ ping }, { ping: guarded(ping, [tenant], up) })
  // @ts-expect-error the guards are in the wrong order
  toFetchHandler(implement({ ping }, { ping: up }, { guards: [tenant, auth] }))
})

test("a guard's answer must be declared by every route behind it", () => {
  const open = defineRoute({ method: 'GET', path: '/open', responses: { 204: null } })
  // @ts-expect-error
  implement({ ping, group: { open } }, { ping: up, group: { open: () => ({ status: 204 }) } }, { guards: [auth] })
  // @ts-expect-error
  guarded(open, [auth], () => ({ status: 204 }))
  // @ts-expect-error the body is wrong
  guarded(ping, [defineGuard(() => ({ status: 401, body: { code: 'other', scopes: [] } }))], up)
})

test('an adapter must provide the context that the service needs', () => {
  const service = implement(
    { ping },
    { ping: ({ context }) => ({ status: 500, body: { title: context.request.ip } }) },
    { guards: [needsContext<{ request: FastifyRequest }>()] },
  )
  toFastifyPlugin(service, { context: (request) => ({ request }) })
  // @ts-expect-error
  toFastifyPlugin(service)
  // @ts-expect-error
  toFetchHandler(service, { context: (request) => ({ request }) })
  const plain = implement({ ping }, { ping: up })
  express()
    .use(toExpressMiddleware(plain))
    .use('/api', toExpressMiddleware(plain, { context: (request: Request) => ({ ip: request.ip }) }))
})
