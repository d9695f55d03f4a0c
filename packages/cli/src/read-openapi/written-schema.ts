// Questions about a schema as it stands in its file, which have to be answered before it is linked.
import { type Cursor, ifReadable, isRecord } from './cursor.ts'
import { hasSpellings } from './spellings.ts'

const COMPOSITIONS = ['allOf', 'anyOf', 'oneOf']

const listed = (list: Cursor) => (Array.isArray(list.value) ? list.items() : [])

const referred = (schema: Cursor): Cursor[] =>
  typeof schema.at('$ref').value === 'string' ? [ifReadable(() => schema.target()) ?? []].flat() : []

/** Some schemas, with all that they refer to or are made of. */
export function writtenParts(schemas: Cursor[], keywords: string[] = COMPOSITIONS): Cursor[] {
  const parts = new Map(schemas.map((schema) => [schema.value, schema]))
  for (const part of parts.values())
    for (const inner of [...referred(part), ...keywords.flatMap((keyword) => listed(part.at(keyword)))])
      if (!parts.has(inner.value)) parts.set(inner.value, inner)
  return [...parts.values()].filter(({ value }) => isRecord(value))
}

const typesIn = (parts: Cursor[]) =>
  parts.flatMap((part) => (part.at('type').exists ? [part.at('type').value].flat().map(String) : []))

/** The types that a schema gives its value. A member of a union may leave that to the union. */
function typesOf(schemas: Cursor[]): string[] {
  const types = [schemas, writtenParts(schemas)].map(typesIn).find(({ length }) => length)
  const holders = schemas.flatMap(({ parent }) => (COMPOSITIONS.includes(`${parent?.key}`) && parent?.parent) || [])
  return types ?? (holders.length ? typesIn(writtenParts(holders, ['allOf'])) : [])
}

/** A value of some schemas. Where those ask for text, what YAML has read as a number or a flag is the text that was written. */
export function asWritten(cursor: Cursor, schemas: Cursor[]): unknown {
  const { value, spelling } = cursor
  if (spelling !== undefined) {
    const types = typesOf(schemas)
    const own = value === null ? /null/ : typeof value === 'number' ? /number|integer/ : /boolean/
    const isText = types.includes('string') && !types.some((type) => own.test(type))
    return isText && !/^(null|~|)$/.test(spelling) ? spelling : value
  }
  if (!hasSpellings(value)) return value
  const parts = writtenParts(schemas)
  const inner = (member: Cursor, ...choices: ((part: Cursor) => Cursor)[]) =>
    asWritten(
      member,
      choices.map((choose) => parts.map(choose).filter(({ exists }) => exists)).find(({ length }) => length) ?? [],
    )
  if (Array.isArray(value))
    return cursor.items().map((item, index) =>
      inner(
        item,
        (part) => part.at('prefixItems').at(index),
        (part) => part.at('items'),
      ),
    )
  return Object.fromEntries(
    cursor.entries().map(([key, member]) => [
      key,
      inner(
        member,
        (part) => part.at('properties').at(key),
        (part) => part.at('additionalProperties'),
      ),
    ]),
  )
}

const LISTS_OF_VALUES = ['enum', 'examples', 'x-extensible-enum']
const HOLDS_VALUES = new Set([...LISTS_OF_VALUES, 'const', 'default', 'example', 'x-example', 'pattern'])

/** The keywords of a schema, with its values as they were written. Without any to mend, it is the same object. */
export function withWrittenValues(schema: Cursor): Record<string, unknown> {
  let raw = schema.value as Record<string, unknown>
  for (const key in raw) {
    if (!HOLDS_VALUES.has(key)) continue
    const isList = LISTS_OF_VALUES.includes(key) && Array.isArray(raw[key])
    const member = schema.at(key)
    if (member.spelling === undefined && !hasSpellings(member.value)) continue
    const value = isList ? member.items().map((item) => asWritten(item, [schema])) : asWritten(member, [schema])
    raw = { ...raw, [key]: key === 'pattern' ? (member.optionalText() ?? null) : value }
  }
  return raw
}

const isNull = (schema: unknown) =>
  isRecord(schema) && 'type' in schema && `${[schema.type].flat().map(String)}` === 'null'

/**
 * Generators write `type: 'null'` beside a reference, or in an `allOf` with it, for `nullable`. Taken at its word, such a schema
 * accepts nothing. A permissive reading takes it so in any `allOf`, and as `type: [object, 'null']`. This gives the keywords without it.
 */
export function withoutStrayNull(schema: Cursor, isPermissive: boolean): Record<string, unknown> | undefined {
  const raw = schema.value as Record<string, unknown>
  const { $ref, allOf, anyOf, oneOf } = raw
  if (!($ref || allOf || anyOf || oneOf)) return
  const hasNullPart = Array.isArray(allOf) && allOf.some(isNull) && (isPermissive || allOf.some((part) => part?.$ref))
  const isListed = isPermissive && !!($ref || allOf) && Array.isArray(raw.type) && raw.type.map(String).includes('null')
  if (!hasNullPart && !isListed && !isNull(raw)) return
  const rest = { ...raw, ...(hasNullPart && { allOf: allOf.filter((part) => !isNull(part)) }) }
  if (isNull(raw)) Reflect.deleteProperty(rest, 'type')
  else if (isListed) Object.assign(rest, { type: (raw.type as unknown[]).filter((type) => `${type}` !== 'null') })
  const others = writtenParts([schema.with(rest)])
  const types = typesIn(others)
  const isTyped =
    typesIn(others.slice(1)).length > 0 ||
    (!isListed && types.length > 0) ||
    (!isListed && others.some((part) => part.at('properties').exists))
  return isTyped && !types.includes('null') ? rest : undefined
}

const OF_SCHEMAS = ['type', 'properties', 'items', 'allOf', 'anyOf', 'oneOf', 'enum', 'const', 'additionalProperties']

/** For a schema that stands where a response, a body or a media type should. */
export const looksLikeSchema = ({ value }: Cursor): boolean =>
  isRecord(value) && OF_SCHEMAS.some((keyword) => keyword in value)

/** The schema inside a response, a body or a parameter that stands where a schema should. */
export function schemaInside(cursor: Cursor): Cursor | undefined {
  const { schema, content } = cursor.value as Record<string, unknown>
  if (!(isRecord(schema) || isRecord(content)) || looksLikeSchema(cursor)) return
  if (isRecord(schema)) return cursor.at('schema')
  const types = Object.keys(content as object).filter((type) => type.includes('/'))
  const type = types.find((own) => own.includes('json')) ?? types[0]
  return type ? [cursor.at('content').at(type).resolved().at('schema')].find(({ exists }) => exists) : undefined
}
