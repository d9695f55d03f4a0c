import type { Fields, Parameter } from '../read-openapi/api.ts'
import { deref, type Linked, partsOf } from '../read-openapi/linked.ts'
import { flattened } from '../read-openapi/merge.ts'
import { isNested as isNestedValue } from '../read-openapi/usual-content.ts'
import { type Expression, plain, type Scope, withExamples } from './expression.ts'
import { HELPER, Z } from './source.ts'
import { type FieldSource, writeArray, writeObject } from './write-containers.ts'
import { writeSchema } from './write-schema.ts'

type Spelling = Pick<Parameter, 'style' | 'explode'> & { rest?: boolean }
export type FieldsPlace = 'params' | 'query' | 'headers' | 'cookies' | 'form'

/** The plain array that a schema is, apart from `null`. */
function listIn(schema: Linked): Linked | undefined {
  const flat = flattened(schema)
  if (flat?.anyOf) return flat.anyOf.map(listIn).find(Boolean)
  return flat?.type?.includes('array') && !flat.prefixItems ? flat : undefined
}

/** Only coercion sends both 7 and '007' as they are. */
const ANY_SCALAR = `${Z}.coerce.string<string | number | boolean>()`

/** A field that is a file or something that stands for one, or a list of those. */
function writeFileOrOther(schema: Linked, scope: Scope): Expression | undefined {
  const { anyOf = [], items } = flattened(schema) ?? {}
  const members = items ? (flattened(items)?.anyOf ?? []) : anyOf
  const hasObject = members.some((member) => isNestedValue(member))
  const mayBeFile = partsOf(members).some(({ file }) => file)
  return hasObject && mayBeFile ? writeSchema(schema, scope) : undefined
}

/** Adapts a field to a place where values are text. */
export function asTextField(
  field: FieldSource,
  { style, explode, rest }: Spelling,
  place: FieldsPlace,
): FieldSource & { write(scope: Scope): Expression } {
  const write = (scope: Scope): Expression => {
    const schema = deref(field.schema)
    if (schema['x-routelock']?.effects?.includes('json-text')) return writeSchema(schema, scope)
    if (schema.isAnyScalar) return { ...writeSchema(schema, scope), code: ANY_SCALAR }
    const branches = scope.space
      .termOf(schema)
      .branches()
      .filter(({ type }) => type !== 'null')
    const isFree = branches.length === 5
    const upload = place === 'form' ? writeFileOrOther(schema, scope) : undefined
    if (upload) return upload
    const arrays = branches.filter(({ type }) => type === 'array' && !isFree)
    const hasObject = (others: typeof branches) =>
      others.length < 5 && others.some(({ type, subtype }) => type === 'object' && !subtype)
    const isNested = hasObject(branches) || arrays.some(({ rest }) => hasObject(rest?.branches() ?? []))
    const isFlat = place === 'params' || place === 'headers'
    const needsCommas = arrays.length > 0 && !rest && (place === 'params' || (style === 'form' && !explode))
    const list = branches.length === 1 ? listIn(schema) : undefined

    const isUnknownStyle =
      /^(matrix|label|content)$/.test(style) || (arrays.length > 0 && /Delimited/.test(style) && !explode)
    if (isUnknownStyle || (isNested && (isFlat || style !== 'deepObject')) || (needsCommas && !list)) {
      scope.lose(
        scope.path,
        `its style (${style}${isNested ? ', for an object' : ''}) is not supported, so it is plain text`,
        'drops',
      )
      return plain(`${Z}.string()`, 'string')
    }
    // An absent list reads as empty and an absent nullable as null, so a required field must be neither.
    if (list && !rest && (field.required || needsCommas)) {
      const array = writeArray({ ...list, minItems: Math.max(list.minItems ?? 0, Number(field.required)) }, scope)
      return needsCommas ? { ...array, code: `${HELPER}commaSeparated(${array.code})` } : array
    }
    const isNullable = !isFree && scope.space.termOf(schema).branches().length > branches.length
    const withoutNull: Linked = { type: ['boolean', 'number', 'string', 'array', 'object'], allOf: [schema] }
    return writeSchema(field.required && isNullable ? withoutNull : schema, scope)
  }
  return { ...field, write }
}

/** The object schema for the parameters in one place, if there are any. */
export function writeFields({ list, schema }: Fields, place: FieldsPlace, scope: Scope): string | undefined {
  if (!list.length && !schema.additionalProperties)
    return schema.properties ? undefined : writeSchema(schema, scope).code
  if (schema['x-routelock']) scope.lose(scope.path, 'it has rules that only its original code holds')
  return writeObject(schema, scope, [], (field) => {
    const parameter = list.find(({ name }) => name === field.key) as Parameter
    const description = parameter.description ?? field.schema.description
    const { write } = asTextField(field, parameter, place)
    return { ...field, description, write: (own) => withExamples(write(own), parameter.examples) }
  }).code
}
