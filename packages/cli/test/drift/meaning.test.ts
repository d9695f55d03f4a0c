// Changes where acceptance is not the whole story: what the receiver makes of a value, and which route gets it.
import { describe, expect, test } from 'vitest'
import { PRELUDE } from '../../../../test/support/cli.ts'
import { body, compare, query, reply } from '../../../../test/support/drift.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

sampleInQuickRun()

const headers = (fields) => `headers: z.object({ ${fields} })`
const object = (fields, more = '') => `z.object({ ${fields} })${more}`
const paging = (page) =>
  `query: ${object(`cursor: z.string().optional(), page: z.int().${page}`, '.refine((q) => !(q.cursor && q.page))')}`
const [ID, QTY] = [object('id: z.int()'), object('id: z.int(), qty: z.int()')]
const union = (...members) => `z.union([${members}])`
const LANGUAGE = `'Accept-Language': z.enum(['en', 'de']).optional()`
const EITHER_HEADER = union(object('a: z.string()'), object('b: z.string()'))
const SHIFTED = 'z.preprocess((value) => Number(value) + 1, z.number())'
const CSV = `csv: text({ contentType: 'text/csv' })`
const PATCH = `json(z.int(), { contentType: 'application/merge-patch+json' })`
const JSON_TEXT = `text({ contentType: 'application/json' })`

/** A module with a GET route for each path. A param is text unless the path says otherwise: `/{id:z.int()}`. */
function routes(...paths) {
  const definitions = paths.map((given, index) => {
    const [, method = 'GET', path] = /^(?:(\w+) )?(.*)/.exec(given)
    const params = Array.from(
      path.matchAll(/\{(\.\.\.)?(\w+)(?::([^}]*))?\}/g),
      ([, rest, name, schema = 'z.string()']) => [name, rest ? `z.array(${schema})` : schema],
    )
    const template = path.replace(
      /\{(\.\.\.)?(\w+)[^}]*\}/g,
      (_, rest, name) => `\${p.${name}${rest ? ".join('/')" : ''}}`,
    )
    const fields = params.length ? `params: ${object(params.map((param) => param.join(': ')))}, ` : ''
    return `export const r${index} = defineRoute({ method: '${method}', ${fields}path: (p) => \`${template}\`, responses: { 200: ${method === 'HEAD' ? null : 'z.int()'} } })`
  })
  return PRELUDE + definitions.join('\n')
}

async function expectVerdict(verdict, [, before, after, message = '']) {
  const report = await compare(before, after)
  for (const { verdict: given, changes } of [report, report.checked]) {
    const told = changes.map((change) => change.message).join('\n')
    expect(given, told).toBe(verdict)
    expect(told).toContain(message)
  }
}

