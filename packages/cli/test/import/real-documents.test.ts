import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { send } from '@routelock/client'
import { sampleReply } from '@routelock/mock'
import { toOpenApi } from '@routelock/openapi'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { jsonReport, routelock, scratch } from '../../../../test/support/cli.ts'
import { answering, compileErrors, json, load, object, ok, ref } from '../../../../test/support/import.ts'
import { get } from '../../../../test/support/routes.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'
import { scripted } from '../../../../test/support/scripted.ts'

sampleInQuickRun()

const text = { type: 'string' }
const withOperation = (operation, method = 'get') => ({
  openapi: '3.1.0',
  paths: { '/': { [method]: { operationId: 'read', responses: ok, ...operation } } },
})
const answer = async (route, ...reply) => send((await scripted(reply)).http, route)

describe('--tolerant', () => {
  test('takes null where a field is optional, says so in the types, and lets a request send it back', async () => {
    const Issue = object(
      { id: { type: 'integer' }, due: { ...text, format: 'date-time' }, next: ref('Issue') },
      { required: ['id'] },
    )
    const operation = {
      requestBody: { content: json(ref('Issue')) },
      responses: { 200: { content: json(ref('Issue')) } },
    }
    const { routes, lost, index } = await load(
      { ...withOperation(operation, 'put'), components: { schemas: { Issue } } },
      '--tolerant',
    )
    const body = { id: 1, due: null, next: { id: 2, due: '2027-01-01T10:00:00', next: null } }
    expect([lost, (await answer(routes.read, 200, JSON.stringify(body))).body]).toEqual([[], body])
    for (const wrong of ['{"id":null}', '{"id":1,"due":1}'])
      expect((await answer(routes.read, 200, wrong)).status).toBe('invalid-response')
    expect([null, body.next.due, 1].map((due) => routes.read.body.schema.safeParse({ id: 1, due }).success)).toEqual([
      true,
      true,
      false,
    ])
    const usage = scratch().write(
      'usage.ts',
      `import type { Issue } from '${index.replace(/ts$/, 'js')}'\nexport const issue: Issue = { id: 1, due: null }`,
    )
    expect(compileErrors([usage])).toEqual([])
  })

  test('reads a body that the document does not describe, which is otherwise reported', async () => {
    const document = withOperation({ responses: { 200: { description: '' } } })
    const [strict, { routes, lost }] = [await load(document), await load(document, '--tolerant')]
    expect([strict.lost, lost]).toEqual([[expect.stringContaining('thrown away')], []])
    const read = async (body, type) => (await answer(routes.read, 200, body, { 'content-type': type })).body
    expect([await read('[1]', 'application/json'), await read('[1]', 'text/csv'), await read('', 'text/csv')]).toEqual([
      [1],
      '[1]',
      undefined,
    ])
    expect(await read('abc', 'image/png')).toMatchObject({ size: 3, type: 'image/png' })
  })

  test('reads a file under its own type', async () => {
    const content = { 'application/octet-stream': { schema: { ...text, format: 'binary' } } }
    const { routes, lost } = await load(withOperation({ responses: { 200: { content } } }), '--tolerant')
    expect([lost, (await answer(routes.read, 200, 'a', { 'content-type': 'image/png' })).body.type]).toEqual([
      [],
      'image/png',
    ])
  })
})

test('text with a media type is a file in a multipart body, and stays text in JSON', async () => {
  const file = { ...text, contentMediaType: 'application/octet-stream' }
  const Upload = object({ one: file, many: { type: 'array', items: file }, maybe: { anyOf: [file, { type: 'null' }] } })
  const content = { 'multipart/form-data': { schema: ref('Upload') }, ...json(object({ bytes: file })) }
  const { code, lost } = await load({
    ...withOperation({ requestBody: { content } }, 'post'),
    components: { schemas: { Upload } },
  })
  expect([lost, code.match(/z\.file\(\)/g).length, code.includes('bytes: z.string()')]).toEqual([[], 3, true])
})

test.each([
  ['a field', answering(object({ colour: { ...text, example: 'teal' } }, { required: ['colour'] }))],
  [
    'a reference',
    answering(object({ colour: { ...ref('Name'), examples: ['teal'] } }, { required: ['colour'] }), { Name: text }),
  ],
  [
    'a body',
    withOperation({
      responses: {
        200: {
          content: {
            'application/json': { schema: object({ colour: text }), examples: { a: { value: { colour: 'teal' } } } },
          },
        },
      },
    }),
  ],
])('mocks use the example of %s', async (_, document) => {
  expect((await sampleReply((await load(document)).routes.read, 200)).body).toEqual({ colour: 'teal' })
})

test('in YAML, the members of a string enum are as written', async () => {
  const document = JSON.stringify(answering({ ...text, enum: 'LIST' })).replace('"LIST"', '[1.0, 2.10, true, latest]')
  const { routes, lost } = await load(scratch().write('api.yaml', document))
  expect([routes.read.responses[200].options, lost]).toEqual([
    expect.arrayContaining(['1.0', '2.10', 'true', 'latest']),
    [],
  ])
})

