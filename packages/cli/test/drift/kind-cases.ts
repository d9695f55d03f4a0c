// A pair of versions for each kind of change. Text is a module, or the fields of its one route, and an object is a document.
import { PRELUDE, routeModule } from '../../../../test/support/cli.ts'

const bodies = (...schemas) => schemas.map((schema) => `body: ${schema}`)
const replies = (...schemas) => schemas.map((schema) => `responses: { 200: ${schema} }`)
const statuses = (...lists) => lists.map((list) => `responses: { ${list} }`)
const fields = (...shapes) => bodies(...shapes.map((shape) => `z.object({ ${shape} })`))

/** A module with these routes, by name. `{id}` is a param. */
const routes = (paths, more = '') =>
  PRELUDE +
  Object.entries(paths)
    .map(([name, path]) => {
      const params = [...path.matchAll(/\{(\w+)\}/g)].map(([, param]) => param)
      const schema = `params: z.object({ ${params.map((param) => `${param}: ${param === 'one' ? "z.enum(['a'])" : 'z.string()'}`)} }),`
      const resolver = `({ ${params} }) => \`${path.replaceAll('{', '${')}\``
      const address = params.length ? `${schema} path: ${resolver}` : `path: '${path}'`
      return `export const ${name} = defineRoute({ method: 'GET', ${address}, responses: { 204: null }, ${name === 'a' ? more : ''} })`
    })
    .join('\n')

const OK = { 200: { description: '' } }
const document = (more) => ({ openapi: '3.2.0', info: { title: '', version: '' }, paths: {}, ...more })
const operations = (...all) => all.map((post) => document({ paths: { '/': { post: { responses: OK, ...post } } } }))
const webhooks = (...all) =>
  all.map((post) => document({ webhooks: post && { hook: { post: { responses: OK, ...post } } } }))
const content = (schema, type = 'application/json') => ({ content: { [type]: { schema } } })
const schemas = (...all) => operations(...all.map((schema) => ({ requestBody: content(schema) })))
const servers = (...lists) => operations(...lists.map((urls) => ({ servers: urls.map((url) => ({ url })) })))
const sunset = (date) => `deprecation: { since: '2000-01-01', sunset: '${date}' }`
const bearer =
  "security: [{ a: { type: 'http', scheme: 'bearer', scopes: ['x', 'y'] }, b: { type: 'apiKey', in: 'query', name: 'k' } }]"
const oauth = (url) => `security: [{ a: { type: 'oauth2', flows: { password: { tokenUrl: '${url}', scopes: {} } } } }]`
const object = (properties, more) => ({ type: 'object', properties, ...more })
const TEXT = { type: 'string' }
const CSV = "text({ contentType: 'text/csv' })"

