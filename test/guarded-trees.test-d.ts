// The types of guards for a tree, and of `read`.
import { defineGroup, defineRoute, defineVersion, type Route } from '@routelock/contracts'
import {
  defineGuard,
  defineMiddleware,
  enforceSecurity,
  type GuardInput,
  guarded,
  type Handler,
  type Handlers,
  implement,
} from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'

const march = defineVersion('2027-03-01')
const org = defineGroup({
  params: z.object({ org: z.int() }),
  path: ({ org }) => `/orgs/${org}`,
  security: [{ bearer: { type: 'http', scheme: 'bearer' } }],
  responses: { 204: null, 401: null, 403: null },
})
const routes = {
  login: defineRoute({ method: 'POST', path: '/login', responses: { 204: null } }),
  org: {
    list: org.route({ method: 'GET', path: '/staff', query: z.object({ page: z.int() }), responses: {} }),
    old: org.route({ method: 'GET', path: '/old', until: march, responses: {} }),
    admin: {
      rename: org.route({
        method: 'PUT',
        params: z.object({ id: z.string() }),
        path: ({ id }) => `/staff/${id}`,
        body: z.object({ name: march.renamed('title', z.string()) }),
        responses: { 409: null },
      }),
    },
  },
}
const done = { status: 204 } as const
const ok = () => done

const requestId = defineGuard(() => ({ context: { id: 1 } }))
const signedIn = defineGuard(({ header }) => (header('a') ? { context: { user: 'ann' } } : { status: 401 }))
const member = defineGuard(async ({ read }: GuardInput<{ user: string }, typeof routes.org>) =>
  (await read('params')).org ? { context: { role: 'admin' as const } } : { status: 403 },
)
const busy = defineGuard(({ header }) => (header('a') ? { context: { lock: true } } : { status: 409 }))
const transaction = defineMiddleware((_, next) => next({ context: { tx: new Date() } }))

test('a handler has the context of every guard around it', () => {
  const service = implement(
    routes,
    {
      login: guarded(routes.login, [transaction], ({ context }) => {
        expectTypeOf([context.id, context.tx]).toEqualTypeOf<(number | Date)[]>()
        // @ts-expect-error nobody has signed in here
        context.user
        return done
      }),
      org: guarded(routes.org, [signedIn, member], {
        list({ context, query }) {
          expectTypeOf([context.id, query.page]).toEqualTypeOf<number[]>()
          expectTypeOf(context.role).toEqualTypeOf<'admin'>()
          // @ts-expect-error that guard is further in
          context.lock
          return { status: 204 }
        },
        old: ok,
        admin: guarded(routes.org.admin, [busy], {
          rename: guarded(routes.org.admin.rename, [transaction], async ({ context, body }) => {
            const { id, user, role, lock, tx } = context
            expectTypeOf({ id, user, role, lock, tx, body }).toEqualTypeOf<{
              id: number
              user: string
              role: 'admin'
              lock: boolean
              tx: Date
              body: { name: string }
            }>()
            return { status: 409 }
          }),
        }),
      }),
    },
    { guards: [requestId] },
  )
  toFetchHandler(service)
})

test("the service's security reaches a guarded tree", () => {
  implement(
    routes,
    {
      login: ok,
      org: guarded(routes.org, [member], {
        list: ({ context }) => ({ status: 204, headers: { a: context.user + context.role } }),
        old: ok,
        admin: guarded(routes.org.admin, [busy], {
          rename: ({ context }) => ({ status: 204, headers: { a: context.user } }),
        }),
      }),
    },
    { guards: [enforceSecurity({ bearer: signedIn })] },
  )
})

test('a tree can be guarded in a file of its own, or as a whole', () => {
  const list: Handler<typeof routes.org.list, { user: string; id: number }> = ok
  const handlers: Handlers<typeof routes.org, { id: number }> = guarded(routes.org, [signedIn], {
    list,
    old: ({ context }) => ({ status: 204, headers: { a: context.user.repeat(context.id) } }),
    admin: { rename: ok },
  })
  implement(routes, { login: ok, org: handlers }, { guards: [requestId] })
  // @ts-expect-error nothing gives the id
  implement(routes, { login: ok, org: handlers })
  implement(routes.org, guarded(routes.org, [signedIn, member], { list: ok, old: ok, admin: { rename: ok } }))
})

