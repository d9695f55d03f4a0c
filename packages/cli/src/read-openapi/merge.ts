import { isDeepStrictEqual } from 'node:util'
import { keywordsOf, type Linked, withBases } from './linked.ts'

/** Gives one keyword's value for two schemas that both hold, or `undefined` if there is none. */
type Merge = (mine: never, theirs: never) => unknown

const both = (a: Linked, b: Linked): Linked => ({ allOf: [a, b] })
const first = (mine: unknown) => mine

function sharedTypes(mine: string | string[], theirs: string | string[]): string[] {
  const [a, b] = [[mine].flat(), [theirs].flat()]
  const fits = (types: string[], type: string) =>
    types.includes(type) || (type === 'integer' && types.includes('number'))
  return [...new Set([...a, ...b])].filter((type) => fits(a, type) && fits(b, type))
}

function allProperties(mine: Record<string, Linked>, theirs: Record<string, Linked>): Record<string, Linked> {
  const fields = new Map(Object.entries(mine))
  for (const [name, field] of Object.entries(theirs)) {
    const known = fields.get(name)
    fields.set(name, known && known !== field ? both(known, field) : field)
  }
  return Object.fromEntries(fields)
}

const MERGES: Partial<Record<keyof Linked, Merge>> = {
  default: first,
  minimum: Math.max,
  exclusiveMinimum: Math.max,
  minLength: Math.max,
  minItems: Math.max,
  minProperties: Math.max,
  maximum: Math.min,
  exclusiveMaximum: Math.min,
  maxLength: Math.min,
  maxItems: Math.min,
  maxProperties: Math.min,
  required: (mine: string[], theirs: string[]) => [...new Set([...mine, ...theirs])],
  enum: (mine: unknown[], theirs: unknown[]) =>
    theirs.filter((value) => mine.some((own) => isDeepStrictEqual(own, value))),
  type: sharedTypes,
  items: both,
  additionalProperties: both,
  properties: allProperties,
}

/** A schema's own keywords, without those that bring in other schemas. */
export function ownPart({ $ref: _, allOf: __, name: ___, hint: ____, ...own }: Linked): Linked {
  return own
}

/** One schema that says what all of the parts do, or `undefined` if their keywords cannot be put side by side. */
function mergeParts(parts: Linked[]): Linked | undefined {
  const merged: Linked = {}
  for (const part of parts) {
    if (part.file) merged.file = part.file
    for (const key of keywordsOf(part)) {
      const [mine, theirs] = [merged[key], part[key]]
      const value = mine === undefined || mine === theirs ? theirs : MERGES[key]?.(mine as never, theirs as never)
      if (value === undefined) return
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

/** A schema with all that it extends in one, if that can be. */
export const flattened = (schema: Linked): Linked | undefined => mergeParts(withBases(schema).toReversed().map(ownPart))
