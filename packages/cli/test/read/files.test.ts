// Files as people save them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { toOpenApi } from '@routelock/openapi'
import { describe, expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import * as z from 'zod'
import { BIN, documentWith, jsonReport, routelock, routeModule, run, scratch } from '../../../../test/support/cli.ts'
import { load } from '../../../../test/support/import.ts'
import { post } from '../../../../test/support/routes.ts'

const inYaml = (schema, more = '', version = 'openapi: 3.1.0') => `${version}
x-values: &values [1.0, 1.10, 007]
x-text: { type: string }
paths:
  /:
    post:
      requestBody: { required: true, content: { application/json: { schema: ${schema} } } }
      responses: { 204: { description: '' } }
${more}`

async function changesFrom(text, schema) {
  const folder = scratch()
  return (await jsonReport('diff', folder.write('a.yaml', text), folder.write('b.json', documentWith(schema)))).changes
}

const failureOf = async (name, content) => {
  const file = scratch().write(name, content)
  const { code, stderr } = await routelock('diff', file, file)
  return code === 2 ? stderr : `exit code ${code}`
}

describe('YAML', () => {
  const type = 'string'
  const written = ['1.0', '1.10', '007']

  // The tag at the end is one that only the second parser takes.
  describe.each(['', 'x-arn: !Sub arn'])('text stays as it is written (%j)', (more) => {
    test.each([
      ['{ type: string, enum: *values }', { type, enum: written }],
      ["{ type: [string, 'null'], enum: [1.0, 1.10, 007, null] }", { enum: [...written, null] }],
      ["{ $ref: '#/x-text', enum: *values }", { type, enum: written }],
      ['{ type: string, oneOf: [{ const: 1.0 }, { const: 1.10 }, { const: 007 }] }', { type, enum: written }],
      [
        '{ type: string, enum: [True, NULL, 0x1F, 1e3, .inf, 12345678901234567890] }',
        { enum: 'True NULL 0x1F 1e3 .inf 12345678901234567890'.split(' ') },
      ],
      ['{ type: string, pattern: 1.10 }', { type, pattern: '1.10' }],
      [
        '{ required: [007, 1.10], properties: { 007: {}, 1.10: {}, 1.1: {} } }',
        { required: ['007', '1.10'], properties: { '007': {}, '1.10': {}, 1.1: {} } },
      ],
      ['{ type: number, enum: *values }', { enum: [1, 1.1, 7] }],
      ['{ type: [string, number], enum: *values }', { enum: [1, 1.1, 7] }],
      ['{ <<: { type: string, maxLength: 1 }, maxLength: 2 }', { type, maxLength: 2 }],
    ])('%s', async (schema, same) => {
      expect(await changesFrom(inYaml(schema, more), same)).toEqual([])
    })
  })

  test('numbers that version 1.1 reads otherwise are reported', async () => {
    const { lost } = await load(scratch().write('api.yaml', inYaml('{ type: integer, enum: [1_000, 010, 05] }')))
    expect(lost.toSorted()).toEqual(
      ['"1_000" in an enum is text', '010 in an enum is read as 10'].map((words) => expect.stringContaining(words)),
    )
  })

  test('text stays in the defaults of lists and objects, under an overlay too', async () => {
    const folder = scratch()
    const fields = `{ a: { type: array, items: { type: string }, default: *values }, b: { properties: { c: { type: string } }, default: { c: 1.10 } }, d: { type: string, enum: *values } }`
    const actions = '[{ target: "$..d.enum[0]", remove: true }, { target: $..d.enum, update: 2.0 }]'
    const overlay = folder.write('fixes.yaml', `overlay: 1.1.0\nactions: ${actions}`)
    const { code, lost } = await load(
      folder.write('api.yaml', inYaml(`{ properties: ${fields} }`)),
      '--overlay',
      overlay,
    )
    for (const part of ["['1.0', '1.10', '007']", "{ c: '1.10' }", "['1.10', '007', '2.0']"])
      expect(code).toContain(part)
    expect(lost).toEqual([])
  })

  test('text stays in the values and names of Swagger 2', async () => {
    const parameter = '{ name: 007, in: query, type: string, enum: [1.0, 1.10], default: 1.10 }'
    const text = `swagger: 2.0\npaths: { /: { get: { parameters: [${parameter}], responses: { 204: {} } } } }`
    expect((await load(scratch().write('api.yaml', text))).code).toContain(
      "'007': z.enum(['1.0', '1.10']).default('1.10')",
    )
  })

  test.each([
    ['ends in ---', (text) => `${text}---\n`],
    ['has empty documents around it', (text) => `---\n# nothing\n---\n${text}...\n---\n`],
    ['closes a bracket in line with its key', (text) => `${text}tags: [\n  { name: a },\n]\n`],
    ['has a control character', (text) => `${text}x-note: a\u0080b\n`],
    ['is of version 1.1', (text) => `%YAML 1.1\n---\n${text.replace('true', 'yes')}`],
  ])('that %s is read', async (_, save) => {
    expect(await changesFrom(save(inYaml('{ type: string }')), { type })).toEqual([])
  })

  test('two documents in one file, and aliases that multiply, are refused in words', async () => {
    expect(await failureOf('a.yaml', `${inYaml('{}')}---\n${inYaml('{}')}`)).toContain(
      'the file holds 2 YAML documents',
    )
    const levels = Array.from({ length: 12 }, (_, n) => `x-${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`)
    expect(await failureOf('a.yaml', ['x-0: &a0 [1]', ...levels].join('\n'))).toContain(
      'its aliases stand for more than',
    )
  })

  test('an export reads the same in version 1.1', async () => {
    const values = ['NO', 'on', 'y', '12:30', '1_000', '2027-01-01', '0o7', '010', '~', '=', '<<']
    const folder = scratch()
    folder.write(
      'api.ts',
      routeModule(`body: z.object({ '<<': z.enum(${JSON.stringify(values)}), on: z.number().min(1e-7) })`),
    )
    await folder.cli('openapi', 'api.ts', '--out', 'api.yaml')
    const expected = JSON.parse((await folder.cli('openapi', 'api.ts')).stdout)
    const text = readFileSync(join(folder.path, 'api.yaml'), 'utf8')
    for (const version of ['1.1', '1.2']) expect(parse(text, { version })).toEqual(expected)
  })
})

describe('a key that stands twice', () => {
  test.each([
    [
      'a.json',
      '{ "openapi": "3.1.0", "paths": {\n  "/a": {},\n  "/\\u0061" : {} } }',
      'a.json:3:3: the key "/a" stands twice',
    ],
    ['a.json', '{ "a": [{ "b\\\\": "\\":", "c": { "c": 1 }, "b\\\\": 2 }] }', 'the key "b\\\\" stands twice'],
    ['a.yaml', 'openapi: 3.1.0\npaths:\n  /a: {}\n  /a: {}', 'a.yaml:4:3: the key "/a" stands twice'],
    ['a.yaml', 'a:\n  200: 1\n  "200": 2', 'the key "200" stands twice'],
  ])('is refused by name (%#)', async (name, text, message) => {
    expect(await failureOf(name, text)).toContain(message)
  })

  test('is not seen in text that only looks like keys', async () => {
    expect(await failureOf('a.json', documentWith({ enum: [': {', '{"a": 1, "a": 2}', '\\', ':'] }))).toBe(
      'exit code 0',
    )
  })
})

describe('contracts', () => {
  const source = routeModule("body: z.enum(['fermé'])")
  const exported = async (bytes) => {
    const folder = scratch()
    folder.write('route.ts', bytes)
    folder.write('api.ts', "export * from './route.ts'")
    return folder.cli('openapi', 'api.ts')
  }

  test.each([
    ['UTF-16', Buffer.from(`\ufeff${source}`, 'utf16le')],
    ['UTF-16 big-endian', Buffer.from(`\ufeff${source}`, 'utf16le').swap16()],
    ['Windows-1252 in a comment only', Buffer.concat([Buffer.from('// fermé\n', 'latin1'), Buffer.from(source)])],
  ])('in %s are read', async (_, bytes) => {
    expect((await exported(bytes)).stdout).toContain('"fermé"')
  })

  test('in Windows-1252 are refused, with the file and line', async () => {
    const { code, stderr } = await exported(Buffer.from(source, 'latin1'))
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^routelock: route\.ts:4: the bytes are not valid UTF-8/)])
  })
})

