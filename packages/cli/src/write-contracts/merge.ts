import { isDeepStrictEqual } from 'node:util'
import { keywordsOf, type Linked } from '../read-openapi/linked.ts'

const LOWER = /^(minimum|exclusiveMinimum|min(Length|Items|Properties))$/
const UPPER = /^(maximum|exclusiveMaximum|max(Length|Items|Properties))$/
const both = (a: Linked, b: Linked): Linked => ({ allOf: [a, b] })

/** A schema's own keywords, without those that bring in other schemas. */
export function ownPart({ $ref: _, allOf: __, name: ___, ...own }: Linked): Linked {
  return own
}

/** One schema that says what all of the parts do, or `undefined` if their keywords cannot be put side by side. */
export function mergeParts(parts: Linked[]): Linked | undefined {
  const merged: Linked = {}
  for (const part of parts) {
    if (part.file) merged.file = part.file
    for (const key of keywordsOf(part)) {
      const [mine, theirs] = [merged[key], part[key]]
      let value: unknown = theirs
      if (mine === undefined || mine === theirs || key === 'default') value = mine ?? theirs
      else if (LOWER.test(key) || UPPER.test(key))
        value = (LOWER.test(key) ? Math.max : Math.min)(mine as number, theirs as number)
      else if (key === 'required') value = [...new Set([mine, theirs].flat())]
      else if (key === 'items') value = both(mine as Linked, theirs as Linked)
      else if (key === 'enum')
        value = part.enum?.filter((member) => merged.enum?.some((other) => isDeepStrictEqual(member, other)))
      else if (key === 'type') value = sharedTypes([mine].flat() as string[], [theirs].flat() as string[])
      else if (key === 'properties') {
        const fields = new Map(Object.entries(merged.properties ?? {}))
        for (const [name, field] of Object.entries(part.properties ?? {}))
          fields.set(name, fields.has(name) ? both(fields.get(name) as Linked, field) : field)
        value = Object.fromEntries(fields)
      } else return
      Object.assign(merged, { [key]: value })
    }
  }
  // These keywords depend on their neighbours, so they would change their meaning beside new ones.
  const hasNewNeighbours = ({ additionalProperties, properties = {}, items, prefixItems }: Linked) =>
    (additionalProperties &&
      keywordsOf(additionalProperties).length &&
      Object.keys(properties).length < Object.keys(merged.properties ?? {}).length) ||
    (items && !prefixItems && merged.prefixItems)
  return parts.some(hasNewNeighbours) ? undefined : merged
}

function sharedTypes(a: string[], b: string[]): string[] {
  const fits = (types: string[], type: string) =>
    types.includes(type) || (type === 'integer' && types.includes('number'))
  return [...new Set([...a, ...b])].filter((type) => fits(a, type) && fits(b, type))
}
