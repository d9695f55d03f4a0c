import type { Extension, Keywords } from '@routelock/openapi/internal-json-schema'

/** A schema in one dialect (2020-12), whose `$ref` holds its target. The graph may have cycles. */
export interface Linked extends Keywords<Linked, Linked> {
  /** The component's name. */
  name?: string
  /** What to call a schema that is referred to where it stands, and is no component. */
  hint?: string
  /** Set on a file, which is modelled as an object with a size and a type so that its limits are compared like any other. */
  file?: Extension
  /** Keywords that affect validation and are not understood. */
  unknown?: string
  /** The `contentSchema` of a text, in a permissive reading. */
  content?: Linked
  /** The keywords that say how a text is to be read, such as `contentEncoding`. */
  reading?: string
  /** In a strict reading, what its `xml` says, in words. */
  xml?: string
  /** Set on a `const` that is an enum of one, which can gain members where a literal cannot. */
  isEnum?: true
  /** Set on a list of values of which some are bigints, though all are written as text. */
  hasBigint?: true
  /** Set on the schema of an object's other keys, unless that is `false`. Even if it takes nothing, it is no strict object's. */
  isCatchall?: true
  /** Set if its pattern is that of a template literal, and so gives its type. */
  isTemplate?: true
  /** Set on a parameter's text that its caller may give as a number or a boolean too. */
  isAnyScalar?: true
  /** Set on an object that is a record with listed keys. */
  isRecord?: true
  /** Set if the defaults inside its own default are filled in, as a permissive reading has it. */
  isPrefault?: true
  /** The same for each use of one schema in the code, if that is at hand. */
  source?: number
  /** The mistakes in it that a permissive reading has passed over, in words. */
  documentErrors?: string[]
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
  'hint',
  'title',
  'description',
  'deprecated',
  'examples',
  'contentEncoding',
  'contentMediaType',
  'content',
  'file',
  'documentErrors',
  'xml',
  'isEnum',
  'hasBigint',
  'isCatchall',
  'isRecord',
  'isAnyScalar',
  'isPrefault',
  'source',
  'isTemplate',
  'discriminator',
])

/** The keywords that have a bearing on values. */
export const keywordsOf = (schema: Linked): (keyof Linked)[] =>
  Object.keys(schema).filter((key) => !ANNOTATIONS.has(key)) as (keyof Linked)[]

export const isAnything = (schema: Linked): boolean => Object.keys(schema).every((key) => ANNOTATIONS.has(key))
export const isNothing = (schema: Linked): boolean => !!schema.not && isAnything(schema.not)

/** Whether an object refuses the keys that it does not list. */
export const isClosed = ({ additionalProperties }: Linked): boolean =>
  !!additionalProperties && isNothing(additionalProperties)

/** The values of a schema's own `enum` or `const`. */
export const listedBy = (schema: Linked): Linked['enum'] =>
  schema.enum ?? (schema.const === undefined ? undefined : [schema.const])

/** Whether a keyword narrows the values of a type, and so is not enforced by a lenient reader. */
export const isBound = (keyword: string): boolean =>
  /^(format|pattern|uniqueItems|multipleOf|m(in|ax)(imum|Length|Items|Properties)|exclusiveM..imum)$/.test(keyword)

export const membersOf = ({ oneOf, anyOf }: Linked): Linked[] | undefined => oneOf ?? anyOf

/** Whether a listed value is of a type that an extensible schema may gain. */
export const canBeUnknown = (value: unknown): value is string | number =>
  typeof value === 'string' || typeof value === 'number'

/** Whether a schema is a `$ref` and no more. */
export function isReference(schema: Linked): schema is Linked & { $ref: Linked } {
  if (!schema.$ref) return false
  for (const key in schema) if (key !== '$ref' && !ANNOTATIONS.has(key)) return false
  return true
}

/** Skips references that add nothing of their own. */
export function deref(schema: Linked): Linked {
  let target = schema
  while (isReference(target)) target = target.$ref
  return target
}

/** How each keyword holds its subschemas. */
export const SHAPES: Map<string, 'one' | 'list' | 'map'> = new Map([
  ...ONE_CHILD.map((key) => [key, 'one'] as const),
  ...CHILD_LISTS.map((key) => [key, 'list'] as const),
  ...CHILD_MAPS.map((key) => [key, 'map'] as const),
])

