// How well a body fits a webhook, by the fields whose values are listed. It runs no schema.
import { isPlainObject } from '../plain-data.ts'
import { childrenOf, fieldsOf } from '../zod/children.ts'
import { kindOf } from '../zod/kinds.ts'
import { absenceOf, type Node, valuesOf } from '../zod/node.ts'
import { coreOf } from '../zod/structure.ts'

/** How many literals and enums a value has the values of. */
export interface Fit {
  literals: number
  enums: number
}

const UNTOLD: Fit = { literals: 0, enums: 0 }

/** A literal is of use only near the top, and a recursive schema has no bottom. */
const DEEPEST = 3

export const bestFirst = (a: Fit, b: Fit): number => b.literals - a.literals || b.enums - a.enums

function together(fits: (Fit | undefined)[]): Fit | undefined {
  if (!fits.every((fit) => !!fit)) return
  return fits.reduce((a, b) => ({ literals: a.literals + b.literals, enums: a.enums + b.enums }), UNTOLD)
}

/**
 * Gives nothing if one of the literals rules the value out. Whatever may be wrong in the right webhook, or may grow,
 * rules nothing out: an enum, a union that is not the body itself, and a field that may be absent.
 */
export function fitOf(schema: Node, wire: unknown, depth = 0): Fit | undefined {
  const core = coreOf(schema)
  const kind = kindOf(core)
  const fitsInside = () => childrenOf(core).map(([member]) => fitOf(member, wire, depth))
  if (depth && (wire === null || wire === undefined) && core !== schema) return UNTOLD
  if (kind === 'intersection') return together(fitsInside())
  if (kind === 'union' || kind === 'taggedUnion') {
    const [best] = fitsInside()
      .filter((fit) => !!fit)
      .sort(bestFirst)
    return best ?? (depth ? UNTOLD : undefined)
  }
  if (kind === 'literal' || kind === 'enum') {
    const values = valuesOf(core) ?? []
    const isListed = values.some((own) => wire === (typeof own === 'bigint' ? `${own}` : own))
    const isTag = kind === 'literal' && values.length === 1
    if (isListed) return isTag ? { literals: 1, enums: 0 } : { literals: 0, enums: 1 }
    return isTag && absenceOf(schema) === 'refused' ? undefined : UNTOLD
  }
  const given = isPlainObject(wire) ? wire : {}
  const fields = depth < DEEPEST ? fieldsOf(core) : []
  return together(fields.map(([key, field]) => fitOf(field, given[key], depth + 1)))
}
