// What `replies: 'strip'` and `'observe'` put on the wire.
import { inspect } from 'node:util'
import { asJson, defineVersion, form, media, ndjson, response, sse, text } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { anySpec, build, hasKind, SECRET, valuesOf } from '../../../test/support/generator/index.ts'
import { spoilJson } from '../../../test/support/generator/spoil.ts'
import { get } from '../../../test/support/routes.ts'
import { runs } from '../../../test/support/runs.ts'

function serving(replies, responses) {
  const [warnings, errors] = [[], []]
  let reply
  const call = toFetch(
    implement(
      { route: get({ responses }) },
      { route: () => (reply.status === 409 ? Promise.reject(new Error('mapped')) : reply) },
      {
        replies,
        mapError: ({ message }) => (message === 'mapped' ? reply : undefined),
        onError: (error) => errors.push(error),
        onWarning: (warning) => warnings.push(warning),
      },
    ),
  )
  return async (given) => {
    reply = given
    const answer = await call('http://local', { headers: { accept: 'application/x-ndjson, */*' } })
    const sent = await answer.text()
    const places = warnings.flatMap((warning) => /: responses\.(\S+) .*sent as it is/.exec(warning)?.[1] ?? [])
    return { status: answer.status, sent, headers: Object.fromEntries(answer.headers), places, errors }
  }
}

const answer = (replies, declared, body, headers = undefined) =>
  serving(replies, { 200: declared })({ status: 200, body, headers })

const User = z.object({ name: z.string() })
const cents = z.codec(z.string(), z.number(), { decode: Number, encode: (n) => n.toFixed(2) })
const renamed = z.codec(z.object({ n: z.int() }), z.object({ count: z.int() }), {
  decode: ({ n }) => ({ count: n }),
  encode: ({ count }) => ({ n: count }),
})
const secret = SECRET

class Card {
  number = '4242424242424242'
  price = 2
  toJSON() {
    return { number: '4242', price: this.price }
  }
}

class Wrapping {
  _row = { name: 'a', secret }
  get name() {
    return this._row.name
  }
}

describe.each(['strip', 'observe'])('%s', (mode) => {
  const Paid = z.object({ number: z.string(), price: cents })

  test('an older caller gets its own form of the headers beside a body that is not declared', async () => {
    const march = defineVersion('2027-03-01')
    const wait = march.renamed('wait-ms', march.changed(z.int(), { was: z.int(), downgrade: (s) => s * 1000 }))
    const { headers, places } = await answer(mode, response({ headers: z.object({ wait }) }), { a: 1 }, { wait: 2 })
    expect([headers['wait-ms'], headers.wait, places]).toEqual(['2000', undefined, ['200.body']])
  })

  test.each([
    [Paid, new Card(), '200.body.number'],
    [z.union([User, Paid]).nullable(), new Card(), '200.body.number'],
    [z.preprocess((value) => value, Paid.extend({ price: z.int() })), new Card(), expect.any(String)],
  ])("sends what toJSON masks, and warns that 'enforce' would not: %#", async (schema, body, place) => {
    const { sent, places } = await answer(mode, schema, body)
    expect([sent, places]).toEqual([expect.stringMatching(/^\{"number":"4242","price":("2.00"|2)\}$/), [place]])
  })

  test("keeps the handler's order, and writes dates, bigints and codecs", async () => {
    const schema = z.array(z.object({ a: z.date(), b: z.bigint(), c: cents }))
    expect(await answer(mode, schema, [{ c: 1, b: 2n, a: new Date(0) }])).toMatchObject({
      sent: '[{"c":"1.00","b":"2","a":"1970-01-01T00:00:00.000Z"}]',
      places: [],
    })
  })

  test('coerces nothing, and says so', async () => {
    expect(await answer(mode, z.object({ id: z.coerce.string() }), { id: 1 })).toMatchObject({
      sent: '{"id":1}',
      places: ['200.body.id'],
    })
  })

  test('reports a place that comes after a hundred other issues', async () => {
    const rows = [...Array(200).fill({ a: '', b: 1 }), { a: 1 }]
    const { places } = await answer(mode, z.array(z.object({ a: z.int(), b: z.int() })), rows)
    expect(places).toEqual(['200.body[].a', '200.body[].b'])
  })

  test('runs a refinement once', async () => {
    let count = 0
    const schema = z.object({ list: z.array(z.object({ n: z.int().refine(() => ++count), name: z.string() })) })
    await answer(mode, schema, { list: [{ n: 1, name: 1, secret }] })
    expect(count).toBe(1)
  })

  test('answers a value that contains itself with a 500', async () => {
    const body = {}
    body.self = body
    expect((await answer(mode, z.looseObject({}), body)).status).toBe(500)
  })

  test('sends an undeclared status as it is', async () => {
    expect(await serving(mode, { 200: User })({ status: 403, body: { error: 'no' } })).toMatchObject({
      status: 403,
      sent: '{"error":"no"}',
      places: ['403'],
    })
  })
})

