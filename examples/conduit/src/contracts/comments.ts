import * as z from 'zod'
import { one as article } from './articles.ts'
import { Errors, Profile, signedIn } from './shared.ts'

export const Comment = z.object({
  id: z.int(),
  createdAt: z.date(),
  updatedAt: z.date(),
  body: z.string(),
  author: Profile,
})
export type Comment = z.infer<typeof Comment>

const change = article.group({ path: '/comments', security: signedIn, responses: { 401: Errors } })

export const list = article.route({
  summary: 'List comments',
  method: 'GET',
  path: '/comments',
  responses: { 200: z.object({ comments: z.array(Comment) }), 401: Errors },
})

export const create = change.route({
  summary: 'Comment on an article',
  method: 'POST',
  path: '/',
  body: z.object({ comment: Comment.pick({ body: true }) }),
  responses: { 200: z.object({ comment: Comment }) },
})

export const remove = change.route({
  summary: 'Delete a comment',
  method: 'DELETE',
  params: z.object({ id: z.int() }),
  path: ({ id }) => `/${id}`,
  responses: { 204: null, 403: Errors },
})
