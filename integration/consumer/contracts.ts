import { defineRoute, response, sse } from '@routelock/contracts'
import * as z from 'zod'

export const getNote = defineRoute({
  method: 'GET',
  params: z.object({ id: z.int() }),
  path: ({ id }) => `/notes/${id}`,
  responses: {
    200: response({ body: z.object({ at: z.date() }), headers: z.object({ etag: z.string() }) }),
    401: null,
  },
})

export const watch = defineRoute({
  method: 'GET',
  path: '/notes',
  responses: { 200: sse({ tick: z.int() }), 401: null },
})