test('names in any script stay in an export, whatever else is exported, and a report gives them back', async () => {
  const [用户, 订单] = [z.object({ a: z.int() }), z.object({ b: z.int() })]
  const both = await toOpenApi({ 用户, 订单, route: post({ body: z.object({ 订单, 用户 }) }) })
  const one = await toOpenApi({ 用户, route: post({ body: 用户 }) })
  expect(Object.keys(both.components.schemas)).toEqual(expect.arrayContaining(['_u7528_u6237', '_u8ba2_u5355']))
  expect(one.components.schemas._u7528_u6237).toEqual(both.components.schemas._u7528_u6237)
  const folder = scratch()
  const changed = await toOpenApi({ 用户, route: post({ body: 用户 }) })
  changed.components.schemas._u7528_u6237.properties.a.maximum = 1
  const { changes } = await jsonReport('diff', folder.write('a.json', one), folder.write('b.json', changed))
  expect(changes).toMatchObject([{ location: '用户.a' }])
})

test('a diff of two documents does not wait for zod to load', async () => {
  const folder = scratch()
  const files = ['string', 'integer'].map((type) => folder.write(`${type}.json`, documentWith({ type })))
  const { stdout, stderr } = await run(process.execPath, [BIN, 'diff', ...files], {
    env: { ...process.env, NODE_DEBUG: 'esm' },
  })
  expect([stdout, stderr]).toEqual([expect.stringContaining('1 breaking'), expect.stringContaining('internal-http')])
  expect(stderr).not.toMatch(/zod\/v4/)
})

