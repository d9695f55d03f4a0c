// A `discriminator` says which value each member of a union has in one property. Many documents say it
// nowhere else, and then their members overlap. This writes it into the members.
import { groupBy } from '../polyfills/group-by.ts'
import type { Cursor } from './cursor.ts'
import { declarationsOf, deref, type Linked, membersOf, withBases } from './linked.ts'

export const mappingOf = (cursor: Cursor): { value: string; name: string | undefined }[] =>
  cursor
    .at('discriminator')
    .at('mapping')
    .entries()
    .map(([value, target]) => ({
      value,
      name: target
        .text()
        .split('/')
        .at(-1)
        ?.replace(/\.(ya?ml|json)$/, ''),
    }))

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

export function pinDiscriminator(schema: Linked, cursor: Cursor): void {
  const key = cursor.at('discriminator').at('propertyName').value
  const members = membersOf(schema)
  if (!members || typeof key !== 'string') return
  const mapping = groupBy(mappingOf(cursor), ({ name }) => name)

  const pin = (member: Linked, outer: Linked[]): Linked => {
    const target = deref(member)
    const name = member.$ref?.name
    const lists = listsAt(member, key)
    const mapped = mapping.get(name)?.map(({ value }) => value)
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
  for (const [index, member] of members.entries()) members[index] = pin(member, [schema])
}

/** A parent that maps tags to its children stands for any of them. Read strictly, it stands for itself under any other tag. */
export function addChildren(parent: Linked, cursor: Cursor, children: Map<string, Linked>, isStrict: boolean): void {
  const key = cursor.at('discriminator').at('propertyName').text()
  const heirs = [...children].filter(([, child]) => child !== parent && withBases(child).includes(parent))
  if (!heirs.length) return
  const own = [...children].flatMap(([tag, child]) => (child === parent ? pinned({}, key, [tag]) : []))
  parent.anyOf = [
    ...heirs.map(([tag, child]) => pinned({ $ref: child }, key, [tag])),
    ...(isStrict ? [{ properties: { [key]: { not: { enum: heirs.map(([tag]) => tag) } } } }] : own),
  ]
  untangle(parent)
}
