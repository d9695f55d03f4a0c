// A library that wraps Routelock leaves its types to inference, and publishes what the compiler writes down.
import ts from 'typescript'
import { expect, test } from 'vitest'
import { scratch } from './support/cli.ts'

const source = `
import { type Caller, type Client, createClient, isRouteError, type RouteResult, routeOf, send } from '@routelock/client'
import * as thin from '@routelock/client/compiled'
import { progress } from '@routelock/client/progress'
import { infiniteQueryOptions, mutationOptions, queryOptions } from '@routelock/client/query'
import { safeRetry } from '@routelock/client/retry'
import * as contracts from '@routelock/contracts'
import { binary, defineRoute, form, ndjson, response, type Route, type RouteInput, type RouteReply, sse } from '@routelock/contracts'
import { mockHandlers, sampleReply } from '@routelock/mock'
import { defineGuard, defineMiddleware, enforceSecurity, type Guard, guarded, type Handler, type HandlerInput, implement, needsContext, type Service } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import { toNodeListener } from '@routelock/server-adapter/node'
import { skipToken } from '@tanstack/query-core'
import 'fastify'
import wretch from 'wretch'
import * as z from 'zod'

const http = wretch()
export const all = { ...contracts, send, createClient, isRouteError, routeOf, progress, safeRetry }
export const compiledEntry = { ...thin }
export const dataOf = <R extends Route>(r: R, i: RouteInput<R>) => send(http, r, i).orThrow()
export const callOf = <R extends Route>(r: R, i: RouteInput<R>) => send(http, r, i)
export const resultOf = async <R extends Route>(r: R, i: RouteInput<R>) => await send(http, r, i)
export const handled = <R extends Route>(r: R, i: RouteInput<R>) => send(http, r, i).handle
export const failureOf = <R extends Route>(r: R, e: unknown) => (isRouteError(e, r) ? e : undefined)
export const narrowed = <R extends Route>(r: RouteResult<R>) => (r.ok ? [r] as const : { r })
export const inputOf = <R extends Route>(i: RouteInput<R>) => [i.params, i.query, i.headers, i.body, { ...i }] as const
export const replyOf = <R extends Route>(r: RouteReply<R>) => ({ ...r })
export const clientOf = <T extends object>(routes: T) => createClient(http, routes)
export const memberOf = <T, K extends keyof Client<T>>(client: Client<T>, key: K) => client[key]
export const bound = <R extends Route>(c: Caller<R>) => (...args: Parameters<typeof c>) => c(...args)
export const argumentsOf = (...args: Parameters<typeof send>) => args[0]
export const queryOf = <R extends Route>(c: Caller<R>, i: RouteInput<R>) => queryOptions(c, i)
export const skipped = <R extends Route>(c: Caller<R>) => ({ ...queryOptions(c, skipToken), staleTime: 1 })
export const mutationOf = <R extends Route>(c: Caller<R>) => ({ ...mutationOptions(c) })
export const pagesOf = <R extends Route>(c: Caller<R>, i: RouteInput<R>) =>
  ({ ...infiniteQueryOptions(c, { input: (_: number) => i, initialPageParam: 0, getNextPageParam: () => 1 }) })

export const routeFor = <S extends z.ZodType, P extends z.ZodObject>(s: S, params: P) =>
  defineRoute({ method: 'POST', params, path: null as never, body: form(s), responses: { 200: s, 201: response({ body: s, headers: params }), 202: sse({ s }), 203: ndjson(s), 206: binary() } })
export const route = routeFor(z.object({ at: z.date() }), z.object({ id: z.int() }))
export const definitionOf = (...args: Parameters<typeof defineRoute>) => args[0]
export const pagingOf = (...args: Parameters<typeof infiniteQueryOptions>) => args
export const optionsOf = (...args: Parameters<typeof createClient>) => args
export const settingsOf = (...args: Parameters<typeof progress | typeof safeRetry | typeof implement | typeof mockHandlers>) => args
export const spread = { ...route }
export const partsOf = (r: Route) => [r.params, r.body, r.responses, r.responses[200], r.security, { ...r }] as const
export const called = <S extends z.ZodType>(s: S) => send(http, routeFor(s, z.object({})), null as never).orThrow()
export const api = createClient(http, { route })
export const result = await api.route(null as never)

export const guard = defineGuard(({ header }) => (header('a') ? { context: { a: 1 } } : { status: 401 }))
export const needs = needsContext<{ a: 1 }>()
export const checkOf = (g: Guard) => g['~check']
export const guardedBy = <R extends Route, const G extends readonly Guard[]>(r: R, g: G) => guarded<R, G>(r, g as never, null as never)
export const serviceOf = <T extends object, const G extends readonly Guard[]>(t: T, g: G) => implement<T, G>(t, null as never, { guards: g as never })
export const handlerOf = <R extends Route>(h: Handler<R>) => (i: HandlerInput<R>) => [i.params, i.body, h(i)] as const
export const mounted = (s: Service) => [toNodeListener(s), toFetchHandler(s), toExpressMiddleware(s), toFastifyPlugin(s), toHonoMiddleware(s)] as const
export const mounting = <N,>(s: Service<N>) => [toNodeListener<N>, toFetchHandler<N>] as const
export const group = contracts.defineGroup({ params: z.object({ a: z.string() }), path: ({ a }) => a, security: [{ key: { type: 'apiKey' } }], responses: { 401: null } })
export const inner = group.group({ headers: z.object({ a: z.string() }) })
export const grouped = inner.route({ method: 'GET', params: z.object({ b: z.int() }), path: () => '', responses: { 200: contracts.media({ a: z.int() }) } })
export const groupedFor = <S extends z.ZodObject>(s: S) => inner.route({ method: 'GET', path: '/', headers: s, responses: { 200: s } })
export const groupOf = <S extends z.ZodObject>(s: S) => inner.group({ headers: s })
export const State = contracts.extensible(z.enum(['a']))
export const Item = z.object({ item: contracts.extensible(z.discriminatedUnion('kind', [z.object({ kind: z.literal('a') })])).optional() })
export const item = Item.parse(null)
export const narrowed200 = contracts.narrow(route, { 200: { at: true } })
export const open = contracts.defineGroup({ extensible: true }).group({}).route({ method: 'GET', path: '/', responses: { 200: Item, 201: sse({ a: Item }), 202: ndjson(Item), 203: form(Item) } })
export const opened = send(http, open)
export const narrowedOpen = contracts.narrow(open, { 200: { item: true } })
export const security = enforceSecurity({ key: guard })
export const around = defineMiddleware((_, next) => next({ context: { a: 1 } }))
export const secured = implement({ grouped }, null as never, { guards: [security, around] })
export const mocked = <T extends object>(t: T) => mockHandlers(t)
export const sampled = <R extends Route>(r: R) => sampleReply(r, null as never)
`

test('every type that can be inferred can be named, from a public entry point', () => {
  const file = scratch().write('wrappers.mts', source)
  const options = {
    strict: true,
    declaration: true,
    module: ts.ModuleKind.NodeNext,
    skipLibCheck: true,
    types: ['node'],
  }
  const program = ts.createProgram([file], options)
  let written = ''
  const { diagnostics } = program.emit(undefined, (_, text) => (written += text), undefined, true)
  const errors = [...ts.getPreEmitDiagnostics(program), ...diagnostics].map(
    ({ messageText, start }) =>
      `${source.slice(start, start + 20)}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  )
  expect([...new Set(errors)]).toEqual([])
  expect(written).toContain('dataOf')
  expect([...new Set(written.match(/import\("[^"]*(\/dist\/|\/internal)[^"]*"\)\.\w+/g))]).toEqual([])
})
