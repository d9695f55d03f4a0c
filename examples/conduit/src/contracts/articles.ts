import { defineRoute } from '@routelock/contracts'
import * as z from 'zod'
import { anyone, Errors, Profile, signedIn } from './shared.ts'

const Draft = z.object({
  title: z.string(),
  description: z.string(),
  body: z.string(),
  tagList: z.array(z.string()).optional(),
})

export const Article = Draft.required().extend({
  slug: z.string(),
  createdAt: z.date(),
  updatedAt: z.date(),
  favorited: z.boolean(),
  favoritesCount: z.int(),
  author: Profile,
})
export type Article = z.infer<typeof Article>

const One = z.object({ article: Article })
const Many = z.object({ articles: z.array(Article.omit({ body: true })), articlesCount: z.int() })
const page = z.object({ offset: z.int().min(0).default(0), limit: z.int().min(1).default(20) })
const params = z.object({ slug: z.string() })
const errors = { 401: Errors, 404: Errors, 422: Errors }

export const list = defineRoute({
  method: 'GET',
  path: '/articles',
  security: anyone,
  query: page.extend({ tag: z.string().optional(), author: z.string().optional(), favorited: z.string().optional() }),
  responses: { 200: Many, 422: Errors },
})

export const feed = defineRoute({
  method: 'GET',
  path: '/articles/feed',
  security: signedIn,
  query: page,
  responses: { 200: Many, 401: Errors, 422: Errors },
})

export const create = defineRoute({
  method: 'POST',
  path: '/articles',
  security: signedIn,
  body: z.object({ article: Draft }),
  responses: { 201: One, 401: Errors, 422: Errors },
})

export const get = defineRoute({
  method: 'GET',
  params,
  path: ({ slug }) => `/articles/${slug}`,
  security: anyone,
  responses: { 200: One, 404: Errors, 422: Errors },
})

export const update = defineRoute({
  method: 'PUT',
  params,
  path: get.path,
  security: signedIn,
  body: z.object({ article: Draft.partial() }),
  responses: { 200: One, 403: Errors, ...errors },
})

export const remove = defineRoute({
  method: 'DELETE',
  params,
  path: get.path,
  security: signedIn,
  responses: { 204: null, 403: Errors, ...errors },
})

export const favorite = defineRoute({
  method: 'POST',
  params,
  path: ({ slug }) => `/articles/${slug}/favorite`,
  security: signedIn,
  responses: { 200: One, ...errors },
})

export const unfavorite = defineRoute({ ...favorite, method: 'DELETE' })

export const tags = defineRoute({
  method: 'GET',
  path: '/tags',
  responses: { 200: z.object({ tags: z.array(z.string()) }) },
})
