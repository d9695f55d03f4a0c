// A `discriminator` says which value each member of a union has in one property. Many documents say it
// nowhere else, and then their members overlap. This writes it into the members.
import { declarationsOf, deref, type Linked, membersOf, requires, withBases } from './linked.ts'
import { ownPart } from './merge.ts'

export type TagReading = 'strict' | 'permissive' | 'tolerant'

export interface Discriminator {
  key: string
  /** An entry has no `target` if that cannot be found. Then its `name` may still be that of a member. */
  mapping: { tag: string; target: Linked | undefined; name: string }[]
  /** The components that extend the schema, each with the tag that it has unless it is mapped. */
  heirs: { tag: string; target: Linked }[]
  /** The schema for a value with any other tag, or none. */
  fallback: Linked | undefined
}

/** The lists of values that a schema allows for a key, one for each declaration that has any. */
function listsAt(schema: Linked, key: string): unknown[][] {
  const listOf = (part: Linked): unknown[] | undefined =>
    part.const === undefined
      ? (part.enum ?? part.anyOf?.flatMap((member) => deref(member).enum ?? deref(member).const ?? []))
      : [part.const]
  return declarationsOf(schema, key)
    .flatMap(withBases)
    .map((part) => listOf(part)?.filter((value) => value !== null) ?? [])
    .filter((list) => list.length)
}

const narrowest = (lists: unknown[][]) => lists.toSorted((a, b) => a.length - b.length)[0] ?? []

const pinned = (member: Linked, key: string, values: string[]): Linked => ({
  allOf: [member, { properties: { [key]: { enum: values } }, required: [key] }],
})

/** A parent may list the children that extend it. What they extend is then the parent without that list. */
export function untangle(parent: Linked): void {
  const references = (membersOf(parent) ?? []).flatMap(withBases).filter((part) => part.$ref === parent)
  const { oneOf: _, anyOf: __, name: ___, hint: ____, ...base } = parent
  // A member that is no more than the parent itself stays the circle that it is.
  for (const reference of references) if (!membersOf(parent)?.includes(reference)) reference.$ref = base
}