describe('a change is breaking', () => {
  test.each([
    ['a new required cookie', '', `cookies: ${object('a: z.string()')}`],
    ['a narrower cookie', `cookies: ${object('a: z.int()')}`, `cookies: ${object('a: z.int().min(0)')}`],
    [
      'a number in JSON text that must now be a string',
      query(`asJson(${ID})`),
      query(`asJson(${object('id: z.string()')})`),
    ],
    ['an empty list in JSON text', query('asJson(z.array(z.int()))'), query('asJson(z.array(z.int()).min(1))')],
    ['brackets that become JSON text', query(ID), query(`asJson(${ID})`)],
    ['a request under another type of JSON', body('z.int()'), body(PATCH)],
    ['a member of media that is gone', body(`media({ json: z.int(), ${CSV} })`), body('z.int()')],
    [
      'a change in a member of media',
      reply(`media({ ${CSV}, json: z.int() })`),
      reply(`media({ ${CSV}, json: z.number() })`),
    ],
    [
      'a type that comes before the only one',
      reply('z.int()'),
      reply(`media({ ${CSV}, json: z.int() })`),
      'first type',
    ],
    [
      'a field beside a record that takes only some keys',
      body(`${object('id: z.int()')}.and(z.record(z.string().startsWith('s_'), z.string()))`),
      body(`${object('id: z.int().min(0)')}.and(z.record(z.string().startsWith('s_'), z.string()))`),
    ],
    [
      'a new field that tells items apart only until it is stripped',
      reply(`z.array(${object('sku: z.string()')}).check(uniqueItems())`),
      reply(`z.array(${object('sku: z.string(), size: z.int()')}).check(uniqueItems())`),
      'size is stripped',
    ],
    [
      'a record whose keys were needed, though its values were exactOptional',
      reply(`z.record(z.enum(['a', 'b']), z.int().exactOptional())`),
      reply(`z.record(z.enum(['a', 'b']), z.int().optional())`),
    ],
    [
      'keys in a record that took none, on an extensible route',
      `extensible: true, ${reply('z.record(z.string(), z.never())')}`,
      `extensible: true, ${reply('z.record(z.string(), z.string())')}`,
    ],
    ['a header that becomes a list of one', headers('name: z.string()'), headers('name: z.array(z.string()).max(1)')],
    ['a value that is split at commas', query('z.string()'), query('commaSeparated(z.array(z.string()).max(1))')],
    [
      'an upload that becomes text',
      body(`binary({ contentType: 'text/csv' })`),
      body(`text({ contentType: 'text/csv' })`),
      'Was bytes, now text',
    ],
    [
      'text that becomes a download',
      reply(`text({ contentType: 'text/csv' })`),
      reply(`binary({ contentType: 'text/csv' })`),
    ],
    ['text that becomes a JSON string', body(JSON_TEXT), body('z.string()'), 'Was text, now JSON'],
    [
      'a default that must now be valid',
      body(object(`a: z.string().min(1).default('')`)),
      body(object(`a: z.string().min(1).prefault('')`)),
    ],
    [
      'a field that no longer takes undefined',
      body(object('a: z.string().or(z.undefined())')),
      body(object('a: z.string()')),
    ],
    ['a body that no longer takes undefined', body('z.unknown()'), body('z.json()'), 'Now required'],
    ['a fixed segment that its param refuses', routes('/reports/daily'), routes(`/reports/{kind:z.enum(['weekly'])}`)],
    ['a form field that is no checkbox', body(`form(${object('')})`), body(`form(${object('a: z.literal(true)')})`)],
    [
      'a new value under a catch for the whole object',
      reply(object(`a: z.enum(['x'])`)),
      reply(object(`a: z.enum(['x', 'y'])`, `.catch({ a: 'x' })`)),
    ],
    [
      'a new field where no other keys are allowed',
      reply('z.strictObject({})'),
      reply('z.strictObject({ a: z.int().optional() })'),
      'deployed clients allow no other keys (additionalProperties: false)',
    ],
  ])('%s', (...row) => expectVerdict('breaking', row))
})

