import { deflateSync, gzipSync } from 'node:zlib'
import { commaSeparated } from '@routelock/contracts'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get, post } from '../../../../test/support/routes.ts'
import { adapterNames, jsonPost, record } from '../../../../test/support/servers.ts'

describe.each(adapterNames)('requests on %s', (adapter) => {
  test('the schema says how to read a query', async () => {
    const query = z.object({
      tag: z.array(z.string()),
      show: z.coerce.boolean().optional(),
      n: z.number().optional(),
      owner: z.string().nullable(),
      ids: commaSeparated(z.array(z.int())).optional(),
      filter: z.object({ state: z.enum(['open']), since: z.date().optional() }).optional(),
    })
    const { raw, last } = await record(adapter, get({ query }))
    const cases = {
      '': {},
      'tag=a': { tag: ['a'] },
      'tag[]=a&tag%5B%5D=b+c': { tag: ['a', 'b c'] },
      [Array(30).fill('tag=a').join('&')]: { tag: Array(30).fill('a') },
      'show=false': { show: false },
      'n=': {},
      'n=-1.5e3&other=1': { n: -1500 },
      'owner=': { owner: '' },
      'owner=50%': { owner: '50%' },
      'ids=1,2': { ids: [1, 2] },
      'filter[state]=open&filter[since]=2026-01-02': { filter: { state: 'open', since: new Date('2026-01-02') } },
    }
    for (const [search, expected] of Object.entries(cases)) {
      expect((await raw(`/?${search}`)).status, search).toBe(204)
      expect(last().query).toEqual({ tag: [], owner: null, ...expected })
    }
    const since = 'filter[state]=open&filter[since]='
    for (const search of [
      'n=abc',
      'n=0x10',
      'n=+',
      'n=1e999',
      'n=1&n=2',
      'show=yes',
      'owner=%E9',
      'filter=a&filter[state]=open',
      `${since}2026-02-30`,
      `${since}2026-01-02T10:00`,
      `${since}1`,
    ])
      expect((await raw(`/?${search}`)).json, search).toMatchObject({ status: 400, issues: [{ in: 'query' }] })
  })

  test('an empty required number is refused, and the issues of all parts are listed', async () => {
    const { raw } = await record(
      adapter,
      post({
        query: z.object({ n: z.number() }),
        headers: z.object({ 'X-Count': z.int() }),
        body: z.object({ a: z.array(z.string()) }),
      }),
    )
    const { json, headers } = await raw('/?n=', jsonPost('{"a":["x",1]}'))
    expect(headers['content-type']).toContain('application/problem+json')
    expect(json.issues).toMatchObject([
      { in: 'query', path: ['n'], message: expect.stringContaining('number') },
      { in: 'headers', path: ['X-Count'], message: expect.stringContaining('number') },
      { in: 'body', path: ['a', 1], message: expect.stringContaining('string') },
    ])
  })

  test('undefined is left out of a query and of headers', async () => {
    const part = z.object({ a: z.string().optional() })
    const { call, last } = await record(adapter, get({ query: part, headers: part }))
    expect((await call({ query: { a: undefined }, headers: { a: undefined } })).response.url).not.toContain('?')
    expect([last().query, last().headers]).toStrictEqual([{}, {}])
  })

  test('falsy bodies are JSON, and only undefined is no body', async () => {
    const { call, last } = await record(
      adapter,
      post({ body: z.json().optional(), headers: z.object({ 'content-type': z.string().optional() }) }),
    )
    for (const body of [null, '', 0, false, undefined]) {
      await call({ body }).orThrow()
      expect(last()).toMatchObject({ body })
      expect(last().headers['content-type']).toBe(body === undefined ? undefined : 'application/json')
    }
  })

  test.each(['DELETE', 'POST'])('%s without a body accepts a content type', async (method) => {
    const { raw } = await record(adapter, get({ method }))
    expect((await raw('/', { method, headers: { 'content-type': 'application/json' } })).status).toBe(204)
  })

  test('only JSON content types are read as JSON', async () => {
    const { raw, seen } = await record(adapter, post({ body: z.object({ a: z.int() }).optional() }))
    for (const type of [undefined, 'text/plain', 'application/x-www-form-urlencoded', 'application/jsonx'])
      expect(
        (await raw('/', { method: 'POST', headers: type && { 'content-type': type }, body: '{"a":1}' })).json?.status,
        type,
      ).toBe(415)
    expect(seen).toEqual([])
    for (const type of ['application/json; charset=utf-8', 'APPLICATION/JSON', 'application/merge-patch+json'])
      await raw('/', jsonPost('{"a":1,"b":2}', { 'content-type': type }))
    // The last one is a type that `express.json()` passes over.
    expect(seen.map(({ body }) => body)).toEqual(Array(adapter.includes('parsers') ? 2 : 3).fill({ a: 1 }))
    expect((await raw('/', jsonPost('{"a":'))).json.issues).toEqual([
      {
        in: 'body',
        path: [],
        message: 'The body is not valid JSON: it ends too soon, at position 5',
        code: 'invalid_json',
      },
    ])
  })

  test('a BOM, a declared charset and gzip all give the same value', async () => {
    const { raw, last } = await record(adapter, post({ body: z.object({ name: z.string() }) }))
    const text = '{"name":"Zoë"}'
    const charset = (name) => ({ 'content-type': `application/json; charset=${name}` })
    const bodies = [
      [Buffer.from(`\ufeff${text}`)],
      [Buffer.from(text, 'utf16le'), charset('utf-16le')],
      [Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), charset('"UTF-16"')],
      [Buffer.from(text, 'utf16le').swap16(), charset('utf-16')],
      [gzipSync(text), { 'content-encoding': 'gzip' }],
      [Buffer.concat([gzipSync(text.slice(0, 5)), gzipSync(text.slice(5))]), { 'content-encoding': 'gzip' }],
      [deflateSync(text), { 'content-encoding': 'deflate' }],
    ]
    const latin1 = [Buffer.from(text, 'latin1'), charset('ISO-8859-1')]
    // Express's parser takes only the UTF charsets, and its refusal stands.
    if (adapter.includes('parsers')) expect((await raw('/', jsonPost(...latin1))).status).toBe(415)
    else bodies.push(latin1)
    for (const [body, headers] of bodies) {
      expect((await raw('/', jsonPost(body, headers))).status, JSON.stringify(headers)).toBe(204)
      expect(last().body).toEqual({ name: 'Zoë' })
    }
    expect((await raw('/', jsonPost(text, charset('klingon')))).status).toBe(415)
    expect((await raw('/', jsonPost(text, { 'content-encoding': 'compress' }))).status).toBe(415)
  })

  // Express's own parser has replaced the bad bytes before the adapter sees them.
  if (!adapter.includes('parsers'))
    test('bytes that are not valid get a 400 that says so', async () => {
      const { raw } = await record(adapter, post({ body: z.string() }))
      expect((await raw('/', jsonPost(Buffer.from('"Zoë"', 'latin1')))).json.issues[0].message).toBe(
        'The bytes are not valid utf-8',
      )
      const whole = gzipSync('"a"')
      for (const body of ['"a"', whole.subarray(0, -1), Buffer.concat([whole, Buffer.from('\0"b"')])])
        expect((await raw('/', jsonPost(body, { 'content-encoding': 'gzip' }))).json.issues[0].message).toBe(
          'The body is not valid gzip',
        )
    })

  test('no key changes a prototype', async () => {
    const { raw, last } = await record(
      adapter,
      post({ query: z.looseObject({}), body: z.record(z.string(), z.looseObject({})) }),
    )
    const response = await raw(
      '/?__proto__[bad]=1&constructor[prototype][bad]=1',
      jsonPost('{"__proto__":{"bad":1},"constructor":{"__proto__":{"bad":1}}}'),
    )
    expect(response.status).toBe(204)
    expect([{}.bad, last().query.bad, last().body.bad, last().body.constructor.bad]).toEqual([
      undefined,
      undefined,
      undefined,
      undefined,
    ])
  })

  test('an async refinement runs once on each side', async () => {
    let runs = 0
    const body = z.object({ name: z.string().refine((name) => Promise.resolve(++runs && name !== 'taken'), 'Taken') })
    const { call, raw } = await record(adapter, post({ body }))
    expect((await call({ body: { name: 'free' } })).status).toBe(204)
    expect(runs).toBe(2)
    const issues = [{ in: 'body', path: ['name'], message: 'Taken', code: 'custom' }]
    expect((await call({ body: { name: 'taken' } })).issues).toEqual(issues)
    expect((await raw('/', jsonPost('{"name":"taken"}'))).json.issues).toEqual(issues)
  })
})
