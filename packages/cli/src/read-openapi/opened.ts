// A schema as the client of an extensible route reads it. `wire/extensible/open.ts` in the contracts does the same to zod's.
import {
  canBeUnknown,
  declarationsOf,
  deref,
  isBound,
  isNothing,
  keywordsOf,
  type Linked,
  mapChildren,
  membersOf,
  partsOf,
  withBases,
} from './linked.ts'

/**
 * A description cannot always say what a client takes. A proof of safety needs what it takes `surely`, and a witness must be
 * outside all that it takes `perhaps`.
 */
export type Certainty = 'surely' | 'perhaps'

interface View {
  certainty: Certainty
  isText: boolean
  /** False where the value goes to a transform, which never gets an unknown member. */
  grows: boolean
  /** Set where code gets the value. The client does not check its bounds, but the code may rely on them. */
  keepsBounds: boolean
  /** The keys by which unions have picked this schema. */
  tags: string[]
}

const BUILT_IN_CODE = /^(format:|[\w-]+-limits|includes)/

const hasEffect = (schema: Linked, kind: RegExp) => !!schema['x-routelock']?.effects?.some((id) => kind.test(id))

/** The enums and literals that a schema is, or is a union of. */
function listsIn(given: Linked, outer: Linked[] = []): Linked[] {
  const schema = deref(given)
  if (schema['x-routelock']?.effects || schema['x-routelock']?.checks || outer.includes(schema)) return []
  if (schema.enum || schema.const !== undefined) return [schema]
  return membersOf(schema)?.flatMap((member) => listsIn(member, [...outer, schema])) ?? []
}

const valuesIn = (lists: Linked[]) => lists.flatMap((list) => list.enum ?? [list.const ?? null]).filter(canBeUnknown)

/** A bigint or an infinity is no member that can be unknown, and its text cannot be told from those that are. */
const hasLookalike = (list: Linked, { isText }: View) =>
  list.hasBigint || (isText && valuesIn([list]).some((value) => /^(-?Infinity|NaN)$/.test(`${value}`)))

const mayGrow = (lists: Linked[], view: View) =>
  view.grows && !(view.certainty === 'surely' && lists.some((list) => hasLookalike(list, view)))
const canGrow = (lists: Linked[], view: View) =>
  mayGrow(lists, view) && valuesIn(lists).length > (lists.some(({ isEnum }) => isEnum) ? 0 : 1)

function tagsIn(given: Linked, key: string): Linked[] {
  const members = membersOf(deref(given))
  return members?.flatMap((member) => tagsIn(member, key)) ?? declarationsOf(given, key).flatMap((tag) => listsIn(tag))
}

const marked = (schema: Linked, extensible: true | string): Linked => ({
  ...schema,
  'x-routelock': { ...schema['x-routelock'], extensible },
})

/** A record whose values can be nothing lists no fields, and stays as it is. */
function withOtherKeys(schema: Linked): Linked {
  if (!schema.properties && !schema.allOf) return { ...schema }
  const open = { ...schema }
  for (const key of ['additionalProperties', 'unevaluatedProperties'] as const)
    if (open[key] && isNothing(open[key]) && !open[key].isCatchall) delete open[key]
  return open
}

function withoutBounds(schema: Linked): Linked {
  const { format: _, patterns, min: ___, max: ____, checks, ...extension } = schema['x-routelock'] ?? {}
  // A tuple's length and a template literal's pattern give the type, and the spelling of a bigint or date is no bound.
  const isKept = (key: string) =>
    !isBound(key) ||
    (key === 'minItems' && !!schema.prefixItems) ||
    (/pattern|format/.test(key) && (!!extension.type || !!schema.isTemplate))
  const loose: Linked = Object.fromEntries(Object.entries(schema).filter(([key]) => isKept(key)))
  const code = checks?.filter((id) => !BUILT_IN_CODE.test(id) || hasEffect(schema, /^normalize/))
  const left = {
    ...extension,
    ...(schema.isTemplate && patterns && { patterns }),
    ...(code?.length && { checks: code }),
  }
  delete loose['x-routelock']
  return Object.keys(left).length ? { ...loose, 'x-routelock': left } : loose
}

/** Whether a member that is no list, at any depth, may take a value of the type of the listed ones. */
function rivalsLists(members: Linked[], lists: Linked[]): boolean {
  const types = valuesIn(lists).map((value) => (typeof value === 'string' ? /string/ : /number|integer/))
  const isLeaf = (part: Linked) => !membersOf(part) && !part.allOf && !part.$ref && !isNothing(part)
  return partsOf(members).some(
    (part) => isLeaf(part) && !lists.includes(part) && (!part.type || types.some((type) => type.test(`${part.type}`))),
  )
}

/** What the closed union refuses has to fit just one of the open members. */
function openedUnion(schema: Linked, members: Linked[], view: View): Linked {
  const lists = members.flatMap((member) => listsIn(member))
  const list = canGrow(lists, view) ? [marked({ enum: valuesIn(lists) }, true)] : []
  const others = members.filter((member) => !listsIn(member).length && deref(member).type !== 'null')
  const as = (certainty: Certainty) => [...list, ...others.map((member) => opened(member, { ...view, certainty }))]
  const { anyOf: _, oneOf: __, ...own } = schema
  const closed = members.filter((member) => !others.includes(member))
  if (view.certainty === 'perhaps') return { ...own, anyOf: [...closed, ...as('perhaps')] }
  const isListAlone = !list.length || !rivalsLists(members, lists)
  // A list that perhaps grows is a rival of the other members all the same.
  const isListInDoubt = !list.length && canGrow(lists, { ...view, certainty: 'perhaps' })
  if (list.length + others.length < 2 && schema.anyOf && isListAlone && !isListInDoubt)
    return { ...own, anyOf: [...as('surely'), ...closed] }
  if (view.isText) return schema
  const rivals = as('perhaps').map((rival) => (list.includes(rival) ? { type: ['string', 'number'] } : rival))
  if (isListInDoubt) rivals.push({ type: ['string', 'number'] })
  if (schema.oneOf) rivals.push(...closed)
  const alone = as('surely').map((member, index) => ({ allOf: [member], not: { anyOf: rivals.toSpliced(index, 1) } }))
  return {
    ...own,
    anyOf: [schema.anyOf ? { anyOf: members } : { oneOf: members }, ...alone.slice(isListAlone ? 0 : 1)],
  }
}

