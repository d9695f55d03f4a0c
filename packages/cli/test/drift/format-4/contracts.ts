import { defineRoute, defineVersion } from '@routelock/contracts'
import * as z from 'zod'
export const march = defineVersion('2027-03-01', { olderSunset: '2027-09-01' })
export const Invoice = z.object({
  id: z.int(),
  description: march.renamed('memo', z.string()),
  total: march.changed(z.string().regex(/^\d{1,7}\.\d\d$/), {
    was: z.int().min(0).max(999_999_999),
    upgrade: (c) => (c / 100).toFixed(2),
    downgrade: (d) => Math.round(Number(d) * 100),
  }),
  currency: march.required(z.enum(['EUR', 'USD']), { fallback: 'EUR' }),
  paid: march.removed(z.boolean(), { fill: (i: { state: string }) => i.state === 'paid' }),
  state: z.enum(['open', 'paid']),
})
export const get = defineRoute({
  method: 'GET',
  path: '/invoices',
  responses: { 200: z.object({ items: z.array(Invoice) }) },
})
export const put = defineRoute({
  method: 'PUT',
  path: '/invoices',
  body: Invoice.omit({ paid: true }),
  responses: { 200: Invoice },
})
export const old = defineRoute({ method: 'GET', path: '/old', until: march, responses: { 204: null } })
