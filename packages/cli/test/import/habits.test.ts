// What the documents of other languages' generators say, as any import reads it.
import { send } from '@routelock/client'
import { sampleReply } from '@routelock/mock'
import { expect, test } from 'vitest'
import { jsonReport } from '../../../../test/support/cli.ts'
import { answering, compileErrors, json, load, object, ok, ref } from '../../../../test/support/import.ts'
import { scripted } from '../../../../test/support/scripted.ts'

const text = { type: 'string' }
const posting = (operation, path = '/') => ({
  openapi: '3.2.0',
  paths: { [path]: { post: { operationId: 'make', responses: ok, ...operation } } },
})

test("another language's pattern is translated, or else unchecked and reported", async () => {
  const translated = [
    ["^[\\p{L}\\' ]+$", "Zoë O'Neil", 'p{L}'],
    ['^\\p{Alnum}+$', 'ab1', 'p{Alnum}'],
    ['\\A[a-z]+\\z', 'abc', 'Aabcz1'],
    ['\\Aa\\Z', 'a\n', 'ab'],
    ['^[[:alpha:]]+$', 'Zoe', 'a]'],
    ['^[[:digit:][:upper:]_-]+$', 'A_1-', 'a'],
    ['^[\\w-.\\pL]+\\@$', 'é-.@', ' @'],
    ['^\\p{IsLatin}\\p{Han}\\x{41}$', 'a用A', 'aaA'],
    ['^\\Qa.b\\E(?P<n>c){,2}$', 'a.bcc', 'axb'],
    ['/^a\\/b$/', 'a/b', 'ab'],
    ['^a\\-b\\_$', 'a-b_', 'ab'],
  ]
  const unchecked = ['^\\h+$', '^[a-z&&[^b]]$', '^[a-z-[aeiou]]$', '(?i)^a$', '^a++$', '^\\p{InGreek}$', '/^a$/i']
  const patterns = [...translated.map(([pattern]) => pattern), ...unchecked]
  const fields = Object.fromEntries(patterns.map((pattern, index) => [`p${index}`, { ...text, pattern }]))
  const { routes, operations } = await load(answering(object(fields)))
  const passes = (index, value) => routes.read.responses[200].safeParse({ [`p${index}`]: value }).success
  for (const [index, [pattern, good, bad]] of translated.entries())
    expect([pattern, passes(index, good), passes(index, bad)]).toEqual([pattern, true, false])
  const rest = unchecked.map((_, index) => translated.length + index)
  expect(rest.filter((index) => !passes(index, '!'))).toEqual([])
  expect(operations[0].lost).toEqual(rest.map((index) => expect.stringContaining(`.p${index}: a pattern`)))
})

test('text that looks like code stays text, and names in any script stay', async () => {
  const lookalike = "z.date( Id `a` \0z \x01Id /* '"
  const query = {
    a: { ...text, pattern: "^a'\0b$" },
    id: ref('Id'),
    b: { ...text, pattern: '^b/$' },
    greeting: { ...text, default: 'Hello {name}' },
    odd: { enum: [lookalike, 'b'], default: lookalike, description: lookalike },
  }
  const names = ['用户', '订单', 'Пользователь', 'User情報', '🙂']
  const schemas = { Id: text, ...Object.fromEntries(names.map((name) => [name, object({ id: ref('Id') })])) }
  const fields = { ...Object.fromEntries(names.map((name) => [name, ref(name)])), ...query }
  const { routes, lost, code, index } = await load(answering(object(fields), schemas))
  expect([lost, code.includes('prefault')]).toEqual([[], false])
  if (process.env.LONG_RUN) expect(compileErrors([index])).toEqual([])
  expect(routes.read.responses[200].parse({ a: "a'\0b" })).toEqual({
    a: "a'\0b",
    greeting: 'Hello {name}',
    odd: lookalike,
  })
  expect(Object.keys(routes).sort()).toEqual([...names.slice(0, 4), 'U1f642', 'Id', 'read'].sort())
})

const file = { ...text, format: 'binary' }
const Stored = object({ id: text }, { required: ['id'] })

test.each([
  [{ oneOf: [file, text] }, 'file-1', 'file-1'],
  [{ ...text, oneOf: [{ format: 'binary' }, { format: 'uri' }] }, 'https://a.test/', 'https://a.test/'],
  [{ anyOf: [file, Stored] }, { id: 'a' }, '{"id":"a"}'],
  [{ type: 'array', items: { oneOf: [Stored, file] } }, { id: 'a' }, '{"id":"a"}'],
])('a multipart field is a file or a reference: %#', async (schema, reference, written) => {
  const content = { 'multipart/form-data': { schema: object({ photo: schema }, { required: ['photo'] }) } }
  const { routes, lost } = await load(posting({ requestBody: { required: true, content } }))
  const { http, requests } = await scripted([204])
  for (const photo of [new File(['bytes'], 'a.png'), reference])
    await send(http, routes.make, { body: { photo: schema.items ? [photo] : photo } }).orThrow()
  const [upload, other] = await Promise.all(
    requests.map(async ({ body, headers }) => (await new Response(body, { headers }).formData()).get('photo')),
  )
  expect([lost, upload.name, other]).toEqual([[], 'a.png', written])
})

