// What generators mean by their schemas. Each case runs values through the imported schema with plain zod.
import { expect, test } from 'vitest'
import { jsonReport } from '../../../../test/support/cli.ts'
import { answering, load, object, ref } from '../../../../test/support/import.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const text = { type: 'string' }
const needing = (properties) => object(properties, { required: Object.keys(properties) })
const tagged = (tag) => needing({ kind: { enum: [tag] } })
const Place = needing({ city: text })
const place = { city: 'Oslo' }
const treeOf = (anchor, child) => ({ ...anchor, ...object({ size: { type: 'integer' }, parts: { items: child } }) })

const CASES = {
  'nullable beside allOf': [{ allOf: [ref('Place')], nullable: true }, { Place }, [null, place], [{}], '3.0.3'],
  'nullable as a part of allOf': [{ allOf: [ref('Place'), { nullable: true }] }, { Place }, [null], [1], '3.0.3'],
  'nullable as a member': [{ anyOf: [ref('Place'), { nullable: true }] }, { Place }, [null, place], [1], '3.0.3'],
  'nullable in version 3.1': [{ ...text, nullable: true }, {}, [null, 'a'], [1]],
  'what extends a nullable object': [
    { type: 'object', allOf: [ref('Maybe'), needing({ zip: text })] },
    { Maybe: { ...Place, nullable: true } },
    [{ ...place, zip: '1' }],
    [place],
    '3.0.3',
  ],
  'a oneOf of numbers that overlap': [{ oneOf: [{ type: 'integer' }, { type: 'number' }] }, {}, [1, 1.5], ['1']],
  'a oneOf whose later member has more keys': [
    { oneOf: [Place, needing({ city: text, zip: text })] },
    {},
    [place, { ...place, zip: '1' }],
    [{}],
  ],
  'a union in a discriminated union': [
    { oneOf: [ref('A'), ref('Inner')], discriminator: { propertyName: 'kind' } },
    { A: tagged('a'), B: tagged('b'), C: tagged('c'), Inner: { oneOf: [ref('B'), ref('C')] } },
    [{ kind: 'a' }, { kind: 'c' }],
    [{ kind: 'Inner' }],
  ],
  'a parent that lists its children': [
    ref('Event'),
    {
      Event: { ...needing({ kind: text }), oneOf: [ref('Move')], discriminator: { propertyName: 'kind' } },
      Move: { allOf: [ref('Event'), Place] },
    },
    [{ kind: 'Move', ...place }],
    [{ kind: 'Move' }],
  ],
  $recursiveRef: [
    ref('Tree'),
    { Tree: treeOf({ $recursiveAnchor: true }, { $recursiveRef: '#' }) },
    [{ parts: [{ size: 1 }] }],
    [{ parts: [{ size: 'x' }] }],
  ],
  $dynamicRef: [
    ref('Places'),
    {
      List: {
        $id: 'list',
        type: 'array',
        items: { $dynamicRef: '#item' },
        $defs: { item: { $dynamicAnchor: 'item' } },
      },
      Places: { $id: 'places', $ref: 'list', $defs: { item: { $dynamicAnchor: 'item', ...Place } } },
    },
    [[place]],
    [[1]],
  ],
  'properties without a type': [{ properties: { n: { format: 'int32' } } }, {}, [{ n: 1 }], [1, { n: 'x' }]],
  'parts without a type': [{ allOf: [{ properties: { a: text } }, { properties: { b: text } }] }, {}, [{ a: '' }], [1]],
  'digits in a string': [{ type: 'string', format: 'int64' }, {}, ['9007199254740993'], [1]],
  "the items' values on the list": [{ type: 'array', items: text, enum: ['a'] }, {}, [['a']], [['b']]],
  'a required flag on a property': [object({ a: { ...text, required: true } }), {}, [{ a: '' }], [{}]],
  'a required property that takes anything': [needing({ a: {} }), {}, [{ a: null }], [{}]],
  'bounds in quotes': [{ type: 'integer', maximum: '3' }, {}, [3], [4]],
  'an extensible enum': [{ ...text, 'x-extensible-enum': ['a'] }, {}, ['a'], [{}]],
}

test.each(Object.entries(CASES))('%s', async (_, [schema, schemas, taken, refused, version]) => {
  const { routes, lost, source, index } = await load(answering(schema, schemas, version))
  const imported = routes.read.responses[200]
  expect(taken.map((value) => imported.parse(value))).toEqual(taken)
  expect(refused.filter((value) => imported.safeParse(value).success)).toEqual([])
  expect(lost).toEqual([])
  expect((await jsonReport('diff', source, index)).changes).toEqual([])
})

test('a part that cannot be read costs the operations that reach it, and is named', async () => {
  const document = answering(ref('Broken'), { Broken: object({ a: { type: 'nonsense' } }) })
  document.paths['/other'] = answering(text).paths['/']
  const { operations } = await load(document)
  expect(operations.filter(({ name }) => name).map(({ route }) => route)).toEqual(['GET /other'])
  expect(operations.find(({ route }) => route === 'GET /').lost).toEqual([
    expect.stringContaining('#/components/schemas/Broken/properties/a/type'),
  ])
})
