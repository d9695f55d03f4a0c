// Versions through the commands: what is recorded, what blocks, and when marks may go.
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { send } from '@routelock/client'
import { describe, expect, test } from 'vitest'
import wretch from 'wretch'
import { PRELUDE, scratch } from '../../../../test/support/cli.ts'
import { sampleInQuickRun } from '../../../../test/support/runs.ts'

const SLOW = 120_000
const MARCH = "export const march = defineVersion('2020-03-01')"
const SUNSET = "export const march = defineVersion('2020-03-01', { olderSunset: '2020-09-01' })"
const JUNE = `${MARCH}\nexport const june = defineVersion('2020-06-01')`

const api = (fields, versions = '', more = '') => `${PRELUDE}import { defineVersion } from '@routelock/contracts'
${versions}
export const Invoice = z.object({ id: z.int(), ${fields} })
export const put = defineRoute({ method: 'PUT', path: '/invoice', body: Invoice, responses: { 200: Invoice } })
${more}`

const PLAIN = api('memo: z.string()')
const renamed = (versions = MARCH, more = '') => api("description: march.renamed('memo', z.string())", versions, more)
const CENTS = 'z.int().min(0).max(99_999)'
const total = (upgrade, downgrade, now = 'z.string()', was = CENTS) =>
  `total: march.changed(${now}, { was: ${was}, upgrade: ${upgrade}, downgrade: ${downgrade} })`

/** A project whose snapshot records the source. */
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
  return { ...folder, json, edit, check, file: () => readFileSync(`${folder.path}/routelock.json`, 'utf8') }
}

const kindsOf = (changes) =>
  changes.map(({ verdict, kind }) => `${verdict} ${kind}`).filter((own) => own !== 'safe version-added')

