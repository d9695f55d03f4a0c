// Conduit is called as a RealWorld frontend calls it: with plain fetch, and no knowledge of the contracts.
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createApp } from '../examples/conduit/src/app.ts'
import { openDatabase } from '../examples/conduit/src/store/database.ts'
import { CORPUS, jsonReport, ROOT, scratch } from './support/cli.ts'
import { listen } from './support/servers.ts'

const CONTRACTS = join(ROOT, 'examples/conduit/src/contracts/index.ts')
const draft = { title: 'Fééd the cat', description: 'How', body: 'Daily', tagList: ['pets', 'cats'] }

async function conduit() {
  const db = openDatabase(':memory:')
  onTestFinished(db.close)
  const url = `${await listen(createApp(db))}/api`
  const as =
    (token) =>
    async (method, path, body = undefined) => {
      const headers = { 'content-type': 'application/json', ...(token && { authorization: `Token ${token}` }) }
      const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) })
      return { status: response.status, ...(response.status !== 204 && (await response.json())) }
    }
  const register = async (username) =>
    (await as()('POST', '/users', { user: { username, email: `${username}@example.com`, password: 'pass word' } })).user
      .token
  const tokens = [await register('writer'), await register('reader')]
  return { db, url, as, tokens, nobody: as(), writer: as(tokens[0]), reader: as(tokens[1]) }
}

test('accounts', async () => {
  const { db, url, as, nobody, writer } = await conduit()
  const logIn = (password) => nobody('POST', '/users/login', { user: { email: 'writer@example.com', password } })
  expect(await logIn('pass word')).toEqual({
    status: 200,
    user: { email: 'writer@example.com', username: 'writer', bio: '', image: '', token: expect.any(String) },
  })
  expect(JSON.stringify(db.all('select * from users'))).not.toContain('pass word')
  expect(
    [await logIn('wrong'), await nobody('GET', '/user'), await as('a.b.c')('GET', '/user')].map(({ status }) => status),
  ).toEqual([401, 401, 401])
  expect(
    await nobody('POST', '/users', { user: { username: 'writer', email: 'new@example.com', password: '' } }),
  ).toEqual({ status: 422, errors: { body: ['username has already been taken', "password can't be blank"] } })
  expect(await nobody('POST', '/users', { user: {} })).toMatchObject({ status: 422, errors: { body: { length: 3 } } })
  expect((await writer('PUT', '/user', { user: { bio: 'Hi', image: null, password: '' } })).user).toMatchObject({
    bio: 'Hi',
    image: '',
  })
  expect((await writer('PUT', '/user', { user: { email: 'READER@example.com' } })).status).toBe(422)
  expect((await logIn('pass word')).status).toBe(200)
  await writer('PUT', '/user', { user: { password: 'new word' } })
  expect([(await logIn('pass word')).status, (await logIn('new word')).status]).toEqual([401, 200])
  const preflight = await fetch(`${url}/user`, {
    method: 'OPTIONS',
    headers: {
      origin: 'http://localhost',
      'access-control-request-method': 'PUT',
      'access-control-request-headers': 'authorization',
    },
  })
  expect(preflight.headers.get('access-control-allow-headers')).toBe('authorization')
})

test('articles, favorites, follows and the feed', async () => {
  const { nobody, writer, reader } = await conduit()
  const slugs = []
  for (const title of [draft.title, draft.title, 'Feed'])
    slugs.push((await writer('POST', '/articles', { article: { ...draft, title } })).article.slug)
  expect(slugs).toEqual(['feed-the-cat', 'feed-the-cat-2', 'feed-2'])
  const path = `/articles/${slugs[0]}`
  expect((await reader('POST', `${path}/favorite`)).article).toMatchObject({
    favorited: true,
    favoritesCount: 1,
    tagList: ['cats', 'pets'],
  })
  expect((await nobody('GET', path)).article).toMatchObject({
    favorited: false,
    favoritesCount: 1,
    body: 'Daily',
    createdAt: expect.stringMatching(/^\d{4}-.*\.\d{3}Z$/),
  })

  const count = async (target) => (await reader('GET', target)).articlesCount
  expect(
    await Promise.all(
      ['?tag=cats', '?tag=dogs', '?author=writer', '?favorited=reader', '/feed'].map((rest) =>
        count(`/articles${rest}`),
      ),
    ),
  ).toEqual([3, 0, 3, 1, 0])
  expect((await reader('POST', '/profiles/writer/follow')).profile.following).toBe(true)
  const { articles, articlesCount } = await reader('GET', '/articles/feed?limit=1&offset=1')
  expect([articles.map(({ slug, body, author }) => [slug, body, author.following]), articlesCount]).toEqual([
    [[slugs[1], undefined, true]],
    3,
  ])
  expect([
    (await reader('DELETE', '/profiles/writer/follow')).profile.following,
    (await reader('DELETE', `${path}/favorite`)).article.favoritesCount,
  ]).toEqual([false, 0])
  expect((await nobody('GET', '/tags')).tags).toEqual(['cats', 'pets'])
  expect((await writer('PUT', path, { article: { title: 'Walk' } })).article).toMatchObject({
    slug: 'walk',
    body: 'Daily',
    tagList: ['cats', 'pets'],
  })
})

test('only the author changes or deletes', async () => {
  const { nobody, writer, reader } = await conduit()
  const path = `/articles/${(await writer('POST', '/articles', { article: draft })).article.slug}`
  const { comment } = await reader('POST', `${path}/comments`, { comment: { body: 'Thanks' } })
  const statuses = []
  for (const [caller, ...request] of [
    [reader, 'PUT', path, { article: { body: 'Mine' } }],
    [reader, 'DELETE', path],
    [writer, 'DELETE', `${path}/comments/${comment.id}`],
    [reader, 'DELETE', `/articles/other/comments/${comment.id}`],
  ])
    statuses.push((await caller(...request)).status)
  expect([statuses, (await nobody('GET', `${path}/comments`)).comments]).toEqual([[403, 403, 403, 404], [comment]])
  expect(
    [
      await reader('DELETE', `${path}/comments/${comment.id}`),
      await writer('DELETE', path),
      await nobody('GET', path),
    ].map(({ status }) => status),
  ).toEqual([204, 204, 404])
})

test('verify passes, and sees every GET route succeed', async () => {
  const { url, tokens, writer } = await conduit()
  await writer('POST', '/articles', { article: draft })
  const args = ['verify', CONTRACTS, '--url', url, '--header', `Authorization: Token ${tokens[0]}`]
  expect((await jsonReport(...args, '--require-success')).changes).toEqual([])
  expect((await jsonReport(...args, '--methods', 'all')).changes).toEqual([])
})

test.skipIf(!CORPUS)(
  "the contracts break nothing in RealWorld's document, and the server keeps that document",
  async () => {
    const document = join(CORPUS, 'openapi/realworld/openapi-2026-02.yml')
    expect((await jsonReport('diff', document, CONTRACTS)).changes.filter(({ verdict }) => verdict !== 'safe')).toEqual(
      [],
    )
    const { url, tokens, writer } = await conduit()
    const out = scratch().path
    await writer('POST', '/articles', { article: draft })
    await jsonReport('import', document, '--out', out)
    expect(
      (
        await jsonReport(
          'verify',
          join(out, 'index.ts'),
          '--url',
          url,
          '--header',
          `Authorization: Token ${tokens[0]}`,
          '--require-success',
        )
      ).changes,
    ).toEqual([])
  },
)