describe('a change is left for review', () => {
  const level = (values) => body(`z.enum({ ${values} })`)
  test.each([
    [
      'a transform that no longer sees an absent field',
      query('z.string().optional().transform((text) => text ?? "all")'),
      query('z.string().transform((text) => text ?? "all").optional()'),
      'what its code makes of nothing',
    ],
    [
      'a member that now comes before a default',
      query('z.string().default("a")'),
      query(union('z.undefined()', 'z.string().default("a")')),
    ],
    [
      'a member that gets the input of a preprocess',
      body('z.preprocess((text) => Number(text) + 1, z.number())'),
      body(union('z.string()', 'z.preprocess((text) => Number(text) + 1, z.number())')),
    ],
    [
      'the removal of a check that replaces the value',
      body('z.int().check((payload) => { payload.value *= 2 })'),
      body('z.int()'),
      'replaces the value',
    ],
    ['a boolean that takes 0 and 1 from a number', query('z.int()'), query(union('z.boolean()', 'z.int()'))],
    [
      "an earlier member that widens to take a number's text",
      query(union(`z.literal('all')`, 'z.int()')),
      query(union('z.string()', 'z.int()')),
    ],
    [
      "an earlier member that widens to take a boolean's text",
      query(union('z.string().max(2)', 'z.boolean()')),
      query(union('z.string()', 'z.boolean()')),
    ],
    [
      'an earlier list whose items widen to take a number',
      query(union(`z.array(z.literal('all'))`, 'z.int()')),
      query(union('z.array(z.string())', 'z.int()')),
    ],
    [
      'an earlier member that is trimmed, and widens to take a number',
      query(union('z.string().regex(/^a/).trim()', 'z.int()')),
      query(union('z.string().trim()', 'z.int()')),
    ],
    [
      'a preprocess that now comes before the member that took its input',
      reply(union('z.string()', SHIFTED, `z.literal('1')`)),
      reply(union(`z.literal('1')`, SHIFTED, 'z.string()')),
    ],
    ['two routes that swap their paths', routes('/archive', '/delete'), routes('/delete', '/archive'), 'now go to'],
    [
      'a check on a header that runtimes send',
      '',
      headers(`'accept-language': z.enum(['en', 'de']).optional()`),
      'runtimes send this header',
    ],
    [
      'such a check in the members of a union',
      headers('a: z.string()'),
      `headers: ${union(object(`a: z.string(), ${LANGUAGE}`), object(`b: z.string(), ${LANGUAGE}`))}`,
      'runtimes send this header',
    ],
    [
      'such a check in one more member of a union',
      `headers: ${union(object(`a: z.string(), ${LANGUAGE}`), object('b: z.string()'))}`,
      `headers: ${union(object(`a: z.string(), ${LANGUAGE}`), object(`b: z.string(), ${LANGUAGE}`))}`,
      'runtimes send this header',
    ],
    [
      'such a check beside a union',
      `headers: ${EITHER_HEADER}`,
      `headers: ${EITHER_HEADER}.and(${object(LANGUAGE)})`,
      'runtimes send this header',
    ],
    [
      'a check on all other headers in a member of a union',
      `headers: ${EITHER_HEADER}`,
      `headers: ${union(object('a: z.string()', '.catchall(z.string().max(9))'), object('b: z.string()'))}`,
      'runtimes send some',
    ],
    ['a check on all other headers', headers(''), 'headers: z.object({}).catchall(z.string().max(9))', 'runtimes send'],
    ['a header that is now split', headers('name: z.string()'), headers('name: z.array(z.string())')],
    [
      'an optional field that gains a default',
      body(object('a: z.int().optional()')),
      body(object('a: z.int().default(1)')),
      'Its default was absent, now 1',
    ],
    ...[
      ['Infinity', 'null'],
      ['Infinity', '-Infinity'],
      ['NaN', 'Infinity'],
    ].map(([was, now]) => [
      `a default of ${was} that becomes ${now}`,
      query(`z.number().nullable().default(${was})`),
      query(`z.number().nullable().default(${now})`),
      'Its default was',
    ]),
    [
      'an infinite bound inside a default',
      body(object(`range: ${object('to: z.number()')}.default({ to: Infinity })`)),
      body(object(`range: ${object('to: z.number()')}.default({ to: -Infinity })`)),
      'Its default was',
    ],
    [
      'a default that the server stops meaning',
      reply(object('a: z.int().default(1)')),
      reply(object('a: z.int().optional()')),
    ],
    ['an optional query that now reads as null', query('z.int().optional()'), query('z.int().nullable()')],
    [
      'a checkbox that was optional',
      body(`form(${object('a: z.boolean().optional()')})`),
      body(`form(${object('a: z.boolean()')})`),
    ],
    ['the default of a whole body', body('z.int().default(1)'), body('z.int().default(2)')],
    [
      'a default that is now parsed',
      body(object(`a: ${object('b: z.int().default(1)', '.default({})')}`)),
      body(object(`a: ${object('b: z.int().default(1)', '.prefault({})')}`)),
    ],
    ['a loose request object that becomes plain', body('z.looseObject({})'), body('z.object({})'), 'now stripped'],
    ['a record that becomes an object', body('z.record(z.string(), z.int())'), body(object('a: z.int().optional()'))],
    ['a reordered union in a request', body(union(QTY, ID)), body(union(ID, QTY)), 'strips this field'],
    ['a reordered union in a response', reply(union(ID, QTY)), reply(union(QTY, ID)), 'strips this field'],
    [
      'the same, one level down',
      reply(union(object(`a: ${ID}`), object(`a: ${QTY}`))),
      reply(union(object(`a: ${QTY}`), object(`a: ${ID}`))),
      'strips this field',
    ],
    ['a new first member', body(QTY), body(union(ID, QTY))],
    [
      'a reordered union of text',
      query(union('z.string()', 'z.int()')),
      query(union('z.int()', 'z.string()')),
      'may now be read as an integer',
    ],
    [
      'a transform that now comes first',
      body(union(`z.literal('a')`, 'z.string().transform((s) => s + s)')),
      body(union('z.string().transform((s) => s + s)', `z.literal('a')`)),
    ],
    [
      'a transform that sees a new default',
      body(object('', '.transform(Object.keys)')),
      body(object('a: z.int().default(1)', '.transform(Object.keys)')),
      'a is filled in',
    ],
    ['a narrower request under a catch', body('z.int().max(9).catch(0)'), body('z.int().max(5).catch(0)')],
    ['a renumbered enum', level('Low: 0, High: 1'), level('Low: 1, High: 0'), 'Low was 0 and is now 1'],
    ['swapped params', routes('/repos/{owner}/{repo}'), routes('/repos/{repo}/{owner}'), 'Their order was owner, repo'],
    [
      'the same beside a route that keeps its order',
      routes('DELETE /{a}/{b}', '/{x}/{y}'),
      routes('DELETE /{a}/{b}', '/{y}/{x}'),
    ],
    [
      'a new route that takes the rest',
      routes('/{owner}/{repo}/issues'),
      routes('/{owner}/{repo}/issues', '/docs/{...path}'),
      'It takes over',
    ],
    ['a new route inside the rest', routes('/docs/{...path}'), routes('/docs/{...path}', '/docs/{a}/edit')],
    ['a new route with an ending', routes('/{name}'), routes('/{name}', '/{name}.json')],
    ['a new route whose text is encoded', routes('/{name}'), routes('/{name}', '/é')],
    ['a new GET that takes HEAD requests', routes('HEAD /{name}'), routes('HEAD /{name}', '/me')],
    ['a route that falls to an old one', routes('/{name}', '/me'), routes('/{name}'), 'Now answered by GET /{name}'],
    [
      'an error that moves',
      'responses: { 204: null, 409: z.string() }',
      'responses: { 204: null, 422: z.string() }',
      'while 422 is new',
    ],
    [
      'a download that becomes text',
      reply(`binary({ contentType: 'text/csv' })`),
      reply(`text({ contentType: 'text/csv' })`),
    ],
    [
      'a removed field that had a default, and that no client could send',
      body(object('a: z.int(), b: z.never().default(1)')),
      body(object('a: z.int()')),
    ],
    [
      'a default that is another symbol',
      ...['a', 'b'].map((name) =>
        body(object(`a: z.string().transform((text) => Symbol.for(text)).default(Symbol.for('${name}'))`)),
      ),
    ],
    [
      'an earlier object that now takes the input of a preprocess',
      ...[QTY, ID].map((first) =>
        body(union(first, `z.preprocess((value) => ({ total: value.id + 1 }), ${object('total: z.int()')})`)),
      ),
      'may now be read as',
    ],
  ])('%s', (...row) => expectVerdict('review', row))
})

