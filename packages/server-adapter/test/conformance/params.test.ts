// A guard reads a path param as text, so a value that the handler gets has one spelling.
import { asJson, commaSeparated } from '@routelock/contracts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { get } from '../../../../test/support/routes.ts'
import { runs } from '../../../../test/support/runs.ts'
import { adapterNames, record } from '../../../../test/support/servers.ts'

class Tenant {
  readonly #id
  constructor(id) {
    this.#id = id
  }
  id = () => this.#id
}

const routeWith = (id) =>
  get({ params: z.object({ id }), path: ({ id }) => `/orgs/${Array.isArray(id) ? id.join('/') : id}` })

const TEN = ['1e1', '010', '10.0', '10.', '1E1', '+10', '0xa', '%2010', '10%20', '100e-1']
const price = z.codec(z.string(), z.number(), { decode: Number, encode: (n) => n.toFixed(2) })
/** As with an encrypted id, a value is never written the same way twice. */
const sealed = z.codec(z.string(), z.int(), {
  decode: (text) => Number(text.split('.')[1]),
  encode: (id) => `${crypto.randomUUID()}.${id}`,
})
const tenant = z.codec(z.int(), z.instanceof(Tenant), { decode: (id) => new Tenant(id), encode: (own) => own.id() })

/** A schema, the spellings that it takes, and those that it refuses. */
const CASES = {
  'an integer': [z.int(), ['10', '0', '-1'], [...TEN, '-0', '00']],
  'a number': [z.number(), ['1.5', '1e%2B21', '1e+21', '1e-7'], [...TEN, '.5', '1e21', '9007199254740993', '1e-400']],
  'a bigint': [z.bigint(), ['9007199254740993', '-1'], [...TEN, '-0', '09007199254740993']],
  'a coerced number': [z.coerce.number(), ['10'], TEN],
  'a coerced bigint': [z.coerce.bigint(), ['10'], TEN],
  'a boolean': [z.boolean(), ['true', 'false'], ['1', '0', 'TRUE', 'False']],
  'a coerced boolean': [z.coerce.boolean(), ['true', 'false'], ['1', '0', 'no']],
  'a boolean literal': [z.literal(true), ['true'], ['1', 'TRUE']],
  stringbool: [z.stringbool(), ['true', 'false'], ['yes', '1', 'OFF']],
  'a union': [z.union([z.int(), z.string()]), ['10', 'me', '0xa'], ['1e1', '010']],
  'a transformed integer': [z.int().transform((id) => new Tenant(id)), ['10', '1'], TEN],
  'a transformed boolean': [z.boolean().transform((on) => (on ? 'on' : 'off')), ['true'], ['1', 'TRUE']],
  'an async refinement': [z.int().refine(async () => true), ['10'], TEN],
  'text that is made a number': [z.string().transform(Number), ['10'], TEN],
  'text that is parsed': [
    z.string().transform((text) => Number.parseInt(text, 10)),
    ['10', '10-my-post'],
    ['010', '1e1'],
  ],
  'text that is piped': [z.string().pipe(z.coerce.number()), ['10'], TEN],
  'text that is made a bigint': [z.string().transform(BigInt), ['10', '9007199254740993'], ['010', '0xa']],
  'a preprocessed number': [z.preprocess(Number, z.int()), ['10'], TEN],
  'a codec of an integer': [tenant, ['10'], TEN],
  'a codec with a spelling of its own': [price, ['10.00', '10'], ['1e1', '010.00']],
  'a codec of text that is no number': [sealed, ['a.10', 'b.10'], []],
  'JSON text': [asJson(z.int()), ['10'], ['1e1', '10.0']],
  'the remaining segments': [z.array(z.int()), ['10', '1/10'], ['1e1', '1/010']],
  'a list of booleans': [z.array(z.boolean()), ['true/false'], ['1', 'true/0']],
  'a comma list': [commaSeparated(z.array(z.int())), ['10', '1,10'], ['1,1e1', '1,,10', '1,%2010', '10,']],
  'a comma list of text': [commaSeparated(z.array(z.string())), ['a,b', '07'], ['a,%20b', 'a,,b', '%20a']],
  text: [z.string(), TEN, []],
  'text that has to be padded': [z.string().length(2).transform(Number), ['07', '10'], []],
  'text in another base': [z.string().transform((text) => Number.parseInt(text, 16)), ['ff', '1e1', '10'], []],
  'a name for a number': [z.string().transform((text) => (text === 'me' ? 10 : Number(text))), ['me', '10'], ['010']],
  'words for a boolean': [z.enum(['1', 'off']).transform((word) => word === '1'), ['1', 'off'], []],
  'a date': [z.date(), ['2027-03-01', '2027-03-01T00:00:00.000Z'], []],
}

describe.each(adapterNames)('params on %s', (adapter) => {
  test.each(Object.keys(CASES))('%s', async (name) => {
    const [schema, taken, refused] = CASES[name]
    const { raw, seen } = await record(adapter, routeWith(schema), { onWarning() {} })
    for (const text of refused) expect((await raw(`/orgs/${text}`)).json, text).toMatchObject({ status: 400 })
    expect(seen).toEqual([])
    for (const text of taken) expect((await raw(`/orgs/${text}`)).status, text).toBe(204)
  })

  test('the refusal gives the right spelling', async () => {
    const { raw } = await record(adapter, routeWith(z.int()))
    expect((await raw('/orgs/1e1')).json.issues).toMatchObject([
      { in: 'params', path: ['id'], message: expect.stringMatching(/write 10$/) },
    ])
  })

  test('every number that a client writes arrives', async () => {
    const { call, last } = await record(adapter, routeWith(z.number()))
    const arrives = async (id) => {
      await call({ params: { id } }).orThrow()
      expect(last().params.id).toBe(id + 0)
    }
    const numbers = fc.double({ noNaN: true, noDefaultInfinity: true })
    await fc.assert(fc.asyncProperty(numbers, arrives), {
      ...runs({ quick: 20, full: 200 }),
      examples: [[1e21], [1e-7], [-0], [2 ** 53]],
    })
  })
})
