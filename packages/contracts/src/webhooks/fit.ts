// How well a body fits a webhook, by the fields whose values are listed. It runs no schema.
import { isPlainObject } from '../plain-data.ts'
import { childrenOf, fieldsOf } from '../zod/children.ts'
import { kindOf } from '../zod/kinds.ts'
import { absenceOf, type Node, valuesOf } from '../zod/node.ts'
import { coreOf, shapeOf } from '../zod/structure.ts'

export interface Fit {
  /** How many literals, and how many enums, have the body's values. */
  literals: number
  enums: number
  /** How many enums at the top lack them. */
  misses: number
  /** How many of the body's keys are declared. */
  keys: number
}

const UNTOLD: Fit = { literals: 0, enums: 0, misses: 0, keys: 0 }

/** A literal is of use only near the top, and a recursive schema has no bottom. */
const DEEPEST = 3

export const bestFirst = (a: Fit, b: Fit): number =>
  b.literals - a.literals || a.misses - b.misses || b.enums - a.enums || b.keys - a.keys

function together(fits: (Fit | undefined)[]): Fit | undefined {
  if (!fits.every((fit) => !!fit)) return
  const sum = (name: keyof Fit) => fits.reduce((total, fit) => total + fit[name], 0)
  return { literals: sum('literals'), enums: sum('enums'), misses: sum('misses'), keys: sum('keys') }
}

/** The one value of a literal. */
function tagOf(schema: Node): unknown {
  const values = kindOf(coreOf(schema)) === 'literal' ? valuesOf(coreOf(schema)) : undefined
  return values?.length === 1 ? values[0] : undefined
}

/**
 * Gives nothing if one of the literals rules the value out. Whatever may be wrong in the right webhook, or may grow,
 * rules nothing out: an enum, a union that is not the body itself, and a field that is absent and may be.
 */
export function fitOf(schema: Node, wire: unknown, depth = 0): Fit | undefined {
  const core = coreOf(schema)
  const kind = kindOf(core)
  const fitsInside = () => childrenOf(core).map(([member]) => fitOf(member, wire, depth))
  if (depth && (wire === null || wire === undefined) && core !== schema) return UNTOLD
  if (kind === 'intersection') return together(fitsInside())
  if (kind === 'union' || kind === 'taggedUnion') {
    const fits = fitsInside().filter((fit) => !!fit)
    return fits.sort(bestFirst)[0] ?? (depth ? UNTOLD : undefined)
  }
  if (kind === 'literal' || kind === 'enum') {
    const isListed = valuesOf(core)?.some((own) => wire === (typeof own === 'bigint' ? `${own}` : own))
    if (tagOf(core) === undefined)
      return { ...UNTOLD, enums: Number(!!isListed), misses: Number(!isListed && depth === 1) }
    return isListed ? { ...UNTOLD, literals: 1 } : kindOf(schema) === 'catch' ? UNTOLD : undefined
  }
  const given = isPlainObject(wire) ? wire : {}
  const fields = depth < DEEPEST ? fieldsOf(core) : []
  const keys = fields.filter(([key]) => Object.hasOwn(given, key)).length
  return together([{ ...UNTOLD, keys }, ...fields.map(([key, field]) => fitOf(field, given[key], depth + 1))])
}

/** A default is filled in by the receiver, which has to pick the webhook first. So a sender fills in its literals. */
export function withTags(schema: Node, body: unknown, depth = 0): unknown {
  if (body === undefined) return depth && absenceOf(schema) === 'filled' ? tagOf(schema) : undefined
  if (!isPlainObject(body) || depth >= DEEPEST) return body
  const changed = Object.entries(shapeOf(schema) ?? {}).flatMap(([key, field]) => {
    const value = withTags(field, body[key], depth + 1)
    return value === body[key] ? [] : [[key, value]]
  })
  return changed.length ? { ...body, ...Object.fromEntries(changed) } : body
}
