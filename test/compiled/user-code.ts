// A user's code of every kind, around a generated schema. Each piece comes in a form that can be copied into the output, and
// most also in one that cannot.
import * as classic from 'zod'
import * as mini from 'zod/mini'
import { build } from '../support/generator/index.ts'
import { PLACES } from '../support/generator/places.ts'
import { post } from '../support/routes.ts'

const UNWELCOME = /^(3|cab|ab|true|)$/
const LONGEST = 1
const textOf = (value) => (typeof value === 'object' ? `${Object.keys(value ?? {}).length + LONGEST}` : String(value))
const isWelcome = (value) => !UNWELCOME.test(textOf(value))

/** What captures this is not copied. */
const settings = { isWelcome, words: 'From outside' }

const after = (z, schema, change) => z.pipe(schema, z.transform(change))
const withError = (z, schema, error) => z.clone(schema, z.core.util.mergeDefs(schema._zod.def, { error }))

export const CODE = {
  refinement: (z, schema) => schema.check(z.refine(isWelcome, 'Not welcome')),
  capturing: (z, schema) => schema.check(z.refine((value) => settings.isWelcome(value), 'Not welcome here')),
  asynchronous: (z, schema) => schema.check(z.refine(async (value) => isWelcome(value), 'Not welcome yet')),
  promising: (z, schema) => after(z, schema, (value) => new Response('1').json().then(() => [value])),
  aborting: (z, schema) => schema.check(z.refine(isWelcome, { abort: true, path: ['at'], params: { n: 1 } })),
  conditional: (z, schema) => schema.check(z.refine(isWelcome, { when: ({ value }) => value !== 3 })),
  issues: (z, schema) =>
    schema.check(
      z.superRefine((value, context) => {
        if (!isWelcome(value)) context.addIssue({ code: 'too_big', maximum: 2, message: 'Big', path: ['in'] })
        if (value === 3) context.addIssue({ code: 'custom', message: 'Three', fatal: true })
      }),
    ),
  assigning: (z, schema) =>
    schema.check(
      z.superRefine((value, context) => {
        if (typeof value === 'number') context.value = value + 2
      }),
    ),
  pushing: (_, schema) =>
    schema.check(({ value, issues }) => void (isWelcome(value) || issues.push({ code: 'custom', input: value }))),
  overwriting: (z, schema) => schema.check(z.overwrite((value) => (typeof value === 'string' ? `${value}b` : value))),
  transform: (z, schema) => after(z, schema, (value) => [textOf(value)]),
  capturingTransform: (z, schema) => after(z, schema, (value) => [settings.words, value]),
  refusingTransform: (z, schema) =>
    after(z, schema, (value, context) => {
      if (isWelcome(value)) return textOf(value)
      context.issues.push({ code: 'custom', message: 'Refused', input: value })
      return classic.NEVER
    }),
  throwing: (z, schema) =>
    schema.check(
      z.refine((value) => {
        if (value === 3) throw new RangeError('Three')
        return true
      }),
    ),
  guard: (z, schema) => z.pipe(schema, z.custom(isWelcome, 'Not of the type')),
  caught: (z, schema) => z.catch(schema, 'caught'),
  computedCatch: (z, schema) => z.catch(schema, () => [LONGEST]),
  computedDefault: (z, schema) => z._default(schema, () => LONGEST),
  second: (z, schema) => z.union([schema, z.literal(['cab', 3])], 'Neither'),
  listed: (z, schema) => z.tuple([z.optional(schema)], 'No pair'),
  message: (z, schema) => withError(z, schema, ({ code, input }) => `Own: ${code} for ${typeof input}`),
  partialMessage: (z, schema) => withError(z, schema, ({ code }) => (code === 'invalid_type' ? 'Wrong' : undefined)),
  capturingMessage: (z, schema) => withError(z, schema, () => settings.words),
}

/** The route for a generated schema. With `code`, that goes around its field `a`, or around the whole for `isOutside`. */
export function routeWithCode({ place, spec, useMini, extensible, code = [], isOutside }, prefix) {
  const z = useMini ? mini : classic
  const around = (inner) => code.reduce((schema, name) => CODE[name](z, schema), inner)
  const schema =
    isOutside || !code.length ? around(build(spec, { z })) : z.object({ a: around(build(spec.fields.a, { z })) })
  const { path, ...parts } = PLACES[place].route(schema)
  return post({ ...parts, extensible, path: path ? (params) => prefix + path(params) : prefix })
}