/** A copy of a schema's keywords with each subschema replaced. */
export function mapChildren(schema: Linked, replace: (child: Linked) => unknown): Record<string, unknown> {
  const copy: Record<string, unknown> = {}
  for (const key of keywordsOf(schema).sort()) {
    const value = schema[key]
    const shape = SHAPES.get(key)
    if (!shape) copy[key] = value
    else if (shape === 'one') copy[key] = replace(value as Linked)
    else if (shape === 'list') copy[key] = (value as Linked[]).map((child) => replace(child))
    else
      copy[key] = Object.fromEntries(
        Object.keys(value as object)
          .sort()
          .map((name) => [name, replace((value as never)[name])]),
      )
  }
  return copy
}

export function childrenOf(schema: Linked): Linked[] {
  const children: Linked[] = []
  for (const key of Object.keys(schema)
    .filter((key) => SHAPES.has(key))
    .sort() as (keyof Linked)[]) {
    const value = schema[key]
    if (SHAPES.get(key) === 'one') children.push(value as Linked)
    else if (Array.isArray(value)) for (const child of value) children.push(child as Linked)
    else for (const name of Object.keys(value as object).sort()) children.push((value as never)[name])
  }
  return children
}

/** Some schemas and all that they hold or refer to, nearest first. */
export function reachedFrom(roots: Linked[]): Set<Linked> {
  const reached = new Set(roots)
  for (const schema of reached) for (const child of childrenOf(schema)) reached.add(child)
  return reached
}

/** A schema and all that it extends, by `$ref` or `allOf`. */
export function withBases(schema: Linked): Linked[] {
  if (!schema.$ref && !schema.allOf) return [schema]
  const found = new Set([schema])
  for (const { $ref, allOf = [] } of found) for (const base of $ref ? [$ref, ...allOf] : allOf) found.add(base)
  return [...found]
}

/** Some schemas, with all that they refer to or are a union or intersection of. */
export function partsOf(schemas: Linked[]): Linked[] {
  const parts = new Set(schemas.map(deref))
  for (const { $ref = [], anyOf = [], oneOf = [], allOf = [] } of parts)
    for (const part of [$ref, anyOf, oneOf, allOf].flat()) parts.add(deref(part))
  return [...parts]
}

/** Whether a schema describes a list, with or without saying so. */
export const isList = (schema: Linked): boolean =>
  withBases(schema).some(
    (part) => part.type === 'array' || Object.keys(part).some((key) => /[iI]tems$|^contains$/.test(key)),
  )

export const hasFlag = (schema: Linked, flag: 'readOnly' | 'writeOnly'): boolean =>
  withBases(schema).some((part) => part[flag])

/** The keys that an object cannot do without. In a Routelock document, a field that takes anything takes `undefined` too. */
export const requiredKeys = ({ required = [], properties = {} }: Linked, exact: boolean): string[] =>
  exact ? required.filter((key) => !properties[key] || !isAnything(deref(properties[key]))) : required

/** Whether a schema or one of its bases requires a key. */
export const requires = (schema: Linked, key: string): boolean =>
  withBases(schema).some(({ required }) => required?.includes(key))

/** Each declaration of a property in a schema and its bases. */
export const declarationsOf = (schema: Linked, key: string): Linked[] =>
  withBases(schema).flatMap(({ properties = {} }) =>
    Object.hasOwn(properties, key) ? (properties[key] as Linked) : [],
  )

const holders = new WeakMap<Linked, Linked | undefined>()

/** The schema that gives this one its default: itself, a base, or a member of its union. */
export function defaultHolder(schema: Linked): Linked | undefined {
  if (holders.has(schema)) return holders.get(schema)
  // A union may contain itself.
  holders.set(schema, undefined)
  const parts = withBases(schema)
  const own = parts.find((part) => part.default !== undefined || part['x-routelock']?.default)
  const holder = own ?? parts.flatMap(({ anyOf, oneOf }) => (anyOf ?? oneOf ?? []).map(defaultHolder)).find(Boolean)
  holders.set(schema, holder)
  return holder
}
