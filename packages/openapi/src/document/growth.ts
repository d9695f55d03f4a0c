// The drift check lets some responses grow. Other tools get those as wide as they may become.
import { DECLARED, type Json, type JsonSchema, STRICT_COPY } from '../json-schema.ts'
import { tagsIn, unknownMemberOf } from './extensible.ts'

/** Any response may gain values in an enum with a `catch`. That of an extensible route may gain much more. */
export type Growth = 'fallbacks' | 'extensible'

type Components = Record<string, JsonSchema>

const PREFIX = '#/components/schemas/'
const BOUND = /^(format|pattern|uniqueItems|multipleOf|m(in|ax)(imum|Length|Items|Properties)|exclusiveM..imum)$/
const ONE_CHILD = ['items', 'additionalProperties', 'unevaluatedProperties', 'propertyNames']
const CHILDREN = ['allOf', 'anyOf', 'oneOf', 'prefixItems', 'properties', 'patternProperties']

const canBeNew = (value: unknown) => typeof value === 'string' || typeof value === 'number'
const hasCatch = (schema: JsonSchema) => !!schema['x-routelock']?.effects?.some((id) => id.startsWith('catch'))

/** Whether a keyword gives a value its type, as the pattern of a bigint does, and so stays. */
function givesType(keyword: string, schema: JsonSchema): boolean {
  if (keyword === 'minItems') return !!schema.prefixItems
  if (keyword === 'format' && schema.type !== 'string') return true
  return /pattern|format/.test(keyword) && (!!schema['x-routelock']?.type || 'x-template-literal' in schema)
}

/** The keywords of a schema that a later version need not meet. */
function limitsOf(schema: JsonSchema): string[] {
  return Object.entries(schema).flatMap(([keyword, value]) => {
    const isClosing = /^(additional|unevaluated)Properties$/.test(keyword) && value === false
    return isClosing || (BOUND.test(keyword) && !givesType(keyword, schema)) ? keyword : []
  })
}

/** Replaces some keywords, or removes those that are `undefined`, and notes what they were. */
function replacing(schema: JsonSchema, changes: Record<string, unknown>): JsonSchema {
  const declared = Object.keys(changes).map((keyword) => [keyword, schema[keyword as keyof JsonSchema] ?? null])
  return declared.length ? { ...schema, ...changes, [DECLARED]: Object.fromEntries(declared) } : schema
}

function mapChildren(schema: JsonSchema, change: (child: JsonSchema) => JsonSchema): JsonSchema {
  const map = (child: unknown) => (typeof child === 'object' ? change(child as JsonSchema) : child)
  const entries = Object.entries(schema).map(([keyword, value]) => {
    // The pattern of numeric keys gives their type.
    if (keyword === 'propertyNames' && value.pattern?.startsWith('^-?\\d')) return [keyword, value]
    if (!CHILDREN.includes(keyword)) return [keyword, ONE_CHILD.includes(keyword) ? map(value) : value]
    if (Array.isArray(value)) return [keyword, value.map(map)]
    return [keyword, Object.fromEntries(Object.entries(value).map(([key, child]) => [key, map(child)]))]
  })
  return Object.fromEntries(entries)
}

function referencesIn(part: unknown, found: { $ref: string }[] = []): { $ref: string }[] {
  if (typeof part !== 'object' || !part) return found
  if ('$ref' in part && `${part.$ref}`.startsWith(PREFIX)) found.push(part as { $ref: string })
  for (const member of Object.values(part)) referencesIn(member, found)
  return found
}

const namesIn = (part: unknown) => referencesIn(part).map(({ $ref }) => $ref.slice(PREFIX.length))

/** Widens the schemas of one document. A component that is also used as it is declared gets a copy for that. */
export class Widening {
  private readonly declared: Components
  private readonly growing = new Map<Growth, Set<string>>()

  constructor(components: Components) {
    this.declared = components
  }

  /** Until `finish`, a reference to a widened component ends in the growth. */
  widen(schema: JsonSchema, growth: Growth): JsonSchema {
    const own = this.widenOwn(
      mapChildren(schema, (child) => this.widen(child, growth)),
      schema,
      growth,
    )
    const name = schema.$ref?.slice(PREFIX.length)
    if (!name || !own.$ref || !this.growingUnder(growth).has(name)) return own
    return { ...own, $ref: `${schema.$ref} ${growth}` }
  }

