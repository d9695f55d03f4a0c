import { InputError } from '../io/input-error.ts'
import { type Cursor, isRecord } from './cursor.ts'
import { addChildren, type Discriminator, pinDiscriminator, requireTags, untangle } from './discriminator.ts'
import { type Anchors, anchorsFor, anchorsIn, dynamicTarget, NO_ANCHORS } from './dynamic-refs.ts'
import { Ignored } from './ignored.ts'
import { CHILD_LISTS, CHILD_MAPS, isReference, keywordsOf, type Linked, ONE_CHILD, reachedFrom } from './linked.ts'
import { lastNameIn, mappedBy, NamedSchemas } from './named-schemas.ts'
import { dropUnfitDefault, mendKeywords, readPermissively } from './permissive.ts'
import { addNull, asFile, fillValues, noteCode, noteMeaning, readExtensible, TYPES } from './read-keywords.ts'
import { schemaInside, withoutStrayNull, withWrittenValues } from './written-schema.ts'

const MOST_HOPS = 1000
const TAG_EXTENSIONS = ['x-discriminator-value', 'x-ms-discriminator-value']

/** `exact` is for Routelock's own documents. `permissive.ts` says when another tool's are read strictly. */
export type Reading = 'exact' | 'strict' | 'permissive'

type Waiting = [schema: Linked, cursor: Cursor, around: Anchors]

export const unreadable = (why: string): string => `it cannot be read, so it is unknown: ${why}`

const isUnionMember = ({ pointer }: Cursor) => /\/(anyOf|oneOf)\/\d+$/.test(pointer)

/** Whether other schemas apply to the same value. */
function isPart(cursor: Cursor): boolean {
  if (/\/(allOf\/\d+|not|if|then|else|propertyNames)$/.test(cursor.pointer)) return true
  const holder = isUnionMember(cursor) ? cursor.enclosing()[1] : undefined
  return !!holder && ['type', 'properties', 'allOf'].some((key) => holder.at(key).exists)
}

/** A bundler leaves each schema where it is first used. The nearest field's name says what it is. */
function hintFor({ pointer }: Cursor): string {
  const field = Array.from(pointer.matchAll(/\/properties\/([^/]+)/g)).at(-1)?.[1]
  return `${field ?? 'shared'} part`
}

/** Reads the schemas of one document into a graph, and checks each keyword on the way. */
export class Linker {
  hasExtensible = false
  readonly reading: Reading
  /** Whether a permissive reading takes what it cannot read for `unknown`. */
  readonly isTolerant: boolean
  readonly ignored: Ignored = new Ignored()
  private readonly linked = new Map<Anchors, Map<unknown, Linked>>()
  private readonly waiting: Waiting[] = []
  private readonly named = new NamedSchemas()
  /** Each gives its discriminator once all schemas are filled. */
  private readonly discriminators = new Map<Linked, () => Discriminator>()
  /** In a permissive reading, a schema that cannot be read fails only those who reach it. */
  private readonly broken = new Map<Linked, InputError>()
  private readonly isOld: boolean

  /** In OpenAPI 3.0, `nullable` adds null and the siblings of a `$ref` are ignored. */
  constructor(version: string, reading: Reading | 'tolerant') {
    this.isOld = version.startsWith('3.0')
    this.reading = reading === 'tolerant' ? 'permissive' : reading
    this.isTolerant = reading === 'tolerant'
  }

  link(cursor: Cursor): Linked {
    const schema = this.reserve(cursor)
    const filled: Waiting[] = []
    // A queue and not recursion, since a chain of references can be as long as the document.
    for (let next = this.waiting.pop(); next; next = this.waiting.pop()) {
      const waiting = next
      this.attempt(waiting[0], () => this.fill(...waiting))
      filled.push(waiting)
    }
    for (const [start, place] of filled) if (start.$ref?.$ref) this.attempt(start, () => expectNoCircle(start, place))
    for (const [parent] of filled) if (parent.oneOf || parent.anyOf) untangle(parent)
    for (const [parent, read] of this.discriminators) {
      const apply = parent.oneOf || parent.anyOf ? pinDiscriminator : addChildren
      if (this.broken.has(parent)) continue
      const discriminator = read()
      apply(parent, discriminator, this.isTolerant ? 'tolerant' : this.reading === 'strict' ? 'strict' : 'permissive')
      if (this.isTolerant) requireTags(parent, discriminator)
    }
    this.discriminators.clear()
    if (this.broken.size) this.expectWhole(schema)
    if (this.reading === 'permissive') this.ignored.reach(schema)
    return schema
  }

