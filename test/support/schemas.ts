// Generates zod schemas as plain descriptions, so that they can be shrunk, printed and mutated.
import * as fc from 'fast-check'
import * as classic from 'zod'
import * as mini from 'zod/mini'

const small = fc.integer({ min: 0, max: 4 })
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const spec = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields })
const same = (arbitrary) => arbitrary.map((value) => ({ sent: value, received: value }))
const PATTERNS = [/^[a-c]+$/, /^[a-f]{2,3}$/, /^\d+$/, /^[a-c\d]*$/]

export const scalarSpec = fc.oneof(
  spec('string', { min: maybe(small), extra: maybe(small) }),
  spec('pattern', { index: fc.nat(PATTERNS.length - 1) }),
  spec('number', { int: fc.boolean(), min: maybe(small), extra: maybe(small) }),
  spec('multiple', { step: fc.constantFrom(2, 3, 4, 6) }),
  spec('literal', { values: fc.subarray(['x', 'y', 'z', 7, true, 9n], { minLength: 1 }) }),
  ...['boolean', 'date', 'bigint', 'uuid', 'codec', 'transform'].map((type) => spec(type)),
)

const fieldOf = (inner) =>
  fc.record({ spec: inner, presence: fc.constantFrom('required', 'required', 'optional', 'default') })
export const objectOf = (inner, keys = ['a', 'b', 'c']) =>
  spec('object', {
    fields: fc.dictionary(fc.constantFrom(...keys), fieldOf(inner), { minKeys: 1, noNullPrototype: true }),
    mode: fc.constantFrom('plain', 'plain', 'strict', 'loose', 'refined'),
  })

export const anySpec = fc.letrec((tie) => {
  const inner = tie('spec')
  return {
    spec: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { arbitrary: scalarSpec, weight: 4 },
      { arbitrary: objectOf(inner), weight: 3 },
      spec('array', { item: inner, min: maybe(fc.nat(1)), extra: maybe(small) }),
      spec('tuple', { items: fc.array(inner, { minLength: 1, maxLength: 2 }) }),
      spec('record', { item: inner }),
      spec('nullable', { item: inner }),
      spec('union', {
        items: fc.array(
          scalarSpec.filter(({ type }) => type !== 'transform'),
          { minLength: 2, maxLength: 3 },
        ),
      }),
      spec('tagged', { items: fc.array(inner, { minLength: 1, maxLength: 3 }) }),
      spec('intersection', { items: fc.tuple(inner, inner), loose: fc.boolean() }),
      spec('tree', { item: inner }),
    ),
  }
}).spec

const upper = ({ min, extra }) => (extra === undefined ? undefined : (min ?? 0) + extra)
const bounds = (low, high, from) =>
  [from.min !== undefined && low(from.min), upper(from) !== undefined && high(upper(from))].filter(Boolean)
const defaultOf = (from) => fc.sample(valuesOf(from), { seed: 1, numRuns: 1 })[0].received

/** Builds the schema that a description stands for. */
export function build(from, useMini = false) {
  const z = useMini ? mini : classic
  const inner = (item) => build(item, useMini)
  switch (from.type) {
    case 'string':
      return z.string().check(...bounds(z.minLength, z.maxLength, from))
    case 'pattern':
      return z.string().check(z.regex(PATTERNS[from.index]))
    case 'number':
      return (from.int ? z.int() : z.number()).check(...bounds(z.gte, z.lte, from))
    case 'multiple':
      return z.int().check(z.multipleOf(from.step))
    case 'literal':
      return z.literal(from.values)
    case 'codec':
      return z.codec(z.int(), z.object({ at: z.date() }), {
        decode: (ms) => ({ at: new Date(ms) }),
        encode: ({ at }) => at.getTime(),
      })
    case 'transform':
      return z.pipe(
        z.bigint(),
        z.transform((value) => value + 1n),
      )
    case 'array':
      return z.array(inner(from.item)).check(...bounds(z.minLength, z.maxLength, from))
    case 'tuple':
      return z.tuple(from.items.map(inner))
    case 'record':
      return z.record(z.string(), inner(from.item))
    case 'nullable':
      return z.nullable(inner(from.item))
    case 'union':
      return z.union(from.items.map(inner))
    case 'tagged':
      return z.discriminatedUnion(
        'tag',
        from.items.map((item, tag) => z.object({ tag: z.literal(tag), value: inner(item) })),
      )
    case 'intersection':
      return z.intersection(
        z.object({ left: inner(from.items[0]) }),
        (from.loose ? z.looseObject : z.object)({ right: inner(from.items[1]) }),
      )
    case 'tree': {
      const Tree = z.object({
        value: inner(from.item),
        get children() {
          return z.array(Tree)
        },
      })
      return Tree
    }
    case 'object': {
      const present = {
        required: (schema) => schema,
        optional: z.optional,
        default: (schema, item) => z._default(schema, defaultOf(item)),
      }
      const shape = Object.fromEntries(
        Object.entries(from.fields).map(([key, { spec, presence }]) => [key, present[presence](inner(spec), spec)]),
      )
      const object = ({ strict: z.strictObject, loose: z.looseObject }[from.mode] ?? z.object)(shape)
      // It fails if it is ever shown a date in its wire form.
      const dates = Object.keys(shape).filter((key) => from.fields[key].spec.type === 'date')
      return from.mode === 'refined'
        ? object.check(z.refine((value) => dates.every((key) => typeof value[key] !== 'string')))
        : object
    }
    default:
      return z[from.type]()
  }
}

