import { guarded, type Handlers } from '@routelock/server-adapter'
import { type Context, signedIn } from '../auth.ts'
import { comments as routes } from '../contracts/index.ts'
import { blanksIn, refusal } from '../refusal.ts'
import { findArticle } from '../store/articles.ts'
import { profileOf } from '../store/users.ts'
import { NO_ARTICLE } from './articles.ts'

type Row = { id: number; authorId: number; body: string; createdAt: number }

function toComment({ db, viewer }: Context, { id, body, authorId, createdAt }: Row): routes.Comment {
  return {
    id,
    body,
    createdAt: new Date(createdAt),
    updatedAt: new Date(createdAt),
    author: profileOf(db, authorId, viewer),
  }
}

export const comments: Handlers<typeof routes, Context> = {
  list({ params, context }) {
    const article = findArticle(context.db, params.slug)
    if (!article) return NO_ARTICLE
    const rows = context.db.all<Row>('select * from comments where article = :id order by id desc', article)
    return { status: 200, body: { comments: rows.map((row) => toComment(context, row)) } }
  },
  create: guarded(routes.create, [signedIn], ({ params, body: { comment }, context }) => {
    const article = findArticle(context.db, params.slug)
    const blanks = blanksIn(comment)
    if (!article) return NO_ARTICLE
    if (blanks.length) return refusal(422, ...blanks)
    const values = { ...comment, article: article.id, author: context.user.id, now: Date.now() }
    const [row] = context.db.all<Row>(
      'insert into comments values (null, :article, :author, :body, :now) returning *',
      values,
    )
    return { status: 200, body: { comment: toComment(context, row as Row) } }
  }),
  remove: guarded(routes.remove, [signedIn], ({ params, context: { db, user } }) => {
    const [row] = db.all<Row>(
      'select * from comments where id = :id and article = (select id from articles where slug = :slug)',
      params,
    )
    if (row?.authorId !== user.id)
      return row ? refusal(403, 'only its author may delete a comment') : refusal(404, 'comment not found')
    db.all('delete from comments where id = :id', row)
    return { status: 204 }
  }),
}
