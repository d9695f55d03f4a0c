// The parsers that Routelock has of its own, on random input, and against others' where there are any.

import { send } from '@routelock/client'
import { binary, form, multipart, ndjson, sse, text } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import * as disposition from 'content-disposition'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'
import { runs } from '../../../test/support/runs.ts'
import { TOKENS } from '../../../test/support/tokens.ts'

const RUNS = runs({ quick: 120, full: 1000, seed: 12 })
const check = (...args) => fc.assert(fc.asyncProperty(...args), RUNS)
const soup = (tokens) =>
  fc.array(fc.constantFrom(...tokens), { maxLength: 30, size: 'max' }).map((list) => list.join(''))
const names = fc.string({
  unit: fc.oneof(fc.constantFrom(...'"\\;=% *\'é\u2028😀'), fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
  minLength: 1,
})

/** Posts a body to a route of the given kind. Whatever it is, the answer is a 204 or a refusal. */
async function posting(kind, headers, body) {
  let got
  const errors = []
  const handler = (input) => {
    got = input.body
    return { status: 204 }
  }
  const service = implement(
    { route: post({ body: kind }) },
    { route: handler },
    { onError: (error) => errors.push(error) },
  )
  const { status } = await toFetchHandler(service)(new Request('http://local/', { method: 'POST', headers, body }))
  expect(errors).toEqual([])
  expect([204, 400, 415]).toContain(status)
  return got
}

function fetching(kind, headers, ...chunks) {
  const body = ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk)))
  const http = wretch().fetchPolyfill(async () => new Response(body, { headers }))
  return send(http, get({ responses: { 200: kind } }), {}, { reconnect: false })
}

const typed = (type) => ({ 'content-type': type })
const Anything = z.looseObject({})
const PARTS = typed('multipart/form-data; boundary=b')

test('fields are read as URLSearchParams reads them, or refused', () =>
  check(soup(TOKENS.fields), async (body) => {
    const got = await posting(form(Anything), typed('application/x-www-form-urlencoded'), body)
    const expected = [...new URLSearchParams(body.replaceAll('é', '%C3%A9'))]
    if (!got || expected.some(([name]) => /\[|__proto__/.test(name))) return
    const lists = Object.groupBy(expected, ([name]) => name)
    expect(Object.keys(got).sort()).toEqual(Object.keys(lists).sort())
    for (const name in lists) expect([got[name]].flat()).toEqual(lists[name].map(([, value]) => value))
  }))

test('a media type is taken or refused', () =>
  check(
    soup(TOKENS.mediaType),
    fc.constantFrom(z.int(), text(), form(Anything), multipart(Anything)),
    async (rest, kind) => {
      const headers = typed((kind.contentType ?? 'application/json') + rest)
      await posting(kind, headers, '1')
      expect([200, 'invalid-response']).toContain((await fetching(kind, headers, '1')).status)
    },
  ))

test('a disposition gives a name or none, or is refused', () =>
  check(soup(TOKENS.disposition), async (rest) => {
    const { status, issues } = await fetching(binary(), { 'content-disposition': `attachment${rest}` })
    if (status !== 200) expect(issues[0].message).toMatch(/not valid|not supported/)
  }))

test('a file name is read as content-disposition writes it, and written as that reads it', () =>
  check(names, async (name) => {
    // A backslash stands for itself, as browsers have it, so only the extended form is beyond doubt there.
    const written = disposition.create(name, { fallback: name.includes('\\') ? 'a' : true })
    expect((await fetching(binary(), { 'content-disposition': written })).body.name).toBe(name)
    const service = implement(
      { route: get({ responses: { 200: binary() } }) },
      { route: () => ({ status: 200, body: new File([], name) }) },
    )
    const { headers } = await toFetchHandler(service)(new Request('http://local/'))
    expect(disposition.parse(headers.get('content-disposition')).parameters.filename).toBe(name)
  }))

test('a multipart body is taken or refused', () =>
  check(soup(TOKENS.multipart), async (body) => {
    await posting(multipart(Anything), PARTS, `--b\r\nContent-Disposition: form-data; name="a"${body}\r\n--b--`)
    await posting(multipart(Anything), PARTS, body)
  }))

test('what FormData writes is read back', () =>
  check(
    names.filter((name) => !/%(22|0[AD])/.test(name)),
    soup(TOKENS.multipart),
    async (name, content) => {
      const data = new FormData()
      data.set('file', new File([content], name))
      data.set('text', content.replace(/[\r\n]/g, ''))
      const got = await posting(multipart(z.object({ file: z.file(), text: z.string() })), {}, data)
      expect([got.file.name, await got.file.text(), got.text]).toEqual([name, content, data.get('text')])
    },
  ))

test.each([
  ['an event stream', sse({ a: z.json(), message: z.json() }), TOKENS.events],
  ['NDJSON', ndjson(z.json()), TOKENS.rows],
])('%s gives the same items and the same end, however it is split', (_, kind, tokens) => {
  async function read(...chunks) {
    const items = []
    try {
      for await (const item of await fetching(kind, typed(kind.contentType), ...chunks).orThrow()) items.push(item)
    } catch ({ status }) {
      expect(['invalid-response', 'network']).toContain(status)
      items.push(status)
    }
    return items
  }
  return check(soup(tokens), async (body) => {
    const bytes = Buffer.from(body)
    expect(await read(...Array.from(bytes, (byte) => [byte]))).toEqual(await read(bytes))
  })
})

const drain = async (kind, body) => {
  const items = await fetching(kind, typed(kind.contentType), body).orThrow()
  await Array.fromAsync(items).catch(({ status }) => expect(['invalid-response', 'network']).toContain(status))
}

const PARSERS = {
  fields: (body) => posting(form(Anything), typed('application/x-www-form-urlencoded'), body),
  mediaType: (rest) =>
    posting(multipart(Anything), typed(`multipart/form-data${rest}`), '').then(() =>
      posting(text(), typed(`text/plain;${rest}`), ''),
    ),
  disposition: (rest) =>
    fetching(binary(), { 'content-disposition': rest }).then(({ status }) =>
      expect([200, 'invalid-response']).toContain(status),
    ),
  multipart: (body) =>
    posting(multipart(Anything), PARTS, `--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n${body}`),
  events: (body) => drain(sse({ other: z.json() }), body),
  rows: (body) => drain(ndjson(z.json()), body),
}

// At this size, linear work takes a moment and quadratic work takes minutes, so nothing needs to be timed.
test.each(Object.keys(PARSERS))(
  '%s: half a megabyte of any short pattern is dealt with',
  async (name) => {
    const piece = fc
      .array(fc.constantFrom(...TOKENS[name]), { minLength: 1, maxLength: 3 })
      .map((list) => list.join(''))
    const singles = TOKENS[name].map((token) => [';', token, 'x'])
    const cases = [...singles, ...fc.sample(fc.tuple(piece, piece, piece), { ...RUNS, numRuns: RUNS.numRuns / 40 })]
    for (const [start, pattern, end] of cases) {
      await PARSERS[name](start + pattern.repeat(500_000 / pattern.length) + end)
      // The test's own timer can fire only between cases.
      await new Promise(setImmediate)
    }
  },
  RUNS.numRuns * 60 + 30_000,
)
