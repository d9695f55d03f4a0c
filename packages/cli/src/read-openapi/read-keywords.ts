// The keywords of a schema that hold no other schema.
import {
  compilePattern,
  type Extension,
  type Json,
  type JsonSchema,
  SOURCE,
} from '@routelock/openapi/internal-json-schema'
import { messageOf } from '../io/input-error.ts'
import { digest } from '../text/digest.ts'
import { type Cursor, ifReadable, isRecord } from './cursor.ts'
import { isAnything, keywordsOf, type Linked } from './linked.ts'

export const TYPES: string[] = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object']
const NUMBERS = [
  'minimum',
  'maximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minContains',
  'maxContains',
  'minProperties',
  'maxProperties',
] as const
const TEXTS = ['pattern', 'format', 'contentEncoding', 'contentMediaType'] as const
const FLAGS = ['uniqueItems', 'readOnly', 'writeOnly', 'deprecated'] as const
const BOUNDS = [
  { exclusive: 'exclusiveMinimum', inclusive: 'minimum' },
  { exclusive: 'exclusiveMaximum', inclusive: 'maximum' },
] as const

function readNumber(cursor: Cursor): number {
  if (typeof cursor.value !== 'number' || !Number.isFinite(cursor.value)) cursor.fail('expected a number')
  return cursor.value
}

function checkPattern(source: string, cursor: Cursor): void {
  try {
    compilePattern(source)
  } catch (error) {
    cursor.fail(messageOf(error))
  }
}

export function fillValues(schema: Linked, cursor: Cursor, has: (key: string) => boolean): void {
  const raw = cursor.value as Record<string, Json>
  for (const key of NUMBERS.filter(has)) schema[key] = readNumber(cursor.at(key))
  for (const key of TEXTS.filter(has)) schema[key] = cursor.at(key).text()
  for (const key of FLAGS.filter(has)) if (cursor.at(key).flag()) schema[key] = true
  for (const { exclusive, inclusive } of BOUNDS) {
    if (!has(exclusive) || raw[exclusive] === false) continue
    if (raw[exclusive] !== true) schema[exclusive] = readNumber(cursor.at(exclusive))
    else if (schema[inclusive] !== undefined) {
      schema[exclusive] = schema[inclusive]
      delete schema[inclusive]
    }
  }
  if (schema.multipleOf !== undefined && schema.multipleOf <= 0)
    cursor.at('multipleOf').fail('expected a number above 0')
  if (has('type')) {
    // YAML reads a bare `null` as the value, not the word.
    const types = Array.isArray(raw.type) ? raw.type.map(String) : [`${raw.type}`]
    const wrong = types.find((type) => !TYPES.includes(type))
    if (wrong !== undefined) cursor.at('type').fail(`"${wrong}" is not a type. The types are ${TYPES.join(', ')}.`)
    schema.type = types.length === 1 ? (types[0] as string) : types
  }
  if (has('enum'))
    schema.enum = cursor
      .at('enum')
      .items()
      .map(({ value }) => value as Json)
  if (has('required'))
    schema.required = [
      ...new Set(
        cursor
          .at('required')
          .items()
          .map((key) => key.text()),
      ),
    ]
  for (const key of ['const', 'default'] as const) if (has(key)) schema[key] = raw[key] as Json
  if (Array.isArray(raw.examples) || has('example'))
    schema.examples = Array.isArray(raw.examples) ? raw.examples : [raw.example as Json]
  if (schema.pattern !== undefined) checkPattern(schema.pattern, cursor.at('pattern'))
  for (const pattern in schema.patternProperties) checkPattern(pattern, cursor.at('patternProperties'))
  if (isRecord(raw['x-routelock'])) schema['x-routelock'] = raw['x-routelock'] as Extension
  // An export says `http-date` in some headers, where a receiver reads either form.
  if (schema['x-routelock']?.type === 'date' && schema.format === 'http-date') schema.format = 'date-time'
}

const READING_KEYWORDS = ['contentEncoding', 'contentMediaType', 'contentSchema']

/** A value as JSON. A digest stands for one with references, and covers all that they lead to. */
function withTargets(cursor: Cursor): string {
  const targets = [cursor]
  const places = new Map([[cursor.value, 0]])
  function inlined(part: Cursor): unknown {
    if (Array.isArray(part.value)) return part.items().map(inlined)
    if (!isRecord(part.value)) return part.value
    const target = typeof part.value.$ref === 'string' ? ifReadable(() => part.target()) : undefined
    if (target && !places.has(target.value)) places.set(target.value, targets.push(target) - 1)
    const isWords = ([key, { value }]: [string, Cursor]) =>
      /^(title|description)$/.test(key) && typeof value === 'string'
    const entries = part.entries().filter((entry) => !isWords(entry))
    return entries
      .map(([key, member]) => [key, key === '$ref' && target ? places.get(target.value) : inlined(member)])
      .sort()
  }
  const parts: unknown[] = []
  for (const target of targets) parts.push(inlined(target))
  return targets.length > 1 ? digest(JSON.stringify(parts), 8) : JSON.stringify(cursor.value)
}