const split = (pairs) => {
  const side = (name) =>
    Array.isArray(pairs)
      ? pairs.map((pair) => pair[name])
      : Object.fromEntries(Object.entries(pairs).flatMap(([key, pair]) => (name in pair ? [[key, pair[name]]] : [])))
  return { sent: side('sent'), received: side('received') }
}

/** Values for a description: what the sender passes, and what the receiver must get. */
export function valuesOf(from, unit = 'binary') {
  const inner = (item) => valuesOf(item, unit)
  const fields = (model) => fc.record(model, { noNullPrototype: true }).map(split)
  const date = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-01-01'), noInvalidDate: true })
  const lengths = { minLength: from.min ?? 0, maxLength: upper(from) ?? (from.min ?? 0) + 3 }
  switch (from.type) {
    case 'string':
      return same(fc.string({ unit, ...lengths }))
    case 'pattern':
      return same(fc.stringMatching(PATTERNS[from.index]))
    case 'number': {
      const range = { min: from.min ?? -1e9, max: upper(from) ?? 1e9 }
      return same((from.int ? fc.integer(range) : fc.double({ ...range, noNaN: true })).map((value) => value + 0))
    }
    case 'multiple':
      return same(fc.nat(50).map((count) => count * from.step))
    case 'literal':
      return same(fc.constantFrom(...from.values))
    case 'boolean':
      return same(fc.boolean())
    case 'date':
      return same(date)
    case 'bigint':
      return same(fc.bigInt())
    case 'uuid':
      return same(fc.uuid())
    case 'codec':
      return same(date.map((at) => ({ at })))
    case 'transform':
      return fc.bigInt().map((sent) => ({ sent, received: sent + 1n }))
    case 'array':
      return fc.array(inner(from.item), lengths).map(split)
    case 'tuple':
      return fc.tuple(...from.items.map(inner)).map(split)
    case 'record':
      return fc
        .dictionary(fc.constantFrom('k', '0', 'é &=', 'toString'), inner(from.item), {
          maxKeys: 2,
          noNullPrototype: true,
        })
        .map(split)
    case 'nullable':
      return fc.oneof(same(fc.constant(null)), inner(from.item))
    case 'union':
      return fc.oneof(...from.items.map(inner))
    case 'tagged':
      return fc.oneof(...from.items.map((item, tag) => fields({ tag: same(fc.constant(tag)), value: inner(item) })))
    case 'intersection':
      return fields({ left: inner(from.items[0]), right: inner(from.items[1]) })
    case 'tree': {
      const level = (children) => fields({ value: inner(from.item), children })
      return level(fc.array(level(same(fc.constant([]))), { maxLength: 2 }).map(split))
    }
    default: {
      const field = ({ spec, presence }) =>
        presence === 'required'
          ? inner(spec)
          : fc.oneof(inner(spec), fc.constant(presence === 'default' ? { received: defaultOf(spec) } : {}))
      return fields(Object.fromEntries(Object.entries(from.fields).map(([key, declared]) => [key, field(declared)])))
    }
  }
}
