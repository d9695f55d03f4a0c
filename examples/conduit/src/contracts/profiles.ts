import * as z from 'zod'
import { anyone, api, Errors, Profile, signedIn } from './shared.ts'

const profile = api.group({
  params: z.object({ username: z.string() }),
  path: ({ username }) => `/profiles/${username}`,
  security: signedIn,
  responses: { 401: Errors, 404: Errors },
})
const responses = { 200: z.object({ profile: Profile }) }

export const get = profile.route({ summary: 'Read a profile', method: 'GET', path: '/', security: anyone, responses })
export const follow = profile.route({ summary: 'Follow a user', method: 'POST', path: '/follow', responses })
export const unfollow = profile.route({ summary: 'Unfollow a user', method: 'DELETE', path: '/follow', responses })