describe('a change is safe', () => {
  const tagged = (more) =>
    `z.discriminatedUnion('k', [${object(`k: z.literal('a'), ${more}`)}, ${object(`k: z.literal('b'), at: z.string().trim()`)}])`
  test.each([
    [
      'a fixed segment that becomes a param',
      routes('/reports/daily'),
      routes(`/reports/{kind:z.enum(['daily', 'weekly'])}`),
      'Now answered by',
    ],
    [
      'a new member beside one that checks a header that runtimes send',
      `headers: ${union(object(`a: z.string(), ${LANGUAGE}`), object('b: z.string()'))}`,
      `headers: ${union(object(`a: z.string(), ${LANGUAGE}`), object('b: z.string()'), object('c: z.string()'))}`,
    ],
    ...[`z.string().refine((text) => text < 'b')`, 'z.array(z.email())'].map((member) => [
      `a number that widens behind an unchanged ${member}`,
      query(union(member, 'z.int().max(9)')),
      query(union(member, 'z.int()')),
    ]),
    [
      'an earlier member that gains a word, before a number',
      query(union(`z.literal('all')`, 'z.int()')),
      query(union(`z.enum(['all', 'none'])`, 'z.int()')),
    ],
    ['a number that becomes a param', routes('/v/1/a'), routes('/v/{n:z.int()}/a')],
    ['a param that now takes the rest', routes('/a/{name}'), routes('/a/{...path}')],
    ['a HEAD route that its GET now answers', routes('/a', 'HEAD /a'), routes('/a')],
    ['a new route that no old param fits', routes('/{id:z.int()}'), routes('/{id:z.int()}', '/me', '/{id}.json')],
    ['a new route that the router tries later', routes('/docs/{a}'), routes('/docs/{a}', '/{...path}', '/{a}/edit')],
    ['a new checkbox', body(`form(${object('')})`), body(`form(${object('a: z.boolean()')})`)],
    [
      'a bracketed name that becomes a field',
      `query: ${object(`'page[size]': z.int()`)}`,
      `query: ${object(`page: ${object('size: z.int()')}`)}`,
    ],
    [
      'the same, optional and back',
      `query: ${object(`page: ${object('size: z.int().optional()')}`)}`,
      `query: ${object(`'page[size]': z.int().optional()`)}`,
    ],
    [
      'a new value for a client with a fallback',
      reply(`z.enum(['a', 'unknown']).catch('unknown')`),
      reply(`z.enum(['a', 'b', 'unknown']).catch('unknown')`),
    ],
    ['a new request field with a default', body(object('')), body(object('a: z.int().default(1)'))],
    [
      'a new optional field under a refinement',
      body(object('', '.refine(Boolean)')),
      body(object('a: z.int().optional()', '.refine(Boolean)')),
    ],
    [
      'a new response field under a transform',
      reply(object('', '.transform(String)')),
      reply(object('a: z.int()', '.transform(String)')),
    ],
    ['a new field in a member of a request', body(tagged('')), body(tagged('a: z.int().optional()'))],
    ['a new field in a member of a response', reply(tagged('')), reply(tagged('a: z.int()'))],
    ['a new last member', body(QTY), body(union(QTY, ID))],
    [
      'an optional field that takes anything now',
      body(object('a: z.int().optional()')),
      body(object('a: z.unknown()')),
    ],
    ['a header of any text that runtimes send', '', headers(`'user-agent': z.string().optional()`)],
    ['a number in a header that becomes a list', headers('n: z.int()'), headers('n: z.array(z.int())')],
    ['a renamed member of an enum', body('z.enum({ Low: 0 })'), body('z.enum({ Least: 0, High: 1 })')],
    [
      'text that becomes an upload',
      body(`text({ contentType: 'text/csv' })`),
      body(`binary({ contentType: 'text/csv' })`),
    ],
    ['a new optional cookie', '', `cookies: ${object('a: z.string().optional()')}`],
    ['a wider value in JSON text', query(`asJson(${ID})`), query(`asJson(${object('id: z.number().nullable()')})`)],
    ['a response under another type of JSON', reply(PATCH), reply('z.int()')],
    ['a request that takes another type too', body('z.int()'), body(`media({ ${CSV}, json: z.int() })`)],
    ['a response that offers another type too', reply('z.int()'), reply(`media({ json: z.int(), ${CSV} })`)],
    [
      'members of media in another order',
      reply(`media({ a: z.int(), ${CSV} })`),
      reply(`media({ ${CSV}, b: z.int() })`),
    ],
    ['an error that is gone', 'responses: { 204: null, 409: null }', ''],
    [
      'a wider field beside an object that comes before a preprocess',
      ...['z.int()', 'z.number()'].map((other) =>
        body(object(`other: ${other}, a: ${union(QTY, `z.preprocess((value) => ({ id: value.n }), ${ID})`)}`)),
      ),
    ],
  ])('%s', (...row) => expectVerdict('safe', row))
})

