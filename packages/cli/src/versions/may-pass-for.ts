import { isNothing, type Linked, mapChildren } from '../read-openapi/linked.ts'
import { and, not } from '../value-sets/algebra.ts'
import { Solver } from '../value-sets/solver.ts'
import { Space } from '../value-sets/space.ts'
import { asRead, asSent, withUnknownMembers } from '../value-sets/views.ts'

/** A `catch`, a coercion or a preprocess may take any value, whatever the keywords beside it say. */
function asTaken(schema: Linked, copies = new Map<Linked, Linked>()): Linked {
  if (schema['x-routelock']?.effects?.some((id) => /^(catch|coerce|preprocess)/.test(id))) return {}
  if (copies.has(schema)) return copies.get(schema) as Linked
  const copy: Linked = {}
  copies.set(schema, copy)
  // An object that refuses or keeps other keys names a removed field as one with no value, and drops whatever it holds.
  const removed = schema.additionalProperties ? Object.values(schema.properties ?? {}).filter(isNothing) : []
  return Object.assign(
    copy,
    schema,
    mapChildren(schema, (child) => (removed.includes(child) ? {} : asTaken(child, copies))),
  )
}

/** Whether a value other than `null` may be sent as one of some schemas, and pass for one of the others. */
export function mayPassFor(sent: Linked[], read: Linked[], isText: boolean): boolean {
  if (!sent.length || !read.length) return false
  const space = new Space('request', true)
  const [from, to] = [space.termOf({ anyOf: sent }), space.termOf({ anyOf: read.map((schema) => asTaken(schema)) })]
  const both = isText
    ? [asRead(from, 'text'), asRead(to, 'text')]
    : [asSent(from, 'json'), withUnknownMembers(to, false)]
  return new Solver(space).solve(and(...both, not(space.termOf({ type: 'null' })))) !== 'empty'
}
