// What the writers need to know of a schema before they write it.
import type { Api } from '../read-openapi/api.ts'
import { keywordsOf, type Linked, reachedFrom, withBases } from '../read-openapi/linked.ts'
import { Solver } from '../value-sets/solver.ts'
import type { Term } from '../value-sets/term.ts'
import type { Scope } from './expression.ts'

/** These are read by the field that holds the schema. */
const OF_THE_FIELD = new Set(['default', 'readOnly', 'writeOnly'])

/** These say how a schema is wrapped, and not what it holds. */
const isWrapping = ({ 'x-routelock': extension }: Linked) =>
  extension?.extensible || `${extension?.effects}` === 'json-text'

export const constraintsOf = (schema: Linked): string[] =>
  keywordsOf(schema).filter((key) => !OF_THE_FIELD.has(key) && !(key === 'x-routelock' && isWrapping(schema)))

/** Every schema that an operation reaches. */
export function schemasIn({ operations }: Api): Set<Linked> {
  const holders = operations.flatMap(({ params, query, headers, cookies, body, responses }) => [
    ...[params, query, headers, cookies, ...body],
    ...Object.values(responses).flatMap((answer) => [answer.headers, ...answer.content]),
  ])
  return reachedFrom(
    holders.flatMap((holder) => [holder.schema ?? [], Object.values(('items' in holder && holder.items) || {})].flat()),
  )
}

const solvers = new WeakMap<object, Solver>()

/** Finds a value of a term, or proves that it has none. */
export function solve(term: Term, { space }: Scope): ReturnType<Solver['solve']> {
  const solver = solvers.get(space) ?? new Solver(space)
  solvers.set(space, solver)
  return solver.solve(term)
}

/** Whether a schema contradicts itself. One that only has such a field is not named again. */
export function isEmpty(schema: Linked, scope: Scope): boolean {
  const term = scope.space.termOf(schema)
  if (schema.properties && !schema.allOf && term.branches().length) return false
  return constraintsOf(schema).some((key) => key !== 'type') && solve(term, scope) === 'empty'
}

/** Whether a schema is written as a `z.object` whose shape can be spread into another. */
export function isPlainObject(schema: Linked): boolean {
  const parts = withBases(schema)
  return (
    parts.some(({ type }) => type) &&
    parts.some(({ properties }) => properties) &&
    parts.every((part) =>
      constraintsOf(part).every(
        (key) => /^(properties|required|allOf|\$ref)$/.test(key) || (key === 'type' && part.type === 'object'),
      ),
    )
  )
}