test("'observe' keeps a declared getter", async () => {
  const { sent, places } = await answer('observe', User, new Wrapping())
  expect([JSON.parse(sent).name, places]).toEqual(['a', ['200.body._row']])
})

describe('strip', () => {
  const Tagged = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('public'), n: z.int() }),
    z.object({ kind: z.literal('admin'), secret: z.string() }),
  ])

  test.each([
    ['a right row', User, { secret, name: 'a' }, '{"name":"a"}', []],
    ['a wrong row', User, { name: 1, secret }, '{"name":1}', ['.name']],
    ['a strict object', z.strictObject(User.shape), { name: 'a', secret }, '{"name":"a"}', ['.secret']],
    ['a model with a getter', User, new Wrapping(), '{"name":"a"}', []],
    ['an object for a string', User, { name: { secret } }, '{"name":{}}', ['.name']],
    ['a list for an object', User, [{ secret }, 1], '[{},1]', ['']],
    ['a known tag', Tagged, { kind: 'public', n: '', secret }, '{"kind":"public","n":""}', ['.n']],
    ['an unknown tag', Tagged, { kind: 'new', n: 1, other: 1 }, '{"kind":"new","n":1}', ['.kind']],
    ['no member', z.union([User, z.looseObject({ id: z.int() })]), { name: 1, id: '', secret }, '{"name":1,"id":""}'],
    ['an intersection', User.and(z.object({ id: z.int() })), { id: '', name: 'a', secret }, '{"id":"","name":"a"}'],
    ['a record', z.record(z.uuid(), z.int()).nullable(), { secret }, '{}', ['.secret']],
    ['a loose object', z.looseObject(User.shape), { name: 1, more: { a: 1 } }, '{"name":1,"more":{"a":1}}', ['.name']],
    ['a pipe', z.unknown().pipe(User), { name: 1, secret }, '{"name":1}', ['.name']],
    ['a scalar that fails a codec', z.object({ a: cents }), { a: true }, '{"a":true}', ['.a']],
    ['a codec beside a wrong field', z.tuple([renamed, User]), [{ count: 1, secret }, {}], '[{"n":1},{}]', ['[].name']],
    ['a body where none is declared', null, { secret }, '{}', ['']],
    ['a form', form(User.extend({ id: z.int() })), { name: 'a', id: 'x', secret }, 'name=a&id=x', ['.id']],
    ['media', media({ user: User }), { type: 'user', data: { name: 1, secret } }, '{"name":1}', ['.name']],
  ])('%s', async (_, schema, body, sent, places) => {
    expect(await answer('strip', schema, body)).toMatchObject({
      status: 200,
      sent,
      places: places?.map((place) => `200.body${place}`) ?? expect.toSatisfy(({ length }) => length > 0),
    })
  })

  test.each([
    [renamed, { count: 'x', secret }],
    [z.preprocess((value) => value, User), { name: 1, secret }],
    [text(), { secret }],
    [media({ user: User }), { secret }],
  ])('answers 500 where it cannot tell what to strip: %#', async (schema, body) => {
    expect(await answer('strip', schema, body)).toMatchObject({ status: 500, places: [], errors: [expect.any(Error)] })
  })

  test('strips an undeclared event, and a reply with a wrong content type', async () => {
    const event = await answer('strip', sse({ a: User }), [{ event: 'b', data: { secret } }])
    const typed = await answer('strip', User, { name: 'a', secret }, { 'content-type': 'text/html' })
    expect([event.sent, typed.sent]).toEqual([expect.stringContaining('event: b\ndata: {}\n'), '{"name":"a"}'])
  })

  test('strips undeclared headers, and sends wrong ones', async () => {
    const declared = response({ headers: z.object({ total: z.int(), user: asJson(User) }) })
    const { headers } = await answer('strip', declared, undefined, { total: 'many', user: { name: 1, secret }, secret })
    expect([headers.total, JSON.stringify(headers).includes(secret)]).toEqual(['many', false])
  })
})

