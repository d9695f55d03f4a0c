// Writes a document again in forms that mean the same. It imports nothing, so it shares no blind spot with the reader.

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)
const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, own]) => [key, map(own, key)]))

export const schemasOf = (document) => document.definitions ?? document.components?.schemas ?? {}

function mapSchema(schema, change) {
  if (!isObject(schema)) return schema
  const inner = (own) => (Array.isArray(own) ? own.map(inner) : mapSchema(own, change))
  return change(
    mapValues(schema, (value, key) => {
      if (/^(properties|patternProperties|\$defs)$/.test(key) && !value.$ref) return mapValues(value, inner)
      return /^(items|prefixItems|additionalProperties|propertyNames|contains|not|if|then|else|(all|any|one)Of)$/.test(
        key,
      )
        ? inner(value)
        : value
    }),
  )
}

/** A document with each schema changed, innermost first. */
function mapSchemas(part, change, key = '') {
  if (Array.isArray(part)) return part.map((item) => mapSchemas(item, change))
  if (!isObject(part) || /^(examples?|x-.*)$/.test(key)) return part
  if (key === 'schema') return mapSchema(part, change)
  if (key === 'schemas' || key === 'definitions') return mapValues(part, (own) => mapSchema(own, change))
  return mapValues(part, (value, own) => mapSchemas(value, change, key === 'headers' ? '' : own))
}

/** A document with each `$ref` and each reference in a `mapping` changed. */
function mapReferences(part, change) {
  if (Array.isArray(part)) return part.map((item) => mapReferences(item, change))
  if (!isObject(part)) return part
  return mapValues(part, (value, key) => {
    if (key === '$ref' && typeof value === 'string') return change(value)
    if (key !== 'mapping' || !part.propertyName) return mapReferences(value, change)
    return mapValues(value, (ref) => change(ref.includes('/') ? ref : `#/components/schemas/${ref}`))
  })
}

