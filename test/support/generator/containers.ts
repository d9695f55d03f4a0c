import * as fc from 'fast-check'
import { numbers } from './leaves.ts'

/** The value of a key that senders have and no schema declares. */
export const SECRET = 'hunter2'

const record = (model) => fc.record(model, { noNullPrototype: true })
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const listOf = (values) => fc.array(values, { maxLength: 3 })
const withSecret = (objects) =>
  fc.tuple(objects, fc.nat(2)).map(([object, dice]) => (dice ? object : { ...object, secret: SECRET }))
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

const MAY_BE_ABSENT = new Set(['optional', 'defaulted'])
const fieldValues = (fields, values) =>
  fc.record(mapValues(fields, values), {
    noNullPrototype: true,
    requiredKeys: Object.keys(fields).filter((key) => !MAY_BE_ABSENT.has(fields[key].kind)),
  })

/** zod has these as methods, and zod/mini as functions. */
const apply = (z, name, schema, ...args) => (schema[name] ? schema[name](...args) : z[name](schema, ...args))

const OBJECTS = {
  object: (z, shape) => z.object(shape),
  strictObject: (z, shape) => z.strictObject(shape),
  looseObject: (z, shape) => z.looseObject(shape),
  catchall: (z, shape) => apply(z, 'catchall', z.object(shape), z.union([z.date(), z.string()])),
  partial: (z, shape) => apply(z, 'partial', z.object(shape)),
  exactPartial: (z, shape) => apply(z, 'exactPartial', z.object(shape)),
  required: (z, shape) => apply(z, 'required', z.object(shape)),
  pick: (z, shape) =>
    apply(
      z,
      'pick',
      z.object({ ...shape, secret: z.string() }),
      mapValues(shape, () => true),
    ),
  omit: (z, shape) => apply(z, 'omit', z.object({ ...shape, secret: z.string() }), { secret: true }),
  extend: (z, shape) => apply(z, 'extend', z.object({}), shape),
  safeExtend: (z, shape) => apply(z, 'safeExtend', z.object({}), shape),
  merge: (z, shape) => apply(z, 'merge', z.object({}), z.object(shape)),
}

const RECORDS = {
  text: [(z, value) => z.record(z.string(), value), ['k', '0', 'é &=', 'toString', 'a]', '']],
  prefixed: [(z, value) => z.record(z.string().check(z.startsWith('s_')), value), ['s_a', 's_b']],
  numeric: [(z, value) => z.record(z.int(), value), ['0', '1', '7']],
  lowered: [(z, value) => z.record(z.string().check(z.toLowerCase()), value), ['K', 'm']],
  renamed: [
    (z, value) =>
      z.record(
        z.pipe(
          z.enum(['k', 'm']),
          z.transform((key) => key),
        ),
        value,
      ),
    ['k', 'm'],
    2,
  ],
  listed: [(z, value) => z.record(z.enum(['k', 'm']), value), ['k', 'm'], 2],
  partial: [(z, value) => z.partialRecord(z.enum(['k', 'm']), value), ['k', 'm']],
  loose: [(z, value) => z.looseRecord(z.string().check(z.startsWith('s_')), value), ['s_a', 's_b']],
}

const TAGS = { text: ['a', 'b', 'c'], number: [0, 1, 2], mixed: [true, 1n, null], clashing: [1, '1', undefined] }

/** The second side of an intersection, whose first has the field `a`. Each comes with the keys that its values add. */
const SIDES = {
  object: [(z, item) => z.object({ b: item }), 'b'],
  strict: [(z, item) => z.strictObject({ b: item }), 'b'],
  loose: [(z, item) => z.looseObject({ b: item }), 'b'],
  record: [(z, item) => z.record(z.string().check(z.startsWith('s_')), item), 's_b'],
  anything: [(z) => z.record(z.string(), z.unknown())],
  union: [(z, item) => z.union([z.strictObject({ c: z.int() }), z.strictObject({ b: item })]), 'b'],
  shared: [(z, item, first) => z.object({ a: first, b: item }), 'b'],
}

/** A recursive union whose members both go over the children. `around` wraps each level. */
export function unionTree(z, item, around = (level) => level) {
  const Tree = z.lazy(() =>
    around(
      z.union([
        z.object({ children: z.array(Tree), label: z.string() }),
        z.object({ children: z.array(Tree), value: item }),
      ]),
    ),
  )
  return Tree
}

const RECURSIONS = {
  getter(z, item) {
    const Tree = z.object({
      value: item,
      get children() {
        return z.array(Tree)
      },
    })
    return Tree
  },
  lazy(z, item) {
    const Tree = z.lazy(() => z.object({ value: item, children: z.array(Tree) }))
    return Tree
  },
  union: unionTree,
}

