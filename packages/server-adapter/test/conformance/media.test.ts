import { binary, form, json, media, ndjson, text } from '@routelock/contracts'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'
import { adapterNames, jsonPost, record, serve } from '../../../../test/support/servers.ts'

const Report = z.object({ at: z.date() })
const report = { at: new Date(0) }
const PATCH = 'application/merge-patch+json'

describe.each(adapterNames)('on %s', (adapter) => {
  test('json() sends and demands its own content type', async () => {
    const kind = json(Report, { contentType: PATCH })
    const route = post({ body: kind, responses: { 200: kind } })
    const { api, raw } = await serve(adapter, { route }, { route: ({ body }) => ({ status: 200, body }) })
    const { body, response } = await api.route({ body: report })
    expect([body, response.headers.get('content-type').split(';')[0]]).toEqual([report, PATCH])
    expect(await raw('/', jsonPost(JSON.stringify(report)))).toMatchObject({
      status: 415,
      json: { detail: `Content-Type must be ${PATCH}` },
    })
  })

  test('a media() request arrives tagged, and another type gets 415', async () => {
    const body = media({
      json: Report,
      patch: json(z.int(), { contentType: PATCH }),
      form: form(Report),
      csv: text({ contentType: 'text/csv' }),
    })
    const { call, raw, last } = await record(adapter, post({ body }))
    for (const [type, data] of Object.entries({ json: report, patch: 1, form: report, csv: 'a,b' })) {
      const { response } = await call({ body: { type, data } })
      // `express.json()` passes over this type, so a sender could pick it to get past a check of the parsed body.
      if (type === 'patch' && adapter.includes('parsers')) expect(response.status).toBe(415)
      else expect([response.status, last().body]).toEqual([204, { type, data }])
    }
    expect(await raw('/', jsonPost('<a/>', { 'content-type': 'application/xml' }))).toMatchObject({
      status: 415,
      json: { detail: expect.stringContaining('or text/csv') },
    })
    expect([(await raw('/', jsonPost('1'))).status, (await raw('/', { method: 'POST' })).status]).toEqual([400, 400])
    for (const type of ['xml', 'toString'])
      expect((await call({ body: { type, data: '' } })).status).toBe('invalid-request')
  })

  describe('a media() response', () => {
    const members = {
      json: Report,
      csv: text({ contentType: 'text/csv' }),
      rows: ndjson(z.int()),
      image: binary({ contentType: 'image/*' }),
    }
    const data = {
      json: { ...report, secret: 1 },
      csv: 'a,b',
      rows: [1, 2],
      image: new Blob(['png'], { type: 'image/png' }),
    }
    const route = get({ query: z.object({ force: z.string().optional() }), responses: { 200: media(members) } })
    const handler = ({ prefers, query: { force = prefers } }) => ({
      status: 200,
      body: { type: force, data: data[force] },
    })
    const serving = () => serve(adapter, { route }, { route: handler })

    test('is the member that the caller asks for, or else the first', async () => {
      const { api } = await serving()
      const call = (accept) => api.route({ accept }).orThrow()
      expect([await call(), await call('csv')]).toEqual([
        { type: 'json', data: report },
        { type: 'csv', data: 'a,b' },
      ])
      expect(await Array.fromAsync((await call('rows')).data)).toEqual([1, 2])
      expect(await (await (await call('image')).data.blob()).text()).toBe('png')
      expect(await api.route({ accept: 'xml' })).toMatchObject({
        status: 'invalid-request',
        issues: [{ path: ['accept'] }],
      })
    })

    test('follows Accept, and has Vary', async () => {
      const { raw } = await serving()
      for (const [accept, expected] of [
        ['', 'application/json'],
        ['nonsense', 'application/json'],
        ['*/*', 'application/json'],
        ['*/*, TEXT/CSV', 'text/csv'],
        ['text/*;q=0.9, application/json;q=0.5', 'text/csv'],
        ['application/json;q=0, */*', 'text/csv'],
        ['text/csv, application/json', 'text/csv'],
        ['image/webp, image/*;q=0.8', 'image/png'],
        ['text/html', 406],
        ['*/*;q=0', 406],
        ['image/webp', 406],
      ]) {
        const { status, headers } = await raw('/', { headers: { accept } })
        const given = status === 200 ? headers['content-type'].split(';')[0] : status
        expect([accept, given, headers.vary]).toEqual([accept, expected, 'Accept'])
      }
    })

    test('is never one that the caller has ruled out, or that the route lacks', async () => {
      const { api, raw } = await serving()
      expect((await api.route({ query: { force: 'csv' } })).body.type).toBe('csv')
      expect((await api.route({ query: { force: 'csv' }, accept: 'json' })).response.status).toBe(406)
      expect((await raw('/?force=xml')).status).toBe(500)
    })
  })

  test('bytes that would be read as another member are refused', async () => {
    const { call } = await record(adapter, post({ body: media({ json: Report, any: binary() }) }))
    const sending = (type) => call({ body: { type: 'any', data: new Blob(['1'], { type }) } })
    expect([(await sending('image/png')).status, (await sending('application/json')).status]).toEqual([
      204,
      'invalid-request',
    ])
  })
})