test('headers and cookies travel as HTTP has them', async () => {
  const headers = {
    Location: { required: true, schema: { ...text, format: 'url' } },
    'Last-Modified': { schema: { ...text, format: 'date-time' } },
    ETag: { schema: { ...text, format: 'uuid' } },
  }
  const parameters = [
    { name: 'raw', in: 'cookie', style: 'cookie', schema: text },
    { name: 'usual', in: 'cookie', schema: text },
  ]
  const { routes, lost, source, index } = await load(posting({ parameters, responses: { 201: { headers }, ...ok } }))
  const sent = { location: '/n/1', 'last-modified': 'Fri, 01 Jan 2027 00:00:00 GMT', etag: 'W/"1"' }
  const { http, requests } = await scripted([201, '', sent])
  const result = await send(http, routes.make, { cookies: { raw: 'ab+/c==', usual: 'a+' } })
  expect([result.headers, requests[0].headers.cookie]).toEqual([sent, 'raw=ab+/c==; usual=a%2B'])
  expect([lost, (await jsonReport('diff', source, index)).changes]).toEqual([
    [expect.stringContaining('thrown away')],
    [],
  ])
})

test('a param of any type takes a number, and keeps text as it is', async () => {
  const parameters = [
    { name: 'a', in: 'path', required: true, schema: {} },
    { name: 'b', in: 'path', required: true, schema: { oneOf: [{ type: 'integer' }, text] } },
    { name: 'c', in: 'query', schema: {} },
    { name: 'd', in: 'header', schema: {} },
  ]
  const { routes, lost } = await load(posting({ parameters }, '/{a}/{b}'))
  const { http, requests } = await scripted([204])
  await send(http, routes.make, { params: { a: 7, b: '007' }, query: { c: 7 }, headers: { d: true } }).orThrow()
  await send(http, routes.make, { params: { a: '007', b: 7 }, query: { c: 'x' } }).orThrow()
  expect([lost, requests.map(({ url }) => url)]).toEqual([[], ['/7/007?c=7', '/007/7?c=x']])
  expect((await send(http, routes.make, { params: { a: 1 } })).status).toBe('invalid-request')
})

test('closed objects in an allOf are one, and the report says so', async () => {
  const closed = (key) => object({ [key]: text }, { required: [key], additionalProperties: false })
  const { routes, operations } = await load(answering({ allOf: [ref('A'), closed('b')] }, { A: closed('a') }))
  const values = [{ a: '', b: '' }, { a: '' }, { a: '', b: '', c: '' }]
  expect(values.map((value) => routes.read.responses[200].safeParse(value).success)).toEqual([true, false, false])
  expect(operations[0]).toMatchObject({ refuses: [], lost: [expect.stringContaining('accepts the keys of the other')] })
})

test('--dates gives a Date for each date-time, and for nothing else', async () => {
  const time = { ...text, format: 'date-time' }
  const noon = '2027-01-01T12:00:00.000Z'
  const Event = object(
    {
      at: { ...ref('Time'), examples: [noon] },
      until: { ...time, type: ['string', 'null'] },
      seen: { type: 'array', items: time },
      first: { ...time, default: noon },
      day: { ...text, format: 'date' },
      byTime: { type: 'object', propertyNames: time, additionalProperties: text },
      next: ref('Event'),
    },
    { required: ['at'] },
  )
  const document = posting({
    parameters: [{ name: 'since', in: 'query', schema: time }],
    requestBody: { content: json(ref('Event')) },
    responses: { 200: { content: json(ref('Event')) } },
  })
  const imported = await load({ ...document, components: { schemas: { Event, Time: time } } }, '--dates')
  const { routes, lost, index, source } = imported
  const wire = { at: noon, until: null, seen: [noon], day: '2027-01-01', byTime: { [noon]: 'a' } }
  const { http, requests } = await scripted([200, JSON.stringify(wire)])
  const at = new Date(noon)
  const body = { ...wire, at, seen: [at] }
  expect(await send(http, routes.make, { query: { since: at }, body }).orThrow()).toEqual({ ...body, first: at })
  expect([decodeURIComponent(requests[0].url), JSON.parse(requests[0].body)]).toEqual([`/?since=${noon}`, wire])
  expect([lost, (await jsonReport('diff', source, index)).verdict]).toEqual([[], 'safe'])
  if (process.env.LONG_RUN) expect(compileErrors([index])).toEqual([])
  expect((await sampleReply(routes.make, 200)).body.at).toEqual(at)
})

test('a field may extend the schema that holds it', async () => {
  const Node = object({ parent: { allOf: [ref('Node'), object({ depth: { type: 'integer' } })] } })
  const { routes, lost } = await load(answering(ref('Node'), { Node }))
  const nested = (depth) => ({ parent: { parent: { parent: { depth } } } })
  expect([lost, routes.Node.parse(nested(1)), routes.Node.safeParse(nested('1')).success]).toEqual([
    [],
    nested(1),
    false,
  ])
})

test('an optional key that every object inherits is reported', async () => {
  const { operations } = await load(answering(object({ constructor: text })))
  expect(operations[0].refuses).toContainEqual(expect.stringContaining('every object inherits this key'))
})
