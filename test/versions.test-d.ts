import { createClient } from '@routelock/client'
import { atVersion, defineGroup, defineRoute, defineVersion, type Received } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { expectTypeOf, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import * as mini from 'zod/mini'

const march = defineVersion('2027-03-01')

const Invoice = z.object({
  description: march.renamed('memo', z.string()),
  total: march.changed(z.string(), { was: z.int(), upgrade: (cents) => `${cents}`, downgrade: (text) => text.length }),
  currency: march.required(z.enum(['EUR', 'USD']), { fallback: 'EUR' }),
  paid: march.removed(z.boolean(), { fill: (invoice: { total: string }) => invoice.total === '0' }),
})

const routes = {
  march,
  put: defineRoute({ method: 'PUT', path: '/', since: march, body: Invoice, responses: { 200: z.array(Invoice) } }),
  patch: defineRoute({
    extensible: true,
    method: 'PATCH',
    path: '/',
    body: Invoice.partial(),
    responses: { 200: Invoice },
  }),
  old: defineRoute({ method: 'PUT', path: '/', until: march, responses: { 204: null } }),
  gone: defineGroup({ until: march })
    .group({})
    .route({ method: 'GET', path: '/', responses: { 204: null } }),
}
const api = createClient(wretch(), routes)
const today = { description: '', total: '', currency: 'EUR' } as const

test("handlers and callers see only today's schema", async () => {
  expectTypeOf<Received<typeof Invoice>>().toEqualTypeOf<{
    description: string
    total: string
    currency: 'EUR' | 'USD'
    paid?: undefined
  }>()
  expectTypeOf<keyof typeof api>().toEqualTypeOf<'put' | 'patch'>()
  expectTypeOf((await api.patch({ body: {} }).orThrow()).paid).toEqualTypeOf<undefined>()
  const [read] = await api.put({ body: today }).orThrow()
  if (read) await api.put({ body: read })
  // @ts-expect-error a removed field cannot be sent
  await api.put({ body: { ...today, paid: true } })
  // @ts-expect-error nor in a partial
  await api.patch({ body: { paid: true } })
  // @ts-expect-error nor an old name
  await api.patch({ body: { memo: '' } })

  const row = { ...today, paid: true }
  implement(routes, {
    put: () => ({ status: 200, body: [row] }),
    patch: () => ({ status: 200, body: row }),
    old: () => ({ status: 204 }),
    gone: () => ({ status: 204 }),
  })
})

test('a route that is made from another has until only if that has', () => {
  const group = defineGroup({})
  const copies = {
    spread: defineRoute({ ...routes.put }),
    grouped: group.route(routes.put),
    oldSpread: defineRoute({ ...routes.old }),
    oldGrouped: defineRoute(group, routes.old),
    retired: defineGroup({ until: march }).route(routes.put),
  }
  const client = createClient(wretch(), copies)
  expectTypeOf<keyof typeof client>().toEqualTypeOf<'spread' | 'grouped'>()
})

test('a conversion of the wrong type is an error at the mark', () => {
  const was = z.string().transform(Number)
  march.changed(z.date(), { was, upgrade: (time) => new Date(time), downgrade: (date) => `${date.getTime()}` })
  march.changed(z.enum(['a', 'b']), { was: z.boolean(), upgrade: (is) => (is ? 'a' : 'b') })
  // @ts-expect-error it gives what a sender passes for `was`
  march.changed(z.date(), { was, downgrade: (date) => date.getTime() })
  // @ts-expect-error not today's type
  march.changed(z.string(), { was: z.int(), upgrade: (cents) => cents })
  // @ts-expect-error not synchronous
  march.changed(z.string(), { was: z.int(), upgrade: async () => '' })
  // @ts-expect-error no member
  march.required(z.enum(['EUR']), { fallback: 'USD' })
  // @ts-expect-error not the older type
  march.removed(z.boolean(), { fill: () => 1 })
  // @ts-expect-error nor as a value
  march.removed(mini.boolean(), { fill: 1 })
})

test('atVersion keeps the names of routes, and takes any values', async () => {
  const old = createClient(wretch(), atVersion(routes, '2027-01-01'))
  const result = await old.patch({ body: { memo: '' } })
  if (result.ok) result.body.memo.length
  await old.old()
})

test('a conversion may give literals', () => {
  const Price = z.object({ amount: z.int(), currency: z.enum(['EUR', 'USD']) })
  march.changed(Price, { was: z.int(), upgrade: (amount) => ({ amount, currency: 'EUR' }) })
  march.changed(z.int(), { was: Price, downgrade: (amount) => ({ amount, currency: 'EUR' }) })
  march.removed(Price, { fill: () => ({ amount: 0, currency: 'EUR' }) })
  // @ts-expect-error
  march.changed(Price, { was: z.int(), upgrade: (amount) => ({ amount, currency: 'GBP' }) })
})
