// Values are spelled as HTTP and OpenAPI say, so that other clients and servers understand them.
import { send, urlOf } from '@routelock/client'
import { asJson, commaSeparated, form, multipart, response } from '@routelock/contracts'
import { toOpenApi } from '@routelock/openapi'
import { implement } from '@routelock/server-adapter'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { exchanges } from '../../../test/support/exchanges.ts'
import { get, post } from '../../../test/support/routes.ts'
import { scripted } from '../../../test/support/scripted.ts'
import { record } from '../../../test/support/servers.ts'

describe('a date', () => {
  const date = new Date('1994-11-06T08:49:37.900Z')
  const inSeconds = new Date('1994-11-06T08:49:37Z')

  test.each([
    ['reply headers', 'Last-Modified', z.date()],
    ['reply headers', 'expires', z.date().optional()],
    ['reply headers', 'Retry-After', z.union([z.int(), z.date()])],
    ['headers', 'If-Modified-Since', z.coerce.date()],
    ['headers', 'if-unmodified-since', z.date().max(date)],
    ['headers', 'if-range', z.union([z.date(), z.string()])],
  ])('in %s, as %s, is an HTTP date', async (place, name, schema) => {
    const { got, wire } = await (await exchanges())(place, z.object({ [name]: schema }), { [name]: date })
    expect(wire).toContain('Sun, 06 Nov 1994 08:49:37 GMT')
    expect(got).toEqual({ [name]: inSeconds })
  })

  test('stays exact in other headers, in a list, and in a year that HTTP cannot spell', async () => {
    const schema = z.object({ 'x-at': z.date(), expires: z.date(), sunset: z.array(z.date()) })
    const value = { 'x-at': date, expires: new Date(8e15), sunset: [date, date] }
    expect((await (await exchanges())('headers', schema, value)).got).toEqual(value)
  })

  test('is refused before sending if its whole second is out of bounds', async () => {
    const outcome = await (await exchanges())('headers', z.object({ expires: z.date().min(date) }), { expires: date })
    expect(outcome.refused).toBe('sender')
  })

  test('is exported with the format that it has', async () => {
    const headers = z.object({ expires: z.date(), 'x-at': z.date() })
    const route = get({ headers, responses: { 204: response({ headers }) } })
    const { parameters, responses } = (await toOpenApi({ route })).paths['/'].get
    const formats = [...parameters, ...Object.values(responses[204].headers)].map(({ schema }) => schema.format)
    expect(formats).toEqual(['http-date', 'date-time', 'http-date', 'date-time'])
  })
})

test('only the commas between the items of a list stay as they are', async () => {
  const list = commaSeparated(z.array(z.string()))
  const fields = z.object({ a: list.optional(), b: z.string(), c: z.object({ d: list }) })
  const value = { a: ['x', 'y&'], b: 'x,y', c: { d: ['1', '2'] } }
  const route = post({ params: z.object({ p: list }), path: ({ p }) => `/${p}`, query: fields, body: form(fields) })
  const input = { params: { p: ['x', 'y/'] }, query: value, body: value }
  const written = 'a=x,y%26&b=x%2Cy&c%5Bd%5D=1,2'
  const { http, requests } = await scripted([204])
  await send(http, route, input)
  expect([urlOf(route, input), requests[0].body]).toEqual([`/x,y%2F?${written}`, written])
  const { call, last } = await record('node', route)
  await call(input).orThrow()
  expect(last()).toMatchObject(input)
})

describe('a multipart body', () => {
  const Meta = asJson(z.object({ n: z.int() }))
  const route = post({ body: multipart(z.object({ meta: Meta, more: z.array(Meta), file: z.file() })) })
  const value = { meta: { n: 1 }, more: [{ n: 2 }], file: new File(['{}'], 'a.json') }

  function withBlobs() {
    const body = new FormData()
    body.set('meta', new Blob(['{"n":1}'], { type: 'application/json' }))
    body.set('more', new Blob(['{"n":2}'], { type: 'application/json' }))
    body.set('file', value.file)
    return { method: 'POST', body }
  }

  test('may bring a JSON field as a blob, also after Hono has parsed it', async () => {
    const seen = []
    const service = implement({ route }, { route: ({ body }) => seen.push(body) && { status: 204 } })
    const parsing = (c, next) => c.req.formData().then(next)
    for (const app of [new Hono(), new Hono().use(parsing)])
      await app.use('/*', toHonoMiddleware(service)).request('/', withBlobs())
    expect(seen).toEqual(Array(2).fill({ ...value, file: expect.any(File) }))
  })

  test('labels its JSON parts', async () => {
    const { http, requests } = await scripted([204])
    await send(http, route, { body: value })
    for (const name of ['meta', 'more'])
      expect(requests[0].body).toContain(`name="${name}"\r\nContent-Type: application/json\r\n\r\n`)
  })

  test.each(['', '\r\n', '\r\n\r\n'])('has empty text in a part that ends with its headers and %j', async (ending) => {
    const { raw, last } = await record('node', post({ body: multipart(z.record(z.string(), z.string())) }))
    const head = (name) => `--b\r\nContent-Disposition: form-data; name="${name}"`
    const body = `${head('a')}${ending}\r\n${head('b')}\r\n\r\n1\r\n${head('c')}${ending}\r\n--b--`
    await raw('/', { method: 'POST', headers: { 'content-type': 'multipart/form-data; boundary=b' }, body })
    expect(last().body).toEqual({ a: '', b: '1', c: '' })
  })
})
