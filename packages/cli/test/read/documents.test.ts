// What other people's documents say in unusual ways, and what OpenAPI 3.2 has added.
import { send } from '@routelock/client'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import { documentWith, jsonReport, routelock, scratch } from '../../../../test/support/cli.ts'
import { answering, json, load, object, ok, ref } from '../../../../test/support/import.ts'
import { listen } from '../../../../test/support/servers.ts'

const text = { type: 'string' }
const whole = { type: 'integer' }

function written(files) {
  const folder = scratch()
  return Object.entries(files).map(([name, content]) => folder.write(name, content))[0]
}

const diff = (before, after) =>
  jsonReport('diff', ...[before, after].map((files) => written(files.paths ? { 'api.json': files } : files)))
const verdictOf = async (before, after) => (await diff(before, after)).changes.map(({ verdict }) => verdict).join()
const withOperation = (get, path = '/', more = {}) => ({
  openapi: '3.2.0',
  paths: { [path]: { get: { operationId: 'read', responses: ok, ...get } } },
  ...more,
})

/** What the imported route gives its caller for an answer. */
async function received({ routes }, body) {
  const url = await listen((_, response) =>
    response.setHeader('content-type', 'application/json').end(JSON.stringify(body)),
  )
  const result = await send(wretch(url), routes.read)
  return result.ok ? result.body : 'refused'
}

async function requested({ routes }, input) {
  const urls = []
  const url = await listen(
    (request, response) => urls.push(decodeURIComponent(request.url)) && response.writeHead(204).end(),
  )
  await send(wretch(url), routes.read, input)
  return urls[0]
}

