// Webhooks through the commands. The server is their sender, so each verdict is that of a response.
import { readFileSync } from 'node:fs'
import { Validator } from '@seriousme/openapi-schema-validator'
import { describe, expect, test } from 'vitest'
import { PRELUDE, scratch } from '../../../../test/support/cli.ts'
import { importFaithfully, json, load, object, ref } from '../../../../test/support/import.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

const MARCH = "export const march = defineVersion('2020-03-01')"
const IMPORTS = `${PRELUDE}import { defineVersion, defineWebhook } from '@routelock/contracts'\n`
const PING = "export const ping = defineRoute({ method: 'GET', path: '/', responses: { 204: null } })"

const api = (fields, before = '', options = '') => `${IMPORTS}${before}
export const Invoice = z.object({ id: z.int(), ${fields} })
export const paid = defineWebhook({ ${options} body: z.object({ type: z.literal('paid'), data: Invoice }) })
`

async function project(source) {
  const folder = scratch()
  const json = async (...args) => {
    const { code, stdout, stderr } = await folder.cli(...args, '--format', 'json')
    expect(code, stderr).toBeLessThan(2)
    return JSON.parse(stdout)
  }
  const edit = (next) => folder.write('api.ts', next)
  edit(source)
  await json('snapshot', 'api.ts')
  const check = async (next, ...more) => edit(next) && (await json('check', 'api.ts', ...more)).changes
  return { ...folder, json, edit, check, file: () => JSON.parse(readFileSync(`${folder.path}/routelock.json`, 'utf8')) }
}

const kindsOf = (changes) =>
  changes.map(({ verdict, kind }) => `${verdict} ${kind}`).filter((own) => own !== 'safe version-added')

const MEMO = api('memo: z.string()')
const RENAMED = api("note: march.renamed('memo', z.string())", MARCH)
const state = (values, options) => api(`state: z.enum([${values}])`, '', options)

describe('a verdict', () => {
  sampleInQuickRun()
  const cents = (downgrade) => api(`n: march.changed(z.string(), { was: z.int(), downgrade: ${downgrade} })`, MARCH)
  test.each([
    ['a lost field', MEMO, api(''), ['breaking field-removed']],
    ['a new required field', api(''), MEMO, ['safe field-added']],
    ['a new value', state("'a'"), state("'a', 'b'"), ['breaking values-added']],
    [
      'a new value, extensible',
      state("'a'", 'extensible: true,'),
      state("'a', 'b'", 'extensible: true,'),
      [expect.stringMatching(/^safe/)],
    ],
    ['a marked rename', MEMO, RENAMED, ['safe field-renamed']],
    ['a fill', MEMO, api("memo: march.removed(z.string(), { fill: '' })", MARCH), ['safe field-kept-for-older']],
    ['a downgrade that fails', api('n: z.int()'), cents('Number'), ['breaking conversion-fails']],
    ['a downgrade that works', api('n: z.int()'), cents('(text) => text.length'), ['safe value-converted']],
    ['a deleted mark', RENAMED, api('note: z.string()', MARCH), expect.arrayContaining(['breaking field-removed'])],
    ['a lost webhook', `${MEMO}${PING}`, IMPORTS + PING, ['review webhook-removed']],
    ['a new webhook', IMPORTS + PING, `${MEMO}${PING}`, ['safe route-added']],
    [
      'another export under the same name',
      MEMO,
      api('memo: z.string()', '', "name: 'paid',").replace('const paid', 'const settled'),
      [],
    ],
    ['another export with the same literals', MEMO, MEMO.replace('const paid', 'const settled'), []],
    [
      'another export that has changed',
      MEMO,
      api('').replace('const paid', 'const settled'),
      ['breaking field-removed'],
    ],
  ])('on %s', async (_, before, after, expected) => {
    expect(kindsOf(await (await project(before)).check(after))).toEqual(expected)
  })
})

test('a fix asks for what the server and its subscribers need', async () => {
  const { check } = await project(api('n: z.int()'))
  expect(await check(api('n: z.string()'))).toMatchObject([
    {
      fix: 'n: version.changed(…, { was: z.int(), upgrade: <function>, downgrade: <function> })',
      witness: { type: 'paid' },
    },
  ])
  expect(await check(api(''))).toMatchObject([{ fix: 'n: version.removed(z.int(), { fill: <value or function> })' }])
})

describe('a webhook that subscribers may take for another', () => {
  sampleInQuickRun()
  const hooks = (...shapes) =>
    IMPORTS +
    shapes
      .map(
        (shape, index) => `export const w${index} = defineWebhook({ extensible: true, body: z.object({ ${shape} }) })`,
      )
      .join('\n')
  const [A, B, AB] = ["type: z.literal('a')", "type: z.literal('b')", "type: z.enum(['a', 'c'])"]
  test.each([
    ['the same literal', [A], [A, `${A}, n: z.int()`], true],
    ['one more literal', [A], [A, `${A}, mode: z.literal('test')`], true],
    ['an old one with none', ['n: z.int()'], ['n: z.int()', A], true],
    ['any text in that field', [A], [A, 'type: z.string()'], true],
    ['an enum that grows into a literal', [AB, B], ["type: z.enum(['a', 'c', 'b'])", B], true],
    ['another literal', [A], [A, B], false],
    ['no such field', [A], [A, "kind: z.literal('a')"], false],
    ['a value that an enum lacks', [AB], [AB, B], false],
  ])('with %s', async (_, before, after, isMistaken) => {
    const kinds = kindsOf(await (await project(hooks(...before))).check(hooks(...after)))
    expect(kinds.filter((kind) => !kind.startsWith('safe'))).toEqual(isMistaken ? ['review webhook-mistaken'] : [])
  })

  test('is warned of from the start', async () => {
    const { write, cli } = scratch()
    write('api.ts', hooks(A, `${A}, n: z.int()`, B))
    expect((await cli('snapshot', 'api.ts')).stderr).toMatch(
      /^warning: No literal field tells POST webhook w0 from POST webhook w1.*\n$/,
    )
  })
})

