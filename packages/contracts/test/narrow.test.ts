import { send } from '@routelock/client'
import {
  extensible,
  form,
  media,
  narrow,
  ndjson,
  orAnyType,
  response,
  sse,
  text,
  uniqueItems,
} from '@routelock/contracts'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get } from '../../../test/support/routes.ts'
import { listen, serve } from '../../../test/support/servers.ts'

const Issue = z.strictObject({
  id: z.int(),
  at: z.date(),
  author: z.object({ name: z.string(), age: z.int() }).nullable(),
})
const tagged = (kind) => z.object({ kind: z.literal(kind), id: z.int(), more: z.string() })
const Nested = z.lazy(() => z.array(z.union([Issue, Nested])))
const changed = { id: 1, at: 'never', author: { name: 'Ann', age: 'old' }, added: true }

async function read(declared, mask, body, type = 'application/json') {
  const url = await listen((_, answer) =>
    answer.writeHead(200, { 'content-type': type, total: 2 }).end(JSON.stringify(body)),
  )
  const route = get({ responses: { 200: declared } })
  expect(
    await send(wretch(url), route)
      .orThrow()
      .then(Array.fromAsync)
      .catch(({ status }) => status),
  ).toBe('invalid-response')
  return send(wretch(url), narrow(route, { 200: mask }))
}

test.each([
  [Issue, { id: true, author: { name: true } }, changed, { id: 1, author: { name: 'Ann' } }],
  [Issue.refine(({ at }) => at.getTime()), { id: true }, changed, { id: 1 }],
  [z.array(Issue).check(uniqueItems()), { id: true }, [changed, changed], [{ id: 1 }, { id: 1 }]],
  [z.lazy(() => Issue).and(z.object({ added: z.int() })), { id: true }, changed, { id: 1 }],
  [Nested, { id: true }, [changed, [[changed]]], [{ id: 1 }, [[{ id: 1 }]]]],
  [orAnyType(Issue), { id: true }, changed, { id: 1 }],
  [z.union([z.string(), Issue]), { id: true }, changed, { id: 1 }],
  [
    z.array(extensible(z.discriminatedUnion('kind', [tagged('a'), tagged('b')]))),
    { id: true },
    [{ kind: 'a', id: 1 }, { kind: 'c' }],
    [
      { kind: 'a', id: 1 },
      { kind: { unknown: 'c' }, unknown: { kind: 'c' } },
    ],
  ],
])('a narrowed client is not broken by the fields that it does not read (%#)', async (schema, mask, body, expected) => {
  expect((await read(schema, mask, body)).body).toEqual(expected)
})

test('it keeps declared headers and streams, and is still broken by the fields that it reads', async () => {
  const withHeaders = response({ body: Issue, headers: z.object({ total: z.int() }) })
  expect(await read(withHeaders, { id: true }, changed)).toMatchObject({ body: { id: 1 }, headers: { total: 2 } })
  const { body } = await read(ndjson(Issue), { id: true }, changed, 'application/x-ndjson')
  expect(await Array.fromAsync(body)).toEqual([{ id: 1 }])
  expect(await read(Issue, { at: true }, changed)).toMatchObject({
    status: 'invalid-response',
    issues: [{ path: ['at'] }],
  })
})

test.each([
  [Issue, { 200: { author: { nmae: true } } }, 'no field responses.200.author.nmae'],
  [Issue, { 200: { id: { a: true } } }, 'no field responses.200.id.a'],
  [Issue, { 201: { id: true } }, 'JSON or NDJSON body in responses.201'],
  [z.union([tagged('a'), tagged('b')]), { 200: { id: true } }, 'no discriminator'],
  [z.union([z.array(tagged('a')), z.array(tagged('b'))]), { 200: { id: true } }, 'no discriminator'],
  [sse({ a: Issue }), { 200: { data: { nmae: true } } }, 'no field responses.200.data.nmae'],
  [sse({ a: Issue }), { 200: { at: true } }, 'no field responses.200.at'],
  [text(), { 200: {} }, 'JSON or NDJSON body'],
  [Issue.transform((issue) => issue), { 200: { id: true } }, 'cannot look inside responses.200'],
])('a mask that does not fit is a mistake (%#)', (declared, masks, message) => {
  expect(() => narrow(get({ responses: { 200: declared } }), masks)).toThrow(message)
})

const Today = z.object({ id: z.int(), at: z.string() })
const row = { id: 1, at: 'never' }

test.each([
  [text(), 'Busy', orAnyType(Issue), { id: true }, 'Busy'],
  [form(Today), row, form(Issue), { id: true }, { id: 1 }],
  [
    media({ json: Today }),
    { type: 'json', data: row },
    media({ json: Issue, csv: text() }),
    { type: true, data: { id: true } },
    { type: 'json', data: { id: 1 } },
  ],
  [
    sse({ changed: Today, ping: z.int() }),
    [
      { event: 'changed', data: row, id: '7' },
      { event: 'ping', data: 2 },
    ],
    sse({ changed: Issue, ping: z.int() }),
    { event: true, data: { id: true } },
    [
      { event: 'changed', data: { id: 1 }, id: '7' },
      { event: 'ping', data: 2 },
    ],
  ],
])('a narrowed body stays of its kind (%#)', async (served, sent, declared, mask, expected) => {
  const route = get({ responses: { 200: served } })
  const { url } = await serve('node', { route }, { route: () => ({ status: 200, body: sent }) })
  const { body } = await send(wretch(url), narrow(get({ responses: { 200: declared } }), { 200: mask }))
  expect(body[Symbol.asyncIterator] ? await Array.fromAsync(body) : body).toEqual(expected)
})
