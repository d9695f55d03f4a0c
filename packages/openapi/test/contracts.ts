// What zod's own code does, and all that an export spells otherwise than a snapshot.
import { defineRoute, extensible, ndjson, response, sse } from '@routelock/contracts'
import * as z from 'zod'

export const Person = z.object({
  name: z.string().min(1).trim(),
  mail: z.email().toLowerCase(),
  code: z.string().toUpperCase(),
  rank: z.int().default(1),
  site: z.url().optional(),
  born: z.date().default(new Date(0)),
  tags: z.array(z.string()).default([]),
  role: extensible(z.enum(['a', 'b'])),
})

export const save = defineRoute({
  method: 'POST',
  path: '/people',
  body: Person,
  deprecation: { since: '2027-01-01', link: 'https://example.com/changes' },
  responses: { 200: response({ body: ndjson(Person), description: 'All who are saved' }), 201: sse({ saved: Person }) },
})
