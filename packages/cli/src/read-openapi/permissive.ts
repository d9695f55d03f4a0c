// What a generator means by a schema, as the tools of its own users read it. `import` reads a document so,
// and so does `diff` beside contracts. Between two documents of other tools, JSON Schema's own rules hold.

import { isRecord } from './cursor.ts'
import { inJavaScript } from './foreign-patterns.ts'
import { formatCheck } from './format-check.ts'
import { keywordsOf, type Linked } from './linked.ts'

type Raw = Record<string, unknown>

const MAY_BE_NULL = new Set(['default', 'const', 'example', 'type', '$ref'])
const NUMBER_KEYWORD = /^(m(in|ax)(imum|Length|Items|Properties)|multipleOf)$/
const FLAG_KEYWORD = /^(nullable|readOnly|writeOnly|deprecated|uniqueItems)$/
const TYPE_NAMES: Raw = {
  int: 'integer',
  long: 'integer',
  float: 'number',
  double: 'number',
  bool: 'boolean',
  any: undefined,
}

function mended(key: string, value: unknown): unknown {
  if (value === null && !MAY_BE_NULL.has(key)) return
  if (NUMBER_KEYWORD.test(key) && typeof value === 'string' && value.trim()) return Number(value)
  if (FLAG_KEYWORD.test(key) && (value === 'true' || value === 'false')) return value === 'true'
  if (key === 'type' && typeof value === 'string')
    return Object.hasOwn(TYPE_NAMES, value) ? TYPE_NAMES[value] : value.toLowerCase()
  // The flag of older drafts. Its object takes it up.
  if (key === 'required' && typeof value === 'boolean') return
  if (key === 'pattern' && typeof value === 'string') return inJavaScript(value)
  if (key === 'patternProperties' && isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([pattern, member]) => [inJavaScript(pattern) ?? '', member]))
  return value
}

const isBareNullable = (member: unknown) =>
  isRecord(member) &&
  member.nullable === true &&
  Object.keys(member).every((key) => /^(nullable|description|title)$/.test(key))

/** A schema's keywords with the usual errors mended. Its subschemas stay as they are. */
export function mendKeywords(given: Raw): Raw {
  const entries = Object.entries(given).map(([key, value]) => [key, mended(key, value)] as const)
  const raw = Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  if (raw.type === 'file') Object.assign(raw, { type: 'string', format: 'binary' })
  if (Array.isArray(raw.allOf) && raw.allOf.some(isBareNullable)) raw.nullable = true
  const flagged = Object.entries(isRecord(raw.properties) ? raw.properties : {}).filter(
    ([, field]) => Object(field).required === true,
  )
  if (flagged.length) raw.required = [...[raw.required ?? []].flat(), ...flagged.map(([key]) => key)]
  return raw
}

const IMPLIED: [type: string, keywords: RegExp][] = [
  ['object', /^(properties|additionalProperties|required)$/],
  ['array', /^(items|prefixItems)$/],
  ['string', /^(pattern|m..Length)$/],
  ['number', /^(m..imum|multipleOf)$/],
]

function impliedType(schema: Linked): string | undefined {
  if (schema.format)
    return /^int(32|64)$/.test(schema.format) ? 'integer' : /^(float|double)$/.test(schema.format) ? 'number' : 'string'
  return IMPLIED.find(([, telling]) => keywordsOf(schema).some((key) => telling.test(key)))?.[0]
}

function defaultFits({ default: value, type, format, enum: values }: Linked): boolean {
  const passes = format && formatCheck(format)
  if (typeof value === 'string' && typeof passes === 'function' && !passes(value)) return false
  const own = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
  const types = [type ?? own].flat()
  const isOfType = types.includes(own) || (Number.isInteger(value) && types.includes('integer'))
  return isOfType && (!values || own === 'array' || own === 'object' || values.includes(value ?? null))
}

const noteError = (schema: Linked, words: string) =>
  Object.assign(schema, { documentErrors: [...(schema.documentErrors ?? []), words] })

function mendLists(schema: Linked): void {
  // Generators write these where the values are not public, or not known when the document is made.
  for (const key of ['enum', 'oneOf', 'anyOf'] as const) {
    if (schema[key]?.length !== 0) continue
    delete schema[key]
    noteError(schema, `its empty "${key}" accepts nothing, so it is left out`)
  }
  if (schema.type === 'string' && schema.enum)
    schema.enum = schema.enum.map((value) => (typeof value === 'object' ? value : `${value}`))
  // The values of a list's items, written on the list.
  if (schema.type === 'array' && schema.enum && !schema.enum.some(Array.isArray)) {
    schema.items = { ...(schema.items && { allOf: [schema.items] }), enum: schema.enum }
    delete schema.enum
  }
}

/** `isPart` says that other schemas apply to the same value, which may give it a type. */
export function readPermissively(schema: Linked, given: Raw, isPart: boolean): void {
  mendLists(schema)
  if (schema.unknown) {
    noteError(schema, `${schema.unknown} is not checked`)
    delete schema.unknown
  }
  // Authors write `oneOf` for "any of these", and their members often overlap.
  if (schema.oneOf && !schema.anyOf) {
    schema.anyOf = schema.oneOf
    delete schema.oneOf
  }
  const isList = !!schema.enum || schema.const !== undefined
  const isComposed = isPart || schema.$ref || schema.allOf || (schema.anyOf && !schema.properties) || isList
  const hasOnlyFields = (part: unknown) => isRecord(part) && !!part.properties && !part.type && !part.nullable
  const isUntypedObject =
    !isPart && Array.isArray(given.allOf) && given.allOf.length && given.allOf.every(hasOnlyFields)
  const type = schema.type ?? (isUntypedObject ? 'object' : isComposed ? undefined : impliedType(schema))
  if (type) schema.type = type
  if (isList) delete schema.format
  if (schema.format === 'url') schema.format = 'uri'
  // Digits in a string, and a type that the format contradicts, are not checked.
  if (/^(u?int\d+|float|double)$/.test(`${schema.format}`) && !/integer|number/.test(`${type ?? 'number'}`))
    delete schema.format
  const isLost = (pattern: string) => inJavaScript(pattern) === undefined
  const hasLostKeys = Object.keys(Object(given.patternProperties)).some(isLost)
  if ((typeof given.pattern === 'string' && schema.pattern === undefined) || hasLostKeys)
    noteError(schema, 'a pattern that JavaScript cannot read is not checked')
}

/** It runs once `nullable` has been read. */
export function dropUnfitDefault(schema: Linked): void {
  if (typeof schema.default === 'object' && schema.default) schema.isPrefault = true
  if (schema.default === undefined || defaultFits(schema)) return
  // Generators write this for "no default".
  if (schema.default !== null) noteError(schema, 'its default is left out, because it does not fit the schema')
  delete schema.default
}
