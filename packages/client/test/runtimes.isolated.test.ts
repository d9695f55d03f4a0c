// Every kind of body, on Node's fetch and on one like React Native's.
import { send } from '@routelock/client'
import { progress } from '@routelock/client/progress'
import { binary, form, media, multipart, ndjson, response, sse, text } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { RUNTIMES, useRuntime } from '../../../test/support/bare-fetch.ts'
import { get, post } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'
import { record, serve } from '../../../test/support/servers.ts'

const Row = z.object({ name: z.string(), at: z.date() })
const row = { name: 'Zoë 😀 100%', at: new Date(5) }
const bytes = Uint8Array.from({ length: 70_000 }, (_, index) => index % 256)
const same = (value) => value
const typed = (type) => ({ 'content-type': type })

async function* inTwo() {
  yield bytes.subarray(0, 9)
  yield bytes.subarray(9)
}

const WHOLE = [
  ['json', Row, row],
  ['text', text(), row.name],
  ['form', form(Row), row],
  ['multipart', multipart(Row), row],
  ['media', media({ json: Row, csv: text({ contentType: 'text/csv' }) }), { type: 'csv', data: row.name }],
]

/** Routelock's server needs streams, so its answers are recorded before the runtime is changed. */
async function recorded([name, declared, body, read = same]) {
  const route = get({ responses: { 200: declared } })
  const answer = await toFetchHandler(implement({ route }, { route: () => ({ status: 200, body }) }))(
    new Request('http://a'),
  )
  return [name, route, [200, await answer.bytes(), Object.fromEntries(answer.headers)], body, read]
}

const ANSWERS = await Promise.all(
  [
    ...WHOLE,
    ['ndjson', ndjson(Row), [row, row], Array.fromAsync],
    ['sse', sse({ row: Row }), [{ event: 'row', data: row, id: '1' }], Array.fromAsync],
    ['binary', binary(), bytes, (body) => body.bytes()],
    ['binary, as a blob', binary(), bytes, async (body) => (await body.blob()).bytes()],
  ].map(recorded),
)

describe.each(RUNTIMES)('on %s', (runtime) => {
  useRuntime(runtime)

  test.each(ANSWERS)('a response arrives: %s', async (_, route, answer, body, read) => {
    expect(await read(await send((await scripted(answer)).http, route).orThrow())).toEqual(body)
  })

  test.each(WHOLE)('a request arrives: %s', async (_, declared, body) => {
    const { call, last } = await record('node', post({ body: declared }))
    await call({ body }).orThrow()
    expect(last().body).toEqual(body)
  })

  test.each([() => bytes, () => new Blob([bytes]), inTwo])(
    'an upload arrives, with progress too (%#)',
    async (make) => {
      const got = []
      const handler = async ({ body }) => got.push(await body.bytes()) && { status: 204 }
      const { api } = await serve('node', { route: post({ body: binary() }) }, { route: handler })
      await api.route({ body: make() }).orThrow()
      await api.route({ body: make() }, progress({ upload() {}, download() {} })).orThrow()
      expect(got).toEqual([bytes, bytes])
    },
  )

  test('each cookie of a response is told from the next', async () => {
    const cookies = ['a=1; Expires=Sun, 06 Nov 1994 08:49:37 GMT', 'b=2']
    const { http } = await scripted([204, '', { 'set-cookie': cookies }])
    const route = get({ responses: { 204: response({ headers: z.object({ 'set-cookie': z.array(z.string()) }) }) } })
    expect((await send(http, route)).headers).toEqual({ 'set-cookie': cookies })
  })

  test('bytes that are not valid are a failure, which shows the rest', async () => {
    const { http } = await scripted([200, Buffer.from('"Zoë"', 'latin1')])
    expect(await send(http, get({ responses: { 200: z.string() } }))).toMatchObject({
      status: 'invalid-response',
      body: '"Zo\ufffd"',
      issues: [{ message: 'The bytes are not valid utf-8' }],
    })
  })

  test('a stream that stops within an item is no success', async () => {
    const { http } = await scripted([200, '1\n{"', typed('application/x-ndjson')])
    const items = await send(http, get({ responses: { 200: ndjson(z.int()) } })).orThrow()
    await expect(Array.fromAsync(items)).rejects.toMatchObject({ status: 'network' })
  })

  test("a catcher reads a failure's text", async () => {
    const { http } = await scripted([401, '"Zoë"'])
    const caught = vi.fn()
    await send(
      http.catcher(401, ({ message }) => caught(message)),
      get(),
    )
    expect(caught).toHaveBeenCalledWith('"Zoë"')
  })
})

describe('what whatwg-fetch cannot do names the missing piece', () => {
  useRuntime('whatwg-fetch')

  test('another charset', async () => {
    const { http } = await scripted([200, Buffer.from('Zoë', 'latin1'), typed('text/plain; charset=latin1')])
    const { issues } = await send(http, get({ responses: { 200: text() } }))
    expect(issues[0].message).toContain('needs TextDecoder')
  })

  test('a download as a stream', async () => {
    const { http } = await scripted([200, 'a', typed('image/png')])
    const body = await send(http, get({ responses: { 200: binary() } })).orThrow()
    expect(() => body.stream()).toThrow('ReadableStream')
  })
})

describe("the client's other tests, on whatwg-fetch", async () => {
  useRuntime('whatwg-fetch')
  await import('./client.test.ts')
  await import('./exchange.test.ts')
  await import('./query.test.ts')
  await import('./retry.test.ts')
})
