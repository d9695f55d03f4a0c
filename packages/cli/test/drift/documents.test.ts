// What generators write, and documents that are hard to compare.
import { describe, expect, test } from 'vitest'
import { hardDocuments } from '../../../../benchmarks/src/hard-documents.ts'
import { documentWith, jsonReport, scratch } from '../../../../test/support/cli.ts'

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const tagged = (type, more) => ({ type: 'object', required: ['type'], properties: { type: { enum: [type] }, ...more } })
const withSchemas = (schemas, direction = 'request', more = {}) =>
  documentWith(ref('Root'), direction, { components: { schemas }, ...more })

function diff(before, after) {
  const folder = scratch()
  return jsonReport('diff', folder.write('old.json', before), folder.write('new.json', after))
}

describe('a discriminator', () => {
  test.each([
    ['with tags of their own', tagged],
    ['known by their names', () => ({ type: 'object', properties: { type: { type: 'string' } } })],
  ])('sees a change in a union inside its union, of members %s', async (_, member) => {
    const version = (...shapes) =>
      withSchemas({
        Root: { oneOf: [ref('Label'), ref('Shape')], discriminator: { propertyName: 'type' } },
        Shape: { oneOf: shapes.map(ref) },
        ...Object.fromEntries(['Label', 'Circle', 'Square'].map((name) => [name, member(name)])),
      })
    expect((await diff(version('Circle', 'Square'), version('Square'))).changes).toMatchObject([
      { verdict: 'breaking', witness: { type: 'Circle' } },
    ])
  })

  test.each([
    ['lists', { oneOf: [ref('Cat'), ref('Dog')] }],
    ['only maps', {}],
  ])('sees a change in a child of a parent that %s its children', async (_, list) => {
    const mapping = { cat: ref('Cat').$ref, dog: ref('Dog').$ref }
    const version = (type) =>
      withSchemas(
        {
          Root: {
            ...list,
            discriminator: { propertyName: 'kind', mapping },
            type: 'object',
            properties: { kind: { type: 'string' } },
            required: ['kind'],
          },
          Cat: { allOf: [ref('Root')] },
          Dog: { allOf: [ref('Root'), { properties: { good: { type } } }] },
        },
        'response',
      )
    expect((await diff(version('boolean'), version('string'))).changes).toMatchObject([
      { verdict: 'breaking', location: 'Dog.good', witness: { kind: 'dog', good: 'a' } },
    ])
  })
})

test('a member that says only nullable is null', async () => {
  const old = { ...documentWith({ anyOf: [tagged('a'), { nullable: true }] }, 'response'), openapi: '3.0.1' }
  expect((await diff(old, documentWith({ anyOf: [tagged('a'), { type: 'null' }] }, 'response'))).changes).toEqual([])
  expect((await diff(old, documentWith({ anyOf: [tagged('b'), { type: 'null' }] }, 'response'))).verdict).toBe(
    'breaking',
  )
})

test.each([
  [
    { contentEncoding: 'base64' },
    { contentEncoding: 'base64url' },
    'Was read with contentEncoding "base64", now with contentEncoding "base64url"',
  ],
  [{}, { contentMediaType: 'application/json' }, 'now with contentMediaType'],
  [
    { enum: ['0', '1'], 'x-enum-varnames': ['Low', 'High'] },
    { enum: ['0', '1'], 'x-enum-varnames': ['High', 'Low'] },
    'Low was "0"',
  ],
])('a keyword that says how a value is read is left for review (%#)', async (before, after, message) => {
  const { changes } = await diff(...[before, after].map((keywords) => documentWith({ type: 'string', ...keywords })))
  expect(changes).toMatchObject([{ verdict: 'review', message: expect.stringContaining(message) }])
})

test.each(['request', 'response'])(
  'a change in a %s schema that accepts nothing is left for review',
  async (direction) => {
    for (const contradiction of [
      { allOf: [tagged('a'), tagged('b')] },
      { allOf: [{ type: 'string' }], type: 'object' },
    ]) {
      const version = (type) => documentWith({ ...contradiction, properties: { n: { type } } }, direction)
      expect((await diff(version('integer'), version('string'))).changes).toMatchObject([
        { verdict: 'review', message: expect.stringContaining('accepts nothing') },
      ])
    }
  },
)

describe('servers', () => {
  const served = (urls, path) => {
    const { paths, ...document } = documentWith({})
    return {
      ...document,
      servers: urls.map((url) => ({ url, variables: { v: { default: 'v1' } } })),
      paths: { [path]: paths['/'] },
    }
  }
  test.each([
    [['/v1'], '/a', ['/v2'], '/a', ['review']],
    [['https://example.com/{v}'], '/a', ['https://example.com/v2'], '/a', ['review']],
    [['https://a.example/v1'], '/a', ['https://b.example/v1'], '/a', ['safe']],
    [['/v1'], '/a', ['/'], '/v1/a', []],
    [['/v1'], '/a', [], '/v1/a', []],
    [['https://example.com'], '/v1/a', ['https://example.com/{v}/'], '/a', []],
    [['/v1'], '/a', ['/v2', '/v1'], '/a', []],
  ])('%j with %s, then %j with %s: %j', async (oldUrls, oldPath, urls, path, verdicts) => {
    const { changes } = await diff(served(oldUrls, oldPath), served(urls, path))
    expect(changes.map(({ verdict }) => verdict)).toEqual(verdicts)
  })
})

describe('a comparison ends', () => {
  test.each(Object.keys(hardDocuments))('for %s, and finds its one break', async (name) => {
    const { changes } = await diff(...[false, true].map((isChanged) => hardDocuments[name](300, isChanged)))
    const found = name.includes('overlap')
      ? { verdict: 'review', location: 'Root' }
      : { verdict: 'breaking', location: expect.stringMatching(/^S\d\.n$/) }
    expect(changes.filter(({ verdict }) => verdict !== 'safe')).toMatchObject([found])
  })

  test('at the step limit, with review for that place alone', async () => {
    // Eleven keys cannot hold different ones of ten values, but no short argument shows it.
    const keys = [...'abcdefghijk']
    const values = [...Array(10).keys()]
    const alike = keys.flatMap((a, index) =>
      keys
        .slice(0, index)
        .flatMap((b) =>
          values.map((n) => ({ properties: { [a]: { const: n }, [b]: { const: n } }, required: [a, b] })),
        ),
    )
    const holes = {
      type: 'object',
      required: keys,
      properties: Object.fromEntries(keys.map((key) => [key, { enum: values }])),
    }
    const version = (hard, easy, same) => documentWith({ type: 'object', properties: { hard, easy, same } })
    const { changes } = await diff(
      version(holes, { type: 'string' }, { type: 'integer' }),
      version({ anyOf: alike }, { type: 'integer' }, { type: 'number' }),
    )
    const worst = (field) => changes.find(({ location }) => location.includes(`.${field}`)).verdict
    expect(['hard', 'easy', 'same'].map(worst)).toEqual(['review', 'breaking', 'safe'])
    expect(changes.filter(({ location }) => !/\.(hard|easy|same)/.test(location))).toEqual([])
  })
})
