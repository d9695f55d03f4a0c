import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client'
import { createClient, send } from '@routelock/client'
import { defineRoute, sse } from '@routelock/contracts'
import * as routes from '@tracker/contracts'
import { Webhook } from 'standardwebhooks'
import { expect, onTestFinished, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { listen } from '../../../../test/support/servers.ts'
import { DEMO_ACCOUNT, startTracker } from './server.ts'

async function signedIn(options?) {
  const tracker = await startTracker(options)
  onTestFinished(tracker.close)
  const http = wretch(tracker.url)
  const tokens = await send(http, routes.signIn, { body: DEMO_ACCOUNT }).orThrow()
  return { ...tracker, http, tokens, api: createClient(http.auth(`Bearer ${tokens.accessToken}`), routes) }
}

test('pages and the export hold every issue once', async () => {
  const { api, store } = await signedIn()
  for (let n = 1; n <= 601; n++) store.create(`Issue ${n}`, null, 'demo')
  const paged = []
  for (let before: number | null | undefined; before !== null; ) {
    const page = await api.listIssues({ query: { limit: 100, before } }).orThrow()
    paged.push(...page.items)
    before = page.next
  }
  expect(paged.map(({ id }) => id)).toEqual(Array.from({ length: 601 }, (_, index) => 601 - index))
  expect(await Array.fromAsync(await api.exportIssues().orThrow())).toEqual(paged)
})

test('a token is needed, and a refresh token works once', async () => {
  const { http, tokens, api } = await signedIn()
  expect((await send(http, routes.listIssues)).status).toBe(401)
  expect((await send(http, routes.signIn, { body: { ...DEMO_ACCOUNT, password: 'x' } })).status).toBe(401)
  expect((await send(http, routes.refreshSession, { body: tokens })).status).toBe(200)
  expect((await send(http, routes.refreshSession, { body: tokens })).status).toBe(401)
  expect((await api.listIssues()).status).toBe(401)
})

test('the feed resumes after a given event', async () => {
  const { api } = await signedIn()
  for (const title of ['One', 'Two', 'Two']) await api.createIssue({ body: { title } })
  const seen = []
  for await (const { event, data } of await api.watchIssues({}, { lastEventId: '1' }).orThrow())
    if (seen.push([event, data?.title]) === 2) break
  expect(seen).toEqual([
    ['connected', undefined],
    ['created', 'Two'],
  ])
})

test("a client from before January still reads an issue's author", async () => {
  const Issue = z.strictObject({
    id: z.int(),
    title: z.string(),
    state: z.enum(['open', 'closed']),
    author: z.string(),
    due: z.date().nullable(),
    createdAt: z.date(),
    attachments: z.array(z.object({})),
  })
  const earlier = {
    create: defineRoute({
      method: 'POST',
      path: '/issues',
      body: z.object({ title: z.string() }),
      responses: { 201: Issue },
    }),
    watch: defineRoute({
      method: 'GET',
      path: '/issues/feed',
      responses: { 200: sse({ connected: z.null(), created: Issue }) },
    }),
  }
  const { api, http, tokens } = await signedIn()
  const old = createClient(http.auth(`Bearer ${tokens.accessToken}`), earlier)
  const created = await old.create({ body: { title: 'One' } }).orThrow()
  expect(created.author).toBe('demo')
  expect((await api.getIssue({ params: { id: created.id } }).orThrow()).reporter).toBe('demo')
  const seen = []
  for await (const { data } of await old.watch({}, { lastEventId: '0' }).orThrow()) if (seen.push(data) === 2) break
  expect(seen).toEqual([null, created])
})

test('a subscriber hears of a new issue, in the form of its own version', async () => {
  const secret = `whsec_${Buffer.alloc(32, 1).toString('base64')}`
  const heard = Promise.withResolvers()
  const url = await listen(async (request, response) => {
    const body = Buffer.concat(await request.toArray())
    response.end(() => heard.resolve(Promise.try(() => new Webhook(secret).verify(body, request.headers))))
  })
  const { api } = await signedIn({ subscription: { url, secret } })
  await api.createIssue({ body: { title: 'One' } }).orThrow()
  expect(await heard.promise).toMatchObject({ type: 'issue.opened', data: { title: 'One', author: 'demo' } })
})

test('a model that has signed in gets three tools', async () => {
  const { url, tokens } = await signedIn()
  const endpoint = new URL('/mcp', url)
  expect((await fetch(endpoint, { method: 'POST' })).status).toBe(401)
  const client = new Client({ name: 'test', version: '1.0.0' })
  const requestInit = { headers: { authorization: `Bearer ${tokens.accessToken}` } }
  await client.connect(new StreamableHTTPClientTransport(endpoint, { requestInit }))
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(['listIssues', 'getIssue', 'createIssue'])
  const { content } = await client.callTool({ name: 'createIssue', arguments: { body: { title: 'One' } } })
  expect(JSON.parse(content[0].text)).toMatchObject({ status: 201, body: { id: 1, reporter: 'demo' } })
  await client.close()
})
