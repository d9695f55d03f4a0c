import { guarded, type Handler, type Handlers } from '@routelock/server-adapter'
import { type Context, signedIn } from '../auth.ts'
import { articles as routes } from '../contracts/index.ts'
import { blanksIn, refusal } from '../refusal.ts'
import { findArticle, listArticles, popularTags, saveArticle, setFavorite, toArticle } from '../store/articles.ts'

export const NO_ARTICLE: ReturnType<typeof refusal<404>> = refusal(404, 'article not found')
const NOT_YOURS = refusal(403, 'only its author may change an article')

const favorite = (isFavorite: boolean): Handler<typeof routes.favorite, Context> =>
  guarded(routes.favorite, [signedIn], ({ params, context: { db, user } }) => {
    const row = findArticle(db, params.slug)
    if (!row) return NO_ARTICLE
    setFavorite(db, row.id, user.id, isFavorite)
    return { status: 200, body: { article: toArticle(db, row, user) } }
  })

export const articles: Handlers<typeof routes, Context> = {
  list: ({ query, context: { db, viewer } }) => ({ status: 200, body: listArticles(db, query, viewer) }),
  feed: guarded(routes.feed, [signedIn], ({ query, context: { db, user } }) => ({
    status: 200,
    body: listArticles(db, { ...query, follower: user.id }, user),
  })),
  get({ params, context: { db, viewer } }) {
    const row = findArticle(db, params.slug)
    return row ? { status: 200, body: { article: toArticle(db, row, viewer) } } : NO_ARTICLE
  },
  create: guarded(routes.create, [signedIn], ({ body: { article }, context: { db, user } }) => {
    const blanks = blanksIn(article)
    return blanks.length
      ? refusal(422, ...blanks)
      : { status: 201, body: { article: toArticle(db, saveArticle(db, article, user.id), user) } }
  }),
  update: guarded(routes.update, [signedIn], ({ params, body: { article }, context: { db, user } }) => {
    const row = findArticle(db, params.slug)
    if (row?.authorId !== user.id) return row ? NOT_YOURS : NO_ARTICLE
    const blanks = blanksIn(article)
    if (blanks.length) return refusal(422, ...blanks)
    return {
      status: 200,
      body: { article: toArticle(db, saveArticle(db, { ...row, tagList: undefined, ...article }, user.id, row), user) },
    }
  }),
  remove: guarded(routes.remove, [signedIn], ({ params, context: { db, user } }) => {
    const row = findArticle(db, params.slug)
    if (row?.authorId !== user.id) return row ? NOT_YOURS : NO_ARTICLE
    db.all('delete from articles where id = :id', row)
    return { status: 204 }
  }),
  favorite: favorite(true),
  unfavorite: favorite(false),
  tags: ({ context: { db } }) => ({ status: 200, body: { tags: popularTags(db) } }),
}
