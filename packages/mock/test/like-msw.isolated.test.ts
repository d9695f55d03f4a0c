import { createClient, send } from '@routelock/client'
import { atVersion, binary, defineVersion, media, response, text } from '@routelock/contracts'
import { mockHandlers, overrideHandlers, sampleReply } from '@routelock/mock'
import { defineGuard, guarded } from '@routelock/server-adapter'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { realServer, runTwins } from '../../../test/support/msw-twins.ts'
import { get, post } from '../../../test/support/routes.ts'
import { listen } from '../../../test/support/servers.ts'

const server = setupServer()
beforeAll(() => server.listen())
afterAll(() => server.close())

async function mocking(routes, overrides = {}, options = {}) {
  const baseUrl = await listen(realServer)
  server.resetHandlers(...mockHandlers(routes, overrides, { baseUrl, ...options }))
  return { baseUrl, http: wretch(baseUrl) }
}

test('a mock answers as a plain handler does', async () => {
  const { plain, mock } = await runTwins(server, await listen(realServer))
  expect(mock).toEqual(plain)
  expect([mock.bypass, mock['a cookie'][1]]).toEqual([['200 OK "real \\"hi\\", patched"'], '200 OK "a b;é"'])
})

test('an override that gives nothing leaves the request to the sample', async () => {
  const routes = { one: get({ responses: { 200: z.literal('sample') } }) }
  const skip = vi.fn()
  const { http, baseUrl } = await mocking(routes, { one: skip })
  server.use(...overrideHandlers(routes, { one: skip }, { baseUrl }))
  expect([await send(http, routes.one).orThrow(), skip.mock.calls.length]).toEqual(['sample', 2])
})

test.each([
  { 'content-length': z.int() },
  { 'Content-Length': z.string() },
  { 'content-type': z.string() },
  { 'content-encoding': z.string() },
  { 'content-encoding': z.enum(['gzip', 'br']).optional() },
  { 'transfer-encoding': z.string().optional(), 'content-disposition': z.string() },
])('a sample is valid where the headers describe the body (%#)', async (shape) => {
  const bodies = [
    z.object({ a: z.string() }),
    text(),
    binary(),
    binary('image/*'),
    media({ 'image/png': binary('image/png') }),
  ]
  for (const body of bodies) {
    const route = get({ responses: { 200: response({ body, headers: z.object(shape) }) } })
    for (const seed of [1, 2, 3]) {
      const result = await send((await mocking({ route }, {}, { seed })).http, route)
      expect(result.issues ?? result.status).toBe(200)
    }
  }
})

test('a download is as long as its header has to be', async () => {
  const headers = z.object({ 'content-length': z.int().min(100).max(999) })
  const reply = await sampleReply(get({ responses: { 200: response({ body: binary(), headers }) } }), 200)
  expect(reply.body.data.length).toBe(reply.headers['content-length'])
})

describe('with versions', () => {
  const march = defineVersion('2027-03-01')
  const Invoice = z.object({
    description: march.renamed('memo', z.string()),
    total: march.changed(z.int().min(1).max(99), { was: z.int(), upgrade: (n) => n / 100, downgrade: (n) => n * 100 }),
    state: z.enum(['open', 'paid']),
    paid: march.removed(z.boolean(), { fill: ({ state }) => state === 'paid' }),
  })
  const routes = {
    read: get({ path: '/invoice', extensible: true, responses: { 200: Invoice } }),
    write: post({ path: '/invoice', body: Invoice, responses: { 200: Invoice } }),
    payBefore: post({ path: '/pay', until: march, responses: { 200: z.literal('old') } }),
    pay: post({ path: '/pay', since: march, responses: { 200: z.literal('new') } }),
    gone: get({ path: '/gone', until: march }),
  }
  const clientsOn = (http) => [createClient(http, routes), createClient(http, atVersion(routes, '2027-01-01'))]

  test("an older caller gets today's sample, downgraded", async () => {
    const [today, older] = clientsOn((await mocking(routes)).http)
    const { description, total, state } = await today.read().orThrow()
    expect(await older.read().orThrow()).toEqual({
      memo: description,
      total: total * 100,
      state,
      paid: state === 'paid',
    })
    const body = { memo: 'Rent', total: 700, state: 'paid', paid: false }
    expect(await older.write({ body }).orThrow()).toEqual({ ...body, paid: true })
    expect(Object.keys((await sampleReply(routes.read, 200)).body)).toEqual(['description', 'total', 'state'])
  })

  test("an override sees and gives today's form, and unknown members reach an older caller", async () => {
    const write = vi.fn(({ body }) => ({ status: 200, body: { ...body, total: body.total + 1 } }))
    const [, older] = clientsOn((await mocking(routes, { write }, { unknownMembers: true })).http)
    const body = { memo: 'Rent', total: 700, state: 'open', paid: false }
    expect(await older.write({ body }).orThrow()).toEqual({ ...body, total: 800 })
    expect(write.mock.calls[0][0].body).toEqual({ description: 'Rent', total: 7, state: 'open' })
    expect(await older.read().orThrow()).toMatchObject({ state: { unknown: 'unknown_member' }, paid: false })
  })

  test('routes take turns by since and until, and an override is for one of them', async () => {
    const { http, baseUrl } = await mocking(routes)
    const [today, older] = clientsOn(http)
    const both = async () => (await Promise.all([today.pay(), older.payBefore()])).map(({ body }) => body)
    expect(await both()).toEqual(['new', 'old'])
    server.use(...overrideHandlers(routes, { payBefore: () => new Response('Down', { status: 503 }) }, { baseUrl }))
    expect(await both()).toEqual(['new', 'Down'])
    const statusAt = async (date) => (await fetch(`${baseUrl}/gone?api-version=${date}`)).status
    expect([await statusAt('2027-01-01'), await statusAt('2027-03-01'), await statusAt('2028-01-01')]).toEqual([
      204, 410, 400,
    ])
  })
})

test('an override may be a guarded tree, whose guards stand before its samples too', async () => {
  const route = (path) => get({ path, responses: { 200: z.literal(['sample']).or(z.int()), 403: null } })
  const routes = { org: { a: route('/a'), inner: { b: get({ path: '/b', responses: { 204: null, 403: null } }) } } }
  const member = defineGuard(({ header }) => (header('authorization') ? { context: { id: 7 } } : { status: 403 }))
  const org = guarded(routes.org, [member], { a: ({ context }) => ({ status: 200, body: context.id }) })
  const { http } = await mocking(routes, { org })
  const answers = async ({ org }) => [(await org.a()).body ?? 403, (await org.inner.b()).status]
  expect(await answers(createClient(http, routes))).toEqual([403, 403])
  expect(await answers(createClient(http.auth('a'), routes))).toEqual([7, 204])
})
