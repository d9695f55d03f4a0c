import * as z from 'zod'
import { api, Errors, signedIn } from './shared.ts'

const Account = z.object({ email: z.string(), username: z.string(), password: z.string() })
const UserBody = z.object({
  user: z.object({ email: z.string(), token: z.string(), username: z.string(), bio: z.string(), image: z.string() }),
})

export const register = api.route({
  summary: 'Register',
  method: 'POST',
  path: '/users',
  body: z.object({ user: Account }),
  responses: { 201: UserBody },
})

export const logIn = api.route({
  summary: 'Log in',
  method: 'POST',
  path: '/users/login',
  body: z.object({ user: Account.omit({ username: true }) }),
  responses: { 200: UserBody, 401: Errors },
})

const current = api.group({ path: '/user', security: signedIn, responses: { 401: Errors } })

export const getCurrent = current.route({
  summary: 'Read the current user',
  method: 'GET',
  path: '/',
  responses: { 200: UserBody },
})

export const updateCurrent = current.route({
  summary: 'Change the current user',
  method: 'PUT',
  path: '/',
  // Frontends post their whole settings form, with null or empty text for what was left blank.
  body: z.object({
    user: Account.extend({
      password: z.string().nullable(),
      bio: z.string().nullable(),
      image: z.string().nullable(),
    }).partial(),
  }),
  responses: { 200: UserBody },
})
