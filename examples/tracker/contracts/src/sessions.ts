import { defineRoute } from '@routelock/contracts'
import * as z from 'zod'
import { Problem, Tokens } from './schemas.ts'

export const signIn = defineRoute({
  summary: 'Sign in',
  method: 'POST',
  path: '/sessions',
  body: z.object({ username: z.string(), password: z.string() }),
  responses: { 201: Tokens, 401: Problem },
})

export const refreshSession = defineRoute({
  summary: 'Trade a refresh token for new tokens',
  method: 'POST',
  path: '/sessions/refresh',
  body: z.object({ refreshToken: z.string() }),
  responses: { 200: Tokens, 401: Problem },
})
