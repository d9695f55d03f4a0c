import type { HandlersOf } from '../auth.ts'
import type { articles as routes } from '../contracts/index.ts'
import { blanksIn, found, Refused, refuseAny } from '../refusal.ts'
import { findArticle, listArticles, popularTags, saveArticle, setFavorite, toArticle } from '../store/articles.ts'
import type { Database } from '../store/database.ts'
import type { User } from '../store/users.ts'

function ownArticle(db: Database, slug: string, user: User) {
  const row = found(findArticle(db, slug), 'article')
  if (row.authorId !== user.id) throw new Refused(403, 'only its author may change an article')
  return row
}

const favorite =
  (isFavorite: boolean): HandlersOf<typeof routes>['favorite'] =>
  ({ params, context: { db, user } }) => {
    const row = found(findArticle(db, params.slug), 'article')
    setFavorite(db, row.id, user.id, isFavorite)
    return { status: 200, body: { article: toArticle(db, row, user) } }
  }

export const articles: HandlersOf<typeof routes> = {
  list: ({ query, context: { db, user } }) => ({ status: 200, body: listArticles(db, query, user) }),
  feed: ({ query, context: { db, user } }) => ({
    status: 200,
    body: listArticles(db, { ...query, follower: user.id }, user),
  }),
  get: ({ params, context: { db, user } }) => ({
    status: 200,
    body: { article: toArticle(db, found(findArticle(db, params.slug), 'article'), user) },
  }),
  create({ body: { article }, context: { db, user } }) {
    refuseAny(blanksIn(article))
    return { status: 201, body: { article: toArticle(db, saveArticle(db, article, user.id), user) } }
  },
  update({ params, body: { article }, context: { db, user } }) {
    const row = ownArticle(db, params.slug, user)
    refuseAny(blanksIn(article))
    const saved = saveArticle(db, { ...row, tagList: undefined, ...article }, user.id, row)
    return { status: 200, body: { article: toArticle(db, saved, user) } }
  },
  remove({ params, context: { db, user } }) {
    db.all('delete from articles where id = :id', ownArticle(db, params.slug, user))
    return { status: 204 }
  },
  favorite: favorite(true),
  unfavorite: favorite(false),
  tags: ({ context: { db } }) => ({ status: 200, body: { tags: popularTags(db) } }),
}