describe('a message says what was allowed and what is allowed now', () => {
  const long = 'a[bc]'.repeat(30)
  test.each([
    [
      body('z.url()'),
      body('z.url({ protocol: /^https$/ })'),
      /Was a string \(format url\), now a string \(format url, protocol \/\^https\$\/\)/,
    ],
    [
      body(`z.string().regex(/^${long}x$/)`),
      body(`z.string().regex(/^${long}y$/)`),
      /Was .*\]x\$\/\), now .*\]y\$\/\)/,
    ],
    [
      body('z.int().refine((n) => n > 1)'),
      body('z.int().refine((n) => n > 2)'),
      /an integer \(a refinement\), but the code of that rule/,
    ],
    [
      body('z.record(z.string().max(9), z.int())'),
      body('z.record(z.string().max(5), z.int())'),
      /Was an object \(keys: at most 9 characters\), now an object \(keys: at most 5 characters\)/,
    ],
    [
      reply(union(ID, object('name: z.string()'))),
      reply(union(ID, object('url: z.string(), size: z.int()'), object('name: z.string()'))),
      /^Now also allows an object \(with url and size\)\. The server/,
    ],
    [
      reply(object('id: z.int(), name: z.string()')),
      reply(union(object('id: z.int(), url: z.string()'), object('id: z.int(), name: z.string()'))),
      /^Now also allows an object \(with id and url\)/,
    ],
  ])('in one finding (%#)', async (before, after, message) => {
    expect((await compare(before, after)).changes).toMatchObject([{ message: expect.stringMatching(message) }])
  })
})

