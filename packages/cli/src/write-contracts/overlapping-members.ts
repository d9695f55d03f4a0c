// An extensible route takes an unknown value in a union only if just one member fits. Where objects have no tag that tells
// them apart, several may. So `--tolerant` makes their enums `extensible()`, and the first member that fits takes the value.
import {
  declarationsOf,
  deref,
  type Linked,
  membersOf,
  reachedFrom,
  requires,
  withBases,
} from '../read-openapi/linked.ts'
import { flattened } from '../read-openapi/merge.ts'

function valuesAt(member: Linked, key: string): unknown[] {
  const parts = declarationsOf(member, key).flatMap(withBases)
  const lists = parts.flatMap(({ enum: values, const: only }) =>
    only !== undefined ? [[only]] : values ? [values] : [],
  )
  return lists.sort((a, b) => a.length - b.length)[0] ?? []
}

const keysOf = (member: Linked) => withBases(member).flatMap(({ properties = {} }) => Object.keys(properties))

/** The keys that may pick a member: their listed values differ, or a member narrows its base there. */
function tellingKeys(members: Linked[]): string[] {
  const lists = (key: string) => members.map((member) => valuesAt(member, key)).filter(({ length }) => length)
  const isPinned = (key: string) => members.some((member) => declarationsOf(member, key).length > 1)
  return [...new Set(members.flatMap(keysOf))].filter(
    (key) => isPinned(key) || new Set(lists(key).map(String)).size > 1,
  )
}

const hasTag = (member: Linked, key: string) => valuesAt(member, key).length > 0 && requires(member, key)

/** A copy, since a named enum may be a tag elsewhere. */
function opened(field: Linked): Linked {
  const flat = flattened(field) ?? {}
  if (flat.items && deref(flat.items).enum) return { ...flat, items: opened(flat.items) }
  if (flat['x-routelock'] || !flat.enum?.some((value) => typeof value === 'string')) return field
  if (flat.enum.some((value) => value !== null && typeof value !== 'string')) return field
  const { description = deref(field).description } = field
  return { ...flat, ...(description && { description }), 'x-routelock': { extensible: true } }
}

/** It changes the schemas in place. */
export function openEnumsInUnions(schemas: Set<Linked>): void {
  const unions = [...schemas]
    .map((schema) => membersOf(schema)?.filter((member) => keysOf(member).length) ?? [])
    .filter(({ length }) => length > 1)
    .map((members) => ({ members, keys: tellingKeys(members) }))
  const telling = new Map<Linked, string[]>()
  for (const { members, keys } of unions)
    for (const part of members.flatMap(withBases)) telling.set(part, [...(telling.get(part) ?? []), ...keys])
  const untagged = unions.filter(({ members, keys }) => !keys.some((key) => members.every((own) => hasTag(own, key))))
  for (const part of reachedFrom(untagged.flatMap(({ members }) => members))) {
    const { properties = {} } = part
    for (const [key, field] of Object.entries(properties))
      if (!telling.get(part)?.includes(key)) properties[key] = opened(field)
  }
}