describe('a discriminator', () => {
  const parent = (more) =>
    object({ kind: text }, { required: ['kind'], discriminator: { propertyName: 'kind', ...more } })
  const child = ($ref, properties) => ({ allOf: [{ $ref }, object(properties)] })
  const PET = '#/components/schemas/Pet'

  const cases = {
    'maps to files that nothing else refers to': (purr) => ({
      'api.json': answering({ $ref: 'pets/pet.json' }),
      'pets/pet.json': parent({ mapping: { Cat: 'cat/index.json', Dog: './dog/index.json#/Dog' } }),
      'pets/cat/index.json': child('../pet.json', { purr }),
      'pets/dog/index.json': { Dog: child('../pet.json', { bark: text }) },
    }),
    'maps the members of a union, in files of one name': (purr) => ({
      'api.json': answering({
        oneOf: [{ $ref: 'a/index.json' }, { $ref: 'b/index.json' }],
        discriminator: { propertyName: 'kind', mapping: { Cat: 'a/index.json', Dog: './b/index.json' } },
      }),
      'a/index.json': object({ kind: text, purr }),
      'b/index.json': object({ kind: text, bark: text }),
    }),
    'has no mapping': (purr) => ({
      'api.json': answering(ref('Pet'), { Pet: parent(), Cat: child(PET, { purr }), Dog: child(PET, { bark: text }) }),
    }),
    'maps only some children': (purr) => ({
      'api.json': answering(ref('Pet'), {
        Pet: parent({ mapping: { Dog: 'Hound' } }),
        Cat: child(PET, { purr }),
        Hound: child(PET, { bark: text }),
      }),
    }),
    'maps a tag to the parent itself': (purr) => ({
      'api.json': answering(ref('Pet'), {
        Pet: parent({ mapping: { Cat: 'Cat', Dog: 'Dog', Pet: 'Pet' } }),
        Cat: child(PET, { purr }),
        Dog: child(PET, { bark: text }),
      }),
    }),
    'maps children that do not extend it': (purr) => ({
      'api.json': answering(ref('Pet'), {
        Pet: parent({ mapping: { Cat: 'A', Dog: 'B' } }),
        A: object({ purr }),
        B: object({ bark: text }),
      }),
    }),
    'is one of Swagger 2, in files': (purr) => ({
      'api.json': {
        swagger: '2.0',
        paths: { '/': { get: { operationId: 'read', responses: { 200: { schema: { $ref: 'pet.json' } } } } } },
        definitions: {
          Cat: { $ref: 'cat.json' },
          Hound: { ...child('pet.json', { bark: text }), 'x-ms-discriminator-value': 'Dog' },
        },
      },
      'pet.json': { ...parent(), discriminator: 'kind' },
      'cat.json': child('pet.json', { purr }),
    }),
  }

  test.each(Object.entries(cases))('that %s keeps the fields of each, and shows a break in one', async (_, filesOf) => {
    const imported = await load(written(filesOf(text)))
    for (const pet of [
      { kind: 'Cat', purr: 'a' },
      { kind: 'Dog', bark: 'b' },
    ])
      expect(await received(imported, pet)).toEqual(pet)
    expect(imported.lost).toEqual([])
    expect(await verdictOf(filesOf(text), filesOf(whole))).toBe('breaking')
  })

  test('with no mapping takes no wrong child for the parent, and stays open to new values', async () => {
    const Pet = { ...parent(), properties: { kind: text, state: { enum: ['a', 'b'] } } }
    const document = answering(ref('Pet'), { Pet, Cat: child(PET, { lives: whole }) })
    const [strict, tolerant] = [await load(document), await load(document, '--tolerant')]
    for (const imported of [strict, tolerant]) {
      expect([await received(imported, { kind: 'Cat', lives: '9' }), imported.lost]).toEqual(['refused', []])
      expect(await received(imported, { kind: 'Pet', state: 'a' })).toEqual({ kind: 'Pet', state: 'a' })
    }
    expect(await received(strict, { kind: 'Cats' })).toEqual({ kind: 'Cats' })
    expect(await received(tolerant, { kind: 'Cats' })).toMatchObject({ unknown: { kind: 'Cats' } })
    expect(await received(tolerant, { kind: 'Cat', state: 'c' })).toEqual({ kind: 'Cat', state: { unknown: 'c' } })
  })

  test('that maps to nothing is reported, and its tag is still read', async () => {
    const imported = await load(
      answering(ref('Pet'), { Pet: parent({ mapping: { cat: 'Cat', dog: 'dog.json' } }), Cat: child(PET, {}) }),
    )
    expect(imported.lost).toEqual([expect.stringContaining("the discriminator's dog.json cannot be found")])
    expect(await received(imported, { kind: 'dog' })).toEqual({ kind: 'dog' })
  })

  test.each([
    [
      'a union',
      (note) => ({
        Pet: { oneOf: [ref('Other'), ref('Cat')], discriminator: { propertyName: 'kind', defaultMapping: 'Other' } },
        Cat: object({ kind: text, purr: text }),
        Other: object({ kind: text, note }),
      }),
    ],
    [
      'a parent',
      (note) => ({
        Pet: { ...parent({ mapping: { Cat: 'Cat' }, defaultMapping: '#/components/schemas/Other' }), required: [] },
        Cat: child(PET, { purr: text }),
        Other: child(PET, { note }),
      }),
    ],
  ])('of %s gives any other tag, or none, to its defaultMapping', async (_, schemasOf) => {
    const [before, after] = [text, whole].map((note) => answering(ref('Pet'), schemasOf(note), '3.2.0'))
    const imported = await load(before)
    for (const pet of [{ kind: 'Cat', purr: 'a' }, { kind: 'fish', note: 'b' }, { note: 'c' }])
      expect(await received(imported, pet)).toEqual(pet)
    expect([imported.lost, await verdictOf(before, after)]).toEqual([[], 'breaking'])
  })
})