/** A member is picked by its tag, so the enum of a tag stays closed. One that is a union itself may lack a member too. */
function openedMember(given: Linked, key: string, view: View): Linked[] {
  const member = deref(given)
  const inner = member.discriminator?.propertyName
  if (inner === undefined) return [opened(member, { ...view, tags: [...view.tags, key] })]
  const known = (membersOf(member) ?? []).flatMap((own) =>
    openedMember(own, inner, { ...view, tags: [...view.tags, key] }),
  )
  const tags = valuesIn(tagsIn(member, inner))
  const other = { type: [...new Set(tags.map((tag) => typeof tag))], not: { enum: tags } }
  const properties = { [key]: { enum: valuesIn(tagsIn(member, key)) }, [inner]: other }
  return mayGrow(tagsIn(member, inner), view)
    ? [...known, { type: 'object', properties, required: [key, inner] }]
    : known
}

function openedTaggedUnion(schema: Linked, key: string, members: Linked[], view: View): Linked {
  const { anyOf: _, oneOf: __, ...own } = schema
  if (members.length === 1 && valuesIn(tagsIn(schema, key)).length > 1)
    return { ...own, anyOf: members.map((member) => opened(member, view)) }
  const union = { ...own, anyOf: members.flatMap((member) => openedMember(member, key, view)) }
  return mayGrow(tagsIn(schema, key), view) && key !== 'unknown' ? marked(union, key) : union
}

/** The sides of an intersection have to make the same of a key that they share. */
function sharesKeys(parts: Linked[]): boolean {
  const objects = parts.map((part) => withBases(part).flatMap((base) => [base, ...(membersOf(base) ?? []).map(deref)]))
  const keys = objects.flatMap((own) => [...new Set(own.flatMap(({ properties = {} }) => Object.keys(properties)))])
  const isOdd = ({ type = 'object', additionalProperties, patternProperties }: Linked) =>
    type !== 'object' || !!additionalProperties || !!patternProperties
  return new Set(keys).size < keys.length || objects.flat().some(isOdd)
}

function open(schema: Linked, given: View): Linked {
  const isSure = given.certainty === 'surely'
  const isScalar = !/object|array/.test(`${schema.type}`) && !membersOf(schema) && !schema.$ref && !schema.allOf
  if (hasEffect(schema, /^catch/) && (isScalar || (isSure && !schema.type))) return schema
  // What the second half of a pipe takes is not described, and a codec may or may not hand an unknown member on.
  const grows = given.grows && !hasEffect(schema, isSure ? /^(transform|pipe|codec)/ : /^transform/)
  const keepsBounds = given.keepsBounds || (isSure && hasEffect(schema, /^(transform|pipe|codec)/))
  const view = { ...given, grows, keepsBounds, isText: given.isText && !hasEffect(schema, /^json-text/) }
  const members = membersOf(schema)
  const key = schema.discriminator?.propertyName
  if (members)
    return key === undefined
      ? openedUnion(schema, members, { ...view, tags: [] })
      : openedTaggedUnion(schema, key, members, view)
  const isIntersection = !!schema.allOf && !schema.type
  if (isSure && isIntersection && sharesKeys(schema.allOf ?? [])) return schema

  const loose = withOtherKeys(keepsBounds ? schema : withoutBounds(schema))
  if (!isIntersection && !keepsBounds) delete loose.allOf
  const inside = schema.$ref || isIntersection ? view : { ...view, tags: [] }
  const copy = Object.assign(
    { ...loose },
    mapChildren(loose, (child) => opened(child, inside)),
  )
  if (loose.not) copy.not = loose.not
  // The pattern of numeric keys gives their type.
  if (loose.propertyNames)
    copy.propertyNames = loose.propertyNames.pattern?.startsWith('^-?\\d')
      ? loose.propertyNames
      : opened(loose.propertyNames, { ...inside, grows: false })
  for (const tag of view.tags) if (copy.properties?.[tag]) copy.properties[tag] = loose.properties?.[tag] as Linked
  const list = schema.enum || schema.const !== undefined
  return list && canGrow([schema], view) ? marked(copy, true) : copy
}

const known = new WeakMap<Linked, Map<string, Linked>>()

function opened(given: Linked, view: View): Linked {
  const schema = deref(given)
  const views = known.get(schema) ?? new Map<string, Linked>()
  const name = JSON.stringify([view.certainty, view.isText, view.grows, view.keepsBounds, view.tags])
  if (!keywordsOf(schema).length) return schema
  if (!views.has(name)) {
    // It is filled in afterwards, since it may contain itself.
    const copy: Linked = {}
    known.set(schema, views.set(name, copy))
    Object.assign(copy, open(schema, view))
  }
  return views.get(name) as Linked
}

export const asOpened = (schema: Linked, certainty: Certainty, isText: boolean): Linked =>
  opened(schema, { certainty, isText, grows: true, keepsBounds: false, tags: [] })
