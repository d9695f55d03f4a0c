import { AsyncLocalStorage } from 'node:async_hooks'
import { DatabaseSync } from 'node:sqlite'
import { binary, ndjson, response } from '@routelock/contracts'
import { defineGuard, defineMiddleware, guarded } from '@routelock/server-adapter'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'
import { adapterNames, jsonPost, serve } from '../../../../test/support/servers.ts'

/** A stream that records whether it was closed. */
function watched(...items) {
  const stream = new ReadableStream({
    pull: (controller) => (items.length ? controller.enqueue(items.shift()) : undefined),
    cancel: () => void Object.assign(stream, { isClosed: true }),
  })
  return stream
}

describe.each(adapterNames)('on %s, a middleware', (adapter) => {
  const serving = (route, handler, around, options = {}) =>
    serve(adapter, { route }, { route: handler }, { guards: [defineMiddleware(around)], ...options })

  test('rolls a transaction back on a throw or a broken reply, before mapError sees it', async () => {
    const db = new DatabaseSync(':memory:')
    db.exec('create table notes (text)')
    const notes = () => db.prepare('select text from notes').all()
    async function transaction(_, next) {
      db.exec('begin')
      try {
        const reply = await next({ context: { tx: db } })
        db.exec('commit')
        return reply
      } catch (error) {
        db.exec('rollback')
        throw error
      }
    }
    function handler({ body, context: { tx } }) {
      tx.prepare('insert into notes values (?)').run(body)
      if (body === 'throw') throw new Error('No')
      return { status: body === 'status' ? 201 : 200, body: body === 'broken' ? 'one' : 1 }
    }
    const mapError = () => ({ status: 409, body: notes().length })
    const { raw } = await serving(post({ body: z.string(), responses: { 200: z.int() } }), handler, transaction, {
      mapError,
    })
    for (const text of ['throw', 'broken', 'status'])
      expect(await raw('/', jsonPost(`"${text}"`))).toMatchObject({ status: 409, json: 0 })
    expect((await raw('/', jsonPost('"good"'))).status).toBe(200)
    expect(notes()).toEqual([{ text: 'good' }])
  })

  test("carries AsyncLocalStorage to the handler and to its stream's code", async () => {
    const storage = new AsyncLocalStorage()
    async function* rows(first) {
      yield first
      await new Promise(setImmediate)
      yield storage.getStore()
      yield storage.getStore()
    }
    const route = post({ body: z.int(), headers: z.object({ id: z.string() }), responses: { 200: ndjson(z.string()) } })
    const handler = () => ({ status: 200, body: rows(storage.getStore()) })
    const { api } = await serving(route, handler, ({ header }, next) => storage.run(header('id'), next))
    const call = async (id) => Array.fromAsync(await api.route({ headers: { id }, body: 1 }).orThrow())
    expect(await Promise.all(['a', 'b'].map(call))).toEqual([Array(3).fill('a'), Array(3).fill('b')])
  })

  test('runs in the order of the list, sees refusals as replies, and is done with a stream before its first item', async () => {
    const log = []
    const logging = (name) =>
      defineMiddleware(async (_, next) => {
        log.push(name)
        log.push(`${name} ${(await next()).status}`)
      })
    const route = post({ body: z.int(), responses: { 200: ndjson(z.int()) } })
    function* rows() {
      yield log.push('item')
    }
    const handler = guarded(route, [logging('inner')], () => ({ status: 200, body: rows() }))
    const guards = [logging('outer'), defineGuard(() => void log.push('guard'))]
    const { raw } = await serve(adapter, { route }, { route: handler }, { guards })
    await raw('/', jsonPost('1'))
    expect(log.splice(0)).toEqual(['outer', 'guard', 'inner', 'inner 200', 'outer 200', 'item'])
    expect((await raw('/', jsonPost('"a"'))).json.issues).toHaveLength(1)
    expect(log.slice(3)).toEqual(['inner 400', 'outer 400'])
  })

  test('may change the headers of a reply, in a copy or in place, and declared ones are validated again', async () => {
    const declared = response({ body: binary(), headers: z.object({ total: z.int() }) })
    const route = get({ query: z.object({ n: z.int() }), responses: { 200: declared } })
    const handler = () => ({ status: 200, body: new Blob(['ab']).stream(), headers: { total: 1, secret: 'a' } })
    const adding = (headers) => [
      async (_, next) => next().then((reply) => ({ ...reply, headers: { ...reply.headers, ...headers } })),
      async (_, next) => void Object.assign((await next()).headers, headers),
    ]
    for (const around of adding({ total: 2, 'X-Time': '3' })) {
      const { raw } = await serving(route, handler, around)
      const { text, headers } = await raw('/?n=1')
      expect([text, headers.total, headers['x-time'], headers.secret]).toEqual(['ab', '2', '3', undefined])
      expect(await raw('/')).toMatchObject({ status: 400, headers: { 'x-time': '3' } })
    }
    const { raw } = await serving(route, handler, adding({ total: 'many' })[0])
    expect((await raw('/?n=1')).status).toBe(500)
  })

  test('may answer by itself, and what it gives is validated', async () => {
    const route = get({ responses: { 200: z.object({ n: z.int() }), 429: null } })
    const handler = () => {
      throw new Error()
    }
    for (const [around, status, json] of [
      [() => ({ status: 429 }), 429],
      [(_, next) => next().catch(() => ({ status: 200, body: { n: 1, secret: 2 } })), 200, { n: 1 }],
      [() => ({ status: 200, body: {} }), 500, expect.anything()],
    ])
      expect(await (await serving(route, handler, around)).raw('/')).toMatchObject({ status, json })
  })

  test.each([
    ['calls nothing', () => {}, 'must call next()'],
    ['calls next twice', (_, next) => next().then(() => next()), 'once'],
    ['throws afterwards', (_, next) => next().then(() => Promise.reject(new Error('commit'))), 'commit'],
    ['gives another stream', (_, next) => next().then(() => ({ status: 200, body: watched() })), 'another stream'],
  ])("that %s gives a 500, and the handler's stream is closed", async (name, around, message) => {
    const body = watched(1)
    const { raw, errors } = await serving(
      get({ responses: { 200: ndjson(z.int()) } }),
      () => ({ status: 200, body }),
      around,
    )
    expect([(await raw('/')).status, errors]).toMatchObject([500, [{ message: expect.stringContaining(message) }]])
    expect(!!body.isClosed).toBe(name !== 'calls nothing')
  })

  test('that swallows a failure, or does not wait for it, has not answered it', async () => {
    const error = new Error()
    for (const around of [(_, next) => next().catch(() => {}), (_, next) => void next()]) {
      const { raw, errors } = await serving(get(), () => Promise.reject(error), around)
      expect([(await raw('/')).status, errors]).toEqual([500, [error]])
    }
  })
})