describe('a verdict', () => {
  sampleInQuickRun()
  const cents = api(`total: ${CENTS}`)
  const asText = api(total('String', 'Number', 'z.string().regex(/^\\d{1,4}$/)', 'z.int().min(0).max(9999)'), MARCH)
  const sameType = total('(n) => 99_999 - n', '(n) => 99_999 - n', CENTS)
  const retiredIn = (body, reply) =>
    [total('String', 'Number'), 'total: z.string()'].map((field) =>
      api(field, SUNSET).replace('body: Invoice', `body: ${body}`).replace('200: Invoice', `200: ${reply}`),
    )
  const around = (code) => [PLAIN, renamed()].map((source) => source.replace('body: Invoice', `body: Invoice${code}`))
  const flip = sameType.replace('total: ', '')
  const members = (a, b) =>
    api(
      `pay: z.discriminatedUnion('t', [z.object({ t: z.literal('a'), n: ${a} }), z.object({ t: z.literal('b'), n: ${b} })])`,
      MARCH,
    )
  const fallback = (value) => `march.required(z.int(), { fallback: ${value} })`
  const tree = (inner) =>
    api(
      '',
      MARCH,
      `const Plain = z.object({ n: ${CENTS}, get k() { return z.array(Plain) } })
const Tree = z.object({ n: ${flip}, get k() { return z.array(${inner}) } })
export const tree = defineRoute({ method: 'POST', path: '/tree', body: Tree, responses: { 204: null } })`,
    )
  const states = (values, field) =>
    api(
      '',
      MARCH,
      `export const state = defineRoute({ method: 'GET', path: '/state', extensible: true,
responses: { 200: z.object({ ${field.replace('ENUM', `z.enum(${JSON.stringify(values)})`)} }) } })`,
    )
  const growing = (field) => [states(['OPEN', 'PAID'], field), states(['OPEN', 'PAID', 'VOID'], field)]
  const nulls = (after) =>
    api(
      `n: march.changed(z.int().nullable(), { was: z.int().nullable(), upgrade: (n) => n ?? 7 })${after}`,
      MARCH,
    ).replace('200: Invoice', '204: null')
  const patch = (source) => source.replace("'PUT'", "'PATCH'")
  const ended = (bounds) =>
    `export const ping = defineRoute({ method: 'GET', path: '/ping', ${bounds} responses: { 204: null } })`

  test.each([
    ['a rename', PLAIN, renamed(), 'safe field-renamed'],
    ['a rename under a transform', ...around('.transform((invoice) => invoice.id)'), 'safe field-renamed'],
    [
      'a rename under a refinement that reads the old name',
      ...around(".refine((invoice) => 'memo' in invoice)"),
      'review mark-under-code',
    ],
    [
      'a rename under a default',
      api('page: z.object({ size: z.int() }).default({ size: 9 })'),
      api("page: z.object({ limit: march.renamed('size', z.int()) }).default({ limit: 9 })", MARCH),
      'safe field-renamed',
    ],
    [
      'a function that fails at a bound',
      cents,
      api(total('(n) => n + 1', '(n) => n - 1', 'z.int().min(1).max(99_999)'), MARCH),
      'breaking conversion-fails',
    ],
    [
      'a function that loses',
      cents,
      api(total('(n) => Math.floor(n / 100)', '(n) => n * 100', 'z.int().min(0).max(999)'), MARCH),
      'review conversion-loses',
    ],
    [
      'an edit to a shipped function',
      asText,
      asText.replace('upgrade: String', 'upgrade: (n) => n.toFixed(0)'),
      'review conversion-edited',
    ],
    [
      'a deleted mark whose form is the same',
      api(sameType, MARCH),
      api(`total: ${CENTS}`, MARCH),
      'review mark-removed',
    ],
    ['a deleted rename', renamed(), api('description: z.string()', MARCH), 'breaking field-removed'],
    ['a mark of a shipped version', api('memo: z.string()', MARCH), renamed(), 'breaking mark-backdated'],
    [
      'a marked schema in a new field',
      api(sameType, MARCH),
      api(`${sameType}, ${sameType.replace('total', 'tip')}.optional()`, MARCH),
      'safe field-added',
    ],
    [
      'a removed field of a request',
      PLAIN,
      api("memo: march.removed(z.string(), { fill: '' })", MARCH),
      'review field-dropped-for-older',
    ],
    ['a mark that moves to another member', members(flip, CENTS), members(CENTS, flip), 'breaking mark-backdated'],
    [
      'fallbacks that two members swap',
      members(fallback(1), fallback(2)),
      members(fallback(2), fallback(1)),
      'review conversion-edited',
    ],
    ['a mark that deeper levels lose', tree('Tree'), tree('Plain'), 'review mark-removed'],
    ['a mark that deeper levels gain', tree('Plain'), tree('Tree'), 'breaking mark-backdated'],
    [
      'a since that hides a mark',
      cents,
      api(sameType, MARCH).replace("method: 'PUT'", "since: march, method: 'PUT'"),
      'review marks-hidden',
    ],
    [
      'a new value for a shipped downgrade',
      ...growing("state: march.changed(ENUM, { was: z.boolean(), downgrade: (state) => state !== 'OPEN' })"),
      'review conversion-outgrown',
      'safe values-added',
    ],
    [
      'a new value for a shipped fill',
      ...growing("state: ENUM, paid: march.removed(z.boolean(), { fill: (own) => own.state !== 'OPEN' })"),
      'review conversion-outgrown',
      'safe values-added',
    ],
    [
      'a new value that a shipped fill does not read',
      ...growing('state: ENUM, n: z.int(), paid: march.removed(z.boolean(), { fill: (own) => own.n > 0 })'),
      'safe values-added',
    ],
    [
      'a nullable() around a shipped function',
      nulls(''),
      nulls('.nullable()'),
      'review conversion-edited',
      'safe values-added',
    ],
    [
      'a fallback in an update',
      patch(PLAIN),
      patch(api(`memo: z.string(), n: ${fallback(1)}`, MARCH)),
      'review fallback-in-update',
    ],
    [
      'a new field that an update may leave out',
      patch(PLAIN),
      patch(api('memo: z.string(), n: march.required(z.int()).optional()', MARCH)),
      'safe field-added-in-version',
    ],
    [
      'a conversion under a refinement that few values fail',
      ...[cents, api(sameType, MARCH)].map((source) =>
        source.replace('body: Invoice', 'body: Invoice.refine((own) => own.total !== 2 * 617)'),
      ),
      'review mark-under-code',
    ],
    [
      'a conversion into a refinement that few values fail',
      cents,
      api(sameType.replace(/(changed\(z[^,]*),/, '$1.refine((total) => total % 9973 !== 617),'), MARCH),
      'review mark-under-code',
    ],
    ['the newest version deleted', renamed(JUNE), renamed(), 'breaking version-removed'],
    ['a route that ends', renamed(MARCH, ended('')), renamed(JUNE, ended('until: june,')), 'safe route-ended'],
    [
      'marks deleted after their sunset',
      renamed(SUNSET),
      api('description: z.string()', SUNSET),
      'safe version-retired',
    ],
    [
      'a conversion in the version that added its field',
      api(`total: march.required(${CENTS}, { fallback: 0 })`, MARCH),
      api(`total: march.required(${flip}, { fallback: 0 })`, MARCH),
      'breaking mark-backdated',
    ],
    [
      "a strict member that drops a removed field, and so takes the next one's values",
      ...['z.int()', 'march.removed(z.int(), { fill: 1 })'].map((q, index) =>
        api('', index ? MARCH : '').replace(
          '200: Invoice',
          `200: z.union([z.strictObject({ q: ${q} }), z.object({ q: z.string() })])`,
        ),
      ),
      'review mark-under-code',
    ],
    ['a sunset that nobody was told of', renamed(), renamed(SUNSET), 'review sunset-in-the-past'],
    [
      'a retired value that still passes',
      api(sameType, SUNSET),
      api(`total: ${CENTS}`, SUNSET),
      'review retired-form-misread',
      'safe version-retired',
    ],
    [
      'a retired number that a form spells as it does the text',
      ...retiredIn('z.object({})', 'form(Invoice)'),
      'review retired-form-misread',
      'safe version-retired',
    ],
    [
      'a retired number in the JSON reply to a form',
      ...retiredIn('form(z.object({ a: z.int() }))', 'Invoice'),
      'safe version-retired',
    ],
  ])(
    '%s',
    async (_, before, after, ...kinds) => expect(kindsOf(await (await project(before)).check(after))).toEqual(kinds),
    SLOW,
  )
})

test(
  'a function is proved on few inputs, and tried on many',
  async () => {
    const { check } = await project(api(`total: ${CENTS}, open: z.boolean()`))
    const state =
      "open: march.changed(z.enum(['yes', 'no']), { was: z.boolean(), upgrade: (is) => (is ? 'yes' : 'no'), downgrade: (word) => word === 'yes' })"
    const changes = await check(
      api(`${total('(n) => -n', '(n) => -n', 'z.int().min(-99_999).max(0)')}, ${state}`, MARCH),
    )
    expect(changes).toMatchObject([
      {
        location: 'Invoice.open',
        verdict: 'safe',
        serverFirst: true,
        message: expect.stringContaining('proved, by running it on all 2 inputs'),
      },
      {
        location: 'Invoice.total',
        verdict: 'safe',
        message: expect.stringMatching(/tried on \d+ values, and not proved/),
      },
      { kind: 'version-added', serverFirst: true },
    ])
  },
  SLOW,
)

test(
  'a rename is one change with its fix, and an acceptance covers it',
  async () => {
    const { check, json, write, file } = await project(PLAIN)
    write('deployed.json', file())
    const source = api('description: z.string()')
    expect(await check(source)).toMatchObject([
      {
        location: 'Invoice.memo',
        verdict: 'breaking',
        message: 'Renamed to description, it seems. Deployed clients need memo.',
        fix: "description: version.renamed('memo', …)",
      },
    ])
    await json('snapshot', 'api.ts', '--accept', 'Meant')
    expect(await check(source, '--against', 'deployed.json')).toMatchObject([{ accepted: 'Meant' }])
  },
  SLOW,
)

test(
  'the fix for a field with a new mark has its new name, or replaces the mark that is wrong',
  async () => {
    const { check } = await project(api('memo: z.string().optional()'))
    const blocking = async (field) => (await check(api(field, MARCH))).filter(({ verdict }) => verdict !== 'safe')
    expect(await blocking("note: march.renamed('memo', z.int().optional())")).toMatchObject([
      { fix: expect.stringMatching(/^note: version.changed\(…, { was: z.string\(\),/) },
    ])
    expect(await blocking("memo: march.required(z.string(), { fallback: '' })")).toMatchObject([
      {
        message: expect.stringContaining('required() is for a field that older callers do not have'),
        fix: expect.stringContaining('changed(<the schema without its new required()>, { was: z.string().optional(),'),
      },
    ])
  },
  SLOW,
)

test(
  'release notes tell a deleted rename from a new one',
  async () => {
    const { cli, edit } = await project(renamed())
    edit(api('description: z.string()', MARCH))
    const { stdout } = await cli('diff', 'routelock.json', 'api.ts', '--format', 'changelog')
    expect(stdout).toContain('Callers from before 2020-03-01 no longer have this name, which is description today.')
  },
  SLOW,
)

test(
  'only a snapshot with versions has format 4, and a branch can add to its own version',
  async () => {
    const { check, json, edit, write, file } = await project(PLAIN)
    expect(JSON.parse(file())['x-routelock'].format).toBe(3)
    write('deployed.json', file())
    edit(renamed())
    await json('snapshot', 'api.ts')
    expect(JSON.parse(file())['x-routelock'].format).toBe(4)
    expect(await json('check', 'api.ts')).not.toHaveProperty('stale', true)
    const more = renamed().replace('id: z.int()', "number: march.renamed('id', z.int())")
    expect(await check(more)).toMatchObject([
      { kind: 'mark-backdated', fix: expect.stringMatching(/defineVersion\('\d{4}-\d\d-\d\d'\)/) },
    ])
    expect((await json('snapshot', 'api.ts', '--against', 'deployed.json')).verdict).toBe('safe')
  },
  SLOW,
)

test(
  'marks can go once no client needs them',
  async () => {
    const { check, json, write } = await project(renamed())
    const record = (name, source) =>
      json('snapshot', write('client.ts', source), '--file', `clients/${name}.json`, '--overwrite')
    const overview = async () => (await json('versions', 'api.ts', '--consumers', 'clients')).versions
    const retired = api('description: z.string()', MARCH)
    await record(
      'web',
      renamed()
        .replace('export const put =', 'const whole =')
        .concat('export const put = narrow(whole, { 200: { id: true } })'),
    )
    await record('app', PLAIN)
    expect(await overview()).toMatchObject([
      {
        date: '2020-03-01',
        changes: [{ mark: 'renamed', location: 'Invoice.memo' }],
        olderConsumers: ['app'],
        canGo: false,
      },
    ])
    expect(await check(renamed(), '--consumers', 'clients')).toEqual([])
    expect(await check(retired, '--consumers', 'clients')).toMatchObject([{ verdict: 'breaking', consumers: ['app'] }])
    await record('app', renamed())
    expect(await check(retired, '--consumers', 'clients')).toMatchObject([
      { kind: 'version-retired', serverFirst: true },
    ])
    write('api.ts', renamed())
    expect(await overview()).toMatchObject([{ olderConsumers: [], canGo: true }])
  },
  SLOW,
)

test(
  'a conversion that fails blocks for the clients that are older',
  async () => {
    const before = api(`total: ${CENTS}`)
    const { check, json } = await project(before)
    await json('snapshot', 'api.ts', '--file', 'clients/app.json')
    const changes = await check(api(total("() => JSON.parse('')", 'Number'), MARCH), '--consumers', 'clients')
    expect(changes[0]).toMatchObject({
      kind: 'conversion-fails',
      consumers: ['app'],
      witness: { total: expect.any(Number) },
    })
  },
  SLOW,
)

test(
  'an export equals its contracts, and so does its import, which sends the date',
  async () => {
    const { cli, json, path } = await project(renamed(JUNE))
    await cli('openapi', 'api.ts', '--out', 'now.json')
    await cli('openapi', 'api.ts', '--at', '2020-01-01', '--out', 'then.json')
    expect(readFileSync(`${path}/then.json`, 'utf8')).toMatch(/^(?!.*api-version).*"memo"/s)
    expect((await cli('import', 'now.json', '--out', 'imported')).code).toBe(0)
    for (const pair of ['now.json api.ts', 'api.ts now.json', 'now.json imported/index.ts'])
      expect((await json('diff', ...pair.split(' '))).changes, pair).toEqual([])
    expect(kindsOf((await json('diff', 'then.json', 'api.ts')).changes)).toEqual(['safe field-renamed'])
    const { put } = await import(pathToFileURL(`${path}/imported/index.ts`).href)
    const urls = []
    const http = wretch('http://local').fetchPolyfill(
      async (url) => urls.push(url) && new Response(null, { status: 500 }),
    )
    await send(http, put, { body: { id: 1, description: '' } })
    expect(urls).toEqual(['http://local/invoice?api-version=2020-03-01'])
    expect((await cli('openapi', 'api.ts', '--at', 'March')).stderr).toContain('--at takes a day')
  },
  SLOW,
)

test(
  'the changelog words the marks under their version',
  async () => {
    const { cli, write } = scratch()
    const { stdout } = await cli('diff', write('a.ts', PLAIN), write('b.ts', renamed()), '--format', 'changelog')
    expect(stdout).toMatch(/\*\*major\*\*\n\n### Version 2020-03-01\n\n- `Invoice.memo`: Renamed to description\./)
  },
  SLOW,
)

test(
  'a damaged record of versions is named',
  async () => {
    const { cli, write, file, edit } = await project(renamed())
    const whole = file()
    edit(renamed().replace('id: z.int()', 'id: z.int(), note: z.string().optional()'))
    for (const [intact, damaged] of [
      ['"date": "2020-03-01"', '"date": "March"'],
      ['/components/schemas/Invoice"]', '/components/nowhere/Invoice"]'],
      ['"marks": "', '"marks": "0'],
    ]) {
      write('routelock.json', whole.replace(intact, damaged))
      expect(await cli('check', 'api.ts'), damaged).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/^routelock: routelock.json/),
      })
    }
  },
  SLOW,
)
