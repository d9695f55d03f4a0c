import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Validator } from '@seriousme/openapi-schema-validator'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { describe, expect, test } from 'vitest'
import { stringify } from 'yaml'
import * as z from 'zod'
import { documentWith, jsonReport, ROOT, routelock, scratch } from '../../../../test/support/cli.ts'
import { post } from '../../../../test/support/routes.ts'
import { jsonPost, listen, record } from '../../../../test/support/servers.ts'

const CONTRACTS = join(ROOT, 'packages/cli/test/drift/format-1/contracts.ts')

describe('OpenAPI out', () => {
  test.each([[CONTRACTS], ['@tracker/contracts']])('%s is valid 3.1, as JSON and as YAML', async (module) => {
    for (const name of ['api.json', 'api.yaml']) {
      const out = join(scratch().path, name)
      await routelock('openapi', module, '--out', out, '--server', 'https://example.com')
      const validator = new Validator()
      expect(await validator.validate(out)).toEqual({ valid: true })
      expect(validator.version).toBe('3.1')
      expect((await jsonReport('diff', out, module)).changes).toEqual([])
    }
  })

  test('describes the wire, with names, words and security', async () => {
    const { paths, components } = JSON.parse((await routelock('openapi', CONTRACTS)).stdout)
    const { put } = paths['/folders/{path}']
    expect(put).toMatchObject({ operationId: 'folders.save', summary: 'Save a folder', security: [{ bearer: [] }] })
    expect(
      put.parameters
        .filter((parameter) => parameter.in === 'query')
        .map(({ name, required, style, explode }) => [name, required, style, explode]),
    ).toEqual([
      ['ids', undefined, 'form', false],
      ['filter', undefined, 'deepObject', true],
      ['owner', undefined, undefined, undefined],
    ])
    expect(Object.keys(put.responses[400].content)).toEqual(['text/plain', 'application/problem+json'])
    expect(components.securitySchemes).toEqual({ bearer: { type: 'http', scheme: 'bearer' } })
    expect(components.schemas.Folder).toMatchObject({
      description: 'A folder and all below it',
      properties: {
        size: { type: 'string' },
        changed: { type: 'string', format: 'date-time' },
        children: { items: { $ref: '#/components/schemas/Folder' } },
      },
    })
  })

  test("describes the adapter's real 400", async () => {
    const { components } = JSON.parse((await routelock('openapi', CONTRACTS)).stdout)
    const { json } = await (await record('node', post({ body: z.array(z.string()) }))).raw('/', jsonPost('[1]'))
    expect(new Ajv2020({ allowUnionTypes: true }).validate(components.schemas['Routelock.InvalidRequest'], json)).toBe(
      true,
    )
  })
})

