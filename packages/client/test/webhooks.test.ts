// The other side of each exchange is the `standardwebhooks` package, unless both sides are the subject.
import { Agent, request as httpRequest } from 'node:http'
import { createClient } from '@routelock/client'
import { readWebhook, sendWebhook } from '@routelock/client/webhooks'
import { atVersion, defineRoute, defineVersion, defineWebhook, json } from '@routelock/contracts'
import { mockHandlers } from '@routelock/mock'
import { implement } from '@routelock/server-adapter'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { Webhook } from 'standardwebhooks'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { fromFastify, fromFetch, listen } from '../../../test/support/servers.ts'

const secretOf = (length, byte = 7) => `whsec_${Buffer.alloc(length, byte).toString('base64')}`
const [secret, other] = [secretOf(32), secretOf(24, 9)]
const options = { id: 'msg_1', secret }

const event = (type, shape, more?) => defineWebhook({ body: z.object({ type: z.literal(type), ...shape }), ...more })
const paid = event('paid', { at: z.date(), cents: z.bigint(), note: z.string() })
const voided = event('voided', { id: z.int() })
const webhooks = { paid, nested: { voided } }
const body = { type: 'paid', at: new Date(5), cents: 2n ** 70n, note: 'é😀' }
const wire = { type: 'paid', at: '1970-01-01T00:00:00.005Z', cents: `${2n ** 70n}`, note: 'é😀' }

/** A subscriber that keeps each request. */
async function subscriber(answer = (response) => response.writeHead(204).end()) {
  const seen = []
  const url = await listen(async (request, response) => {
    seen.push({ url: request.url, headers: request.headers, body: Buffer.concat(await request.toArray()) })
    answer(response)
  })
  const verified = (key = secret) => new Webhook(key).verify(seen.at(-1).body, seen.at(-1).headers)
  return { url, http: wretch(url), seen, verified }
}

function signed(value, { id = 'msg_1', seconds = 0, key = secret } = {}) {
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  const time = new Date(Date.now() + seconds * 1000)
  const headers = {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': `${Math.floor(time.getTime() / 1000)}`,
    'webhook-signature': new Webhook(key).sign(id, time, text),
  }
  return { method: 'POST', headers, body: text }
}

describe('sendWebhook', () => {
  test('sends the stripped wire form, signed by each secret', async () => {
    const { http, verified, seen } = await subscriber()
    const result = await sendWebhook(http, paid, { ...body, hidden: 1 }, { id: 'a', secret: [secret, other.slice(6)] })
    expect(result).toMatchObject({ ok: true, status: 204, body: '' })
    expect([verified(), verified(other), seen[0].headers['webhook-id']]).toEqual([wire, wire, 'a'])
  })

  test.each(['/', '/a', '/a/', '/a/?key=%2F&b', '/a//', '/?a=/'])('leaves the URL %s as it is', async (target) => {
    const { url, seen } = await subscriber()
    await sendWebhook(wretch(url + target), paid, body, options).orThrow()
    expect(seen[0].url).toBe(target)
  })

  test.each([200, 202, 299, 302, 307, 400, 410, 503])('gives a %d as it is, and follows nothing', async (status) => {
    const { http, seen } = await subscriber((response) => response.writeHead(status, { location: '/next' }).end('why'))
    const result = await sendWebhook(http.options({ redirect: 'follow' }), paid, body, options)
    expect([result.ok, result.status, result.body, seen.length]).toEqual([status < 300, status, 'why', 1])
    expect(result instanceof Error).toBe(status >= 300)
  })

  test('a 2xx is a success, whatever becomes of its body', async () => {
    const long = await subscriber((response) => response.write('x'.repeat(200_000)))
    expect((await sendWebhook(long.http, paid, body, options).orThrow()).length).toBe(65_536)
    const cut = await subscriber((response) => response.write('x', () => response.destroy()))
    expect(await sendWebhook(cut.http, paid, body, options)).toMatchObject({ ok: true, status: 200 })
  })

  test('gives up on a silent subscriber, and sends no invalid body', async () => {
    const { http, seen } = await subscriber(() => {})
    const invalid = await sendWebhook(http, voided, { type: 'voided', id: 0.5 }, options)
    expect([invalid.status, invalid.issues[0].path, seen]).toEqual(['invalid-request', ['id'], []])
    const late = sendWebhook(http, paid, body, { ...options, timeout: 30 })
    await expect(late.orThrow()).rejects.toMatchObject({ status: 'timeout', message: 'POST webhook failed: timeout' })
  })

  test('sends the type of a json() body', async () => {
    const { http, seen } = await subscriber()
    await sendWebhook(http, defineWebhook({ body: json(z.int(), { contentType: 'application/x+json' }) }), 1, options)
    expect(seen[0].headers['content-type']).toBe('application/x+json')
  })

  test.each([
    ...[
      secretOf(23),
      secretOf(65),
      `${secret}!`,
      'a plain password of some length',
      '',
      undefined,
      [],
      [secret, 'a'],
    ].map((wrong) => [{ secret: wrong }, 'secret must be base64 of 24 to 64 bytes']),
    ...['a.b', '', 'a\nb', undefined].map((id) => [{ id }, 'id must be']),
    [{ version: 'march' }, 'version must be a day'],
  ])('throws for %j', async (wrong, words) => {
    const { http, seen } = await subscriber()
    await expect(sendWebhook(http, paid, body, { ...options, ...wrong })).rejects.toThrow(words)
    expect(seen).toEqual([])
  })
})

