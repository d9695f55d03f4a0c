import { compilePattern } from '@routelock/openapi/internal-json-schema'
import type { Linked } from '../read-openapi/linked.ts'
import { formatTest } from '../value-sets/formats.ts'
import { type Expression, plain, type Scope, unionOf } from './expression.ts'
import { quote, regexLiteral, Z } from './source.ts'

const FORMATS = new Map([
  ['email', `${Z}.email()`],
  ['uri', `${Z}.url()`],
  ['uuid', `${Z}.guid()`],
  ['date-time', `${Z}.iso.datetime({ offset: true })`],
  ['date', `${Z}.iso.date()`],
  ['duration', `${Z}.iso.duration()`],
  ['ipv4', `${Z}.ipv4()`],
  ['ipv6', `${Z}.ipv6()`],
  ['hostname', `${Z}.hostname()`],
])

/** One method call for each argument that is given. */
export const calls = (given: Record<string, unknown>): string =>
  Object.entries(given)
    .map(([method, argument]) => (argument === undefined ? '' : `.${method}(${argument})`))
    .join('')

const patternsIn = (schema: Linked): string[] =>
  [schema, ...(schema.allOf ?? [])].flatMap(({ pattern }) => pattern ?? [])

export const isDate = (schema: Linked, { dates }: Scope): boolean =>
  schema['x-routelock']?.type === 'date' || (dates && schema.format === 'date-time')

const TEXT = plain(`${Z}.string()`, 'string')

export function writeString(schema: Linked, scope: Scope): Expression {
  const { format, 'x-routelock': { type, min, max } = {} } = schema
  if (type === 'date')
    return plain(
      `${Z}.date()${calls({ min: min && `new Date(${Number(min)})`, max: max && `new Date(${Number(max)})` })}`,
      'Date',
    )
  if (type === 'bigint')
    return plain(`${Z}.bigint()${calls({ min: min && `${BigInt(min)}n`, max: max && `${BigInt(max)}n` })}`, 'bigint')

  if (isDate(schema, scope)) {
    const date = plain(`${Z}.date()`, 'Date')
    // A bare day, or a time with no zone, is no instant, so it stays text.
    return scope.tolerant ? unionOf([plain(`${Z}.iso.date()`, 'string'), date, TEXT]) : date
  }

  const known = FORMATS.get(format ?? '')
  if (!known && format !== 'byte' && format && formatTest(format)?.passes)
    scope.lose(scope.path, `the format "${format}" is not checked`)
  const base = known ?? (format === 'byte' ? `${Z}.base64()` : `${Z}.string()`)
  const regexes = patternsIn(schema)
    .map((pattern) => `.regex(${regexLiteral(compilePattern(pattern))})`)
    .join('')
  const meta = format && !known && formatTest(format) ? `.meta({ format: ${quote(format)} })` : ''
  return plain(base + calls({ min: schema.minLength || undefined, max: schema.maxLength }) + regexes + meta, 'string')
}

export function writeNumber(schema: Linked, type: string): Expression {
  const { format, minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = schema
  const base =
    format === 'int32' ? `${Z}.int32()` : type === 'integer' || format === 'int64' ? `${Z}.int()` : `${Z}.number()`
  return plain(
    base + calls({ min: minimum, max: maximum, gt: exclusiveMinimum, lt: exclusiveMaximum, multipleOf }),
    'number',
  )
}

export function writeFile({ file = {} }: Linked, scope: Scope): Expression {
  if (scope.files)
    return plain(
      `${Z}.file()${calls({ min: file.min && Number(file.min), max: file.max && Number(file.max), mime: file.mime && `[${file.mime.map(quote).join(', ')}]` })}`,
      'File',
    )
  scope.lose(scope.path, 'binary data outside a multipart body is read as text', 'drops')
  return TEXT
}