test('only a snapshot with webhooks has their key, and the format that older releases refuse', async () => {
  expect((await project(MEMO)).file()).toMatchObject({ 'x-routelock': { format: 4 }, webhooks: { paid: { post: {} } } })
  const plain = (await project(IMPORTS + PING)).file()
  expect([plain['x-routelock'], 'webhooks' in plain]).toEqual([{ format: 3 }, false])
})

test('a subscriber is a consumer under any name for the webhook, and holds the marks that it needs', async () => {
  const { json, check, edit, write } = await project(MEMO)
  write('shop.ts', MEMO.replace('const paid', 'const onPaid'))
  await json('snapshot', 'shop.ts', '--file', 'consumers/shop.json')
  edit(RENAMED)
  await json('snapshot', 'api.ts')
  expect(await json('versions', 'api.ts', '--consumers', 'consumers')).toMatchObject({
    versions: [
      { changes: [{ mark: 'renamed', routes: ['POST webhook paid'] }], olderConsumers: ['shop'], canGo: false },
    ],
  })
  const unmarked = api('note: z.string()', MARCH)
  expect(await check(unmarked, '--consumers', 'consumers')).toContainEqual(
    expect.objectContaining({ verdict: 'breaking', consumers: ['shop'] }),
  )
  write('shop.ts', RENAMED)
  await json('snapshot', 'shop.ts', '--file', 'consumers/shop.json', '--overwrite')
  expect(kindsOf(await check(unmarked, '--consumers', 'consumers'))).toEqual(['safe version-retired'])
})

test('a subscriber whose version is older than its contracts records that form', async () => {
  const { json, write, check } = await project(RENAMED)
  write(
    'shop.ts',
    "import { atVersion } from '@routelock/contracts'\nimport * as all from './api.ts'\nexport default atVersion(all, '2020-01-01')",
  )
  await json('snapshot', 'shop.ts', '--file', 'consumers/shop.json')
  expect(await check(RENAMED, '--consumers', 'consumers')).toEqual([])
  expect(kindsOf(await check(api('note: z.string()', MARCH), '--consumers', 'consumers'))).toContain(
    'breaking field-removed',
  )
})

test('the command counts webhooks, and warns of keys that one does not strip', async () => {
  const { write, cli } = scratch()
  write('api.ts', `${api('user: z.object({ hash: z.string() }).transform(() => ({}))')}${PING}`)
  expect(await cli('snapshot', 'api.ts')).toMatchObject({
    stdout: expect.stringContaining('1 route and 1 webhook.'),
    stderr: expect.stringMatching(/POST webhook paid: .*body\.data\.user/),
  })
})

test('an export is valid, has the form of each date, and imports with nothing lost', async () => {
  const source = api("note: march.renamed('memo', z.enum(['a']))", MARCH, "name: 'invoice.paid', extensible: true,")
  const { cli, path, write } = await project(source)
  const exported = async (...more) => JSON.parse((await cli('openapi', 'api.ts', ...more)).stdout)
  const document = await exported()
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true })
  expect(document.webhooks['invoice.paid'].post.parameters.map(({ name }) => name)).toEqual([
    'webhook-id',
    'webhook-timestamp',
    'webhook-signature',
  ])
  expect(document.components.schemas.Invoice.properties.note).toMatchObject({ 'x-extensible-enum': ['a'] })
  expect((await exported('--at', '2020-01-01')).components.schemas.Invoice.required).toEqual(['id', 'memo'])
  const { listed, code } = await importFaithfully(write('api.json', document), `${path}/out`)
  expect(listed).toEqual([])
  expect(code).toMatch(/export const paid = defineWebhook\(\{\s+name: 'invoice.paid',\s+extensible: true/)
})

test('an import keeps what only the server sends, and lists what a webhook cannot have', async () => {
  const Pet = object({ id: { type: 'integer', readOnly: true } }, { required: ['id'] })
  const post = { requestBody: { content: json(ref('Pet')) }, responses: { 200: { description: '' } } }
  const header = { name: 'x-hub', in: 'header', schema: { type: 'string' } }
  const { routes, operations } = await load({
    openapi: '3.1.0',
    webhooks: { 'pet.added': { post }, signed: { post: { ...post, parameters: [header] } }, asked: { get: {} } },
    components: { schemas: { Pet } },
  })
  expect(routes.petAdded).toMatchObject({ name: 'pet.added', body: routes.Pet })
  expect(routes.Pet.safeParse({}).success).toBe(false)
  expect(operations.map(({ lost }) => lost)).toEqual([
    [],
    expect.arrayContaining([expect.stringContaining('request headers.x-hub: a webhook has only its body')]),
    ['the whole operation: a webhook is sent with POST'],
  ])
})

test.each([
  ["body: z.object({}), path: '/'", 'Webhook hook: path is for routes'],
  ['body: text()', 'Webhook hook: body must be JSON'],
  [
    'body: z.object({ a: march.removed(z.int()) })',
    'body.a is in a webhook, so the removed() of 2020-03-01 needs a fill',
  ],
  ["name: 'paid', body: z.object({})", 'hook and paid both match POST webhook paid'],
])('the mistake in { %s } is named', async (definition, words) => {
  const { write, cli } = scratch()
  write('api.ts', `${api('', MARCH)}export const hook = defineWebhook({ ${definition} })`)
  expect(await cli('snapshot', 'api.ts')).toMatchObject({ code: 2, stderr: expect.stringContaining(words) })
})
