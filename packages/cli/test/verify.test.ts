import { join } from 'node:path'
import { send } from '@routelock/client'
import { signIn } from '@tracker/contracts'
import { expect, onTestFinished, test } from 'vitest'
import wretch from 'wretch'
import { DEMO_ACCOUNT, startTracker } from '../../../examples/tracker/api/src/server.ts'
import { jsonReport, PRELUDE, ROOT, routelock, run, scratch } from '../../../test/support/cli.ts'
import { sampleInQuickRun } from '../../../test/support/runs.ts'
import { listen } from '../../../test/support/servers.ts'

sampleInQuickRun()

const CONTRACTS = `${PRELUDE}
const Book = z.object({ id: z.int(), title: z.string() })
const params = z.object({ id: z.int() })
export const list = defineRoute({ method: 'GET', path: '/books', query: z.object({ q: z.string().optional() }), responses: { 200: z.array(Book), 401: null } })
export const one = defineRoute({ method: 'GET', params, path: ({ id }) => '/books/' + id, responses: { 200: Book, 401: null } })
export const remove = defineRoute({ method: 'DELETE', params, path: one.path, responses: { 204: null } })`

const JSON_TYPE = { 'content-type': 'application/json' }
const book = { id: 777_777, title: 'A' }

/** A plain server that keeps the contracts, but for what `fault` does with a request for one book. */
async function backend(fault = undefined) {
  const requests = []
  const url = await listen((request, response) => {
    requests.push(`${request.method} ${request.url}`)
    const answer = (status, body, headers = JSON_TYPE) => response.writeHead(status, headers).end(JSON.stringify(body))
    if (request.method === 'DELETE') answer(204)
    else if (!request.url.startsWith('/books/')) answer(200, [book])
    else if (fault) fault(answer, request)
    else answer(200, book)
  })
  const module = scratch().write('api.ts', CONTRACTS)
  return { url, requests, module, verify: (...args) => jsonReport('verify', module, '--url', url, ...args) }
}

test('a faithful server passes. Only GET is sent, with ids from its lists', async () => {
  const { verify, requests } = await backend()
  expect(await verify()).toEqual({
    code: 0,
    verdict: 'safe',
    changes: [],
    unverified: [{ route: 'DELETE /books/{id}', reason: expect.stringContaining('not called') }],
  })
  expect(requests.filter((request) => !/^GET \/books(\?|$)/.test(request))).toEqual(['GET /books/777777'])
})

test('a write is sent only if asked for, and aimed at real data only by an example', async () => {
  const { verify, requests } = await backend()
  await verify('--methods', 'all')
  expect(requests.filter((request) => request.startsWith('DELETE'))).not.toHaveLength(0)
  expect(requests).not.toContain('DELETE /books/777777')
  await verify('--methods', 'delete', '--example', 'remove.id=5')
  expect(requests.at(-1)).toBe('DELETE /books/5')
  await expect(verify('--example', 'idd=5')).rejects.toThrow('no route has')
  await expect(verify('--example', 'one.id=x')).rejects.toThrow('does not fit')
})

test.each([
  ['a wrong type', (answer) => answer(200, { ...book, id: '1' }), '200 response body.id'],
  ['a missing field', (answer) => answer(200, { id: 1 }), '200 response body.title'],
  ['an undeclared status', (answer) => answer(202, book), '202 response'],
  [
    'a wrong content type',
    (answer) => answer(200, book, { 'content-type': 'text/plain' }),
    '200 response headers.content-type',
  ],
  ['a missing route', (answer) => answer(404), '404 response'],
])('%s is caught, with a curl line', async (_, fault, part) => {
  const { verify, url } = await backend(fault)
  const { code, changes, unverified } = await verify()
  expect([code, changes]).toMatchObject([
    1,
    [{ verdict: 'breaking', location: `GET /books/{id} ${part}`, curl: `curl -g ${url}/books/777777` }],
  ])
  expect(unverified[0].route).toBe('GET /books/{id}')
})

test('credentials are sent, stay out of the output, and the curl line works with them', async () => {
  const secret = "s3cret'token"
  const seen = []
  const { url, module } = await backend((answer, request) => {
    seen.push([request.url, request.headers.authorization])
    answer(200, book, { 'content-type': `text/${secret}` })
  })
  const args = ['verify', module, '--url', `${url}?key=k3y-value`, '--header', `Authorization: Bearer ${secret}`]
  for (const format of ['text', 'json', 'markdown', 'github'])
    expect(JSON.stringify(await routelock(...args, '--format', format))).not.toMatch(/s3cret|k3y-value/)
  const [{ curl }] = (await jsonReport(...args)).changes
  await run('sh', ['-c', curl], {
    env: { PATH: process.env.PATH, KEY: 'k3y-value', AUTHORIZATION: `Bearer ${secret}` },
  })
  expect(seen).toEqual(Array(6).fill(['/books/777777?key=k3y-value', `Bearer ${secret}`]))
})

