import { implement } from '@routelock/server-adapter'
import { toFetchHandler } from '@routelock/server-adapter/fetch'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { get } from '../../../test/support/routes.ts'

const ODD_KEY = '"]); throw 1 //\u2028é\\'
const Row = z.object({
  text: z.string().optional(),
  n: z.number().nullish(),
  at: z.date().optional(),
  [ODD_KEY]: z.array(z.boolean()).optional(),
  any: z.unknown().optional(),
})

test('a list is written byte for byte as JSON.stringify writes it', async () => {
  let rows
  const handler = toFetchHandler(
    implement({ list: get({ responses: { 200: z.array(Row) } }) }, { list: () => ({ status: 200, body: rows }) }),
  )
  const unit = fc.oneof(
    { arbitrary: fc.constantFrom(...'a !#[]~\x7f'), weight: 20 },
    fc.nat(0x7f).map(String.fromCharCode),
    fc.nat(0xffff).map(String.fromCharCode),
    fc.constant('😀'),
  )
  const text = fc.oneof(
    fc.string({ unit }),
    fc.string({ unit, minLength: 150, maxLength: 170 }),
    fc.constant('é'.repeat(400_000)),
  )
  const n = fc.oneof(
    fc.constant(null),
    fc.nat(),
    fc.maxSafeInteger(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  )
  const at = fc.oneof(
    fc.date({ noInvalidDate: true }),
    fc.noBias(fc.date({ min: new Date(0), max: new Date('9999-12-31'), noInvalidDate: true })),
  )
  const row = fc.record(
    { text, n, at, [ODD_KEY]: fc.array(fc.boolean()), any: fc.jsonValue({ maxDepth: 1 }) },
    { requiredKeys: [] },
  )
  await fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 6 }), async (given) => {
      rows = given
      const written = Buffer.from(await (await handler(new Request('http://127.0.0.1/'))).arrayBuffer())
      expect(written.equals(Buffer.from(JSON.stringify(rows)))).toBe(true)
    }),
    { seed: 20261220, numRuns: 400 },
  )

  rows = Array.from({ length: 150_000 }, (_, day) => ({ at: new Date(day * 86_400_001) }))
  expect((await (await handler(new Request('http://127.0.0.1/'))).text()) === JSON.stringify(rows)).toBe(true)
})
