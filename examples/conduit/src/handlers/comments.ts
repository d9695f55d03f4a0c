import type { HandlersOf } from '../auth.ts'
import type { comments as routes } from '../contracts/index.ts'
import { blanksIn, found, Refused, refuseAny } from '../refusal.ts'
import { findArticle } from '../store/articles.ts'
import type { Database } from '../store/database.ts'
import { profileOf, type User } from '../store/users.ts'

type Row = { id: number; authorId: number; body: string; createdAt: number }

function toComment(db: Database, { id, body, authorId, createdAt }: Row, viewer: User | undefined): routes.Comment {
  const time = new Date(createdAt)
  return { id, body, createdAt: time, updatedAt: time, author: profileOf(db, authorId, viewer) }
}

export const comments: HandlersOf<typeof routes> = {
  list({ params, context: { db, user } }) {
    const article = found(findArticle(db, params.slug), 'article')
    const rows = db.all<Row>('select * from comments where article = :id order by id desc', article)
    return { status: 200, body: { comments: rows.map((row) => toComment(db, row, user)) } }
  },
  create({ params, body: { comment }, context: { db, user } }) {
    const article = found(findArticle(db, params.slug), 'article')
    refuseAny(blanksIn(comment))
    const values = { ...comment, article: article.id, author: user.id, now: Date.now() }
    const [row] = db.all<Row>('insert into comments values (null, :article, :author, :body, :now) returning *', values)
    return { status: 200, body: { comment: toComment(db, row as Row, user) } }
  },
  remove({ params, context: { db, user } }) {
    const query = 'select * from comments where id = :id and article = (select id from articles where slug = :slug)'
    const row = found(db.all<Row>(query, params)[0], 'comment')
    if (row.authorId !== user.id) throw new Refused(403, 'only its author may delete a comment')
    db.all('delete from comments where id = :id', row)
    return { status: 204 }
  },
}