test('a redirect is followed on the same origin only', async () => {
  const other = await backend()
  const away = await backend((answer) => answer(302, undefined, { location: `${other.url}/books/1` }))
  expect((await away.verify()).changes).toMatchObject([
    { verdict: 'review', message: expect.stringContaining('another origin') },
  ])
  expect(other.requests).toEqual([])
  const home = await backend((answer, { url }) =>
    url === '/books/1' ? answer(200, book) : answer(308, undefined, { location: '1' }),
  )
  expect((await home.verify()).code).toBe(0)
})

test('a route that never succeeds is named, and can be made to fail the run', async () => {
  const { verify } = await backend((answer) => answer(401))
  expect(await verify()).toMatchObject({
    code: 0,
    unverified: [{ route: 'GET /books/{id}', reason: 'it answered 401' }, {}],
  })
  expect((await verify('--require-success')).code).toBe(1)
})

test('concurrency and time are bounded, and progress is shown', async () => {
  let open = 0
  let most = 0
  const url = await listen((_, response) => {
    most = Math.max(most, ++open)
    setTimeout(() => response.writeHead(204).end(() => open--), 30)
  })
  const module = scratch().write(
    'api.ts',
    `${PRELUDE}export const all = { ...Array.from({ length: 9 }, (_, n) => defineRoute({ method: 'GET', path: '/' + n, responses: { 204: null } })) }`,
  )
  const { code, stderr } = await routelock('verify', module, '--url', url, '--concurrency', '2')
  expect([code, stderr.includes('[9/9]')]).toEqual([0, true])
  expect(most).toBeLessThanOrEqual(2)
  const silent = await listen(() => {})
  for (const limit of ['--timeout', '--max-time'])
    expect(
      (await jsonReport('verify', module, '--url', silent, limit, '0.05')).changes.map(({ verdict }) => verdict),
    ).toEqual(Array(9).fill('review'))
})

test('the tracker passes, streams and uploads included. Once it is gone, the exit code is 2', async () => {
  const tracker = await startTracker()
  onTestFinished(tracker.close)
  const { accessToken } = await send(wretch(tracker.url), signIn, { body: DEMO_ACCOUNT }).orThrow()
  const args = [
    'verify',
    join(ROOT, 'examples/tracker/contracts/src/index.ts'),
    '--url',
    tracker.url,
    '--header',
    `Authorization: Bearer ${accessToken}`,
  ]
  tracker.store.attach(tracker.store.create('First', null, 'demo').id, {
    name: 'a',
    type: 'text/plain',
    data: new Uint8Array(1),
  })
  const { code, unverified } = await jsonReport(
    ...args,
    '--methods',
    'all',
    '--example',
    'id=1',
    '--example',
    'username=demo',
    '--example',
    'password=demo',
  )
  expect([code, unverified.map(({ route }) => route)]).toEqual([0, ['POST /sessions/refresh']])
  await tracker.close()
  await expect(jsonReport(...args)).rejects.toThrow('cannot be reached')
})

test('a content type that is wrong everywhere is one finding, and the bodies are still checked', async () => {
  const requests = []
  const url = await listen((request, response) => {
    requests.push(request.url)
    const body = request.url.startsWith('/books/') ? { id: 'one', title: 'A' } : [null, { title: 'B' }, book]
    response.writeHead(200, { 'content-type': '*' }).end(JSON.stringify(body))
  })
  const { changes } = await jsonReport('verify', scratch().write('api.ts', CONTRACTS), '--url', url)
  expect(changes.map(({ location, routes }) => [location, routes.length])).toEqual([
    ['GET /books 200 response body[]', 1],
    ['GET /books 200 response body[].id', 1],
    ['GET /books 200 response headers.content-type', 2],
    ['GET /books/{id} 200 response body.id', 1],
  ])
  expect(requests).toContain(`/books/${book.id}`)
})

test('no overlay is suggested for a schema in another file', async () => {
  const folder = scratch()
  folder.write('state.json', { enum: ['on'] })
  const schema = { type: 'object', properties: { state: { $ref: 'state.json' } } }
  const get = { responses: { 200: { content: { 'application/json': { schema } } } } }
  const url = await listen((_, response) => response.writeHead(200, JSON_TYPE).end('{"state":"new"}'))
  const document = folder.write('api.json', { openapi: '3.1.0', paths: { '/': { get } } })
  const { changes } = await jsonReport('verify', document, '--url', url)
  expect(changes.map(({ location, overlay }) => [location, overlay])).toEqual([
    ['GET / 200 response body.state', undefined],
  ])
})
