import { send } from '@routelock/client'
import { extensible, narrow, ndjson, response, text, uniqueItems } from '@routelock/contracts'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get } from '../../../test/support/routes.ts'
import { listen } from '../../../test/support/servers.ts'

const Issue = z.strictObject({
  id: z.int(),
  at: z.date(),
  author: z.object({ name: z.string(), age: z.int() }).nullable(),
})
const tagged = (kind) => z.object({ kind: z.literal(kind), id: z.int(), more: z.string() })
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
  [text(), { 200: {} }, 'JSON or NDJSON body'],
  [Issue.transform((issue) => issue), { 200: { id: true } }, 'cannot look inside responses.200'],
])('a mask that does not fit is a mistake (%#)', (declared, masks, message) => {
  expect(() => narrow(get({ responses: { 200: declared } }), masks)).toThrow(message)
})
