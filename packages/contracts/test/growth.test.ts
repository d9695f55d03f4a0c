// Work is counted, not timed: each schema has a leaf that counts how often it is parsed.
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { exchanges } from '../../../test/support/exchanges.ts'

const nested = (depth, wrap, core) => (depth ? wrap(nested(depth - 1, wrap, core)) : core)

function recursive(define) {
  const self = z.lazy(() => define(self))
  return self
}

/** Members that differ only at their end, so each goes over all of a value. */
const lookalikes = (leaf, self) => ['a', 'b'].map((k) => z.object({ n: leaf, of: self.optional(), k: z.literal(k) }))
const lastMembers = (size, last) => nested(size, (of) => ({ k: 'b', n: 1, of }), { k: 'a', n: last })

/** Ways to hand a value on to another schema. */
const PIPES = {
  'a preprocess': (schema) => z.preprocess((value) => value, schema),
  'an asynchronous preprocess that copies': (schema) => z.preprocess(async (value) => ({ ...value }), schema),
  'a preprocess that copies': (schema) => z.preprocess((value) => ({ ...value }), schema),
  'a pipe from a loose object': (schema) => z.looseObject({}).pipe(schema),
  'a pipe from a record': (schema) => z.record(z.string(), z.unknown()).pipe(schema),
  'a pipe from unknown': (schema) => z.unknown().pipe(schema),
}

/** After a loose object, nothing else turns text into a number. */
const coerced = (leaf) => z.coerce.number().pipe(leaf)

const PIPED_UNIONS = Object.entries(PIPES).flatMap(([name, piped]) => [
  [
    `a recursive union behind ${name}`,
    [(leaf) => recursive((self) => piped(z.union(lookalikes(coerced(leaf), self)))), lastMembers],
  ],
  [
    `a recursive union of members behind ${name}`,
    [(leaf) => recursive((self) => z.union(lookalikes(coerced(leaf), self).map(piped))), lastMembers],
  ],
])

/** Each gives a schema around the leaf, and a value of the given size whose innermost leaf is `last`. */
const SHAPES = {
  'a recursive discriminated union': [
    (leaf) =>
      recursive((self) =>
        z.discriminatedUnion('k', [
          ...['a', 'b', 'c'].map((k) => z.object({ n: leaf, of: self, k: z.literal(k) })),
          z.object({ n: leaf, k: z.literal('end') }),
        ]),
      ),
    (size, last) => nested(size, (of) => ({ k: 'c', n: 1, of }), { k: 'end', n: last }),
  ],
  'a recursive union whose members differ only at their end': [
    (leaf) =>
      recursive((self) =>
        z.union([
          ...['a', 'b', 'c'].map((k) => z.object({ n: leaf, of: self.optional(), k: z.literal(k) })),
          z.strictObject({ n: leaf }),
        ]),
      ),
    (size, last) => nested(size, (of) => ({ k: 'c', n: 1, of }), { n: last }),
  ],
  'a recursive xor': [(leaf) => recursive((self) => z.xor(lookalikes(leaf, self))), lastMembers],
  ...Object.fromEntries(PIPED_UNIONS),
  'a recursive intersection': [
    (leaf) => recursive((self) => z.object({ of: self.optional() }).and(z.object({ n: leaf, of: self.optional() }))),
    (size, last) => nested(size, (of) => ({ n: 1, of }), { n: last }),
  ],
  'a recursive object with a refinement': [
    (leaf) => recursive((self) => z.object({ n: leaf, of: self.optional() }).refine(async () => true)),
    (size, last) => nested(size, (of) => ({ n: 1, of }), { n: last }),
  ],
  'a recursive object with a refinement and undefined keys': [
    (leaf) =>
      recursive((self) => z.object({ n: leaf, note: z.string().optional(), of: self.optional() }).refine(() => true)),
    (size, last) => nested(size, (of) => ({ n: 1, note: undefined, of }), { n: last }),
  ],
  'a recursive union with undefined keys': [
    (leaf) => recursive((self) => z.union(lookalikes(leaf, self))),
    (size, last) => nested(size, (of) => ({ k: 'b', n: 1, of }), { k: 'a', n: last, of: undefined }),
  ],
  'a recursive preprocess': [
    (leaf) => recursive((self) => z.preprocess((value) => value, z.object({ n: leaf, of: self.optional() }))),
    (size, last) => nested(size, (of) => ({ n: 1, of }), { n: last }),
  ],
  'a list of unions': [
    (leaf) => z.array(z.union([z.date(), z.object({ n: leaf })])),
    (size, last) => [...Array(size).fill({ n: 1 }), { n: last }],
  ],
  'a record of piped values': [
    (leaf) => z.record(z.string(), z.unknown().pipe(leaf)),
    (size, last) => ({ ...Array(size).fill(1), last }),
  ],
}

describe.each(['json', 'query', 'form', 'multipart', 'a JSON reply'])('in %s', (place) => {
  test.each(Object.keys(SHAPES))('the work for %s grows in step with the value, valid or not', async (name) => {
    const [schemaAround, valueOfSize] = SHAPES[name]
    const exchange = await exchanges()
    let count = 0
    // Work that doubles at each level would not end by itself.
    const leaf = z.int().refine((n) => (++count > 100_000 ? expect.unreachable('The work has no end') : n !== 13))
    const schema = z.object({ a: schemaAround(leaf) })

    async function work(size, last, tamper) {
      count = 0
      const { refused } = await exchange(place, schema, { a: valueOfSize(size, last) }, { tamper })
      expect(refused).toBe(tamper ? 'receiver' : last === 13 ? 'sender' : undefined)
      return count
    }
    const spoil = (text) => (typeof text === 'string' ? text.replace(/77(?=[,&}]|$)/, '13') : text)
    const tamper = (url, options) => [spoil(url), { ...options, body: spoil(options.body) }]
    const cases = [[1], [13], ...(/json|query|form/.test(place) ? [[77, tamper]] : [])]
    for (const [last, tampering] of cases) {
      const [small, large] = [await work(12, last, tampering), await work(36, last, tampering)]
      expect(large / small, `${small}, then ${large}`).toBeLessThan(4.5)
    }
  })
})

describe.each(['json', 'a JSON reply'])('results that are remembered change no value, in %s', (place) => {
  const chainOf = (size) => nested(size, (of) => ({ n: 1, of }), { n: 1 })

  test("a recursive preprocess that changes its input in place is applied once, and not to the sender's value", async () => {
    const count = (value) => Object.assign(value, { n: value.n + 1 })
    const schema = recursive((self) => z.preprocess(count, z.object({ n: z.int(), of: self.optional() })))
    const value = chainOf(20)
    const { got } = await (await exchanges())(place, schema, value)
    expect([got, value]).toEqual([schema.parse(chainOf(20)), chainOf(20)])
  })

  test('a random default behind a recursive preprocess is filled in at every level', async () => {
    const schema = recursive((self) =>
      z.preprocess((value) => value, z.object({ id: z.number().default(Math.random), of: self.optional() })),
    )
    const { got } = await (await exchanges())(
      place,
      schema,
      nested(20, (of) => ({ of }), {}),
    )
    const id = expect.any(Number)
    expect(got).toEqual(nested(20, (of) => ({ id, of }), { id }))
  })
})