  private attempt(schema: Linked, step: () => void): void {
    try {
      step()
    } catch (error) {
      if (this.reading !== 'permissive' || !(error instanceof InputError)) throw error
      if (!this.isTolerant) this.broken.set(schema, error)
      this.discriminators.delete(schema)
      for (const key of keywordsOf(schema)) delete schema[key]
      schema.documentErrors = [unreadable(error.message)]
    }
  }

  private expectWhole(root: Linked): void {
    for (const schema of reachedFrom([root])) if (this.broken.has(schema)) throw this.broken.get(schema)
  }

  private reserve(cursor: Cursor, around: Anchors = NO_ANCHORS): Linked {
    const { value } = cursor
    if (typeof value === 'boolean') return value ? {} : { not: {} }
    if (!isRecord(value) && this.isTolerant) return { documentErrors: [unreadable('expected a schema')] }
    if (!isRecord(value)) cursor.fail('expected a schema: an object, true or false')
    const anchors = anchorsFor(cursor, around)
    const known = this.linked.get(anchors) ?? new Map<unknown, Linked>()
    let schema = known.get(value)
    if (!schema) {
      const name = anchors.size ? undefined : this.named.nameOf(cursor)
      schema = name ? { name } : {}
      this.linked.set(anchors, known.set(value, schema))
      this.waiting.push([schema, cursor, anchors])
    }
    return schema
  }

  /** Most schemas are a type or a reference, with some words at most. It gives `false` for any other. */
  private fillPlain(schema: Linked, cursor: Cursor, around: Anchors): boolean {
    const raw = cursor.value as Record<string, unknown>
    for (const key in raw) if (key !== 'type' && key !== 'description' && key !== '$ref') return false
    const { type, description, $ref } = raw
    if (typeof $ref === 'string' ? type !== undefined : $ref !== undefined || !TYPES.includes(type as string))
      return false
    if (typeof description === 'string') schema.description = description
    if (type) schema.type = type as string
    else schema.$ref = this.reserve(cursor.target(), around)
    if (this.reading === 'exact') noteCode(schema, raw)
    return true
  }

  private fill(schema: Linked, given: Cursor, around: Anchors): void {
    const isPermissive = this.reading === 'permissive'
    const isExact = this.reading === 'exact'
    if (!isPermissive && this.fillPlain(schema, given, around)) return
    const withoutNull = isExact ? undefined : withoutStrayNull(given, isPermissive)
    const written = withWrittenValues(withoutNull ? given.with(withoutNull) : given)
    const cursor = isPermissive
      ? given.with(mendKeywords(written))
      : written === given.value
        ? given
        : given.with(written)
    const raw = cursor.value as Record<string, unknown>
    const keys = new Set(Object.keys(raw))
    const has = keys.has.bind(keys)
    const anchors = anchorsIn(given, around)
    for (const key of ['title', 'description'] as const) if (typeof raw[key] === 'string') schema[key] = raw[key]
    const inside = isExact ? undefined : schemaInside(given)
    if (inside) return void Object.assign(schema, { $ref: this.reserve(inside, anchors) })
    this.fillReference(schema, cursor, has, anchors)
    if (!isExact) this.ignored.checkKeywords(schema, given, has('$ref') && !!schema.$ref && this.isOld)
    if (!(schema.$ref && this.isOld)) {
      this.fillChildren(schema, cursor, has, anchors)
      fillValues(schema, cursor, has)
    }
    if (isPermissive && isRecord(raw.contentSchema)) schema.content = this.reserve(cursor.at('contentSchema'), anchors)
    if (has('enum') && !isExact) this.ignored.checkEnum(schema, given.at('enum'))
    if (has('discriminator') && !isExact) this.noteDiscriminator(schema, given, !schema.oneOf && !schema.anyOf)
    if (isExact) noteCode(schema, raw)
    if (this.reading === 'strict') noteMeaning(schema, cursor)
    if (has('x-extensible-enum') && !schema.enum) readExtensible(schema, raw['x-extensible-enum'])
    this.hasExtensible ||= !!schema['x-routelock']?.extensible
    if (schema.format === 'binary' || schema.contentEncoding === 'binary' || (schema.contentMediaType && !schema.type))
      asFile(schema)
    if (isPermissive) readPermissively(schema, given.value as never, isPart(cursor))
    const readsNullable = this.isOld || isPermissive
    if (withoutNull || (readsNullable && has('nullable') && cursor.at('nullable').flag()))
      addNull(schema, isUnionMember(cursor))
    else if (raw.nullable === true && !isExact && !schema.type?.includes('null'))
      this.ignored.note('"nullable" is ignored since OpenAPI 3.1, where null is a type', given, schema)
    if (isPermissive) dropUnfitDefault(schema)
  }

