import { defineRoute } from '@routelock/contracts'
import * as z from 'zod'
import { anyone, api, Errors, Profile, signedIn } from './shared.ts'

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

const all = api.group({ path: '/articles', security: anyone })
export const one = all.group({
  params: z.object({ slug: z.string() }),
  path: ({ slug }) => `/${slug}`,
  responses: { 404: Errors },
})
const change = one.group({ security: signedIn, responses: { 401: Errors } })

export const list = all.route({
  summary: 'List articles',
  method: 'GET',
  path: '/',
  query: page.extend({ tag: z.string().optional(), author: z.string().optional(), favorited: z.string().optional() }),
  responses: { 200: Many },
})

export const feed = all.route({
  summary: 'List the articles of followed authors',
  method: 'GET',
  path: '/feed',
  security: signedIn,
  query: page,
  responses: { 200: Many, 401: Errors },
})

export const create = all.route({
  summary: 'Write an article',
  method: 'POST',
  path: '/',
  security: signedIn,
  body: z.object({ article: Draft }),
  responses: { 201: One, 401: Errors },
})

export const get = one.route({ summary: 'Read an article', method: 'GET', path: '/', responses: { 200: One } })

export const update = change.route({
  summary: 'Change an article',
  method: 'PUT',
  path: '/',
  body: z.object({ article: Draft.partial() }),
  responses: { 200: One, 403: Errors },
})

export const remove = change.route({
  summary: 'Delete an article',
  method: 'DELETE',
  path: '/',
  responses: { 204: null, 403: Errors },
})
export const favorite = change.route({
  summary: 'Favorite an article',
  method: 'POST',
  path: '/favorite',
  responses: { 200: One },
})
export const unfavorite = change.route({
  summary: 'Unfavorite an article',
  method: 'DELETE',
  path: '/favorite',
  responses: { 200: One },
})

export const tags = defineRoute({
  summary: 'List the tags',
  method: 'GET',
  path: '/tags',
  responses: { 200: z.object({ tags: z.array(z.string()) }) },
})
