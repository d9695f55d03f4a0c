import { defineRoute } from '@routelock/contracts'
import * as z from 'zod'

const State = z.enum(['open', 'closed', 'archived'])

export const get = defineRoute({
  method: 'GET',
  path: '/',
  responses: { 200: z.object({ state: State, before: State }) },
})