describe('a part in the place of another', () => {
  const Pet = object({ name: text })
  const components = {
    schemas: { Pet },
    responses: { Pet: { description: '', content: json(Pet) } },
    parameters: { Pet: { name: 'a', in: 'query', schema: Pet } },
  }
  const answer = (response) => withOperation({ responses: { 200: response } }, '/', { components })

  test.each([
    ['a response for a schema', answer({ content: json({ $ref: '#/components/responses/Pet' }) })],
    ['a parameter for a schema', answer({ content: json({ $ref: '#/components/parameters/Pet' }) })],
    ['a schema for a response', answer(ref('Pet'))],
    ['a schema for a media type', answer({ content: { 'application/json': ref('Pet') } })],
    ['a response of Swagger 2', answer({ description: '', schema: ref('Pet') })],
    [
      'a response for a schema, in Swagger 2',
      {
        swagger: '2.0',
        paths: { '/': { get: { responses: { 200: { schema: { $ref: '#/responses/Pet' } } } } } },
        responses: { Pet: { description: '', schema: Pet } },
      },
    ],
  ])('%s is read as what it holds', async (_, document) => {
    expect(await verdictOf(document, answering(Pet))).toBe('')
  })

  test('and is typed in an import', async () => {
    const imported = await load(answer({ content: json({ $ref: '#/components/responses/Pet' }) }))
    expect([await received(imported, { name: 'a' }), await received(imported, { name: 1 }), imported.lost]).toEqual([
      { name: 'a' },
      'refused',
      [],
    ])
  })

  test.each([
    [{ type: 'null', allOf: [ref('Pet')] }],
    [{ type: 'null', ...ref('Pet') }],
    [{ type: ['null'], oneOf: [ref('Pet')] }],
    [{ allOf: [ref('Pet'), { type: 'null' }] }],
  ])('%j is that or null', async (schema) => {
    expect(await verdictOf(answering(schema, { Pet }), answering({ anyOf: [Pet, { type: 'null' }] }))).toBe('')
  })

  test.each([[{ type: ['object', 'null'], allOf: [ref('Pet')] }], [{ allOf: [ref('Pet'), { type: 'null' }] }]])(
    'so is %j, for import',
    async (schema) => {
      const imported = await load(answering(schema, { Pet }))
      expect([await received(imported, null), await received(imported, { name: 'a' }), imported.lost]).toEqual([
        null,
        { name: 'a' },
        [],
      ])
    },
  )

  test('null beside a schema that allows it is just null', async () => {
    expect(
      await verdictOf(answering({ type: 'null', allOf: [{ type: ['string', 'null'] }] }), answering({ type: 'null' })),
    ).toBe('')
  })
})

describe('a path', () => {
  const withId = (path, schema = whole) =>
    withOperation({ parameters: [{ name: 'id', in: 'path', required: true, schema }] }, path)

  test.each([':id', ':id?', ':id(\\d+)', '<int:id>', '{id:[0-9]{1,9}}', '{id?}', '{*id}', '*id'])(
    'with %s has that param',
    async (spelling) => {
      expect(await verdictOf(withId(`/jobs/${spelling}/log`), withId('/jobs/{id}/log'))).toBe('')
    },
  )

  test.each([
    [withId('/jobs/:id'), 7, '/jobs/7'],
    [withOperation({}, '/jobs/:id'), '7', '/jobs/7'],
    [withId('/jobs/{id}', {}), 7, '/jobs/7'],
    [withId('/jobs/{id}', {}), '007', '/jobs/007'],
    [withId('/jobs/{id}', { type: ['string', 'integer'] }), 7, '/jobs/7'],
    [withId('/jobs/{id}:cancel'), 7, '/jobs/7:cancel'],
  ])('is sent with its params filled in (%#)', async (document, id, url) => {
    expect(await requested(await load(document), { params: { id } })).toBe(url)
  })
})

test('a dangling reference in Swagger 2 costs only the operations that reach it', async () => {
  const get = (more) => ({ get: { responses: ok, ...more } })
  const { operations } = await load({
    swagger: '2.0',
    paths: {
      '/schema': get({ responses: { 200: { schema: { $ref: '#/definitions/Holder' } } } }),
      '/file': get({ responses: { 200: { schema: { $ref: 'gone.json' } } } }),
      '/response': get({ responses: { 200: { $ref: '#/responses/Gone' } } }),
      '/parameter': get({ parameters: [{ $ref: '#/parameters/Gone' }] }),
      '/item': { $ref: '#/x-gone' },
      '/whole': get(),
    },
    definitions: { Holder: object({ a: { $ref: '#/definitions/Gone' } }), Unused: { $ref: '#/definitions/Gone' } },
  })
  expect(operations.filter(({ name }) => name).map(({ route }) => route)).toEqual(['GET /whole'])
  expect(operations.flatMap(({ lost }) => lost)).toEqual(
    [
      '"#/definitions/Gone" points at nothing',
      'gone.json: there is no such file',
      '#/responses/Gone',
      '#/parameters/Gone',
      '#/x-gone',
    ].map((part) => expect.stringContaining(part)),
  )
})

