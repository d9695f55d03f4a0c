import { compilePattern, type Extension, type Json } from '@routelock/sample'
import { messageOf } from '../input-error.ts'
import { type Cursor, isRecord } from './cursor.ts'
import { addChildren, mappingOf, pinDiscriminator, untangle } from './discriminator.ts'
import { CHILD_LISTS, CHILD_MAPS, isAnything, isReference, keywordsOf, type Linked, ONE_CHILD } from './linked.ts'

const TYPES = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object']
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
const NOT_UNDERSTOOD = ['$dynamicRef', '$recursiveRef']
const MOST_HOPS = 1000

export interface LinkOptions {
  /** Whether Routelock wrote the document. */
  exact: boolean
  /** Whether the schemas are read to be compared. Then all counts that a server may act on, even if no check can be made of it. */
  comparing: boolean
}

/** Reads the schemas of one document into a graph, and checks each keyword on the way. */
export class Linker {
  hasExtensible = false
  private readonly linked = new Map<unknown, Linked>()
  private readonly waiting: [Linked, Cursor][] = []
  private readonly children = new Map<Linked, Map<string, Linked>>()
  private readonly isOld: boolean
  private readonly options: LinkOptions

  /** In OpenAPI 3.0, `nullable` adds null and the siblings of a `$ref` are ignored. */
  constructor(version: string, options: LinkOptions) {
    this.isOld = version.startsWith('3.0')
    this.options = options
  }

  link(cursor: Cursor): Linked {
    const schema = this.reserve(cursor)
    const filled: [Linked, Cursor][] = []
    // A queue and not recursion, since a chain of references can be as long as the document.
    for (let next = this.waiting.pop(); next; next = this.waiting.pop()) {
      this.fill(...next)
      filled.push(next)
    }
    for (const [start, place] of filled) {
      let hops = 0
      for (let target = start; isReference(target); target = target.$ref)
        if (++hops > MOST_HOPS) place.fail('the references form a circle with no schema in it')
    }
    for (const [parent] of filled) if (parent.oneOf || parent.anyOf) untangle(parent)
    for (const [parent, place] of filled) {
      const children = this.children.get(parent)
      if (children) addChildren(parent, place, children)
      else if (parent.oneOf || parent.anyOf) pinDiscriminator(parent, place)
    }
    return schema
  }

  get isComparing(): boolean {
    return this.options.comparing
  }

  private reserve(cursor: Cursor): Linked {
    const { value } = cursor
    if (typeof value === 'boolean') return value ? {} : { not: {} }
    if (!isRecord(value)) cursor.fail('expected a schema: an object, true or false')
    let schema = this.linked.get(value)
    if (!schema) {
      const name = cursor.schemaName
      schema = name ? { name } : {}
      this.linked.set(value, schema)
      this.waiting.push([schema, cursor])
    }
    return schema
  }

  private fill(schema: Linked, cursor: Cursor): void {
    const raw = cursor.value as Record<string, unknown>
    const keys = new Set(Object.keys(raw))
    const has = (key: string) => keys.has(key)
    for (const key of ['title', 'description'] as const) if (typeof raw[key] === 'string') schema[key] = raw[key]
    // Published documents have this slip. It is kept as a rule that is not understood, so nothing under it is proved.
    if (raw.$ref === null) schema.unknown = 'an empty $ref (in YAML, an unquoted # starts a comment)'
    else if (has('$ref')) schema.$ref = this.reserve(cursor.target())
    if (!(schema.$ref && this.isOld)) {
      this.fillChildren(schema, cursor, has)
      fillValues(schema, cursor, has)
    }
    if (has('discriminator') && this.options.comparing && !schema.oneOf && !schema.anyOf)
      this.noteChildren(schema, cursor)
    if (this.options.comparing && !this.options.exact) noteMeaning(schema, raw)
    if (has('x-extensible-enum') && !schema.enum) readExtensible(schema, raw['x-extensible-enum'])
    this.hasExtensible ||= !!schema['x-routelock']?.extensible
    if (schema.format === 'binary' || schema.contentEncoding === 'binary' || (schema.contentMediaType && !schema.type))
      asFile(schema)
    if (this.isOld && has('nullable') && cursor.at('nullable').flag()) addNull(schema, isUnionMember(cursor))
  }