  private fillReference(schema: Linked, cursor: Cursor, has: (key: string) => boolean, anchors: Anchors): void {
    // Published documents have this error. It is kept as a rule that is not understood, so nothing under it is proved.
    if (Object(cursor.value).$ref === null) schema.unknown = 'an empty $ref (in YAML, an unquoted # starts a comment)'
    else if (has('$ref')) {
      schema.$ref = this.reserve(cursor.target(), anchors)
      if (this.reading === 'permissive' && !schema.$ref.name) schema.$ref.hint ??= hintFor(cursor.target())
    } else if (has('$dynamicRef') || has('$recursiveRef')) {
      const target = dynamicTarget(cursor, anchors)
      schema.$ref = this.reserve(target.cursor, target.around)
    }
  }

  /** A union lists its members. A parent's children are linked here, since nothing else may refer to them. */
  private noteDiscriminator(schema: Linked, cursor: Cursor, isParent: boolean): void {
    const given = cursor.at('discriminator')
    const key = typeof given.value === 'string' ? given.value : given.at('propertyName').value
    if (typeof key !== 'string') return
    const find = (member: Cursor, isNeeded: boolean) => {
      const target = mappedBy(member, cursor)
      if (!target && isNeeded) this.ignored.note(`the discriminator's ${member.text()} cannot be found`, member, schema)
      if (target && isNeeded) this.reserve(target)
      return () => this.linked.get(NO_ANCHORS)?.get(target?.value)
    }
    const mapping = given
      .at('mapping')
      .entries()
      .map(([tag, member]) => ({ tag, name: lastNameIn(member.text()), found: find(member, isParent) }))
    const heirs = (isParent ? this.named.heirsOf(cursor) : []).map((heir) => {
      const [stated] = TAG_EXTENSIONS.flatMap((name) => heir.resolved().at(name).optionalText() ?? [])
      return { tag: stated ?? `${heir.key}`, target: this.reserve(heir) }
    })
    const fallback = given.at('defaultMapping').exists ? find(given.at('defaultMapping'), true) : undefined
    this.discriminators.set(schema, () => ({
      key,
      mapping: mapping.map(({ found, ...entry }) => ({ ...entry, target: found() })),
      heirs,
      fallback: fallback?.(),
    }))
  }

  private fillChildren(schema: Linked, cursor: Cursor, has: (key: string) => boolean, anchors: Anchors): void {
    const reserve = (child: Cursor) => this.reserve(child, anchors)
    const list = (key: string) =>
      cursor
        .at(key)
        .items()
        .filter((child) => !Object(child.value)['x-unknown-member'])
        .map(reserve)
    const isTuple = has('items') && Array.isArray(cursor.at('items').value)
    for (const key of ONE_CHILD.filter(has))
      if (key !== '$ref' && !(key === 'items' && isTuple)) schema[key] = reserve(cursor.at(key))
    if (this.reading === 'exact' && schema.additionalProperties && isRecord(cursor.at('additionalProperties').value))
      schema.additionalProperties.isCatchall = true
    for (const key of CHILD_LISTS.filter(has)) schema[key] = list(key)
    for (const key of CHILD_MAPS.filter(has))
      schema[key] = Object.fromEntries(
        cursor
          .at(key)
          .followedEntries()
          .map(([name, child]) => [name, reserve(child)]),
      )
    // Spellings from older drafts, which generators still write.
    if (isTuple) schema.prefixItems = list('items')
    if (isTuple && has('additionalItems')) schema.items = reserve(cursor.at('additionalItems'))
    if (!has('dependencies') && !has('dependentRequired')) return
    for (const [name, rule] of [...cursor.at('dependencies').entries(), ...cursor.at('dependentRequired').entries()]) {
      if (Array.isArray(rule.value))
        schema.dependentRequired = { ...schema.dependentRequired, [name]: rule.items().map((key) => key.text()) }
      else schema.dependentSchemas = { ...schema.dependentSchemas, [name]: reserve(rule) }
    }
  }
}

function expectNoCircle(start: Linked, place: Cursor): void {
  let hops = 0
  for (let target = start; isReference(target); target = target.$ref)
    if (++hops > MOST_HOPS) place.fail('the references form a circle with no schema in it')
}
