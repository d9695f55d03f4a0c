import { createHmac } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { binary, form, multipart, text } from '@routelock/contracts'
import { defineGuard, implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import express from 'express'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { post } from '../../../../test/support/routes.ts'
import { adapterNames, jsonPost, listen, raw, serve } from '../../../../test/support/servers.ts'

const sign = (bytes) => createHmac('sha256', 'secret').update(bytes).digest('hex')
const signed = defineGuard(async ({ header, rawBody }) => {
  const bytes = await rawBody()
  const isRight = header('x-signature') === sign(bytes)
  bytes.fill(0)
  return isRight ? undefined : { status: 401 }
})
const Event = z.object({ n: z.int() })
const responses = { 200: z.unknown(), 401: null }
const SPACED = '\ufeff{ "n" :\t1.0 }\r\n'

describe.each(adapterNames.filter((name) => !name.includes('parsers')))('on %s, rawBody', (adapter) => {
  async function echo({ body, rawBody }) {
    const signature = sign(await rawBody())
    return { status: 200, body: [body?.bytes ? Buffer.from(await body.bytes()).toString() : (body ?? null), signature] }
  }
  const serving = (body, options, handler = echo) =>
    serve(adapter, { route: post({ body, responses }) }, { route: handler }, options)

  test.each([
    [Event, 'application/json', SPACED, { n: 1 }],
    [form(Event), 'application/x-www-form-urlencoded', 'n=%31', { n: 1 }],
    [
      multipart(Event),
      'multipart/form-data; boundary=b',
      '--b\r\nContent-Disposition: form-data; name=n\r\n\r\n1\r\n--b--',
      { n: 1 },
    ],
    [text(), 'text/plain', 'é', 'é'],
    [binary(), 'image/png', 'é', 'é'],
    [undefined, 'text/plain', 'é', null],
  ])(
    'gives a guard and a handler the bytes, and the typed body still arrives (%#)',
    async (kind, type, body, value) => {
      const headers = { 'content-type': type, 'x-signature': sign(body) }
      for (const guards of [[signed], []]) {
        const { raw } = await serving(kind, { guards })
        expect((await raw('/', jsonPost(body, headers))).json).toEqual([value, sign(body)])
        const inflated = await raw('/', jsonPost(gzipSync(body), { ...headers, 'content-encoding': 'gzip' }))
        expect(inflated.json).toEqual([value, sign(body)])
      }
    },
  )

  test('refuses a wrong signature before validating, and a body past the limit', async () => {
    const { raw, errors } = await serving(Event, { guards: [signed], limits: { body: 20 } })
    expect((await raw('/', jsonPost('{'))).status).toBe(401)
    expect((await raw('/', jsonPost(' '.repeat(21)))).status).toBe(413)
    expect(
      (
        await raw(
          '/',
          jsonPost((request) => request.write(' '.repeat(21))),
        )
      ).status,
    ).toBe(413)
    expect(errors).toEqual([])
  })

  test('fails after a binary body has been streamed', async () => {
    const { raw, errors } = await serving(binary(), {}, (input) => input.body.bytes().then(() => echo(input)))
    expect([(await raw('/', jsonPost('a'))).status, errors[0].message]).toEqual([
      500,
      expect.stringContaining('rawBody'),
    ])
  })
})

test('behind express.json(), rawBody gives the bytes that were kept, or else names the parser', async () => {
  const route = post({ body: Event, responses })
  const service = implement({ route }, { route: ({ body }) => ({ status: 200, body }) }, { guards: [signed] })
  const call = async (options) =>
    raw(
      await listen(express().use(express.json(options), toExpressMiddleware(service))),
      '/',
      jsonPost(SPACED, { 'x-signature': sign(SPACED) }),
    )
  expect((await call({ verify: (request, _, rawBody) => Object.assign(request, { rawBody }) })).json).toEqual({ n: 1 })
  expect(await call()).toMatchObject({ status: 415, json: { detail: expect.stringContaining('express.json()') } })
})