/** The same for each way of saying it. OpenAPI 3.2 has `nodeType` for the flags, and a field's name is the default. */
function inWords({ name, namespace, attribute, wrapped, nodeType }: Record<string, unknown>, schema: Cursor): string {
  const isList = schema.at('type').value === 'array'
  const node = nodeType ?? (attribute ? 'attribute' : isList && !wrapped ? 'none' : 'element')
  const isUsualName = schema.parent?.key === 'properties' && name === schema.key
  const words = [
    node !== (isList ? 'none' : 'element') && node,
    !isUsualName && name && `named ${name}`,
    namespace && `in ${namespace}`,
  ]
  return words.filter(Boolean).join(' ')
}

/** What says how a value is to be read, and rejects none. */
export function noteMeaning(schema: Linked, cursor: Cursor): void {
  const raw = cursor.value as Record<string, unknown>
  const given = READING_KEYWORDS.filter((keyword) => raw[keyword] !== undefined)
  if (given.length)
    schema.reading = `reading:${given.map((keyword) => `${keyword} ${withTargets(cursor.at(keyword))}`).join(', ')}`
  const xml = isRecord(raw.xml) && inWords(raw.xml, cursor)
  if (xml) schema.xml = xml
  const names = raw['x-enum-varnames'] ?? raw['x-enumNames']
  if (Array.isArray(names) && names.length === schema.enum?.length)
    schema['x-routelock'] = { labels: Object.fromEntries(names.map((name, index) => [name, schema.enum?.[index]])) }
}

/** Some list each value with a description. */
export function readExtensible(schema: Linked, listed: unknown): void {
  const values = Array.isArray(listed) ? listed.map((entry) => (isRecord(entry) ? entry.value : entry)) : []
  if (!values.length || !values.every((value) => value === null || /^(string|number)$/.test(typeof value))) return
  schema.enum = values as Json[]
  if (schema.type?.includes('null') && !values.includes(null)) schema.enum.push(null)
  schema['x-routelock'] = { ...schema['x-routelock'], extensible: true }
}

export function asFile(schema: Linked): Linked {
  const { min = 0, max, mime, checks, effects } = schema['x-routelock'] ?? {}
  schema.file = schema['x-routelock'] ?? {}
  for (const key of ['format', 'x-routelock', 'minLength', 'maxLength', 'reading'] as const) delete schema[key]
  return Object.assign(schema, {
    type: schema.type?.includes('null') ? ['object', 'null'] : 'object',
    required: ['fileSize', 'fileType'],
    properties: {
      fileSize: { type: 'integer', minimum: Number(min), ...(max && { maximum: Number(max) }) },
      fileType: mime ? { enum: mime } : { type: 'string', examples: ['application/octet-stream', 'text/plain'] },
    },
    ...((checks || effects) && { 'x-routelock': { checks, effects } }),
  })
}

/** Authors mean `nullable` to allow null even beside an enum or a composition, and their tools read it so. */
export function addNull(schema: Linked, isMember: boolean): void {
  // Generators write the `null` of a union like this, since version 3.0 has no such type.
  if (isMember && isAnything(schema)) schema.type = 'null'
  if (schema.type && !schema.$ref && !schema.allOf && !schema.anyOf && !schema.oneOf) {
    schema.type = [...new Set([schema.type, 'null'].flat())]
    if (schema.enum && !schema.enum.includes(null)) schema.enum.push(null)
    return
  }
  const inner: Linked = {}
  for (const key of keywordsOf(schema)) {
    if (key === 'readOnly' || key === 'writeOnly' || key === 'default') continue
    Object.assign(inner, { [key]: schema[key] })
    delete schema[key]
  }
  schema.anyOf = [inner, { type: 'null' }]
}

/** What Routelock says of the code behind a schema, which has no bearing on the values that it takes. */
export function noteCode(schema: Linked, raw: Record<string, unknown>): void {
  const { propertyName } = Object(raw.discriminator ?? raw['x-discriminator'])
  const source = (raw as JsonSchema)[SOURCE]
  if (source) schema.source = source.id
  if (raw['x-record'] || (source?.isRecord && schema.properties)) schema.isRecord = true
  if (raw['x-has-bigint']) schema.hasBigint = true
  if (raw['x-template-literal']) schema.isTemplate = true
  if (typeof propertyName === 'string') schema.discriminator = { propertyName }
  if (schema.enum?.length !== 1) return
  Object.assign(schema, { const: schema.enum[0], isEnum: true })
  delete schema.enum
}