describe('readWebhook', () => {
  const read = (request, more?) => readWebhook(webhooks, request, { secret, ...more })
  const withHeader = (name, value) => ({ ...signed(wire), headers: { ...signed(wire).headers, [name]: value } })

  test('gives the typed body of the webhook that the literals name, under any of its secrets', async () => {
    const request = new Request('http://localhost/', signed({ ...wire, hidden: 1 }, { seconds: -290 }))
    expect(await read(request, { secret: [other, secret] })).toEqual({
      ok: true,
      id: 'msg_1',
      timestamp: expect.any(Date),
      webhook: paid,
      body,
    })
    const { headers } = signed(wire)
    const several = withHeader('webhook-signature', ['v1a,AAAA', headers['webhook-signature'], 'v1,AAAA'])
    expect((await read(several)).ok).toBe(true)
    expect((await read(signed({ type: 'voided', id: 1 }))).webhook).toBe(voided)
  })

  test.each([
    ['another secret', () => signed('{', { key: other }), 'No signature matches'],
    ['another body', () => ({ ...signed(wire), body: '{' }), 'No signature matches'],
    ['another id', () => withHeader('webhook-id', 'msg_2'), 'No signature matches'],
    ['a dot in the id', () => signed(wire, { id: 'a.b' }), 'has a dot'],
    ['an old time', () => signed('{', { seconds: -305 }), 'too old'],
    ['a future time', () => signed('{', { seconds: 305 }), 'in the future'],
    ['no number as its time', () => withHeader('webhook-timestamp', '1e9'), 'not a whole number'],
    ['another scheme', () => withHeader('webhook-signature', 'v1a,AAAA'), 'no v1 signature'],
    ...['id', 'timestamp', 'signature'].map((name) => [
      `no ${name}`,
      () => withHeader(`webhook-${name}`, undefined),
      `webhook-${name} is missing`,
    ]),
  ])('refuses a message with %s', async (_, request, words) => {
    expect(await read(request())).toMatchObject({
      ok: false,
      status: 'invalid-signature',
      message: expect.stringContaining(words),
    })
  })

  test('stops reading at the limit', async () => {
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(100)) })
    const request = new Request('http://localhost/', { ...signed(''), body: endless, duplex: 'half' })
    for (const large of [request, signed('x'.repeat(1001))])
      expect(await read(large, { maxBodySize: 1000 })).toMatchObject({
        status: 'invalid-request',
        message: 'The body is larger than maxBodySize (1000 bytes)',
        issues: [{ code: 'too_large' }],
      })
  })

  test('tells a new kind of event from a wrong one', async () => {
    expect(await read(signed({ type: 'new' }))).toMatchObject({
      status: 'undeclared',
      id: 'msg_1',
      body: { type: 'new' },
    })
    for (const broken of ['', null, [], {}]) expect((await read(signed(broken))).status).toBe('invalid-request')
    const byEnum = defineWebhook({ body: z.object({ type: z.enum(['a', 'b']), id: z.int() }) })
    const statusOf = async (type) => (await readWebhook(byEnum, signed({ type }), { secret })).status
    expect([await statusOf('a'), await statusOf('new')]).toEqual(['invalid-request', 'undeclared'])
    expect(await read(signed({ type: 'voided' }))).toMatchObject({
      status: 'invalid-request',
      issues: [{ path: ['id'] }],
    })
    expect(await read(signed('{'))).toMatchObject({ status: 'invalid-request', issues: [{ code: 'invalid_json' }] })
  })

  test('picks by nested literals, by enums among equals, and a body without any last', async () => {
    const inner = (kind) => event(1, { event: z.object({ kind }) }, { extensible: true })
    const all = {
      any: defineWebhook({ body: z.looseObject({}) }),
      cd: inner(z.enum(['c', 'd'])),
      ef: inner(z.enum(['e', 'f'])),
      a: inner(z.literal('a')),
    }
    for (const [kind, name] of Object.entries({ a: 'a', e: 'ef', c: 'cd', new: 'cd' }))
      expect((await readWebhook(all, signed({ type: 1, event: { kind } }), { secret })).webhook).toBe(all[name])
    expect((await readWebhook(all, signed({ type: 2 }), { secret })).webhook).toBe(all.any)
  })

  test('tells webhooks apart by a literal with a default, and those of one literal by their keys', async () => {
    const tagged = (type, more?) => defineWebhook({ body: z.object({ type: z.literal(type).default(type), ...more }) })
    const all = { a: tagged('a'), b: tagged('b'), wider: tagged('b', { n: z.int() }) }
    const { http, seen } = await subscriber()
    for (const webhook of Object.values(all)) {
      await sendWebhook(http, webhook, { n: 1 }, options).orThrow()
      expect((await readWebhook(all, seen.at(-1), { secret })).webhook).toBe(webhook)
    }
  })

  test('leaves a connection of Node usable after a body past the limit', async () => {
    const url = await listen(async (req, res) => res.end(`${(await read(req, { maxBodySize: 1000 })).ok}`))
    const agent = new Agent({ keepAlive: true, maxSockets: 1 })
    const post = ({ body, ...init }) =>
      new Promise((resolve) =>
        httpRequest(url, { ...init, agent }, (res) => resolve(res.toArray().then(String))).end(body),
      )
    expect([await post(signed('x'.repeat(5e6))), await post(signed(wire))]).toEqual(['false', 'true'])
  })

  test('throws for what cannot be verified or read', async () => {
    await expect(read({ ...signed(wire), body: wire })).rejects.toThrow('a parsed body cannot be verified')
    await expect(read(signed(wire), { secret: 'short' })).rejects.toThrow('secret must be')
    await expect(readWebhook({}, signed(wire), { secret })).rejects.toThrow('was given no webhook')
  })

  const outcome = async (request) => `${(await read(request)).ok}`
  test.each(
    Object.entries({
      express: () =>
        express().post('/', express.raw({ type: '*/*' }), async (req, res) => res.send(await outcome(req))),
      node: () => async (req, res) => res.end(await outcome({ headers: req.headers, body: req })),
      'express with no parser': () => express().post('/', async (req, res) => res.send(await outcome(req))),
      hono: () => fromFetch(new Hono().post('/', async (c) => c.text(await outcome(c.req.raw))).fetch),
      fastify() {
        const app = Fastify()
        app.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_, bytes, done) => done(null, bytes))
        return fromFastify(app.post('/', outcome))
      },
    }),
  )('reads the raw body of %s', async (_, app) => {
    const response = await fetch(await listen(await app()), signed(JSON.stringify(wire, null, 2)))
    expect(await response.text()).toBe('true')
  })
})

