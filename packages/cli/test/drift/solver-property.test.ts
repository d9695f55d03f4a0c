// The comparison against brute force, on the keywords that zod never produces.

import { Ajv2020 } from 'ajv/dist/2020.js'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { documentWith, jsonReport, scratch } from '../../../../test/support/cli.ts'
import { floor, runs } from '../../../../test/support/runs.ts'

const SCALARS = [null, true, 0, 1, 2, 3, 1.5, -1, '', 'a', 'b', 'ab', 'ba', 'aab', '😀']
const FEW = [null, 1, 2, 'a', [], {}, [1], { a: 1 }]
const pairs = FEW.flatMap((first) => FEW.map((second) => [first, second]))
const UNIVERSE = [
  ...SCALARS,
  ...FEW.flatMap((value) => [value, [value], { a: value }, { b: value }, { c: value }, [1, 1, value], ['a', 2, value]]),
  ...pairs.flatMap(([a, b]) => [[a, b], { a, b }, { a, c: b }, { ab: a, c: b }]),
]

const count = fc.nat(3)
const key = fc.constantFrom('a', 'b')
const pattern = fc.constantFrom('^a', 'b$', '^.$', '^(?!a)', '^a*b?$')
const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true })
const one = (model) => fc.record(model, { noNullPrototype: true })

const { schema } = fc.letrec((tie) => {
  const inner = tie('schema')
  const list = fc.array(inner, { minLength: 1, maxLength: 3 })
  const typed = (type, keywords) => some(keywords).map((chosen) => ({ type, ...chosen }))
  const leaf = fc.oneof(
    fc.boolean(),
    one({ type: fc.subarray(['null', 'boolean', 'integer', 'string', 'array', 'object'], { minLength: 1 }) }),
    one({ enum: fc.subarray(FEW, { minLength: 1 }) }),
    typed('number', { minimum: count, exclusiveMaximum: count, multipleOf: fc.constantFrom(0.5, 1, 2) }),
    typed('string', { minLength: count, maxLength: count, pattern }),
  )
  return {
    schema: fc.oneof(
      { maxDepth: 2, depthSize: 'large' },
      leaf,
      typed('array', { prefixItems: list, items: inner, minItems: count, maxItems: count, uniqueItems: fc.boolean() }),
      typed('array', { contains: inner, minContains: count, maxContains: count, items: inner }),
      // Other keys are always ruled on, so a sender may emit just what JSON Schema allows.
      fc
        .tuple(
          typed('object', {
            properties: fc.dictionary(key, inner, { noNullPrototype: true }),
            required: fc.subarray(['a', 'b']),
            maxProperties: count,
          }),
          inner,
        )
        .map(([object, additionalProperties]) => ({ ...object, additionalProperties })),
      typed('object', {
        patternProperties: fc.dictionary(pattern, inner, { maxKeys: 2, noNullPrototype: true }),
        additionalProperties: inner,
        propertyNames: one({ pattern }),
        minProperties: count,
        dependentRequired: fc.constant({ a: ['b'] }),
      }),
      fc.oneof(one({ anyOf: list }), one({ allOf: list }), one({ oneOf: list })),
      fc.oneof(
        one({ not: inner }),
        fc
          .tuple(inner, inner, inner)
          .map((parts) => Object.fromEntries(['if', 'then', 'else'].map((name, index) => [name, parts[index]]))),
      ),
    ),
  }
})

test('a safe verdict has no counterexample among some hundreds of values, and Ajv confirms every witness', async () => {
  const folder = scratch()
  const counts = { safe: 0, review: 0, breaking: 0 }
  const { seed, numRuns } = runs({ quick: 100, full: 400 })
  const related = fc.tuple(schema, schema, fc.nat(3)).map(
    ([a, b, how]) =>
      [
        [a, b],
        [{ allOf: [a, b] }, { oneOf: [a, { not: b }] }],
        [a, { anyOf: [b, { not: { not: a } }] }],
        [{ allOf: [a, { not: b }] }, { oneOf: [a, b] }],
      ][how],
  )
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.tuple(schema, schema), related), async (schemas) => {
      const [sends, accepts] = schemas.map((given) =>
        new Ajv2020({ strict: false, validateSchema: false, meta: false }).compile(given),
      )
      const { verdict, changes } = await jsonReport(
        'diff',
        ...schemas.map((given, index) => folder.write(`${index}.json`, documentWith(given))),
      )
      counts[verdict]++
      if (verdict === 'safe') expect(UNIVERSE.filter((value) => sends(value) && !accepts(value))).toEqual([])
      for (const { witness } of changes.filter((change) => 'witness' in change))
        expect([sends(witness), accepts(witness)]).toEqual([true, false])
    }),
    { seed, numRuns },
  )
  process.stdout.write(`\nSolver: ${JSON.stringify(counts)}\n`)
  expect(counts.safe).toBeGreaterThan(floor(numRuns * 0.58))
  expect(counts.breaking).toBeGreaterThan(floor(numRuns * 0.35))
  expect(floor(counts.review)).toBeLessThan(numRuns * 0.03)
}, 600_000)