/** A member for the values that have none of some tags. Contracts have no `not`, so beside them it is a list or a pattern. */
function withOtherTag(member: Linked, described: Linked, key: string, tags: unknown[], reading: TagReading): Linked {
  const having = (rule: Linked) => ({ ...member, properties: { [key]: rule } })
  if (!tags.length) return member
  if (reading === 'strict') return having({ not: { enum: tags as string[] } })
  const listed = narrowest(listsAt(described, key)).filter((tag) => !tags.includes(tag))
  if (listed.length) return having({ enum: listed as string[] })
  const declared = declarationsOf(described, key).flatMap(withBases)
  const isFreeText =
    declared.some(({ type }) => type === 'string') && !declared.some((part) => part.pattern || part.enum || part.not)
  const names = tags.map((tag) => `${tag}`.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
  return isFreeText && reading === 'permissive' ? having({ pattern: `^(?!(?:${names.join('|')})$)` }) : member
}

function tagsFor(member: Linked, { mapping }: Discriminator): string[] | undefined {
  const matches: ((entry: Discriminator['mapping'][number]) => boolean)[] = [
    ({ target }) => !!target && (target === member.$ref || target === member),
    ({ target }) => !!target && deref(target) === deref(member),
    ({ target, name }) => !target && name === member.$ref?.name,
  ]
  return matches.map((match) => mapping.filter(match).map(({ tag }) => tag)).find(({ length }) => length)
}

export function pinDiscriminator(schema: Linked, discriminator: Discriminator, reading: TagReading): void {
  const { key, fallback } = discriminator
  const all = membersOf(schema) as Linked[]
  const members = all.filter((member) => !fallback || deref(member) !== deref(fallback))

  const pin = (member: Linked, outer: Linked[]): Linked => {
    const target = deref(member)
    const name = member.$ref?.name
    const lists = listsAt(member, key)
    const mapped = tagsFor(member, discriminator)
    const inner = membersOf(target)
    if (lists.some(({ length }) => length === 1) || outer.includes(target)) return member
    if (mapped) return pinned(member, key, mapped)
    // A union behind a reference with siblings has its tags from its own discriminator or members.
    if (!inner && withBases(member).some((base) => membersOf(base))) return member
    // The name of a union inside the union is no tag. Its own members have them.
    if (inner) {
      const pins = inner.map((option) => pin(option, [...outer, target]))
      return pins.every((option, index) => option === inner[index])
        ? member
        : { ...target, [target.oneOf ? 'oneOf' : 'anyOf']: pins }
    }
    return name && lists.every((list) => list.includes(name)) ? pinned(member, key, [name]) : member
  }
  const pins = members.map((member) => pin(member, [schema]))
  const leaves = new Set(pins.map(deref))
  for (const leaf of leaves)
    for (const inner of membersOf(leaf) ?? []) if (deref(inner) !== schema) leaves.add(deref(inner))
  const tagsIn = (leaf: Linked) => (membersOf(leaf) ? [] : narrowest(listsAt(leaf, key)))
  const others = fallback
    ? [withOtherTag({ $ref: fallback }, fallback, key, [...new Set([...leaves].flatMap(tagsIn))], reading)]
    : []
  schema[schema.oneOf ? 'oneOf' : 'anyOf'] = [...pins, ...others]
}

/** Generators leave a tag that has a default out of `required`. Only with it can a new member be told from the others. */
export function requireTags(union: Linked, { key, fallback }: Discriminator): void {
  const members = membersOf(union) ?? []
  if (fallback || !members.every((member) => deref(member).type === 'null' || listsAt(member, key).length)) return
  for (const [index, member] of members.entries())
    if (listsAt(member, key).length && !requires(member, key)) members[index] = { allOf: [member, { required: [key] }] }
}

/** The tag of a child that no mapping names. Its own schema may fix it, and the parent's may spell its name otherwise. */
function impliedTag(child: Linked, name: string, key: string): string | undefined {
  const list = narrowest(listsAt(child, key)).filter((value) => typeof value === 'string')
  if (list.length < 2) return list[0] ?? name
  const plain = (text: string) => text.toLowerCase().replace(/[-_ ]/g, '')
  return list.find((tag) => tag === name) ?? list.find((tag) => plain(tag) === plain(name))
}

/** The children of a parent, by their tags. */
function childrenIn(parent: Linked, { key, mapping, heirs, fallback }: Discriminator): Map<string, Linked> {
  const mapped = mapping.flatMap(({ tag, target }) => (target ? [[tag, deref(target)] as const] : []))
  const others = mapped.filter(([, child]) => child !== parent)
  const children = new Map(others.filter(([, child]) => withBases(child).includes(parent)))
  // Children may leave it to the mapping to say whose they are. A child with a copy of its parent's mapping has none.
  if (!children.size && others.length === mapped.length && withBases(parent).length === 1)
    for (const [tag, child] of others) children.set(tag, child)
  const known = new Set([...children.values(), fallback && deref(fallback)])
  for (const { tag: name, target } of heirs) {
    const child = deref(target)
    const tag = impliedTag(child, name, key)
    if (tag === undefined || known.has(child) || children.has(tag) || mapping.some((entry) => entry.tag === tag))
      continue
    // Beside a mapping, it may also be meant as any of the children with more fields. So it stays that where it is used.
    const { name: own = name } = child
    children.set(tag, others.length ? { name: own, allOf: withBases(child).toReversed().map(ownPart) } : child)
  }
  return children
}

/** A parent stands for any of its children, and for itself under any other tag unless a mapping seems to list them all. */
export function addChildren(parent: Linked, discriminator: Discriminator, reading: TagReading): void {
  const { key, mapping, fallback } = discriminator
  const children = childrenIn(parent, discriminator)
  const isOther = !!fallback && deref(fallback) !== parent
  if (!children.size && !isOther) return
  const ownTags = mapping.flatMap(({ tag, target }) =>
    !children.has(tag) && (!target || deref(target) === parent) ? tag : [],
  )
  const isOpen = reading === 'strict' || !!fallback || !mapping.length
  // A tolerant route takes any other tag as a new member, which it can only do if each member has a list of tags.
  const isListed =
    isOpen && reading === 'tolerant' && !fallback && requires(parent, key) && !listsAt(parent, key).length
  if (isListed && parent.name && !children.has(parent.name)) ownTags.push(parent.name)
  const rest = isOther ? { allOf: [{ $ref: fallback }] } : {}
  const hasRest = isOpen && !isListed && (reading === 'strict' || !!fallback || hasOtherTags(parent, key, children))
  parent.anyOf = [
    ...[...children].map(([tag, child]) => pinned({ $ref: child }, key, [tag])),
    ...(hasRest && !isOther ? [] : ownTags.map((tag) => pinned({}, key, [tag]))),
    ...(hasRest ? [withOtherTag(rest, isOther ? fallback : parent, key, [...children.keys()], reading)] : []),
  ]
  untangle(parent)
}

function hasOtherTags(parent: Linked, key: string, children: Map<unknown, Linked>): boolean {
  return !requires(parent, key) || listsAt(parent, key).every((list) => list.some((tag) => !children.has(tag)))
}