const BOUNDS = { exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' }

function schemaAs31({ nullable, example, ...schema }) {
  if (schema.$ref) {
    const { $ref, description } = schema
    return nullable ? { anyOf: [{ $ref }, { type: 'null' }], description } : { $ref, description }
  }
  if (example !== undefined) schema.examples = [example]
  for (const [exclusive, inclusive] of Object.entries(BOUNDS))
    if (schema[exclusive] === true) Object.assign(schema, { [exclusive]: schema[inclusive], [inclusive]: undefined })
    else if (schema[exclusive] === false) delete schema[exclusive]
  if (!nullable) return schema
  if (schema.type && !schema.allOf && !schema.anyOf && !schema.oneOf)
    return {
      ...schema,
      type: [schema.type, 'null'],
      ...(schema.enum && { enum: [...new Set([...schema.enum, null])] }),
    }
  const { title, description, deprecated, examples, readOnly, writeOnly, default: fallback, ...rules } = schema
  const words = { title, description, deprecated, examples, readOnly, writeOnly, default: fallback }
  return Object.keys(rules).length ? { ...words, anyOf: [rules, { type: 'null' }] } : { ...words, type: 'null' }
}

function schemaAs30({ $ref, const: constant, ...schema }) {
  if ($ref && !Object.keys(schema).length && constant === undefined) return { $ref }
  if ($ref === null) schema.$ref = null
  if ($ref) schema.allOf = [{ $ref }, ...(schema.allOf ?? [])]
  if (constant !== undefined) schema.enum = [constant]
  for (const [exclusive, inclusive] of Object.entries(BOUNDS))
    if (typeof schema[exclusive] === 'number')
      Object.assign(schema, { [inclusive]: schema[exclusive], [exclusive]: true })
  if (schema.type === 'null') return { ...schema, type: undefined, nullable: true, enum: [null] }
  const [only, other] = Array.isArray(schema.type) ? schema.type.filter((type) => type !== 'null') : []
  // This version cannot say it otherwise where null fails another rule, so the list stays.
  const isPlain =
    only && !other && !schema.allOf && !schema.anyOf && !schema.oneOf && (schema.enum?.includes(null) ?? true)
  return isPlain ? { ...schema, type: only, ...(schema.type.includes('null') && { nullable: true }) } : schema
}

const isOld = (document) => document.openapi.startsWith('3.0')
const as30 = (document) => (isOld(document) ? document : { ...mapSchemas(document, schemaAs30), openapi: '3.0.3' })
const as31 = (document) => ({ ...(isOld(document) ? mapSchemas(document, schemaAs31) : document), openapi: '3.1.0' })

/** With each media type as a component, and each reference by the document's own URI. */
function as32(given) {
  const $self = 'https://example.com/api/openapi'
  const mediaTypes = {}
  const hoisted = (part, key) => {
    if (Array.isArray(part)) return part.map((item) => hoisted(item))
    if (!isObject(part) || /^(schemas?|examples?)$/.test(key)) return part
    if (key !== 'content') return mapValues(part, hoisted)
    return mapValues(part, (media) => {
      const name = `media${Object.keys(mediaTypes).length}`
      mediaTypes[name] = media
      return { $ref: `#/components/mediaTypes/${name}` }
    })
  }
  const document = hoisted(as31(given))
  const whole = { ...document, openapi: '3.2.0', $self, components: { ...document.components, mediaTypes } }
  return mapReferences(whole, (ref) => (ref.startsWith('#') ? $self + ref : ref))
}

/** The files are numbered, so that nothing can rest on their names. */
function inFiles(document) {
  const names = Object.keys(schemasOf(document))
  const moved = (folder, main) => (ref) => {
    const [, name, rest] = /^#\/(?:components\/schemas|definitions)\/([^/]+)(.*)/.exec(ref) ?? []
    const index = names.indexOf(decodeURIComponent(name))
    return index < 0 ? (ref.startsWith('#') ? main + ref : ref) : `${folder}${index}.json${rest && `#${rest}`}`
  }
  const main = mapReferences(document, moved('./my%20schemas/', ''))
  const files = {}
  for (const [index, name] of names.entries()) {
    files[`my schemas/${index}.json`] = mapReferences(schemasOf(document)[name], moved('./', '../api.json'))
    schemasOf(main)[name] = { $ref: `./my%20schemas/${index}.json` }
  }
  return { 'api.json': main, ...files }
}

const RETYPED = /^([-+]?[\d.]+(e\d+)?|0x[\da-f]+|true|false)$/i

/** Whatever stands twice is an alias, and text has no quotes where its schema says that it is text. */
function asYaml(document) {
  const anchors = new Map()
  const quoted = (text) =>
    JSON.stringify(text).replace(
      /[\u007f-\u009f\u2028\u2029]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
  const isWord = (text) => /^[a-z]\w*$/i.test(text) && !/^(null|true|false)$/i.test(text)
  function write(value, indent, isText) {
    if (typeof value === 'string') return ` ${isWord(value) || (isText && RETYPED.test(value)) ? value : quoted(value)}`
    if (typeof value !== 'object' || !value || !Object.keys(value).length) return ` ${JSON.stringify(value)}`
    const identity = `${isText} ${JSON.stringify(value)}`
    if (anchors.has(identity)) return ` *${anchors.get(identity)}`
    const anchor = `a${anchors.size}`
    anchors.set(identity, anchor)
    const holdsText = /^string(,null)?$/.test(`${value.type}`)
    const lines = Object.entries(value).map(([key, member]) =>
      Array.isArray(value)
        ? `-${write(member, `${indent}  `, isText)}`
        : `${isWord(key) || RETYPED.test(key) ? key : quoted(key)}:${write(member, `${indent}  `, holdsText && /^(enum|const|default|examples?)$/.test(key))}`,
    )
    return ` &${anchor}${lines.map((line) => `\n${indent}${line}`).join('')}`
  }
  return `---${write(document, '', false)}\n---\n`
}

/** Each gives the files of a form, of which the first is the document. Swagger 2 has only the first three. */
export const FORMS = {
  'as it is': (document) => ({ 'api.json': document }),
  'as YAML with aliases and bare scalars': (document) => ({ 'api.yaml': asYaml(document) }),
  'with a file for each schema': inFiles,
  'as 3.0': (document) => document.openapi && { 'api.json': as30(document) },
  'as 3.1': (document) => document.openapi && { 'api.json': as31(document) },
  'as 3.2': (document) => document.openapi && { 'api.json': as32(document) },
}

/** A copy in which the last text field of every `nth` schema is a number. */
export function withBreaks(document, nth) {
  const copy = structuredClone(document)
  for (const [index, schema] of Object.values(schemasOf(copy)).entries()) {
    const { properties = {} } = [schema, ...(schema.allOf ?? [])].findLast((part) => part.properties) ?? {}
    const key = Object.keys(properties).findLast((own) => properties[own].type === 'string' && !properties[own].enum)
    if (key && index % nth === 0) properties[key] = { type: 'integer' }
  }
  return copy
}
