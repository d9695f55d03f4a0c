import * as fc from 'fast-check'
import { isDecoded } from './views.ts'

const pick = (table) => fc.constantFrom(...Object.keys(table))
const someOf = (table) => fc.subarray(Object.keys(table), { maxLength: 2 })
const checked = (z, schema, table, names) => schema.check(...names.map((name) => table[name](z)))

/** Texts that other types could be mistaken for, and ones that a wire has to escape. */
const TRICKY = ['', ' ', '1', '0', '-1.5', 'true', 'True', 'on', 'null', 'a,b', ' a ', 'é&=+%', 'a\nb', '..', '\ud800']
export const texts = fc.oneof(
  { arbitrary: fc.constantFrom('a', 'ab', 'abc', 'ABC', 'cab'), weight: 5 },
  {
    arbitrary: fc.constantFrom(...TRICKY, '2026-01-02', '2026-01-02T03:04:05.678Z', '2026-01-02t03:04+0200'),
    weight: 2,
  },
  fc.string({ unit: 'binary', maxLength: 4 }),
)
export const numbers = fc.oneof(
  { arbitrary: fc.integer({ min: -3, max: 9 }), weight: 4 },
  fc.constantFrom(0.5, 1e21, 2 ** 40),
)
export const dates = fc.oneof(fc.constant(new Date('2026-01-02T03:04:05.678Z')), fc.date({ noInvalidDate: true }))
const bigints = fc.constantFrom(0n, 1n, -1n, 6n, 2n ** 70n)

const STRING_CHECKS = {
  minLength: (z) => z.minLength(1),
  maxLength: (z) => z.maxLength(3),
  length: (z) => z.length(3),
  regex: (z) => z.regex(/^[a-c]+$/),
  lowercase: (z) => z.lowercase(),
  uppercase: (z) => z.uppercase(),
  includes: (z) => z.includes('a'),
  startsWith: (z) => z.startsWith('a'),
  endsWith: (z) => z.endsWith('b'),
  property: (z) => z.property('length', z.number().check(z.lt(4))),
  properties: (z) => z.properties({ length: z.number().check(z.gt(0)) }),
  describe: (z) => z.describe('A text'),
  meta: (z) => z.meta({ title: 'Text' }),
}
const REWRITES = {
  trim: (z) => z.trim(),
  toLowerCase: (z) => z.toLowerCase(),
  toUpperCase: (z) => z.toUpperCase(),
  normalize: (z) => z.normalize(),
  slugify: (z) => (z.slugify ?? z.core._slugify)(),
}
const NUMBER_CHECKS = {
  gt: (z) => z.gt(-2),
  gte: (z) => z.gte(0),
  lt: (z) => z.lt(9),
  lte: (z) => z.lte(7),
  minimum: (z) => (z.minimum ?? z.gte)(1),
  maximum: (z) => (z.maximum ?? z.lte)(8),
  multipleOf: (z) => z.multipleOf(2),
  positive: (z) => z.positive(),
  negative: (z) => z.negative(),
  nonpositive: (z) => z.nonpositive(),
  nonnegative: (z) => z.nonnegative(),
}

const UUID = (version) => `123e4567-e89b-${version}2d3-a456-426614174000`
/** Each format, with a valid text and its arguments. */
const FORMATS = {
  email: ['a@example.com'],
  guid: [UUID(4)],
  uuid: [UUID(4)],
  uuidv4: [UUID(4)],
  uuidv6: [UUID(6)],
  uuidv7: [UUID(7)],
  url: [' https://example.com/a b'],
  httpUrl: ['https://example.com'],
  hostname: ['example.com'],
  emoji: ['😀'],
  nanoid: ['V1StGXR8_Z5jdHi6B-myT'],
  cuid: ['cjld2cjxh0000qzrmn831i7rn'],
  cuid2: ['tz4a98xxat96iws9zmbrgj3a'],
  ulid: ['01ARZ3NDEKTSV4RRFFQ69G5FAV'],
  xid: ['9m4e2mr0ui3e8a215n4g'],
  ksuid: ['0ujsszwN8NRY24YaXiTIE2VWDTS'],
  ipv4: ['127.0.0.1'],
  ipv6: ['::1'],
  cidrv4: ['127.0.0.0/8'],
  cidrv6: ['::1/128'],
  mac: ['00:00:5e:00:53:01'],
  base64: ['aGk+/w=='],
  base64url: ['aGk-_w'],
  hex: ['c0ffee'],
  hash: ['d41d8cd98f00b204e9800998ecf8427e', 'md5'],
  e164: ['+15555550100'],
  creditCard: ['4242424242424242'],
  iban: ['GB82WEST12345698765432'],
  currencyCode: ['EUR'],
  jwt: [`${Buffer.from('{"alg":"HS256","typ":"JWT"}').toString('base64url')}.e30.c2ln`],
  stringFormat: ['ab', 'pair', (text) => text.length === 2],
  'iso.date': ['2026-01-02'],
  'iso.time': ['03:04:05'],
  'iso.datetime': ['2026-01-02T03:04:05.678Z'],
  'iso.duration': ['P1D'],
}

const LITERALS = {
  x: 'x',
  one: 1,
  text1: '1',
  big: 1n,
  yes: true,
  no: false,
  nil: null,
  none: undefined,
  far: Infinity,
}
const COERCED = {
  string: fc.oneof(texts, numbers),
  number: fc.oneof(numbers, numbers.map(String), fc.boolean()),
  boolean: fc.oneof(fc.boolean(), fc.constantFrom('true', 0, 1)),
  bigint: fc.oneof(bigints, fc.constantFrom(3, '4')),
  date: fc.oneof(dates, fc.constantFrom(0, '2026-01-02')),
}

