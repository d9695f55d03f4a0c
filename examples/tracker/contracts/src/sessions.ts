import * as z from 'zod'
import { api } from './groups.ts'
import { Problem, Tokens } from './schemas.ts'

export const signIn = api.route({
  summary: 'Sign in',
  method: 'POST',
  path: '/sessions',
  body: z.object({ username: z.string(), password: z.string() }),
  responses: { 201: Tokens, 401: Problem },
})

export const refreshSession = api.route({
  summary: 'Trade a refresh token for new tokens',
  method: 'POST',
  path: '/sessions/refresh',
  body: z.object({ refreshToken: z.string() }),
  responses: { 200: Tokens, 401: Problem },
})