test('guards nest in a service that has none of its own', () => {
  const { admin } = routes.org
  const using = ({ context }: { context: { user: string; lock: boolean } }) => (context.lock ? done : done)
  implement(
    { admin },
    {
      admin: guarded(admin, [signedIn], {
        rename: guarded(admin.rename, [busy], ({ context }) => using({ context })),
      }),
    },
  )
  implement(
    admin,
    guarded(admin, [signedIn], { rename: guarded(admin.rename, [busy], ({ context }) => using({ context })) }),
  )
  implement(
    { admin },
    {
      ...guarded({ admin }, [signedIn], {
        admin: guarded(admin, [busy], { rename: ({ context }) => using({ context }) }),
      }),
    },
  )
  guarded(admin, [signedIn], { rename: guarded(admin.rename, [busy], ({ context }) => using({ context })) })
  guarded(admin, [signedIn], guarded(admin, [busy], { rename: ({ context }) => using({ context }) }))
  implement(admin, {
    rename: guarded(admin.rename, [busy], ({ context }) => {
      expectTypeOf(context).toEqualTypeOf<{ lock: boolean }>()
      return done
    }),
  })
  implement(
    admin,
    guarded(admin, [busy], { rename: guarded(admin.rename, [transaction], ({ context }) => using({ context })) }),
    { guards: [signedIn] },
  )
})

test('a wrapper may be generic in its route, or in its routes', () => {
  const counted = <R extends Route>(route: R, handler: Handler<R, { id: number }>): Handler<R> =>
    guarded(route, [requestId], handler)
  const wrapping = <R extends Route>(route: R, handler: Handler<R, { id: number }>): Handler<R> =>
    guarded(route, [requestId], (input) => handler(input))
  expectTypeOf(counted(routes.login, ok)).toEqualTypeOf(wrapping(routes.login, ok))
  const serving = <Routes extends object>(all: Routes) =>
    implement(all, null as never, { mapError: () => ({ status: 500 }) })
  toFetchHandler(serving(routes))
})

test('mistakes in a guarded tree do not compile', () => {
  const all = { list: ok, old: ok, admin: { rename: ok } }
  // @ts-expect-error a route with `until` needs its handler too
  guarded(routes.org, [signedIn], { list: ok, admin: { rename: ok } })
  // @ts-expect-error only one of the routes declares a 409
  guarded(routes.org, [busy], all)
  // @ts-expect-error nobody has signed in
  implement(routes, { login: ok, org: guarded(routes.org, [member], all) })
  // @ts-expect-error the status is not declared
  guarded(routes.org, [signedIn], { ...all, list: () => ({ status: 200 }) })
  implement(routes, {
    // @ts-expect-error no guard gives a user
    login: guarded(routes.login, [requestId], ({ context }) => ({ status: 204, headers: { a: context.user } })),
    org: all,
  })
  const security = enforceSecurity({ bearer: signedIn })
  const secured: Handlers<typeof routes.org, object, typeof security> = all
  implement(routes.org, guarded(routes.org, [security], secured))
  // @ts-expect-error nothing enforces the security
  implement(routes.org, guarded(routes.org, [requestId], secured))
  const forOrg = defineGuard((_: GuardInput<object, typeof routes.org>) => {})
  // @ts-expect-error this route has no `org` to read
  guarded(routes.login, [forOrg], ok)
  guarded(org.route({ method: 'POST', path: '/', body: z.int(), responses: {} }), [forOrg], ok)
})

test('read gives what all the routes share', () => {
  const helper = (input: GuardInput) => input.header('a')
  defineGuard(async (input: GuardInput<object, typeof routes.org>) => {
    helper(input)
    expectTypeOf(await input.read('params')).toEqualTypeOf<{ org: number }>()
    expectTypeOf(await input.read('query')).toEqualTypeOf<{ page: number } | undefined>()
    expectTypeOf(await input.read('cookies')).toEqualTypeOf<undefined>()
    // @ts-expect-error
    input.read('param')
  })
  defineMiddleware(async ({ read }: GuardInput<object, typeof routes.org.admin.rename>, next) => {
    expectTypeOf(await read('body')).toEqualTypeOf<{ name: string }>()
    return next()
  })
  defineGuard(async ({ read }) => void expectTypeOf(await read('params')).toBeUnknown())
})
