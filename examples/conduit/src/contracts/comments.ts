import { defineRoute } from '@routelock/contracts'
import * as z from 'zod'
import { anyone, Errors, Profile, signedIn } from './shared.ts'

export const Comment = z.object({
  id: z.int(),
  createdAt: z.date(),
  updatedAt: z.date(),
  body: z.string(),
  author: Profile,
})
export type Comment = z.infer<typeof Comment>

const params = z.object({ slug: z.string() })

export const list = defineRoute({
  method: 'GET',
  params,
  path: ({ slug }) => `/articles/${slug}/comments`,
  security: anyone,
  responses: { 200: z.object({ comments: z.array(Comment) }), 404: Errors, 422: Errors },
})

export const create = defineRoute({
  method: 'POST',
  params,
  path: list.path,
  security: signedIn,
  body: z.object({ comment: Comment.pick({ body: true }) }),
  responses: { 200: z.object({ comment: Comment }), 401: Errors, 404: Errors, 422: Errors },
})

export const remove = defineRoute({
  method: 'DELETE',
  params: params.extend({ id: z.int() }),
  path: ({ slug, id }) => `/articles/${slug}/comments/${id}`,
  security: signedIn,
  responses: { 204: null, 401: Errors, 403: Errors, 404: Errors, 422: Errors },
})
