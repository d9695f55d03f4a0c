import { defineRoute } from '@routelock/contracts'
import * as z from 'zod'

export const save = defineRoute({
  method: 'PUT',
  params: z.object({ id: z.int() }),
  path: ({ id }) => `/notes/${id}`,
  body: z.object({ due: z.date() }),
  responses: {
    200: z.object({ by: z.string(), year: z.int() }),
    403: z.object({ message: z.string() }),
    404: z.object({ message: z.string() }),
  },
})