  /** Gives the components of the document whose paths these are, and points each reference at its own. */
  finish(paths: unknown): Components {
    const used = new Set(namesIn(paths))
    const schemas = new Map<string, JsonSchema>()
    for (const form of used) {
      const [name, growth] = form.split(' ') as [string, Growth?]
      const declared = this.declared[name]
      if (!declared) continue
      schemas.set(form, structuredClone(growth ? this.widen(declared, growth) : declared))
      for (const inner of namesIn(schemas.get(form))) used.add(inner)
    }

    const components: Components = Object.create(null)
    const names = new Map<string, string>()
    for (const [name, declared] of Object.entries(this.declared)) {
      const [widest = name, ...copies] = [`${name} extensible`, `${name} fallbacks`, name].filter((form) =>
        used.has(form),
      )
      components[name] = schemas.get(widest) ?? declared
      names.set(widest, name)
      for (const form of copies) {
        let copy = `${name}Strict`
        for (let count = 2; Object.hasOwn(this.declared, copy) || copy in components; count++)
          copy = `${name}Strict${count}`
        components[copy] = { ...schemas.get(form), [STRICT_COPY]: name }
        names.set(form, copy)
      }
    }
    for (const reference of referencesIn([paths, components])) {
      const name = names.get(reference.$ref.slice(PREFIX.length))
      if (name) reference.$ref = PREFIX + name
    }
    return { ...components }
  }

  /** The components that widening changes, or that refer to one that it does. */
  private growingUnder(growth: Growth): Set<string> {
    const known = this.growing.get(growth)
    if (known) return known
    const names = new Set<string>()
    this.growing.set(growth, names)
    const entries = Object.entries(this.declared)
    const changed = entries.filter(
      ([, schema]) => JSON.stringify(this.widen(schema, growth)) !== JSON.stringify(schema),
    )
    const users = new Map<string, string[]>()
    for (const [name, schema] of entries)
      for (const used of new Set(namesIn(schema))) users.set(used, [...(users.get(used) ?? []), name])
    for (const [name] of changed) names.add(name)
    for (const name of names) for (const user of users.get(name) ?? []) names.add(user)
    return names
  }

  /** `schema` has its children widened already, and `declared` has not. */
  private widenOwn(schema: JsonSchema, declared: JsonSchema, growth: Growth): JsonSchema {
    const isExtensible = growth === 'extensible'
    const changes: Record<string, unknown> = {}
    for (const keyword of isExtensible ? limitsOf(schema) : []) changes[keyword] = undefined
    const mayGain = (isExtensible || hasCatch(schema)) && !('x-has-bigint' in schema)
    const values = schema.enum ?? (hasCatch(schema) && schema.const !== undefined ? [schema.const] : [])
    if (mayGain && values.some(canBeNew))
      Object.assign(changes, { [schema.enum ? 'enum' : 'const']: undefined, 'x-extensible-enum': values })
    if (schema.type === 'integer' && (changes['x-extensible-enum'] || 'x-extensible-enum' in schema))
      changes.type = 'number'

    const list = schema.oneOf ? 'oneOf' : 'anyOf'
    const members = schema[list]
    const unknown = mayGain && (members || (schema.$ref && !isExtensible)) ? this.unknownMembers(declared, growth) : []
    // A reference with a `catch` beside it lets the enum grow here, and not where it has none.
    if (!members && unknown.length)
      return {
        ...schema,
        $ref: undefined,
        anyOf: [{ $ref: schema.$ref }, ...unknown],
        [DECLARED]: { anyOf: '$ref' },
      } as object
    if (!members) return replacing(schema, changes)
    const widened = replacing({ ...schema, [list]: [...members, ...unknown] }, changes)
    const hasGrown = unknown.length || JSON.stringify(members) !== JSON.stringify(declared[list])
    if (list === 'anyOf' || !hasGrown || this.hasFixedTags(declared)) return widened
    // Members that have grown may overlap.
    const { oneOf, ...others } = widened
    return { ...others, anyOf: oneOf, [DECLARED]: { ...widened[DECLARED], anyOf: 'oneOf' } } as JsonSchema
  }

  private unknownMembers(union: JsonSchema, growth: Growth): JsonSchema[] {
    const key = union.discriminator?.propertyName
    if (union['x-routelock']?.extensible) return []
    if (key !== undefined) return growth === 'extensible' ? [unknownMemberOf(union, key, this.declared)] : []
    const values = tagsIn(union, undefined, this.declared).filter(canBeNew) as Json[]
    const lists = (union.oneOf ?? union.anyOf ?? []).filter((member) =>
      tagsIn(Object(member), undefined, this.declared).some(canBeNew),
    )
    // One enum among the members grows by itself, and one literal does not grow.
    if (growth === 'extensible' && lists.length < 2) return []
    return [...new Set(values.map((value) => typeof value))].map((type) => ({ type, 'x-unknown-member': true }))
  }

  /** Whether each member of a union is an object with one literal as its tag. */
  private hasFixedTags({ discriminator, oneOf = [] }: JsonSchema): boolean {
    const resolved = (schema: JsonSchema | undefined): JsonSchema | undefined =>
      schema?.$ref ? resolved(this.declared[schema.$ref.slice(PREFIX.length)]) : schema
    const tagOf = (member: unknown, key: string) =>
      resolved(resolved(member as JsonSchema)?.properties?.[key] as JsonSchema)
    return oneOf.every((member) => {
      if (Object(member)['x-unknown-member']) return true
      const tag = discriminator && tagOf(member, discriminator.propertyName)
      return tag?.const !== undefined && !hasCatch(tag)
    })
  }
}