const isObject = (value) => typeof value === 'object' && !!value && Object.getPrototypeOf(value) === Object.prototype

/** The same JSON, as an ORM might hold it. */
const MODELS = {
  plain: (fields) => fields,
  reversed: (fields) => Object.fromEntries(Object.entries(fields).reverse()),
  toJSON: (fields) => Object.assign(Object.create({ toJSON: () => fields }), fields, { hidden: secret }),
  'only toJSON': (fields) => ({ _row: secret, toJSON: () => fields }),
  getters: (fields) =>
    Object.assign(
      Object.create(
        Object.defineProperties(
          {},
          Object.fromEntries(Object.keys(fields).map((key) => [key, { get: () => fields[key] }])),
        ),
      ),
      { _row: { secret } },
    ),
}

/** Puts a secret under undeclared keys: in objects at any depth, and in place of other values. */
function planted(value, model, dice) {
  const roll = dice.next().value
  if (roll === 0) return { secret }
  if (roll === 1) return [{ secret: [secret] }]
  if (Array.isArray(value)) return value.map((item) => planted(item, model, dice))
  if (!isObject(value)) return value
  const fields = Object.entries(value).map(([key, member]) => [key, planted(member, model, dice)])
  return MODELS[model]({ ...Object.fromEntries(fields), ...(roll % 2 === 0 && { secret }) })
}

/** Whether a schema lets any key through somewhere, so that a secret there is declared. */
const isOpen = (spec) =>
  hasKind(spec, /^(any|unknown|json|coerced)$/) ||
  /"form":"(looseObject|catchall|text|lowered|loose)"|"side":"(loose|anything)"/.test(JSON.stringify(spec))

const wrongReplies = (specs, models) =>
  specs.chain((spec) =>
    fc
      .tuple(
        valuesOf(spec),
        fc.option(fc.array(fc.nat(99), { minLength: 2, maxLength: 4 }), { freq: 2 }),
        fc.constantFrom(...models),
        fc.array(fc.noBias(fc.nat(15)), { minLength: 20, maxLength: 20 }),
      )
      .map(([value, spoiling, model, dice]) => ({
        spec,
        model,
        value: planted(spoiling ? spoilJson(value, spoiling) : value, model, dice.values()),
      })),
  )

/** Some generated schemas have no wire form. */
function servingIfValid(replies, responses) {
  try {
    return serving(replies, responses())
  } catch {
    fc.pre(false)
  }
}

const PLACES = {
  body: [(schema) => ({ 200: schema }), (body) => ({ status: 200, body })],
  'a mapped error': [(schema) => ({ 200: null, '4xx': schema }), (body) => ({ status: 409, body })],
  NDJSON: [(schema) => ({ 200: ndjson(schema) }), (item) => ({ status: 200, body: [item] })],
  SSE: [(a) => ({ 200: sse({ a }) }), (data) => ({ status: 200, body: [{ event: 'a', data }] })],
  headers: [
    (schema) => ({ 200: response({ headers: z.object({ a: asJson(schema) }) }) }),
    (a) => ({ status: 200, headers: { a, secret } }),
  ],
  form: [(a) => ({ 200: form(z.object({ a })) }), (a) => ({ status: 200, body: { a, secret } })],
}

