import { asJson, commaSeparated, response } from '@routelock/contracts'
import { defineGuard, setCookies } from '@routelock/server-adapter'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get } from '../../../../test/support/routes.ts'
import { adapterNames, serve } from '../../../../test/support/servers.ts'

const Cookies = z.strictObject({
  session: z.string(),
  count: z.int().default(1),
  seen: z.date().optional(),
  ids: commaSeparated(z.array(z.int())).optional(),
  prefs: asJson(z.object({ dark: z.boolean() })).optional(),
})
const values = { session: 'a b;c=é"%', count: 2, seen: new Date(0), ids: [1, 2], prefs: { dark: true } }

describe.each(adapterNames)('on %s, cookies', (adapter) => {
  async function serving() {
    const seen = []
    const routes = {
      read: get({ cookies: Cookies }),
      write: get({ path: '/write', responses: { 204: response({ headers: z.object({ etag: z.string() }) }) } }),
    }
    const handlers = {
      read: ({ cookies, context }) => seen.push({ cookies, ...context }) && { status: 204 },
      write: () => ({ status: 204, headers: { etag: 'a' }, cookies: setCookies(Cookies, values) }),
    }
    const guards = [defineGuard(({ cookie }) => ({ context: { text: cookie('session'), none: cookie('toString') } }))]
    return { ...(await serve(adapter, routes, handlers, { guards })), seen }
  }

  test('come back as they were set, and as the client sends them', async () => {
    const { raw, api, seen } = await serving()
    const { headers } = await raw('/write')
    await raw('/', { headers: { cookie: headers['set-cookie'].map((line) => line.split(';')[0]).join('; ') } })
    await api.read({ cookies: values })
    expect(seen).toEqual(Array(2).fill({ cookies: values, text: values.session }))
  })

  test("are not upset by other software's, or by a second of one name", async () => {
    const { raw, seen } = await serving()
    await raw('/', { headers: { cookie: '_ga=%E0%A4%A; flag; __proto__=1; session=first; session=second;; =' } })
    expect(seen).toEqual([{ cookies: { session: 'first', count: 1 }, text: 'first' }])
  })

  test('that are missing or wrong get a 400 that names them', async () => {
    const { raw, api } = await serving()
    const { status, json } = await raw('/', { headers: { cookie: 'count=many' } })
    const issues = ['session', 'count'].map((name) => ({ in: 'headers', path: ['cookie', name] }))
    expect([status, json.issues]).toMatchObject([400, issues])
    const refused = await api.read({ cookies: { count: 'many' } })
    expect([refused.issues, refused.response]).toMatchObject([[issues[1]], undefined])
  })
})

test('setCookies has safe defaults, clears with null, and skips undefined', () => {
  expect(setCookies(Cookies, { session: 'a', count: undefined }, { maxAge: 60, secure: undefined })).toEqual([
    'session=a; Max-Age=60; Path=/; HttpOnly; Secure; SameSite=Lax',
  ])
  expect(setCookies(Cookies, { session: null }, { maxAge: 60, path: '/a', httpOnly: false })).toEqual([
    'session=; Max-Age=0; Path=/a; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Secure; SameSite=Lax',
  ])
})

test.each([
  [Cookies, { count: 'many' }, {}, 'count cannot be set: Invalid input'],
  [Cookies, { other: 'a' }, {}, 'no such field'],
  [Cookies, { session: 'a'.repeat(5000) }, {}, 'larger than 4096 bytes'],
  [Cookies, { session: 'a' }, { path: '/; Domain=example.com' }, 'path is invalid'],
  [Cookies, { session: 'a' }, { sameSite: 'none', secure: false }, "sameSite: 'none' unless it has secure: true"],
  [Cookies, { session: null }, { partitioned: true, secure: false }, 'partitioned unless it has secure: true'],
  ...[
    ['__Secure-a', { secure: false }, '__Secure- unless it has secure: true'],
    ['__host-a', { path: '/a' }, "__host- unless it has path: '/' and no domain"],
    ['__Host-a', { domain: 'example.com' }, "__Host- unless it has path: '/' and no domain"],
    ['__Host-Http-a', { httpOnly: false }, '__Host-Http- unless it has httpOnly: true'],
  ].map(([name, ...rest]) => [z.object({ [name]: z.string() }), { [name]: 'a' }, ...rest]),
  [z.object({ a: z.array(z.int()) }), { a: [1, 2] }, {}, 'asJson()'],
])('setCookies refuses what a browser would lose or misread (%#)', (schema, given, attributes, message) => {
  expect(() => setCookies(schema, given, attributes)).toThrow(message)
})
