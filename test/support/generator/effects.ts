// Wrappers, and schemas that run user code.
import * as fc from 'fast-check'
import { containers, unionTree } from './containers.ts'
import { dates, numbers, texts } from './leaves.ts'
import { isDecoded } from './views.ts'

const wrapping =
  (more = {}) =>
  (inner) => ({ item: inner, ...more })
const same = ({ item }, values) => values(item)
const sameOr = (other) => (spec, values) => fc.oneof({ arbitrary: same(spec, values), weight: 2 }, fc.constant(other))
const transformed = (z, schema, change) => z.pipe(schema, z.transform(change))
const preprocessed = (z, change, schema) => z.preprocess?.(change, schema) ?? z.pipe(z.transform(change), schema)

/** Some schemas leave their key out where their value is `undefined`. */
const orAbsent = (z, schema) => z.prefault(schema, undefined)

/** Refuses some values of every type. It would refuse a date that it was shown in its wire form, too. */
const isWelcome = (value) =>
  value !== 3 &&
  value !== 'cab' &&
  value?.length !== 2 &&
  !Object.values(Object(value)).includes('2026-01-02T03:04:05.678Z')

const REFINEMENTS = {
  refine: (z) => z.refine(isWelcome),
  abort: (z) => z.refine(isWelcome, { abort: true }),
  async: (z, view) => z.refine(view === 'declared' ? async (value) => isWelcome(value) : isWelcome),
  superRefine: (z) => z.superRefine((value, context) => isWelcome(value) || context.addIssue('Not welcome')),
  check: (z) =>
    z.check(({ value, issues }) => void (isWelcome(value) || issues.push({ code: 'custom', input: value }))),
}

/** What a codec can decode a list of texts to, with the way there and back. None of these has a wire form. */
const DECODED = {
  set: [(z) => z.set(z.string()), (list) => new Set(list), (set) => [...set]],
  map: [
    (z) => z.map(z.string(), z.int()),
    (list) => new Map(list.map((key) => [key, key.length])),
    (map) => [...map.keys()],
  ],
  nan: [(z) => z.nan(), () => Number.NaN, () => ['nan']],
  symbol: [(z) => z.symbol(), (list) => Symbol.for(list.join()), (symbol) => [symbol.description]],
  // zod wraps a function and awaits a promise, so nothing would compare equal to either.
  deferred: [
    (z) =>
      z.object({ list: z.array(z.string()), run: z.optional(z.function()), later: z.optional(z.promise(z.int())) }),
    (list) => ({ list }),
    ({ list }) => list,
  ],
  url: [
    (z) => z.instanceof(URLSearchParams),
    (list) => new URLSearchParams(list.map((key) => [key, ''])),
    (search) => [...search.keys()],
  ],
}

/** `Number` throws on a symbol, and on an object with a key named `toString`. */
const toNumber = (value) =>
  typeof value === 'symbol' || Object.hasOwn(Object(value), 'toString') ? Number.NaN : Number(value)

