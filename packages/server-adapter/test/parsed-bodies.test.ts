// Bodies that the host has read before the service gets the request.
import { createClient } from '@routelock/client'
import { binary, form, multipart, text } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toExpressMiddleware } from '@routelock/server-adapter/express'
import { toHonoMiddleware } from '@routelock/server-adapter/hono'
import { toNodeListener } from '@routelock/server-adapter/node'
import express from 'express'
import { Hono } from 'hono'
import { Hono as Hono4 } from 'hono4'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { post } from '../../../test/support/routes.ts'
import { fromFetch, jsonPost, listen, raw } from '../../../test/support/servers.ts'

const Fields = z.object({ n: z.int(), tags: z.array(z.string()) })
const responses = { 200: z.unknown() }
const routes = {
  json: post({ path: '/json', body: z.json(), responses }),
  text: post({ path: '/text', body: text({ contentType: 'application/json' }), responses }),
  file: post({ path: '/file', body: binary(), responses }),
  form: post({ path: '/form', body: form(Fields), responses }),
  parts: post({ path: '/parts', body: multipart(Fields.extend({ file: z.file() })), responses }),
}
const echo = ({ body }) => ({ status: 200, body })
const service = implement(
  routes,
  {
    json: echo,
    text: echo,
    form: echo,
    file: async ({ body }) => echo({ body: Buffer.from(await body.bytes()).toString('latin1') }),
    parts: async ({ body }) => echo({ body: { ...body, file: await body.file.text() } }),
  },
  { limits: { body: 1000 } },
)

const fields = { n: 1, tags: ['a', 'é'] }
const TEXTS = ['{ "a": 1.0 }', '"a"']
const keep = (request, _, bytes) => Object.assign(request, { rawBody: bytes })
const parsers = (options) => [express.json({ strict: false, ...options }), express.urlencoded(options)]

describe.each([
  ['Express', () => toExpressMiddleware(service)],
  ['a cloud function', () => toNodeListener(service)],
])('in %s', (_, mount) => {
  const behind = (...middlewares) => listen(express().use(...middlewares, mount()))

  test('JSON and forms are read from what was parsed, within the limit', async () => {
    const url = await behind(...parsers())
    const api = createClient(wretch(url), routes)
    for (const body of [fields, 'a', '"a"', null]) expect(await api.json({ body }).orThrow()).toEqual(body)
    expect(await api.form({ body: fields }).orThrow()).toEqual(fields)
    const chunked = (request) => request.write('["') && request.end(`${'x'.repeat(1000)}"]`)
    expect((await raw(url, '/json', jsonPost(chunked))).status).toBe(413)
  })

  test.each([
    ['rawBody', parsers({ verify: keep })],
    ['express.raw()', [express.raw({ type: '*/*' })]],
    ['express.text()', [express.text({ type: '*/*' })]],
  ])('text and files get their bytes from %s', async (_, middlewares) => {
    const url = await behind(...middlewares)
    for (const path of ['/text', '/file'])
      for (const body of TEXTS) expect((await raw(url, path, jsonPost(body))).json).toBe(body)
    expect((await raw(url, '/json', jsonPost(TEXTS[0]))).json).toEqual({ a: 1 })
  })

  test('without the bytes, the refusal names the parser', async () => {
    const url = await behind(...parsers())
    for (const path of ['/text', '/file'])
      for (const body of TEXTS)
        expect((await raw(url, path, jsonPost(body))).json).toMatchObject({
          status: 415,
          detail: expect.stringContaining('express.json()'),
        })
  })

  test('a file that a text parser has damaged is refused', async () => {
    const url = await behind(express.text())
    const init = { method: 'POST', headers: { 'content-type': 'text/plain' }, body: Buffer.from([0xf0, 0x9f, 0x98]) }
    expect((await raw(url, '/file', init)).json.detail).toContain('express.text()')
  })
})

describe.each([
  ['4.8', Hono4],
  ['5', Hono],
])('in Hono %s', (_, App) => {
  async function after(read) {
    const app = new App().use((c, next) => c.req[read]().then(next)).use(toHonoMiddleware(service))
    return createClient(wretch(await listen(fromFetch(app.fetch))), routes)
  }

  test.each(['parseBody', 'formData', 'text', 'arrayBuffer', 'blob'])('a form arrives after %s()', async (read) => {
    const api = await after(read)
    expect(await api.form({ body: fields }).orThrow()).toEqual(fields)
    const body = { ...fields, file: new File(['é'], 'a.txt') }
    expect(await api.parts({ body }).orThrow()).toEqual({ ...fields, file: 'é' })
  })

  test('a file is whole after text(), or refused', async () => {
    const api = await after('text')
    expect(await api.file({ body: new Blob(['a']) }).orThrow()).toBe('a')
    const damaged = await api.file({ body: new Uint8Array([255]) })
    expect(['ÿ', 415]).toContain(damaged.ok ? damaged.body : damaged.response.status)
  })
})