test('an unchanged refinement that sees a new default is breaking, and for review where the old code is gone', async () => {
  const { changes, checked } = await compare(paging('optional()'), paging('default(1)'))
  expect(changes[0]).toMatchObject({ verdict: 'breaking', witness: { cursor: expect.any(String) } })
  expect(changes[0].message).toContain('page gets another default')
  expect(checked.verdict).toBe('review')
})

test("the default of a tuple's first item counts in a query, where an empty list is not written", async () => {
  const [before, after] = [true, false].map((value) => query(`z.tuple([z.boolean().default(${value})])`))
  expect((await compare(before, after)).checked.changes).toMatchObject([
    { kind: 'item-default-changed', verdict: 'review' },
  ])
})

test('the search for a witness ends where a constant could be the length of lists inside lists', async () => {
  const lists = 'z.array(z.array(z.array(z.object({ n: z.int() }))))'
  const refined = (limit) => body(`${lists}.refine((all) => all.length + 1999 + 1998 > ${limit})`)
  const { changes } = await compare(refined(1996), refined(1997))
  expect(changes).toMatchObject([{ verdict: 'review' }])
})

test('a field that both sides of an intersection now convert is not safe', async () => {
  const tags = 'tags: z.string().transform((text) => new Set([text]))'
  const beside = (fields) => body(`${object(tags)}.and(${object(fields)})`)
  const { changes } = await compare(beside('id: z.int()'), beside(`id: z.int(), ${tags}`))
  expect(changes).toMatchObject([{ message: expect.stringContaining('second conversion of tags') }])
  expect(changes[0].verdict).not.toBe('safe')
})

test('a record that becomes partial no longer fills in its defaults', async () => {
  const counts = (kind) => body(`z.${kind}(z.enum(['a']), z.int().default(1))`)
  const { changes } = await compare(counts('record'), counts('partialRecord'))
  expect(changes).toMatchObject([{ verdict: 'review', kind: 'default-changed' }])
})

test("a record's values are no longer converted once anything is taken in its place", async () => {
  const { changes } = await compare(body('z.record(z.string(), z.object({ a: z.stringbool() }))'), body('z.unknown()'))
  expect(changes[0]).toMatchObject({ verdict: 'review', message: expect.stringContaining('Its codec was removed') })
})

const growing = (schema) => `extensible: true, ${reply(schema)}`
const growingHeader = (schema) => growing(`response({ headers: z.object({ a: ${schema} }) })`)
const eitherQuery = (...members) => `query: ${union(...members.map((fields) => object(fields)))}`
const WAS = '.transform((value) => [value])'