export const CASES = {
  'route-added': [routes({ a: '/a' }), routes({ a: '/a', b: '/b' })],
  'route-takes-requests': [routes({ a: '/{id}' }), routes({ a: '/{id}', b: '/b' })],
  'route-removed': [routes({ a: '/a', b: '/b', c: '/c' }, sunset('2999-01-01')), routes({ b: '/b' })],
  'route-retired': [routes({ a: '/a', b: '/b' }, sunset('2001-01-01')), routes({ b: '/b' })],
  'route-spelled-out': [routes({ a: '/{one}' }), routes({ b: '/a' })],
  'route-widened': [routes({ a: '/a' }), routes({ a: '/{id}' })],
  'route-widened-behind-another': [routes({ a: '/a/{id}', b: '/{x}/b' }), routes({ a: '/{x}/{id}', b: '/{x}/b' })],
  'route-falls-through': [routes({ a: '/a', b: '/{id}' }), routes({ b: '/{id}' })],
  'route-name-moved': [routes({ a: '/a', b: '/b' }), routes({ a: '/b', b: '/a' })],
  'route-unreadable': [
    '',
    document({ paths: { '/': { get: { responses: OK }, post: { requestBody: { $ref: '#/nowhere' } } } } }),
  ],
  'webhook-removed': webhooks({}, undefined),
  'host-changed': servers(
    ['https://a.test'],
    [...'bcdefg'].map((name) => `https://${name}.test`),
  ),
  'prefix-changed': servers(['/'], ['/v2', '/v3']),
  'deprecation-changed': ['', sunset('2999-01-01')],
  'deprecation-changed, ended': [sunset('2999-01-01'), ''],
  'sunset-moved-up': [sunset('2999-01-01'), sunset('2998-01-01')],
  'sunset-in-the-past': ['', sunset('2001-01-01')],
  'security-tightened': ['', bearer],
  'security-loosened': [bearer, ''],
  'token-issuer-changed': [oauth('/a'), oauth('/b')],
  'route-now-extensible': ['', 'extensible: true'],
  'route-no-longer-extensible': ['extensible: true', ''],
  'route-now-unstable': ['', 'unstable: true'],
  'route-now-stable': ['unstable: true', ''],

  'params-reordered': [routes({ a: '/{x}/{y}' }), routes({ a: '/{y}/{x}' })],
  'style-changed': ['z.array(z.int())', 'commaSeparated(z.array(z.int()))'].map((a) => `query: z.object({ a: ${a} })`),
  'implicit-header-checked': [
    '',
    "headers: z.object({ 'user-agent': z.string().refine((text) => text < 'a').optional() })",
  ],
  'unlisted-headers-checked': ['headers: z.object({})', 'headers: z.object({}).catchall(z.string().max(1))'],
  'body-added': ['', 'body: z.int().optional()'],
  'request-body-missing': ['', 'body: z.int()'],
  'request-body-missing, webhook': webhooks(
    { requestBody: { required: true, ...content(TEXT) } },
    { requestBody: content(TEXT) },
  ),
  'request-body-removed': ['body: z.int()', ''],
  'request-body-relaxed': bodies('z.int()', 'z.int().optional()'),
  'request-body-relaxed, webhook': webhooks(
    { requestBody: content(TEXT) },
    { requestBody: { required: true, ...content(TEXT) } },
  ),
  'response-body-missing': replies('z.int()', 'null'),
  'response-body-missing, at times': replies('z.int()', 'z.int().optional()'),
  'optional-response-body-removed': replies('z.int().optional()', 'null'),
  'webhook-answer-ignored': webhooks({ responses: { 200: { description: '', ...content(TEXT) } } }, {}),
  'body-default-changed': bodies('z.int().default(1)', 'z.int().default(() => 2)'),
  'body-kind-changed': bodies("binary({ contentType: 'application/json' })", 'z.int()'),
  'request-body-now-bytes': bodies('z.int()', "binary({ contentType: 'application/json' })"),
  'download-no-longer-bytes': replies("binary({ contentType: 'text/csv' })", CSV),
  'media-type-added': bodies('media({ a: z.int() })', `media({ a: z.int(), b: ${CSV} })`),
  'media-type-added-first': replies('z.int()', `media({ b: ${CSV}, a: z.int() })`),
  'media-type-overlaps': bodies('media({ a: binary() })', `media({ a: binary(), b: ${CSV} })`),
  'media-type-removed': bodies('z.int()', `media({ a: text(), b: ${CSV} })`),
  'event-added': replies('sse({ a: z.int() })', 'sse({ a: z.int(), b: z.int() })'),
  'stream-end-misread': replies('sse({ message: z.int() })', "sse({ message: z.int() }, { end: '[DONE]' })"),
  'event-removed': replies('sse({ a: z.int(), b: z.int() })', 'sse({ a: z.int() })'),
  'stream-items-not-comparable': replies('ndjson(z.int())', "binary({ contentType: 'application/x-ndjson' })"),
  'status-added': statuses('204: null', '204: null, 404: null'),
  'status-removed': statuses('204: null, 404: null', '204: null'),
  'success-status-added': statuses('204: null', '204: null, 201: null'),
  'webhook-status-removed': webhooks({ responses: { ...OK, 201: OK[200] } }, {}),
  'error-status-moved': statuses('204: null, 404: null', '204: null, 409: null, 410: null'),
  'status-merged': statuses('200: z.object({}), 404: null', '200: z.object({ a: z.int() })'),

  'values-added': bodies("z.enum(['a'])", "z.enum(['a', 'b'])"),
  'values-removed': bodies("z.enum(['a', 'b'])", "z.enum(['a'])"),
  'values-replaced': bodies("z.enum(['a'])", "z.enum(['b'])"),
  'type-changed': bodies('z.date()', 'z.bigint()'),
  'refinement-changed': bodies('z.int().refine((n) => n > 1)', 'z.int().refine((n) => n > 2)'),
  'keyword-changed': schemas({ type: 'integer' }, { type: 'integer', not: { const: 3 } }),
  'field-added': replies('z.strictObject({})', 'z.strictObject({ a: z.int() })'),
  'field-added, extensible': replies('z.strictObject({})', 'z.strictObject({ a: z.int() })').map(
    (own) => `${own}, extensible: true`,
  ),
  'field-unlisted': bodies('z.looseObject({ a: z.int() })', 'z.looseObject({})'),
  'field-now-required': fields('a: z.int().optional()', 'a: z.int()'),
  'field-now-optional': fields('a: z.int()', 'a: z.int().optional()'),
  'unused-default-changed': schemas(object({ a: TEXT }), object({ a: { ...TEXT, default: 'a' } })),
  'now-extensible': replies("z.enum(['a'])", "extensible(z.enum(['a']))"),
  'no-longer-extensible': replies("extensible(z.enum(['a']))", "z.enum(['a'])"),

  'field-removed': fields('a: z.int()', ''),
  'unlisted-keys-stripped': bodies('z.looseObject({})', 'z.object({})'),
  'default-changed': fields('a: z.int().default(1)', 'a: z.int().default(2)'),
  'item-default-changed': bodies('z.tuple([z.int().default(1)])', 'z.tuple([z.int().default(2)])'),
  'conversion-changed': bodies('z.string()', 'z.string().trim()'),
  'content-keyword-changed': schemas(TEXT, { ...TEXT, contentEncoding: 'base64' }),
  'key-conversion-changed': bodies('z.record(z.string(), z.int())', 'z.record(z.string().trim(), z.int())'),
  'enum-renumbered': bodies('z.enum({ a: 1, b: 2 })', 'z.enum({ a: 2, b: 1 })'),
  'union-member-mistaken': ['z.string()', 'z.union([z.bigint(), z.string()])'].map(
    (a) => `query: z.object({ a: ${a} })`,
  ),
  'union-member-strips-field': bodies('z.object({ a: z.int() })', 'z.union([z.object({}), z.object({ a: z.int() })])'),
  'code-input-changed': bodies(
    ...['', 'b: z.int().default(1)'].map((shape) => `z.object({ ${shape} }).transform((own) => own)`),
  ),
  'member-now-unknown': bodies("extensible(z.enum(['a', 'b']))", "extensible(z.enum(['a']))"),
  'extensible-member-replaced': replies("extensible(z.enum(['a', 'b']))", "extensible(z.enum(['a', 'c']))"),
  'member-moved-to-field': replies(
    "z.object({ a: z.enum(['a', 'b']) })",
    "z.object({ a: z.enum(['a']), b: z.boolean() })",
  ),
  'overlapping-members-changed': schemas(
    ...[{}, { maxLength: 1 }].map((more) => ({ oneOf: [object({ a: { ...TEXT, ...more } }), object({})] })),
  ),
  'empty-schema-changed': schemas(
    ...[1, 2].map((maxLength) => ({ allOf: [{ ...TEXT, maxLength }, { type: 'integer' }] })),
  ),
}

/** Writes both versions of a case, and gives the names of their files. */
export const filesOf = (name, folder) =>
  CASES[name].map((version, index) => {
    const isModule = typeof version === 'string'
    const file = `${index}.${isModule ? 'ts' : 'json'}`
    folder.write(file, isModule && !version.includes('export ') ? routeModule(version) : version)
    return file
  })

export const summaryOf = ({ changes }) => changes.map(({ kind, verdict, id }) => `${kind} ${verdict} ${id}`).sort()