export const effects = {
  optional: {
    weight: 4,
    fields: wrapping({ name: fc.constantFrom('optional', 'optional', 'exactOptional', 'nullish') }),
    build: (z, { item, name }, inner) => z[name](inner(item)),
    values: sameOr(undefined),
  },
  nullable: {
    weight: 2,
    fields: wrapping(),
    build: (z, { item }, inner) => z.nullable(inner(item)),
    values: sameOr(null),
  },
  wrapped: {
    fields: wrapping({ name: fc.constantFrom('readonly', 'nonoptional', 'lazy', 'clone') }),
    build: (z, { item, name }, inner) => (name === 'lazy' ? z.lazy(() => inner(item)) : z[name](inner(item))),
    values: same,
  },
  defaulted: {
    weight: 3,
    fields: wrapping(),
    build(z, { item }, inner, _, validFor) {
      const valid = validFor(item)
      return valid ? z._default(inner(item), valid.output) : z.optional(inner(item))
    },
    values: sameOr(undefined),
  },
  prefault: {
    build: (z, _spec, _inner, view) =>
      view === 'result'
        ? z.int()
        : z.prefault(
            transformed(z, z.int(), (n) => n * 2),
            4,
          ),
    values: () => fc.option(numbers, { nil: undefined }),
  },
  caught: {
    fields: wrapping(),
    build(z, { item }, inner, view, validFor) {
      if (view === 'result') return orAbsent(z, inner(item))
      const valid = validFor(item)
      return valid && !/strict/.test(view) ? z.catch(inner(item), valid.output) : inner(item)
    },
    values: same,
  },
  refined: {
    weight: 3,
    fields: wrapping({ form: fc.constantFrom(...Object.keys(REFINEMENTS)) }),
    build: (z, { item, form }, inner, view) => inner(item).check(REFINEMENTS[form](z, view)),
    values: same,
  },
  overwritten: {
    fields: () => ({ byCheck: fc.boolean() }),
    build(z, { byCheck }, _, view) {
      const doubling = byCheck
        ? z.check((payload) => {
            payload.value *= 2
          })
        : z.overwrite((n) => n * 2)
      return z.number().check(...(view === 'result' ? [] : [doubling]), z.lt(15))
    },
    values: () => numbers,
  },
  transformed: {
    weight: 3,
    fields: wrapping({ async: fc.boolean() }),
    build(z, { item, async }, inner, view) {
      if (view === 'result') return z.tuple([z.literal('was'), z.optional(inner(item))])
      const tag = (value) => ['was', value]
      return transformed(z, inner(item), async && view === 'declared' ? async (value) => tag(value) : tag)
    },
    values: same,
  },
  flattened: {
    fields: () => ({}),
    build: (z, _spec, _inner, view) =>
      view === 'result'
        ? z.array(z.string())
        : transformed(z, z.union([z.string(), z.array(z.string())]), (value) => [value].flat()),
    values: () => fc.oneof(texts, fc.array(texts, { maxLength: 2 })),
  },
  piped: {
    build: (z, _spec, _inner, view) =>
      view === 'result' ? z.int() : z.pipe(transformed(z, z.string(), Number), z.int()),
    values: () => numbers.map(String),
  },
  /** A first half that takes anything. The second then gets a value as zod does, so its codecs decode. */
  preprocessed: {
    weight: 3,
    fields: wrapping({ form: fc.constantFrom('same', 'unknown', 'unwrapping', 'tree') }),
    build(z, { item, form }, inner, view) {
      if (view === 'result') return orAbsent(z, form === 'tree' ? unionTree(z, inner(item)) : inner(item))
      const second = inner(item, isDecoded(view) && view !== 'decoded' ? `piped ${view}` : view)
      if (form === 'unknown') return z.pipe(z.unknown(), second)
      if (form === 'tree') return unionTree(z, second, (level) => preprocessed(z, (value) => ({ ...value }), level))
      return preprocessed(z, form === 'same' ? (value) => value : (value) => value?.wrapped ?? value, second)
    },
    values(spec, values) {
      if (spec.form === 'tree') return containers.tree.values(spec, values)
      return same(spec, values).map((value) => (spec.form === 'unwrapping' ? { wrapped: value } : value))
    },
  },
  shifted: {
    build: (z, _spec, _inner, view) =>
      view === 'result' ? z.number() : preprocessed(z, (value) => toNumber(value) + 1, z.number()),
    values: () => fc.oneof(numbers, numbers.map(String)),
  },
  succeeded: {
    build: (z, _spec, _inner, view) => (view === 'result' ? z.boolean() : z.pipe(z.string(), z.success(z.string()))),
    values: () => texts,
  },
  codec: {
    weight: 2,
    build(z, _spec, _inner, view) {
      const decoded = z.object({ at: z.date(), tags: z.array(z.bigint()) })
      if (isDecoded(view)) return decoded
      return z.codec(z.object({ t: z.int().check(z.gte(-8.64e15), z.lte(8.64e15)), i: z.array(z.bigint()) }), decoded, {
        decode: ({ t, i }) => ({ at: new Date(t), tags: i }),
        encode: ({ at, tags }) => ({ t: at.getTime(), i: tags }),
      })
    },
    values: () =>
      fc.record({ at: dates, tags: fc.array(fc.bigInt(0n, 9n), { maxLength: 2 }) }, { noNullPrototype: true }),
  },
  inverted: {
    build(z, _spec, _inner, view) {
      if (isDecoded(view)) return z.int()
      return z.invertCodec(
        z.codec(z.int(), z.string().check(z.regex(/^#-?\d{1,15}$/)), {
          decode: (n) => `#${n}`,
          encode: (text) => Number(text.slice(1)),
        }),
      )
    },
    values: () => numbers,
  },
  decoded: {
    fields: () => ({ form: fc.constantFrom(...Object.keys(DECODED)) }),
    build(z, { form }, _, view) {
      const [schema, decode, encode] = DECODED[form]
      if (isDecoded(view)) return schema(z)
      const codec = { decode: (text) => decode(text.split('|')), encode: (value) => encode(value).join('|') }
      return z.codec(z.string(), schema(z), codec)
    },
    values: ({ form }) => fc.constantFrom(['a'], ['a', 'b']).map(DECODED[form][1]),
  },
}
