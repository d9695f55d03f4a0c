import { defineRoute } from '@routelock/contracts'
import * as z from 'zod'
import { Errors, signedIn } from './shared.ts'

const Account = z.object({ email: z.string(), username: z.string(), password: z.string() })
const UserBody = z.object({
  user: z.object({ email: z.string(), token: z.string(), username: z.string(), bio: z.string(), image: z.string() }),
})

export const register = defineRoute({
  method: 'POST',
  path: '/users',
  body: z.object({ user: Account }),
  responses: { 201: UserBody, 422: Errors },
})

export const logIn = defineRoute({
  method: 'POST',
  path: '/users/login',
  body: z.object({ user: Account.omit({ username: true }) }),
  responses: { 200: UserBody, 401: Errors, 422: Errors },
})

export const getCurrent = defineRoute({
  method: 'GET',
  path: '/user',
  security: signedIn,
  responses: { 200: UserBody, 401: Errors },
})

export const updateCurrent = defineRoute({
  method: 'PUT',
  path: '/user',
  security: signedIn,
  // Frontends post their whole settings form, with null or empty text for what was left blank.
  body: z.object({
    user: Account.extend({
      password: z.string().nullable(),
      bio: z.string().nullable(),
      image: z.string().nullable(),
    }).partial(),
  }),
  responses: { 200: UserBody, 401: Errors, 422: Errors },
})
