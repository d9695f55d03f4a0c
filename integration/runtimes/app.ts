// A service, and a run of the client against it. Both happen inside the runtime under test.
import { createClient } from '@routelock/client'
import { readWebhook, sendWebhook } from '@routelock/client/webhooks'
import {
  binary,
  defineRoute,
  defineVersion,
  defineWebhook,
  multipart,
  ndjson,
  response,
  sse,
} from '@routelock/contracts'
import { toOpenApi } from '@routelock/openapi'
import { implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import wretch from 'wretch'
import * as z from 'zod'

const Row = z.object({ at: z.date(), n: z.bigint(), text: z.string() })
const row = { at: new Date(5), n: 2n ** 70n, text: 'é😀' }
const post = (path, body, answer) => defineRoute({ method: 'POST', path, body, responses: { 200: answer } })

const routes = {
  path: defineRoute({
    method: 'GET',
    params: z.object({ id: z.string() }),
    path: ({ id }) => `/items/${id}:read`,
    query: z.object({ tag: z.array(z.int()) }),
    responses: { 404: response({ body: z.json(), headers: z.object({ 'set-cookie': z.array(z.string()) }) }) },
  }),
  rows: post('/rows', z.array(Row), z.array(Row)),
  upload: post('/upload', multipart(z.object({ file: z.file() })), binary()),
  failing: post('/failing', undefined, ndjson(Row)),
  feed: defineRoute({ method: 'GET', path: '/feed', responses: { 200: sse({ row: Row }) } }),
  slow: post('/slow', undefined, null),
}

const serve = toFetchHandler(
  implement(
    routes,
    {
      path: ({ params, query }) => ({ status: 404, body: [params, query], headers: { 'set-cookie': ['a=1', 'b=2'] } }),
      rows: ({ body }) => ({ status: 200, body }),
      upload: ({ body }) => ({ status: 200, body: body.file }),
      failing: () => ({ status: 200, body: [row, { wrong: true }] }),
      feed: ({ lastEventId }) => ({ status: 200, body: [{ event: 'row', id: `${lastEventId}1`, data: row }] }),
      slow: () => new Promise((resolve) => setTimeout(resolve, 3000, { status: 200 })),
    },
    { onError() {}, limits: { body: 1000 } },
  ),
)

const secret = btoa('a secret of thirty-two bytes....')
const added = defineWebhook({ body: z.object({ row: defineVersion('2027-03-01').renamed('old', Row) }) })

async function receive(request) {
  const event = await readWebhook(added, request, { secret, maxBodySize: 1000 })
  return new Response(event.ok ? `${event.id} ${event.body.row.n}` : event.status)
}

const document = toOpenApi(routes)

async function runClient(origin) {
  const api = createClient(wretch(origin), routes)
  const isRow = ({ at, n, text }) => at.getTime() === 5 && n === row.n && text === row.text
  const readAll = async (call) => Array.fromAsync(await call.orThrow())
  const raw = async (body, headers = {}) =>
    (
      await fetch(`${origin}/rows`, {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/json', ...headers },
      })
    ).status
  const gzip = (text) =>
    new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer()

  const missing = await api.path({ params: { id: 'a/é 50%' }, query: { tag: [1] } })
  const file = await api.upload({ body: { file: new File(['abc'], 'é.txt', { type: 'image/png' }) } }).orThrow()
  return {
    path: [missing.status, missing.body, missing.headers],
    rows: (await api.rows({ body: [row, row] }).orThrow()).map(isRow),
    upload: [file.name, file.type, (await file.bytes()).length],
    feed: (await readAll(api.feed({}, { lastEventId: '7' }))).map(({ id, data }) => [id, isRow(data)]),
    failing: await readAll(api.failing()).catch(({ status }) => status),
    timeout: (await api.slow({}, { timeout: 50 })).status,
    described: Object.keys((await document).paths).length,
    webhook: await sendWebhook(wretch(`${origin}/hook`), added, { row }, { id: 'a', secret }).orThrow(),
    raw: [
      await raw('[1]'),
      await raw('\ufeff[]'),
      await raw(await gzip('[]'), { 'content-encoding': 'gzip' }),
      await raw(new Uint8Array([34, 255, 34])),
      await raw(' '.repeat(1001)),
    ],
  }
}

export async function handle(request) {
  const { origin, pathname } = new URL(request.url)
  if (pathname === '/hook') return receive(request)
  return pathname === '/run'
    ? Response.json(await runClient(origin).catch((error) => `${error.stack} ${error.cause}`))
    : serve(request)
}
