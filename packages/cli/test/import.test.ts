import { existsSync, globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { CORPUS, documentWith, jsonReport, routelock, scratch } from '../../../test/support/cli.ts'

function compileErrors(files) {
  const options = {
    strict: true,
    noUnusedLocals: true,
    declaration: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    skipLibCheck: true,
    types: [],
  }
  return ts
    .getPreEmitDiagnostics(ts.createProgram(files, options))
    .map(
      ({ file, start, messageText }) =>
        `${file?.text.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 300)}`,
    )
}

/** Imports a document. Both ways round, the result may differ from it only in operations that were listed. */
async function importFaithfully(source, out) {
  const { operations } = await jsonReport('import', source, '--out', out)
  const index = join(out, 'index.ts')
  const listed = operations.filter(({ lost }) => lost.length).map(({ route }) => route)
  if (operations.some(({ name }) => name))
    for (const pair of [
      [source, index],
      [index, source],
    ]) {
      const { changes } = await jsonReport('diff', ...pair)
      const unlisted = changes.filter(
        ({ verdict, routes }) => verdict !== 'safe' && !routes.every((route) => listed.includes(route)),
      )
      expect(
        unlisted.map(({ location, message, witness }) => [
          pair[0],
          location,
          message,
          JSON.stringify(witness)?.slice(0, 200),
        ]),
      ).toEqual([])
    }
  const code = globSync(join(out, '*.ts'))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n')
  return { operations, listed, index, code }
}

describe.skipIf(!CORPUS)('published documents', () => {
  test('each imports, compiles under strict, and matches its source but for what is listed', async () => {
    const folder = scratch()
    const sources = globSync(join(CORPUS, 'openapi/**/*.{json,yaml,yml}'))
    const indexes = []
    expect(sources.length).toBeGreaterThan(15)
    for (const source of sources) {
      const { operations, listed, index } = await importFaithfully(source, join(folder.path, `${indexes.length}`))
      indexes.push(index)
      if (!source.endsWith('discord/new.json')) continue
      process.stdout.write(
        `\nDiscord: ${operations.length - listed.length} of ${operations.length} operations with nothing lost\n`,
      )
      expect(1 - listed.length / operations.length).toBeGreaterThanOrEqual(0.95)
    }
    expect(compileErrors(indexes)).toEqual([])
  }, 300_000)
})

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties, more = {}) => ({ type: 'object', properties, ...more })
const json = (schema) => ({ 'application/json': { schema } })
const ok = { 204: { description: '' } }

async function importDocument(paths, schemas = {}) {
  const folder = scratch()
  const imported = await importFaithfully(
    folder.write('api.json', { openapi: '3.1.0', paths, components: { schemas } }),
    join(folder.path, 'out'),
  )
  expect(compileErrors([imported.index])).toEqual([])
  return { ...imported, out: join(folder.path, 'out') }
}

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
  const { code, listed, out } = await importDocument(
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
  expect(listed).toEqual([])
  expect(existsSync(join(out, 'pet-store.ts'))).toBe(true)
  for (const expected of [
    "/** Any pet */\nexport const Pet = z.discriminatedUnion('kind'",
    '...Base.shape',
    'export const BaseInput',
    'z.lazy(() => Tree)',
    'z.xor(',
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
  [{ requestBody: { content: { ...json({}), 'application/xml': {} } } }, 'only application/json is carried over'],
  [{ parameters: [{ name: 'a', in: 'cookie', schema: {} }] }, 'cookies'],
  [
    { parameters: [{ name: 'a', in: 'query', style: 'pipeDelimited', schema: { type: 'array' } }] },
    'query.a: its style (pipeDelimited)',
  ],
  [{ responses: { '2XX': {} } }, 'stands for 200 only'],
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
