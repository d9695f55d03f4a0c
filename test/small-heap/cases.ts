// Inputs that are past a limit, or hard but within one. Each gives what its receiver made of it.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { gzipSync } from 'node:zlib'
import { getRequestListener } from '@hono/node-server'
import { send } from '@routelock/client'
import { binary, commaSeparated, form, multipart, ndjson, sse } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { toNodeListener } from '@routelock/server-adapter/node'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from '../support/routes.ts'

const MB = 2 ** 20
const JSON_TYPE = { 'content-type': 'application/json' }
const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' }
const PARTS_TYPE = { 'content-type': 'multipart/form-data; boundary=b' }
const listOf = (item, bytes) => `[${`${item},`.repeat(bytes / (item.length + 1) - 2)}${item}]`
const repeated = (buffer, count) => Buffer.concat(Array(count).fill(buffer))

async function portOf(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return server.address().port
}

function serviceFor(parts) {
  async function handler({ body }) {
    await body?.bytes?.()
    return { status: 204 }
  }
  return implement({ route: post(parts) }, { route: handler })
}

async function request(parts, body, headers = JSON_TYPE, search = '') {
  const port = await portOf(toNodeListener(serviceFor(parts)))
  return (await fetch(`http://127.0.0.1:${port}/${search}`, { method: 'POST', headers, body })).status
}

async function inOneByteChunks(mount, kind, type, [start, end]) {
  const socket = connect(await portOf(mount(serviceFor({ body: kind }))), '127.0.0.1')
  const chunk = (text) => text && `${text.length.toString(16)}\r\n${text}\r\n`
  socket.write(
    `POST / HTTP/1.1\r\nhost: a\r\ncontent-type: ${type}\r\ntransfer-encoding: chunked\r\n\r\n${chunk(start)}`,
  )
  socket.write(Buffer.alloc(3 * MB * 6, chunk('x')))
  socket.write(`${chunk(end)}0\r\n\r\n`)
  return Number(`${(await once(socket, 'data'))[0]}`.split(' ')[1])
}

const Filled = z.object(Object.fromEntries([...'abcd'].map((key) => [key, z.array(z.int()).default([])])))

/** Sends three bodies at once, and then an ordinary one. */
async function threeAtOnce(item) {
  const url = `http://127.0.0.1:${await portOf(toNodeListener(serviceFor({ body: z.array(Filled) })))}`
  const headers = { ...JSON_TYPE, 'content-encoding': 'gzip' }
  const statusOf = async (text) => (await fetch(url, { method: 'POST', headers, body: gzipSync(text) })).status
  const statuses = await Promise.all(
    Array(3)
      .fill(listOf(item, 4 * MB))
      .map(statusOf),
  )
  return `${[...statuses, await statusOf('[{}]')]}`
}

/** Answers with the chunk so many times over, as fast as the client reads. */
async function response(declared, { status = 200, headers = JSON_TYPE, chunk, times = 1, hooks }) {
  const port = await portOf(async (_, answer) => {
    answer.writeHead(status, headers)
    for (let sent = 0; sent < times; sent++) if (!answer.write(chunk)) await once(answer, 'drain')
    answer.end()
  })
  const http = wretch(`http://127.0.0.1:${port}`)
  const route = get({ responses: { 200: declared, 500: z.string() } })
  const result = await send(hooks ? http.catcherFallback(() => {}) : http, route, {}, { reconnect: false })
  if (!result.ok || !declared.items) return result.status
  return Array.fromAsync(result.body).then(
    () => 200,
    ({ status }) => status,
  )
}

const Row = z.object({ id: z.int(), title: z.string(), at: z.date() })
const ROW = '{"id":1,"title":"A title","at":"2027-03-01T00:00:00.000Z"}'
const Anything = z.looseObject({})
const Filter = z.lazy(() =>
  z.discriminatedUnion(
    'k',
    [...'abc'].map((k) => z.object({ of: Filter.optional(), k: z.literal(k) })),
  ),
)
const deepQuery = Array.from({ length: 40 }, (_, depth) => `f${'[of]'.repeat(depth)}[k]=${depth < 39 ? 'c' : 'x'}`)
const Tree = z.lazy(() => z.union(['a', 'b'].map((key) => z.object({ of: z.array(Tree), [key]: z.int() }))))
const part = (parameters, content = '') =>
  `--b\r\nContent-Disposition: form-data; name="a"${parameters}\r\n\r\n${content}\r\n`
const FILE = ['--b\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\n', '\r\n--b--']
const onFetch = (service) => getRequestListener(toFetchHandler(service))
const flood = { chunk: Buffer.alloc(MB, 'x'), times: Infinity }
const EVENTS = { 'content-type': 'text/event-stream' }