describe('a reference by URI', () => {
  const $self = 'https://example.com/v1/openapi'
  const main = ($ref, schemas = {}) => ({ ...answering({ $ref }, schemas, '3.2.0'), $self })
  const shared = (uri) => ({ openapi: '3.2.0', $self: uri, components: { schemas: { A: whole } } })

  test.each([
    ['to its own $self', { 'api.json': main(`${$self}#/components/schemas/A`, { A: whole }) }],
    ['relative to it', { 'api.json': main('openapi#/components/schemas/A', { A: whole }) }],
    [
      'to a file that lies as its URI does',
      {
        'api.json': main('https://example.com/v1/parts/a#/components/schemas/A'),
        'parts/a.json': shared('https://example.com/v1/parts/a'),
      },
    ],
    [
      'to a neighbour that claims it',
      {
        'api.json': main('https://example.org/common#/components/schemas/A'),
        'b.json': shared('https://example.org/common'),
        'c.json': '$self common {',
      },
    ],
    [
      'to a relative $id',
      { 'api.json': main('https://example.com/v1/s/a', { A: { $id: 's/a', $ref: 'b' }, B: { $id: 's/b', ...whole } }) },
    ],
    [
      'inside a schema with an $id',
      {
        'api.json': {
          ...main('#/components/schemas/A', { A: { $id: 'a', $ref: '#/$defs/n', $defs: { n: whole } } }),
          $defs: { n: text },
        },
      },
    ],
  ])('%s is followed', async (_, files) => {
    expect(await verdictOf(files, answering(whole))).toBe('')
  })

  test('to a security scheme is that scheme', async () => {
    const secured = (name) =>
      withOperation({ security: [{ [name]: [] }] }, '/', {
        components: { securitySchemes: { key: { type: 'http', scheme: 'basic' } } },
      })
    expect(await verdictOf(secured('key'), secured('#/components/securitySchemes/key'))).toBe('')
  })
})

describe('the whole query string', () => {
  const withQuery = (content, more) =>
    withOperation({ parameters: [{ name: 'q', in: 'querystring', content, ...more }] })

  test('as a form has its fields, each in its style', async () => {
    const schema = { allOf: [object({ ids: { type: 'array', items: whole } }), object({ near: object({ x: whole }) })] }
    const imported = await load(
      withQuery({ 'application/x-www-form-urlencoded': { schema, encoding: { ids: { explode: false } } } }),
    )
    expect([await requested(imported, { query: { ids: [1, 2], near: { x: 1 } } }), imported.lost]).toEqual([
      '/?near={"x":1}&ids=1,2',
      [],
    ])
  })

  test('as JSON is compared whatever its name, and import says that it cannot send it', async () => {
    const [before, after] = [text, whole].map((a) => json(object({ a })))
    expect(await verdictOf(withQuery(before), withQuery(before, { name: 'other' }))).toBe('')
    expect(await verdictOf(withQuery(before), withQuery(after))).toBe('breaking')
    const { lost, code } = await load(withQuery(before))
    expect([lost, code.includes('query: z')]).toEqual([
      [expect.stringContaining('"in: querystring" is supported only for a form')],
      false,
    ])
  })
})

test('a schema beside an itemSchema is that of the whole stream', async () => {
  const stream = (media) => withOperation({ responses: { 200: { content: { 'application/jsonl': media } } } })
  const itemSchema = object({ a: whole })
  const list = (more) => stream({ itemSchema, schema: { type: 'array', ...more } })
  expect(await verdictOf(list({ maxItems: 5 }), list({ maxItems: 9 }))).toBe('breaking')
  expect(await verdictOf(list({ items: { required: ['a'] } }), stream({ itemSchema }))).toBe('breaking')
  expect(await verdictOf(stream({ schema: { type: 'array', items: itemSchema } }), stream({ itemSchema }))).toBe('')
  expect((await load(list({ maxItems: 5 }))).lost).toContainEqual(
    expect.stringContaining('"maxItems" of a whole stream is not read'),
  )
})

test('a change behind a reference in a contentSchema is seen', async () => {
  const data = { ...text, contentMediaType: 'application/json', contentSchema: ref('A') }
  const documentOf = (B) => answering(object({ data }), { A: object({ a: ref('A'), b: ref('B') }), B })
  expect(await verdictOf(documentOf(text), documentOf({ ...text, description: 'Words' }))).toBe('')
  expect(await verdictOf(documentOf(text), documentOf(whole))).toBe('review')
})