describe('versions', () => {
  const [march, june] = [defineVersion('2027-03-01'), defineVersion('2027-06-01')]
  const shape = {
    type: march.renamed('kind', z.literal('paid')),
    total: june.changed(z.string(), { was: z.int(), upgrade: (n) => `${n / 100}`, downgrade: (text) => text * 100 }),
    currency: march.required(z.enum(['EUR', 'USD']), { fallback: 'EUR' }),
    done: june.removed(z.boolean(), { fill: true }),
  }
  const today = { type: 'paid', total: '1.5', currency: 'EUR' }
  const oldest = { kind: 'paid', total: 150, done: true }

  describe.each([false, true])('where extensible is %s', (extensible) => {
    const marked = defineWebhook({ extensible, body: z.object(shape) })
    test.each([
      [undefined, oldest],
      [null, oldest],
      ['2027-04-15', { type: 'paid', total: 150, currency: 'EUR', done: true }],
      ['2027-06-01', today],
      ['2030-01-01', today],
    ])('a subscriber of %s gets its form, and reads it as today', async (version, expected) => {
      const { http, verified, seen } = await subscriber()
      await sendWebhook(http, marked, today, { ...options, version }).orThrow()
      expect([verified(), seen[0].url]).toEqual([expected, '/'])
      expect((await readWebhook({ marked, voided }, signed(expected), { secret, version })).body).toEqual(today)
      const then = atVersion({ all: { marked } }, version ?? '2000-01-01')
      expect((await readWebhook(then, signed(expected), { secret })).body).toEqual(expected)
    })
  })

  test('only a reader of an older form needs an upgrade', async () => {
    const sentOnly = event('a', { n: march.changed(z.string(), { was: z.int(), downgrade: Number }) })
    const { http, verified } = await subscriber()
    await sendWebhook(http, sentOnly, { type: 'a', n: '1' }, options).orThrow()
    expect(verified()).toEqual({ type: 'a', n: 1 })
    const read = (version) => readWebhook({ sentOnly }, signed({ type: 'a', n: '1' }), { secret, version })
    expect((await read('2027-03-01')).ok).toBe(true)
    expect((await readWebhook({ sentOnly, paid }, signed(wire), { secret })).ok).toBe(true)
    await expect(read()).rejects.toThrow('pass atVersion(')
    await expect(read()).rejects.toThrow(
      'Webhook sentOnly: body.n is in a webhook, so the changed() of 2027-03-01 needs an upgrade',
    )
    expect(await sendWebhook(http, sentOnly, { type: 'a', n: 'x' }, options)).toMatchObject({
      status: 'invalid-request',
    })
  })

  test('an extensible webhook reads and passes on what it does not know, but no upgrade gives that a meaning', async () => {
    const state = march.renamed('status', z.enum(['a', 'b']))
    const size = march.changed(z.int(), {
      was: z.enum(['s', 'l']),
      upgrade: (own) => +(own === 'l'),
      downgrade: () => 's',
    })
    const open = event('a', { state, size, note: z.string().max(1) }, { extensible: true })
    const grown = { type: 'a', status: 'c', size: 's', note: 'long' }
    const { body: read } = await readWebhook(open, signed(grown), { secret })
    expect(read).toEqual({ type: 'a', state: { unknown: 'c' }, size: 0, note: 'long' })
    expect((await readWebhook(open, signed({ ...grown, size: 'xl' }), { secret })).status).toBe('invalid-request')
    const { http, verified } = await subscriber()
    await sendWebhook(http, open, { ...read, note: '' }, options).orThrow()
    expect(verified()).toEqual({ ...grown, note: '' })
  })

  test.each([z.int(), march.renamed('m', z.int())])('an extensible union has its unknown member', async (n) => {
    const members = ['a', 'b'].map((type) => z.object({ type: z.literal(type), n }))
    const read = (extensible) =>
      readWebhook(defineWebhook({ extensible, body: z.discriminatedUnion('type', members) }), signed({ type: 'c' }), {
        secret,
      })
    expect((await read(true)).body).toEqual({ type: { unknown: 'c' }, unknown: { type: 'c' } })
    expect((await read(false)).status).toBe('undeclared')
  })
})

test('a client, a service and the mocks pass over a webhook', () => {
  const module = { ...webhooks, ping: defineRoute({ method: 'GET', path: '/', responses: { 204: null } }) }
  expect(Object.keys(createClient(wretch(), module))).toEqual(['ping'])
  expect(() => implement(module, { ping: () => ({ status: 204 }) })).not.toThrow()
  expect(mockHandlers(module).length).toBe(mockHandlers({ ping: module.ping }).length)
})