const simple = (name, values, weight = 1) => ({ weight, build: (z) => z[name](), values: () => values })
const jsonValues = fc.oneof(texts, texts, fc.jsonValue({ maxDepth: 2 }).map(withoutOddKeys))

/** zod drops a `__proto__` key, and JSON has one zero. */
function withoutOddKeys(value) {
  return JSON.parse(JSON.stringify(value, (key, member) => (key === '__proto__' ? undefined : member)))
}

export const leaves = {
  string: {
    weight: 6,
    fields: () => ({ checks: someOf(STRING_CHECKS) }),
    build: (z, { checks }) => checked(z, z.string(), STRING_CHECKS, checks),
    values: () => texts,
  },
  rewritten: {
    fields: () => ({ rewrite: pick(REWRITES) }),
    build: (z, { rewrite }) => z.string().check(REWRITES[rewrite](z), z.maxLength(3)),
    values: () => texts,
  },
  format: {
    weight: 2,
    fields: () => ({ name: pick(FORMATS) }),
    build: (z, { name }) => name.split('.').reduce((holder, key) => holder[key], z)(...FORMATS[name].slice(1)),
    values: ({ name }) => fc.constant(FORMATS[name][0]),
  },
  template: { build: (z) => z.templateLiteral(['n', z.int()]), values: () => fc.constantFrom('n1', 'n-20') },
  number: {
    weight: 6,
    fields: () => ({
      name: fc.constantFrom('number', 'int', 'int32', 'uint32', 'float32', 'float64'),
      checks: someOf(NUMBER_CHECKS),
    }),
    build: (z, { name, checks }) => checked(z, z[name](), NUMBER_CHECKS, checks),
    values: () => numbers,
  },
  bigint: {
    weight: 2,
    fields: () => ({ name: fc.constantFrom('bigint', 'int64', 'uint64') }),
    build: (z, { name }) => z[name](),
    values: () => bigints,
  },
  boolean: simple('boolean', fc.boolean(), 3),
  date: {
    weight: 4,
    fields: () => ({ form: fc.constantFrom('plain', 'bounded', 'instance') }),
    build: (z, { form }) =>
      form === 'instance' ? z.instanceof(Date) : z.date().check(...(form === 'bounded' ? [z.gte(new Date(0))] : [])),
    values: () => dates,
  },
  literal: {
    weight: 3,
    fields: () => ({ names: fc.subarray(Object.keys(LITERALS), { minLength: 1, maxLength: 3 }) }),
    build: (z, { names }) => z.literal(names.map((name) => LITERALS[name])),
    values: ({ names }) => fc.constantFrom(...names.map((name) => LITERALS[name])),
  },
  enum: {
    weight: 2,
    fields: () => ({ form: fc.constantFrom('enum', 'nativeEnum', 'keyof') }),
    build: (z, { form }) =>
      ({
        enum: () => z.enum(['a', 'ab']),
        nativeEnum: () => z.nativeEnum({ A: 'a', AB: 'ab', One: 1 }),
        keyof: () => z.keyof(z.object({ a: z.int(), ab: z.int() })),
      })[form](),
    values: () => fc.constantFrom('a', 'ab', 'a', 1),
  },
  coerced: {
    weight: 3,
    fields: () => ({ name: pick(COERCED) }),
    build(z, { name }, _, view) {
      const schema = (view === 'result' ? z : z.coerce)[name]()
      if (!view.includes('strict text')) return schema
      const isWord = (value) => typeof value === 'string' && name === 'boolean' && !/^(true|1)$/i.test(value)
      const isBlank = (value) => value == null || (typeof value === 'string' && name !== 'string' && !value.trim())
      return z.pipe(
        z.custom((value) => !isWord(value) && !isBlank(value)),
        schema,
      )
    },
    values: ({ name }) => COERCED[name],
  },
  stringbool: {
    build: (z, _spec, _inner, view) => (isDecoded(view) ? z.boolean() : z.stringbool()),
    values: () => fc.boolean(),
  },
  null: simple('null', fc.constant(null)),
  undefined: simple('undefined', fc.constant(undefined)),
  void: simple('void', fc.constant(undefined)),
  never: { build: (z) => z.optional(z.never()), values: () => fc.constant(undefined) },
  any: simple('any', jsonValues),
  unknown: simple('unknown', fc.oneof(jsonValues, fc.constant(undefined))),
  json: simple('json', jsonValues),
  custom: { build: (z) => z.custom((value) => typeof value === 'string'), values: () => texts },
}

const FILE_CHECKS = {
  minSize: (z) => z.minSize(1),
  maxSize: (z) => z.maxSize(3),
  size: (z) => z.size(2),
  mime: (z) => z.mime(['text/plain']),
}

/** Files have a wire form only in a multipart body. */
export const file = {
  fields: () => ({ instance: fc.boolean(), checks: someOf(FILE_CHECKS) }),
  build: (z, { instance, checks }) => (instance ? z.instanceof(File) : checked(z, z.file(), FILE_CHECKS, checks)),
  values: () =>
    fc
      .tuple(fc.constantFrom('hi', 'hi', '', '\r\n--'), fc.constantFrom('a.txt', 'é "b".txt'))
      .map(([content, name]) => new File([content], name, { type: 'text/plain' })),
}
