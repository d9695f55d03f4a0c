// What `src/zod` relies on and zod does not promise. If one of these fails after an upgrade, look there.
import { describe, expect, test } from 'vitest'
import * as classic from 'zod'
import * as mini from 'zod/mini'

const run = (schema, value, context = {}) => schema._zod.run({ value, issues: [] }, context)

describe.each([
  ['zod', classic],
  ['zod/mini', mini],
])('%s', (_, z) => {
  const [a, b] = [z.string(), z.number()]
  const same = (value) => value

  test('keeps the members of a schema under these names', () => {
    const tagged = z.object({ tag: z.literal('x') })
    for (const [schema, def] of [
      [z.strictObject({ a }), { type: 'object', shape: { a }, catchall: expect.anything() }],
      [z.array(a), { type: 'array', element: a }],
      [z.tuple([a], b), { type: 'tuple', items: [a], rest: b }],
      [z.looseRecord(a, b), { type: 'record', keyType: a, valueType: b, mode: 'loose' }],
      [z.partialRecord(z.enum(['k']), b), { type: 'record', partial: true }],
      [z.xor([a, b]), { type: 'union', options: [a, b], inclusive: false }],
      [z.discriminatedUnion('tag', [tagged]), { type: 'union', discriminator: 'tag' }],
      [z.intersection(a, b), { type: 'intersection', left: a, right: b }],
      [z.nullable(a), { type: 'nullable', innerType: a }],
      [z.codec(a, b, { decode: Number, encode: String }), { type: 'pipe', in: a, out: b, reverseTransform: String }],
      [z.transform(same), { type: 'transform', transform: same }],
      [z.coerce.number(), { type: 'number', coerce: true }],
    ])
      for (const [field, value] of Object.entries(def)) expect(schema._zod.def[field], field).toEqual(value)
    expect(z.lazy(() => a)._zod.innerType).toBe(a)
    expect(z.instanceof(Date)._zod.bag.Class).toBe(Date)
    expect([...tagged._zod.propValues.tag, ...z.enum(['k'])._zod.values]).toEqual(['x', 'k'])
  })

  test('says what an absent field means', () => {
    const absence = ({ _zod }) => [_zod.optin, _zod.optout]
    expect([a, z.optional(a), z._default(a, '')].map(absence)).toEqual([
      [undefined, undefined],
      ['optional', 'optional'],
      ['defaulted', undefined],
    ])
  })

  test('tells the checks that may change a value from those that cannot', () => {
    const kindOf = ({ _zod: { def } }) => [def.check, !!def.fn]
    expect([z.refine(same), z.superRefine(same), z.trim(), z.maxLength(1)].map(kindOf)).toEqual([
      ['custom', true],
      ['custom', false],
      ['overwrite', false],
      ['max_length', false],
    ])
  })

  test('builds a copy from a definition, and runs its checks after a parser that was put in', () => {
    const original = a.check(z.maxLength(1))
    const copy = new original._zod.constr({ ...original._zod.def })
    copy._zod.parse = (payload) => Object.assign(payload, { value: 'ab' })
    expect(run(copy, 1).issues).toMatchObject([{ code: 'too_big', continue: true }])
    expect(run(original, 1).issues[0]).toMatchObject({ code: 'invalid_type' })
  })

  test('hands its context on to members, and stays synchronous while they do', () => {
    const context = { async: true, issueLimit: 3 }
    const member = z.unknown()
    member._zod.run = (payload, given) => Object.assign(payload, { value: given })
    expect(run(z.object({ member }), { member: 1 }, context).value.member).toBe(context)
  })

  test('runs no refinement after an issue that says not to continue', () => {
    const refined = (mayContinue) => {
      const list = z.array(a).check(z.refine(() => false))
      list._zod.parse = (payload) => ({ ...payload, issues: [{ code: 'custom', continue: mayContinue }] })
      return run(list, []).issues.length
    }
    expect([refined(true), refined(false)]).toEqual([2, 1])
  })

  test('gives messages to the issues of a parse that has already run', () => {
    const parsed = run(z.object({ a }), { a: 1 })
    expect(z.core.safeParse({ _zod: { run: () => parsed } }, 0).error.issues).toEqual(
      z.object({ a }).safeParse({ a: 1 }).error.issues,
    )
  })

  test('does not compile the inside of a schema whose type is custom', () => {
    const opaque = new z.core.$ZodLazy({ type: 'custom', getter: () => a })
    opaque._zod.run = opaque._zod.parse = (payload) => Object.assign(payload, { value: 'own' })
    expect(run(z.core.compile(z.array(opaque)), [1])).toMatchObject({ value: ['own'], issues: [] })
  })
})