  private noteChildren(parent: Linked, cursor: Cursor): void {
    const found = mappingOf(cursor).flatMap(({ value, name = '' }): [string, Linked][] => {
      const child = cursor.sibling(name)
      return child?.exists ? [[value, this.reserve(child)]] : []
    })
    this.children.set(parent, new Map(found))
  }

  private fillChildren(schema: Linked, cursor: Cursor, has: (key: string) => boolean): void {
    const list = (key: string) =>
      cursor
        .at(key)
        .items()
        .filter((child) => !Object(child.value)['x-unknown-member'])
        .map((child) => this.reserve(child))
    const isTuple = has('items') && Array.isArray(cursor.at('items').value)
    for (const key of ONE_CHILD)
      if (has(key) && key !== '$ref' && !(key === 'items' && isTuple)) schema[key] = this.reserve(cursor.at(key))
    for (const key of CHILD_LISTS) if (has(key)) schema[key] = list(key)
    for (const key of CHILD_MAPS)
      if (has(key))
        schema[key] = Object.fromEntries(
          cursor
            .at(key)
            .entries()
            .map(([name, child]) => [name, this.reserve(child)]),
        )
    // Spellings from older drafts, which generators still write.
    if (isTuple) schema.prefixItems = list('items')
    if (isTuple && has('additionalItems')) schema.items = this.reserve(cursor.at('additionalItems'))
    if (!has('dependencies') && !has('dependentRequired')) return
    for (const [name, rule] of [...cursor.at('dependencies').entries(), ...cursor.at('dependentRequired').entries()]) {
      if (Array.isArray(rule.value))
        schema.dependentRequired = { ...schema.dependentRequired, [name]: rule.items().map((key) => key.text()) }
      else schema.dependentSchemas = { ...schema.dependentSchemas, [name]: this.reserve(rule) }
    }
  }
}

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

function fillValues(schema: Linked, cursor: Cursor, has: (key: string) => boolean): void {
  const raw = cursor.value as Record<string, Json>
  for (const key of NUMBERS) if (has(key)) schema[key] = readNumber(cursor.at(key))
  for (const key of TEXTS) if (has(key)) schema[key] = cursor.at(key).text()
  for (const key of FLAGS) if (has(key) && cursor.at(key).flag()) schema[key] = true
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
    const types = [raw.type].flat().map(String)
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
  const unknown = NOT_UNDERSTOOD.filter(has)
  if (unknown.length) schema.unknown = unknown.map((key) => `${key} ${raw[key]}`).join()
}

const isUnionMember = ({ pointer }: Cursor) => /\/(anyOf|oneOf)\/\d+$/.test(pointer)

const READING_KEYWORDS = ['contentEncoding', 'contentMediaType', 'contentSchema']

/** What says how a value is to be read, and rejects none. */
function noteMeaning(schema: Linked, raw: Record<string, unknown>): void {
  const given = READING_KEYWORDS.filter((keyword) => raw[keyword] !== undefined)
  if (given.length)
    schema.reading = `reading:${given.map((keyword) => `${keyword} ${JSON.stringify(raw[keyword])}`).join(', ')}`
  const names = raw['x-enum-varnames'] ?? raw['x-enumNames']
  if (Array.isArray(names) && names.length === schema.enum?.length)
    schema['x-routelock'] = { labels: Object.fromEntries(names.map((name, index) => [name, schema.enum?.[index]])) }
}

/** Some list each value with a description. */
function readExtensible(schema: Linked, listed: unknown): void {
  const values = Array.isArray(listed) ? listed.map((entry) => (isRecord(entry) ? entry.value : entry)) : []
  if (!values.length || !values.every((value) => value === null || /^(string|number)$/.test(typeof value))) return
  schema.enum = values as Json[]
  if (schema.type?.includes('null') && !values.includes(null)) schema.enum.push(null)
  schema['x-routelock'] = { ...schema['x-routelock'], extensible: true }
}

function asFile(schema: Linked): void {
  const { min = 0, max, mime, checks, effects } = schema['x-routelock'] ?? {}
  schema.file = schema['x-routelock'] ?? {}
  for (const key of ['format', 'x-routelock', 'minLength', 'maxLength', 'reading'] as const) delete schema[key]
  Object.assign(schema, {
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
function addNull(schema: Linked, isMember: boolean): void {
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