describe('for generated schemas and wrong replies', () => {
  const settings = runs({ quick: 250, full: 2000 })

  test.each(Object.keys(PLACES))(
    "'strip' lets no secret into %s",
    async (place) => {
      const [declare, replyWith] = PLACES[place]
      let refused = 0
      const holds = async ({ spec, value }) => {
        const ask = servingIfValid('strip', () => declare(build(spec)))
        const { sent, headers, errors } = await ask(replyWith(value))
        expect(sent + JSON.stringify(headers), inspect(value, { depth: 9 })).not.toContain(secret)
        if (errors.length) refused++
      }
      const closed = anySpec.filter((spec) => !isOpen(spec))
      await fc.assert(fc.asyncProperty(wrongReplies(closed, Object.keys(MODELS)), holds), settings)
      // A reply that is refused shows nothing. Some must be: codecs fail on objects, and a line cannot be undefined.
      expect(refused / settings.numRuns).toBeLessThan(0.15)
    },
    100_000,
  )

  test("'strip' and 'enforce' send the same if nothing is reported, and 'strip' never sends more secrets", async () => {
    const holds = async ({ spec, value, model }) => {
      const [ours, theirs] = await Promise.all(
        ['strip', 'enforce'].map((mode) =>
          servingIfValid(mode, () => ({ 200: build(spec) }))({ status: 200, body: value }),
        ),
      )
      const shown = inspect(value, { depth: 9 })
      const secretsIn = ({ sent }) => sent.split(secret).length
      if (theirs.status === 200 && model === 'plain') {
        expect(ours.status, shown).toBe(200)
        expect(secretsIn(ours), shown).toBeLessThanOrEqual(secretsIn(theirs))
      }
      if (ours.status === 200 && !ours.places.length)
        expect([200, JSON.parse(ours.sent || '0')], shown).toEqual([theirs.status, JSON.parse(theirs.sent || '0')])
    }
    const specs = anySpec.filter((spec) => !hasKind(spec, /^coerced$/))
    await fc.assert(fc.asyncProperty(wrongReplies(specs, ['plain', 'plain', 'toJSON', 'getters']), holds), settings)
  }, 100_000)

  test("'observe' sends the bytes of JSON.stringify", async () => {
    const converts = (spec) =>
      hasKind(spec, /^(codec|inverted|decoded|stringbool)$/) ||
      /"kind":"coerced".*"(date|bigint)"/.test(JSON.stringify(spec))
    const holds = async ({ spec, value }) => {
      const { status, sent } = await servingIfValid('observe', () => ({ 200: build(spec) }))({
        status: 200,
        body: value,
      })
      const expected = JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? `${member}` : member))
      expect([status, sent]).toEqual([200, expected ?? ''])
    }
    const replies = wrongReplies(
      anySpec.filter((spec) => !converts(spec)),
      ['plain', 'reversed', 'toJSON', 'only toJSON'],
    )
    await fc.assert(fc.asyncProperty(replies, holds), settings)
  }, 100_000)
})

test("'strip' sends no value that a codec was to mask, and none that its field refuses", async () => {
  const masked = z.codec(z.string(), z.string().length(16), {
    decode: (text) => text,
    encode: (text) => text.slice(-4),
  })
  const Account = z.object({ card: masked, password: z.never().optional() })
  expect(await answer('strip', Account, { card: '4242424242424242', password: secret })).toMatchObject({
    status: 200,
    sent: '{"card":"4242"}',
  })
  const failed = await answer('strip', Account, { card: '424242424242424' })
  expect([failed.status, failed.sent.includes('42424')]).toEqual([500, false])
})