describe('OpenAPI in', () => {
  const diff = (before, after) => {
    const folder = scratch()
    return jsonReport('diff', folder.write('old.json', before), folder.write('new.json', after))
  }
  const document = documentWith({ enum: ['é', 'b'] })

  test.each([
    ['a BOM', (text) => `\ufeff${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 big-endian without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ])('%s changes nothing', async (_, save) => {
    const folder = scratch()
    for (const [name, text] of [
      ['a.json', JSON.stringify(document, null, 2)],
      ['a.yml', stringify(document)],
    ])
      expect(
        (await jsonReport('diff', folder.write('plain.json', document), folder.write(name, save(text)))).changes,
      ).toEqual([])
  })

  test('3.0 and 3.2 spell the same things differently', async () => {
    const old = {
      ...documentWith({ type: 'number', nullable: true, minimum: 1, exclusiveMinimum: true }),
      openapi: '3.0.3',
    }
    expect(
      (await diff(old, { ...documentWith({ type: ['number', 'null'], exclusiveMinimum: 1 }), openapi: '3.2.0' }))
        .changes,
    ).toEqual([])
  })

  test('readOnly and writeOnly apply by direction', async () => {
    const withField = (flag, direction) =>
      documentWith({ properties: { a: { type: 'integer', ...flag } }, required: ['a'] }, direction)
    expect((await diff(documentWith({ properties: {} }), withField({ readOnly: true }, 'request'))).verdict).toBe(
      'safe',
    )
    expect((await diff(withField({}, 'response'), withField({ writeOnly: true }, 'response'))).verdict).toBe('breaking')
  })

  test('references to local files are followed, through cycles', async () => {
    const folder = scratch()
    const files = ['string', 'integer'].map((type) => {
      folder.write(
        `${type}/my parts/Node.yaml`,
        stringify({ type: 'object', properties: { next: { $ref: '#' }, value: { $ref: '../value.json#leaf' } } }),
      )
      folder.write(`${type}/value.json`, { $defs: { a: { $anchor: 'leaf', type } } })
      return folder.write(`${type}/api.json`, documentWith({ $ref: 'my%20parts/Node.yaml' }))
    })
    expect((await jsonReport('diff', ...files)).changes).toMatchObject([
      { verdict: 'breaking', witness: { value: 'a' } },
    ])
  })

  test('a schema that contains itself directly ends as review', async () => {
    const looping = (type) =>
      documentWith({ $ref: '#/components/schemas/A' }, 'request', {
        components: { schemas: { A: { type, allOf: [{ $ref: '#/components/schemas/A' }] } } },
      })
    expect((await diff(looping('string'), looping('integer'))).verdict).toBe('review')
  })

  test('a reference to a URL is refused, and nothing is fetched', async () => {
    let requests = 0
    const $ref = await listen((_, response) => response.end(`${++requests}`))
    await expect(diff(document, documentWith({ $ref }))).rejects.toThrow('is not a local file')
    expect(requests).toBe(0)
  })

  test.each([
    ['a.json', '{\n  "openapi": "3.1.0",\n  "paths": {,}\n}', 'a.json:3:13: not valid JSON'],
    ['a.yaml', 'openapi: 3.1.0\npaths:\n  /a: 1\n   b: [', 'a.yaml:3:7: not valid YAML'],
    ['a.yaml', Buffer.from('openapi: 3.1.0\ntitle: é', 'latin1'), 'a.yaml:2: the bytes are not valid'],
    ['a.yaml', '', 'the file is empty'],
    ['a.yaml', 'openapi: 3.1.0\npaths: &a\n  /a: *a', 'nested more than 256 deep'],
    ['a.json', { swagger: '2.0' }, 'this is Swagger 2'],
    ['a.json', { name: 'a' }, 'no "openapi" field'],
    ['a.json', { openapi: '4.0.0' }, 'version 4.0.0 is not supported'],
    ['a.json', { ...document, paths: { '/': { GET: {} } } }, '#/paths/~1/GET: "GET" is not a method'],
    ['a.json', documentWith({ $ref: '#/nothing' }), 'schema/$ref: "#/nothing" points at nothing'],
    ['a.json', documentWith({ $ref: 'other.json' }), 'other.json: there is no such file'],
    ['a.json', documentWith({ $ref: '#/a' }, 'request', { a: { $ref: '#/a' } }), 'form a circle'],
    ['a.json', documentWith({ maxLength: '5' }), 'schema/maxLength: expected a number'],
    ['a.json', documentWith({ pattern: '(' }), 'schema/pattern: Invalid regular expression'],
    ['a.json', '['.repeat(300) + ']'.repeat(300), 'nested more than 256 deep'],
  ])('a broken file exits with 2 and names the cause and place (%#)', async (name, content, message) => {
    const file = scratch().write(name, content)
    expect(await routelock('diff', file, file)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  })
})

test("the tracker's snapshot is up to date", async () => {
  const file = join(ROOT, 'examples/tracker/contracts/routelock.json')
  expect(await jsonReport('check', '@tracker/contracts', '--file', file)).toEqual({
    code: 0,
    verdict: 'safe',
    changes: [],
  })
  expect(await new Validator().validate(JSON.parse(readFileSync(file, 'utf8')))).toEqual({ valid: true })
})
