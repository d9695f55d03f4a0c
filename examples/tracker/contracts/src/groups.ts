import { defineGroup } from '@routelock/contracts'
import * as z from 'zod'
import { Problem } from './schemas.ts'

/** Deployed apps go on working when a response gains a state, a key or a longer title. */
export const api = defineGroup({ extensible: true })

export const signedIn = api.group({
  security: [{ bearer: { type: 'http', scheme: 'bearer' } }],
  responses: { 401: Problem },
})

export const issues = signedIn.group({ path: '/issues' })

export const params = z.object({ id: z.int().positive() })

export const issue = issues.group({ params, path: ({ id }) => `/${id}`, responses: { 404: Problem } })
