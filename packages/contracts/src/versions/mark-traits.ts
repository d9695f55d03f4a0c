// What a snapshot records of a mark beyond its path, as lists that may grow.
import { type Child, childrenOf, contains, fieldsOf } from '../zod/children.ts'
import { discriminatorOf, type Node, valuesOf } from '../zod/node.ts'
import { alternativesOf } from '../zod/structure.ts'
import { TODAY } from './dates.ts'
import { type MarkedPlace, optionsOf } from './marked-places.ts'
import { schemaAt } from './schema-at.ts'

const listedIn = (node: Node): string[] =>
  (valuesOf(node) ?? []).flatMap((value) =>
    value == null ? [] : typeof value === 'string' ? `"${value}"` : `${value}`,
  )

/** Tells apart the members of the unions around a mark: by their tags, or else by their fields. */
export function memberTraits({ outer, site }: MarkedPlace, before: string): string[] {
  const way = [...outer.map(({ schema }) => schema), site?.schema]
  return way.flatMap((union, index) => {
    const member = way[index + 1]
    if (!union || !member || !optionsOf(union).includes(member)) return []
    const tag = discriminatorOf(schemaAt(union, before))
    const fields = alternativesOf(schemaAt(member, before)).flatMap(fieldsOf)
    return fields.flatMap(([key, field]) => {
      const values = listedIn(field).map((value) => `${key}=${value}`)
      if (tag !== undefined) return key === tag ? values : []
      return values.length === 1 ? [key, ...values] : [key]
    })
  })
}

/** The members of enums that a reply's function gets, in the fields that its text names. */
export function listedInputs({ site, downgrade, kind }: MarkedPlace, version: string): string[] {
  if (!site || typeof downgrade !== 'function') return []
  const isRead = ([, key, role]: Child) => role !== 'shape' || `${downgrade}`.split(/[^\w$-]+/).includes(`${key}`)
  const found = new Set<string>()
  function collect(node: Node): void {
    for (const value of listedIn(node)) found.add(value)
  }
  contains(schemaAt(site.schema, kind === 'removed' ? version : TODAY), collect, (node) =>
    childrenOf(node).filter(isRead),
  )
  return [...found].sort()
}