test('a default of {} on an object with defaults of its own is no loss', async () => {
  const schema = object({ options: object({ size: { type: 'integer', default: 1 } }, { default: {} }) })
  const { routes, lost } = await load(
    withOperation(
      { requestBody: { required: true, content: json(schema) }, responses: { 200: { content: json(schema) } } },
      'post',
    ),
  )
  expect([lost, routes.read.body.parse({})]).toEqual([[], { options: { size: 1 } }])
})

test('--force removes the files that an earlier import wrote, and no others', async () => {
  const folder = scratch()
  const importing = (...paths) =>
    folder.cli(
      'import',
      folder.write('api.json', {
        openapi: '3.1.0',
        paths: Object.fromEntries(paths.map((path) => [path, { get: { responses: ok } }])),
      }),
      '--out',
      'out',
      '--force',
    )
  await importing('/pets', '/users')
  folder.write('out/mine.ts', readFileSync(join(folder.path, 'out/users.ts')))
  await importing('/pets')
  expect(readdirSync(join(folder.path, 'out'))).toEqual(['index.ts', 'mine.ts', 'pets.ts'])
})

test('an export has a string for the rest of a path and a mapping for a union, and imports as it was', async () => {
  const [A, B] = ['a', 'b'].map((kind) => z.object({ kind: z.literal(kind) }))
  const numbered = z.discriminatedUnion('n', [z.object({ n: z.literal(1) }), z.object({ n: z.literal(2) })])
  const read = get({
    params: z.object({ path: z.array(z.string()) }),
    path: ({ path }) => `/files/${path.join('/')}`,
    responses: { 200: z.discriminatedUnion('kind', [A, B]), 201: numbered },
  })
  const document = JSON.parse(JSON.stringify(await toOpenApi({ read, A, B })))
  const { parameters, responses } = document.paths['/files/{path}'].get
  const [named, other] = [200, 201].map((status) => responses[status].content['application/json'].schema.discriminator)
  expect([parameters[0].schema.type, named, other]).toEqual([
    'string',
    { propertyName: 'kind', mapping: { a: ref('A').$ref, b: ref('B').$ref } },
    undefined,
  ])
  expect(await load(document)).toMatchObject({ lost: [], code: expect.stringContaining("path.join('/')") })
})

describe('an overlay', () => {
  const Pet = object(
    {
      "it's": text,
      tags: { type: 'array', items: { ...text, enum: ['a'] } },
      age: { type: 'integer', maximum: 9 },
      name: text,
    },
    { required: ['name', 'age'] },
  )
  const document = answering(ref('Pet'), { Pet })
  const overlayOf = (...actions) => scratch().write('fixes.yaml', { overlay: '1.0.0', actions })
  const PET = '$.components.schemas.Pet'

  test('updates and removes, file after file, in import and in diff', async () => {
    const first = overlayOf({ target: `${PET}.required[*]`, remove: true }, { target: '$..enum', update: 'b' })
    const second = overlayOf({ target: `${PET}.properties["it's"]`, update: { type: 'boolean' } })
    const flags = ['--overlay', first, '--overlay', second]
    const { routes, source, index } = await load(document, ...flags)
    const pet = { "it's": true, tags: ['a', 'b'] }
    expect(routes.Pet.parse(pet)).toEqual(pet)
    expect([
      (await jsonReport('diff', source, index, ...flags)).code,
      (await jsonReport('diff', source, index)).code,
    ]).toEqual([0, 1])
  })

  test.each([
    [{ target: '$.nothing', remove: true }, 'fixes.yaml#/actions/0/target: $.nothing matches nothing'],
    [{ target: '$[', remove: true }, 'fixes.yaml#/actions/0/target: this is not valid JSONPath'],
    [{ target: PET }, 'fixes.yaml#/actions/0: expected "update"'],
    [{ target: PET, update: 1 }, 'fixes.yaml#/actions/0/update: the target is an object'],
  ])('%j is an error, and nothing is written', async (action, message) => {
    const folder = scratch()
    const { code, stderr } = await folder.cli(
      'import',
      folder.write('api.json', document),
      '--out',
      'out',
      '--overlay',
      overlayOf(action),
    )
    expect([code, stderr, existsSync(join(folder.path, 'out'))]).toEqual([2, expect.stringContaining(message), false])
  })

  test.each([
    [200, { name: 'a', age: 1, "it's": null }],
    [200, { age: 1 }],
    [200, { name: 'a', age: 10 }],
    [200, { name: 1, age: 1 }],
    [200, { name: 'a', age: 1, tags: ['a', 'new'] }],
    [404, {}],
  ])('from verify settles %i %j', async (status, body) => {
    const { url } = await scripted([status, JSON.stringify(body)])
    const args = ['verify', scratch().write('api.json', document), '--url', url]
    const [, line] = /overlay +(- .*)/.exec((await routelock(...args)).stdout)
    const overlay = scratch().write('fixes.yaml', `overlay: 1.0.0\nactions:\n  ${line}\n`)
    expect(await routelock(...args, '--overlay', overlay)).toMatchObject({ code: 0 })
  })
})
