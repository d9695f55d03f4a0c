// Uses what format 2 adds, beside all of format 1.
import { binary, defineRoute, text } from '@routelock/contracts'
import * as z from 'zod'

export * from '../format-1/contracts.ts'

export const rate = defineRoute({
  method: 'POST',
  path: '/ratings',
  body: z.object({
    note: z.string().trim().prefault(' '),
    level: z.enum({ low: 1, high: 2 }),
    details: z.unknown(),
  }),
  responses: { 200: text({ contentType: 'application/json' }), 201: binary({ contentType: 'text/csv' }) },
})
