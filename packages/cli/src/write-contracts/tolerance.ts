// `--tolerant`: a response is held to its types, and not to the formats, bounds and lists that its server may outgrow.
import type { Api } from '../read-openapi/api.ts'
import { deref, keywordsOf, type Linked, reachedFrom, withBases } from '../read-openapi/linked.ts'

export interface Tolerance {
  inResponses: Set<Linked>
  /** The enums that stand in a union, or directly in one of its members. */
  tags: Set<Linked>
}

const BOUND = /^(format|pattern|uniqueItems|multipleOf|m(in|ax)(imum|Length|Items|Properties)|exclusiveM..imum)$/

export const hasStrictRules = (schema: Linked): boolean =>
  !!(schema.enum || schema.anyOf || schema.additionalProperties?.not) ||
  keywordsOf(schema).some((key) => BOUND.test(key))

/** A schema without its own formats and bounds. */
export function tolerated(schema: Linked): Linked {
  const { type, format, prefixItems, additionalProperties } = schema
  // A tuple's length is part of its type.
  const isKept = ([key]: [string, unknown]) => !BOUND.test(key) || (!!prefixItems && key.endsWith('Items'))
  const loose: Linked = Object.fromEntries(Object.entries(schema).filter(isKept))
  if (additionalProperties?.not && schema.properties) delete loose.additionalProperties
  // `z.int()` ends at 2⁵³.
  return format === 'int64' && type
    ? { ...loose, type: [type].flat().map((name) => name.replace('integer', 'number')) }
    : loose
}

export function toleranceFor({ operations }: Api): Tolerance {
  const answers = operations.flatMap(({ responses }) => Object.values(responses))
  const bodies = answers.flatMap(({ content }) =>
    content.flatMap(({ schema = [], items = {} }) => [schema, Object.values(items)].flat()),
  )
  const inResponses = reachedFrom([...bodies, ...answers.map(({ headers }) => headers.schema)])

  const tags = new Set<Linked>()
  for (const { anyOf = [] } of inResponses) {
    const members = anyOf.filter((member) => deref(member).type !== 'null')
    const fields = members.flatMap(withBases).flatMap(({ properties = {} }) => Object.values(properties))
    if (members.length > 1) for (const schema of [...members, ...fields]) tags.add(schema)
  }
  return { inResponses, tags }
}
