import type { Extension, Keywords } from '@routelock/sample'

/** A schema in one dialect (2020-12), whose `$ref` holds its target. The graph may have cycles. */
export interface Linked extends Keywords<Linked, Linked> {
  /** The component's name. */
  name?: string
  /** Set on a file, which is modelled as an object with a size and a type so that its limits are compared like any other. */
  file?: Extension
  /** Keywords that affect validation and are not understood. */
  unknown?: string
}

export const ONE_CHILD = [
  '$ref',
  'not',
  'if',
  'then',
  'else',
  'items',
  'unevaluatedItems',
  'contains',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
] as const
export const CHILD_LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems'] as const
export const CHILD_MAPS = ['properties', 'patternProperties', 'dependentSchemas'] as const

const ANNOTATIONS = new Set([
  'name',
  'title',
  'description',
  'deprecated',
  'examples',
  'contentEncoding',
  'contentMediaType',
  'file',
])

/** The keywords that have a bearing on values. */
export const keywordsOf = (schema: Linked): (keyof Linked)[] =>
  Object.keys(schema).filter((key) => !ANNOTATIONS.has(key)) as (keyof Linked)[]

export const isAnything = (schema: Linked): boolean => keywordsOf(schema).length === 0
export const isNothing = (schema: Linked): boolean => !!schema.not && isAnything(schema.not)

/** Skips references that add nothing of their own. */
export function deref(schema: Linked): Linked {
  let target = schema
  while (target.$ref && keywordsOf(target).length === 1) target = target.$ref
  return target
}

/** A copy of a schema's keywords with each subschema replaced. */
export function mapChildren(schema: Linked, replace: (child: Linked) => unknown): Record<string, unknown> {
  const copy: Record<string, unknown> = {}
  for (const key of keywordsOf(schema).sort()) {
    const value = schema[key]
    if ((ONE_CHILD as readonly string[]).includes(key)) copy[key] = replace(value as Linked)
    else if ((CHILD_LISTS as readonly string[]).includes(key))
      copy[key] = (value as Linked[]).map((child) => replace(child))
    else if ((CHILD_MAPS as readonly string[]).includes(key))
      copy[key] = Object.fromEntries(
        Object.keys(value as object)
          .sort()
          .map((name) => [name, replace((value as never)[name])]),
      )
    else copy[key] = value
  }
  return copy
}

export function childrenOf(schema: Linked): Linked[] {
  const children: Linked[] = []
  mapChildren(schema, (child) => children.push(child))
  return children
}

/** A schema and all that it extends, by `$ref` or `allOf`. */
export function withBases(schema: Linked): Linked[] {
  const found = new Set([schema])
  for (const { $ref, allOf = [] } of found) for (const base of $ref ? [$ref, ...allOf] : allOf) found.add(base)
  return [...found]
}

export const hasFlag = (schema: Linked, flag: 'readOnly' | 'writeOnly'): boolean =>
  withBases(schema).some((part) => part[flag])

/** Each declaration of a property in a schema and its bases. */
export const declarationsOf = (schema: Linked, key: string): Linked[] =>
  withBases(schema).flatMap(({ properties = {} }) =>
    Object.hasOwn(properties, key) ? (properties[key] as Linked) : [],
  )

/** The schema that gives this one its default: itself, a base, or the one that it makes nullable. */
export const defaultHolder = (schema: Linked): Linked | undefined =>
  [schema, ...(schema.anyOf?.slice(0, 1) ?? [])]
    .flatMap(withBases)
    .find((part) => part.default !== undefined || part['x-routelock']?.default)