const alternatives = (name) => ({
  fields: (inner) => ({ items: fc.array(inner, { minLength: 1, maxLength: 3 }) }),
  build: (z, { items }, inner, view) => z[view === 'result' ? 'union' : name](items.map((item) => inner(item))),
  values: ({ items }, values) => fc.oneof(...items.map(values)),
})

export const containers = {
  object: {
    weight: 5,
    fields: (inner) => ({
      form: fc.oneof(fc.constant('object'), fc.constantFrom(...Object.keys(OBJECTS))),
      fields: fc.dictionary(fc.constantFrom('a', 'b', 'c'), inner, { minKeys: 1, noNullPrototype: true }),
    }),
    build: (z, { form, fields }, inner) =>
      OBJECTS[form](
        z,
        mapValues(fields, (field) => inner(field)),
      ),
    values: ({ fields }, values) => withSecret(fieldValues(fields, values)),
  },
  array: {
    weight: 3,
    fields: (inner) => ({ item: inner, min: maybe(fc.nat(1)), max: maybe(fc.integer({ min: 1, max: 3 })) }),
    build: (z, { item, min, max }, inner) =>
      z.array(inner(item)).check(...(min ? [z.minLength(min)] : []), ...(max ? [z.maxLength(max)] : [])),
    values: ({ item }, values) => listOf(values(item)),
  },
  tuple: {
    fields: (inner) => ({ items: fc.array(inner, { maxLength: 2 }), rest: maybe(inner) }),
    build: (z, { items, rest }, inner) =>
      z.tuple(
        items.map((item) => inner(item)),
        rest && inner(rest),
      ),
    values: ({ items, rest }, values) =>
      fc
        .tuple(fc.tuple(...items.map(values)), rest ? listOf(values(rest)) : fc.constant([]), fc.nat(4))
        .map(([head, others, dice]) => (dice ? [...head, ...others] : head.slice(0, -1))),
  },
  record: {
    weight: 2,
    fields: (inner) => ({ form: fc.constantFrom(...Object.keys(RECORDS)), item: inner }),
    build: (z, { form, item }, inner) => RECORDS[form][0](z, inner(item)),
    values({ form, item }, values) {
      const [, keys, minKeys = 0] = RECORDS[form]
      return fc.dictionary(fc.constantFrom(...keys), values(item), { minKeys, maxKeys: 2, noNullPrototype: true })
    },
  },
  union: { ...alternatives('union'), weight: 4 },
  xor: alternatives('xor'),
  tagged: {
    weight: 2,
    fields: (inner) => ({
      tags: fc.constantFrom(...Object.keys(TAGS)),
      items: fc.array(inner, { minLength: 1, maxLength: 3 }),
    }),
    build: (z, { tags, items }, inner) =>
      z.discriminatedUnion(
        'tag',
        items.map((item, index) => z.object({ tag: z.literal(TAGS[tags][index]), value: inner(item) })),
      ),
    values: ({ tags, items }, values) =>
      withSecret(
        fc.oneof(...items.map((item, index) => record({ tag: fc.constant(TAGS[tags][index]), value: values(item) }))),
      ),
  },
  both: {
    weight: 2,
    fields: (inner) => ({
      first: inner,
      second: inner,
      side: fc.constantFrom(...Object.keys(SIDES)),
      strict: fc.boolean(),
      swapped: fc.boolean(),
    }),
    build(z, { first, second, side, strict, swapped }, inner) {
      const sides = [
        z[strict ? 'strictObject' : 'object']({ a: inner(first) }),
        SIDES[side][0](z, inner(second), inner(first)),
      ]
      return z.intersection(...(swapped ? sides.reverse() : sides))
    },
    values({ first, second, side }, values) {
      const [, key] = SIDES[side]
      return withSecret(record({ a: values(first), ...(key && { [key]: values(second) }) }))
    },
  },
  tree: {
    fields: (inner) => ({ form: fc.constantFrom(...Object.keys(RECURSIONS)), item: inner }),
    build: (z, { form, item }, inner) => RECURSIONS[form](z, inner(item)),
    values({ item }, values) {
      const level = (children) => withSecret(record({ value: values(item), children }))
      return level(fc.array(level(fc.array(level(fc.constant([])), { maxLength: 1 })), { maxLength: 2 }))
    },
  },
  deepPartial: {
    build: (z) => z.deepPartial(z.object({ a: z.object({ b: z.int() }), c: z.int() })),
    values: () => fc.record({ a: record({ b: numbers }), c: numbers }, { requiredKeys: [], noNullPrototype: true }),
  },
}
