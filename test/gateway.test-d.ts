import { type AnyFailure, type ClientOptions, createClient, isRouteError, send } from '@routelock/client'
import {
  binary,
  defineGroup,
  defineRoute,
  media,
  multipart,
  ndjson,
  type Route,
  type RouteReply,
  response,
  sse,
} from '@routelock/contracts'
import { mockHandlers, sampleReply } from '@routelock/mock'
import { defineGuard, guarded, implement } from '@routelock/server-adapter'
import { expectTypeOf, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'

const State = z.enum(['open', 'paid'])
const Row = z.object({ state: State, at: z.date() })
const Shape = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('a'), state: State }),
  z.object({ kind: z.literal('b') }),
])
const open = { method: 'GET', path: '/', extensible: true } as const
const routes = {
  rows: defineRoute({
    ...open,
    responses: { 200: response({ body: z.array(Row), headers: z.object({ state: State }) }) },
  }),
  lines: defineRoute({ ...open, responses: { 200: ndjson(Row) } }),
  events: defineRoute({ ...open, responses: { 200: sse({ a: Row, b: z.int() }) } }),
  either: defineRoute({
    ...open,
    responses: { 200: media({ 'application/json': Row, 'application/x-ndjson': ndjson(Row) }) },
  }),
  file: defineRoute({
    ...open,
    responses: { 200: binary(), 201: multipart(z.object({ file: z.file(), state: State })) },
  }),
  shape: defineRoute({ ...open, responses: { 200: Shape } }),
  closed: defineRoute({ method: 'GET', path: '/', responses: { 200: Row } }),
}
const api = createClient(wretch(), routes)
const row = { state: { unknown: 'held' }, at: new Date() }

test('a gateway returns what it has read, except for an unknown member of a union', () => {
  const { shape, closed, ...passed } = routes
  implement(passed, {
    async rows() {
      const result = await api.rows()
      if (!result.ok) throw result
      return { status: 200, body: result.body, headers: result.headers }
    },
    lines: async () => ({ status: 200, body: await api.lines().orThrow() }),
    events: async () => ({ status: 200, body: await api.events().orThrow() }),
    either: async () => ({ status: 200, body: await api.either().orThrow() }),
    file: () => ({ status: 200, body: { data: new Uint8Array(), name: 'a' } }),
  })
  // @ts-expect-error nothing could strip the member
  implement({ shape }, { shape: async () => ({ status: 200, body: await api.shape().orThrow() }) })
  // @ts-expect-error the route is not extensible
  implement({ closed }, { closed: () => ({ status: 200, body: row }) })
})

test('an unknown value fits wherever an enum stands, and a misspelt one does not', async () => {
  const reply = <R extends Route>(_: R, given: RouteReply<R>) => given
  reply(routes.lines, { status: 200, body: [row] })
  reply(routes.events, { status: 200, body: [{ event: 'a', data: row }] })
  reply(routes.either, { status: 200, body: { type: 'application/x-ndjson', data: [row] } })
  reply(routes.file, { status: 200, body: new Blob([]) })
  reply(routes.file, { status: 201, body: { file: new File([], 'a'), state: row.state } })
  reply(routes.shape, { status: 200, body: { kind: 'a', state: row.state } })
  // @ts-expect-error the state is misspelt
  reply(routes.lines, { status: 200, body: [{ ...row, state: 'opne' }] })
  // @ts-expect-error an event's name is no enum
  reply(routes.events, { status: 200, body: [{ event: { unknown: 'c' }, data: 1 }] })
  expectTypeOf((await sampleReply(routes.closed, 200)).body.state).toEqualTypeOf<'open' | 'paid'>()
  expectTypeOf((await sampleReply(routes.rows, 200)).body[0]?.state).toEqualTypeOf<'open' | 'paid' | undefined>()
})

test("the client's onError has the failures that its routes declare", () => {
  const org = defineGroup({ responses: { 403: z.object({ role: z.string() }) } })
  const tree = {
    login: routes.closed,
    org: {
      a: org.route({ method: 'GET', path: '/a', responses: { 204: null, 404: z.string() } }),
      b: org.route({ method: 'GET', path: '/b', responses: { 204: null, 404: z.int() } }),
    },
  }
  createClient(wretch(), tree, {
    onError(failure) {
      if (failure.status === 403) expectTypeOf(failure.body).toEqualTypeOf<{ role: string }>()
      if (failure.status === 404) expectTypeOf(failure.body).toEqualTypeOf<string | number>()
      if (failure.status === 418) expectTypeOf(failure.body).toBeUnknown()
      if (isRouteError(failure, tree.org.a) && failure.status === 404) expectTypeOf(failure.body).toBeString()
    },
  })
  const onError = (_: AnyFailure) => {}
  const connect = <Routes extends object>(own: Routes, options: ClientOptions) => createClient(wretch(), own, options)
  connect(tree, { onError })
  send(wretch(), tree.login, {}, { onError })
  createClient(wretch(), {} as Record<string, Route>, {
    onError: (failure) => expectTypeOf(failure).toEqualTypeOf<AnyFailure>(),
  })
})

test('a mock takes a guarded tree, with the context of its guards', () => {
  const tree = { org: { a: routes.closed, inner: { b: routes.closed } } }
  const member = defineGuard(() => ({ context: { since: new Date() } }))
  const reply = (at: Date) => ({ status: 200, body: { state: 'open', at } }) as const
  mockHandlers(tree, {
    org: guarded(tree.org, [member], {
      a: ({ context }) => reply(context.since),
      inner: { b: ({ context }) => reply(context.since) },
    }),
  })
  mockHandlers(tree, { org: { a: guarded(tree.org.a, [member], ({ context }) => reply(context.since)) } })
  mockHandlers(tree, { org: { a: ({ context }) => (context.request.bodyUsed ? undefined : reply(new Date())) } })
})
