import { compilePattern } from '@routelock/openapi/internal-json-schema'
import type { Linked } from '../read-openapi/linked.ts'
import { formatTest } from '../value-sets/formats.ts'
import { type Expression, plain, type Scope } from './expression.ts'
import { quote } from './source.ts'

const FORMATS = new Map([
  ['email', 'z.email()'],
  ['uri', 'z.url()'],
  ['uuid', 'z.guid()'],
  ['date-time', 'z.iso.datetime({ offset: true })'],
  ['date', 'z.iso.date()'],
  ['duration', 'z.iso.duration()'],
  ['ipv4', 'z.ipv4()'],
  ['ipv6', 'z.ipv6()'],
  ['hostname', 'z.hostname()'],
])

/** One method call for each argument that is given. */
export const calls = (given: Record<string, unknown>): string =>
  Object.entries(given)
    .map(([method, argument]) => (argument === undefined ? '' : `.${method}(${argument})`))
    .join('')

const patternsIn = (schema: Linked): string[] =>
  [schema, ...(schema.allOf ?? [])].flatMap(({ pattern }) => pattern ?? [])

export function writeString(schema: Linked, scope: Scope): Expression {
  const { format, 'x-routelock': { type, min, max } = {} } = schema
  if (type === 'date')
    return plain(
      `z.date()${calls({ min: min && `new Date(${Number(min)})`, max: max && `new Date(${Number(max)})` })}`,
      'Date',
    )
  if (type === 'bigint')
    return plain(`z.bigint()${calls({ min: min && `${BigInt(min)}n`, max: max && `${BigInt(max)}n` })}`, 'bigint')

  const known = FORMATS.get(format ?? '')
  if (!known && format !== 'byte' && format && formatTest(format)?.passes)
    scope.lose(scope.path, `the format "${format}" is not checked`)
  const base = known ?? (format === 'byte' ? 'z.base64()' : 'z.string()')
  // The engine's own spelling of an expression is always one valid literal.
  const regexes = patternsIn(schema)
    .map((pattern) => `.regex(${compilePattern(pattern)})`)
    .join('')
  const meta = format && !known && formatTest(format) ? `.meta({ format: ${quote(format)} })` : ''
  return plain(base + calls({ min: schema.minLength || undefined, max: schema.maxLength }) + regexes + meta, 'string')
}

export function writeNumber(schema: Linked, type: string): Expression {
  const { format, minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = schema
  const base = format === 'int32' ? 'z.int32()' : type === 'integer' || format === 'int64' ? 'z.int()' : 'z.number()'
  return plain(
    base + calls({ min: minimum, max: maximum, gt: exclusiveMinimum, lt: exclusiveMaximum, multipleOf }),
    'number',
  )
}

export function writeFile({ file = {} }: Linked, scope: Scope): Expression {
  if (scope.files)
    return plain(
      `z.file()${calls({ min: file.min && Number(file.min), max: file.max && Number(file.max), mime: file.mime && `[${file.mime.map(quote).join(', ')}]` })}`,
      'File',
    )
  scope.lose(scope.path, 'binary data outside a multipart body is read as text', 'drops')
  return plain('z.string()', 'string')
}