describe.skipIf(!process.env.LONG_RUN)('with a heap of 256 MB or less', () => {
  const fields = Object.fromEntries(
    [...'abcdefghij'].map((key) => [key, { type: 'string', maxLength: 9, description: 'Some words' }]),
  )
  const ofSize = (mebibytes) => {
    const one = stringify({ components: { schemas: { S: { type: 'object', properties: fields } } } }).split(
      'schemas:\n',
    )[1]
    const schemas = Array.from({ length: (mebibytes * 2 ** 20) / one.length }, (_, index) =>
      one.replace('S:', `S${index}:`),
    )
    return inYaml("{ $ref: '#/components/schemas/S0' }", `components:\n  schemas:\n${schemas.join('')}`)
  }

  test.each([
    ['7 MiB of YAML are read', () => ofSize(7), 0, ''],
    ['40 MiB are refused in words', () => ofSize(40), 2, 'too large for the memory'],
    [
      'so are 7 MiB of the densest YAML',
      () => inYaml('{}', `x-list: [${'[],'.repeat(2.3e6)}]`),
      2,
      'too large for the memory',
    ],
    ['a mistake in 7 MiB is named', () => `${ofSize(7)}a: [`, 2, 'not valid YAML'],
  ])(
    '%s',
    async (_, text, expected, message) => {
      const file = scratch().write('api.yaml', text())
      const { code, stderr } = await run(process.execPath, ['--max-old-space-size=256', BIN, 'diff', file, file])
      expect([code, stderr]).toEqual([expected, expect.stringContaining(message)])
    },
    60_000,
  )

  test('an import that fills the heap after the parsing is refused in words', async () => {
    const fields = (route) => Array.from({ length: 200 }, (_, index) => [`a${index}`, { minLength: route + index }])
    const bodies = Array.from({ length: 500 }, (_, route) =>
      documentWith({ properties: Object.fromEntries(fields(route)) }),
    )
    const paths = Object.fromEntries(bodies.map((body, route) => [`/${route}`, body.paths['/']]))
    const folder = scratch()
    const args = ['import', folder.write('api.json', { openapi: '3.1.0', paths }), '--out', join(folder.path, 'out')]
    const { code, stderr } = await run(process.execPath, ['--max-old-space-size=128', BIN, ...args])
    expect([code, stderr]).toEqual([2, expect.stringContaining('the document is too large for the memory')])
  }, 60_000)
})
