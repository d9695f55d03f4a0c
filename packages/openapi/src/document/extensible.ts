// A snapshot marks an extensible schema and leaves it closed. Other tools need one that takes what a receiver does.
import type { Json, JsonSchema } from '../json-schema.ts'
import type { Document } from './document.ts'

function openEnum({ enum: values, const: only, ...schema }: JsonSchema): object {
  return { ...schema, 'x-extensible-enum': values ?? [only] }
}

export function tagsIn(schema: JsonSchema, key: string | undefined, components: Record<string, JsonSchema>): unknown[] {
  const { $ref, oneOf = [], anyOf = [], allOf = [], properties = {} } = schema
  const parts = [$ref ? components[$ref.replace(/.*\//, '')] : [], oneOf, anyOf, allOf].flat() as JsonSchema[]
  const field = key === undefined ? undefined : (properties[key] as JsonSchema | undefined)
  const own =
    key === undefined
      ? (schema.enum ?? Object(schema)['x-extensible-enum'] ?? (schema.const === undefined ? [] : [schema.const]))
      : []
  return [
    ...own,
    ...(field ? tagsIn(field, undefined, components) : []),
    ...parts.flatMap((part) => tagsIn(part, key, components)),
  ]
}

export function unknownMemberOf(union: JsonSchema, key: string, components: Record<string, JsonSchema>): JsonSchema {
  const known = [...new Set(tagsIn(union, key, components))] as Json[]
  const types = ['string', 'number'].filter((type) => known.some((tag) => typeof tag === type))
  const member = {
    description: 'A member that a later version has added.',
    type: 'object',
    properties: { [key]: { type: types.length > 1 ? types : (types[0] ?? 'string'), not: { enum: known } } },
    required: [key],
    'x-unknown-member': true,
  }
  return member
}

function openUnion(schema: JsonSchema, key: string, components: Record<string, JsonSchema>): object {
  const list = schema.oneOf ? 'oneOf' : 'anyOf'
  return { ...schema, [list]: [...(schema[list] ?? []), unknownMemberOf(schema, key, components)] }
}

export function withOpenSchemas(document: Document): Document {
  const { schemas = {} } = Object(document.components)
  return JSON.parse(JSON.stringify(document), (_, value) => {
    const extensible = value?.['x-routelock']?.extensible
    // An operation has the same mark.
    if (extensible === undefined || value.responses) return value
    return extensible === true ? openEnum(value) : openUnion(value, extensible, schemas)
  })
}
