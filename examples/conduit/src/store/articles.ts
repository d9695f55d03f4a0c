import type { Article } from '../contracts/articles.ts'
import type { Database } from './database.ts'
import { profileOf, type User } from './users.ts'

export type ArticleRow = {
  id: number
  slug: string
  title: string
  description: string
  body: string
  tagList: string
  authorId: number
  createdAt: number
  updatedAt: number
}
type Draft = Pick<Article, 'title' | 'description' | 'body'> & { tagList?: string[] | undefined }
type Filter = {
  tag?: string | undefined
  author?: string | undefined
  favorited?: string | undefined
  follower?: number
  limit: number
  offset: number
}

export const findArticle = (db: Database, slug: string): ArticleRow | undefined =>
  db.all<ArticleRow>('select * from articles where slug = :slug', { slug })[0]

function freeSlug(db: Database, title: string, id: number | undefined): string {
  const base =
    title
      .toLowerCase()
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80)
      .toWellFormed() ?? 'article'
  // `/articles/feed` is another route.
  const isTaken = (slug: string) => slug === 'feed' || (findArticle(db, slug)?.id ?? id) !== id
  let slug = base
  for (let count = 2; isTaken(slug); count++) slug = `${base}-${count}`
  return slug
}

/** Inserts an article, or updates `existing`. */
export function saveArticle(db: Database, draft: Draft, authorId: number, existing?: ArticleRow): ArticleRow {
  const tagList = draft.tagList
    ? JSON.stringify([...new Set(draft.tagList.map((tag) => tag.trim()).filter(Boolean))].sort())
    : (existing?.tagList ?? '[]')
  const slug = existing?.title === draft.title ? existing.slug : freeSlug(db, draft.title, existing?.id)
  const now = Math.max(Date.now(), (existing?.updatedAt ?? 0) + 1)
  return db.all<ArticleRow>(
    `insert into articles values (:id, :slug, :title, :description, :body, :tagList, :authorId, :now, :now) on conflict (id) do update
     set slug = :slug, title = :title, description = :description, body = :body, tagList = :tagList, updatedAt = :now returning *`,
    { ...draft, id: existing?.id, slug, tagList, authorId, now },
  )[0] as ArticleRow
}

export function toArticle(db: Database, row: ArticleRow, viewer: User | undefined): Article {
  const [favorites] = db.all<{ count: number; own: number }>(
    'select count(*) as count, total(user = :viewer) as own from favorites where article = :id',
    { id: row.id, viewer: viewer?.id },
  )
  return {
    ...row,
    tagList: JSON.parse(row.tagList),
    createdAt: new Date(row.createdAt),
    updatedAt: new Date(row.updatedAt),
    favorited: !!favorites?.own,
    favoritesCount: favorites?.count ?? 0,
    author: profileOf(db, row.authorId, viewer),
  }
}

const MATCHING = `from articles where
  (:tag is null or exists (select 1 from json_each(tagList) where value = :tag))
  and (:author is null or authorId in (select id from users where username = :author))
  and (:favorited is null or id in (select article from favorites join users on users.id = user where username = :favorited))
  and (:follower is null or authorId in (select followed from follows where follower = :follower))`

export function listArticles(
  db: Database,
  filter: Filter,
  viewer: User | undefined,
): { articles: Article[]; articlesCount: number } {
  const rows = db.all<ArticleRow>(`select * ${MATCHING} order by id desc limit :limit offset :offset`, filter)
  return {
    articles: rows.map((row) => toArticle(db, row, viewer)),
    articlesCount: db.all<{ count: number }>(`select count(*) as count ${MATCHING}`, filter)[0]?.count ?? 0,
  }
}

export function setFavorite(db: Database, article: number, user: number, favorite: boolean): void {
  db.all(
    favorite
      ? 'insert or ignore into favorites values (:article, :user)'
      : 'delete from favorites where article = :article and user = :user',
    { article, user },
  )
}

export const popularTags = (db: Database): string[] =>
  db
    .all<{ value: string }>(
      'select value from articles, json_each(tagList) group by value order by count(*) desc, value',
    )
    .map(({ value }) => value)
