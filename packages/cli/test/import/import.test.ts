import { existsSync, globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { documentWith, routelock, scratch } from '../../../../test/support/cli.ts'
import { importDocument, json, object, ok, ref } from '../../../../test/support/import.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

test('schemas come out as a person would write them', async () => {
  const schemas = {
    Pet: {
      description: 'Any pet',
      oneOf: [ref('Cat'), ref('Dog')],
      discriminator: { propertyName: 'kind', mapping: { cat: 'Cat', dog: 'Dog' } },
    },
    Base: object({ id: { type: 'integer', readOnly: true }, kind: { type: 'string' } }, { required: ['id', 'kind'] }),
    Cat: { allOf: [ref('Base'), object({ lives: { type: 'integer', maximum: 9, default: 9 } })] },
    Dog: {
      allOf: [ref('Base'), object({ tricks: { type: 'array', items: { enum: ['sit', 'stay'] }, uniqueItems: true } })],
    },
    Tree: object({
      size: { type: 'number', default: 1 },
      children: { type: 'array', items: ref('Tree') },
      pair: { type: 'array', prefixItems: [ref('Pet'), { type: 'null' }], items: false, minItems: 1 },
    }),
    Odd: object({
      either: { oneOf: [{ type: 'integer' }, { type: 'number', minimum: 0 }] },
      map: {
        type: 'object',
        additionalProperties: { type: ['string', 'null'], pattern: '^a/b$' },
        propertyNames: { maxLength: 3 },
        maxProperties: 2,
      },
      fixed: { const: { a: [1] } },
    }),
  }
  const ids = {
    name: 'ids',
    in: 'query',
    required: true,
    explode: false,
    schema: { type: 'array', items: { type: 'integer' } },
  }
  const filter = { name: 'filter', in: 'query', style: 'deepObject', schema: object({ a: { type: 'boolean' } }) }
  const upload = { 'multipart/form-data': { schema: object({ file: { type: 'string', format: 'binary' } }) } }
  const { code, operations, out } = await importDocument(
    {
      '/pets/{pet-id}': {
        put: {
          tags: ['Pet store'],
          parameters: [ids, filter],
          requestBody: { required: true, content: json(ref('Pet')) },
          responses: { 200: { content: json(ref('Tree')) }, '4XX': { content: json(ref('Odd')) } },
        },
      },
      '/files': {
        post: {
          operationId: 'upload_file',
          requestBody: { content: upload },
          responses: {
            200: { content: { 'image/png': {} } },
            201: { content: { 'text/csv': { schema: { type: 'string' } } } },
          },
        },
      },
    },
    schemas,
  )
  expect(operations.flatMap(({ lost }) => lost)).toEqual([])
  expect(existsSync(join(out, 'pet-store.ts'))).toBe(true)
  for (const expected of [
    "/** Any pet */\nexport const Pet = z.discriminatedUnion('kind'",
    '...Base.shape',
    'export const BaseInput',
    'z.lazy(() => Tree)',
    'z.union([z.int(), z.number().min(0)])',
    'commaSeparated(z.array(z.int()).min(1))',
    "({ 'pet-id': petId }) =>",
    'export const uploadFile',
    'multipart(',
    "binary({ contentType: 'image/png' })",
    "text({ contentType: 'text/csv' })",
  ])
    expect(code).toContain(expected)
})

test.each([
  [{ requestBody: { content: json({ type: 'string', not: { const: 'a' } }) } }, 'request body: "not" is not checked'],
  [
    { requestBody: { content: json(object({ a: { type: 'string', format: 'time' } })) } },
    'request body.a: the format "time" is not checked',
  ],
  [{ requestBody: { content: json(object({ a: { type: 'integer', default: 'x' } })) } }, 'its default is left out'],
  [
    { requestBody: { content: json({ type: 'object', patternProperties: { '^a': { type: 'integer' } } }) } },
    '"patternProperties" is not checked',
  ],
  [{ requestBody: { content: { 'application/xml': { schema: object({}) } } } }, 'application/xml is not checked'],
  [{ requestBody: { content: json({ type: 'integer', minimum: 2, maximum: 1 }) } }, 'it accepts nothing'],
  [{ requestBody: { content: json({ type: 'string', enum: [] }) } }, 'its empty "enum" accepts nothing'],
  [{ responses: { 101: {}, ...ok } }, '101 response: this status cannot be declared'],
  [
    { parameters: [{ name: 'a', in: 'query', style: 'pipeDelimited', schema: { type: 'array' } }] },
    'query.a: its style (pipeDelimited)',
  ],
  [{ responses: { '2XX': {} } }, 'stands for 200, 201, 202, 204'],
])('what cannot be carried over is listed (%#)', async (operation, loss) => {
  const folder = scratch()
  const source = folder.write('api.json', {
    openapi: '3.1.0',
    paths: { '/a': { post: { responses: ok, ...operation } } },
  })
  const { stdout } = await routelock('import', source, '--out', join(folder.path, 'out'))
  expect(stdout).toMatch(/^POST \/a\n {2}/)
  expect(stdout).toContain(loss)
  expect((await routelock('openapi', join(folder.path, 'out/index.ts'))).code).toBe(0)
})

test('names and descriptions cannot become code', async () => {
  const attack = '\'"`*/ globalThis.ran = true /*\n\u2028\\ $' + '{globalThis.ran = true} // @ts-nocheck'
  const plain = "`+(globalThis.ran=true)+`$'"
  const schema = object({
    [attack]: { description: attack, enum: [attack, 'b'], default: attack },
    p: { type: 'string', pattern: '/;globalThis.ran=true;/\n', format: attack },
  })
  const parameters = [
    { name: plain, in: 'path', schema: { type: 'string' } },
    { name: attack, in: 'query', description: attack, schema: { type: 'string' } },
  ]
  const operation = (operationId) => ({
    operationId,
    summary: attack,
    description: attack,
    tags: ['../../escape', attack],
    parameters,
    responses: { 200: { content: json(ref('z')) } },
  })
  const { out, code } = await importDocument(
    { [`/${plain}/{${plain}}`]: { get: operation(attack), put: operation('class'), post: operation('class') } },
    { z: schema },
  )
  expect(globalThis.ran).toBeUndefined()
  expect(globSync('*', { cwd: out }).sort()).toEqual(['escape.ts', 'index.ts', 'schemas.ts'])
  expect(code).toContain('export const classRoute2')
})

test('files are not overwritten unasked', async () => {
  const folder = scratch()
  const args = ['import', folder.write('api.json', documentWith({ type: 'string' })), '--out', folder.path]
  const index = folder.write('index.ts', 'mine')
  expect(await routelock(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') })
  expect([readFileSync(index, 'utf8'), existsSync(join(folder.path, 'routes.ts'))]).toEqual(['mine', false])
  expect((await routelock(...args, '--force')).code).toBe(0)
  expect(readFileSync(index, 'utf8')).toContain('export *')
})