test.each([
  [
    'a literal with an infinity does not grow',
    growingHeader("z.literal(['a', Infinity])"),
    growingHeader('z.string()'),
  ],
  ['empty text is no unknown member', growingHeader("z.enum(['a', 'b'])"), growingHeader('z.string()')],
  [
    'a list with a bigint may take what another member would',
    growing(union("z.literal(['a', 'b', 1n])", 'z.string().max(3)')),
    growing(union("z.literal(['a', 'b', 1n])", 'z.string().max(4)')),
  ],
  [
    'a catchall that takes nothing is not opened as a strict object is',
    growing('z.object({}).catchall(z.void())'),
    growing(object('a: z.int()')),
  ],
  [
    "a default lets one member take another's values",
    eitherQuery("a: z.literal('x'), b: z.int().refine(Boolean)", 'b: z.int()'),
    eitherQuery("a: z.literal('x').default('x'), b: z.int().refine(Boolean)", 'b: z.int()'),
  ],
  [
    'an earlier member now takes empty text for an absent field',
    eitherQuery('a: z.int()', 'a: z.string()'),
    eitherQuery('a: z.int().optional()', 'a: z.string()'),
  ],
  ['a list of one becomes its item, without its transform', query(`z.tuple([z.date()${WAS}])`), query('z.date()')],
  ['an absent body is converted once more', body(`z.void()${WAS}`), body(`z.void()${WAS}${WAS}`)],
  [
    'a refinement gets as text what the server has checked as a number',
    reply(`form(z.object({ a: ${union('z.unknown()', 'z.email()')}.refine((a) => a?.length !== 2) }))`),
    reply(`form(z.object({ a: ${union('z.unknown()', 'z.int()')}.refine((a) => a?.length !== 2) }))`),
  ],
  [
    'a constant hides a computed default',
    query('z.int().default(() => 1)'),
    query('z.int().default(() => 1).default(2)'),
  ],
  [
    'an item behind a preprocess becomes optional',
    reply('z.tuple([z.union([z.preprocess((value) => value, z.string())])])'),
    reply('z.tuple([z.union([z.preprocess((value) => value, z.string())]).optional()])'),
  ],
  [
    'a null no longer fits two members of a xor',
    growing('z.xor([z.null(), z.any()])'),
    growing('z.xor([z.null(), z.int()])'),
  ],
  [
    'a xor gains a value that its codec only seems to take',
    reply('z.xor([z.stringbool(), z.int()])'),
    reply("z.xor([z.stringbool(), z.int(), z.literal('x')])"),
  ],
  [
    'exactOptional keeps an absent field from a transform',
    body(object(`a: z.int().optional()${WAS}`)),
    body(object(`a: z.int().optional()${WAS}.exactOptional()`)),
  ],
  ['a new member reads text as a number', query('z.string()'), eitherQuery('a: z.int()', 'a: z.string()')],
  ['a new member reads a number as text', query('z.int()'), eitherQuery('a: z.string()', 'a: z.int()')],
  ['a new member reads a value as a list', query('z.string()'), eitherQuery('a: z.array(z.string())', 'a: z.string()')],
  [
    'a new member reads a date in a list as a string',
    body(object('a: z.array(z.date())')),
    body(union(object('a: z.array(z.string())'), object('a: z.array(z.date())'))),
  ],
  [
    'a client fills in a default for a key that the server no longer lists',
    growing("z.record(z.enum(['a']), z.int().default(1))"),
    growing('z.record(z.string(), z.int().default(1))'),
  ],
  [
    'an earlier member leaves a field absent, under a refinement that waits',
    reply(object('a: z.int().default(1).refine(async () => true)')),
    reply(object(`a: ${union('z.void()', 'z.int().default(1)')}.refine(async () => true)`)),
  ],
  ['numbers take the place of all members', growingHeader("z.enum(['a', 'b'])"), growingHeader('z.int()')],
  ['a catch fills in a new item of a tuple', body('z.tuple([])'), body('z.tuple([z.unknown().catch(1)])')],
  [
    'a date that coerces takes more of the texts',
    query(union('z.date()', 'z.string()')),
    query(union('z.coerce.date()', 'z.string()')),
  ],
  [
    'nullable keeps an absent field from a transform',
    query(`z.int().nullable()${WAS}`),
    query(`z.int().nullable()${WAS}.nullable()`),
  ],
])('it is not safe that %s', async (_, before, after) => {
  const report = await compare(before, after)
  expect(report.verdict).not.toBe('safe')
  expect(report.changes.length).toBeGreaterThan(0)
})
