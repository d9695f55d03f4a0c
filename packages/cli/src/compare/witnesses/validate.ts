// Runs a JSON Schema on one value, keyword by keyword. It shares no logic with the comparison that proposes witnesses.
// Ajv would compile each schema first, which takes longer than all the rest of a diff. The tests hold this against it.
import { isDeepStrictEqual } from 'node:util'
import { compilePattern } from '@routelock/openapi/internal-json-schema'
import { isRecord } from '../../read-openapi/cursor.ts'
import type { Linked } from '../../read-openapi/linked.ts'

/** Validates a member, or the same value against a subschema. Under `not`, doubts are to be settled the other way. */
export type Passes = (schema: Linked, value: unknown, isNegated?: boolean) => boolean

const within = (size: number, min = -Infinity, max = Infinity) => size >= min && size <= max

function hasType(type: string, value: unknown): boolean {
  if (type === 'integer') return Number.isInteger(value)
  if (type === 'array') return Array.isArray(value)
  if (type === 'null') return value === null
  return type === 'object' ? isRecord(value) : typeof value === type
}

function numberFits(schema: Linked, value: number): boolean {
  const { minimum, maximum, exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity, multipleOf } = schema
  const isMultiple = !multipleOf || Math.abs(Math.round(value / multipleOf) - value / multipleOf) <= 1e-9
  return isMultiple && within(value, minimum, maximum) && value > exclusiveMinimum && value < exclusiveMaximum
}

/** A schema and the subschemas that apply to the same value and pass. */
function applying(schema: Linked, value: unknown, passes: Passes): Linked[] {
  const { $ref = [], allOf = [], anyOf = [], oneOf = [], if: condition, dependentSchemas = {} } = schema
  const chosen = condition ? (passes(condition, value) ? [condition, schema.then] : [schema.else]) : []
  const dependent = Object.entries(dependentSchemas).flatMap(([key, then]) =>
    Object.hasOwn(Object(value), key) ? then : [],
  )
  const parts = [$ref, allOf, anyOf, oneOf, chosen, dependent].flat().filter((part) => !!part && passes(part, value))
  return [schema, ...parts.flatMap((part) => applying(part as Linked, value, passes))]
}

export const hasTwins = (items: unknown[]): boolean =>
  items.some(
    (item, index) =>
      (typeof item === 'object' ? items.findIndex((other) => isDeepStrictEqual(item, other)) : items.indexOf(item)) <
      index,
  )

function arrayFits(schema: Linked, items: unknown[], passes: Passes): boolean {
  const { prefixItems = [], contains, minContains = 1, maxContains, unevaluatedItems } = schema
  const itemFits = (item: unknown, index: number) => {
    const own = prefixItems[index] ?? schema.items
    return !own || passes(own, item)
  }
  if (!within(items.length, schema.minItems, schema.maxItems) || !items.every(itemFits)) return false
  if (schema.uniqueItems && hasTwins(items)) return false
  if (contains && !within(items.filter((item) => passes(contains, item)).length, minContains, maxContains)) return false
  if (!unevaluatedItems) return true
  const parts = applying(schema, items, passes)
  const evaluates = (part: Linked, index: number) =>
    part.items ||
    index < (part.prefixItems?.length ?? 0) ||
    (part !== schema && part.unevaluatedItems) ||
    (part.contains && passes(part.contains, items[index]))
  return items.every((item, index) => parts.some((part) => evaluates(part, index)) || passes(unevaluatedItems, item))
}

function schemasFor({ properties = {}, patternProperties = {}, additionalProperties }: Linked, key: string): Linked[] {
  const listed = Object.hasOwn(properties, key) ? [properties[key] as Linked] : []
  const patterned = Object.entries(patternProperties).flatMap(([pattern, member]) =>
    compilePattern(pattern).test(key) ? member : [],
  )
  return listed.length || patterned.length || !additionalProperties ? [...listed, ...patterned] : [additionalProperties]
}

function objectFits(schema: Linked, object: Record<string, unknown>, required: string[], passes: Passes): boolean {
  const { propertyNames, dependentRequired = {}, dependentSchemas = {}, unevaluatedProperties } = schema
  const keys = Object.keys(object)
  const has = (key: string) => Object.hasOwn(object, key)
  const memberFits = (key: string) =>
    (!propertyNames || passes(propertyNames, key)) &&
    schemasFor(schema, key).every((member) => passes(member, object[key]))
  if (
    !within(keys.length, schema.minProperties, schema.maxProperties) ||
    !required.every(has) ||
    !keys.every(memberFits)
  )
    return false
  if (Object.entries(dependentRequired).some(([key, others]) => has(key) && !others.every(has))) return false
  if (Object.entries(dependentSchemas).some(([key, then]) => has(key) && !passes(then, object))) return false
  if (!unevaluatedProperties) return true
  const parts = applying(schema, object, passes)
  const evaluates = (part: Linked, key: string) =>
    schemasFor(part, key).length || (part !== schema && part.unevaluatedProperties)
  return keys.every((key) => parts.some((part) => evaluates(part, key)) || passes(unevaluatedProperties, object[key]))
}

function combinationFits(schema: Linked, value: unknown, passes: Passes): boolean {
  const { $ref, allOf = [], anyOf, oneOf, not, if: condition } = schema
  const fits = (part: Linked) => passes(part, value)
  const next = condition && (fits(condition) ? schema.then : schema.else)
  if (($ref && !fits($ref)) || !allOf.every(fits) || (next && !fits(next))) return false
  if ((anyOf && !anyOf.some(fits)) || (not && passes(not, value, true))) return false
  return !oneOf || (oneOf.some(fits) && oneOf.filter((member) => passes(member, value, true)).length < 2)
}

/** Whether a value fits the standard keywords of a schema, apart from `format` and `pattern`. */
export function fitsKeywords(schema: Linked, value: unknown, required: string[], passes: Passes): boolean {
  if (schema.type && ![schema.type].flat().some((type) => hasType(type, value))) return false
  const equals = (other: unknown) => other === value || isDeepStrictEqual(other, value)
  if ((schema.const !== undefined && !equals(schema.const)) || (schema.enum && !schema.enum.some(equals))) return false
  if (typeof value === 'number' && !numberFits(schema, value)) return false
  if (typeof value === 'string' && !within([...value].length, schema.minLength, schema.maxLength)) return false
  if (Array.isArray(value) && !arrayFits(schema, value, passes)) return false
  if (isRecord(value) && !objectFits(schema, value, required, passes)) return false
  return combinationFits(schema, value, passes)
}
