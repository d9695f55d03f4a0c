import { defineRoute } from '@routelock/contracts'
import * as z from 'zod'
import { anyone, Errors, Profile, signedIn } from './shared.ts'

const params = z.object({ username: z.string() })
const responses = { 200: z.object({ profile: Profile }), 401: Errors, 404: Errors, 422: Errors }

export const get = defineRoute({
  method: 'GET',
  params,
  path: ({ username }) => `/profiles/${username}`,
  security: anyone,
  responses,
})

export const follow = defineRoute({
  method: 'POST',
  params,
  path: ({ username }) => `/profiles/${username}/follow`,
  security: signedIn,
  responses,
})

export const unfollow = defineRoute({ ...follow, method: 'DELETE' })