describe('how a body is spelt', () => {
  const giving = (content) => withOperation({ responses: { 200: { content } } })
  const taking = (content) => ({
    openapi: '3.1.0',
    paths: { '/': { post: { operationId: 'read', requestBody: { content }, responses: ok } } },
  })
  const version = (number, schema = text) => ({ [`application/json; version=${number}`]: { schema } })
  const inXml = (xml, type = 'application/xml') => giving({ [type]: { schema: object({ a: { ...text, xml } }) } })
  const events = (more) => giving({ 'text/event-stream': { schema: object({ a: text }), ...more } })

  test.each([
    ['another version', taking(version(1)), taking(version(2)), 'breaking'],
    ['one more version', taking(version(1)), taking({ ...version(2, whole), ...version(1) }), 'safe'],
    ['another charset', taking({ 'text/plain; charset=a': {} }), taking({ 'text/plain; charset=b': {} }), ''],
    ['an element that becomes an attribute', inXml(), inXml({ attribute: true }), 'breaking'],
    ['another name for it', inXml({ name: 'b' }), inXml({ name: 'c' }), 'breaking'],
    ['the same in other words', inXml({ attribute: true, name: 'a' }), inXml({ nodeType: 'attribute' }), ''],
    ['xml in JSON', inXml({}, 'application/json'), inXml({ name: 'b' }, 'application/json'), ''],
    ['a new end of a stream', events(), events({ 'x-speakeasy-sse-sentinel': '[END]' }), 'breaking'],
  ])('%s', async (_, before, after, verdict) => {
    expect(await verdictOf(before, after)).toBe(verdict)
  })

  test("a request's version is sent, and an answer's is reported", async () => {
    const { routes, lost } = await load(taking(version(2)))
    const types = []
    const url = await listen(
      (request, response) => types.push(request.headers['content-type']) && response.writeHead(204).end(),
    )
    await send(wretch(url), routes.read, { body: 'a' })
    expect([types, lost]).toEqual([['application/json; version=2'], []])
    expect((await load(giving(version(2)))).lost).toEqual([expect.stringContaining('neither sent nor asked for')])
  })
})

describe('what is not read is named', () => {
  const form = (encoding) =>
    withOperation({ requestBody: { content: { 'multipart/form-data': { schema: object({ a: text }), ...encoding } } } })

  test.each([
    [documentWith({ allOf: [object({ a: { ...text, maxlength: 3 } })] }), 'the keyword "maxlength" is not understood'],
    [documentWith({ ...text, $schema: 'https://example.com/own' }), 'the dialect https://example.com/own'],
    [
      { ...answering({ ...ref('A'), required: ['a'] }, { A: object({}) }), openapi: '3.0.3' },
      '"required" beside a $ref is ignored',
    ],
    [withOperation({ requestbody: {} }), '"requestbody" in an operation is not read'],
    [
      withOperation({ parameters: [{ name: 'a', in: 'query', schema: text, allowReserved: true }] }),
      '"allowReserved" is not read',
    ],
    [
      {
        swagger: '2.0',
        paths: {
          '/': {
            get: {
              parameters: [{ name: 'a', in: 'query', type: 'array', items: text, collectionFormat: 'tsv' }],
              responses: ok,
            },
          },
        },
      },
      '"collectionFormat: tsv" in a parameter is not read',
    ],
    [form({ prefixEncoding: [] }), '"prefixEncoding" in a media type is not read'],
    [form({ encoding: { a: { headers: {} } } }), '"headers" in an encoding is not read'],
    [
      form({ encoding: { a: { contentType: 'application/xml' } } }),
      '"contentType: application/xml" in an encoding is not read',
    ],
  ])('by import and by diff (%#)', async (document, words) => {
    const { lost, source } = await load(document)
    expect(lost).toContainEqual(expect.stringContaining(words))
    expect(await routelock('diff', source, source)).toMatchObject({ code: 0, stderr: expect.stringContaining(words) })
  })

  test('for each operation that reaches it, and no other', async () => {
    const get = (schema) => ({ get: { responses: { 200: { content: json(schema) } } } })
    const schemas = { A: object({ b: ref('B') }), B: object({ a: ref('A') }, { odd: true }) }
    const paths = { '/a': get(ref('A')), '/b': get(ref('B')), '/c': get({ ...text, 'x-own': 1, xml: {} }) }
    const { operations } = await load({ openapi: '3.1.0', paths, components: { schemas } })
    const note = '#/components/schemas/B: the keyword "odd" is not understood'
    expect(operations.map(({ lost }) => lost)).toEqual([[note], [note], []])
  })
})