/** Each is the right outcome, and the way to get one. */
export const CASES = {
  'a 3 MB JSON body in one-byte chunks': [
    204,
    () => inOneByteChunks(toNodeListener, z.string(), 'application/json', '""'),
  ],
  'the same on the fetch adapter': [204, () => inOneByteChunks(onFetch, z.string(), 'application/json', '""')],
  'a 3 MB file in one-byte chunks': [204, () => inOneByteChunks(toNodeListener, binary(), 'a/b', ['', ''])],
  'a 3 MB multipart file in one-byte chunks': [
    204,
    () => inOneByteChunks(toNodeListener, multipart(Anything), PARTS_TYPE['content-type'], FILE),
  ],
  '1,000 parts, each with 1,600 open quotes': [
    204,
    () => request({ body: multipart(Anything) }, `${part(';a="x'.repeat(1600)).repeat(1000)}--b--`, PARTS_TYPE),
  ],
  'a 63 MB multipart file of near-boundaries': [
    204,
    () =>
      request({ body: multipart(Anything) }, new Blob([FILE[0], Buffer.alloc(63 * MB, '\r\n--'), FILE[1]]), PARTS_TYPE),
  ],
  'a million parts': [
    400,
    () => request({ body: multipart(Anything) }, repeated(Buffer.from(part('')), 1e6), PARTS_TYPE),
  ],
  'a 70 MB upload': [413, () => request({ body: binary() }, Buffer.alloc(70 * MB))],
  'a gzip body that inflates to 2 GB': [
    413,
    () =>
      request({ body: z.string() }, repeated(gzipSync(Buffer.alloc(MB)), 2048), {
        ...JSON_TYPE,
        'content-encoding': 'gzip',
      }),
  ],
  '200,000 empty gzip members': [
    204,
    () =>
      request({ body: z.int() }, Buffer.concat([repeated(gzipSync(''), 2e5), gzipSync('1')]), {
        ...JSON_TYPE,
        'content-encoding': 'gzip',
      }),
  ],
  '4 MB of valid rows': [204, () => request({ body: z.array(Row) }, listOf(ROW, 4 * MB))],
  '4 MB of empty objects': [204, () => request({ body: z.array(z.object({})) }, listOf('{}', 4 * MB))],
  'three times 4 MB of objects that defaults fill': ['413,413,413,204', () => threeAtOnce('{}')],
  '4 MB of numbers': [204, () => request({ body: z.array(z.number()) }, listOf('0', 4 * MB))],
  '4 MB of GeoJSON': [
    204,
    () =>
      request(
        { body: z.object({ type: z.literal('LineString'), coordinates: z.array(z.tuple([z.number(), z.number()])) }) },
        `{"type":"LineString","coordinates":${listOf('[1,2]', 4 * MB - 99)}}`,
      ),
  ],
  '4 MB of wrong items': [400, () => request({ body: z.array(Row) }, listOf('0', 4 * MB))],
  '4 MB of wrong items under an async refinement': [
    400,
    () => request({ body: z.array(z.int().refine(async () => false)) }, listOf('0', 4 * MB)),
  ],
  '4 MB of right items under an async refinement': [
    204,
    () => request({ body: z.array(z.int().refine(async () => true)) }, listOf('0', 4 * MB)),
  ],
  '4 MB of a recursive union, wrong at its end': [
    400,
    () => request({ body: Tree }, `{"b":1,"of":${listOf('{"of":[],"b":1}', 4 * MB - 99).replace(/1}]$/, '""}]')}}`),
  ],
  '4 MB of keys in an intersection': [
    400,
    () =>
      request(
        { body: z.strictObject({}).and(z.record(z.uuid(), z.int())) },
        JSON.stringify({ ...Array(350_000).fill(0) }),
      ),
  ],
  'JSON that is 2 million deep': [400, () => request({ body: z.json() }, '['.repeat(2e6) + ']'.repeat(2e6))],
  'broken JSON that is 4 million deep': [400, () => request({ body: z.json() }, '['.repeat(4e6))],
  'a 4 MB bigint': [204, () => request({ body: z.bigint() }, `"${'7'.repeat(4 * MB - 2)}"`)],
  'a form of 2 million fields': [400, () => request({ body: form(Anything) }, 'a&'.repeat(2e6), FORM_TYPE)],
  'a form field of a million escapes': [
    204,
    () => request({ body: form(Anything) }, `a=${'%41x'.repeat(1e6)}`, FORM_TYPE),
  ],
  'a form field of 2 million items': [
    204,
    () =>
      request({ body: form(z.object({ a: commaSeparated(z.array(z.int())) })) }, `a=${'1,'.repeat(2e6)}`, FORM_TYPE),
  ],
  'a recursive union in a query, 40 deep': [
    400,
    () => request({ query: z.object({ f: Filter }) }, undefined, {}, `?${deepQuery.join('&')}`),
  ],
  'a 0.9 MB response of wrong items': [
    'invalid-response',
    () => response(z.array(Row), { chunk: listOf('{}', 0.9 * MB) }),
  ],
  'a 30 MB response of valid rows': [200, () => response(z.array(Row), { chunk: Buffer.from(listOf(ROW, 30 * MB)) })],
  'a JSON response without end': ['invalid-response', () => response(z.string(), flood)],
  'a response without end, of the wrong type': ['invalid-response', () => response(sse({}), flood)],
  'a 300 MB error body': ['invalid-response', () => response(z.string(), { ...flood, status: 500, times: 300 })],
  'the same through a catcher': [
    'invalid-response',
    () => response(z.string(), { ...flood, status: 502, times: 300, hooks: true }),
  ],
  'a response that inflates to 2 GB': [
    'invalid-response',
    () => response(z.string(), { chunk: gzipSync(flood.chunk), times: 2048, headers: { 'content-encoding': 'gzip' } }),
  ],
  'an event of empty lines without end': [
    'invalid-response',
    () => response(sse({}), { ...flood, chunk: 'data:\n'.repeat(1e4), headers: EVENTS }),
  ],
  'a row without end': [
    'invalid-response',
    () => response(ndjson(Row), { ...flood, headers: { 'content-type': 'application/x-ndjson' } }),
  ],
}
